//! Special functions for the laws, on the pinned `libm` alone.
//!
//! Tails come as `(lower, upper)`, each to a relative error near 1e-13 or better. No cost grows
//! with the parameters. Shapes are positive and finite; counts are whole and at most 2^53.

mod bessel;
mod beta;
mod counts;
mod digamma;
mod factorial;
mod gamma;
mod hypergeometric;
mod mills;
mod noncentral;
mod normal;
mod quadrature;
mod saddle;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use bessel::scaled_bessel_i0;
pub(crate) use beta::{beta_tails, ln_beta, ln_beta_far_tail, ln_beta_pdf};
pub(crate) use counts::{binomial_tails, ln_binomial_pmf, ln_poisson_pmf, poisson_tails};
pub(crate) use digamma::{digamma, ln_less_digamma, trigamma};
pub(crate) use gamma::{gamma_tails, ln_gamma_far_tail, ln_gamma_pdf, upper_fraction};
pub(crate) use hypergeometric::{hypergeometric_tails, ln_hypergeometric_pmf};
pub(crate) use mills::{mills_drop, mills_ratio};
pub(crate) use noncentral::Noncentral;
pub(crate) use normal::{ln_normal_far_tail, normal_tails};
pub(crate) use quadrature::gauss_legendre;
pub(crate) use series::{log_series_sum, power_sum, zeta_excess};

/// `(P(X <= x), P(X > x))`.
pub(crate) type Tails = (f64, f64);

const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;

/// A term this small, relative to the sum, ends a series.
const NEGLIGIBLE: f64 = f64::EPSILON / 4.0;

/// Every series and fraction here converges in well under this many terms.
const MAX_TERMS: u32 = 1000;

fn from_lower(lower: f64) -> Tails {
    let lower = if lower <= 0.0 { 0.0 } else { lower.clamp(0.0, 1.0) };
    (lower, 1.0 - lower)
}

fn from_upper(upper: f64) -> Tails {
    mirrored(from_lower(upper))
}

fn mirrored((lower, upper): Tails) -> Tails {
    (upper, lower)
}

/// The tails when the lower is `exp(ln_scale) * (1 + correction)` and may be next to 1.
fn from_scaled_lower(ln_scale: f64, correction: f64) -> Tails {
    let scale = libm::exp(ln_scale);
    let lower = scale * (1.0 + correction);
    if lower < 0.5 {
        from_lower(lower)
    } else {
        from_upper(-libm::expm1(ln_scale) - scale * correction)
    }
}

/// `ln(exp(a) + exp(b))`.
pub(crate) fn ln_add(a: f64, b: f64) -> f64 {
    let (low, high) = (a.min(b), a.max(b));
    if high.is_infinite() { high } else { high + libm::log1p(libm::exp(low - high)) }
}

/// `exponent * ln_base`, where a zeroth power is 1 even of 0.
pub(crate) fn ln_power(exponent: f64, ln_base: f64) -> f64 {
    if exponent == 0.0 { 0.0 } else { exponent * ln_base }
}

/// `first + a1 / (b1 + a2 / (b2 + ...))` by Lentz's method, where `term(n)` is `(an, bn)`.
#[inline(always)]
fn continued_fraction(first: f64, term: impl Fn(f64) -> (f64, f64)) -> f64 {
    // The first level is taken apart, because `first` may be 0.
    let (top, mut value) = term(1.0);
    let (mut numerators, mut denominators) = (value, 0.0);
    for n in 2..MAX_TERMS {
        let (a, b) = term(f64::from(n));
        numerators = b + a / numerators;
        denominators = 1.0 / (b + a * denominators);
        let factor = numerators * denominators;
        value *= factor;
        if (factor - 1.0).abs() <= f64::EPSILON {
            break;
        }
    }
    first + top / value
}
