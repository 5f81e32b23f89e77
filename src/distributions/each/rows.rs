//! Columns of any stride, cut into blocks from which vectors can be loaded.

use super::{Column, MAX_PARAMETERS, Parameters, Varying};
use crate::distributions::kernel::GROUP;
use crate::error::Result;
use crate::simd::scratch::with_scratch;
use crate::simd::slots::as_bits;
use crate::simd::{Real, Word};
use std::ops::Range;

/// The elements in two of the widest vectors. Every loop runs over a multiple of it.
pub(super) const WIDTH: usize = GROUP / 2;
/// The elements in one pass: their words, like their gathered parameters, then fit the stack.
pub(super) const BLOCK: usize = 256;

/// One parameter of a block of elements.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    bits: &'a [u64],
    /// Applied to an element's index, so that a row of `WIDTH` values can serve a whole block.
    mask: usize,
}

impl<'a> Row<'a> {
    /// The same `WIDTH` values, over and over.
    #[inline(always)]
    pub(super) fn cycling(bits: &'a [u64; WIDTH]) -> Self {
        Self { bits, mask: WIDTH - 1 }
    }

    #[inline(always)]
    pub(super) fn at(&self, index: usize) -> u64 {
        self.bits[index & self.mask]
    }
}

pub(super) type Rows<'a> = [Row<'a>; MAX_PARAMETERS];

type Visit<'a> = dyn FnMut(&Rows, Range<usize>) -> Result<()> + 'a;

/// Visits `len >= 1` elements in multiples of `WIDTH`, and then the rest, whose rows are padded
/// with the last element.
pub(super) fn in_blocks(columns: &[Column], len: usize, visit: &mut Visit) -> Result<()> {
    let whole = len / WIDTH * WIDTH;
    let mut ends = [[0; WIDTH]; MAX_PARAMETERS];
    for (end, column) in ends.iter_mut().zip(columns) {
        end.fill(column.at(len - 1).to_bits());
        if column.stride != 0 {
            gather(column, whole, &mut end[..len - whole]);
        }
    }
    // These also serve a column that repeats, in every block.
    let last = ends.each_ref().map(Row::cycling);
    let scattered = columns.iter().filter(|column| column.stride > 1).count();
    with_scratch(scattered * whole.min(BLOCK), |scratch| {
        for first in (0..whole).step_by(BLOCK) {
            let elements = first..whole.min(first + BLOCK);
            let (mut rows, mut free) = (last, &mut *scratch);
            for (row, column) in rows.iter_mut().zip(columns) {
                let bits = match column.stride {
                    0 => continue,
                    1 => as_bits(&column.values[elements.clone()]),
                    _ => {
                        let room;
                        (room, free) = free.split_at_mut(elements.len());
                        gather(column, first, room);
                        room
                    }
                };
                *row = Row { bits, mask: usize::MAX };
            }
            visit(&rows, elements)?;
        }
        if whole < len { visit(&last, whole..len) } else { Ok(()) }
    })
}

#[inline]
fn gather(column: &Column, first: usize, room: &mut [u64]) {
    for (bits, index) in room.iter_mut().zip(first..) {
        *bits = column.at(index).to_bits();
    }
}

#[inline(always)]
pub(super) fn parameters<V: Varying, F: Real>(rows: &Rows, first: usize) -> Parameters<F> {
    let mut parameters = [F::from(0.0); MAX_PARAMETERS];
    for index in 0..V::PARAMETERS {
        let Row { bits, mask } = rows[index];
        parameters[index] = F::with_bits(Word::load(&bits[first & mask..][..F::LANES]));
    }
    parameters
}
