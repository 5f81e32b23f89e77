//! Logistic: distribution function 1 / (1 + e^-z). Drawn by inversion.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::math::elementary::ln;
use crate::simd::Real;
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Logistic;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Logistic>> {
    Scaled::new(Logistic, a, b)
}

impl Standard for Logistic {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let uniform: F = unit::open(words[0]);
        ln(uniform / (F::from(1.0) - uniform))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -at.z.abs() - 2.0 * libm::log1p(libm::exp(-at.z.abs()))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let odds = libm::exp(-at.z.abs());
        symmetric_tails(at.z < 0.0, odds / (1.0 + odds))
    }

    fn ln_far_tail(&self, at: At, _: bool) -> Option<f64> {
        Some(-at.z.abs())
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::log(p / q)
    }

    fn mean(&self) -> f64 {
        0.0
    }

    fn variance(&self) -> f64 {
        PI * PI / 3.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
