//! Raab-Green: density 1 - cos(2 pi z) on the unit interval.
//!
//! The density at a point and at its mirror image in the quarter point add up to 2, so a uniform
//! point that would be rejected is reflected instead.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::elementary::cos_pi;
use crate::simd::Real;
use std::f64::consts::{LN_2, PI, TAU};

#[derive(Clone, Copy, Debug)]
pub(crate) struct RaabGreen;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<RaabGreen>> {
    Scaled::between(RaabGreen, min, max)
}

impl Standard for RaabGreen {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let offset: F = unit::signed(words[0]);
        let reflected = F::from(1.0).flip_sign(offset.bits()) - offset;
        let keep = unit::signed::<F>(words[1]).less(cos_pi(offset));
        F::select(keep, offset, reflected).fma(0.5, 0.5)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        LN_2 + 2.0 * libm::log(libm::sin(PI * at.edge()))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        symmetric_tails(at.is_below_centre(), angle_less_sine(TAU * at.edge()) / TAU)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (3.0, 3.0)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        1.0 / 12.0 - 0.5 / (PI * PI)
    }

    fn mode(&self) -> f64 {
        0.5
    }
}

/// t - sin t for 0 <= t <= pi, by its series, since the difference cancels near 0.
fn angle_less_sine(t: f64) -> f64 {
    let nested =
        (2..16).rev().fold(1.0, |rest, k| 1.0 - rest * t * t / f64::from(2 * k * (2 * k + 1)));
    t * t * t / 6.0 * nested
}
