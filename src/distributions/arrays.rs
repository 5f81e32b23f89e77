//! Helpers for the laws whose parameters are arrays.

use crate::error::{Result, try_with_capacity};

/// The relative error forgiven in a sum of probabilities or in a covariance: enough for numbers
/// that were once single precision.
pub(super) const ROUNDING: f64 = 1e-7;

/// `collect` that reports a failed allocation.
pub(super) fn collected<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let mut all = try_with_capacity(items.size_hint().0)?;
    all.extend(items);
    Ok(all)
}

/// The least and the greatest value.
pub(super) fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let empty = (f64::INFINITY, f64::NEG_INFINITY);
    values.fold(empty, |(low, high), x| {
        (if x < low { x } else { low }, if x > high { x } else { high })
    })
}

/// One column of a table that is stored row after row.
pub(super) fn column(
    values: &[f64],
    columns: usize,
    index: usize,
) -> impl Iterator<Item = f64> + Clone {
    values.iter().skip(index).step_by(columns).copied()
}
