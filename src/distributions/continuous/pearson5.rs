//! Pearson type 5, the inverse gamma: density z^-(c+1) exp(-1/z) / Gamma(c) for z > 0.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::Result;
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pearson5(Gamma);

#[inline(always)]
pub(crate) fn new(b: f64, c: f64) -> Result<Scaled<Pearson5>> {
    Scaled::new(Pearson5(Gamma::new(check::positive("c", c)?)), 0.0, b)
}

impl Standard for Pearson5 {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        F::from(1.0) / self.0.variate::<F>(words[0], words[1])
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        if (1.0 / at.z).is_infinite() {
            return f64::NEG_INFINITY;
        }
        special::ln_gamma_pdf(self.0.shape, 1.0 / at.z) - 2.0 * libm::log(at.z)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let (upper, lower) = special::gamma_tails(self.0.shape, 1.0 / at.z);
        (lower, upper)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        special::ln_gamma_far_tail(self.0.shape, 1.0 / at.z, !is_upper)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        1.0 / self.0.quantile(q, p)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (f64::INFINITY, self.0.shape)
    }

    fn ln_moments(&self) -> (f64, f64) {
        let ln_mean = libm::log(self.mean());
        (ln_mean, 2.0 * ln_mean - libm::log((self.0.shape - 2.0).max(0.0)))
    }

    fn mean(&self) -> f64 {
        1.0 / (self.0.shape - 1.0).max(0.0)
    }

    fn variance(&self) -> f64 {
        self.mean() * self.mean() / (self.0.shape - 2.0).max(0.0)
    }

    fn mode(&self) -> f64 {
        1.0 / (self.0.shape + 1.0)
    }
}
