//! The functions of a truncated law.

use super::{Draw, Inverse, Shares, Truncated, cells, mass};
use crate::distributions::derived::{law_of, ln_add};
use crate::distributions::law::neighbours;
use crate::distributions::{Law, solve};
use libm::exp;

impl Truncated {
    /// The quantile by way of the base law's, which loses what the difference of its tails does.
    pub(super) fn base_quantile(&self, is_rough: bool, p: f64, q: f64) -> f64 {
        let Shares { below, within, above } = self.shares;
        let inner = if is_rough { Law::rough_quantile } else { Law::quantile };
        law_of(&self.base)
            .quantile_by(inner, below + p * within, above + q * within)
            .clamp(self.support.0, self.support.1)
    }

    /// The quantile of a smooth law, from this law's own tails.
    pub(super) fn solved(&self, guess: f64, p: f64, q: f64) -> f64 {
        let tails = |x| (self as &dyn Law).tails_at(x);
        if !self.is_discrete() {
            return solve::continuous(&tails, &|x| self.ln_pdf(x), self.support, guess, p, q);
        }
        let peak = || cells::peak(law_of(&self.base), self.support);
        let start = if self.shares.within > 0.0 { guess } else { peak() };
        solve::discrete(&tails, self.support, start, 1.0, p, q)
    }

    fn table(&self) -> Option<&dyn Law> {
        self.excerpt.as_deref().map(|table| table as _)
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
        if let Some(table) = self.table() {
            return table.tails_at(x);
        }
        let after = mass::split(self, x).1;
        let lower = self.ln_mass_between(self.support.0, x);
        let upper = self.ln_mass_between(after, self.support.1);
        // The smaller tail is taken by itself, since the sum of huge logarithms would drown it.
        let share = |ln_odds: f64| exp(-ln_add(0.0, -ln_odds));
        (share(lower - upper), share(upper - lower))
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        if let Some(table) = self.table() {
            return Some(table.ln_tail_at(x, is_upper));
        }
        let lower = mass::ln_faint_mass(&self.base, (self.support.0, x));
        let upper = mass::ln_faint_mass(&self.base, (mass::split(self, x).1, self.support.1));
        Some(if is_upper { upper - lower } else { lower - upper })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        match self.table() {
            Some(table) => table.quantile_at(p, q),
            None => self.solved(self.base_quantile(false, p, q), p, q),
        }
    }

    fn rounded_to(&self, x: f64) -> (f64, f64) {
        match self.draw {
            Draw::Staircase(_) | Draw::Inversion(Inverse::Precise) if self.has_density() => {
                neighbours(x)
            }
            _ => law_of(&self.base).rounded_to(x),
        }
    }

    fn mean(&self) -> f64 {
        self.resolved_mean().unwrap_or(f64::NAN)
    }

    fn variance(&self) -> f64 {
        self.resolved_variance().unwrap_or(f64::NAN)
    }

    fn resolved_mean(&self) -> Option<f64> {
        self.moments.get_or_init(|| self.moments()).0
    }

    fn resolved_variance(&self) -> Option<f64> {
        self.moments.get_or_init(|| self.moments()).1
    }

    fn mode(&self) -> f64 {
        let base = law_of(&self.base);
        match (self.table(), base.mode()) {
            // A flat table gives its lowest value.
            (Some(table), _) => table.mode().max(table.support().0),
            (None, mode) if mode.is_nan() => mode,
            (None, mode) => cells::highest(base, mode, self.support),
        }
    }
}
