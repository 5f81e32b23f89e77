//! The random part of a Fisher-Yates shuffle, which works down from the last position.

use crate::Result;
use crate::distributions::Sampler;
use crate::distributions::discrete::uniform_discrete::below;
use crate::simd::Level;

/// Slot t holds the position, at most `top - t`, that changes places with position `top - t`.
pub(crate) struct Swaps {
    pub(crate) top: usize,
    /// From 1 to `top`.
    pub(crate) count: usize,
}

impl Sampler for Swaps {
    fn words(&self) -> usize {
        self.count
    }

    fn dimension(&self) -> usize {
        self.count
    }

    fn is_integer(&self) -> bool {
        true
    }

    fn map(&self, _: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        for (words, partners) in
            words.chunks_exact(self.count).zip(out.chunks_exact_mut(self.count))
        {
            for ((&word, partner), position) in words.iter().zip(partners).zip((1..=self.top).rev())
            {
                *partner = below(word, position as u64 + 1);
            }
        }
        Ok(())
    }

    fn bounds(&self, component: usize) -> (f64, f64) {
        (0.0, (self.top - component) as f64)
    }
}
