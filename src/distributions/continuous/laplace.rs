//! Laplace: density e^-|z| / 2. Drawn as an exponential, with a bit that it leaves free as the sign.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::simd::{Real, Word};
use std::f64::consts::LN_2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Laplace;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Laplace>> {
    Scaled::new(Laplace, a, b)
}

impl Standard for Laplace {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ziggurat::exponential::<F>(words[0]).flip_sign(words[0].shl(52))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -at.z.abs() - LN_2
    }

    fn tails(&self, at: At) -> (f64, f64) {
        symmetric_tails(at.z < 0.0, 0.5 * libm::exp(-at.z.abs()))
    }

    fn ln_far_tail(&self, at: At, _: bool) -> Option<f64> {
        Some(-at.z.abs() - LN_2)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::log(2.0 * p.min(q)).copysign(p - q)
    }

    fn mean(&self) -> f64 {
        0.0
    }

    fn variance(&self) -> f64 {
        2.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
