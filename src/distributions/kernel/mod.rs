//! A univariate sampler, written once over lanes.

mod block;
mod queue;

pub(crate) use block::{QUICK_WORD, located, run, run_in_place};
pub(crate) use queue::Queue;

use crate::Result;
use crate::engine::Source;
use crate::simd::{FusedMap, Level, MAX_LANES, Real, scratch};

/// The most words that a univariate variate takes.
pub(crate) const MAX_WORDS: usize = 6;

/// The most variates that one call of `draw` makes.
pub(crate) const GROUP: usize = 4 * MAX_LANES;

/// The most variates in one pass of the loop.
pub(crate) const BLOCK: usize = 512;

/// A variate's words in stream order, lane by lane. Those past the kernel's count are unspecified.
pub(crate) type Words<F> = [<F as Real>::Word; MAX_WORDS];

pub(crate) trait Kernel: Sized {
    /// Words per variate, whatever the parameters.
    const WORDS: usize;
    /// Runs four vectors at a time instead of two. It pays where one long step feeds another, a
    /// look-up among them, and doubles the code.
    const HAS_LONG_CHAIN: bool = false;
    /// For a kernel of one word: the variates that `map_in_place` is best given at a time.
    const BATCH: usize = scratch::BLOCK;

    /// The bits of the `f64`, or for a discrete law the `i64`. Mark it `#[inline(always)]`.
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word;

    /// `draw` on one lane, for a single call. A kernel overrides it only to use the cache.
    #[inline(always)]
    fn draw_one(&self, words: &Words<f64>) -> u64 {
        self.draw::<f64>(words)
    }

    /// The same map as `draw`, if it is one that an engine can apply itself.
    fn fused_map(&self) -> Option<FusedMap> {
        None
    }

    /// Turns `WORDS` words into each slot of `out`. A kernel overrides it only to take a quicker way
    /// to the same values.
    #[inline]
    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) {
        run(self, level, words, out);
    }

    /// The same for a kernel of one word, on words that lie in their slots.
    #[inline]
    fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        run_in_place(self, level, slots);
    }
}

/// One variate, on the next words.
#[inline(always)]
pub(crate) fn single<K: Kernel>(
    kernel: &K,
    mut next_word: impl FnMut() -> Result<u64>,
) -> Result<u64> {
    let mut words = [0; MAX_WORDS];
    for word in &mut words[..K::WORDS] {
        *word = next_word()?;
    }
    Ok(kernel.draw_one(&words))
}

/// One variate, if the read-ahead has all its words; otherwise nothing is taken.
#[inline(always)]
pub(crate) fn from_buffer<K: Kernel>(kernel: &K, source: &mut Source) -> Option<u64> {
    Some(kernel.draw_one(&buffered::<K>(source)?))
}

#[inline(always)]
fn buffered<K: Kernel>(source: &mut Source) -> Option<Words<f64>> {
    match K::WORDS {
        1 => source.buffered().map(|[a]| [a, 0, 0, 0, 0, 0]),
        2 => source.buffered().map(|[a, b]| [a, b, 0, 0, 0, 0]),
        3 => source.buffered().map(|[a, b, c]| [a, b, c, 0, 0, 0]),
        4 => source.buffered().map(|[a, b, c, d]| [a, b, c, d, 0, 0]),
        5 => source.buffered().map(|[a, b, c, d, e]| [a, b, c, d, e, 0]),
        _ => source.buffered(),
    }
}

/// One variate, on a source's next words.
#[inline(always)]
pub(crate) fn next<K: Kernel>(kernel: &K, source: &mut Source) -> Result<u64> {
    let words = match buffered::<K>(source) {
        Some(words) => words,
        None => {
            let mut words = [0; MAX_WORDS];
            source.fill_words(&mut words[..K::WORDS])?;
            words
        }
    };
    Ok(kernel.draw_one(&words))
}
