//! The noncentral chi-square, and the noncentral F, which is that over a central one.
//!
//! Half a noncentral chi-square is a gamma whose shape, df / 2, is raised by a Poisson count of mean
//! lambda / 2. From df = 1 up it is drawn as half the square of a shifted normal, plus a gamma for
//! the other degrees of freedom. Below that, an exponential is the time of the count's first event.
//! If it comes too late there is only the gamma; otherwise df gains 2, lambda loses the time that
//! has passed, and the first way applies. So no count is drawn, and any lambda costs the same.

mod peaks;

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::law::Hump;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, POSITIVE, Scaled, Standard};
use crate::error::{Result, require};
use crate::math::elementary::exp;
use crate::math::special::{self, Noncentral};
use crate::simd::Real;
use libm::log;
use std::f64::consts::FRAC_1_SQRT_2;

#[inline(always)]
pub(crate) fn chi_square(df: f64, lambda: f64) -> Result<Scaled<HalfChiSquare>> {
    let half = HalfChiSquare::new(check::positive("df", df)?, check::scale("lambda", lambda)?);
    Ok(Scaled::unchecked(half, 0.0, 2.0))
}

#[inline(always)]
pub(crate) fn f_ratio(v: f64, w: f64, lambda: f64) -> Result<Scaled<Ratio>> {
    let (v, w) = (check::positive("v", v)?, check::positive("w", w)?);
    let top = HalfChiSquare::new(v, check::scale("lambda", lambda)?);
    require((w / v).is_normal(), "w", w, "must be within a factor of 1e307 of v")?;
    Ok(Scaled::unchecked(Ratio { top, bottom: Gamma::of_freedom(w) }, 0.0, w / v))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct HalfChiSquare {
    shape: f64,
    /// The mean of the count, and its root.
    count: f64,
    shift: f64,
    /// The gamma beside the square, for df > 1.
    rest: Gamma,
}

/// The variate `square + base * exp(ln_boost / shape)`, as in [`Gamma::ln_boost`].
struct Parts<F> {
    square: F,
    base: F,
    ln_boost: F,
    shape: F,
}

impl HalfChiSquare {
    #[inline(always)]
    fn new(df: f64, lambda: f64) -> Self {
        let (shape, count) = (Gamma::of_freedom(df).shape, 0.5 * lambda.abs());
        Self { shape, count, shift: count.sqrt(), rest: Gamma::of_freedom(df - 1.0) }
    }

    #[inline(always)]
    fn parts<F: Real>(&self, words: &Words<F>) -> Parts<F> {
        let z: F = ziggurat::normal(words[0]);
        let (root, gamma) = if self.shape < 0.5 {
            let left = F::from(self.count) - ziggurat::exponential::<F>(words[3]);
            let has_event = F::from(0.0).less(left);
            let root = F::select(has_event, z.fma(FRAC_1_SQRT_2, left.abs().sqrt()), 0.0);
            (root, Gamma::new(F::select(has_event, self.shape + 0.5, self.shape)))
        } else {
            (z.fma(FRAC_1_SQRT_2, self.shift), self.rest.splat())
        };
        let zero = F::from(0.0);
        let mut parts =
            Parts { square: root * root, base: zero, ln_boost: zero, shape: 1.0.into() };
        if self.shape != 0.5 {
            (parts.base, parts.shape) = (gamma.base_by_lane(words[1], words[2]), gamma.shape);
        }
        if self.is_boosted() {
            parts.ln_boost = parts.shape.select_less(1.0, self.rest.ln_boost(words[2]), zero);
        }
        parts
    }

    #[inline(always)]
    fn is_boosted(&self) -> bool {
        self.shape != 0.5 && self.rest.is_boosted()
    }

    #[inline(always)]
    fn sum<F: Real>(&self, Parts { square, base, ln_boost, shape }: Parts<F>) -> F {
        if self.is_boosted() { base.fma(exp(ln_boost / shape), square) } else { base + square }
    }

    fn functions(&self) -> Noncentral {
        Noncentral { shape: self.shape, count: self.count, divisor: None }
    }
}

impl Standard for HalfChiSquare {
    const WORDS: usize = 4;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        self.sum(self.parts::<F>(words))
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        self.functions().density(at.z).ln
    }

    fn tails(&self, at: At) -> (f64, f64) {
        self.functions().tails(at.z)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        if is_upper { None } else { self.functions().ln_far_lower_tail(at.z) }
    }

    fn tail_powers(&self) -> (f64, f64) {
        (self.shape, f64::INFINITY)
    }

    fn mean(&self) -> f64 {
        self.shape + self.count
    }

    fn variance(&self) -> f64 {
        self.shape + 2.0 * self.count
    }

    fn mode(&self) -> f64 {
        peaks::mode(&self.functions())
    }

    fn hump(&self) -> Option<Hump> {
        peaks::hump(&self.functions())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    top: HalfChiSquare,
    bottom: Gamma,
}

impl Ratio {
    fn functions(&self) -> Noncentral {
        Noncentral { divisor: Some(self.bottom.shape), ..self.top.functions() }
    }
}

/// `x e^power`, which for x = 0 is 0 even if the factor overflows.
#[inline(always)]
fn raised<F: Real>(x: F, power: F) -> F {
    F::select(F::from(0.0).less(x), x * exp(power), 0.0)
}

impl Standard for Ratio {
    const WORDS: usize = 6;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let parts = self.top.parts::<F>(words);
        let bottom: F = self.bottom.base(words[4], words[5]);
        if !self.bottom.is_boosted() {
            return self.top.sum(parts) / bottom;
        }
        // The two boosts meet as logarithms, since both could underflow.
        let (lift, shape) = (self.bottom.ln_boost::<F>(words[5]).negated(), self.bottom.shape);
        let lead = parts.ln_boost.fma(F::from(shape) / parts.shape, lift);
        (raised(parts.square, lift / shape) + raised(parts.base, lead / shape)) / bottom
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        self.functions().density(at.z).ln
    }

    fn tails(&self, at: At) -> (f64, f64) {
        self.functions().tails(at.z)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        if is_upper { None } else { self.functions().ln_far_lower_tail(at.z) }
    }

    fn tail_powers(&self) -> (f64, f64) {
        (self.top.shape, self.bottom.shape)
    }

    fn ln_moments(&self) -> (f64, f64) {
        let ln_less = |step: f64| log((self.bottom.shape - step).max(0.0));
        let ln_mean = log(self.top.mean()) - ln_less(1.0);
        let ln_sum = special::ln_add(ln_mean, log(self.functions().dispersion()));
        (ln_mean, ln_mean + ln_sum - ln_less(2.0))
    }

    fn mean(&self) -> f64 {
        self.top.mean() / (self.bottom.shape - 1.0).max(0.0)
    }

    fn variance(&self) -> f64 {
        let sum = self.mean() + self.functions().dispersion();
        self.mean() * sum / (self.bottom.shape - 2.0).max(0.0)
    }

    fn mode(&self) -> f64 {
        peaks::mode(&self.functions())
    }

    fn hump(&self) -> Option<Hump> {
        peaks::hump(&self.functions())
    }
}
