//! `rand`'s `Distribution` trait, through which any of its generators draws from a [`Dist`].

use super::Dist;
use super::kernel::MAX_WORDS;
use crate::error::try_filled;
use crate::simd::scratch::with_scratch;
use crate::simd::slots::value_of;
use crate::simd::{Level, traps};
use rand::Rng;
use rand::distr::Distribution;

/// One `fast1` variate from the generator's next [`Dist::words`] 64-bit words, and so from a
/// [`crate::Rng`] the value of [`draw`](crate::Rng::draw).
///
/// The trait cannot report an error, so a failure gives NaN, as in C. So does a distribution of
/// vectors, which takes no word.
impl Distribution<f64> for Dist {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        self.one_slot(rng).map_or(f64::NAN, |slot| value_of(slot, self.short().is_integer))
    }
}

/// For a discrete distribution of one value. Any other takes no word, and gives `i64::MIN`.
impl Distribution<i64> for Dist {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> i64 {
        let slot = self.short().is_integer.then(|| self.one_slot(rng));
        slot.flatten().map_or(i64::MIN, u64::cast_signed)
    }
}

/// The [`Dist::dimension`] values of one variate of any distribution; none after a failure.
impl Distribution<Vec<f64>> for Dist {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Vec<f64> {
        let drawn = try_filled(0, self.dimension())
            .and_then(|mut slots| self.variate(&mut || rng.next_u64(), &mut slots).map(|()| slots));
        let slots = drawn.unwrap_or_default().into_iter();
        slots.map(|slot| value_of(slot, self.is_discrete())).collect()
    }
}

impl Dist {
    #[inline]
    fn one_slot<R: Rng + ?Sized>(&self, rng: &mut R) -> Option<u64> {
        let mut words = [0; MAX_WORDS];
        if let Some(own) = words.get_mut(..self.short().words as usize) {
            own.fill_with(|| rng.next_u64());
            return self.sampler().map_one(Level::active(), own).ok();
        }
        let mut slot = [0];
        let is_drawn =
            self.dimension() == 1 && self.variate(&mut || rng.next_u64(), &mut slot).is_ok();
        is_drawn.then_some(slot[0])
    }

    fn variate(&self, next_word: &mut dyn FnMut() -> u64, slots: &mut [u64]) -> crate::Result<()> {
        with_scratch(self.words(), |words| {
            words.fill_with(next_word);
            traps::masked(|| self.sampler().map(Level::active(), words, slots))
        })
    }
}
