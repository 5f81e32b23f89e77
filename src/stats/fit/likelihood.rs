//! The laws that maximum likelihood can fit, and the estimates that have a closed form.

use super::problem::{Estimator, Problem};
use super::{beta, location_scale, threshold};
use crate::Result;
use crate::stats::sample::mean_of;

pub(super) const ESTIMATORS: &[(&str, Estimator)] = &[
    ("beta", beta::fit),
    ("cauchy", |p| location_scale::cauchy(p.data, p.held_pair()).map(Vec::from)),
    ("exponential", exponential),
    ("extreme_value", |p| location_scale::extreme_value(p.data, p.held_pair()).map(Vec::from)),
    ("gamma", |p| threshold::fit(p, threshold::gamma)),
    ("gumbel", |p| location_scale::gumbel(p.data, p.held_pair()).map(Vec::from)),
    ("laplace", |p| location_scale::laplace(p.data, p.held_pair()).map(Vec::from)),
    ("logistic", |p| location_scale::logistic(p.data, p.held_pair()).map(Vec::from)),
    ("lognormal", |p| threshold::fit(p, threshold::lognormal)),
    ("normal", |p| Ok(location_scale::normal(p.data, p.held_pair()).into())),
    ("pareto", pareto),
    ("power", power),
    ("rayleigh", |p| threshold::fit(p, threshold::rayleigh)),
    ("uniform", |p| p.within(p.held("min"), p.held("max")).map(|()| vec![p.lowest, p.highest])),
    ("weibull", |p| threshold::fit(p, threshold::weibull)),
    ("bernoulli", |p| Ok(vec![p.mean_count(0.0, Some(1.0))?])),
    ("binomial", |p| p.given("n").and_then(|n| Ok(vec![n, p.mean_count(0.0, Some(n))? / n]))),
    ("geometric", |p| Ok(vec![1.0 / (1.0 + p.mean_count(0.0, None)?)])),
    ("negative_binomial", negative_binomial),
    ("pascal", |p| p.given("s").and_then(|s| Ok(vec![s, s / p.mean_count(s, None)?]))),
    ("poisson", |p| Ok(vec![p.mean_count(0.0, None)?])),
];

fn exponential(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(problem.held("a"), None)?;
    let a = problem.held("a").unwrap_or(problem.lowest);
    Ok(vec![a, mean_of(problem.data, |x| x - a)])
}

fn pareto(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(Some(1.0), None)?;
    Ok(vec![1.0 / mean_of(problem.data, libm::log)])
}

fn power(problem: &Problem) -> Result<Vec<f64>> {
    problem.strictly_within(Some(0.0), None)?;
    problem.within(None, Some(1.0))?;
    Ok(vec![-1.0 / mean_of(problem.data, libm::log)])
}

fn negative_binomial(problem: &Problem) -> Result<Vec<f64>> {
    let s = problem.given("s")?;
    Ok(vec![s, s / (s + problem.mean_count(0.0, None)?)])
}
