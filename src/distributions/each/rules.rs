//! The rules of `check`, lane by lane. NaN breaks them all.

use crate::distributions::primitive::ziggurat::REACH;
use crate::simd::Real;

/// From 0 to `most`.
#[inline(always)]
pub(crate) fn up_to<F: Real>(value: F, most: f64) -> F::Mask {
    !value.less(0.0) & value.less(most.next_up())
}

#[inline(always)]
pub(crate) fn finite<F: Real>(value: F) -> F::Mask {
    value.abs().less(f64::INFINITY)
}

#[inline(always)]
pub(crate) fn scale<F: Real>(value: F) -> F::Mask {
    up_to(value, f64::MAX)
}

#[inline(always)]
pub(crate) fn positive<F: Real>(value: F) -> F::Mask {
    F::from(0.0).less(value) & value.less(f64::INFINITY)
}

#[inline(always)]
pub(crate) fn interval<F: Real>(min: F, max: F) -> F::Mask {
    scale(max - min)
}

#[inline(always)]
pub(crate) fn light_tailed<F: Real>(location: F, spread: F) -> F::Mask {
    !spread.less(0.0) & (location.abs() + spread * REACH).less(f64::INFINITY)
}
