//! Power: density c z^(c-1) on the unit interval. Drawn as the exponential of minus an exponential.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::math::elementary::exp;
use crate::math::special::ln_power;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Power {
    c: f64,
}

#[inline(always)]
pub(crate) fn new(c: f64) -> Result<Scaled<Power>> {
    Ok(Scaled::standard(Power { c: check::positive("c", c)? }))
}

impl Standard for Power {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        exp(ziggurat::exponential::<F>(words[0]) * (-1.0 / self.c))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        libm::log(self.c) + ln_power(self.c - 1.0, libm::log(at.z))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let (upper, lower) = hazard_tails(-self.c * libm::log(at.z));
        (lower, upper)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        let ln_z = libm::log(at.z);
        Some(if is_upper { libm::log(self.c) + libm::log(-ln_z) } else { self.c * ln_z })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::exp(ln_probability(p, q) / self.c)
    }

    fn mean(&self) -> f64 {
        self.c / (self.c + 1.0)
    }

    fn variance(&self) -> f64 {
        self.mean() / (self.c + 1.0) / (self.c + 2.0)
    }

    fn mode(&self) -> f64 {
        match self.c {
            1.0 => f64::NAN,
            c if c < 1.0 => 0.0,
            _ => 1.0,
        }
    }
}
