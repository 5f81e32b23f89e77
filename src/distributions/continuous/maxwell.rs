//! Maxwell: density sqrt(2 / pi) z^2 exp(-z^2 / 2) for z >= 0. Drawn as the length of three
//! normals, of which two squares add up to twice an exponential.

use crate::distributions::kernel::Words;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::Result;
use crate::math::special;
use crate::simd::Real;
use std::f64::consts::{FRAC_2_PI, SQRT_2};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Maxwell;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Maxwell>> {
    Scaled::new(Maxwell, a, b)
}

impl Standard for Maxwell {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let z: F = ziggurat::normal(words[0]);
        ziggurat::exponential::<F>(words[1]).fma(2.0, z * z).sqrt()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        0.5 * libm::log(FRAC_2_PI) + 2.0 * libm::log(at.z) - 0.5 * at.z * at.z
    }

    fn tails(&self, at: At) -> (f64, f64) {
        special::gamma_tails(1.5, 0.5 * at.z * at.z)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (3.0, f64::INFINITY)
    }

    fn mean(&self) -> f64 {
        2.0 * FRAC_2_PI.sqrt()
    }

    fn variance(&self) -> f64 {
        3.0 - 4.0 * FRAC_2_PI
    }

    fn mode(&self) -> f64 {
        SQRT_2
    }
}
