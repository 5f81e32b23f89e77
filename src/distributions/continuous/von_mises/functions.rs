//! The functions of von Mises' distribution. The tails and the variance have no closed form, and
//! are integrals over the stretch in which the density is not negligible.

use super::VonMises;
use crate::distributions::law::{Law, symmetric_tails};
use crate::math::special::{gauss_legendre, scaled_bessel_i0};
use libm::{asin, exp, log, sin};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// The density is left out from where it has fallen by this many factors of e.
const FOLDS: f64 = 44.0;

impl VonMises {
    /// The integral of exp(-fall) around the circle.
    fn area(&self) -> f64 {
        TAU * scaled_bessel_i0(self.kappa)
    }

    /// How far the log density at `from + step` from the mean is below that at `from`.
    fn fall(&self, from: f64, step: f64) -> f64 {
        self.kappa * sin(0.5 * step) * (2.0 * sin(from + 0.5 * step))
    }

    /// The length outward of `from`, at most `room`, beyond which the density is negligible.
    fn reach(&self, from: f64, room: f64) -> f64 {
        let sine = libm::hypot(sin(0.5 * from), (0.5 * FOLDS).sqrt() / self.kappa.abs().sqrt());
        if sine < 1.0 { (2.0 * asin(sine) - from).min(room) } else { room }
    }

    /// The mean, over `length` outward of `from`, of the density relative to that at `from` times
    /// a weight, which is given the share of the way.
    fn average(&self, from: f64, length: f64, weight: fn(f64) -> f64) -> f64 {
        let rule = gauss_legendre(0.0, 0.5).chain(gauss_legendre(0.5, 1.0));
        rule.map(|(at, share)| share * weight(at) * exp(-self.fall(from, at * length))).sum()
    }
}

impl Law for VonMises {
    fn support(&self) -> (f64, f64) {
        (self.mu - PI, self.mu + PI)
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        -self.fall(0.0, x - self.mu) - log(self.area())
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let (from, (low, high)) = ((x - self.mu).abs().min(PI), self.support());
        let height = exp(-self.fall(0.0, from));
        let small = if from == 0.0 {
            0.5
        } else if height == 0.0 {
            0.0
        } else {
            // Next to an end, `from` has lost the digits of the distance to it.
            let room = if from < FRAC_PI_2 { PI - from } else { (x - low).min(high - x) };
            let length = self.reach(from, room);
            height * (length / self.area() * self.average(from, length, |_| 1.0))
        };
        symmetric_tails(x < self.mu, small.min(0.5))
    }

    fn mean(&self) -> f64 {
        self.mu
    }

    fn variance(&self) -> f64 {
        let (length, (low, high)) = (self.reach(0.0, PI), self.support());
        let share = 2.0 * length / self.area() * self.average(0.0, length, |at| at * at);
        if low < high { length * share * length } else { 0.0 }
    }

    fn mode(&self) -> f64 {
        if self.kappa > 0.0 { self.mu } else { f64::NAN }
    }

    fn centred(&self, _: f64) -> Option<(f64, Box<dyn Law + '_>)> {
        Some((self.mu, Box::new(Self { mu: 0.0, ..*self })))
    }
}
