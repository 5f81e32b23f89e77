//! The uniform law's map from words to values. It is so short that an engine can apply it at no
//! cost, between its own instructions.

use super::stream::Streamer;
use super::{Real, Word};

/// Spreads a word's high 53 bits over an interval.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    step: f64,
    start: f64,
    /// The largest value, which rounding could otherwise pass.
    top: f64,
    streams: bool,
}

impl Stretch {
    /// `None` if the step would be rounded, and so change the values.
    #[inline]
    pub(crate) fn new(start: f64, width: f64, top: f64) -> Option<Self> {
        let step = width * (f64::EPSILON / 2.0);
        step.is_normal().then_some(Self { step, start, top, streams: false })
    }

    /// Stores past the cache, where the output is aligned. The `Streamer` will fence them.
    pub(crate) fn streamed(self, _: &Streamer) -> Self {
        Self { streams: true, ..self }
    }

    #[inline(always)]
    pub(crate) fn apply<F: Real>(&self, word: F::Word) -> F::Word {
        F::from_integer(word.shr(11)).fma(self.step, self.start).at_most(self.top).bits()
    }

    /// Stretches one vector of four or eight words into `to`.
    ///
    /// # Safety
    /// The processor has the `Simd` level of that width.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(crate) unsafe fn store(&self, words: &[u64], to: &mut [u64]) {
        let values = match words.len() {
            4 => self.apply::<super::avx2::Reals>(Word::load(words)).to_array(),
            _ => self.apply::<super::avx512::Reals>(Word::load(words)).to_array(),
        };
        let values = &values[..words.len()];
        if self.streams && to.as_ptr().addr().is_multiple_of(32) {
            // SAFETY: both levels have AVX2, and `to` is aligned.
            unsafe { super::stream::stream(values, to) };
        } else {
            to.copy_from_slice(values);
        }
    }
}
