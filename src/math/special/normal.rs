//! Tails of the standard normal law.

use super::{LN_SQRT_TAU, Tails, from_lower, from_upper};
use libm::{erfc, fma, log, log1p};
use std::f64::consts::FRAC_1_SQRT_2;

pub(crate) fn normal_tails(z: f64) -> Tails {
    if z < 0.0 { from_lower(far_tail(-z)) } else { from_upper(far_tail(z)) }
}

fn far_tail(z: f64) -> f64 {
    const FRAC_1_SQRT_2_REST: f64 = -4.833_646_656_726_457e-17;
    let t = z * FRAC_1_SQRT_2;
    let tail = 0.5 * erfc(t);
    if z < 4.0 || tail == 0.0 {
        return tail;
    }
    // The rounding of t would cost z^2 units in the last place.
    let lost = fma(z, FRAC_1_SQRT_2, -t) + z * FRAC_1_SQRT_2_REST;
    tail * (1.0 - 2.0 * t * lost)
}

/// ln P(Z > z) for z above 30, by the asymptotic series of Mills's ratio.
pub(crate) fn ln_normal_far_tail(z: f64) -> f64 {
    let step = 1.0 / (z * z);
    let series = [11.0, 9.0, 7.0, 5.0, 3.0].iter().fold(1.0, |rest, odd| 1.0 - odd * step * rest);
    -0.5 * z * z - (log(z) + LN_SQRT_TAU - log1p(-step * series))
}
