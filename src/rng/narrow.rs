//! Rounding variates to `f32` without leaving their support.

use crate::distributions::Sampler;
use crate::distributions::short::{floats_within, narrowed};
use crate::error::{Error, ErrorKind, Result};
use crate::simd::slots::value_of;
use crate::simd::{Level, Real, Task, Word, pair};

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

    /// The greatest value of a continuous univariate law, if none can round below its range.
    pub(super) fn only_bound(&self) -> Option<f32> {
        let (least, most) = self.plain?;
        (f64::from(least) <= self.sampler.bounds(0).0).then_some(most)
    }

    pub(super) fn apply(&self, slots: &[u64], out: &mut [f32]) {
        if let Some(range) = self.plain {
            return self.level.run(Rounding { slots, range, out });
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

/// `narrow` for doubles, over lanes.
struct Rounding<'a> {
    slots: &'a [u64],
    range: (f32, f32),
    out: &'a mut [f32],
}

impl Task for Rounding<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let least = pair::Reals::<F>::from(f64::from(self.range.0));
        let most = pair::Reals::<F>::from(f64::from(self.range.1));
        let mut slots = self.slots.chunks_exact(2 * F::LANES);
        let mut out = self.out.chunks_exact_mut(2 * F::LANES);
        for (slots, out) in (&mut slots).zip(&mut out) {
            let values = pair::Reals::<F>::with_bits(Word::load(slots));
            most.opaque().simd_min(least.opaque().simd_max(values)).store_floats(out);
        }
        narrow(slots.remainder(), false, self.range, out.into_remainder());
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
