//! Smallest extreme value: density exp(z - e^z). Drawn as the logarithm of an exponential.

use crate::distributions::kernel::Words;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::math::elementary::ln;
use crate::simd::Real;
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
pub(crate) struct ExtremeValue;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<ExtremeValue>> {
    Scaled::new(ExtremeValue, a, b)
}

impl Standard for ExtremeValue {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ln(ziggurat::exponential(words[0]))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        at.z - libm::exp(at.z)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        hazard_tails(libm::exp(at.z))
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        Some(if is_upper { -libm::exp(at.z) } else { at.z })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::log(-ln_probability(q, p))
    }

    fn mean(&self) -> f64 {
        -EULER_GAMMA
    }

    fn variance(&self) -> f64 {
        PI * PI / 6.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}

const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
