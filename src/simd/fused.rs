//! The maps from words to values that are so short that an engine can apply them at no cost,
//! between its own instructions.

use super::stream::Streamer;
use super::{Real, Word};

#[derive(Clone, Copy, Debug)]
pub(crate) enum FusedMap {
    /// Spreads a word's high 53 bits over an interval, and keeps rounding from passing `top`.
    Stretch { step: f64, start: f64, top: f64 },
    /// The same where rounding cannot pass the top, and [`Real::stretched`] applies.
    PlainStretch { step: f64, start: f64 },
    /// 1 if a word's high 63 bits are below the threshold, and else 0.
    Below(u64),
}

/// Where mapped words go.
pub(crate) enum Sink<'a> {
    Slots(&'a mut [u64]),
    /// Past the cache. The `Streamer` will fence the stores.
    Streamed(&'a mut [u64], &'a Streamer),
    /// Rounded, and no greater than the second field.
    Floats(&'a mut [f32], f32),
}

impl FusedMap {
    /// `None` if the step would be rounded, and so change the values.
    #[inline]
    pub(crate) fn stretch(start: f64, width: f64, top: f64) -> Option<Self> {
        let step = width * (f64::EPSILON / 2.0);
        let (highest, half) = (((1u64 << 53) - 1) as f64, 0.5 * width);
        // One of these two is computed without rounding, whichever term is the greater.
        let lowered = start - half;
        let is_exact = lowered + half == start && start - lowered == half;
        step.is_normal().then_some(if is_exact && highest.fma(step, start) <= top {
            Self::PlainStretch { step, start }
        } else {
            Self::Stretch { step, start, top }
        })
    }

    #[inline(always)]
    pub(crate) fn apply<F: Real>(self, word: F::Word) -> F::Word {
        match self {
            Self::Stretch { step, start, top } => {
                F::from_high_bits(word).fma(step, start).simd_min(top).bits()
            }
            Self::PlainStretch { step, start } => F::stretched(word, step, start).bits(),
            Self::Below(threshold) => Self::below(word, threshold.into()),
        }
    }

    /// `apply`, for [`Sink::Floats`].
    #[inline(always)]
    pub(crate) fn store_floats<F: Real>(self, word: F::Word, most: f32, to: &mut [f32]) {
        F::from(f64::from(most)).simd_min(F::with_bits(self.apply::<F>(word))).store_floats(to);
    }

    /// `Below`, with a threshold for each lane.
    #[inline(always)]
    pub(crate) fn below<W: Word>(word: W, threshold: W) -> W {
        // The difference is negative exactly below the threshold.
        word.shr(1).minus(threshold).shr(63)
    }
}

impl Sink<'_> {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Slots(slots) | Self::Streamed(slots, _) => slots.len(),
            Self::Floats(floats, _) => floats.len(),
        }
    }

    /// Stores the first value, and returns the room for the others.
    pub(crate) fn push(self, map: FusedMap, word: u64) -> Self {
        match self {
            Self::Slots(slots) => {
                slots[0] = map.apply::<f64>(word);
                Self::Slots(&mut slots[1..])
            }
            Self::Streamed(slots, streamer) => {
                slots[0] = map.apply::<f64>(word);
                Self::Streamed(&mut slots[1..], streamer)
            }
            Self::Floats(floats, most) => {
                map.store_floats::<f64>(word, most, floats);
                Self::Floats(&mut floats[1..], most)
            }
        }
    }
}

/// An engine's loop, into which a map is compiled.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(crate) trait Producer {
    /// The words that it makes at a time: one vector.
    const WORDS: usize;

    /// Gives `store` a vector of words for each whole vector of `out`, and says how many values
    /// that makes. Mark it `#[inline(always)]`.
    fn produce<T>(self, out: &mut [T], store: impl Fn(&[u64], &mut [T])) -> usize;
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
impl FusedMap {
    /// Fills a front part of the sink, and says how long it is.
    ///
    /// # Safety
    /// The processor has the `Simd` level whose vectors hold `P::WORDS` words.
    #[inline(always)]
    pub(crate) unsafe fn fill<P: Producer>(self, producer: P, sink: Sink) -> usize {
        #[cfg(target_arch = "x86_64")]
        return if const { P::WORDS == 4 } {
            self.fill_on::<super::avx2::Reals>(producer, sink)
        } else {
            self.fill_on::<super::avx512::Reals>(producer, sink)
        };
        #[cfg(target_arch = "aarch64")]
        {
            const { assert!(P::WORDS == 2) };
            self.fill_on::<super::neon::Reals>(producer, sink)
        }
    }

    /// Each case has a loop of its own: a branch inside would keep the registers from taking turns.
    #[inline(always)]
    fn fill_on<F: Real>(self, producer: impl Producer, sink: Sink) -> usize {
        macro_rules! produce {
            ($out:ident, |$word:ident, $to:ident| $store:expr) => {
                producer.produce(
                    $out,
                    #[inline(always)]
                    |words, $to| {
                        let $word = F::Word::load(words);
                        $store
                    },
                )
            };
        }
        macro_rules! by_map {
            ($fill:expr) => {
                match self {
                    Self::Stretch { .. } => $fill,
                    Self::PlainStretch { .. } => $fill,
                    Self::Below(_) => $fill,
                }
            };
        }
        match (self, sink) {
            (_, Sink::Slots(slots)) => {
                by_map!(produce!(slots, |word, to| self.apply::<F>(word).store(to)))
            }
            (_, Sink::Streamed(slots, streamer)) if slots.as_ptr().cast::<F>().is_aligned() => {
                by_map!(produce!(slots, |word, to| {
                    // SAFETY: the slots are aligned, and taken a vector at a time.
                    unsafe { streamer.store(self.apply::<F>(word), to) }
                }))
            }
            (Self::PlainStretch { .. }, Sink::Floats(floats, most)) => {
                produce!(floats, |word, to| self.store_floats::<F>(word, most, to))
            }
            _ => 0,
        }
    }
}
