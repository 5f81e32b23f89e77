//! Walker's alias method.

mod build;

pub(crate) use build::build;

/// The index that a uniform word selects: its low bits pick a slot, and the rest the side.
#[inline(always)]
pub(crate) fn choose(table: &[u64], word: u64) -> usize {
    let low = table.len() as u64 - 1;
    let entry = table[(word & low) as usize];
    (if word & !low < entry & !low { word } else { entry } & low) as usize
}
