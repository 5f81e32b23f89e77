//! Parabolic: density 6 z (1 - z) on the unit interval. Drawn by inversion, solving the cubic by
//! trisecting an angle.

use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::elementary::{asin, sin_pi_near};
use crate::simd::Real;
use std::f64::consts::FRAC_1_PI;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parabolic;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<Parabolic>> {
    Scaled::between(Parabolic, min, max)
}

impl Standard for Parabolic {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        sin_pi_near(asin(unit::signed::<F>(words[0])) * (FRAC_1_PI / 3.0)) + 0.5
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        libm::log(6.0 * at.z * at.rest)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        symmetric_tails(at.is_below_centre(), at.edge() * at.edge() * (3.0 - 2.0 * at.edge()))
    }

    fn tail_powers(&self) -> (f64, f64) {
        (2.0, 2.0)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        0.05
    }

    fn mode(&self) -> f64 {
        0.5
    }
}
