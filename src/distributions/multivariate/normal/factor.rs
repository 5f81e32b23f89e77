//! A square root of a covariance matrix, by Cholesky's method with pivoting.

use crate::distributions::arrays::{ROUNDING, collected};
use crate::distributions::origin::Origin;
use crate::error::{Error, Result, try_filled};

/// A lower triangular matrix whose rows may have changed places.
pub(super) struct Factor {
    size: usize,
    /// Column after column.
    columns: Vec<f64>,
    /// The rows that were swapped, in order.
    swaps: Vec<(usize, usize)>,
}

impl Factor {
    /// From a lower triangle, row after row.
    pub(super) fn of_triangle(rows: &[f64], size: usize) -> Result<Self> {
        // An upper triangle is what a transposed factor looks like, so it is not ignored.
        if let Some(at) = (0..rows.len()).find(|at| at % size > at / size && rows[*at] != 0.0) {
            let rule = "must be 0, since it is above the diagonal";
            return Err(entry_error("factor", rows, size, (at / size, at % size), rule));
        }
        let columns = collected((0..rows.len()).map(|at| rows[at % size * size + at / size]))?;
        Ok(Self { size, columns, swaps: Vec::new() })
    }

    /// Rounding can leave a nearly singular matrix with an eigenvalue just below 0, which the
    /// elimination then magnifies. Its correlations are shrunk by about as much as lifts that.
    pub(super) fn of_covariance(covariance: &[f64], size: usize) -> Result<Self> {
        // Independent errors in the entries move an eigenvalue by their size times this root.
        let most = ROUNDING * (size as f64).sqrt();
        for lift in [0.0, 1e-4 * most, 1e-2 * most, 0.1 * most, most] {
            if let Some(factor) = Self::lifted(covariance, size, lift)? {
                return Ok(factor);
            }
        }
        Err(Origin::Array.whole("covariance: must be positive semi-definite"))
    }

    /// The correlations are factored, so that what counts as singular does not depend on units.
    fn lifted(covariance: &[f64], size: usize, lift: f64) -> Result<Option<Self>> {
        let mut deviations = collected(covariance.iter().step_by(size + 1).map(|v| v.sqrt()))?;
        let mut factor =
            Self { size, columns: correlations(covariance, &deviations)?, swaps: Vec::new() };
        for (at, entry) in factor.columns.iter_mut().enumerate() {
            *entry /= if at % (size + 1) == 0 { 1.0 } else { 1.0 + lift };
        }
        let noise = 8.0 * size as f64 * f64::EPSILON;
        let mut rank = 0;
        while rank < size {
            let diagonal = |at: usize| factor.columns[at * (size + 1)];
            let pivot = (rank..size)
                .fold(rank, |best, at| if diagonal(at) > diagonal(best) { at } else { best });
            if diagonal(pivot) <= noise {
                break;
            }
            if pivot != rank {
                factor.swap(rank, pivot);
                deviations.swap(rank, pivot);
            }
            factor.eliminate(rank);
            rank += 1;
        }
        for (index, column) in factor.columns.chunks_exact_mut(size).enumerate() {
            if index >= rank && !column[rank..].iter().all(|left| left.abs() <= ROUNDING) {
                return Ok(None);
            }
            for (row, (entry, deviation)) in column.iter_mut().zip(&deviations).enumerate() {
                *entry = if index < rank && row >= index { *entry * deviation } else { 0.0 };
            }
        }
        Ok(Some(factor))
    }

    /// Swaps two rows, and the same two columns.
    fn swap(&mut self, first: usize, second: usize) {
        let size = self.size;
        self.columns.chunks_exact_mut(size).for_each(|column| column.swap(first, second));
        (0..size).for_each(|row| self.columns.swap(first * size + row, second * size + row));
        self.swaps.push((first, second));
    }

    /// Finishes column `step`, and takes its share out of the later ones.
    fn eliminate(&mut self, step: usize) {
        let (column, later) = self.columns[step * self.size..].split_at_mut(self.size);
        let root = column[step].sqrt();
        column[step] = root;
        let below = &mut column[step + 1..];
        below.iter_mut().for_each(|entry| *entry /= root);
        for (other, share) in later.chunks_exact_mut(self.size).zip(&*below) {
            other[step + 1..]
                .iter_mut()
                .zip(&*below)
                .for_each(|(left, entry)| *left -= share * entry);
        }
    }

    /// Multiplies in place, from the last column back, so that no input is overwritten early.
    #[inline(always)]
    pub(super) fn multiply(&self, point: &mut [f64]) {
        for index in (0..self.size).rev() {
            let column = &self.columns[index * self.size..][..self.size];
            let z = point[index];
            point[index] = column[index] * z;
            for (x, entry) in point[index + 1..].iter_mut().zip(&column[index + 1..]) {
                *x = entry.mul_add(z, *x);
            }
        }
        self.swaps.iter().rev().for_each(|&(first, second)| point.swap(first, second));
    }
}

/// A coordinate of no variance gets a row of zeros.
fn correlations(covariance: &[f64], deviations: &[f64]) -> Result<Vec<f64>> {
    let size = deviations.len();
    let fault = |at, rule| Err(entry_error("covariance", covariance, size, at, rule));
    let mut matrix = try_filled(0.0, covariance.len())?;
    for (row, &deviation) in deviations.iter().enumerate() {
        if deviation.is_nan() {
            return fault((row, row), "must not be negative");
        }
        matrix[row * (size + 1)] = if deviation > 0.0 { 1.0 } else { 0.0 };
        for (column, &other) in deviations[..row].iter().enumerate() {
            let (lower, upper) = (row * size + column, column * size + row);
            // By the smaller first, so that a tiny entry cannot vanish before it meets a 0.
            let (small, large) = (deviation.min(other), deviation.max(other));
            let scaled = |entry: f64| if entry == 0.0 { 0.0 } else { entry / small / large };
            let correlation = scaled(covariance[lower]);
            if correlation.abs() > 1.0 + ROUNDING {
                return fault(
                    (row, column),
                    "gives a correlation beyond 1, so the matrix is not positive semi-definite",
                );
            }
            if (correlation - scaled(covariance[upper])).abs() > 2.0 * ROUNDING {
                return fault(
                    (column, row),
                    "must equal its mirror image, since the matrix is symmetric",
                );
            }
            (matrix[lower], matrix[upper]) = (correlation, correlation);
        }
    }
    Ok(matrix)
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
