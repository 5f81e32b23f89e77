//! Running a vector law with one variate in each lane, a coordinate at a time.

use crate::distributions::Sampler;
use crate::distributions::short::SHORT;
use crate::simd::{Level, Real, Task, Word};

pub(super) trait Rows: Sampler + Sized {
    /// As many variates as `F` has lanes, one after another. Mark it `#[inline(always)]`.
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]);

    fn run(&self, level: Level, words: &[u64], out: &mut [u64]) {
        level.run(Block { law: self, words, out });
    }
}

/// `chunks_exact_mut` without its division, for a `dimension` of at least 1.
#[inline(always)]
pub(crate) fn points<T>(mut out: &mut [T], dimension: usize) -> impl Iterator<Item = &mut [T]> {
    std::iter::from_fn(move || out.split_off_mut(..dimension))
}

/// The longest fill that is drawn a variate at a time: a short one, or too few for a vector.
#[inline(always)]
pub(crate) fn few_values(dimension: usize) -> usize {
    SHORT.max(7 * dimension)
}

/// Stores to every `stride`th slot.
#[inline(always)]
pub(super) fn scatter<W: Word>(values: W, out: &mut [u64], stride: usize) {
    for (lane, &value) in values.to_array()[..W::LANES].iter().enumerate() {
        out[lane * stride] = value;
    }
}

struct Block<'a, L> {
    law: &'a L,
    words: &'a [u64],
    out: &'a mut [u64],
}

impl<L: Rows> Task for Block<'_, L> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let Self { law, mut words, mut out } = self;
        while !out.is_empty() {
            let is_whole = F::LANES == 1 || out.len() >= F::LANES * law.dimension();
            let count = if is_whole { F::LANES } else { 1 };
            let (these, slots);
            (these, words) = words.split_at(count * law.words());
            (slots, out) = out.split_at_mut(count * law.dimension());
            if is_whole { law.draw::<F>(these, slots) } else { law.draw::<f64>(these, slots) }
        }
    }
}
