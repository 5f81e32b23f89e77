//! The maps from words to values that are so short that an engine can apply them at no cost,
//! between its own instructions.

use super::stream::Streamer;
use super::{Real, Word};

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))] // Only x86-64 reads `streams`.
pub(crate) enum FusedMap {
    /// Spreads a word's high 53 bits over an interval. `top` is given if rounding could pass it.
    Stretch { step: f64, start: f64, top: Option<f64>, streams: bool },
    /// 1 if a word's high 63 bits are below the threshold, and else 0.
    Below(u64),
}

impl FusedMap {
    /// `None` if the step would be rounded, and so change the values.
    #[inline]
    pub(crate) fn stretch(start: f64, width: f64, top: f64) -> Option<Self> {
        let step = width * (f64::EPSILON / 2.0);
        let highest = ((1u64 << 53) - 1) as f64;
        let top = Some(top).filter(|&top| highest.fma(step, start) > top);
        step.is_normal().then_some(Self::Stretch { step, start, top, streams: false })
    }

    /// The same map, stored past the cache, if it can be. The `Streamer` will fence the stores.
    pub(crate) fn streamed(self, _: &Streamer) -> Option<Self> {
        let Self::Stretch { step, start, top, .. } = self else { return None };
        Some(Self::Stretch { step, start, top, streams: true })
    }

    #[inline(always)]
    pub(crate) fn apply<F: Real>(self, word: F::Word) -> F::Word {
        match self {
            Self::Stretch { step, start, top, .. } => {
                let value = F::from_integer(word.shr(11)).fma(step, start);
                if let Some(top) = top { value.simd_min(top).bits() } else { value.bits() }
            }
            Self::Below(threshold) => Self::below(word, threshold.into()),
        }
    }

    /// `Below`, with a threshold for each lane.
    #[inline(always)]
    pub(crate) fn below<W: Word>(word: W, threshold: W) -> W {
        // The difference is negative exactly below the threshold.
        word.shr(1).minus(threshold).shr(63)
    }

    /// Maps one vector of four or eight words into `to`.
    ///
    /// # Safety
    /// The processor has the `Simd` level of that width. With `STREAMS`, this came from `streamed`
    /// and `to` is aligned for the vector.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) unsafe fn store<const STREAMS: bool>(self, words: &[u64], to: &mut [u64]) {
        let values = match words.len() {
            4 => self.apply::<super::avx2::Reals>(Word::load(words)).to_array(),
            _ => self.apply::<super::avx512::Reals>(Word::load(words)).to_array(),
        };
        // SAFETY: this function's contract.
        unsafe {
            match (STREAMS, words.len()) {
                (false, len) => to.copy_from_slice(&values[..len]),
                (true, 4) => super::stream::stream(&values[..4], to),
                (true, _) => super::stream::stream_line(&values, to),
            }
        }
    }

    /// Maps one vector into `to`. ARM's cores notice a long run of stores themselves, and then
    /// bypass the cache.
    #[cfg(target_arch = "aarch64")]
    #[inline(always)]
    pub(crate) fn store(self, words: &[u64; 2], to: &mut [u64]) {
        self.apply::<super::neon::Reals>(Word::load(words)).store(to);
    }
}
