//! The functions of a truncated law.

use super::{Truncated, cells};
use crate::distributions::derived::{law_of, ln_add};
use crate::distributions::{Law, solve};
use libm::exp;

impl Truncated {
    /// The quantile by way of the base law's, which loses what the difference of its tails does.
    pub(super) fn base_quantile(&self, p: f64, q: f64) -> f64 {
        let (mass, (below, above)) = (exp(self.ln_mass), self.outside);
        law_of(&self.base)
            .quantile_at(below + p * mass, above + q * mass)
            .clamp(self.support.0, self.support.1)
    }
}

impl Law for Truncated {
    fn support(&self) -> (f64, f64) {
        self.support
    }

    fn is_discrete(&self) -> bool {
        self.base.is_discrete()
    }

    fn has_atoms(&self) -> bool {
        law_of(&self.base).has_atoms() || self.support.0 == self.support.1
    }

    fn has_density(&self) -> bool {
        law_of(&self.base).has_density() && self.support.0 < self.support.1
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        law_of(&self.base).ln_pdf_at(x) - self.ln_mass
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let after = if self.has_atoms() { x.next_up() } else { x };
        let after = if self.is_discrete() { after.ceil() } else { after };
        let lower = self.ln_mass_between(self.support.0, x);
        let upper = self.ln_mass_between(after, self.support.1);
        // The smaller tail is taken by itself, since the sum of huge logarithms would drown it.
        let share = |ln_odds: f64| exp(-ln_add(0.0, -ln_odds));
        (share(lower - upper), share(upper - lower))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        let (base, guess) = (law_of(&self.base), self.base_quantile(p, q));
        let tails = |x| (self as &dyn Law).tails_at(x);
        if !self.is_smooth() {
            guess
        } else if self.is_discrete() {
            let start =
                if exp(self.ln_mass) > 0.0 { guess } else { cells::peak(base, self.support) };
            solve::discrete(&tails, self.support, start, 1.0, p, q)
        } else {
            solve::continuous(&tails, &|x| self.ln_pdf(x), self.support, guess, p, q)
        }
    }

    fn mean(&self) -> f64 {
        self.moments().0
    }

    fn variance(&self) -> f64 {
        self.moments().1
    }

    fn mode(&self) -> f64 {
        let base = law_of(&self.base);
        if !self.is_smooth() {
            self.table_mode()
        } else if base.mode().is_nan() {
            f64::NAN
        } else {
            cells::peak(base, self.support)
        }
    }
}
