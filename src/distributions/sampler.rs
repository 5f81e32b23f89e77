//! What a generator needs from any distribution.

use super::kernel::Kernel;
use super::law::Law;
use crate::Result;
use crate::engine::Source;
use crate::simd::slots::value_of;
use crate::simd::{FusedMap, Level};
use std::any::Any;

/// A pure map from engine words to `fast1` variates.
pub(crate) trait Sampler: Any + Send + Sync {
    /// Words per variate; at least 1.
    fn words(&self) -> usize;

    /// Values per variate; at least 1.
    fn dimension(&self) -> usize {
        1
    }

    /// Whether slots hold `i64` rather than `f64`.
    fn is_integer(&self) -> bool {
        false
    }

    /// Turns `n * words()` words into `n * dimension()` slots (see `simd::slots`).
    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()>;

    /// One variate of a univariate law that has a short limit.
    #[cfg(feature = "rand")]
    fn map_one(&self, level: Level, words: &[u64]) -> Result<u64> {
        let mut slot = [0];
        crate::simd::traps::masked(|| self.map(level, words, &mut slot)).map(|()| slot[0])
    }

    /// The most values for which `fill_short` beats `map`; 0 unless it is sure to raise no
    /// floating-point exception. A law of the catalogue leaves this to its `Spec`.
    fn short_limit(&self) -> usize {
        0
    }

    /// Whole variates, one at a time, from the source's next words.
    ///
    /// # Safety
    /// The source's level has FMA.
    unsafe fn fill_short(&self, _source: &mut Source, _out: &mut [u64]) -> Result<()> {
        unreachable!("a sampler with a short limit has short fills")
    }

    /// One variate of a univariate law as a double, for which a caller can jump here.
    ///
    /// # Safety
    /// The sampler has a short limit, and `source.has_variate(self.words())`.
    #[allow(improper_ctypes_definitions)]
    unsafe extern "C" fn next_value(&self, source: &mut Source) -> f64 {
        let mut slot = [0];
        // SAFETY: a source that has a variate has FMA.
        let drawn = unsafe { self.fill_short(source, &mut slot) };
        drawn.map_or(f64::NAN, |()| value_of(slot[0], self.is_integer()))
    }

    /// The same map on words that lie in their variates' slots, if there is one.
    fn in_place(&self) -> Option<&dyn InPlace> {
        None
    }

    /// The same map, if it is one that an engine can apply itself.
    fn fused_map(&self) -> Option<FusedMap> {
        None
    }

    /// Whether `map` can fail, or calls the user's code. Fills then stay on the caller's thread,
    /// and go through a copy so that a failure leaves the output alone.
    fn may_fail(&self) -> bool {
        false
    }

    /// The closed range of one component's values, inside which a rounded `f32` is kept.
    fn bounds(&self, component: usize) -> (f64, f64);

    /// The distribution functions, if the law is univariate and has them.
    fn law(&self) -> Option<&dyn Law> {
        None
    }
}

/// Defines [`Sampler::fill_short`] and [`Sampler::next_value`] by a kernel.
macro_rules! short_draws {
    (|$this:ident| $kernel:expr) => {
        crate::simd::with_fma! {
            unsafe fn fill_short(
                &self,
                source: &mut crate::engine::Source,
                out: &mut [u64],
            ) -> crate::Result<()> {
                let $this = self;
                for slot in out {
                    *slot = crate::distributions::kernel::next($kernel, source)?;
                }
                Ok(())
            }

            #[allow(improper_ctypes_definitions)]
            unsafe extern "C" fn next_value(&self, source: &mut crate::engine::Source) -> f64 {
                let $this = self;
                let slot = crate::distributions::kernel::from_buffer($kernel, source);
                slot.map_or(f64::NAN, |slot| crate::simd::slots::value_of(slot, self.is_integer()))
            }
        }
    };
}
pub(crate) use short_draws;

/// A map of as many words as values.
pub(crate) trait InPlace {
    /// The values that are best mapped at a time: whole variates.
    fn batch(&self) -> usize;

    fn map_in_place(&self, level: Level, slots: &mut [u64]);
}

impl<K: Kernel> InPlace for Univariate<K> {
    fn batch(&self) -> usize {
        K::BATCH
    }

    fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        self.0.map_in_place(level, slots);
    }
}

/// A univariate law of the catalogue.
pub(crate) struct Univariate<K>(pub(crate) K);

impl<K: Kernel + Law + Send + Sync + 'static> Sampler for Univariate<K> {
    fn words(&self) -> usize {
        K::WORDS
    }

    fn is_integer(&self) -> bool {
        self.0.is_discrete()
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        self.0.map(level, words, out);
        Ok(())
    }

    #[cfg(feature = "rand")]
    fn map_one(&self, level: Level, words: &[u64]) -> Result<u64> {
        let mut words = words.iter();
        level.scalar(
            #[inline(always)]
            || super::kernel::single(&self.0, || Ok(words.next().copied().unwrap_or_default())),
        )
    }

    short_draws!(|this| &this.0);

    fn in_place(&self) -> Option<&dyn InPlace> {
        (K::WORDS == 1).then_some(self)
    }

    fn fused_map(&self) -> Option<FusedMap> {
        self.0.fused_map()
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        self.0.bounds()
    }

    fn law(&self) -> Option<&dyn Law> {
        Some(&self.0)
    }
}
