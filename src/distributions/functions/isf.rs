//! The inverse of the upper tail.

use crate::distributions::{Law, solve};

impl dyn Law + '_ {
    /// The least x with P(X > x) <= q, for a law with steps or flat stretches.
    ///
    /// Its quantile takes p for the exact number, and allows for the rounding of that. Here it is q
    /// that is exact, so the tails have the last word.
    pub(super) fn checked_isf(&self, q: f64) -> f64 {
        let x = self.quantile_at(1.0 - q, q);
        if q == 0.0 || q == 1.0 {
            return x;
        }
        let ((low, high), before) = (self.support(), x.next_down());
        let sf = |x: f64| self.tails_at(x).1;
        let first_reaching = |from, to| solve::least(&|x| sf(x) <= q, from, to) + 0.0;
        if self.has_atoms() && sf(before) == q {
            // Near 1, many values can share one rounded tail.
            let level = self.tails_at(before);
            return solve::least(&|x| self.tails_at(x) == level, low, before) + 0.0;
        } else if q >= 0.5 {
            return x;
        }
        let slack = 1.0 + if self.has_density() { 1e-12 } else { solve::TAIL_ERROR };
        if sf(if self.has_atoms() { x } else { x.next_up() }) > q * slack {
            first_reaching(x, high)
        } else if sf(before) * slack < q {
            first_reaching(low, x)
        } else {
            x
        }
    }
}
