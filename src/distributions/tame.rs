//! The parameters with which a variate can be drawn on one lane without masking traps.
//!
//! Tame parameters are valid, and neither the set-up nor any variate raises invalid,
//! divide-by-zero or overflow. The rest give the same values, some ten nanoseconds later. The
//! tests compare bits, since comparing a NaN could itself trap.

use super::Spec;
use super::check::MAX_COUNT;
use super::multivariate::Pair;
use crate::simd::traps::LIBM_IS_TAME;
use std::f64::consts::PI;
use std::hint::assert_unchecked;
use std::sync::atomic::{Ordering, compiler_fence};

/// 2^200, about 1e60: a product of a few such numbers and a heavy tail is still finite.
const LARGE: f64 = f64::from_bits((1023 + 200) << 52);

/// Whether `low <= x <= high`, for finite ends that are in order and not negative. It refuses -0.
#[inline(always)]
fn within(x: f64, low: f64, high: f64) -> bool {
    let holds = x.to_bits().wrapping_sub(low.to_bits()) <= high.to_bits() - low.to_bits();
    if holds {
        // SAFETY: such doubles are ordered as their bits are. The constructors ask all this again.
        unsafe {
            assert_unchecked(x >= 0.0);
            assert_unchecked(x <= f64::MAX);
            assert_unchecked(x.is_finite());
            assert_unchecked(x > 0.0 || low == 0.0);
            assert_unchecked(x <= high);
        }
    }
    holds
}

/// Whether `|x| <= size`, for a finite size.
#[inline(always)]
fn is_bounded_by(x: f64, size: f64) -> bool {
    let holds = x.to_bits() << 1 <= size.to_bits() << 1;
    if holds {
        // SAFETY: as in `within`.
        unsafe { assert_unchecked(x.is_finite()) };
    }
    holds
}

/// Neither huge nor NaN.
#[inline(always)]
fn is_moderate(x: f64) -> bool {
    is_bounded_by(x, LARGE)
}

/// Whether all are moderate, and not negative or -0. It has no branch, so that it is vectorised.
#[inline(always)]
pub(crate) fn are_weights(values: &[f64]) -> bool {
    are_small(values.iter().map(|x| x.to_bits()))
}

#[inline(always)]
pub(crate) fn are_moderate(values: &[f64]) -> bool {
    are_small(values.iter().map(|x| x.abs().to_bits()))
}

#[inline(always)]
fn are_small(bits: impl Iterator<Item = u64>) -> bool {
    bits.fold(0, |signs, bits| signs | bits | LARGE.to_bits().wrapping_sub(bits)) >> 63 == 0
}

#[inline(always)]
fn is_from(x: f64, low: f64) -> bool {
    within(x, low, LARGE)
}

/// Fit to multiply or divide by.
#[inline(always)]
pub(crate) fn is_scale(x: f64) -> bool {
    is_from(x, 1.0 / LARGE)
}

#[inline(always)]
fn is_placement(location: f64, scale: f64) -> bool {
    is_moderate(location) && is_scale(scale)
}

#[inline(always)]
fn is_interval(min: f64, max: f64) -> bool {
    is_moderate(min) && is_moderate(max) && min < max
}

/// Passes `is_tame` on, and keeps the compiler from starting on the arithmetic before it is known.
#[inline(always)]
pub(crate) fn settled(is_tame: bool) -> bool {
    if is_tame {
        compiler_fence(Ordering::SeqCst);
    }
    is_tame
}

impl Spec {
    /// The bounds on shapes keep powers finite: no normal passes 16, no exponential 64, and no
    /// uniform is below 2^-53. A law that is not listed is always drawn with traps masked.
    #[inline(always)]
    pub(crate) fn is_tame(self) -> bool {
        use Spec::*;
        let is_end = |x: f64| is_moderate(x) || x.to_bits() << 1 == f64::INFINITY.to_bits() << 1;
        #[allow(unreachable_patterns)]
        settled(match self {
            Arcsine { min, max }
            | Cosine { min, max }
            | DoubleLog { min, max }
            | Logarithmic { min, max }
            | Parabolic { min, max }
            | RaabGreen { min, max }
            | Uniform { min, max } => is_interval(min, max),
            Beta { v, w, min, max } => is_scale(v) && is_scale(w) && is_interval(min, max),
            Cauchy { a, b }
            | Exponential { a, b }
            | ExtremeValue { a, b }
            | Gumbel { a, b }
            | Laplace { a, b }
            | Levy { a, b }
            | Logistic { a, b }
            | Maxwell { a, b }
            | Normal { mu: a, sigma: b }
            | Rayleigh { a, b } => is_placement(a, b),
            ChiSquare { df: c } | LogGamma { c } | Power { c } => is_scale(c),
            Erlang { b, c } => is_scale(b) && c >= 1,
            FRatio { v, w } => is_from(v, 0.25) && is_from(w, 0.25),
            Gamma { a, b, c } => is_placement(a, b) && is_scale(c),
            InverseGaussian { mu, lambda } => is_scale(mu) && is_scale(lambda),
            Lognormal { a, mu, sigma } => {
                is_moderate(a) && is_bounded_by(mu, 128.0) && within(sigma, 1.0 / LARGE, 32.0)
            }
            NoncentralChiSquare { df, lambda } => is_scale(df) && is_from(lambda, 0.0),
            NoncentralF { v, w, lambda } => {
                is_from(v, 0.25) && is_from(w, 0.25) && is_from(lambda, 0.0)
            }
            Pareto { c } => is_from(c, 0.125),
            Pearson5 { b, c } => is_scale(b) && is_from(c, 0.125),
            Pearson6 { b, v, w } => is_scale(b) && is_from(v, 0.125) && is_from(w, 0.125),
            Stable { alpha, beta, a, b } => {
                within(alpha, 0.25, 2.0) && is_bounded_by(beta, 1.0) && is_placement(a, b)
            }
            StudentT { df } => is_from(df, 0.25),
            Triangular { min, max, mode } => {
                is_interval(min, max) && is_moderate(mode) && min <= mode && mode <= max
            }
            TruncatedNormal { mu, sigma, min, max } => {
                LIBM_IS_TAME && is_placement(mu, sigma) && is_end(min) && is_end(max) && min < max
            }
            UnitClosed {} | UnitClosedOpen {} | UnitOpen {} | UnitOpenClosed {} => true,
            VonMises { mu, kappa } => is_moderate(mu) && is_from(kappa, 0.0),
            Weibull { a, b, c } => is_placement(a, b) && is_from(c, 1.0 / 64.0),
            Bernoulli { p } => within(p, 0.0, 1.0),
            Binomial { n, p } => (0..=MAX_COUNT).contains(&n) && within(p, 0.0, 1.0),
            Geometric { p } => within(p, 1e-9, 1f64.next_down()),
            Hypergeometric { n, total, marked } => {
                total <= MAX_COUNT && (0..=total).contains(&n) && (0..=total).contains(&marked)
            }
            LogSeries { p } => within(p, 0.0, 1f64.next_down()),
            NegativeBinomial { s, p } | Pascal { s, p } => {
                (1..1 << 28).contains(&s) && within(p, 1e-7, 1.0)
            }
            NegativeBinomialReal { s, p } => {
                within(s, 1.0 / LARGE, (1 << 28) as f64) && within(p, 1e-7, 1.0)
            }
            Poisson { mu } => within(mu, 0.0, 1e15),
            UniformDiscrete { i, j } => i <= j,
            Zipf { c } => is_from(c, 1f64.next_up()),
            _ => false,
        })
    }
}

impl Pair {
    /// As [`Spec::is_tame`].
    #[inline(always)]
    pub(crate) fn is_tame(self) -> bool {
        use Pair::*;
        settled(match self {
            BivariateNormal { mu_x, sigma_x, mu_y, sigma_y } => {
                is_placement(mu_x, sigma_x) && is_placement(mu_y, sigma_y)
            }
            CorrNormal { r, mu_x, sigma_x, mu_y, sigma_y } => {
                is_bounded_by(r, 1.0) && is_placement(mu_x, sigma_x) && is_placement(mu_y, sigma_y)
            }
            BivariateUniform { x_min, x_max, y_min, y_max } => {
                is_interval(x_min, x_max) && is_interval(y_min, y_max)
            }
            CorrUniform { r, x_min, x_max, y_min, y_max } => {
                is_bounded_by(r, 1.0) && is_interval(x_min, x_max) && is_interval(y_min, y_max)
            }
            CircularUniform { r_min, r_max, theta_min, theta_max } => {
                is_scale(r_max) && within(r_min, 0.0, r_max) && is_interval(theta_min, theta_max)
            }
            Spherical { theta_min, theta_max, phi_min, phi_max } => {
                within(theta_max, 1.0 / LARGE, PI)
                    && within(theta_min, 0.0, theta_max)
                    && is_interval(phi_min, phi_max)
            }
        })
    }
}
