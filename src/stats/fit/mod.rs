//! Estimating a law's parameters from data.

mod beta;
mod censored;
mod likelihood;
mod location_scale;
mod problem;
mod regression;
mod root;
mod threshold;

use super::sample;
use crate::{Dist, Result};
use problem::Problem;

/// The distribution called `name` under which the data are most likely.
///
/// Each pair in `held` fixes a parameter by its name, as in `&[("a", 0.0)]`, and the rest are
/// estimated. The distributions are `beta`, `cauchy`, `exponential`, `extreme_value`, `gamma`,
/// `gumbel`, `laplace`, `logistic`, `lognormal`, `normal`, `pareto`, `power`, `rayleigh`,
/// `uniform`, `weibull`, `bernoulli`, `geometric` and `poisson`; also `binomial`,
/// `negative_binomial` and `pascal` with their count held.
///
/// Data outside the support, constant data and a likelihood without a maximum are errors. Where
/// an end of the support is free, the result is the local maximum that lies clear of the data.
///
/// # Errors
/// The name or a held parameter is unknown, the data do not suit the distribution, or the
/// likelihood has no maximum.
pub fn fit(name: &str, data: &[f64], held: &[(&str, f64)]) -> Result<Dist> {
    Problem::solve(name, (data, None), held, ("maximum likelihood", likelihood::ESTIMATORS))
}

/// As [`fit`], for right-censored lifetimes: `data` are those that ended, and `censored` the ages of
/// the units that were still working when last seen.
///
/// The distributions are `exponential`, `gamma`, `lognormal`, `normal` and `weibull`.
///
/// # Errors
/// Those of [`fit`]; and none of the lifetimes has ended, or a censored one is not finite.
///
/// # Examples
/// ```
/// let model = randist::stats::fit_censored("exponential", &[2.0, 4.0], &[9.0], &[("a", 0.0)])?;
/// assert_eq!(model.mean()?, 7.5);
/// # Ok::<(), randist::Error>(())
/// ```
pub fn fit_censored(
    name: &str,
    data: &[f64],
    censored: &[f64],
    held: &[(&str, f64)],
) -> Result<Dist> {
    Problem::solve(name, (data, Some(censored)), held, ("a censored fit", censored::ESTIMATORS))
}

/// The distribution called `name` whose distribution function, made straight, is the least-squares
/// line through the sorted data at `F = i / n`. The last point is left out where `F = 1` maps to
/// infinity.
///
/// `held` is as for [`fit`]. The distributions are `arcsine`, `cauchy`, `cosine`,
/// `exponential`, `extreme_value`, `gumbel`, `laplace`, `logistic`, `normal`, `pareto`, `power`,
/// `rayleigh` and `uniform`; also `lognormal` and `weibull` with `a` held. A free end of the
/// support may come out inside the data.
///
/// # Errors
/// Those of [`fit`].
pub fn fit_regression(name: &str, data: &[f64], held: &[(&str, f64)]) -> Result<Dist> {
    Problem::solve(name, (data, None), held, ("regression", regression::ESTIMATORS))
}

/// The sum of [`Dist::log_pdf`] over the data: minus infinity if the distribution cannot give one
/// of them.
///
/// # Errors
/// A value is not finite, or the distribution has no density.
pub fn log_likelihood(dist: &Dist, data: &[f64]) -> Result<f64> {
    let law = dist.functions()?;
    sample::check(data, 0)?;
    let total = sample::mean_of(data, |x| law.ln_pdf_at(x)) * data.len() as f64;
    Ok(match total {
        _ if data.is_empty() => 0.0,
        // An impossible value outweighs one at a pole of the density.
        total if total.is_nan() => f64::NEG_INFINITY,
        total => total,
    })
}
