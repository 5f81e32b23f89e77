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
    let skew = mean_of(y, |y| match (y - mean) / mean {
        excess if excess.abs() < 0.5 => excess - libm::log1p(excess),
        excess => excess - (log(y) - log(mean)),
    });
    let c = match (problem.held("c"), problem.held("b")) {
        (Some(c), _) => c,
        (None, Some(b)) => only_root("c", 1.0, &mut |c| Ok(log(mean / b) - skew - digamma(c)))?,
        (None, None) => only_root("c", 1.0, &mut |c| Ok(ln_less_digamma(c) - skew))?,
    };
    let b = problem.held("b").unwrap_or(mean / c);
    Ok((vec![b, c], mean_of(y, |y| (c - 1.0) / y - 1.0 / b)))
}

pub(super) fn lognormal(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let held = (problem.held("mu"), problem.held("sigma"));
    let [mu, sigma] = location_scale::normal(&sample::mapped(y, log)?, held);
    Ok((vec![mu, sigma], mean_of(y, |y| ((mu - log(y)) / (sigma * sigma) - 1.0) / y)))
}

pub(super) fn rayleigh(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let b = problem.held("b").unwrap_or_else(|| sample::deviation(y, 0.0));
    Ok((vec![b], mean_of(y, |y| 1.0 / y - 2.0 * (y / b) / b)))
}

pub(super) fn weibull(problem: &Problem, y: &[f64]) -> Result<(Vec<f64>, f64)> {
    let held = (problem.held("b").map(log), problem.held("c").map(f64::recip));
    let [ln_b, spread] = location_scale::extreme_value(&sample::mapped(y, log)?, held)?;
    let c = 1.0 / spread;
    Ok((vec![exp(ln_b), c], mean_of(y, |y| (-c * libm::expm1(c * (log(y) - ln_b)) - 1.0) / y)))
}
