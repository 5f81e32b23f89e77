//! Maximum likelihood for the beta law, with each end held or free.

use super::problem::{Problem, no_convergence};
use super::root::{Slope, Summit, best_gap, only_root};
use crate::Result;
use crate::math::special::ln_less_digamma;
use crate::stats::sample::mean_of;

pub(super) fn fit(problem: &Problem) -> Result<Vec<f64>> {
    let (min, max) = (problem.held("min"), problem.held("max"));
    problem.strictly_within(min, max)?;
    let (lowest, highest) = (problem.lowest, problem.highest);
    let range = highest - lowest;
    let gap = |end: Option<f64>, nearest: f64, slope: Slope| match end {
        Some(end) => Ok(Summit::At((end - nearest).abs())),
        None => best_gap(nearest, range, slope),
    };
    let best_above =
        |below| gap(max, highest, &mut |above| Ok(between(problem, below, above)?.1[1]));
    let mut slope_below = |below| Ok(between(problem, below, best_above(below)?.reached())?.1[0]);
    let below = gap(min, lowest, &mut slope_below)?.gap("min", range)?;
    let above = best_above(below)?.gap("max", range)?;
    let [v, w] = between(problem, below, above)?.0;
    // So near the normal limit, a root of the slopes with all four parameters free is only rounding.
    if v.min(w) > 1e5 && [min, max, problem.held("v"), problem.held("w")] == [None; 4] {
        return Err(no_convergence(
            "the likelihood keeps rising as both ends move away; hold them",
        ));
    }
    Ok(vec![v, w, lowest - below, highest + above])
}

/// The best shapes for ends at these distances from the data, and the slopes of the
/// log-likelihood as each distance grows.
fn between(problem: &Problem, below: f64, above: f64) -> Result<([f64; 2], [f64; 2])> {
    let width = problem.highest - problem.lowest + below + above;
    let share = |x: f64| (x - problem.lowest + below) / width;
    let rest = |x: f64| (problem.highest - x + above) / width;
    let ln_share = mean_of(problem.data, |x| libm::log(share(x)));
    let ln_rest = mean_of(problem.data, |x| libm::log(rest(x)));
    let best_w = |v: f64| {
        let start = v * libm::exp(ln_rest - ln_share);
        let solve = || only_root("w", start, &mut |w| Ok(ln_rest - expected_ln(w, v)));
        problem.held("w").map_or_else(solve, Ok)
    };
    let solve = || only_root("v", 1.0, &mut |v| Ok(ln_share - expected_ln(v, best_w(v)?)));
    let v = problem.held("v").map_or_else(solve, Ok)?;
    let w = best_w(v)?;
    // Below shape 1 the density has a pole, and there is no maximum nearer to the data.
    let slope = |shape: f64, inverse_mean: f64| {
        if shape < 1.0 { f64::NAN } else { (shape - 1.0) * inverse_mean - (v + w - 1.0) }
    };
    let slopes = [
        slope(v, mean_of(problem.data, |x| 1.0 / share(x))),
        slope(w, mean_of(problem.data, |x| 1.0 / rest(x))),
    ];
    Ok(([v, w], slopes))
}

/// The mean logarithm of a beta variate: `digamma(v) - digamma(v + w)`.
fn expected_ln(v: f64, w: f64) -> f64 {
    ln_less_digamma(v + w) - ln_less_digamma(v) - libm::log1p(w / v)
}
