//! Rounding variates to `f32` without leaving their support.

use crate::distributions::Sampler;
use crate::distributions::short::{finite_float, floats_within};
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
            let (low, high) = sampler.bounds(component);
            range = floats_within((low, high));
            if range.0 > range.1 {
                let message = format!("no float lies in the support, [{low:?}, {high:?}]");
                return Err(Error::new(ErrorKind::Range, message));
            }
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
                move || {
                    for (value, &slot) in out.iter_mut().zip(slots) {
                        *value = keep(f64::from_bits(slot), range);
                    }
                },
            );
        }
        let (dimension, is_integer) = (self.sampler.dimension(), self.sampler.is_integer());
        for component in 0..dimension.min(out.len()) {
            let (low, high) = self.sampler.bounds(component);
            let range = floats_within((low, high));
            for (value, &slot) in out.iter_mut().zip(slots).skip(component).step_by(dimension) {
                *value = keep(value_of(slot, is_integer), range);
            }
        }
    }
}

/// One value of a short fill, which must not overflow on the way.
#[inline(always)]
pub(super) fn narrowed(value: f64, range: (f32, f32)) -> f32 {
    keep(finite_float(value).into(), range)
}

/// Two plain comparisons, which unlike `clamp` become vector instructions.
#[inline(always)]
fn keep(value: f64, (least, most): (f32, f32)) -> f32 {
    let raised = if (value as f32) < least { least } else { value as f32 };
    if raised > most { most } else { raised }
}
