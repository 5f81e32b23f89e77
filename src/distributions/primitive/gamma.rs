//! Gamma variates from two words, by Marsaglia and Tsang's method.
//!
//! The first word is a normal. The second holds the acceptance test in its low bits and, in its
//! high bits, the uniform U by which a shape below 1 is reached: G(c) = G(c + 1) U^(1/c).

use super::unit::{self, lazy};
use super::ziggurat::{exponential, normal};
use super::{Side, repair};
use crate::math::elementary::{exp, ln};
use crate::simd::{Real, Word};

/// The gamma law of scale 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gamma {
    pub(crate) shape: f64,
    /// The paper's d and c: a candidate is d (1 + c z)^3.
    d: f64,
    c: f64,
}

impl Gamma {
    /// `shape` is positive and finite.
    #[inline(always)]
    pub(crate) fn new(shape: f64) -> Self {
        let d = if shape < 1.0 { shape + 2.0 / 3.0 } else { shape - 1.0 / 3.0 };
        // In this form the root and the quotient run side by side.
        Self { shape, d, c: d.sqrt() * (1.0 / 3.0 / d) }
    }

    #[inline(always)]
    pub(crate) fn variate<F: Real>(&self, first: F::Word, second: F::Word) -> F {
        let base: F = self.base(first, second);
        if self.is_boosted() {
            base * exp(self.ln_boost::<F>(second) * (1.0 / self.shape))
        } else {
            base
        }
    }

    /// Half a chi-square.
    #[inline(always)]
    pub(crate) fn of_freedom(df: f64) -> Self {
        Self::new((0.5 * df).simd_max(0f64.next_up()))
    }

    #[inline(always)]
    pub(crate) fn is_boosted(&self) -> bool {
        self.shape < 1.0
    }

    /// ln U. The variate is `base * exp(ln_boost / shape)`, which can underflow; callers that
    /// divide by it keep the two parts apart.
    #[inline(always)]
    pub(crate) fn ln_boost<F: Real>(&self, second: F::Word) -> F {
        ln(unit::open(second))
    }

    /// The variate before any boost: positive.
    #[inline(always)]
    pub(crate) fn base<F: Real>(&self, first: F::Word, second: F::Word) -> F {
        if self.shape == 1.0 {
            return exponential(first);
        }
        let t = normal::<F>(first) * self.c;
        let missed = !self.squeeze(t, lazy::floor(second));
        if first.defer(missed) {
            return self.candidate(t);
        }
        let gamma = *self;
        let exact = move |[t, first, second]: [u64; 3]| {
            gamma.settle(f64::from_bits(t), first, second).to_bits()
        };
        F::with_bits(repair(self.candidate(t).bits(), missed, [t.bits(), first, second], exact))
    }

    #[inline(always)]
    fn candidate<F: Real>(&self, t: F) -> F {
        let root = t + 1.0;
        (root * root) * (root * self.d)
    }

    /// A candidate is rejected with probability 1 - exp(-y), which is at most y / (1 + y / 2). Here
    /// y / 3d is the integral of s^3 / (1 + s) from 0 to t, which by the chord of 1 / (1 + s) is at
    /// most t^4 (1 + t / 5) / (4 (1 + t)). This squeeze is far tighter than the paper's, so the
    /// vector path needs no logarithm.
    #[inline(always)]
    fn squeeze<F: Real>(&self, t: F, uniform: F) -> F::Mask {
        let square = t * t;
        let bound = (square * square) * (t * (0.15 * self.d) + 0.75 * self.d).abs();
        (bound * (F::from(1.0) - uniform * 0.5)).less(uniform * (t + 1.0))
    }

    fn settle(&self, mut t: f64, first: u64, second: u64) -> f64 {
        let side = &mut Side::new(&[first, second]);
        let mut uniform = lazy::whole(second, side);
        while !self.accepts(t, uniform) {
            t = normal::<f64>(side.word()) * self.c;
            uniform = side.open();
        }
        self.candidate(t)
    }

    #[inline(always)]
    fn accepts(&self, t: f64, uniform: f64) -> bool {
        if self.squeeze(t, uniform) {
            return true;
        }
        // By Jensen's inequality the integral is at least t^4 / (4 + 3.2 t), and 1 - exp(-y) is at
        // least y / (1 + y). Most rejections end here.
        let least = 3.0 * (self.d * (t * t)) * (t * t);
        if t <= -1.0 || uniform * (4.0 + 3.2 * t + least) < least {
            return false;
        }
        let remainder = t * (1.0 - t * (0.5 - t / 3.0)) - libm::log1p(t);
        uniform > -libm::expm1(-3.0 * (self.d * remainder))
    }
}

/// Two independent gammas, from four words, for the laws that need only their ratio.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GammaPair {
    pub(crate) first: Gamma,
    pub(crate) second: Gamma,
}

impl GammaPair {
    #[inline(always)]
    pub(crate) fn new(first: f64, second: f64) -> Self {
        Self { first: Gamma::new(first), second: Gamma::new(second) }
    }

    pub(crate) fn shapes(&self) -> (f64, f64) {
        (self.first.shape, self.second.shape)
    }

    /// Both variates times a common factor that keeps the larger boost at 1, so that they are
    /// never both 0.
    #[inline(always)]
    pub(crate) fn draw<F: Real>(&self, words: &[F::Word; 4]) -> (F, F) {
        let first: F = self.first.base(words[0], words[1]);
        let second: F = self.second.base(words[2], words[3]);
        let least = self.first.shape.simd_min(self.second.shape);
        if least >= 1.0 {
            return (first, second);
        }
        // In units of 1 / least, which stay finite down to subnormal shapes.
        let mut lead = F::from(0.0);
        if self.first.is_boosted() {
            lead = self.first.ln_boost::<F>(words[1]) * (least / self.first.shape);
        }
        if self.second.is_boosted() {
            lead = lead - self.second.ln_boost::<F>(words[3]) * (least / self.second.shape);
        }
        let factor = exp(lead.abs() * (-1.0 / least));
        (
            lead.select_less(0.0, first * factor, first),
            lead.select_less(0.0, second, second * factor),
        )
    }
}
