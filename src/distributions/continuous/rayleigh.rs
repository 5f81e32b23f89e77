//! Rayleigh: density 2 z exp(-z^2) for z >= 0. Drawn as the root of an exponential.

use crate::distributions::kernel::Words;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::Result;
use crate::simd::Real;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4, LN_2};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rayleigh;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Rayleigh>> {
    Scaled::new(Rayleigh, a, b)
}

impl Standard for Rayleigh {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ziggurat::exponential::<F>(words[0]).sqrt()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        LN_2 + libm::log(at.z) - at.z * at.z
    }

    fn tails(&self, at: At) -> (f64, f64) {
        hazard_tails(at.z * at.z)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        Some(if is_upper { -at.z * at.z } else { 2.0 * libm::log(at.z) })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        (-ln_probability(q, p)).sqrt()
    }

    fn tail_powers(&self) -> (f64, f64) {
        (2.0, f64::INFINITY)
    }

    fn mean(&self) -> f64 {
        FRAC_PI_4.sqrt()
    }

    fn variance(&self) -> f64 {
        1.0 - FRAC_PI_4
    }

    fn mode(&self) -> f64 {
        FRAC_1_SQRT_2
    }
}
