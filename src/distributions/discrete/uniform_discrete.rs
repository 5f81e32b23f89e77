//! Equally likely integers, by Lemire's multiplication with rejection.

use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::Law;
use crate::distributions::primitive::{Side, repair};
use crate::error::{Result, require};
use crate::simd::{Real, Word};

#[derive(Clone, Copy, Debug)]
pub(crate) struct UniformDiscrete {
    first: i64,
    last: i64,
}

#[inline(always)]
pub(crate) fn new(i: i64, j: i64) -> Result<UniformDiscrete> {
    Ok(UniformDiscrete { first: i, last: require(j >= i, "j", j, "must be at least i")? })
}

/// Exactly uniform on `0..count`, for `count >= 1`.
#[inline(always)]
pub(crate) fn below<W: Word>(word: W, count: u64) -> W {
    let (index, place) = word.mul_wide(count);
    // Only places below 2^64 mod count are rejected; for a small count, testing against the count
    // itself saves the division.
    let doubtful = if count >> 56 == 0 { count } else { count.wrapping_neg() % count };
    repair(index, place.below(doubtful), [word], move |[word]| settle(word, count))
}

fn settle(word: u64, count: u64) -> u64 {
    let (rejected, side) = (count.wrapping_neg() % count, &mut Side::new(&[word]));
    let (mut index, mut place) = word.mul_wide(count);
    while place < rejected {
        (index, place) = side.word().mul_wide(count);
    }
    index
}

impl UniformDiscrete {
    fn count(&self) -> f64 {
        self.last.abs_diff(self.first) as f64 + 1.0
    }
}

impl Kernel for UniformDiscrete {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let index = match self.last.abs_diff(self.first).checked_add(1) {
            Some(count) => below(words[0], count),
            None => words[0],
        };
        index.plus(self.first as u64)
    }
}

impl Law for UniformDiscrete {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (self.first as f64, self.last as f64)
    }

    fn ln_pdf(&self, _: f64) -> f64 {
        -libm::log(self.count())
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        ((k - self.first as f64 + 1.0) / self.count(), (self.last as f64 - k) / self.count())
    }

    fn mean(&self) -> f64 {
        (i128::from(self.first) + i128::from(self.last)) as f64 / 2.0
    }

    fn variance(&self) -> f64 {
        (self.count() - 1.0) * (self.count() + 1.0) / 12.0
    }

    fn mode(&self) -> f64 {
        f64::NAN
    }

    fn pdf(&self, _: f64) -> f64 {
        1.0 / self.count()
    }
}
