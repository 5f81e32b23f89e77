//! The functions of a shape that is moved and stretched.

use super::{At, Far, Scaled, Standard, UNIT};
use crate::distributions::law::{Hump, Law, neighbours, symmetric_tails};
use crate::distributions::solve;
use crate::math::special::Tails;
use libm::{exp, log};
use std::f64::consts::LN_2;

impl<S: Standard> Scaled<S> {
    fn at(&self, x: f64) -> At {
        // In halves where the difference overflows.
        let z = match (x - self.location) / self.scale {
            z if z.is_finite() => z,
            _ => 2.0 * ((0.5 * x - 0.5 * self.location) / self.scale),
        };
        let (low, high) = self.shape.range();
        At {
            z: z.clamp(low.max(f64::MIN), high.min(f64::MAX)),
            rest: (self.support.1 - x) / self.scale,
        }
    }

    /// Where `x` is, if at scale 1 it overflows, or lies nearer than `least` to an end.
    fn out_of_range(&self, x: f64, least: f64) -> Option<Far> {
        let half = 0.5 * x - 0.5 * self.location;
        let (above_start, below_end) = (x - self.location, self.support.1 - x);
        let underflows = |distance: f64| distance > 0.0 && distance / self.scale < least;
        let far = |is_upper, ln_length: f64| {
            Some(Far { is_upper, ln_distance: ln_length - log(self.scale) })
        };
        if self.overflows(x) {
            far(half > 0.0, log(half.abs()) + LN_2)
        } else if self.shape.range().0 == 0.0 && underflows(above_start) {
            far(false, log(above_start))
        } else if underflows(below_end) {
            far(true, log(below_end))
        } else {
            None
        }
    }

    fn overflows(&self, x: f64) -> bool {
        ((0.5 * x - 0.5 * self.location) / self.scale).abs() > 0.5 * f64::MAX
    }

    /// The shape's log density and tails, if [`Scaled::at`] loses the point.
    fn far(&self, x: f64) -> Option<(f64, Tails)> {
        let far = self.out_of_range(x, if self.scale == 1.0 { 0.0 } else { f64::MIN_POSITIVE })?;
        let nothing_left = (f64::NEG_INFINITY, symmetric_tails(!far.is_upper, 0.0));
        self.shape.far(far).or_else(|| self.overflows(x).then_some(nothing_left))
    }

    fn place(&self, z: f64) -> f64 {
        if self.scale == 0.0 {
            return self.location;
        }
        match self.location + self.scale * z {
            x if x.is_finite() => x,
            _ => 2.0 * (0.5 * self.location + self.scale * (0.5 * z)),
        }
    }

    /// Whether `x`, measured from the lower end, has lost the digits that it has next to the upper.
    fn cancels(&self, x: f64) -> bool {
        self.shape.range() == UNIT && x.abs().max(self.support.1 - x) < self.scale / 64.0
    }

    /// `x`, or the point at `rest` below the upper end where that is more precise.
    fn or_below_top(&self, x: f64, rest: f64) -> f64 {
        if self.cancels(x) { self.support.1 - self.scale * rest } else { x }
    }

    fn solved(&self, start: f64, p: f64, q: f64) -> f64 {
        solve::continuous(&|x| self.tails(x), &|x| self.ln_pdf(x), self.support, start, p, q)
    }
}

impl<S: Standard> Law for Scaled<S> {
    fn support(&self) -> (f64, f64) {
        self.support
    }

    fn bounds(&self) -> (f64, f64) {
        (if S::OPEN_BELOW { self.support.0.next_up() } else { self.support.0 }, self.top)
    }

    fn has_functions(&self) -> bool {
        self.scale == 0.0 || self.shape.has_functions()
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        self.far(x).map_or_else(|| self.shape.ln_pdf(self.at(x)), |far| far.0) - log(self.scale)
    }

    fn pdf(&self, x: f64) -> f64 {
        match exp(self.shape.ln_pdf(self.at(x))) {
            standard if standard.is_normal() && self.far(x).is_none() => standard / self.scale,
            _ => exp(self.ln_pdf(x)),
        }
    }

    fn tails(&self, x: f64) -> Tails {
        self.far(x).map_or_else(|| self.shape.tails(self.at(x)), |far| far.1)
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        match self.out_of_range(x, f64::MIN_POSITIVE) {
            Some(far) if self.shape.far(far).is_some() => {
                (far.is_upper == is_upper).then(|| far.ln_tail(&|far| self.shape.far(far)))
            }
            Some(_) if self.overflows(x) => Some(f64::NEG_INFINITY),
            _ => {
                let (at, shape) = (self.at(x), &self.shape);
                let by_density = || at.ln_tail(shape.range(), is_upper, &|at| shape.ln_pdf(at));
                Some(shape.ln_far_tail(at, is_upper).unwrap_or_else(by_density))
            }
        }
    }

    fn rough_quantile(&self, p: f64, q: f64) -> f64 {
        let x = self.place(self.shape.quantile(p, q));
        let is_in_range = || x * solve::shortfall(self.tails(f64::MAX.copysign(x)), p, q) < 0.0;
        if x.is_infinite() && is_in_range() { self.solved(x, p, q) } else { x }
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        let (x, least) = (self.rough_quantile(p, q), self.scale * f64::MIN_POSITIVE);
        let underflows =
            self.scale > 1.0 && x - self.support.0 < least && x.abs() * f64::EPSILON < least;
        if underflows || self.cancels(x) { self.solved(x, p, q) } else { x }
    }

    fn mean(&self) -> f64 {
        match self.shape.mean() {
            z if z.is_normal() || self.scale == 0.0 => {
                self.or_below_top(self.place(z), self.shape.below_top().0)
            }
            z => self.location + exp(self.shape.ln_moments().0 + log(self.scale)).copysign(z),
        }
    }

    fn variance(&self) -> f64 {
        match self.shape.variance() {
            _ if self.scale == 0.0 => 0.0,
            standard if standard.is_normal() => self.scale * (self.scale * standard),
            _ => exp(self.shape.ln_moments().1 + 2.0 * log(self.scale)),
        }
    }

    fn rough_mode(&self) -> f64 {
        self.place(self.shape.mode())
    }

    fn mode(&self) -> f64 {
        match self.rough_mode() {
            x if x.is_nan() => x,
            x => self.or_below_top(x, self.shape.below_top().1).min(self.support.1),
        }
    }

    fn hump(&self) -> Option<Hump> {
        let Hump { dip, peak } = self.shape.hump()?;
        Some(Hump { dip: self.place(dip), peak: self.place(peak) })
    }

    fn widest_cell(&self, x: f64) -> f64 {
        (self.scale * self.shape.widest_cell(self.at(x).z)).min(f64::MAX)
    }

    fn centred(&self, x: f64) -> Option<(f64, Box<dyn Law + '_>)> {
        let centred = Self::unchecked(self.shape, 0.0, self.scale);
        Some(if self.shape.range() == UNIT && !self.at(x).is_below_centre() {
            (self.support.1, Box::new(Self::unchecked(self.shape, -self.scale, self.scale)))
        } else {
            (self.location, Box::new(centred))
        })
    }

    /// The sampler rounds, underflows and overflows at scale 1.
    fn rounded_to(&self, x: f64) -> (f64, f64) {
        let distance = (x - self.location).abs().min(f64::MAX);
        let blur = 2.0 * f64::EPSILON * (distance + 4.0 * f64::MIN_POSITIVE * self.scale);
        let (below, above) = neighbours(x);
        let reach = self.scale * (0.25 * f64::MAX);
        match (below.min(x - blur), above.max(x + blur)) {
            (below, _) if x == f64::MAX => (below.min(self.location + reach), f64::INFINITY),
            (_, above) if x == f64::MIN => (f64::NEG_INFINITY, above.max(self.location - reach)),
            around => around,
        }
    }
}
