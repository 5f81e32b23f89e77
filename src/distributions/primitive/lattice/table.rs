//! The leading bits of the very sums that `walk` forms, for the single calls of a narrow law.

use super::Counts;
use crate::simd::count_below;

const LEN: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct Table {
    /// The count at the first sum that is kept. Those before it have no leading bits.
    start: u64,
    /// Less 2^15, since signed comparisons are the quick ones.
    sums: [i16; LEN],
}

impl Table {
    pub(super) fn new(counts: &impl Counts) -> Self {
        Self::of_masses(counts.first_mass(), |k| counts.mass_ratio(k))
    }

    /// From the arguments of `walk`.
    pub(crate) fn of_masses(mut mass: f64, ratio: impl Fn(f64) -> f64) -> Self {
        let (mut table, mut len) = (Self { start: 0, sums: [i16::MAX; LEN] }, 0);
        let (mut sum, mut k) = (mass, 0.0);
        while len < LEN {
            match (sum * 65536.0) as u16 {
                0 => table.start += 1,
                u16::MAX => break,
                leading => (table.sums[len], len) = (signed(leading), len + 1),
            }
            mass *= ratio(k);
            sum += mass;
            k += 1.0;
        }
        table
    }

    /// The count, unless the word's leading bits leave it open.
    #[inline(always)]
    pub(crate) fn locate(&self, word: u64) -> Option<u64> {
        let leading = signed((word >> 48) as u16);
        let passed = count_below(&self.sums, leading);
        (leading < *self.sums.get(passed)? && leading > i16::MIN)
            .then_some(self.start + passed as u64)
    }
}

#[inline(always)]
fn signed(leading: u16) -> i16 {
    (leading ^ 1 << 15) as i16
}
