//! The mean and the variance of a truncated law, and the mode of a truncated table.

use super::Truncated;
use super::mass::Integrals;
use crate::distributions::Law;
use crate::distributions::derived::{law_of, ln_add};
use libm::{exp, log};

/// Below this, rounding swamps the differences of log densities, and the law is all but a point.
const LN_UNRESOLVED: f64 = -1e15;

/// Probability spread evenly from `from` to `to`, which may be one point.
struct Piece {
    from: f64,
    to: f64,
    mass: f64,
}

impl Truncated {
    /// The mean and the variance.
    pub(super) fn moments(&self) -> (f64, f64) {
        let (base, (low, high)) = (law_of(&self.base), self.support);
        if low == high {
            (low, 0.0)
        } else if self.support == base.support() {
            (base.mean(), base.variance())
        } else if !self.is_smooth() {
            let mean =
                self.pieces().map(|piece| piece.mass * piece.from.midpoint(piece.to)).sum::<f64>();
            let square = |Piece { from, to, mass }| {
                let (offset, width) = (from.midpoint(to) - mean, to - from);
                mass * (offset * offset + width * width / 12.0)
            };
            (mean, self.pieces().map(square).sum())
        } else if (low.is_infinite() || high.is_infinite()) && !base.mean().is_finite() {
            (low + high, f64::INFINITY)
        } else {
            self.smooth_moments()
        }
    }

    /// Taken about the peak, which is within two standard deviations of the mean.
    fn smooth_moments(&self) -> (f64, f64) {
        let (base, (low, high)) = (law_of(&self.base), self.support);
        let integrals = Integrals::new(base, self.support);
        if self.ln_mass < LN_UNRESOLVED {
            return (integrals.peak(), 0.0);
        }
        let side = |end, power| exp(self.ln_side(&integrals, end, power) - self.ln_mass);
        let offset = side(high, 1) - side(low, 1);
        let diverges = (low.is_infinite() || high.is_infinite()) && !base.variance().is_finite();
        let square = if diverges { f64::INFINITY } else { side(high, 2) + side(low, 2) };
        let variance =
            if square.is_infinite() { square } else { (square - offset * offset).max(0.0) };
        ((integrals.peak() + offset).clamp(low, high), variance)
    }

    /// A moment of one side. A power tail may converge too slowly to walk, so past a horizon it is
    /// integrated in closed form.
    fn ln_side(&self, integrals: &Integrals, end: f64, power: i32) -> f64 {
        let (base, peak) = (law_of(&self.base), integrals.peak());
        if end.is_finite() || base.is_discrete() {
            return integrals.ln_moment(end, power);
        }
        let quartiles = base.quantile_at(0.75, 0.25) - base.quantile_at(0.25, 0.75);
        let reach = (1e40 * quartiles.max(peak.abs())).min(1e300).max(4.0 * peak.abs());
        let ln_pdf = |distance: f64| base.ln_pdf_at(peak + distance.copysign(end));
        let exponent = (ln_pdf(reach / 1e10) - ln_pdf(reach)) / log(1e10) - f64::from(power + 1);
        let beyond = ln_pdf(reach) + f64::from(power + 1) * log(reach) - log(exponent);
        let beyond = if exponent > 0.0 && beyond.is_finite() { beyond } else { f64::NEG_INFINITY };
        ln_add(integrals.ln_moment(peak + reach.copysign(end), power), beyond)
    }

    pub(super) fn table_mode(&self) -> f64 {
        let height = |piece: &Piece| (self as &dyn Law).pdf_at(piece.from.midpoint(piece.to));
        let higher =
            |best: Piece, next: Piece| if height(&next) > height(&best) { next } else { best };
        self.pieces().reduce(higher).map_or(f64::NAN, |piece| piece.from)
    }

    /// The atoms and the even stretches of a truncated table, in order.
    fn pieces(&self) -> impl Iterator<Item = Piece> {
        let (law, (low, high)) = (self as &dyn Law, self.support);
        let knots = law_of(&self.base).knots().unwrap_or_default();
        let inner = knots.iter().copied().filter(move |&x| low < x && x < high);
        let points = [low].into_iter().chain(inner);
        let pairs = points.chain([high]).scan((low, 0.0), move |(last, passed), x| {
            let (before, up_to) = (law.tails_before(x).0.max(*passed), law.tails_at(x).0);
            let stretch = Piece { from: *last, to: x, mass: before - *passed };
            (*last, *passed) = (x, up_to);
            Some([stretch, Piece { from: x, to: x, mass: up_to - before }])
        });
        pairs.flatten().filter(|piece| piece.mass > 0.0)
    }
}
