//! Gamma variates from two words, by Marsaglia and Tsang's method.
//!
//! The first word is a normal. The second holds the acceptance test in its low bits and, in its
//! high bits, the uniform U by which a shape below 1 is reached: G(c) = G(c + 1) U^(1/c).

mod retry;
mod stages;

pub(crate) use stages::Plain;

use super::unit::{self, lazy};
use super::ziggurat::{exponential, normal};
use super::{Side, repair, repair_together};
use crate::distributions::kernel::Words;
use crate::math::elementary::{exp, ln};
use crate::simd::{Mask, Real, Word};

/// The gamma law of scale 1, with one shape or with one for each lane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gamma<F = f64> {
    pub(crate) shape: F,
    /// The paper's d and c: a candidate is d (1 + c z)^3.
    d: F,
    c: F,
}

impl<F: Real> Gamma<F> {
    /// `shape` is positive and finite.
    #[inline(always)]
    pub(crate) fn new(shape: F) -> Self {
        let d = shape.select_less(1.0, shape + 2.0 / 3.0, shape - 1.0 / 3.0);
        // In this form the root and the quotient run side by side.
        Self { shape, d, c: d.sqrt() * (F::from(1.0 / 3.0) / d) }
    }

    /// [`Gamma::variate`] for each lane's own shape.
    #[inline(always)]
    pub(crate) fn variate_by_lane(&self, first: F::Word, second: F::Word) -> F {
        self.boosted(self.base_by_lane(first, second), second)
    }

    /// [`Gamma::base`] for each lane's own shape.
    #[inline(always)]
    pub(crate) fn base_by_lane(&self, first: F::Word, second: F::Word) -> F {
        let is_one = !(self.shape.less(1.0) | F::from(1.0).less(self.shape));
        let t = normal::<F>(first) * self.c;
        let missed = !(self.squeeze(t, lazy::floor(second)) | is_one);
        let base = self.settled(t, missed, first, second);
        if is_one.any() { F::select(is_one, exponential::<F>(first), base) } else { base }
    }

    /// The candidate at `t`, or what replaces it where it `missed` the squeeze.
    #[inline(always)]
    fn settled(&self, t: F, missed: F::Mask, first: F::Word, second: F::Word) -> F {
        let quick = self.candidate(t);
        if first.defer(missed) {
            return quick;
        }
        let inputs = [self.d.bits(), self.c.bits(), t.bits(), first, second];
        F::with_bits(match F::LANES {
            1 => repair(quick.bits(), missed, inputs, settle_one),
            _ => repair_together(quick.bits(), missed, inputs, retry::settle_lanes),
        })
    }

    #[inline(always)]
    fn boosted(&self, base: F, second: F::Word) -> F {
        let is_small = self.shape.less(1.0);
        if !is_small.any() {
            return base;
        }
        F::select(is_small, base * exp(ln_boost::<F>(second) * (F::from(1.0) / self.shape)), base)
    }

    #[inline(always)]
    fn candidate(&self, t: F) -> F {
        let root = t + 1.0;
        (root * root) * (root * self.d)
    }

    /// A candidate is rejected with probability 1 - exp(-y), which is at most y / (1 + y / 2). Here
    /// y / 3d is the integral of s^3 / (1 + s) from 0 to t, which by the chord of 1 / (1 + s) is at
    /// most t^4 (1 + t / 5) / (4 (1 + t)). This squeeze is far tighter than the paper's, so the
    /// vector path needs no logarithm.
    #[inline(always)]
    fn squeeze(&self, t: F, uniform: F) -> F::Mask {
        let square = t * t;
        let bound = (square * square) * (t * (self.d * 0.15) + self.d * 0.75).abs();
        (bound * (F::from(1.0) - uniform * 0.5)).less(uniform * (t + 1.0))
    }
}

/// `settle`, from d, c, t and the two words.
#[inline(always)]
fn settle_one([d, c, t, first, second]: [u64; 5]) -> u64 {
    let [d, c, t] = [d, c, t].map(f64::from_bits);
    // The shape has no further say.
    Gamma { shape: d, d, c }.settle(t, first, second).to_bits()
}

#[inline(always)]
fn ln_boost<F: Real>(second: F::Word) -> F {
    ln(unit::open(second))
}

impl Gamma {
    #[inline(always)]
    pub(crate) fn variate<F: Real>(&self, first: F::Word, second: F::Word) -> F {
        let base: F = self.base(first, second);
        if self.is_boosted() { self.splat().boosted(base, second) } else { base }
    }

    #[inline(always)]
    pub(crate) fn splat<F: Real>(&self) -> Gamma<F> {
        Gamma { shape: self.shape.into(), d: self.d.into(), c: self.c.into() }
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
        ln_boost(second)
    }

    /// The variate before any boost: positive.
    #[inline(always)]
    pub(crate) fn base<F: Real>(&self, first: F::Word, second: F::Word) -> F {
        if self.shape == 1.0 {
            return exponential(first);
        }
        let (lanes, t) = (self.splat::<F>(), normal::<F>(first) * self.c);
        lanes.settled(t, !lanes.squeeze(t, lazy::floor(second)), first, second)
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
pub(crate) struct GammaPair<F = f64> {
    pub(crate) first: Gamma<F>,
    pub(crate) second: Gamma<F>,
}

impl<F: Real> GammaPair<F> {
    #[inline(always)]
    pub(crate) fn new(first: F, second: F) -> Self {
        Self { first: Gamma::new(first), second: Gamma::new(second) }
    }

    /// [`GammaPair::draw`] for each lane's own shapes.
    #[inline(always)]
    pub(crate) fn draw_by_lane(&self, words: &Words<F>) -> (F, F) {
        let first = self.first.base_by_lane(words[0], words[1]);
        self.boosted(first, self.second.base_by_lane(words[2], words[3]), words)
    }

    #[inline(always)]
    fn boosted(&self, first: F, second: F, words: &Words<F>) -> (F, F) {
        let (v, w) = (self.first.shape, self.second.shape);
        let least = v.simd_min(w);
        if !least.less(1.0).any() {
            return (first, second);
        }
        // In units of 1 / least, which stay finite down to subnormal shapes. A lane with no boost
        // has no lead, and so a factor of exactly 1.
        let mut lead = F::from(0.0);
        if v.less(1.0).any() {
            lead = F::select(v.less(1.0), ln_boost::<F>(words[1]) * (least / v), lead);
        }
        if w.less(1.0).any() {
            lead = F::select(w.less(1.0), lead - ln_boost::<F>(words[3]) * (least / w), lead);
        }
        let factor = exp(lead.abs() * (F::from(-1.0) / least));
        (
            lead.select_less(0.0, first * factor, first),
            lead.select_less(0.0, second, second * factor),
        )
    }
}

impl GammaPair {
    pub(crate) fn shapes(&self) -> (f64, f64) {
        (self.first.shape, self.second.shape)
    }

    /// Both variates times a common factor that keeps the larger boost at 1, so that they are
    /// never both 0.
    #[inline(always)]
    pub(crate) fn draw<F: Real>(&self, words: &Words<F>) -> (F, F) {
        let first: F = self.first.base(words[0], words[1]);
        let second: F = self.second.base(words[2], words[3]);
        GammaPair { first: self.first.splat(), second: self.second.splat() }
            .boosted(first, second, words)
    }
}
