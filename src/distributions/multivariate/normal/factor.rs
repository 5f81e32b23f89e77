//! A square root of a covariance matrix, by Cholesky's method with pivoting.

use super::elimination::Elimination;
use crate::distributions::arrays::{ROUNDING, collected};
use crate::distributions::multivariate::rows::points;
use crate::distributions::origin::Origin;
use crate::error::{Error, Result, try_filled};
use crate::simd::slots::as_values;
use crate::simd::{Level, Real};

/// A lower triangular matrix whose rows may have changed places.
#[derive(Clone, Copy)]
pub(crate) struct Factor<W = Vec<u64>> {
    size: usize,
    /// Column after column; then the row that each was swapped with, in order; then working room.
    words: W,
}

impl<W> Factor<W> {
    /// `words` has the length that [`Factor::words`] gives.
    #[inline(always)]
    pub(crate) fn in_words(size: usize, words: W) -> Self {
        Self { size, words }
    }

    #[inline(always)]
    pub(crate) fn size(&self) -> usize {
        self.size
    }
}

impl Factor {
    #[inline(always)]
    pub(super) fn words(size: usize) -> usize {
        size * (size + 3)
    }

    /// From a lower triangle, row after row.
    pub(super) fn of_triangle(rows: &[f64], size: usize) -> Result<Self> {
        // An upper triangle is what a transposed factor looks like, so it is not ignored.
        if let Some(at) = (0..rows.len()).find(|at| at % size > at / size && rows[*at] != 0.0) {
            let rule = "must be 0, since it is above the diagonal";
            return Err(entry_error("factor", rows, size, (at / size, at % size), rule));
        }
        let mut words = try_filled(0, Self::words(size))?;
        let columns = (0..rows.len()).map(|at| rows[at % size * size + at / size].to_bits());
        words.iter_mut().zip(columns.chain(0..size as u64)).for_each(|(word, new)| *word = new);
        Ok(Self { size, words })
    }

    /// Also says whether the matrix had to be lifted: see [`Factor::set_from_covariance`].
    pub(crate) fn of_covariance(covariance: &[f64], size: usize) -> Result<(Self, bool)> {
        let mut words = try_filled(0, Self::words(size))?;
        let is_lifted = Factor::in_words(size, &mut words[..]).set_from_covariance(covariance)?;
        Ok((Self { size, words }, is_lifted))
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> Factor<&[u64]> {
        Factor::in_words(self.size, &self.words)
    }
}

impl Factor<&mut [u64]> {
    /// Rounding can leave a nearly singular matrix with an eigenvalue just below 0, which the
    /// elimination then magnifies. Its correlations are shrunk by about as much as lifts that, and
    /// the result is then true.
    pub(super) fn set_from_covariance(&mut self, covariance: &[f64]) -> Result<bool> {
        // Independent errors in the entries move an eigenvalue by their size times this root.
        let most = ROUNDING * (self.size as f64).sqrt();
        for lift in [0.0, 1e-4 * most, 1e-2 * most, 0.1 * most, most] {
            if self.set_lifted(covariance, lift)? {
                return Ok(lift > 0.0);
            }
        }
        Err(Origin::Array.whole("covariance: must be positive semi-definite"))
    }

    /// False if the matrix is not positive semi-definite. The correlations are factored, so that
    /// what counts as singular does not depend on units.
    fn set_lifted(&mut self, covariance: &[f64], lift: f64) -> Result<bool> {
        let size = self.size;
        let (columns, rest) = self.words.split_at_mut(size * size);
        let (pivots, room) = rest.split_at_mut(size);
        let (columns, (deviations, diagonal)) =
            (as_values::<f64>(columns), as_values::<f64>(room).split_at_mut(size));
        for at in 0..size {
            (pivots[at], deviations[at]) = (at as u64, covariance[at * (size + 1)].sqrt());
        }
        correlations(covariance, deviations, lift, columns)?;
        diagonal
            .iter_mut()
            .zip(&*deviations)
            .for_each(|(entry, &unit)| *entry = f64::from(unit > 0.0));
        let rank = Level::active().run(Elimination { columns, diagonal, pivots });
        (0..rank).for_each(|row| deviations.swap(row, pivots[row] as usize));
        for (index, column) in points(columns, size).enumerate() {
            if index < rank {
                column[index..]
                    .iter_mut()
                    .zip(&deviations[index..])
                    .for_each(|(x, unit)| *x *= unit);
            } else if column[index..].iter().all(|left| left.abs() <= ROUNDING) {
                column.fill(0.0);
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<'a> Factor<&'a [u64]> {
    /// Column after column. What lies above the diagonal means nothing.
    #[inline(always)]
    pub(super) fn columns(self) -> &'a [f64] {
        as_reals(&self.words[..self.size * self.size])
    }

    /// A column, from the diagonal down.
    #[inline(always)]
    pub(crate) fn column(self, index: usize) -> &'a [f64] {
        as_reals(&self.words[index * self.size..][index..self.size])
    }

    /// The row with which `row` changed places, after the earlier rows had changed theirs.
    #[inline(always)]
    pub(crate) fn pivot(self, row: usize) -> usize {
        self.words[self.size * self.size + row] as usize
    }

    /// The coordinate that each row stands for.
    pub(super) fn coordinates(self) -> Result<Vec<usize>> {
        let mut coordinates = collected(0..self.size)?;
        (0..self.size).for_each(|row| coordinates.swap(row, self.pivot(row)));
        Ok(coordinates)
    }

    /// Multiplies in place, from the last column back, so that no input is overwritten early.
    #[inline(always)]
    pub(super) fn multiply(&self, point: &mut [f64]) {
        let (columns, pivots) = self.words.split_at(self.size * self.size);
        for index in (0..self.size).rev() {
            let column = &columns[index * self.size..][..self.size];
            let z = point[index];
            point[index] = f64::from_bits(column[index]) * z;
            for (x, &entry) in point[index + 1..].iter_mut().zip(&column[index + 1..]) {
                *x = f64::from_bits(entry).mul_add(z, *x);
            }
        }
        for (row, &pivot) in pivots[..self.size].iter().enumerate().rev() {
            if pivot as usize != row {
                point.swap(row, pivot as usize);
            }
        }
    }
}

#[inline(always)]
fn as_reals(words: &[u64]) -> &[f64] {
    // SAFETY: `f64` has the size and the alignment of `u64`, and every bit pattern is one.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), words.len()) }
}

/// Writes what lies below the diagonal, column after column. A coordinate of no variance gets a row of zeros.
fn correlations(
    covariance: &[f64],
    deviations: &[f64],
    lift: f64,
    matrix: &mut [f64],
) -> Result<()> {
    let size = deviations.len();
    let fault = |at, rule| Err(entry_error("covariance", covariance, size, at, rule));
    for (row, &deviation) in deviations.iter().enumerate() {
        if deviation.is_nan() {
            return fault((row, row), "must not be negative");
        }
        for (column, &other) in deviations[..row].iter().enumerate() {
            let (lower, upper) = (row * size + column, column * size + row);
            // By the smaller first, so that a tiny entry cannot vanish before it meets a 0.
            let (small, large) = (deviation.simd_min(other), deviation.simd_max(other));
            let scaled = |entry: f64| if entry == 0.0 { 0.0 } else { entry / small / large };
            let mut correlation = scaled(covariance[lower]);
            if correlation.abs() > 1.0 + ROUNDING {
                return fault(
                    (row, column),
                    "gives a correlation beyond 1, so the matrix is not positive semi-definite",
                );
            }
            if covariance[lower] != covariance[upper]
                && (correlation - scaled(covariance[upper])).abs() > 2.0 * ROUNDING
            {
                return fault(
                    (column, row),
                    "must equal its mirror image, since the matrix is symmetric",
                );
            }
            if lift > 0.0 {
                correlation /= 1.0 + lift;
            }
            matrix[column * size + row] = correlation;
        }
    }
    Ok(())
}

fn entry_error(
    name: &str,
    matrix: &[f64],
    size: usize,
    (row, column): (usize, usize),
    rule: &str,
) -> Error {
    Error::argument(&format!("{name}[{row}][{column}]"), matrix[row * size + column], rule)
}
