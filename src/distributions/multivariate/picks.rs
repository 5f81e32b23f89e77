//! A multivariate hypergeometric of few draws: each word picks one of the items that are left.

use super::rows::points;
use crate::simd::{Real, Task};

/// Beyond this many picks, a pass over the kinds for each costs more than a variate for each kind.
const MOST: usize = 64;

/// The items lie in order of kind. While picks are made, a variate's slots hold the number of items
/// left up to the end of each kind.
#[derive(Clone, Copy)]
pub(super) struct Picks<'a> {
    counts: &'a [i64],
    total: u64,
    picks: usize,
    /// Whether the picks are the items that are not drawn.
    are_left_behind: bool,
}

impl<'a> Picks<'a> {
    /// `None` unless there are few picks, and a variate has a word for each.
    #[inline(always)]
    pub(super) fn new(n: i64, counts: &'a [i64], total: i64) -> Option<Self> {
        let picks = n.min(total - n);
        (picks <= counts.len().min(MOST) as i64).then_some(Self {
            counts,
            total: total as u64,
            picks: picks as usize,
            are_left_behind: picks < n,
        })
    }

    /// None of the arithmetic wraps. It is written so, because a check would keep it out of lanes.
    #[inline(always)]
    fn draw(self, words: &[u64], ends: &mut [u64]) {
        let (counts, mut sum) = (&self.counts[..ends.len()], 0u64);
        for (end, &count) in ends.iter_mut().zip(counts) {
            sum = sum.wrapping_add(count as u64);
            *end = sum;
        }
        for (taken, &word) in words[..self.picks].iter().enumerate() {
            let item = ((u128::from(word) * u128::from(self.total - taken as u64)) >> 64) as u64;
            for end in &mut *ends {
                *end = end.wrapping_sub(item.wrapping_sub(*end) >> 63);
            }
        }
        let mut start = 0;
        for (slot, &count) in ends.iter_mut().zip(counts) {
            let left = slot.wrapping_sub(std::mem::replace(&mut start, *slot));
            *slot = if self.are_left_behind { left } else { (count as u64).wrapping_sub(left) };
        }
    }
}

/// Variate after variate. The compiler puts the kinds in lanes.
pub(super) struct Many<'a> {
    pub(super) picks: Picks<'a>,
    pub(super) words: &'a [u64],
    pub(super) out: &'a mut [u64],
}

impl Task for Many<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let kinds = self.picks.counts.len();
        for (index, drawn) in points(self.out, kinds).enumerate() {
            match kinds {
                // With their number known, the loops over a few kinds are unrolled.
                3 => self.picks.draw(&self.words[index * 3..], &mut drawn[..3]),
                4 => self.picks.draw(&self.words[index * 4..], &mut drawn[..4]),
                _ => self.picks.draw(&self.words[index * kinds..], drawn),
            }
        }
    }
}
