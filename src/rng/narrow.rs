//! Rounding variates to `f32` without leaving their support.

use crate::dist::Sampler;
use crate::error::{Error, ErrorKind, Result};
use crate::simd::Level;

pub(super) struct Narrowing<'a> {
    sampler: &'a dyn Sampler,
    level: Level,
}

impl<'a> Narrowing<'a> {
    /// Fails if some component's range holds no `f32`.
    pub(super) fn new(sampler: &'a dyn Sampler, level: Level) -> Result<Self> {
        for component in 0..sampler.dimension() {
            let (low, high) = sampler.bounds(component);
            let (least, most) = floats_within(low, high);
            if least > most {
                let message = format!("no float lies in the support, [{low:?}, {high:?}]");
                return Err(Error::new(ErrorKind::Range, message));
            }
        }
        Ok(Self { sampler, level })
    }

    pub(super) fn apply(&self, slots: &[u64], out: &mut [f32]) {
        let dimension = self.sampler.dimension();
        let is_integer = self.sampler.is_integer();
        for component in 0..dimension.min(out.len()) {
            let (low, high) = self.sampler.bounds(component);
            let (least, most) = floats_within(low, high);
            // Comparisons rather than `clamp`, so that the loop is vectorised.
            let keep = |value: f64| match value as f32 {
                rounded if rounded < least => least,
                rounded if rounded > most => most,
                rounded => rounded,
            };
            let pairs = out.iter_mut().zip(slots);
            if dimension == 1 && !is_integer {
                self.level.scalar(
                    #[inline(always)]
                    || pairs.for_each(|(value, &slot)| *value = keep(f64::from_bits(slot))),
                );
                continue;
            }
            for (value, &slot) in pairs.skip(component).step_by(dimension) {
                *value = keep(if is_integer { slot as i64 as f64 } else { f64::from_bits(slot) });
            }
        }
    }
}

/// The least and the greatest finite `f32` in `[low, high]`. A single point is simply rounded.
fn floats_within(low: f64, high: f64) -> (f32, f32) {
    let (mut least, mut most) = (low as f32, high as f32);
    if low < high && f64::from(least) < low {
        least = least.next_up();
    }
    if low < high && f64::from(most) > high {
        most = most.next_down();
    }
    (least.max(f32::MIN), most.min(f32::MAX))
}
