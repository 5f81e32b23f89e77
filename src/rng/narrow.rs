//! Rounding variates to `f32` without leaving their support.

use crate::distributions::Sampler;
use crate::distributions::short::{floats_within, narrowed};
use crate::error::{Error, ErrorKind, Result};
use crate::simd::Level;
use crate::simd::slots::value_of;

pub(super) struct Narrowing<'a> {
    sampler: &'a dyn Sampler,
    level: Level,
    /// The range of a continuous univariate law, for which the loop is vectorised.
    plain: Option<(f32, f32)>,
}

impl<'a> Narrowing<'a> {
    /// Fails if some component's range holds no `f32`.
    pub(super) fn new(sampler: &'a dyn Sampler, level: Level) -> Result<Self> {
        let (dimension, mut range) = (sampler.dimension(), (0.0, 0.0));
        for component in 0..dimension {
            range = float_range(sampler.bounds(component))?;
        }
        Ok(Self {
            sampler,
            level,
            plain: (dimension == 1 && !sampler.is_integer()).then_some(range),
        })
    }

    pub(super) fn apply(&self, slots: &[u64], out: &mut [f32]) {
        if let Some(range) = self.plain {
            return self.level.scalar(
                #[inline(always)]
                move || narrow(slots, false, range, out),
            );
        }
        let (dimension, is_integer) = (self.sampler.dimension(), self.sampler.is_integer());
        for component in 0..dimension.min(out.len()) {
            let (low, high) = self.sampler.bounds(component);
            let range = floats_within((low, high));
            for (value, &slot) in out.iter_mut().zip(slots).skip(component).step_by(dimension) {
                *value = narrowed(value_of(slot, is_integer), range);
            }
        }
    }
}

/// The least and the greatest `f32` within a law's bounds, if there is one.
#[inline(always)]
pub(super) fn float_range((low, high): (f64, f64)) -> Result<(f32, f32)> {
    let range = floats_within((low, high));
    if range.0 > range.1 {
        let message = format!("no float lies in the support, [{low:?}, {high:?}]");
        return Err(Error::new(ErrorKind::Range, message));
    }
    Ok(range)
}

/// The values of a univariate law.
#[inline(always)]
pub(super) fn narrow(slots: &[u64], is_integer: bool, range: (f32, f32), out: &mut [f32]) {
    let pairs = out.iter_mut().zip(slots);
    if is_integer {
        pairs.for_each(|(value, &slot)| *value = narrowed(value_of(slot, true), range));
    } else {
        pairs.for_each(|(value, &slot)| *value = narrowed(value_of(slot, false), range));
    }
}
