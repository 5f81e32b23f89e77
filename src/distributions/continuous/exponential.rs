//! Exponential: density e^-z for z >= 0. Drawn by the ziggurat.

use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, POSITIVE, Placement, Scaled, Standard};
use crate::error::Result;
use crate::simd::{Level, Real};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Exponential;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Exponential>> {
    check::light_tailed(("a", a), ("b", b))?;
    Ok(Scaled::unchecked(Exponential, a, b))
}

impl Varying for Scaled<Exponential> {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([a, b, ..]: Parameters<F>) -> F::Mask {
        rules::light_tailed(a, b)
    }

    #[inline(always)]
    fn draw_each<F: Real>([a, b, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        Exponential.draw::<F>(words).fma(b, a).bits()
    }
}

impl Standard for Exponential {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;
    const STAYS_IN_RANGE: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ziggurat::exponential(words[0])
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        _: &[u64],
        out: &mut [u64],
    ) -> bool {
        (placement == Placement::STANDARD)
            .then(|| ziggurat::exponentials_in_place(level, out))
            .is_some()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -at.z
    }

    fn tails(&self, at: At) -> (f64, f64) {
        hazard_tails(at.z)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        Some(if is_upper { -at.z } else { libm::log(at.z) })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        -ln_probability(q, p)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (1.0, f64::INFINITY)
    }

    fn mean(&self) -> f64 {
        1.0
    }

    fn variance(&self) -> f64 {
        1.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
