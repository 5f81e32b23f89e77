//! Double log: density -ln|2z - 1| on the unit interval: two logarithmic laws back to back.

use super::logarithmic::Logarithmic;
use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::Result;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct DoubleLog;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Scaled<DoubleLog>> {
    Scaled::between(DoubleLog, min, max)
}

impl Standard for DoubleLog {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        (unit::signed::<F>(words[0]) * unit::open::<F>(words[1])).fma(0.5, 0.5)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        Logarithmic.ln_pdf(folded(at))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        symmetric_tails(at.is_below_centre(), 0.5 * Logarithmic.tails(folded(at)).1)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (2.0, 2.0)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        1.0 / 36.0
    }

    fn mode(&self) -> f64 {
        0.5
    }
}

fn folded(at: At) -> At {
    At { z: (at.z - at.rest).abs(), rest: 2.0 * at.edge() }
}
