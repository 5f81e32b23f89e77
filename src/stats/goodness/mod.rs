//! Tests of a sample: whether it follows a law, and whether its values are independent.

mod chi_square;
mod kolmogorov;
mod sequence;
mod two_sample;

pub use chi_square::test_chi_square;
pub use kolmogorov::test_ks;
pub use sequence::{test_runs_up, test_serial};
pub use two_sample::test_ks_two_sample;

use crate::distributions::Law;
use crate::math::special::gamma_tails;

/// The outcome of a test of a sample.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Test {
    /// The test's measure of the departure.
    pub statistic: f64,
    /// The chance of a statistic at least this large if the hypothesis holds.
    pub p_value: f64,
}

/// With fewer values expected in a bin, Pearson's statistic strays from the chi-square law.
const LEAST_EXPECTED: usize = 5;

impl Test {
    fn chi_square(statistic: f64, freedom: usize) -> Self {
        Self { statistic, p_value: gamma_tails(0.5 * freedom as f64, 0.5 * statistic).1 }
    }
}

/// The stretch of the distribution function that a repeated value stands for. Next to a pole, or in
/// a very heavy tail, much of a continuous law rounds to one double.
fn covered(law: &dyn Law, x: f64) -> (f64, f64) {
    let (from, to) = law.rounded_to(x);
    (law.tails_before(from).0, law.tails_at(to).0)
}

/// Pearson's statistic, from observed and expected counts.
fn pearson(bins: impl Iterator<Item = (f64, f64)>) -> f64 {
    bins.map(|(observed, expected)| (observed - expected) * (observed - expected) / expected).sum()
}

/// Pearson's statistic for bins that are equally likely.
fn pearson_equal(counts: &[f64]) -> f64 {
    let expected = counts.iter().sum::<f64>() / counts.len() as f64;
    pearson(counts.iter().map(|&count| (count, expected)))
}

/// Which of `bins` equal parts of the unit interval holds `share`.
fn bin(share: f64, bins: usize) -> usize {
    ((share * bins as f64) as usize).min(bins - 1)
}
