//! Normal: density exp(-z^2 / 2) / sqrt(2 pi). Drawn by the ziggurat.

use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Placement, Scaled, Standard, WHOLE_LINE};
use crate::distributions::{check, solve};
use crate::error::Result;
use crate::math::elementary::normal_quantile;
use crate::math::special;
use crate::simd::{Level, Real};
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Normal;

#[inline(always)]
pub(crate) fn new(mu: f64, sigma: f64) -> Result<Scaled<Normal>> {
    check::light_tailed(("mu", mu), ("sigma", sigma))?;
    Ok(Scaled::unchecked(Normal, mu, sigma))
}

impl Varying for Scaled<Normal> {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([mu, sigma, ..]: Parameters<F>) -> F::Mask {
        rules::light_tailed(mu, sigma)
    }

    #[inline(always)]
    fn draw_each<F: Real>([mu, sigma, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        Normal.draw::<F>(words).fma(sigma, mu).bits()
    }
}

impl Standard for Normal {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;
    const STAYS_IN_RANGE: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ziggurat::normal(words[0])
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        _: &[u64],
        out: &mut [u64],
    ) -> bool {
        (placement == Placement::STANDARD).then(|| ziggurat::normals_in_place(level, out)).is_some()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -0.5 * at.z * at.z - 0.5 * libm::log(TAU)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        special::normal_tails(at.z)
    }

    fn ln_far_tail(&self, at: At, _: bool) -> Option<f64> {
        Some(special::ln_normal_far_tail(at.z.abs()))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        if p.min(q) >= f64::MIN_POSITIVE {
            return Level::active().scalar(
                #[inline(always)]
                || normal_quantile(0.5 * (p - q), p.min(q)),
            );
        }
        let ln_pdf = |z| self.ln_pdf(At { z, rest: f64::INFINITY });
        solve::continuous(&special::normal_tails, &ln_pdf, WHOLE_LINE, 38f64.copysign(p - q), p, q)
    }

    fn mean(&self) -> f64 {
        0.0
    }

    fn variance(&self) -> f64 {
        1.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
