//! The functions of a mixture.

use super::{Mixture, hull, mode};
use crate::distributions::Law;
use crate::distributions::derived::{law_of, ln_add};

impl Mixture {
    /// Each part's weight and law.
    pub(super) fn laws(&self) -> impl Iterator<Item = (f64, &dyn Law)> + Clone {
        self.parts.iter().map(|part| (part.weight, law_of(&part.dist)))
    }

    /// The logarithm of the probability of exactly `x`.
    pub(super) fn ln_atom(&self, x: f64) -> f64 {
        self.ln_sum(|law| match law.has_atoms().then(|| law.ln_pdf_at(x)) {
            Some(f64::INFINITY) => libm::log(law.tails_at(x).0 - law.tails_before(x).0),
            Some(ln_mass) if !law.has_density() => ln_mass,
            _ => f64::NEG_INFINITY,
        })
    }

    fn ln_sum(&self, ln_term: impl Fn(&dyn Law) -> f64) -> f64 {
        self.laws()
            .map(|(weight, law)| libm::log(weight) + ln_term(law))
            .fold(f64::NEG_INFINITY, ln_add)
    }
}

impl Law for Mixture {
    fn support(&self) -> (f64, f64) {
        hull(self.laws().map(|(_, law)| law.support()))
    }

    fn is_discrete(&self) -> bool {
        self.is_integer
    }

    fn has_atoms(&self) -> bool {
        self.laws().any(|(_, law)| law.has_atoms())
    }

    fn has_density(&self) -> bool {
        self.laws().any(|(_, law)| law.has_density())
    }

    fn has_functions(&self) -> bool {
        self.laws().all(|(_, law)| law.has_functions())
    }

    /// Beside a continuous part, an atom has an infinite density.
    fn ln_pdf(&self, x: f64) -> f64 {
        let ln_atom = self.ln_atom(x);
        if !self.has_density() {
            ln_atom
        } else if ln_atom > f64::NEG_INFINITY {
            f64::INFINITY
        } else {
            self.ln_sum(|law| law.ln_pdf_at(x))
        }
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let (lower, upper) = self.laws().fold((0.0, 0.0), |sums, (weight, law)| {
            let (lower, upper) = law.tails_at(x);
            (sums.0 + weight * lower, sums.1 + weight * upper)
        });
        (lower / (lower + upper), upper / (lower + upper))
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        Some(self.ln_sum(|law| law.ln_tail_at(x, is_upper)))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        self.least_reaching(p, q)
    }

    fn rounded_to(&self, x: f64) -> (f64, f64) {
        let holders =
            self.laws().filter(|(_, law)| (law.support().0..=law.support().1).contains(&x));
        hull(holders.map(|(_, law)| law.rounded_to(x)).chain([(x, x)]))
    }

    fn mean(&self) -> f64 {
        self.resolved_mean().unwrap_or(f64::NAN)
    }

    fn variance(&self) -> f64 {
        self.resolved_variance().unwrap_or(f64::NAN)
    }

    fn resolved_mean(&self) -> Option<f64> {
        let (low, high) = self.support();
        let terms = self.laws().map(|(weight, law)| Some(weight * law.resolved_mean()?));
        Some(terms.sum::<Option<f64>>()?.clamp(low, high))
    }

    fn resolved_variance(&self) -> Option<f64> {
        let mean = self.resolved_mean()?;
        if mean.is_infinite() {
            return Some(f64::INFINITY);
        }
        let about_mean = |(weight, law): (f64, &dyn Law)| {
            let offset = law.resolved_mean()? - mean;
            Some(weight * law.resolved_variance()? + weight * offset * offset)
        };
        self.laws().map(about_mean).sum()
    }

    fn mode(&self) -> f64 {
        mode::search(self)
    }
}
