//! The gamma law of unit scale: its density and the regularised incomplete gamma functions.

use super::factorial::{STIRLING_FROM, deviance, ln_factorial, stirling_error};
use super::saddle::{self, Saddle};
use super::{LN_SQRT_TAU, MAX_TERMS, NEGLIGIBLE, Tails};
use super::{continued_fraction, from_lower, from_scaled_lower, from_upper, ln_power};
use libm::{exp, lgamma, log, sqrt};

/// `ln(x^a exp(-x) / a!)`, for finite `a, x >= 0`.
pub(super) fn ln_poisson_term(a: f64, x: f64) -> f64 {
    if a < STIRLING_FROM {
        ln_power(a, log(x)) - x - ln_factorial(a)
    } else {
        -deviance(a, x, a - x) - stirling_error(a) - 0.5 * log(a) - LN_SQRT_TAU
    }
}

/// The log density at `x` for shape `a`.
pub(crate) fn ln_gamma_pdf(a: f64, x: f64) -> f64 {
    if x < 0.0 || x == f64::INFINITY || (x == 0.0 && a > 1.0) {
        f64::NEG_INFINITY
    } else if a < STIRLING_FROM {
        ln_power(a - 1.0, log(x)) - x - lgamma(a)
    } else {
        ln_poisson_term(a, x) + (log(a) - log(x))
    }
}

/// `(P(a, x), Q(a, x))`.
pub(crate) fn gamma_tails(a: f64, x: f64) -> Tails {
    if x <= 0.0 {
        return (0.0, 1.0);
    } else if x == f64::INFINITY {
        return (1.0, 0.0);
    } else if a < 1.0 && x < 2.0 {
        return small_shape(a, x);
    }
    if a >= STIRLING_FROM {
        let deviance = deviance(a, x, a - x);
        if saddle::applies(a, deviance) {
            let (skew, ln_scale) = (1.0 / sqrt(a), -stirling_error(a));
            return Saddle { deviance, above_mean: x > a, skew, bend: 0.0, ln_scale }.tails();
        }
    }
    let ln_term = ln_poisson_term(a, x);
    if x < a + 1.0 {
        return from_lower(exp(ln_term) * lower_series(a, x));
    }
    let scale = exp(ln_term + log(a));
    if scale == 0.0 {
        return (1.0, 0.0);
    }
    from_upper(scale / upper_fraction(a, x))
}

/// `ln Q(a, x)` or `ln P(a, x)`, for a tail that underflows. `None` if only a tiny shape makes it
/// do so.
pub(crate) fn ln_gamma_far_tail(a: f64, x: f64, is_upper: bool) -> Option<f64> {
    if x <= 0.0 || x == f64::INFINITY {
        return Some(f64::NEG_INFINITY);
    } else if is_upper && x < 2.0 {
        return None;
    }
    let ln_scale = ln_poisson_term(a, x) + log(a);
    // A fraction could overflow here, and would not show.
    if ln_scale < -1e19 {
        return Some(ln_scale);
    }
    Some(ln_scale - log(if is_upper { upper_fraction(a, x) } else { lower_fraction(a, x) }))
}

/// `x^a exp(-x) / Gamma(a)` over the upper tail.
pub(crate) fn upper_fraction(a: f64, x: f64) -> f64 {
    let first = x - a + 1.0;
    continued_fraction(first, |n| (n * (a - n), first + 2.0 * n))
}

/// The same over the lower tail: the limit of the beta's fraction. Far from the mean it needs a few
/// terms, where [`lower_series`] may need millions.
fn lower_fraction(a: f64, x: f64) -> f64 {
    let gap = a - x + 1.0;
    continued_fraction(gap * (a / (a + 1.0)), |n| {
        let ratio = x / (a + 2.0 * n - 1.0);
        let rest = (a + n) / (a + 2.0 * n + 1.0) * (gap + 2.0 * n);
        ((a + n - 1.0) * n * ratio * ratio, n + n * ratio + rest)
    })
}

/// `1 + x / (a + 1) + x^2 / ((a + 1)(a + 2)) + ...`
fn lower_series(a: f64, x: f64) -> f64 {
    let (mut term, mut sum) = (1.0, 1.0);
    for n in 1..MAX_TERMS {
        term *= x / (a + f64::from(n));
        sum += term;
        if term <= NEGLIGIBLE * sum {
            break;
        }
    }
    sum
}

/// The alternating series, which keeps the upper tail accurate as `a` goes to 0.
fn small_shape(a: f64, x: f64) -> Tails {
    let (mut power, mut sum) = (1.0, 0.0);
    for n in (1..MAX_TERMS).map(f64::from) {
        power *= -x / n;
        sum += power / (a + n);
        if power.abs() <= NEGLIGIBLE {
            break;
        }
    }
    from_scaled_lower(a * log(x) - ln_factorial(a), a * sum)
}
