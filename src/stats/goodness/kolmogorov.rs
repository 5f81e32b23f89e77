//! The Kolmogorov-Smirnov test, and the law of its statistic.

use super::{Test, covered};
use crate::math::special::ln_binomial_pmf;
use crate::stats::sample;
use crate::{Dist, Result};
use libm::exp;
use std::f64::consts::{PI, TAU};

/// The Kolmogorov-Smirnov test of the data against any univariate distribution. The statistic is
/// the greatest distance between their distribution functions.
///
/// The p-value is too large if the distribution is discrete, or was fitted to these data: there
/// [`test_chi_square`](super::test_chi_square) is the sharper test.
///
/// # Errors
/// The data are empty or not finite, or there is no distribution function.
pub fn test_ks(dist: &Dist, data: &[f64]) -> Result<Test> {
    let law = dist.functions()?;
    sample::check(data, 1)?;
    let n = data.len() as f64;
    let (mut statistic, mut passed) = (0f64, 0.0);
    for ties in sample::sorted(data)?.chunk_by(|x, y| x == y) {
        let (before, at) = match *ties {
            [x] if !law.has_atoms() => [law.tails_at(x).0; 2].into(),
            _ => covered(law, ties[0]),
        };
        statistic = statistic.max(before - passed / n);
        passed += ties.len() as f64;
        statistic = statistic.max(passed / n - at);
    }
    Ok(Test { statistic, p_value: p_value(data.len(), statistic).clamp(0.0, 1.0) })
}

/// The chance of a distance of at least `d` among `n` values.
pub(super) fn p_value(n: usize, d: f64) -> f64 {
    /// Past this size the corrected limit is right to five decimals.
    const EXACT_UP_TO: usize = 4000;
    let size = n as f64;
    if size * d <= 0.5 {
        1.0
    } else if d >= 0.5 || size * d * d >= 3.0 {
        // Crossing both bounds is impossible, or 1e-8 as likely as crossing one.
        2.0 * one_sided(n, d)
    } else if n <= EXACT_UP_TO {
        1.0 - within_band(n, d)
    } else {
        let x = d * size.sqrt();
        1.0 - limit(x + 1.0 / (6.0 * size.sqrt()) + (x - 1.0) / (4.0 * size))
    }
}

/// Birnbaum and Tingey's sum for the chance of crossing the upper bound.
fn one_sided(n: usize, d: f64) -> f64 {
    let size = n as f64;
    let shares = (0..n).map(|j| (j as f64, d + j as f64 / size)).take_while(|&(_, p)| p < 1.0);
    // An empty `sum` would be -0.
    shares.map(|(j, p)| d / p * exp(ln_binomial_pmf(j, size, p))).fold(0.0, |sum, x| sum + x)
}

/// Kolmogorov's distribution function, in the form that converges fast for `x < 2`.
fn limit(x: f64) -> f64 {
    let term = |odd: f64| exp(-odd * odd * PI * PI / (8.0 * x * x));
    TAU.sqrt() / x * (1..20).step_by(2).map(|odd| term(f64::from(odd))).sum::<f64>()
}

/// The chance of a distance below `d`, by Durbin's chain: its state is the lead of the count over
/// its expectation, and it takes one step for each 1/n of the unit interval.
fn within_band(n: usize, d: f64) -> f64 {
    /// More values than this in one step add nothing.
    const MOST_IN_STEP: usize = 24;
    let centre = (n as f64 * d) as usize;
    let (states, slack) = (2 * centre + 1, (centre + 1) as f64 - n as f64 * d);
    let mut inverse_factorial = [1.0; MOST_IN_STEP + 1];
    let mut slack_power = [1.0; MOST_IN_STEP + 1];
    for count in 1..=MOST_IN_STEP {
        inverse_factorial[count] = inverse_factorial[count - 1] / count as f64;
        slack_power[count] = slack_power[count - 1] * slack;
    }
    let weight = |to: usize, from: usize| {
        let (count, edges) = (to + 1 - from, u8::from(from == 0) + u8::from(to == states - 1));
        let overlap =
            if edges == 2 { libm::pow((2.0 * slack - 1.0).max(0.0), count as f64) } else { 0.0 };
        (1.0 - f64::from(edges) * slack_power[count] + overlap) * inverse_factorial[count]
    };
    let (mut chances, mut next) = (vec![0.0; states], vec![0.0; states]);
    chances[centre] = 1.0;
    for _ in 0..n {
        for (to, chance) in next.iter_mut().enumerate() {
            let sources = (to + 1).saturating_sub(MOST_IN_STEP)..states.min(to + 2);
            let sum: f64 = sources.map(|from| weight(to, from) * chances[from]).sum();
            *chance = sum / std::f64::consts::E;
        }
        std::mem::swap(&mut chances, &mut next);
    }
    // The steps were Poisson; this conditions them on a total of n.
    chances[centre] / exp(crate::math::special::ln_poisson_pmf(n as f64, n as f64))
}
