//! Cholesky's method with pivoting, a panel of columns at a time.
//!
//! Seeded values depend on every bit of the result. So each entry loses its products one by one, in
//! the order of their columns, and each product is rounded first.

use crate::simd::slots::{as_bits, as_slots};
use crate::simd::{Real, Task, Word, pair};
use std::ops::Range;

/// The columns that are finished before the later ones are brought up to date.
const PANEL: usize = 32;
/// The later columns that are updated together.
const ACROSS: usize = 4;

/// Gives the rank. That many columns then hold the factor, and the others what is left over.
pub(super) struct Elimination<'a> {
    /// Column after column. What lies above the diagonal means nothing, before or after.
    pub(super) columns: &'a mut [f64],
    /// The matrix's diagonal, which is kept apart, and ahead of the other entries.
    pub(super) diagonal: &'a mut [f64],
    /// Gets the row that each finished one was swapped with.
    pub(super) pivots: &'a mut [u64],
}

impl Task for Elimination<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<F: Real>(mut self) -> usize {
        let size = self.diagonal.len();
        let noise = 8.0 * size as f64 * f64::EPSILON;
        let (mut first, mut rank) = (0, 0);
        while rank < size {
            let (mut pivot, mut largest) = (rank, self.diagonal[rank]);
            for (at, &entry) in self.diagonal.iter().enumerate().skip(rank + 1) {
                if entry > largest {
                    (pivot, largest) = (at, entry);
                }
            }
            if largest <= noise {
                break;
            }
            if pivot != rank {
                self.swap(first, rank, pivot);
            }
            self.update(first..rank, rank);
            self.finish(rank);
            rank += 1;
            if rank - first == PANEL {
                self.update_all::<pair::Reals<F>>(first);
                first = rank;
            }
        }
        for index in rank..size {
            self.update(first..rank, index);
            self.columns[index * (size + 1)] = self.diagonal[index];
        }
        // The swaps that came after a column's panel.
        for index in 0..first {
            let column = &mut self.columns[index * size..][..size];
            for row in (index + 1).next_multiple_of(PANEL)..rank {
                column.swap(row, self.pivots[row] as usize);
            }
        }
        rank
    }
}

impl Elimination<'_> {
    /// Swaps two rows and the same two columns, from column `first` on.
    #[inline(always)]
    fn swap(&mut self, first: usize, near: usize, far: usize) {
        let size = self.diagonal.len();
        self.pivots[near] = far as u64;
        self.diagonal.swap(near, far);
        for column in first..near {
            self.columns.swap(column * size + near, column * size + far);
        }
        for between in near + 1..far {
            self.columns.swap(near * size + between, between * size + far);
        }
        let (front, back) = self.columns.split_at_mut(far * size);
        front[near * size..][far + 1..size].swap_with_slice(&mut back[far + 1..size]);
    }

    /// Takes the shares of finished columns out of a later one.
    #[inline(always)]
    fn update(&mut self, finished: Range<usize>, index: usize) {
        let size = self.diagonal.len();
        let (front, back) = self.columns.split_at_mut(index * size);
        let below = &mut back[index + 1..size];
        for earlier in finished {
            let entries = &front[earlier * size..][index..size];
            below
                .iter_mut()
                .zip(&entries[1..])
                .for_each(|(left, entry)| *left -= entries[0] * entry);
        }
    }

    #[inline(always)]
    fn finish(&mut self, index: usize) {
        let (size, root) = (self.diagonal.len(), self.diagonal[index].sqrt());
        let column = &mut self.columns[index * size..][index..size];
        column[0] = root;
        for (entry, left) in column[1..].iter_mut().zip(&mut self.diagonal[index + 1..]) {
            *entry /= root;
            *left -= *entry * *entry;
        }
    }

    /// `update` for a whole panel and every later column.
    #[inline(always)]
    fn update_all<F: Real>(&mut self, first: usize) {
        let size = self.diagonal.len();
        let mut index = first + PANEL;
        while index + ACROSS <= size {
            let (front, back) = self.columns.split_at_mut(index * size);
            let (panel, later) = (as_bits(&front[first * size..][..PANEL * size]), as_slots(back));
            let mut shares = [[0; ACROSS]; PANEL];
            for (earlier, shares) in shares.iter_mut().enumerate() {
                shares.copy_from_slice(&panel[earlier * size + index..][..ACROSS]);
            }
            // Whole vectors, of which the first may reach above the diagonal.
            let top = size - (size - index).next_multiple_of(F::LANES);
            for row in (top..size).step_by(F::LANES) {
                let mut left = [F::from(0.0); ACROSS];
                for (column, left) in left.iter_mut().enumerate() {
                    *left = F::with_bits(Word::load(&later[column * size + row..]));
                }
                for (earlier, shares) in panel.chunks_exact(size).zip(&shares) {
                    let entries = F::with_bits(Word::load(&earlier[row..]));
                    for (left, &share) in left.iter_mut().zip(shares) {
                        *left = *left - entries * f64::from_bits(share);
                    }
                }
                for (column, left) in left.into_iter().enumerate() {
                    left.bits().store(&mut later[column * size + row..]);
                }
            }
            index += ACROSS;
        }
        for index in index..size {
            self.update(first..first + PANEL, index);
        }
    }
}
