//! Pareto: density c / z^(c+1) for z >= 1. Drawn as the exponential of an exponential.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Scaled, Standard};
use crate::error::Result;
use crate::math::elementary::exp;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pareto {
    c: f64,
}

#[inline(always)]
pub(crate) fn new(c: f64) -> Result<Scaled<Pareto>> {
    Ok(Scaled::standard(Pareto { c: check::positive("c", c)? }))
}

impl Standard for Pareto {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        exp(ziggurat::exponential::<F>(words[0]) * (1.0 / self.c))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        (1.0, f64::INFINITY)
    }

    fn ln_pdf(&self, at: At) -> f64 {
        libm::log(self.c) - (self.c + 1.0) * libm::log(at.z)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        hazard_tails(self.c * libm::log(at.z))
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        let ln_z = libm::log(at.z);
        Some(if is_upper { -self.c * ln_z } else { libm::log(self.c) + libm::log(ln_z) })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::exp(-ln_probability(q, p) / self.c)
    }

    fn mean(&self) -> f64 {
        self.c / (self.c - 1.0).max(0.0)
    }

    fn variance(&self) -> f64 {
        self.mean() / (self.c - 1.0).abs() / (self.c - 2.0).max(0.0)
    }

    fn mode(&self) -> f64 {
        1.0
    }
}
