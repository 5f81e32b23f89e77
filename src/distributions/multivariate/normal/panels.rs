//! The factor times many points at once, with a few rows in the lanes and a few points in turn.
//!
//! Each sum has the terms of [`Factor::multiply`] in their order, after some products with 0. Those
//! can change only the sign of a sum that is 0, and adding the mean hides that unless it is -0.

use super::factor::Factor;
use crate::error::{Result, try_filled, try_with_capacity};
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::{Level, MAX_LANES, Real, Task, Word};

const ROWS: usize = MAX_LANES;
/// The widest tile.
pub(super) const FEWEST_POINTS: usize = 8;
/// A whole number of tiles on every back end, and enough to repay reading a factor from memory.
const POINTS: usize = 24;
/// Up to this size the products with 0 cost less than putting the coordinates in order afterwards.
const SMALL: usize = 16;

/// The values that are best multiplied at a time.
pub(super) fn batch(size: usize) -> usize {
    ((BLOCK - ROWS) / size / POINTS).max(1) * POINTS * size
}

/// `ROWS` entries of a column, or of the mean.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Strip([u64; ROWS]);

impl Strip {
    #[inline(always)]
    fn vector<F: Real>(&self, index: usize) -> F {
        F::with_bits(Word::load(&self.0[index * F::LANES..]))
    }
}

pub(super) struct Panels {
    size: usize,
    /// For each `ROWS` rows: their mean, then each column up to the last in which they have entries.
    panels: Vec<Vec<Strip>>,
    /// Each coordinate's row here, unless they are in order.
    rows: Option<Vec<usize>>,
}

impl Panels {
    /// `None` if the mean has a -0, or memory is short.
    pub(super) fn new(mean: &[f64], factor: Factor<&[u64]>) -> Option<Self> {
        let is_plain = mean.iter().all(|centre| centre.to_bits() != (-0f64).to_bits());
        is_plain.then(|| Self::packed(mean, factor).ok())?
    }

    fn packed(mean: &[f64], factor: Factor<&[u64]>) -> Result<Self> {
        let size = mean.len();
        let coordinates = factor.coordinates()?;
        let mut rows = try_filled(0, size)?;
        coordinates.iter().enumerate().for_each(|(row, &coordinate)| rows[coordinate] = row);
        let is_in_order = size <= SMALL || rows.is_sorted();
        let mut panels = try_with_capacity(size.div_ceil(ROWS))?;
        for first in (0..size).step_by(ROWS) {
            let members =
                (first..size.min(first + ROWS)).map(|at| if is_in_order { rows[at] } else { at });
            let depth = members.clone().max().map_or(0, |last| last + 1);
            let mut strips = try_filled(Strip([0; ROWS]), 1 + depth)?;
            for (lane, row) in members.enumerate() {
                strips[0].0[lane] = mean[coordinates[row]].to_bits();
                for (strip, column) in strips[1..].iter_mut().zip(0..=row) {
                    strip.0[lane] = factor.columns()[column * size + row].to_bits();
                }
            }
            panels.push(strips);
        }
        Ok(Self { size, panels, rows: (!is_in_order).then_some(rows) })
    }

    /// Turns standard normals into `FEWEST_POINTS` or more variates. If memory is short it changes nothing.
    pub(super) fn place(&self, level: Level, normals: &mut [u64]) -> Result<()> {
        with_scratch(normals.len() + ROWS, |sums| {
            level.run(Product { panels: self, normals, sums });
            let Some(rows) = &self.rows else {
                normals.copy_from_slice(&sums[..normals.len()]);
                return Ok(());
            };
            for (point, sums) in
                normals.chunks_exact_mut(self.size).zip(sums.chunks_exact(self.size))
            {
                point.iter_mut().zip(rows).for_each(|(x, &row)| *x = sums[row]);
            }
            Ok(())
        })
    }
}

struct Product<'a> {
    panels: &'a Panels,
    normals: &'a [u64],
    sums: &'a mut [u64],
}

impl Task for Product<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        // As many points as there are registers for their sums.
        if const { F::LANES == 8 } {
            self.by_tiles::<F, 1, 8>();
        } else if const { F::LANES == 4 } {
            if self.panels.size <= 4 {
                self.by_tiles::<F, 1, 8>()
            } else {
                self.by_tiles::<F, 2, 6>()
            }
        } else if const { F::LANES == 2 } {
            self.by_tiles::<F, 4, 4>();
        } else {
            self.by_tiles::<F, 8, 1>();
        }
    }
}

impl Product<'_> {
    #[inline(always)]
    fn by_tiles<F: Real, const VECTORS: usize, const TILE: usize>(self) {
        let Self { panels: &Panels { size, ref panels, .. }, normals, sums } = self;
        // The last panel runs over into the next point, and so goes first.
        for (index, strips) in panels.iter().enumerate().rev() {
            let (mean, columns) = (&strips[0], &strips[1..]);
            assert!(columns.len() <= size);
            // The last tile may overlap the one before.
            let last = normals.len() - TILE * size;
            for first in (0..normals.len()).step_by(TILE * size).map(|first| first.min(last)) {
                let points = &normals[first..][..TILE * size];
                let mut tile = [[F::from(0.0); VECTORS]; TILE];
                for (column, strip) in columns.iter().enumerate().rev() {
                    for (at, sums) in tile.iter_mut().enumerate() {
                        // SAFETY: `at` is below `TILE`, and `column` below `size`.
                        let z =
                            f64::from_bits(unsafe { *points.get_unchecked(at * size + column) });
                        for (vector, sum) in sums.iter_mut().enumerate() {
                            *sum = strip.vector::<F>(vector).fma(z, *sum);
                        }
                    }
                }
                let room = &mut sums[first + index * ROWS..][..(TILE - 1) * size + ROWS];
                for (at, point) in tile.into_iter().enumerate() {
                    // SAFETY: `at` is below `TILE`.
                    let to = unsafe { room.get_unchecked_mut(at * size..at * size + ROWS) };
                    for (vector, sum) in point.into_iter().enumerate() {
                        (sum + mean.vector::<F>(vector)).bits().store(&mut to[vector * F::LANES..]);
                    }
                }
            }
        }
    }
}
