//! The logarithmic series: P(k) = p^k / (k L) for k >= 1, where L = -ln(1 - p).
//!
//! Drawn by Kemp's method: for a uniform U, the count is geometric, and passes k with probability
//! q^k, where q = 1 - (1 - p)^U.

use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::Law;
use crate::distributions::primitive::low_bits::with_low_bits;
use crate::distributions::primitive::unit;
use crate::error::{Result, require};
use crate::math::elementary::{exp, ln, ln_1p};
use crate::math::special::log_series_sum;
use crate::simd::{Mask, Real, Word};

#[derive(Clone, Copy, Debug)]
pub(crate) struct LogSeries {
    p: f64,
    /// -L.
    ln_complement: f64,
}

#[inline(always)]
pub(crate) fn new(p: f64) -> Result<LogSeries> {
    require((0.0..1.0).contains(&p), "p", p, "must be at least 0 and less than 1")?;
    Ok(LogSeries { p, ln_complement: ln_1p(-p) })
}

impl Kernel for LogSeries {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let (u, v) = (unit::open::<F>(words[0]), unit::open::<F>(words[1]));
        // By Bernoulli's inequality q is from `least` to `least / divisor`, which is often enough
        // to show that the count is 1 or 2.
        let least = u * self.p;
        let divisor = least + (1.0 - self.p);
        let passes_one = (v * divisor).less(least);
        let may_pass_two = (v * divisor * divisor).less(least * least);
        let is_open = may_pass_two | (passes_one & !v.less(least));
        let small = Word::select(passes_one, F::Word::from(2), F::Word::from(1));
        if !is_open.any() {
            return small;
        }
        let complement = exp(u * self.ln_complement).simd_min(1f64.next_down());
        let count = (ln(v) / ln_1p(complement.negated())).floor() + 1.0;
        Word::select(is_open, with_low_bits(count, words[0]), small)
    }
}

impl LogSeries {
    /// P(1).
    fn first_mass(&self) -> f64 {
        if self.p > 0.0 { self.p / -libm::log1p(-self.p) } else { 1.0 }
    }
}

impl Law for LogSeries {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (1.0, if self.p > 0.0 { f64::INFINITY } else { 1.0 })
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        (k - 1.0) * libm::log(self.p) + libm::log(self.first_mass()) - libm::log(k)
    }

    /// P(1) is at least 1/37, so the lower tail loses little as a difference.
    fn tails(&self, k: f64) -> (f64, f64) {
        let upper = self.first_mass() * log_series_sum(self.p, k + 1.0) * libm::pow(self.p, k);
        (1.0 - upper, upper)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        let factor = self.first_mass() * log_series_sum(self.p, k + 1.0);
        is_upper.then(|| libm::log(factor) + k * libm::log(self.p))
    }

    fn mean(&self) -> f64 {
        self.first_mass() / (1.0 - self.p)
    }

    /// The usual mean (1 / (1 - p) - mean) cancels for a small p.
    fn variance(&self) -> f64 {
        if self.p > 0.0 { self.mean() * self.tails(1.0).1 / (1.0 - self.p) } else { 0.0 }
    }

    fn mode(&self) -> f64 {
        1.0
    }
}
