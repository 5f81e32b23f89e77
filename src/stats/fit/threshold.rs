//! Maximum likelihood for laws that start at a location `a`.

use super::location_scale;
use super::problem::Problem;
use super::root::{best_gap, only_root};
use crate::Result;
use crate::math::special::{digamma, ln_less_digamma};
use crate::stats::sample::{self, mean_of};
use libm::{exp, log};

/// The best other parameters for the distances `y` of the data from `a`, and the slope of the
/// log-likelihood as all the distances grow.
type Conditional = fn(&Problem, &[f64]) -> Result<(Vec<f64>, f64)>;

/// Finds `a`, unless it is held, as the maximum of the likelihood profiled over the rest.
pub(super) fn fit(problem: &Problem, conditional: Conditional) -> Result<Vec<f64>> {
    let from = |origin: f64, gap: f64| {
        conditional(problem, &sample::mapped(problem.data, |x| x - origin + gap)?)
    };
    problem.strictly_within(problem.held("a"), None)?;
    let (lowest, range) = (problem.lowest, problem.highest - problem.lowest);
    let a = match problem.held("a") {
        Some(a) => a,
        None => {
            lowest
                - best_gap(lowest, range, &mut |gap| Ok(from(lowest, gap)?.1))?.gap("a", range)?
        }
    };
    Ok([vec![a], from(a, 0.0)?.0].concat())
}

pub(super) fn gamma(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let mean = sample::mean(y);
    // The logarithm of the mean less the mean logarithm, as a sum of terms that do not cancel.
    let skew = mean_of(y, |y| (y - mean) / mean - ln_ratio(y, mean));
    let c = match (problem.held("c"), problem.held("b")) {
        (Some(c), _) => c,
        (None, Some(b)) => only_root("c", 1.0, &mut |c| Ok(log(mean / b) - skew - digamma(c)))?,
        (None, None) => only_root("c", 1.0, &mut |c| Ok(ln_less_digamma(c) - skew))?,
    };
    let b = problem.held("b").unwrap_or(mean / c);
    // The mean of (c - 1) / y - 1 / b, less the terms of the size of c, which cancel.
    let excess = mean_of(y, |y| (y - mean) / mean * ((y - mean) / y));
    let misfit = problem.held("b").map_or(0.0, |b| c - mean / b);
    Ok((vec![b, c], ((c - 1.0) * excess - 1.0 + misfit) / mean))
}

/// The logarithm of the mean, and the logarithms of `y` over it. Far from `a` they are nearly
/// equal, and plain logarithms would leave only rounding in the slope of the likelihood.
fn ln_ratios(y: &[f64]) -> Result<(f64, Vec<f64>)> {
    let mean = sample::mean(y);
    Ok((log(mean), sample::mapped(y, |y| ln_ratio(y, mean))?))
}

pub(super) fn ln_ratio(y: f64, mean: f64) -> f64 {
    match (y - mean) / mean {
        excess if excess.abs() < 0.5 => libm::log1p(excess),
        _ => log(y) - log(mean),
    }
}

/// The slope as all `y` grow, from the `score`: the slope of the log density of each logarithm.
/// With the location of the logarithms free, the scores add up to 0, and that sum is left out.
fn slope(ln_mean: f64, logs: &[f64], is_free: bool, score: impl Fn(f64) -> f64) -> f64 {
    let weight = |t: f64| if is_free { libm::expm1(-t) } else { exp(-t) };
    mean_of(logs, |t| score(t) * weight(t) - exp(-t)) * exp(-ln_mean)
}

pub(super) fn lognormal(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let (ln_mean, logs) = ln_ratios(y)?;
    let held = (problem.held("mu").map(|mu| mu - ln_mean), problem.held("sigma"));
    let [centre, sigma] = location_scale::normal(&logs, held);
    let score = |t: f64| (centre - t) / (sigma * sigma);
    Ok((vec![ln_mean + centre, sigma], slope(ln_mean, &logs, held.0.is_none(), score)))
}

pub(super) fn rayleigh(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let b = problem.held("b").unwrap_or_else(|| sample::deviation(y, 0.0));
    Ok((vec![b], mean_of(y, |y| 1.0 / y - 2.0 * (y / b) / b)))
}

pub(super) fn weibull(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let (ln_mean, logs) = ln_ratios(y)?;
    let held = (problem.held("b").map(|b| log(b) - ln_mean), problem.held("c").map(f64::recip));
    let [centre, spread] = location_scale::extreme_value(&logs, held)?;
    let score = |t: f64| -libm::expm1((t - centre) / spread) / spread;
    let slope = slope(ln_mean, &logs, held.0.is_none(), score);
    Ok((vec![exp(ln_mean + centre), 1.0 / spread], slope))
}
