//! The variates that a pass over a block has deferred.

use super::{BLOCK, GROUP};

/// Kept without branches on the data, since mispredictions would cost more than the draws.
pub(crate) struct Queue {
    /// A ring of entries: the first variate of a group, above a bit for each of its lanes.
    entries: [u64; Self::CAPACITY],
    head: usize,
    tail: usize,
}

impl Queue {
    /// As many as the groups in a block, at the narrowest vector width.
    const CAPACITY: usize = BLOCK / 4;

    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { entries: [0; Self::CAPACITY], head: 0, tail: 0 }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, first: usize, lanes: u32) {
        self.entries[self.tail % Self::CAPACITY] = (first as u64) << GROUP | u64::from(lanes);
        self.tail += usize::from(lanes != 0);
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.head == self.tail
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self) -> usize {
        let entry = self.entries[self.head % Self::CAPACITY];
        self.head += 1;
        let (first, lanes) = ((entry >> GROUP) as usize, entry as u32);
        self.push(first, lanes & (lanes - 1));
        first + lanes.trailing_zeros() as usize
    }
}
