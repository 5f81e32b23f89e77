//! Lognormal: the exponential of a normal with mean mu and deviation sigma.

use super::normal::Normal;
use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::{Kernel, Words, run_in_place};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Far, POSITIVE, Placement, Scaled, Standard, kept_within};
use crate::error::Result;
use crate::math::elementary::{MODERATE_POWER, exp, exp_moderate};
use crate::simd::{Level, Real};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lognormal {
    mu: f64,
    sigma: f64,
}

#[inline(always)]
pub(crate) fn new(a: f64, mu: f64, sigma: f64) -> Result<Scaled<Lognormal>> {
    check::light_tailed(("mu", mu), ("sigma", sigma))?;
    Scaled::new(Lognormal { mu, sigma }, a, 1.0)
}

impl Lognormal {
    fn normal_at(&self, at: At) -> At {
        At { z: (libm::log(at.z) - self.mu) / self.sigma, ..at }
    }
}

#[inline(always)]
fn variate<F: Real>(mu: F, sigma: F, word: F::Word) -> F {
    exp(ziggurat::normal::<F>(word).fma(sigma, mu))
}

struct Moderate(Lognormal, Placement);

impl Kernel for Moderate {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let Self(Lognormal { mu, sigma }, placement) = *self;
        placement.shift(exp_moderate(ziggurat::normal::<F>(words[0]).fma(sigma, mu))).bits()
    }
}

impl Varying for Scaled<Lognormal> {
    const PARAMETERS: usize = 3;

    #[inline(always)]
    fn accepts<F: Real>([a, mu, sigma, ..]: Parameters<F>) -> F::Mask {
        rules::finite(a) & rules::light_tailed(mu, sigma)
    }

    #[inline(always)]
    fn draw_each<F: Real>([a, mu, sigma, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        // With no spread, `range` makes the only value finite before it is moved.
        let most = F::select(F::from(0.0).less(sigma), f64::INFINITY, f64::MAX);
        kept_within(variate(mu, sigma, words[0]).simd_min(most) + a, a + 0.0, f64::MAX)
    }
}

impl Standard for Lognormal {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        variate(self.mu.into(), self.sigma.into(), words[0])
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        _: &[u64],
        out: &mut [u64],
    ) -> bool {
        let is_moderate =
            self.sigma > 0.0 && self.mu.abs() + ziggurat::REACH * self.sigma <= MODERATE_POWER;
        is_moderate.then(|| run_in_place(&Moderate(*self, placement), level, out)).is_some()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        if self.sigma > 0.0 {
            return POSITIVE;
        }
        let only = exp(self.mu).simd_min(f64::MAX);
        (only, only)
    }

    fn ln_pdf(&self, at: At) -> f64 {
        if at.z == 0.0 {
            return f64::NEG_INFINITY;
        }
        Normal.ln_pdf(self.normal_at(at)) - libm::log(at.z) - libm::log(self.sigma)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        Normal.tails(self.normal_at(at))
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        Normal.ln_far_tail(self.normal_at(at), is_upper)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::exp(self.mu + self.sigma * Normal.quantile(p, q))
    }

    fn far(&self, far: Far) -> Option<(f64, (f64, f64))> {
        let at = At { z: (far.ln_distance - self.mu) / self.sigma, rest: f64::INFINITY };
        Some((Normal.ln_pdf(at) - far.ln_distance - libm::log(self.sigma), Normal.tails(at)))
    }

    fn mean(&self) -> f64 {
        if self.sigma == 0.0 {
            return self.range().0;
        }
        libm::exp(self.mu + 0.5 * self.sigma * self.sigma)
    }

    fn variance(&self) -> f64 {
        let square = self.sigma * self.sigma;
        let ln_share = if square.is_normal() {
            libm::log(-libm::expm1(-square))
        } else {
            2.0 * libm::log(self.sigma.min(1.0))
        };
        libm::exp(2.0 * (self.mu + square) + ln_share)
    }

    fn mode(&self) -> f64 {
        libm::exp(self.mu - self.sigma * self.sigma)
    }
}
