//! Working room that comes from the stack when it is small.

use crate::error::{Result, try_filled};

/// Words mapped at a time: few enough to stay in the first-level cache beside the tables.
pub(crate) const BLOCK: usize = 1024;

#[repr(align(64))]
pub(crate) struct Block<const N: usize>(pub(crate) [u64; N]);

/// Lends `len` zeros, from the stack unless they are more than a block. Short work is spared the
/// clearing of a whole block.
#[inline(always)]
pub(crate) fn with_scratch(len: usize, work: impl FnOnce(&mut [u64]) -> Result<()>) -> Result<()> {
    let (mut short, mut medium, mut block, mut heap);
    let scratch: &mut [u64] = if len <= 32 {
        short = Block([0; 32]);
        &mut short.0
    } else if len <= 256 {
        medium = Block([0; 256]);
        &mut medium.0
    } else if len <= BLOCK {
        block = Block([0; BLOCK]);
        &mut block.0
    } else {
        heap = try_filled(0, len)?;
        &mut heap
    };
    work(&mut scratch[..len])
}
