//! A mixture's quantile. Between two parts that lie far apart the distribution function rounds to
//! a constant, so it is never formed: the parts' small tails are weighed against each other.

use super::Mixture;
use crate::distributions::derived::{law_of, ln_add, truncated};
use crate::distributions::{Law, solve};

/// P(X <= x) - p is `lead + gained - lacking`.
struct Balance {
    /// The weight of the parts whose medians are passed, less p. It is 0 if only rounding parts them.
    lead: f64,
    /// The lower tails of the other parts, and the upper tails of those.
    gained: f64,
    lacking: f64,
}

impl Mixture {
    /// By halving alone, which finds the first point of a jump or of a flat stretch.
    pub(super) fn least_reaching(&self, p: f64, q: f64) -> f64 {
        let (low, high) = self.support();
        // Rounding makes a tie of the points around a centre of symmetry. Only at 0 does that show.
        let (gained, lacking) = self.sides(0.0, p, q);
        if gained == lacking
            && gained.is_finite()
            && !self.has_atoms()
            && self.ln_pdf(0.0).is_finite()
        {
            return 0.0;
        }
        let reaches = |x| {
            let (gained, lacking) = self.sides(x, p, q);
            gained >= lacking
        };
        let x = solve::least(&reaches, low, high);
        // Adding 0 turns -0 into 0.
        self.level_before(x, p, q).unwrap_or(x) + 0.0
    }

    fn balance(&self, x: f64, p: f64, q: f64) -> Balance {
        let (mut passed, mut ahead, mut gained, mut lacking) = (0.0, 0.0, 0.0, 0.0);
        for (weight, law) in self.laws() {
            match law.tails_at(x) {
                (lower, upper) if lower > upper => {
                    (passed, lacking) = (passed + weight, lacking + weight * upper);
                }
                (lower, _) => (ahead, gained) = (ahead + weight, gained + weight * lower),
            }
        }
        let lead = passed * q - ahead * p;
        let of_weights = (4 + self.parts.len() / 2) as f64 * f64::EPSILON * passed * q;
        let is_rounding = lead.abs() <= of_weights + solve::rounding_of(p, q).min(1e-3 * ahead);
        Balance { lead: if is_rounding { 0.0 } else { lead }, gained, lacking }
    }

    /// Two numbers that compare as P(X <= x) and p do.
    fn sides(&self, x: f64, p: f64, q: f64) -> (f64, f64) {
        let Balance { lead, gained, lacking } = self.balance(x, p, q);
        if lead != 0.0 || gained.max(lacking) > 1e-290 {
            return (lead + gained, lacking);
        }
        let (mut gained, mut lacking) = (f64::NEG_INFINITY, f64::NEG_INFINITY);
        for part in &self.parts {
            let is_passed = law_of(&part.dist).tails_at(x).0 > 0.5;
            let sum = if is_passed { &mut lacking } else { &mut gained };
            let ln_tail = truncated::ln_tail(&part.dist, x, is_passed);
            *sum = ln_add(*sum, libm::log(part.weight) + ln_tail);
        }
        (gained, lacking)
    }

    /// The start of the flat stretch that ends at `x`, if only rounding keeps it short of p.
    fn level_before(&self, x: f64, p: f64, q: f64) -> Option<f64> {
        let (law, before) = (self as &dyn Law, x.next_down());
        if before < self.support().0 || law.ln_pdf_at(before).is_finite() && self.has_density() {
            return None;
        }
        let Balance { lead, gained, lacking } = self.balance(before, p, q);
        let (error, shortfall) = (solve::TAIL_ERROR * (gained + lacking), lacking - gained - lead);
        let error = match lead {
            0.0 => error,
            _ => error + solve::TAIL_ERROR * lead.abs() + solve::rounding_of(p, q),
        };
        if shortfall <= 0.0 || shortfall > error {
            return None;
        }
        let is_level = |y| self.laws().all(|(_, law)| law.tails_at(y) == law.tails_at(before));
        let start = solve::least(&is_level, self.support().0, before);
        let atom = libm::exp(self.ln_atom(start));
        (atom == 0.0 || solve::is_rounding(shortfall, error, atom)).then_some(start)
    }
}
