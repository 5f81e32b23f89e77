//! The side stream on which a sampler continues after a rejection.

use super::unit;

/// SplitMix64, started from a hash of a variate's own words, so that rejection takes nothing
/// from the engine.
pub(crate) struct Side(u64);

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

impl Side {
    /// Two streams on the same words are the same stream: a second use must add a word of its own.
    #[inline]
    pub(crate) fn new(words: &[u64]) -> Self {
        Self(words.iter().copied().reduce(|state, word| Self(state).word() ^ word).unwrap_or(0))
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(GOLDEN);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform on (0, 1).
    #[inline]
    pub(crate) fn open(&mut self) -> f64 {
        unit::open(self.word())
    }
}
