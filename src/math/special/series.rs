//! The tails of the series of k^-c and of p^k / k. Each adds up its first terms, and takes the rest
//! by the Euler-Maclaurin formula. `first` is the first k, a whole number from 1 up.

use super::factorial::{EULER, STIRLING};
use super::{MAX_TERMS, NEGLIGIBLE, continued_fraction};
use libm::{exp, expm1, log, log1p, pow};

/// The sum of k^-c, for c > 1: Hurwitz's zeta function.
pub(crate) fn power_sum(c: f64, first: f64) -> f64 {
    pow(first, 1.0 - c) * (1.0 / (c - 1.0) + zeta_excess(c, first) / first)
}

/// How far that sum exceeds the integral of x^-c from `first`, in units of its first term. It is
/// from 1/2 to 1, and has no pole at c = 1.
pub(crate) fn zeta_excess(c: f64, first: f64) -> f64 {
    let (mut steps, mut sum) = (0.0, 0.0);
    loop {
        let (k, ln_ratio) = (first + steps, log1p(steps / first));
        let term = exp(-c * ln_ratio);
        if term <= NEGLIGIBLE || k >= 2.5 * c + 20.0 {
            let integral = first * (expm1((1.0 - c) * ln_ratio) / (1.0 - c));
            let rest = if term <= NEGLIGIBLE { 0.0 } else { term * far_zeta_excess(c, k) };
            return sum - integral + rest;
        }
        (steps, sum) = (steps + 1.0, sum + term);
    }
}

fn far_zeta_excess(c: f64, k: f64) -> f64 {
    let mut derivative = 1.0;
    0.5 + correction(|order| {
        derivative *= (c + (order - 1.0)) / k;
        derivative
    })
}

/// The sum of p^(k - first) / k, for 0 < p < 1.
pub(crate) fn log_series_sum(p: f64, first: f64) -> f64 {
    let rate = -log(p);
    let (mut k, mut power, mut sum) = (first, 1.0, 0.0);
    while k < 20.0 || rate > 0.5 {
        sum += power / k;
        (k, power) = (k + 1.0, power * p);
        if power <= NEGLIGIBLE * (1.0 - p) {
            return sum;
        }
    }
    let (mut rate_power, mut derivative) = (1.0, 1.0 / k);
    let correction = correction(|order| {
        rate_power *= rate;
        derivative = (rate_power + order * derivative) / k;
        derivative
    });
    sum + power * (scaled_exponential_integral(rate * k) + 0.5 / k + correction)
}

/// The terms of the formula that hold Bernoulli numbers. `derivative(order)` is called with 1, 2,
/// 3 and so on, and gives the size of that derivative at the first point.
fn correction(mut derivative: impl FnMut(f64) -> f64) -> f64 {
    let (mut order, mut factorial, mut sum) = (1.0, 1.0, 0.0);
    for coefficient in STIRLING {
        sum += coefficient / factorial * derivative(order);
        derivative(order + 1.0);
        (order, factorial) = (order + 2.0, factorial * order * (order + 1.0));
    }
    sum
}

/// e^x E1(x), for x > 0.
fn scaled_exponential_integral(x: f64) -> f64 {
    if x > 1.0 {
        return 1.0 / continued_fraction(x + 1.0, |n| (-n * n, x + 2.0 * n + 1.0));
    }
    let (mut power, mut sum) = (1.0, 0.0);
    for n in (1..MAX_TERMS).map(f64::from) {
        power *= -x / n;
        sum -= power / n;
        if power.abs() <= NEGLIGIBLE {
            break;
        }
    }
    exp(x) * (sum - EULER - log(x))
}
