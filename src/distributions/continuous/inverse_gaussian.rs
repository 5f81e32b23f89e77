//! Inverse Gaussian (Wald): density sqrt(lambda / (2 pi x^3)) exp(-s^2 / 2) for x > 0, with the
//! score s = sqrt(lambda / x) (x - mu) / mu.
//!
//! Drawn by Michael, Schucany and Haas's method: s^2 is a squared normal, and a uniform chooses
//! between the two points that have it. They are mu / r and mu r, a form in which nothing cancels.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::{unit, ziggurat};
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::Result;
use crate::math::special::{mills_drop, mills_ratio, normal_tails};
use crate::simd::Real;
use libm::{exp, hypot, log};
use std::f64::consts::TAU;

/// 2^200. From this mu / lambda on, every variate rounds to lambda over the squared normal.
const AS_LEVY: f64 = f64::from_bits((1023 + 200) << 52);

#[derive(Clone, Copy, Debug)]
pub(crate) struct InverseGaussian {
    mu: f64,
    lambda: f64,
    /// `mu` for the sampler, lowered to where it no longer matters, so that r stays finite.
    centre: f64,
    /// centre / (2 lambda).
    half_ratio: f64,
}

#[inline(always)]
pub(crate) fn new(mu: f64, lambda: f64) -> Result<Scaled<InverseGaussian>> {
    let (mu, lambda) = (check::positive("mu", mu)?, check::positive("lambda", lambda)?);
    let centre = mu.simd_min(lambda * AS_LEVY);
    let half_ratio = 0.5 * (centre / lambda);
    Ok(Scaled::standard(InverseGaussian { mu, lambda, centre, half_ratio }))
}

impl InverseGaussian {
    /// Roots are taken apart here and below, to stay within range.
    fn score(&self, x: f64) -> f64 {
        let (mu, root) = (self.mu, self.lambda.sqrt());
        if x < mu {
            (x - mu) / mu * (root / x.sqrt())
        } else if x > mu {
            (x - mu) / x * (root * x.sqrt() / mu)
        } else {
            0.0
        }
    }
}

impl Standard for InverseGaussian {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let z: F = ziggurat::normal(words[0]);
        let w = z * z * self.half_ratio;
        let r = (w + 1.0) + (w * (w + 2.0)).sqrt();
        // The greater point has probability 1 / (1 + r).
        let uniform = unit::open::<F>(words[1]);
        uniform.fma(r, uniform).select_less(1.0, r * self.centre, F::from(self.centre) / r)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        if at.z == 0.0 {
            return f64::NEG_INFINITY;
        }
        let score = self.score(at.z);
        0.5 * (log(self.lambda) - log(TAU)) - 1.5 * log(at.z) - 0.5 * score * score
    }

    /// The usual form multiplies exp(2 lambda / mu) by a normal tail, and those leave the range of
    /// a double. Their product is the normal density at the score, times a Mills ratio.
    fn tails(&self, at: At) -> (f64, f64) {
        let (score, gap) = (self.score(at.z), 2.0 * (self.lambda.sqrt() / at.z.sqrt()));
        let (density, normal) = (exp(-0.5 * score * score) / TAU.sqrt(), normal_tails(score));
        if density == 0.0 {
            return normal;
        }
        let lower = normal.0 + density * mills_ratio(score + gap);
        if lower < 0.75 {
            return (lower, 1.0 - lower);
        }
        let upper = density * mills_drop(score, gap);
        (1.0 - upper, upper)
    }

    fn mean(&self) -> f64 {
        self.mu
    }

    fn variance(&self) -> f64 {
        let deviation = self.mu * (self.mu.sqrt() / self.lambda.sqrt());
        deviation * deviation
    }

    fn mode(&self) -> f64 {
        if self.mu < self.lambda {
            let skew = 1.5 * (self.mu / self.lambda);
            self.mu / (hypot(1.0, skew) + skew)
        } else {
            self.lambda / (hypot(self.lambda / self.mu, 1.5) + 1.5)
        }
    }
}
