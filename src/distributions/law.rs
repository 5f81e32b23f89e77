//! The functions of a univariate law.

use super::solve;
use crate::Result;

/// The part of a table within an interval, as a law of its own, and its probability.
pub(crate) type Excerpt = (Box<dyn Law + Send + Sync>, f64);

/// A peak of a density that also has a pole at its lower end, and the lowest point between them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hump {
    pub(crate) dip: f64,
    pub(crate) peak: f64,
}

/// Implementations see only points of a support that is more than one point, and whole numbers
/// if discrete. Callers use the methods of `dyn Law`, which take any point.
pub(crate) trait Law {
    /// The closure of the set of possible values.
    fn support(&self) -> (f64, f64);
    fn ln_pdf(&self, x: f64) -> f64;
    /// P(X <= x) and P(X > x), each to a small relative error.
    fn tails(&self, x: f64) -> (f64, f64);
    /// NaN where there is none; infinite where the integral diverges one way.
    fn mean(&self) -> f64;
    fn variance(&self) -> f64;
    /// The lowest mode; NaN where the density is flat.
    fn mode(&self) -> f64;

    fn is_discrete(&self) -> bool {
        false
    }

    /// Whether single values carry probability, as in a discrete law or a table of real values.
    fn has_atoms(&self) -> bool {
        let (low, high) = self.support();
        self.is_discrete() || low == high
    }

    /// Whether any probability is spread out. If so `pdf` is a density, and infinite at an atom.
    fn has_density(&self) -> bool {
        !self.has_atoms()
    }

    /// `None` unless the law is made from a table that has probability in the interval.
    fn excerpt(&self, _interval: (f64, f64)) -> Result<Option<Excerpt>> {
        Ok(None)
    }

    /// The point near `x` from which the density is measured, and this law with that moved to 0.
    fn centred(&self, _x: f64) -> Option<(f64, Box<dyn Law + '_>)> {
        None
    }

    /// An interval that holds every value which the sampler might round to `x`.
    fn rounded_to(&self, x: f64) -> (f64, f64) {
        if self.has_density() { neighbours(x) } else { (x, x) }
    }

    /// `None` for a mean that cannot be computed.
    fn resolved_mean(&self) -> Option<f64> {
        Some(self.mean())
    }

    fn resolved_variance(&self) -> Option<f64> {
        Some(self.variance())
    }

    /// The mode and the quantile as seeded truncations use them, which may lose digits near the
    /// upper end. Their bits must not change.
    fn rough_mode(&self) -> f64 {
        self.mode()
    }

    fn rough_quantile(&self, p: f64, q: f64) -> f64 {
        self.quantile(p, q)
    }

    /// `None` unless the density of the catalogue has this second maximum.
    fn hump(&self) -> Option<Hump> {
        None
    }

    /// How far from `x` one Gauss rule can follow the density, however little that changes.
    fn widest_cell(&self, _x: f64) -> f64 {
        f64::MAX
    }

    /// False where the density, tails and quantile have no usable form.
    fn has_functions(&self) -> bool {
        true
    }

    /// The support, less an end that is never drawn.
    fn bounds(&self) -> (f64, f64) {
        self.support()
    }

    fn pdf(&self, x: f64) -> f64 {
        libm::exp(self.ln_pdf(x))
    }

    /// ln P(X > x) or ln P(X <= x), asked only where that tail is below 1e-300. `None` leaves it to
    /// an integral or a sum of the density, which must then be smooth.
    fn ln_far_tail(&self, _x: f64, _is_upper: bool) -> Option<f64> {
        None
    }

    /// The least x with P(X <= x) >= p, for 0 < p < 1. `q` is 1 - p, given for its precision:
    /// where it is tiny, p is rounded to 1.
    fn quantile(&self, p: f64, q: f64) -> f64 {
        let tails = |x| self.tails(x);
        if self.is_discrete() {
            solve::discrete(&tails, self.support(), self.mean(), self.variance().sqrt(), p, q)
        } else {
            solve::continuous(&tails, &|x| self.ln_pdf(x), self.support(), self.mean(), p, q)
        }
    }
}

impl dyn Law + '_ {
    /// The only value, if the law is degenerate.
    pub(crate) fn point(&self) -> Option<f64> {
        let (low, high) = self.support();
        (low == high).then_some(low)
    }

    /// The density where the implementation need not be asked.
    fn trivial_density(&self, x: f64) -> Option<f64> {
        let (low, high) = self.support();
        if x < low || x > high || x.is_infinite() || self.is_discrete() && x != x.floor() {
            Some(0.0)
        } else {
            self.point().map(|_| if self.has_atoms() { 1.0 } else { f64::INFINITY })
        }
    }

    pub(crate) fn pdf_at(&self, x: f64) -> f64 {
        self.trivial_density(x).unwrap_or_else(|| self.pdf(x))
    }

    pub(crate) fn ln_pdf_at(&self, x: f64) -> f64 {
        self.trivial_density(x).map_or_else(|| self.ln_pdf(x), libm::log)
    }

    pub(crate) fn tails_at(&self, x: f64) -> (f64, f64) {
        let (low, high) = self.support();
        if x >= high {
            (1.0, 0.0)
        } else if x < low || x == low && !self.has_atoms() {
            (0.0, 1.0)
        } else {
            self.tails(if self.is_discrete() { x.floor() } else { x })
        }
    }

    /// P(X < x) and P(X >= x).
    pub(crate) fn tails_before(&self, x: f64) -> (f64, f64) {
        self.tails_at(if self.has_atoms() { x.next_down() } else { x })
    }

    /// For 0 <= p <= 1 and q = 1 - p.
    pub(crate) fn quantile_at(&self, p: f64, q: f64) -> f64 {
        self.quantile_by(Law::quantile, p, q)
    }

    pub(crate) fn quantile_by(&self, inner: fn(&Self, f64, f64) -> f64, p: f64, q: f64) -> f64 {
        let (low, high) = self.support();
        if p <= 0.0 || low == high {
            low
        } else if q <= 0.0 {
            high
        } else {
            inner(self, p, q).clamp(low, high)
        }
    }
}

/// The doubles two steps either side of `x`.
pub(crate) fn neighbours(x: f64) -> (f64, f64) {
    (x.next_down().next_down(), x.next_up().next_up())
}

/// ln p, from whichever of p and q = 1 - p is the more precise.
pub(crate) fn ln_probability(p: f64, q: f64) -> f64 {
    if p < q { libm::log(p) } else { libm::log1p(-q) }
}

/// The tails of a law that is symmetric about 0, from the smaller one.
pub(crate) fn symmetric_tails(is_below: bool, small: f64) -> (f64, f64) {
    if is_below { (small, 1.0 - small) } else { (1.0 - small, small) }
}

/// The tails where P(X > x) = exp(-hazard).
pub(crate) fn hazard_tails(hazard: f64) -> (f64, f64) {
    (-libm::expm1(-hazard), libm::exp(-hazard))
}
