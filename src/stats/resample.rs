//! The uncertainty of any statistic, from the sample itself.

use super::estimate::{Estimate, Function, Moments, evaluate};
use super::sample;
use crate::distributions::discrete::uniform_discrete::below;
use crate::error::{require, try_copied};
use crate::rng::Lent;
use crate::{Result, Rng};

/// `statistic` of the data, with its standard error and bias over `resamples` samples drawn from
/// them with replacement.
///
/// The data are rows of `columns` values, and a row stays together. The statistic must be finite.
///
/// # Errors
/// The data do not make whole rows, rows or resamples are too few, the statistic is not finite, or
/// [the engine fails](crate::Rng#errors).
pub fn bootstrap(
    rng: &mut Rng,
    mut statistic: impl FnMut(&[f64]) -> f64,
    data: &[f64],
    columns: usize,
    resamples: u64,
) -> Result<Estimate> {
    resampled(rng.into(), &mut statistic, data, columns, resamples)
}

pub(crate) fn resampled(
    rng: Lent,
    statistic: Function,
    data: &[f64],
    columns: usize,
    resamples: u64,
) -> Result<Estimate> {
    let rows = rows(data, columns)?;
    require((2..=1 << 53).contains(&resamples), "resamples", resamples, "must be from 2 to 2^53")?;
    let mut resample = try_copied(data)?;
    rng.all_or_nothing(|rng| {
        let value = evaluate(statistic, data)?;
        let mut shifts = Moments::default();
        for _ in 0..resamples {
            for row in resample.chunks_exact_mut(columns) {
                let chosen = below(rng.word()?, rows as u64) as usize;
                row.copy_from_slice(&data[chosen * columns..][..columns]);
            }
            shifts.add(evaluate(statistic, &resample)? - value);
        }
        Estimate::new(value, shifts.deviation(), shifts.mean)
    })
}

/// `statistic` of the data, with its standard error and bias from leaving out each row in turn.
///
/// The data are rows of `columns` values. The statistic must be finite, and should be smooth: for
/// a median or another quantile use [`bootstrap`].
///
/// # Errors
/// The data do not make whole rows, the rows are too few, or the statistic is not finite.
pub fn jackknife(
    mut statistic: impl FnMut(&[f64]) -> f64,
    data: &[f64],
    columns: usize,
) -> Result<Estimate> {
    let others = (rows(data, columns)? - 1) as f64;
    let mut kept = try_copied(&data[columns..])?;
    let value = evaluate(&mut statistic, data)?;
    let mut shifts = Moments::default();
    for (index, row) in data.chunks_exact(columns).enumerate() {
        shifts.add(evaluate(&mut statistic, &kept)? - value);
        // Putting this row back over the next one leaves that out, and keeps the order.
        if let Some(next) = kept.chunks_exact_mut(columns).nth(index) {
            next.copy_from_slice(row);
        }
    }
    Estimate::new(value, others * shifts.error_of_mean(), others * shifts.mean)
}

fn rows(data: &[f64], columns: usize) -> Result<usize> {
    require(columns > 0, "columns", columns, "must be at least 1")?;
    require(data.len().is_multiple_of(columns), "n", data.len(), "must be a multiple of columns")?;
    sample::check(data, columns.saturating_mul(2))?;
    Ok(data.len() / columns)
}
