//! The beta law on the unit interval: its density and the regularised incomplete beta function.
//!
//! The point comes as both `x` and `1 - x`. The smaller of the two is taken as exact.

use super::factorial::{STIRLING_FROM, deviance, ln_factorial, rising_factorial, stirling_error};
use super::saddle::{self, Saddle};
use super::{LN_SQRT_TAU, MAX_TERMS, NEGLIGIBLE, Tails};
use super::{continued_fraction, from_lower, from_scaled_lower, ln_power, mirrored};
use libm::{exp, fma, lgamma, log, log1p, sqrt};

/// `ln B(a, b)`.
pub(crate) fn ln_beta(a: f64, b: f64) -> f64 {
    let (a, b) = (a.min(b), a.max(b));
    if b < STIRLING_FROM {
        lgamma(a) + lgamma(b) - lgamma(a + b)
    } else if a < STIRLING_FROM {
        let (base, rest) = rising_factorial(b, a);
        lgamma(a) - a * log(base) - rest
    } else {
        -a * log1p(b / a) - b * log1p(a / b) - ln_peak(a, b)
    }
}

/// The log density.
pub(crate) fn ln_beta_pdf(a: f64, b: f64, x: f64, one_minus_x: f64) -> f64 {
    if x < 0.0 || one_minus_x < 0.0 || (x == 0.0 && a > 1.0) || (one_minus_x == 0.0 && b > 1.0) {
        return f64::NEG_INFINITY;
    }
    Point::new(a, b, x, one_minus_x).ln_kernel(1.0)
}

/// `(I_x(a, b), 1 - I_x(a, b))`.
pub(crate) fn beta_tails(a: f64, b: f64, x: f64, one_minus_x: f64) -> Tails {
    if x <= 0.0 {
        return (0.0, 1.0);
    } else if one_minus_x <= 0.0 {
        return (1.0, 0.0);
    }
    let point = Point::new(a, b, x, one_minus_x);
    let (a, b, shortfall) = (point.a, point.b, point.shortfall());
    if a.min(b) >= STIRLING_FROM {
        let deviance = point.deviance();
        if saddle::applies(a.min(b), deviance) {
            let skew = sqrt(harmonic(a, b)) * (1.0 / a - 1.0 / b);
            let (bend, ln_scale) = (1.0 / (a + b), ln_stirling_ratio(a, b));
            return Saddle { deviance, above_mean: shortfall < 0.0, skew, bend, ln_scale }.tails();
        }
    }
    // This is x < (a + 1) / (a + b + 2), safe from rounding next to 0 and 1.
    if shortfall > x - one_minus_x {
        point.left_of_centre()
    } else {
        mirrored(point.mirrored().left_of_centre())
    }
}

/// The logarithm of one of [`beta_tails`], for a tail that underflows. `None` if only a tiny shape
/// makes it do so.
pub(crate) fn ln_beta_far_tail(
    a: f64,
    b: f64,
    x: f64,
    one_minus_x: f64,
    is_upper: bool,
) -> Option<f64> {
    let point = Point::new(a, b, x, one_minus_x);
    let point = if is_upper { point.mirrored() } else { point };
    if point.x <= 0.0 {
        return Some(f64::NEG_INFINITY);
    }
    // `Point::new` may have halved the shapes, and so the logarithm.
    let ln_scale = point.ln_kernel(0.0) * if (a + b).is_finite() { 1.0 } else { 2.0 };
    // The fraction could overflow here, and would not show.
    if ln_scale < -1e19 {
        return Some(ln_scale);
    }
    (point.shortfall() > point.x - point.y).then(|| ln_scale - log(point.fraction()))
}

fn harmonic(a: f64, b: f64) -> f64 {
    a.min(b) / (1.0 + a.min(b) / a.max(b))
}

fn ln_stirling_ratio(a: f64, b: f64) -> f64 {
    stirling_error(a + b) - stirling_error(a) - stirling_error(b)
}

/// `ln(x^a (1 - x)^b / B(a, b))` at the mean, for large shapes.
fn ln_peak(a: f64, b: f64) -> f64 {
    0.5 * log(harmonic(a, b)) - LN_SQRT_TAU + ln_stirling_ratio(a, b)
}

/// `ln(big * x)` with one rounding, unless the product has lost bits.
fn ln_product(big: f64, x: f64) -> f64 {
    if (big * x).is_normal() { log(big * x) } else { log(big) + log(x) }
}

/// Shapes, and a point `x` with its complement `y`.
#[derive(Clone, Copy)]
pub(super) struct Point {
    a: f64,
    b: f64,
    x: f64,
    y: f64,
}

impl Point {
    pub(super) fn new(a: f64, b: f64, x: f64, y: f64) -> Self {
        // Shapes whose sum overflows make a law far narrower than the spacing of doubles.
        let shrink = if (a + b).is_finite() { 1.0 } else { 0.5 };
        Self { a: a * shrink, b: b * shrink, x, y }
    }

    fn mirrored(self) -> Self {
        Self { a: self.b, b: self.a, x: self.y, y: self.x }
    }

    fn ln_y(self) -> f64 {
        if self.x < self.y { log1p(-self.x) } else { log(self.y) }
    }

    /// `a - (a + b) x`, without the rounding of the sum or the product.
    fn shortfall(self) -> f64 {
        let Self { a, b, x, y } = self;
        if x > y {
            return -self.mirrored().shortfall();
        }
        let sum = a + b;
        let lost = a.min(b) - (sum - a.max(b));
        fma(-sum, x, a) - lost * x
    }

    fn deviance(self) -> f64 {
        let (sum, shortfall) = (self.a + self.b, self.shortfall());
        deviance(self.a, sum * self.x, shortfall) + deviance(self.b, sum * self.y, -shortfall)
    }

    /// `ln(x^(a - less) y^(b - less) / B(a, b))`.
    pub(super) fn ln_kernel(self, less: f64) -> f64 {
        let Self { a, b, x, y } = self;
        if a > b {
            self.mirrored().ln_kernel(less)
        } else if a >= STIRLING_FROM {
            let divisor = if less == 0.0 { 0.0 } else { less * log(x * y) };
            ln_peak(a, b) - self.deviance() - divisor
        } else if b >= STIRLING_FROM {
            let (base, rest) = rising_factorial(b, a);
            let powers = ln_power(a - less, ln_product(base, x)) + (b - less) * self.ln_y();
            powers + less * log(base) + rest - lgamma(a)
        } else {
            ln_power(a - less, self.mirrored().ln_y()) + ln_power(b - less, self.ln_y())
                - ln_beta(a, b)
        }
    }

    fn left_of_centre(self) -> Tails {
        if self.a < 1.0 {
            return self.small_shape();
        }
        let scale = exp(self.ln_kernel(0.0));
        if scale == 0.0 {
            return (0.0, 1.0);
        }
        from_lower(scale / self.fraction())
    }

    /// The kernel over the lower tail: the even part of the usual fraction, in terms of the
    /// shortfall so that nothing cancels (DiDonato and Morris, 1992).
    fn fraction(self) -> f64 {
        let Self { a, b, x, y } = self;
        let gap = self.shortfall() + 1.0;
        continued_fraction(gap * (a / (a + 1.0)), |n| {
            let inverse = 1.0 / (a + 2.0 * n - 1.0);
            let shared = n * ((b - n) * x * inverse);
            let top = (a + n - 1.0) * inverse * shared * ((a + b + n - 1.0) * x);
            (top, n + shared + (a + n) / (a + 2.0 * n + 1.0) * (gap + n * (1.0 + y)))
        })
    }

    /// The power series, which keeps the upper tail accurate as `a` goes to 0.
    fn small_shape(self) -> Tails {
        let Self { a, b, x, .. } = self;
        let (mut power, mut sum) = (1.0, 0.0);
        for n in (1..MAX_TERMS).map(f64::from) {
            power *= (n - b) * x / n;
            sum += power / (a + n);
            if power.abs() <= NEGLIGIBLE {
                break;
            }
        }
        let (base, rest) = rising_factorial(b, a);
        from_scaled_lower(a * ln_product(base, x) + rest - ln_factorial(a), a * sum)
    }
}
