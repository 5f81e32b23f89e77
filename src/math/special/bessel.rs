//! The modified Bessel function of order 0.

use super::{MAX_TERMS, NEGLIGIBLE};
use libm::{exp, sqrt};
use std::f64::consts::TAU;

/// From here up, the asymptotic series reaches the last place before it diverges.
const ASYMPTOTIC_FROM: f64 = 20.0;

/// `exp(-x) I0(x)`, for finite `x >= 0`.
pub(crate) fn scaled_bessel_i0(x: f64) -> f64 {
    if x < ASYMPTOTIC_FROM {
        exp(-x) * series(|n| 0.25 * x * x / (n * n))
    } else {
        series(|n| (n - 0.5) * (n - 0.5) / (2.0 * n) / x) / (sqrt(TAU) * sqrt(x))
    }
}

/// `1 + ratio(1) + ratio(1) ratio(2) + ...`, for positive terms.
fn series(ratio: impl Fn(f64) -> f64) -> f64 {
    let (mut term, mut sum) = (1.0, 1.0);
    for n in 1..MAX_TERMS {
        term *= ratio(f64::from(n));
        sum += term;
        if term <= NEGLIGIBLE * sum {
            break;
        }
    }
    sum
}
