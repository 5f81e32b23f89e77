//! Continuous laws as a standard shape, moved and stretched.

mod far;
mod functions;
mod placement;

pub(crate) use far::Far;
pub(crate) use placement::Placement;

use super::functions::integral::Tail;
use super::kernel::{Kernel, Words, run, run_in_place};
use super::law::Hump;
use super::{check, solve};
use crate::Result;
use crate::math::special::Tails;
use crate::simd::{FusedMap, Level, Real};
use libm::log;

/// Fewer variates than this are quicker in one pass.
const FEWEST_STAGED: usize = 64;

pub(crate) const WHOLE_LINE: (f64, f64) = (f64::NEG_INFINITY, f64::INFINITY);
pub(crate) const POSITIVE: (f64, f64) = (0.0, f64::INFINITY);
pub(crate) const UNIT: (f64, f64) = (0.0, 1.0);

/// A point of a shape's range.
#[derive(Clone, Copy, Debug)]
pub(crate) struct At {
    pub(crate) z: f64,
    /// The distance to the upper end, which is more precise than `1 - z` near it.
    pub(crate) rest: f64,
}

impl At {
    /// The distance to the nearer end of the unit interval.
    pub(crate) fn edge(self) -> f64 {
        self.z.min(self.rest)
    }

    pub(crate) fn is_below_centre(self) -> bool {
        self.z < self.rest
    }

    /// The logarithm of a tail from here, by the integral of a density on this range.
    fn ln_tail(self, (low, high): (f64, f64), is_upper: bool, ln_pdf: &dyn Fn(Self) -> f64) -> f64 {
        let (end, length) = if is_upper { (high, self.rest) } else { (low, self.z - low) };
        Tail { start: self.z, end, length, is_upper }.ln_mass(&|node| {
            let rest = if is_upper { node.to_end } else { self.rest + node.from_start };
            ln_pdf(Self { z: node.x, rest })
        })
    }
}

/// A law at location 0 and scale 1. The functions are as in [`Law`].
pub(crate) trait Standard: Copy {
    const WORDS: usize;
    /// As in [`Kernel`].
    const HAS_LONG_CHAIN: bool = false;
    /// True if the constructor and `draw` between them keep every value finite and in range, so
    /// that the hottest loops can do without the clamp.
    const STAYS_IN_RANGE: bool = false;
    /// True if the lower end is never drawn, even as a rounded `f32`.
    const OPEN_BELOW: bool = false;
    /// True if `draw` is just `unit::half_open`.
    const IS_HALF_OPEN_UNIT: bool = false;

    fn draw<F: Real>(&self, words: &Words<F>) -> F;
    fn range(&self) -> (f64, f64);
    fn ln_pdf(&self, at: At) -> f64;
    fn tails(&self, at: At) -> (f64, f64);
    fn mean(&self) -> f64;
    fn variance(&self) -> f64;
    fn mode(&self) -> f64;

    /// Fills `out` with the placed values of `draw`, or returns false and does nothing. A shape of one
    /// word finds its words in `out`.
    ///
    /// A processor overlaps the variates of several short passes better than those of one long one,
    /// and moderate parameters need no care for overflow.
    #[inline(always)]
    fn fill_in_stages(&self, _: Placement, _: Level, _words: &[u64], _out: &mut [u64]) -> bool {
        false
    }

    fn has_functions(&self) -> bool {
        true
    }

    fn hump(&self) -> Option<Hump> {
        None
    }

    fn widest_cell(&self, _z: f64) -> f64 {
        f64::INFINITY
    }

    /// The powers with which the lower and the upper tail fall: of the distance to a finite end, or
    /// of 1 / |z|. Infinity stands for a faster fall.
    fn tail_powers(&self) -> (f64, f64) {
        (f64::INFINITY, f64::INFINITY)
    }

    /// The log density and the tails where `z` or `rest` has left the range of a double.
    fn far(&self, far: Far) -> Option<(f64, Tails)> {
        far.by_power(self)
    }

    fn ln_far_tail(&self, _at: At, _is_upper: bool) -> Option<f64> {
        None
    }

    /// The logarithms of the mean's size and of the variance, for when those leave that range.
    fn ln_moments(&self) -> (f64, f64) {
        (log(self.mean().abs()), log(self.variance()))
    }

    /// The distances of the mean and the mode from a finite upper end.
    fn below_top(&self) -> (f64, f64) {
        (self.range().1 - self.mean(), self.range().1 - self.mode())
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        let at = |z| At { z, rest: self.range().1 - z };
        let start = match self.mean() {
            mean if mean.is_finite() => mean,
            // From the centre, a symmetric law's median comes out exactly.
            _ if self.range() == WHOLE_LINE => self.mode(),
            _ => 1.0,
        };
        solve::continuous(
            &|z| self.tails(at(z)),
            &|z| self.ln_pdf(at(z)),
            self.range(),
            start,
            p,
            q,
        )
    }
}

/// The law of `location + scale * Z`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scaled<S> {
    shape: S,
    location: f64,
    scale: f64,
    support: (f64, f64),
    /// The largest value drawn.
    top: f64,
}

impl<S: Standard> Scaled<S> {
    /// For a finite location and a finite scale that is not negative.
    #[inline(always)]
    pub(crate) fn unchecked(shape: S, location: f64, scale: f64) -> Self {
        let (low, high) = shape.range();
        let support = if scale == 0.0 {
            (location, location)
        } else {
            // Most ends are constants, for which this leaves a single call nothing to compute.
            let end = |z: f64| match z {
                0.0 => location + z,
                f64::INFINITY | f64::NEG_INFINITY => z,
                _ => location + scale * z,
            };
            (end(low), end(high))
        };
        Self { shape, location, scale, support, top: support.1.simd_min(f64::MAX) }
    }

    #[inline(always)]
    pub(crate) fn standard(shape: S) -> Self {
        Self::unchecked(shape, 0.0, 1.0)
    }

    /// From the parameters `a` and `b`.
    #[inline(always)]
    pub(crate) fn new(shape: S, a: f64, b: f64) -> Result<Self> {
        Ok(Self::unchecked(shape, check::finite("a", a)?, check::scale("b", b)?))
    }

    /// A shape on the unit interval, from the parameters `min` and `max`.
    #[inline(always)]
    pub(crate) fn between(shape: S, min: f64, max: f64) -> Result<Self> {
        let scale = check::interval(min, max)?;
        Ok(Self { shape, location: min, scale, support: (min, max), top: max })
    }

    #[inline(always)]
    fn fill_in_stages(&self, level: Level, words: &[u64], out: &mut [u64]) -> bool {
        Placement::new(self.location, self.scale)
            .filter(|_| out.len() >= FEWEST_STAGED)
            .is_some_and(|placement| self.shape.fill_in_stages(placement, level, words, out))
    }

    /// Never draws the upper end, unless it is the only value.
    #[inline(always)]
    pub(crate) fn below_top(self) -> Self {
        Self { top: self.top.next_down().simd_max(self.support.0), ..self }
    }
}

/// The bits of `x` in a closed range. Rounding can overshoot an end, and a heavy tail can overflow.
#[inline(always)]
pub(crate) fn kept_within<F: Real>(x: F, low: impl Into<F>, top: impl Into<F>) -> F::Word {
    x.simd_max(low).simd_min(top).bits()
}

impl<S: Standard> Kernel for Scaled<S> {
    const WORDS: usize = S::WORDS;
    const HAS_LONG_CHAIN: bool = S::HAS_LONG_CHAIN;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let x = self.shape.draw::<F>(words).fma(self.scale, self.location);
        if S::STAYS_IN_RANGE {
            return x.bits();
        }
        kept_within(x, self.support.0.simd_max(f64::MIN), self.top)
    }

    #[inline]
    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) {
        if S::WORDS == 1 || !self.fill_in_stages(level, words, out) {
            run(self, level, words, out);
        }
    }

    #[inline]
    fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        if !self.fill_in_stages(level, &[], slots) {
            run_in_place(self, level, slots);
        }
    }

    fn fused_map(&self) -> Option<FusedMap> {
        // The clamp in `draw` would turn a value of 0 into a lower end of -0.
        let is_same = S::IS_HALF_OPEN_UNIT && self.location.to_bits() != (-0f64).to_bits();
        if is_same { FusedMap::stretch(self.location, self.scale, self.top) } else { None }
    }
}
