//! The variates that a pass over a block has deferred.

use super::BLOCK;

/// Kept without branches on the data, since mispredictions would cost more than the draws. Nor does
/// `push` store at an address that depends on them, for which the next loads might have to wait.
pub(crate) struct Queue {
    /// A bit for each variate.
    words: [u64; Self::WORDS],
    /// A bit for each of those words that is not 0.
    occupied: u32,
}

impl Queue {
    const WORDS: usize = BLOCK / 64;

    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { words: [0; _], occupied: 0 }
    }

    /// `lanes` has a bit for each variate of a group, and `first` is a multiple of its length.
    #[inline(always)]
    pub(crate) fn push(&mut self, first: usize, lanes: u32) {
        let index = first / 64 % Self::WORDS;
        self.words[index] |= u64::from(lanes) << (first % 64);
        self.occupied |= u32::from(lanes != 0) << index;
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.occupied == 0
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self) -> usize {
        let index = self.occupied.trailing_zeros() as usize % Self::WORDS;
        let word = self.words[index];
        self.words[index] = word & word.wrapping_sub(1);
        self.occupied ^= u32::from(self.words[index] == 0) << index;
        64 * index + word.trailing_zeros() as usize
    }
}
