//! Where a noncentral density turns. Below two degrees of freedom it has a pole at 0, and may have
//! a peak as well.

use crate::distributions::law::Hump;
use crate::distributions::solve;
use crate::math::special::Noncentral;

pub(super) fn mode(law: &Noncentral) -> f64 {
    let falls_from_zero = law.shape < 1.0 || law.shape == 1.0 && law.count <= 1.0;
    if falls_from_zero { 0.0 } else { last_peak(law).unwrap_or(0.0) }
}

pub(super) fn hump(law: &Noncentral) -> Option<Hump> {
    let peak = if law.shape < 1.0 { last_peak(law)? } else { return None };
    Some(Hump { dip: solve::least(&|z| pull(law, z) > 0.0, 0.0, peak), peak })
}

/// The mode of a central term is its shape, less 1, over this.
fn rate(law: &Noncentral) -> f64 {
    law.divisor.map_or(1.0, |shape| shape + 1.0)
}

/// How far the terms' average mode lies above `z`. It has the sign of the slope, and is concave.
fn pull(law: &Noncentral, z: f64) -> f64 {
    (law.shape - 1.0 + law.density(z).count) / rate(law) - z
}

/// The greatest root of `pull`. From the right, the secants of a concave function never pass it.
fn last_peak(law: &Noncentral) -> Option<f64> {
    const MAX_STEPS: usize = 100;
    let mut z = (law.shape + law.count) / rate(law);
    let mut slope = -1.0;
    let mut here = pull(law, z);
    for _ in 0..MAX_STEPS {
        if here >= -1e-14 * (z + (law.shape - 1.0).abs() / rate(law)) {
            break;
        }
        let next = z - here / slope;
        if !(0.0 < next && next < z) {
            return None;
        }
        let there = pull(law, next);
        (slope, z, here) = ((there - here) / (next - z), next, there);
    }
    Some(z)
}
