//! The logarithms of a law's tails.

use super::integral::Tail;
use crate::distributions::Law;
use crate::distributions::check::MAX_COUNT;
use crate::distributions::derived::ln_between;
use libm::{log, log1p};

/// Below this, a factor of a tail may have been subnormal.
const LEAST_PRECISE: f64 = 1e-300;

impl dyn Law + '_ {
    /// ln P(X > x) or ln P(X <= x), at any point.
    pub(crate) fn ln_tail_at(&self, x: f64, is_upper: bool) -> f64 {
        let (lower, upper) = self.tails_at(x);
        let (tail, other) = if is_upper { (upper, lower) } else { (lower, upper) };
        if other < tail {
            // Adding 0 turns -0 into 0.
            return log1p(-other) + 0.0;
        }
        let (low, high) = self.support();
        let is_outside = x >= high || x < low || x == low && !self.has_atoms();
        if tail >= LEAST_PRECISE || is_outside || x.is_infinite() {
            return log(tail);
        }
        let x = if self.is_discrete() { x.floor() } else { x };
        match self.ln_far_tail(x, is_upper).unwrap_or_else(|| self.ln_by_density(x, is_upper)) {
            ln if ln.is_finite() => ln,
            _ => log(tail),
        }
    }

    fn ln_by_density(&self, x: f64, is_upper: bool) -> f64 {
        let (low, high) = self.support();
        if self.is_discrete() && x.abs() < MAX_COUNT as f64 {
            return ln_between(self, if is_upper { (x + 1.0, high) } else { (low, x) });
        }
        // Beyond 2^53 every double is whole, and an integral does as well as a sum.
        let end = if is_upper { high } else { low };
        let tail = Tail { start: x, end, length: (end - x).abs(), is_upper };
        tail.ln_mass(&|node| {
            self.ln_pdf_at(if self.is_discrete() { node.x.round() } else { node.x })
        })
    }
}
