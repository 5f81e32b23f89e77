//! Uniform, without its upper end.

use crate::dist::kernel::Words;
use crate::dist::primitive::unit;
use crate::dist::scaled::{At, Scaled, Shape, UNIT};
use crate::error::Result;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Uniform;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<Uniform>> {
    Ok(Scaled::between(Uniform, min, max)?.below_top())
}

impl Shape for Uniform {
    const WORDS: usize = 1;
    const IS_HALF_OPEN_UNIT: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        unit::half_open(words[0])
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, _: At) -> f64 {
        0.0
    }

    fn tails(&self, at: At) -> (f64, f64) {
        (at.z, at.rest)
    }

    fn quantile(&self, p: f64, _: f64) -> f64 {
        p
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        1.0 / 12.0
    }

    fn mode(&self) -> f64 {
        f64::NAN
    }
}
