//! Points that a double holds, but that leave its range when they are divided by the scale.

use super::{At, Standard};
use crate::distributions::functions::integral::ln_area;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::math::special::Tails;

/// A point of a shape's range, next to a finite end or far out toward an infinite one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Far {
    pub(crate) is_upper: bool,
    /// The logarithm of the distance from the end, or from 0 if the end is infinite.
    pub(crate) ln_distance: f64,
}

impl Far {
    /// The log density and the tails, carried on from the last point within range as the power
    /// that [`Standard::tail_powers`] gives. `None` where the tail falls faster than any.
    pub(crate) fn by_power(self, shape: &impl Standard) -> Option<(f64, Tails)> {
        const NEAR: f64 = f64::MIN_POSITIVE;
        let ((low, high), powers) = (shape.range(), shape.tail_powers());
        let (end, power) = if self.is_upper { (high, powers.1) } else { (low, powers.0) };
        if power.is_infinite() {
            return None;
        }
        let (distance, edge) = match (end.is_finite(), self.is_upper) {
            (true, true) => (NEAR, At { z: high - NEAR, rest: NEAR }),
            (true, false) => (NEAR, At { z: NEAR, rest: high }),
            (false, _) => (1.0 / NEAR, At { z: (1.0 / NEAR).copysign(end), rest: f64::INFINITY }),
        };
        let turned =
            |(first, second)| if self.is_upper { (first, second) } else { (second, first) };
        let (most, tail) = turned(shape.tails(edge));
        let folds = libm::log(distance) - self.ln_distance;
        let fall = power * folds.abs();
        let tails = turned(hazard_tails(fall - ln_probability(tail, most)));
        Some((shape.ln_pdf(edge) + (folds - fall), tails))
    }

    /// The logarithm of the tail beyond this point, by the density that [`Standard::far`] gives.
    pub(super) fn ln_tail(self, far: &dyn Fn(Self) -> Option<(f64, Tails)>) -> f64 {
        /// A tail that is not spent after this many e-folds of distance is a power.
        const REACH: f64 = 64.0;
        let ln_height = |folds: f64| {
            let ln_distance = self.ln_distance + folds.copysign(self.ln_distance);
            far(Self { ln_distance, ..self }).map_or(f64::NEG_INFINITY, |far| far.0 + ln_distance)
        };
        ln_area(&ln_height, REACH)
    }
}
