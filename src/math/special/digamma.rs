//! The first two derivatives of `ln Gamma`.

use super::factorial::{STIRLING, STIRLING_FROM};
use libm::{log, log1p};

pub(crate) fn digamma(a: f64) -> f64 {
    log(a) - ln_less_digamma(a)
}

/// `ln a - digamma(a)`, which is near `1 / (2a)` and would cancel as a difference.
pub(crate) fn ln_less_digamma(a: f64) -> f64 {
    let (mut base, mut steps) = (a, 0.0);
    while base < STIRLING_FROM {
        steps += 1.0 / base - log1p(1.0 / base);
        base += 1.0;
    }
    let square = 1.0 / (base * base);
    let terms = STIRLING.iter().enumerate().rev();
    steps + 0.5 / base + terms.fold(0.0, |sum, (k, c)| (sum + (2 * k + 1) as f64 * c) * square)
}

pub(crate) fn trigamma(a: f64) -> f64 {
    let (mut base, mut steps) = (a, 0.0);
    while base < 2.0 * STIRLING_FROM {
        steps += 1.0 / base / base;
        base += 1.0;
    }
    let square = 1.0 / (base * base);
    let terms = STIRLING.iter().enumerate().rev();
    let series =
        terms.fold(0.0, |sum, (k, c)| (sum + ((2 * k + 1) * (2 * k + 2)) as f64 * c) * square);
    steps + (1.0 + 0.5 / base + series) / base
}
