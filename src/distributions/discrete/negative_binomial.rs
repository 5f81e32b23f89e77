//! Negative binomial: P(k) = C(s + k - 1, k) p^s (1 - p)^k; and Pascal, which adds s. Drawn as a
//! Poisson variate whose mean is a gamma.

use super::poisson::{MAX_MEAN, of_means};
use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::Law;
use crate::distributions::primitive::gamma::Gamma;
use crate::error::{Result, require};
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct NegativeBinomial {
    s: f64,
    p: f64,
    origin: f64,
    gamma: Gamma,
    /// The gamma's scale.
    odds: f64,
}

#[inline(always)]
pub(crate) fn new(s: i64, p: f64) -> Result<NegativeBinomial> {
    let s =
        require(check::count("s", s)? <= MAX_MEAN / 2.0, "s", s, "must be at most 2^51")? as f64;
    require(p > 0.0 && p <= 1.0, "p", p, "must be greater than 0 and at most 1")?;
    let odds = if s > 0.0 { (1.0 - p) / p } else { 0.0 };
    // The gamma passes this bound less than once in 10^21 draws.
    let fits = (s + 10.0 * s.sqrt() + 50.0) * odds <= MAX_MEAN;
    require(fits, "p", p, "is so small that variates could pass 2^52")?;
    Ok(NegativeBinomial { s, p, origin: 0.0, gamma: Gamma::new(s.simd_max(1.0)), odds })
}

#[inline(always)]
pub(crate) fn pascal(s: i64, p: f64) -> Result<NegativeBinomial> {
    Ok(NegativeBinomial { origin: s as f64, ..new(s, p)? })
}

impl Kernel for NegativeBinomial {
    const WORDS: usize = 3;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let mean = self.gamma.base::<F>(words[0], words[1]) * self.odds;
        (failures(mean, words[2]) + self.origin).to_integer()
    }
}

#[inline(always)]
fn failures<F: Real>(mean: F, word: F::Word) -> F {
    of_means(mean.simd_min(MAX_MEAN), word)
}

impl Varying for NegativeBinomial {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([s, p, ..]: Parameters<F>) -> F::Mask {
        // This is stricter than the constructor's bound, as 10 sqrt(s) <= s + 25.
        !s.less(0.0) & rules::up_to(p, 1.0) & s.fma(2.0, 75.0).less(p * (MAX_MEAN / 2.0))
    }

    #[inline(always)]
    fn draw_each<F: Real>([s, p, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        let has_successes = F::from(0.0).less(s);
        let odds = F::select(has_successes, (F::from(1.0) - p) / p, 0.0);
        let gamma = Gamma::new(F::select(has_successes, s, 1.0));
        failures(gamma.variate_by_lane(words[0], words[1]) * odds, words[2]).to_integer()
    }
}

impl Law for NegativeBinomial {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (self.origin, if self.odds > 0.0 { f64::INFINITY } else { self.origin })
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        let trials = k - self.origin + self.s;
        libm::log(self.s / trials) + special::ln_binomial_pmf(self.s, trials, self.p)
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        special::beta_tails(self.s, k - self.origin + 1.0, self.p, 1.0 - self.p)
    }

    fn mean(&self) -> f64 {
        self.origin + self.s * self.odds
    }

    fn variance(&self) -> f64 {
        self.s * self.odds / self.p
    }

    fn mode(&self) -> f64 {
        self.origin + (((self.s - 1.0) * self.odds).ceil() - 1.0).max(0.0)
    }
}
