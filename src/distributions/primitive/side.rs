//! The side stream on which a sampler continues after a rejection.

use super::unit;
use crate::engine::Seeder;
use crate::simd::Word;

/// SplitMix64, started from a hash of a variate's own words, so that rejection takes nothing
/// from the engine.
pub(crate) struct Side<W = u64>(Seeder<W>);

impl<W: Word> Side<W> {
    /// Two streams on the same words are the same stream: a second use must add a word of its own.
    #[inline(always)]
    pub(crate) fn new(words: &[W]) -> Self {
        let mut state = words.first().copied().unwrap_or(0.into());
        for &word in words.iter().skip(1) {
            state = Seeder::at(state).word() ^ word;
        }
        Self(Seeder::at(state))
    }

    #[inline(always)]
    pub(crate) fn word(&mut self) -> W {
        self.0.word()
    }
}

impl Side {
    /// Uniform on (0, 1).
    #[inline]
    pub(crate) fn open(&mut self) -> f64 {
        unit::open(self.word())
    }
}
