//! Log-gamma: density exp(c x - e^x) / Gamma(c). Drawn as a gamma is, but the boost of a small
//! shape is added as a logarithm, so that it does not underflow.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::scaled::{At, Far, Scaled, Standard, WHOLE_LINE};
use crate::error::Result;
use crate::math::elementary::ln;
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct LogGamma(Gamma);

#[inline(always)]
pub(crate) fn new(c: f64) -> Result<Scaled<LogGamma>> {
    Ok(Scaled::standard(LogGamma(Gamma::new(check::positive("c", c)?))))
}

impl Standard for LogGamma {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let x = ln(self.0.base::<F>(words[0], words[1]));
        if self.0.is_boosted() { x + self.0.ln_boost::<F>(words[1]) / self.0.shape } else { x }
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        let (c, y) = (self.0.shape, libm::exp(at.z));
        if y == f64::INFINITY {
            f64::NEG_INFINITY
        } else if c > 1.0 && y.is_normal() {
            special::ln_gamma_pdf(c, y) + at.z
        } else {
            c * at.z - y - libm::lgamma(c)
        }
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let y = libm::exp(at.z);
        let underflowed = Some(Far { is_upper: false, ln_distance: at.z })
            .filter(|_| y < f64::MIN_POSITIVE)
            .and_then(|far| far.by_power(&self.0));
        underflowed.map_or_else(|| special::gamma_tails(self.0.shape, y), |far| far.1)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        /// Up to this shape, a small upper tail is in proportion to the shape.
        const TINY: f64 = 1e-100;
        let (c, y) = (self.0.shape, libm::exp(at.z));
        if is_upper && y < 2.0 {
            Some(libm::log(Self(Gamma::new(TINY)).tails(at).1) + libm::log(c / TINY))
        } else if y < f64::MIN_POSITIVE {
            Some(c * at.z - libm::lgamma(c + 1.0))
        } else {
            special::ln_gamma_far_tail(c, y, is_upper)
        }
    }

    /// A small shape gives a long, level density, which rounds off within a few units of 0.
    fn widest_cell(&self, z: f64) -> f64 {
        (0.75 * z.abs()).max(2.0)
    }

    fn mean(&self) -> f64 {
        // A step up first, since the terms of `digamma` overflow at the least shapes.
        special::digamma(self.0.shape + 1.0) - 1.0 / self.0.shape
    }

    fn variance(&self) -> f64 {
        special::trigamma(self.0.shape)
    }

    fn mode(&self) -> f64 {
        libm::log(self.0.shape)
    }
}
