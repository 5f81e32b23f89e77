//! The terms of a censored likelihood, for the normal and for the logarithms of other lifetimes.
//!
//! Each family has a centre and a positive shape, and `d` is a value's distance above the centre.

use crate::distributions::law::ln_probability;
use crate::math::special::{
    gamma_tails, ln_gamma_pdf, ln_less_digamma, mills_ratio, upper_fraction,
};
use libm::{exp, expm1, lgamma, log};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    /// The shape is sigma.
    Normal,
    /// A Weibull's logarithm. The centre is ln b, and the shape 1 / c.
    ExtremeValue,
    /// A gamma's logarithm. The shape is c, and the centre ln bc: about the mean the two are nearly
    /// independent, so their slopes do not cancel.
    LogGamma,
}

impl Family {
    /// The shape from the distribution's last parameter, or the reverse.
    pub(super) fn converted(self, shape: f64) -> f64 {
        if self == Self::ExtremeValue { 1.0 / shape } else { shape }
    }

    /// The centre less ln b.
    pub(super) fn centre_offset(self, shape: f64) -> f64 {
        if self == Self::LogGamma { log(shape) } else { 0.0 }
    }

    /// The length for which `pull` and `hazard` are rates.
    pub(super) fn width(self, shape: f64) -> f64 {
        if self == Self::LogGamma { 1.0 / shape.sqrt() } else { shape }
    }

    /// Minus the slope of the log density.
    pub(super) fn pull(self, d: f64, shape: f64) -> f64 {
        match self {
            Self::Normal => d / shape,
            Self::ExtremeValue => expm1(d / shape),
            Self::LogGamma => shape.sqrt() * expm1(d),
        }
    }

    /// Minus the slope of the log survival function.
    pub(super) fn hazard(self, d: f64, shape: f64) -> f64 {
        match self {
            Self::Normal if d < -30.0 * shape => 0.0,
            Self::Normal => 1.0 / mills_ratio(d / shape),
            Self::ExtremeValue => exp(d / shape),
            Self::LogGamma => log_gamma_tail(shape, d).0 / shape.sqrt(),
        }
    }

    /// The slope of the log density in the logarithm of the shape.
    pub(super) fn density_slope(self, d: f64, shape: f64) -> f64 {
        match self {
            Self::LogGamma => shape * (ln_less_digamma(shape) - (expm1(d) - d)),
            _ => d / shape * self.pull(d, shape) - 1.0,
        }
    }

    /// The same for the log survival function. The gamma's has no closed form, and is a central
    /// difference of the fourth order, good to about ten digits.
    pub(super) fn survival_slope(self, d: f64, shape: f64) -> f64 {
        const STEP: f64 = 1.0 / 2048.0;
        if self != Self::LogGamma {
            let hazard = self.hazard(d, shape);
            return if hazard == 0.0 { 0.0 } else { d / shape * hazard };
        }
        let ln_survival = |step: f64| log_gamma_tail(shape + shape * step, d).1;
        let rise = |step: f64| ln_survival(step) - ln_survival(-step);
        (8.0 * rise(STEP) - rise(2.0 * STEP)) / (12.0 * STEP)
    }
}

/// The hazard of a gamma's logarithm, and the log survival function.
fn log_gamma_tail(c: f64, d: f64) -> (f64, f64) {
    let (x, ln_x) = (c * exp(d), log(c) + d);
    // With a small shape and few failures, x underflows where much probability still lies below.
    let (ln_density, (lower, upper)) = if ln_x < -40.0 {
        let ln_lower = c * ln_x - lgamma(1.0 + c);
        (ln_lower + log(c), (exp(ln_lower), -expm1(ln_lower)))
    } else {
        (ln_gamma_pdf(c, x) + ln_x, gamma_tails(c, x))
    };
    if upper > 1e-280 {
        return (exp(ln_density) / upper, ln_probability(upper, lower));
    }
    let hazard = if x.is_finite() { upper_fraction(c, x) } else { x };
    (hazard, ln_density - log(hazard))
}
