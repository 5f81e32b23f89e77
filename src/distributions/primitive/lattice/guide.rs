//! The very sums that `walk` forms, laid out so that a long fill finds a count by one look-up.

use super::Counts;
use crate::simd::Word;

const CELLS: usize = 512;
/// A word's bits below this say where in its cell it lies.
const SHIFT: u32 = u64::BITS - CELLS.ilog2();
const WIDTH: u64 = 1 << SHIFT;
/// The entry of a cell that holds several sums. No count reaches its bit.
const CROWDED: u64 = 1 << 63;
const MOST: u64 = (CROWDED >> SHIFT) - 1;

/// An entry holds the count at the start of a cell. Below that it holds what, added to a word's
/// place in the cell, carries into the count just if the word has reached the next sum.
pub(super) struct Guide([u64; CELLS]);

impl Guide {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self([0; CELLS])
    }

    /// The last cell is left crowded, since the walk can end there.
    #[inline(always)]
    pub(super) fn set(&mut self, counts: &impl Counts, first_mass: f64) {
        let (mut mass, mut sum, mut cell) = (first_mass, first_mass, 0);
        for count in 0..MOST {
            // The least word whose uniform is not below the sum.
            let threshold = ((sum * (1u64 << 53) as f64).ceil() as u64).min((1 << 53) - 1) << 11;
            let own = (threshold >> SHIFT) as usize;
            if own < cell {
                self.0[own] = CROWDED;
            } else {
                self.0[cell..own].fill(count << SHIFT);
                if own == CELLS - 1 {
                    self.0[own] = CROWDED;
                    return;
                }
                self.0[own] = ((count + 1) << SHIFT) - threshold % WIDTH;
                cell = own + 1;
            }
            mass *= counts.mass_ratio(count as i64 as f64);
            sum += mass;
        }
        self.0[cell - 1..].fill(CROWDED);
    }

    /// The count, and the lanes for which it is not known.
    #[inline(always)]
    pub(super) fn locate<W: Word>(&self, word: W) -> (W, W::Mask) {
        let sum = word.look_up(SHIFT, &self.0).plus(word & (WIDTH - 1));
        (sum.shr(SHIFT), W::from(CROWDED - 1).below(sum))
    }
}
