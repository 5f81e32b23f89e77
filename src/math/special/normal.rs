//! Tails of the standard normal law.

use super::{LN_SQRT_TAU, Tails, from_lower, from_upper};
use libm::{erfc, fma, log, log1p};
use std::f64::consts::FRAC_1_SQRT_2;

pub(crate) fn normal_tails(z: f64) -> Tails {
    if z < 0.0 { from_lower(far_tail(-z)) } else { from_upper(far_tail(z)) }
}

/// `ln P(Z > z)`, also where the probability underflows.
pub(crate) fn ln_normal_upper(z: f64) -> f64 {
    if z < 0.0 {
        log1p(-far_tail(-z))
    } else if z < 30.0 {
        log(far_tail(z))
    } else {
        let r = 1.0 / (z * z);
        let series = [13.0, 11.0, 9.0, 7.0, 5.0, 3.0, 1.0].iter();
        let correction = series.fold(0.0, |inner, odd| -odd * r * (1.0 + inner));
        -0.5 * z * z - log(z) - LN_SQRT_TAU + log1p(correction)
    }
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
