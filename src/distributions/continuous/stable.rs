//! Stable, in the S1 form, by the method of Chambers, Mallows and Stuck.
//!
//! The functions exist in closed form only for the normal, Cauchy and Levy cases.

use super::{cauchy::Cauchy, levy::Levy, normal::Normal};
use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::{unit, ziggurat};
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard, WHOLE_LINE};
use crate::error::{Result, require};
use crate::math::elementary::{cos_pi, exp, ln, sin_pi, sin_pi_near};
use crate::simd::Real;
use std::f64::consts::{FRAC_2_PI, SQRT_2};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stable {
    alpha: f64,
    beta: f64,
    /// beta tan(pi alpha / 2).
    tilt: f64,
}

#[inline(always)]
pub(crate) fn new(alpha: f64, beta: f64, a: f64, b: f64) -> Result<Scaled<Stable>> {
    require(alpha > 0.0 && alpha <= 2.0, "alpha", alpha, "must be greater than 0 and at most 2")?;
    require(beta.abs() <= 1.0, "beta", beta, "must be from -1 to 1")?;
    let (mut a, b) = (check::finite("a", a)?, check::scale("b", b)?);
    let mut tilt = 0.0;
    if alpha != 1.0 {
        // Both arguments are exact near alpha = 1, where the tangent has its pole.
        tilt = beta * sin_pi(0.5 * alpha) / sin_pi_near(0.5 * (1.0 - alpha));
    } else if b > 0.0 {
        // At alpha = 1 the law is not a plain multiple of the standard one.
        a += FRAC_2_PI * beta * b * libm::log(b);
        require(a.is_finite(), "b", b, "is so large that the location overflows")?;
    }
    Ok(Scaled::unchecked(Stable { alpha, beta, tilt }, a, b))
}

/// Evaluates `$value` with the shape and the factor of which this law is a multiple.
macro_rules! closed_form {
    ($stable:expr, |$shape:ident, $factor:ident| $value:expr) => {
        if $stable.alpha == 2.0 {
            let ($shape, $factor) = (Normal, SQRT_2);
            $value
        } else if $stable.alpha == 1.0 {
            let ($shape, $factor) = (Cauchy, 1f64);
            $value
        } else {
            let ($shape, $factor) = (Levy, $stable.beta);
            $value
        }
    };
}

/// A negative factor exchanges the tails.
fn oriented((lower, upper): (f64, f64), factor: f64) -> (f64, f64) {
    if factor < 0.0 { (upper, lower) } else { (lower, upper) }
}

impl Standard for Stable {
    const WORDS: usize = 2;

    fn has_functions(&self) -> bool {
        matches!((self.alpha, self.beta.abs()), (2.0, _) | (1.0, 0.0) | (0.5, 1.0))
    }

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        // The angle, in units of pi.
        let angle = unit::open::<F>(words[0]) - 0.5;
        let cosine = cos_pi(angle);
        let weight = ziggurat::exponential::<F>(words[1]) * cosine;
        if self.alpha == 1.0 {
            let lever = angle.fma(2.0 * self.beta, 1.0);
            return lever * sin_pi_near(angle) / cosine
                + ln(lever / weight) * (FRAC_2_PI * self.beta);
        }
        // The paper's shifted angles are expanded, which avoids their cancellation next to alpha = 1.
        let (inner, outer) = (angle * self.alpha, angle * (1.0 - self.alpha));
        let lead = cos_pi(inner).fma(self.tilt, sin_pi(inner)) / cosine;
        let base = sin_pi_near(outer).fma(self.tilt, cos_pi(outer)) / weight;
        let growth = exp(ln(base.simd_max(f64::MIN_POSITIVE)) * ((1.0 - self.alpha) / self.alpha));
        lead * growth
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        match self.beta {
            1.0 if self.alpha < 1.0 => POSITIVE,
            -1.0 if self.alpha < 1.0 => (f64::NEG_INFINITY, 0.0),
            _ => WHOLE_LINE,
        }
    }

    fn ln_pdf(&self, at: At) -> f64 {
        closed_form!(self, |shape, factor| shape.ln_pdf(At { z: at.z / factor, ..at })
            - libm::log(factor.abs()))
    }

    fn tails(&self, at: At) -> (f64, f64) {
        closed_form!(self, |shape, factor| oriented(
            shape.tails(At { z: at.z / factor + 0.0, ..at }),
            factor
        ))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        closed_form!(self, |shape, factor| {
            let (p, q) = oriented((p, q), factor);
            factor * shape.quantile(p, q)
        })
    }

    fn tail_powers(&self) -> (f64, f64) {
        closed_form!(self, |shape, factor| oriented(shape.tail_powers(), factor))
    }

    fn mean(&self) -> f64 {
        match (self.alpha > 1.0, self.beta.abs() == 1.0) {
            (true, _) => 0.0,
            (false, true) => f64::INFINITY * self.beta,
            (false, false) => f64::NAN,
        }
    }

    fn variance(&self) -> f64 {
        if self.alpha == 2.0 {
            2.0
        } else if self.mean().is_nan() {
            f64::NAN
        } else {
            f64::INFINITY
        }
    }

    fn mode(&self) -> f64 {
        closed_form!(self, |shape, factor| factor * shape.mode())
    }
}
