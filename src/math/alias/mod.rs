//! Walker's alias method.

mod build;
mod guess;

pub(crate) use build::build;
pub(crate) use guess::guess;

use crate::simd::Word;

/// The index that a uniform word selects: its low bits pick a slot, and the rest the side.
#[inline(always)]
pub(crate) fn choose<W: Word>(table: &[u64], word: W) -> W {
    let low = table.len() as u64 - 1;
    let entry = (word & low).gather(table);
    W::select((word & !low).below(entry & !low), word, entry) & low
}
