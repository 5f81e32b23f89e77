//! Levy: density exp(-1 / 2z) / sqrt(2 pi z^3) for z > 0. Drawn as one over a squared normal.

use crate::distributions::kernel::Words;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::Result;
use crate::math::elementary::normal_quantile;
use crate::simd::Real;
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Levy;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Levy>> {
    Scaled::new(Levy, a, b)
}

impl Standard for Levy {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let z: F = ziggurat::normal(words[0]);
        F::from(1.0) / (z * z)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        if at.z == 0.0 {
            return f64::NEG_INFINITY;
        }
        -0.5 / at.z - 1.5 * libm::log(at.z) - 0.5 * libm::log(TAU)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let root = (0.5 / at.z).sqrt();
        (libm::erfc(root), libm::erf(root))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        let z = normal_quantile(0.5 * q, (0.5 * p).max(f64::MIN_POSITIVE));
        1.0 / (z * z)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (f64::INFINITY, 0.5)
    }

    fn mean(&self) -> f64 {
        f64::INFINITY
    }

    fn variance(&self) -> f64 {
        f64::INFINITY
    }

    fn mode(&self) -> f64 {
        1.0 / 3.0
    }
}
