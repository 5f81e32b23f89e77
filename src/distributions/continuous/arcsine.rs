//! Arcsine: density 1 / (pi sqrt(z (1 - z))) on the unit interval. Drawn by inversion.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::elementary::sin_pi_near;
use crate::simd::Real;
use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, PI};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Arcsine;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<Arcsine>> {
    Scaled::between(Arcsine, min, max)
}

impl Standard for Arcsine {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let sine = sin_pi_near(unit::open::<F>(words[0]) * 0.5);
        sine * sine
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -libm::log(PI) - 0.5 * libm::log(at.z * at.rest)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        symmetric_tails(at.is_below_centre(), FRAC_2_PI * libm::asin(at.edge().sqrt()))
    }

    fn quantile(&self, p: f64, _: f64) -> f64 {
        let sine = libm::sin(FRAC_PI_2 * p);
        sine * sine
    }

    fn tail_powers(&self) -> (f64, f64) {
        (0.5, 0.5)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        0.125
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
