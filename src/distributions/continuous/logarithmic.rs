//! Logarithmic: density -ln z on the unit interval. Drawn as the product of two uniforms.

use crate::distributions::kernel::Words;
use crate::distributions::law::ln_probability;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Far, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Logarithmic;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<Logarithmic>> {
    Scaled::between(Logarithmic, min, max)
}

impl Standard for Logarithmic {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        unit::open::<F>(words[0]) * unit::open::<F>(words[1])
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        libm::log(-ln_probability(at.z, at.rest))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        // Minus the logarithm of the variate is a gamma of shape 2.
        let (upper, lower) = special::gamma_tails(2.0, -ln_probability(at.z, at.rest));
        (lower, upper)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (1.0, 2.0)
    }

    fn far(&self, far: Far) -> Option<(f64, (f64, f64))> {
        if far.is_upper {
            return far.by_power(self);
        }
        let lower = libm::exp(far.ln_distance + libm::log1p(-far.ln_distance));
        Some((libm::log(-far.ln_distance), (lower, 1.0)))
    }

    fn mean(&self) -> f64 {
        0.25
    }

    fn variance(&self) -> f64 {
        7.0 / 144.0
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
