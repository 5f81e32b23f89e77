//! Cauchy: density 1 / (pi (1 + z^2)). Drawn by inversion.

use crate::distributions::kernel::Words;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::math::elementary::{cos_pi, sin_pi_near};
use crate::simd::Real;
use std::f64::consts::{FRAC_PI_2, PI};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cauchy;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Cauchy>> {
    Scaled::new(Cauchy, a, b)
}

impl Standard for Cauchy {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let angle = unit::open::<F>(words[0]) - 0.5;
        sin_pi_near(angle) / cos_pi(angle)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        -libm::log(PI) - 2.0 * libm::log(libm::hypot(1.0, at.z))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        (libm::atan2(1.0, -at.z) / PI, libm::atan2(1.0, at.z) / PI)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::sin(FRAC_PI_2 * (p - q)) / libm::sin(PI * p.min(q))
    }

    fn tail_powers(&self) -> (f64, f64) {
        (1.0, 1.0)
    }

    fn mean(&self) -> f64 {
        f64::NAN
    }

    fn variance(&self) -> f64 {
        f64::NAN
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
