//! Logarithms of factorials, split so that the large parts cancel on paper.

use super::NEGLIGIBLE;
use libm::{lgamma, log, log1p};

/// From here up, Stirling's series is good to the last place.
pub(super) const STIRLING_FROM: f64 = 10.0;

pub(super) const EULER: f64 = 0.577_215_664_901_532_9;

/// `B(2k) / (2k (2k - 1))` for the Bernoulli numbers `B`.
pub(super) const STIRLING: [f64; 7] = [
    1.0 / 12.0,
    -1.0 / 360.0,
    1.0 / 1260.0,
    -1.0 / 1680.0,
    1.0 / 1188.0,
    -691.0 / 360_360.0,
    1.0 / 156.0,
];

/// `ln a! - ln(sqrt(2 pi a) (a / e)^a)`, for `a >= 1`.
pub(super) fn stirling_error(a: f64) -> f64 {
    if a < STIRLING_FROM {
        return lgamma(a + 1.0) - (a + 0.5) * log(a) + a - super::LN_SQRT_TAU;
    }
    let inverse = 1.0 / a;
    inverse * STIRLING.iter().rev().fold(0.0, |sum, c| sum * (inverse * inverse) + c)
}

/// `ln a!`, to a small relative error even where `1 + a` rounds.
pub(super) fn ln_factorial(a: f64) -> f64 {
    let kept = (1.0 + a) - 1.0;
    if kept == 0.0 { -EULER * a } else { lgamma(1.0 + a) * (a / kept) }
}

/// `(base, rest)` with `Gamma(b + a) / Gamma(b) = base^a exp(rest)`, for `a < STIRLING_FROM`.
/// The error in `rest` shrinks with `a`.
pub(super) fn rising_factorial(b: f64, a: f64) -> (f64, f64) {
    let (mut base, mut growth) = (b, 0.0);
    while base < STIRLING_FROM {
        growth += a / base * (1.0 + growth);
        base += 1.0;
    }
    // The difference of two Stirling series, by p^m - q^m = (p - q)(p^(m-1) + ... + q^(m-1)).
    let (p, q) = (1.0 / (base + a), 1.0 / base);
    let (mut quotient, mut q_power, mut series) = (1.0, q, 0.0);
    for c in STIRLING {
        series += c * quotient;
        quotient = p * p * quotient + (p + q) * q_power;
        q_power *= q * q;
    }
    let step = a / base;
    let ln_per_step = if step < NEGLIGIBLE { 1.0 } else { log1p(step) / step };
    let per_a = (1.0 + (a - 0.5) * q) * ln_per_step - 1.0 - p * q * series;
    (base, a * per_a - log1p(growth))
}

/// `count ln(count / mean) - excess`, where the caller knows `excess = count - mean` accurately.
pub(super) fn deviance(count: f64, mean: f64, excess: f64) -> f64 {
    if count == 0.0 {
        return mean;
    }
    let v = 0.5 * excess / (0.5 * count + 0.5 * mean);
    if v.abs() >= 0.4 {
        let ratio = count / mean;
        let ln_ratio = if ratio.is_normal() { log(ratio) } else { log(count) - log(mean) };
        return count * ln_ratio - excess;
    }
    // ln(count / mean) = 2 atanh(v), whose first term cancels most of the excess.
    let (mut power, mut odd, mut sum) = (v * v, 3.0, 0.0);
    while power > NEGLIGIBLE {
        sum += power / odd;
        power *= v * v;
        odd += 2.0;
    }
    excess * v + count * (2.0 * v * (sum + power / odd))
}
