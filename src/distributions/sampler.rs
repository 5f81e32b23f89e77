//! What a generator needs from any distribution.

use super::kernel::{Kernel, run, single};
use super::law::Law;
use crate::Result;
use crate::engine::Source;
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

    /// The slot of one variate, if there is a quicker way to it than `map`.
    fn single(&self, _source: &mut Source) -> Option<Result<u64>> {
        None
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

/// A map of one word to one value.
pub(crate) trait InPlace {
    fn map_in_place(&self, level: Level, slots: &mut [u64]);
}

impl<K: Kernel> InPlace for Univariate<K> {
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
        run(&self.0, level, words, out);
        Ok(())
    }

    fn single(&self, source: &mut Source) -> Option<Result<u64>> {
        Some(source.level().scalar(
            #[inline(always)]
            || {
                single(
                    &self.0,
                    #[inline(always)]
                    || source.word(),
                )
            },
        ))
    }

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
