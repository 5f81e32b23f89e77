//! A univariate sampler, written once over lanes.

mod block;
mod queue;

pub(crate) use block::{run, run_in_place};

use crate::Result;
use crate::simd::{FusedMap, Level, MAX_LANES, Real};

/// The most words that a univariate variate takes.
pub(crate) const MAX_WORDS: usize = 4;

/// The most variates that one call of `draw` makes.
pub(crate) const GROUP: usize = 4 * MAX_LANES;

/// The most variates in one pass of the loop.
const BLOCK: usize = 512;

/// A variate's words in stream order, lane by lane. Those past the kernel's count are unspecified.
pub(crate) type Words<F> = [<F as Real>::Word; MAX_WORDS];

pub(crate) trait Kernel: Sized {
    /// Words per variate, whatever the parameters.
    const WORDS: usize;
    /// Runs four vectors at a time instead of two. It pays where one long function feeds another,
    /// and doubles the code.
    const HAS_LONG_CHAIN: bool = false;

    /// The bits of the `f64`, or for a discrete law the `i64`. Mark it `#[inline(always)]`.
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word;

    /// The same map as `draw`, if it is one that an engine can apply itself.
    fn fused_map(&self) -> Option<FusedMap> {
        None
    }

    /// For a kernel of one word: replaces each word by its variate. A kernel overrides it only to
    /// set up a table.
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
    Ok(kernel.draw::<f64>(&words))
}
