//! Cosine: density (pi / 2) sin(pi z) on the unit interval. Drawn by inversion.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::elementary::asin;
use crate::simd::Real;
use std::f64::consts::{FRAC_1_PI, FRAC_2_PI, FRAC_PI_2, PI};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cosine;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<Cosine>> {
    Scaled::between(Cosine, min, max)
}

impl Standard for Cosine {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        asin(unit::signed::<F>(words[0])).fma(FRAC_1_PI, 0.5)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        libm::log(FRAC_PI_2 * libm::sin(PI * at.edge()))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let sine = libm::sin(FRAC_PI_2 * at.edge());
        symmetric_tails(at.is_below_centre(), sine * sine)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        FRAC_2_PI * libm::atan2(p.sqrt(), q.sqrt())
    }

    fn tail_powers(&self) -> (f64, f64) {
        (2.0, 2.0)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        0.25 - 2.0 / (PI * PI)
    }

    fn mode(&self) -> f64 {
        0.5
    }
}
