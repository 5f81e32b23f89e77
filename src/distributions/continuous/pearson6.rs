//! Pearson type 6, the beta prime: density z^(v-1) / ((1 + z)^(v+w) B(v, w)) for z >= 0; and its
//! case the F law. Drawn as the ratio of two gammas.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::gamma::{Gamma, GammaPair};
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::{Result, require};
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pearson6(GammaPair);

#[inline(always)]
pub(crate) fn new(b: f64, v: f64, w: f64) -> Result<Scaled<Pearson6>> {
    let pair = GammaPair::new(check::positive("v", v)?, check::positive("w", w)?);
    Scaled::new(Pearson6(pair), 0.0, b)
}

#[inline(always)]
pub(crate) fn f_ratio(v: f64, w: f64) -> Result<Scaled<Pearson6>> {
    let first = Gamma::of_freedom(check::positive("v", v)?);
    let second = Gamma::of_freedom(check::positive("w", w)?);
    require((w / v).is_normal(), "w", w, "must be within a factor of 1e307 of v")?;
    Ok(Scaled::unchecked(Pearson6(GammaPair { first, second }), 0.0, w / v))
}

impl Standard for Pearson6 {
    const WORDS: usize = 4;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let (first, second) = self.0.draw::<F>(words);
        first / second
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        let ((v, w), sum) = (self.0.shapes(), 1.0 + at.z);
        special::ln_beta_pdf(v, w, at.z / sum, 1.0 / sum) - 2.0 * libm::log1p(at.z)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let ((v, w), sum) = (self.0.shapes(), 1.0 + at.z);
        special::beta_tails(v, w, at.z / sum, 1.0 / sum)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        let ((v, w), sum) = (self.0.shapes(), 1.0 + at.z);
        special::ln_beta_far_tail(v, w, at.z / sum, 1.0 / sum, is_upper)
    }

    fn tail_powers(&self) -> (f64, f64) {
        self.0.shapes()
    }

    fn ln_moments(&self) -> (f64, f64) {
        let (v, w) = self.0.shapes();
        let ln_mean = libm::log(v) - libm::log((w - 1.0).max(0.0));
        (ln_mean, ln_mean + special::ln_add(ln_mean, 0.0) - libm::log((w - 2.0).max(0.0)))
    }

    fn mean(&self) -> f64 {
        let (v, w) = self.0.shapes();
        v / (w - 1.0).max(0.0)
    }

    fn variance(&self) -> f64 {
        let w = self.0.second.shape;
        self.mean() * (self.mean() + 1.0) / (w - 2.0).max(0.0)
    }

    fn mode(&self) -> f64 {
        let (v, w) = self.0.shapes();
        (v - 1.0).max(0.0) / (w + 1.0)
    }
}
