//! Mills' ratio: the normal's upper tail over its density.

use super::{LN_SQRT_TAU, gauss_legendre, normal_tails};
use libm::exp;

/// For `z > -30`.
pub(crate) fn mills_ratio(z: f64) -> f64 {
    with_rate(z).0
}

/// `mills_ratio(z) - mills_ratio(z + gap)`, to a small relative error however small the gap is.
pub(crate) fn mills_drop(z: f64, gap: f64) -> f64 {
    let (near, far) = (mills_ratio(z), mills_ratio(z + gap));
    if near - far > near / 16.0 {
        return near - far;
    }
    let rates = gauss_legendre(0.0, 1.0).map(|(at, weight)| weight * with_rate(z + at * gap).1);
    gap * rates.sum::<f64>()
}

/// The ratio, and the rate at which it falls: 1 - z ratio.
fn with_rate(z: f64) -> (f64, f64) {
    if z < 3.0 {
        let ratio = normal_tails(z).1 * exp(0.5 * z * z + LN_SQRT_TAU);
        return (ratio, 1.0 - z * ratio);
    }
    // Laplace's fraction 1 / (z + 1 / (z + 2 / (z + ...))), from deep enough for the last place.
    let depth = 12 + (500.0 / (z * z)) as u32;
    let rest = (1..=depth).rev().fold(0.0, |rest, n| f64::from(n) / (z + rest));
    (1.0 / (z + rest), rest / (z + rest))
}
