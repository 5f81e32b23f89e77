//! Measures of misfit, each in standard deviations from what the true law would give.

use crate::{draws, law, rng};
use randist::Dist;

/// A true law stays below the first, and a slightly wrong one must pass the second.
const PASS: f64 = 4.5;
const FAIL: f64 = 6.0;

pub const VARIATES: usize = 400_000;

#[track_caller]
pub fn assert_fits(what: &str, misfit: f64) {
    assert!(misfit < PASS, "{what} is off by {misfit} deviations");
}

#[track_caller]
pub fn assert_caught(what: &str, misfit: f64) {
    assert!(misfit > FAIL, "the wrong {what} is off by only {misfit} deviations");
}

/// The `right` law must fit, and the `wrong` one must not.
#[track_caller]
pub fn tells_apart(right: &Dist, wrong: &Dist, misfit: impl Fn(&[f64]) -> f64) {
    assert_fits(right.name(), misfit(&draws(&mut rng(1), right, VARIATES)));
    assert_caught(wrong.name(), misfit(&draws(&mut rng(2), wrong, VARIATES)));
}

#[track_caller]
pub fn tells_apart_named(name: &str, right: &[f64], wrong: &[f64], misfit: impl Fn(&[f64]) -> f64) {
    tells_apart(&law(name, right), &law(name, wrong), misfit);
}

/// The largest, where NaN counts as the worst.
pub fn worst(misfits: impl IntoIterator<Item = f64>) -> f64 {
    misfits.into_iter().map(|z| if z.is_nan() { f64::INFINITY } else { z }).fold(0.0, f64::max)
}

/// Pearson's chi-square, by Wilson and Hilferty's approximation. A cell of no chance must be empty.
pub fn cells(observed: impl Iterator<Item = usize>, weights: &[f64]) -> f64 {
    let mut counts = vec![0.0; weights.len()];
    observed.for_each(|cell| counts[cell] += 1.0);
    let scale = counts.iter().sum::<f64>() / weights.iter().sum::<f64>();
    let possible =
        counts.iter().zip(weights).filter(|&(&count, &weight)| count > 0.0 || weight > 0.0);
    let terms: Vec<f64> = possible
        .map(|(count, weight)| (count - weight * scale).powi(2) / (weight * scale))
        .collect();
    let df = terms.len() as f64 - 1.0;
    let variance = 2.0 / (9.0 * df);
    ((terms.iter().sum::<f64>() / df).cbrt() - 1.0 + variance) / variance.sqrt()
}

/// For values that should be uniform on [0, 1]: in even cells, and in ever finer ones at each end.
pub fn uniform(values: impl Iterator<Item = f64> + Clone) -> f64 {
    const EDGES: [f64; 9] = [0.0, 1e-4, 1e-3, 1e-2, 0.5, 0.99, 0.999, 0.9999, 1.0];
    let widths: Vec<f64> = EDGES.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let tails =
        cells(values.clone().map(|u| EDGES[1..8].partition_point(|&edge| edge <= u)), &widths);
    worst([cells(values.map(|u| cell(u, 50)), &[1.0; 50]), tails])
}

fn cell(u: f64, count: usize) -> usize {
    ((u * count as f64) as usize).min(count - 1)
}

/// For points that `unfold` should map to two independent uniforms.
pub fn plane(values: &[f64], dimension: usize, unfold: impl Fn(&[f64]) -> [f64; 2]) -> f64 {
    let points: Vec<_> = values.chunks(dimension).map(unfold).collect();
    let joint = cells(points.iter().map(|&[u, v]| 12 * cell(u, 12) + cell(v, 12)), &[1.0; 144]);
    worst([joint, uniform(points.iter().map(|p| p[0])), uniform(points.iter().map(|p| p[1]))])
}

/// The average of some values, against its own standard error.
fn average(values: impl Iterator<Item = f64>, expected: f64) -> f64 {
    let (mut count, mut sum, mut squares) = (0.0, 0.0, 0.0);
    for error in values.map(|value| value - expected) {
        (count, sum, squares) = (count + 1.0, sum + error, squares + error * error);
    }
    if squares == 0.0 { 0.0 } else { sum.abs() / (squares - sum * sum / count).max(0.0).sqrt() }
}

/// Every mean and every covariance.
pub fn moments(values: &[f64], mean: &[f64], covariance: impl Fn(usize, usize) -> f64) -> f64 {
    let points = || values.chunks(mean.len());
    worst((0..mean.len()).map(|i| {
        let product = |j: usize| {
            average(points().map(|p| (p[i] - mean[i]) * (p[j] - mean[j])), covariance(i, j))
        };
        worst((0..=i).map(product).chain([average(points().map(|p| p[i]), mean[i])]))
    }))
}

pub fn normal_cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}
