//! Tests of whether successive values are independent.

use super::{LEAST_EXPECTED, Test, bin, pearson_equal};
use crate::error::{require, try_filled};
use crate::stats::sample;
use crate::{ErrorKind, Result};

/// The serial test of uniforms on `[0, 1]`: Pearson's statistic for successive tuples of
/// `dimension` values, which do not overlap, on a grid with `bins` along each axis.
///
/// Each cell must expect 2 tuples, and `None` chooses the finest grid in which it expects 5.
/// Values after the last whole tuple are not used.
///
/// # Errors
/// A value is not from 0 to 1, or there are too few for the grid.
pub fn test_serial(data: &[f64], dimension: usize, bins: Option<usize>) -> Result<Test> {
    require((1..=32).contains(&dimension), "dimension", dimension, "must be from 1 to 32")?;
    let fewest_cells = 2usize.saturating_pow(dimension as u32);
    sample::check(data, fewest_cells.saturating_mul(LEAST_EXPECTED * dimension))?;
    sample::each(data, |x| (0.0..=1.0).contains(&x), ErrorKind::Data, "must be from 0 to 1")?;
    let finest = |expected: usize| {
        let cells = data.len() / dimension / expected;
        libm::pow(cells as f64 + 0.5, 1.0 / dimension as f64) as usize
    };
    // Many cells that are equally likely bear smaller counts than Pearson's test does in general.
    let (bins, most) = (bins.unwrap_or(finest(LEAST_EXPECTED)), finest(2));
    let rule = format!("must be from 2 to {most}, so that each cell expects 2 tuples");
    require((2..=most).contains(&bins), "bins", bins, &rule)?;
    let mut counts = try_filled(0.0, bins.pow(dimension as u32))?;
    for tuple in data.chunks_exact(dimension) {
        counts[tuple.iter().fold(0, |cell, &x| cell * bins + bin(x, bins))] += 1.0;
    }
    Ok(Test::chi_square(pearson_equal(&counts), counts.len() - 1))
}

/// Runs of length 1 to 5, and of 6 or more, per value.
const RUN_RATES: [f64; 6] =
    [1.0 / 6.0, 5.0 / 24.0, 11.0 / 120.0, 19.0 / 720.0, 29.0 / 5040.0, 1.0 / 840.0];

/// The inverse of the covariance of those counts, per value, as Knuth tabulates it.
const RUN_PRECISION: [[f64; 6]; 6] = [
    [4529.4, 9044.9, 13568.0, 18091.0, 22615.0, 27892.0],
    [9044.9, 18097.0, 27139.0, 36187.0, 45234.0, 55789.0],
    [13568.0, 27139.0, 40721.0, 54281.0, 67852.0, 83685.0],
    [18091.0, 36187.0, 54281.0, 72414.0, 90470.0, 111580.0],
    [22615.0, 45234.0, 67852.0, 90470.0, 113262.0, 139476.0],
    [27892.0, 55789.0, 83685.0, 111580.0, 139476.0, 172860.0],
];

/// The runs-up test: whether the lengths of the rising stretches are those of independent values.
/// It needs 4000 values, from the uniform or any other continuous distribution. A tie ends a run.
///
/// # Errors
/// The values are too few, or one is not finite.
pub fn test_runs_up(data: &[f64]) -> Result<Test> {
    sample::check(data, 4000)?;
    let n = data.len() as f64;
    let mut counts = [0.0; 6];
    data.chunk_by(|x, next| x < next).for_each(|run| counts[run.len().min(6) - 1] += 1.0);
    let excess: [f64; 6] = std::array::from_fn(|length| counts[length] - n * RUN_RATES[length]);
    let dot = |row: [f64; 6]| row.iter().zip(excess).map(|(a, b)| a * b).sum::<f64>();
    Ok(Test::chi_square(dot(RUN_PRECISION.map(dot)) / n, 6))
}
