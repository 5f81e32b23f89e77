//! Gumbel, the largest extreme value: density exp(-z - e^-z). The mirror image of the smallest.

use super::extreme_value::ExtremeValue;
use crate::distributions::kernel::Words;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Gumbel;

#[inline(always)]
pub(crate) fn new(a: f64, b: f64) -> Result<Scaled<Gumbel>> {
    Scaled::new(Gumbel, a, b)
}

impl Standard for Gumbel {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        ExtremeValue.draw::<F>(words).negated()
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        ExtremeValue.ln_pdf(At { z: -at.z, ..at })
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let (upper, lower) = ExtremeValue.tails(At { z: -at.z, ..at });
        (lower, upper)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        ExtremeValue.ln_far_tail(At { z: -at.z, ..at }, !is_upper)
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        -ExtremeValue.quantile(q, p)
    }

    fn mean(&self) -> f64 {
        -ExtremeValue.mean()
    }

    fn variance(&self) -> f64 {
        ExtremeValue.variance()
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
