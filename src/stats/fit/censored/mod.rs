//! Maximum likelihood for lifetimes of which some are right-censored.

mod family;

use super::problem::{Estimator, Problem};
use super::root::{best_gap, only_root};
use super::threshold::ln_ratio;
use crate::Result;
use crate::error::try_with_capacity;
use crate::stats::sample::{self, mean_of};
use family::Family;
use libm::{asinh, exp, expm1, log};

pub(super) const ESTIMATORS: &[(&str, Estimator)] = &[
    ("exponential", exponential),
    ("gamma", |problem| from_threshold(problem, Family::LogGamma)),
    ("lognormal", |problem| from_threshold(problem, Family::Normal)),
    ("normal", normal),
    ("weibull", |problem| from_threshold(problem, Family::ExtremeValue)),
];

/// The total time on test over the number of failures.
fn exponential(problem: &Problem) -> Result<Vec<f64>> {
    problem.within(problem.held("a"), None)?;
    let a = problem.held("a").unwrap_or(problem.lowest);
    let mut b = mean_of(problem.data, |x| x - a);
    if !problem.censored.is_empty() {
        let ratio = problem.censored.len() as f64 / problem.data.len() as f64;
        b += ratio * mean_of(problem.censored, |x| (x - a).max(0.0));
    }
    Ok(vec![a, b])
}

fn normal(problem: &Problem) -> Result<Vec<f64>> {
    let (mu, sigma) = problem.held_pair();
    let origin = mu.unwrap_or_else(|| sample::mean(problem.data));
    let failures = sample::mapped(problem.data, |x| x - origin)?;
    let mut censored = tallied(problem.censored)?;
    censored.iter_mut().for_each(|(x, _)| *x -= origin);
    let lives = Lives { family: Family::Normal, failures, censored };
    let (centre, sigma) = lives.best(|_| mu.map(|_| 0.0), sigma)?;
    Ok(vec![origin + centre, sigma])
}

/// A distribution that starts at `a`, by the logarithms of the distances from there. Unless it is
/// held, `a` is the maximum of the likelihood profiled over the rest.
fn from_threshold(problem: &Problem, family: Family) -> Result<Vec<f64>> {
    problem.strictly_within(problem.held("a"), None)?;
    let tally = tallied(problem.censored)?;
    let from = |origin: f64, gap: f64| {
        let distances = sample::mapped(problem.data, |x| x - origin + gap)?;
        let mean = sample::mean(&distances);
        let failures = sample::mapped(&distances, |y| ln_ratio(y, mean))?;
        // Every unit outlives `a`, so one that was censored by then tells nothing.
        let later = tally.iter().map(|&(x, count)| (x - origin + gap, count)).filter(|y| y.0 > 0.0);
        let mut censored = try_with_capacity(tally.len())?;
        censored.extend(later.map(|(y, count)| (ln_ratio(y, mean), count)));
        given_threshold(problem, &Lives { family, failures, censored }, log(mean))
    };
    let (lowest, range) = (problem.lowest, problem.highest - problem.lowest);
    let free = || best_gap(lowest, range, &mut |gap| Ok(from(lowest, gap)?.1))?.gap("a", range);
    let a = problem.held("a").map_or_else(|| free().map(|gap| lowest - gap), Ok)?;
    let [second, third] = from(a, 0.0)?.0;
    Ok(vec![a, second, third])
}

/// The two parameters after `a`, and the slope of the log-likelihood as all distances from `a` grow.
/// `lives` holds their logarithms less `ln_unit`.
fn given_threshold(problem: &Problem, lives: &Lives, ln_unit: f64) -> Result<([f64; 2], f64)> {
    let family = lives.family;
    let location = problem.held("mu").or(problem.held("b").map(log)).map(|ln| ln - ln_unit);
    let (centre, shape) = lives.best(
        |shape| location.map(|location| location + family.centre_offset(shape)),
        problem.held("sigma").or(problem.held("c").map(|c| family.converted(c))),
    )?;
    let ln_scale = ln_unit + centre - family.centre_offset(shape);
    let second = if family == Family::Normal { ln_scale } else { exp(ln_scale) };
    // With the centre free the pulls add up to 0, and that sum is left out.
    let weight = |t: f64| if location.is_none() { expm1(-t) } else { exp(-t) };
    let pull = lives.mean(
        |t| family.pull(t - centre, shape) * weight(t),
        |t| family.hazard(t - centre, shape) * weight(t),
    );
    let slope = -(pull / family.width(shape) + mean_of(&lives.failures, |t| exp(-t)));
    Ok(([second, family.converted(shape)], slope * exp(-ln_unit)))
}

/// Each distinct value, and how often it occurs. A trial often censors most of its units at once.
fn tallied(values: &[f64]) -> Result<Vec<(f64, f64)>> {
    let mut tally = try_with_capacity(values.len())?;
    let sorted = sample::sorted(values)?;
    tally.extend(sorted.chunk_by(|x, y| x == y).map(|ties| (ties[0], ties.len() as f64)));
    Ok(tally)
}

/// The data on the axis along which their family slides.
struct Lives {
    family: Family,
    /// For a log-gamma, their exponentials have the mean 1.
    failures: Vec<f64>,
    /// Ascending values, with their counts.
    censored: Vec<(f64, f64)>,
}

impl Lives {
    /// The sum of a term for each unit, over the number of failures.
    fn mean(&self, failed: impl Fn(f64) -> f64, survived: impl Fn(f64) -> f64) -> f64 {
        let survivors: f64 = self.censored.iter().map(|&(t, count)| count * survived(t)).sum();
        mean_of(&self.failures, failed) + survivors / self.failures.len() as f64
    }

    fn top(&self) -> f64 {
        let top = sample::extremes(&self.failures).1;
        self.censored.last().map_or(top, |last| last.0.max(top))
    }

    /// The centre and the shape. The slopes can be exponentially large, which would stall a search
    /// by secants, so it is given their `asinh`.
    fn best(&self, held: impl Fn(f64) -> Option<f64>, shape: Option<f64>) -> Result<(f64, f64)> {
        let family = self.family;
        let centre = |shape: f64| held(shape).map_or_else(|| self.centre(shape), Ok);
        let slope = &mut |shape: f64| {
            let (centre, is_held) = (centre(shape)?, held(shape).is_some());
            let mut slope = self.mean(
                |t| family.density_slope(t - centre, shape),
                |t| family.survival_slope(t - centre, shape),
            );
            if is_held && family == Family::LogGamma {
                slope += self.pull(centre, shape) / family.width(shape);
            }
            Ok(asinh(slope))
        };
        let (name, start) = match family {
            Family::LogGamma => ("c", 1.0),
            Family::ExtremeValue => ("c", self.spread()),
            Family::Normal => ("sigma", self.spread()),
        };
        let shape = shape.map_or_else(|| only_root(name, start, slope), Ok)?;
        Ok((centre(shape)?, shape))
    }

    fn spread(&self) -> f64 {
        self.top().max(sample::deviation(&self.failures, 0.0))
    }

    /// The slope of the log-likelihood as the centre moves up by one width.
    fn pull(&self, centre: f64, shape: f64) -> f64 {
        let family = self.family;
        self.mean(|t| family.pull(t - centre, shape), |t| family.hazard(t - centre, shape))
    }

    /// The best for this shape. The densities are log-concave, so there is only one.
    fn centre(&self, shape: f64) -> Result<f64> {
        if self.family == Family::ExtremeValue {
            // Exponentials are taken from the top, so that none overflows.
            let top = self.top();
            let hazard = |t: f64| exp((t - top) / shape);
            return Ok(top + shape * log(self.mean(hazard, hazard)));
        }
        // Survivors only raise the centre of the failures, so its height above a floor is positive.
        // The floor is clear of the rounding in that centre.
        let width = self.family.width(shape);
        let (start, depth) = match self.family {
            Family::LogGamma => (0.0, width.min(1.0)),
            _ => (
                sample::mean(&self.failures),
                width.max(1e-9 * sample::deviation(&self.failures, 0.0)),
            ),
        };
        let floor = start - depth;
        let slope = &mut |height: f64| Ok(asinh(self.pull(floor + height, shape)));
        Ok(floor + only_root("the location", depth, slope)?)
    }
}
