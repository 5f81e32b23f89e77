//! The side stream on which a sampler continues after a rejection.

use super::unit;
use crate::engine::Seeder;

/// SplitMix64, started from a hash of a variate's own words, so that rejection takes nothing
/// from the engine.
pub(crate) struct Side(Seeder);

impl Side {
    /// Two streams on the same words are the same stream: a second use must add a word of its own.
    #[inline]
    pub(crate) fn new(words: &[u64]) -> Self {
        let state = words.iter().copied().reduce(|state, word| Seeder::at(state).word() ^ word);
        Self(Seeder::at(state.unwrap_or(0)))
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0.word()
    }

    /// Uniform on (0, 1).
    #[inline]
    pub(crate) fn open(&mut self) -> f64 {
        unit::open(self.word())
    }
}
