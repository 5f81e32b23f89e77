//! Least squares on a distribution function made straight: section 4.1 of Saucier's 2017 report.
//!
//! With `y` the standard law's quantile of `F = i / n`, and `t` the i-th smallest value or its
//! logarithm, `y = (t - location) / scale`. As in the report, `y` is regressed on `t`.

use super::location_scale::Held;
use super::problem::{Estimator, Problem, no_convergence};
use crate::error::try_with_capacity;
use crate::stats::sample;
use crate::{Dist, Result};
use libm::log;

pub(super) const ESTIMATORS: &[(&str, Estimator)] = &[
    ("arcsine", bounded),
    ("cauchy", unbounded),
    ("cosine", bounded),
    ("exponential", bounded_below),
    ("extreme_value", unbounded),
    ("gumbel", unbounded),
    ("laplace", unbounded),
    ("logistic", unbounded),
    ("lognormal", lognormal),
    ("normal", unbounded),
    ("pareto", pareto),
    ("power", power),
    ("rayleigh", bounded_below),
    ("uniform", bounded),
    ("weibull", weibull),
];

fn unbounded(problem: &Problem) -> Result<Vec<f64>> {
    let standard = Dist::by_name(problem.law, &[0.0, 1.0])?;
    Ok(line(problem.data, &standard, problem.held_pair())?.into())
}

fn bounded_below(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(problem.held("a"), None)?;
    unbounded(problem)
}

fn bounded(problem: &Problem) -> Result<Vec<f64>> {
    let (min, max) = problem.held_pair();
    problem.within(min, max)?;
    // The standard law has its 0 at the end that is held.
    let start = if max.is_some() { -1.0 } else { 0.0 };
    let standard = Dist::by_name(problem.law, &[start, start + 1.0])?;
    let [end, width] = line(problem.data, &standard, (max.or(min), None))?;
    Ok(vec![end + start * width, end + (start + 1.0) * width])
}

fn lognormal(problem: &Problem) -> Result<Vec<f64>> {
    let (a, held) = (problem.given("a")?, (problem.held("mu"), problem.held("sigma")));
    let [mu, sigma] = line(&logarithms(problem, a)?, &Dist::normal(0.0, 1.0)?, held)?;
    Ok(vec![a, mu, sigma])
}

fn weibull(problem: &Problem) -> Result<Vec<f64>> {
    let a = problem.given("a")?;
    let held = (problem.held("b").map(log), problem.held("c").map(f64::recip));
    let [ln_b, spread] = line(&logarithms(problem, a)?, &Dist::extreme_value(0.0, 1.0)?, held)?;
    Ok(vec![a, libm::exp(ln_b), 1.0 / spread])
}

fn pareto(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(Some(1.0), None)?;
    let standard = Dist::exponential(0.0, 1.0)?;
    Ok(vec![1.0 / line(&logarithms(problem, 0.0)?, &standard, (Some(0.0), None))?[1]])
}

fn power(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(None, Some(1.0))?;
    let points = points(&logarithms(problem, 0.0)?, &|p, _| log(p))?;
    Ok(vec![1.0 / least_squares(points, (Some(0.0), None))?[1]])
}

fn logarithms(problem: &Problem, origin: f64) -> Result<Vec<f64>> {
    problem.strictly_within(Some(origin), None)?;
    sample::mapped(problem.data, |x| log(x - origin))
}

fn line(values: &[f64], standard: &Dist, held: Held) -> Result<[f64; 2]> {
    let law = standard.functions()?;
    least_squares(points(values, &|p, q| law.quantile_at(p, q))?, held)
}

/// The `t` and the `y`, without a last point at infinity.
fn points(values: &[f64], quantile: &dyn Fn(f64, f64) -> f64) -> Result<(Vec<f64>, Vec<f64>)> {
    let (mut t, n) = (sample::sorted(values)?, values.len());
    let mut y = try_with_capacity(n)?;
    let heights = (1..=n).map(|i| quantile(i as f64 / n as f64, (n - i) as f64 / n as f64));
    y.extend(heights.take_while(|y| y.is_finite()));
    t.truncate(y.len());
    Ok((t, y))
}

/// The location and the scale.
fn least_squares((t, y): (Vec<f64>, Vec<f64>), (location, scale): Held) -> Result<[f64; 2]> {
    // The line passes through this point.
    let pivot = location.map_or_else(|| (sample::mean(&t), sample::mean(&y)), |t| (t, 0.0));
    let spread = sample::deviation(&t, pivot.0);
    let products = t.iter().zip(&y).map(|(t, y)| (t - pivot.0) / spread * (y - pivot.1));
    let scale = scale.unwrap_or_else(|| spread / (products.sum::<f64>() / t.len() as f64));
    if scale > 0.0 {
        Ok([pivot.0 - scale * pivot.1, scale])
    } else {
        Err(no_convergence("no rising line fits the data"))
    }
}
