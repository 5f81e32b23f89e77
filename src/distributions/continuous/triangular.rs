//! Triangular: a density that rises in a line to the mode and falls in a line. Drawn by inversion.

use crate::distributions::check;
use crate::distributions::kernel::Words;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT};
use crate::error::{Result, require};
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Triangular {
    /// The shares of the interval before and after the mode.
    rise: f64,
    fall: f64,
}

#[inline(always)]
pub(crate) fn new(min: f64, max: f64, mode: f64) -> Result<Scaled<Triangular>> {
    let width = check::interval(min, max)?;
    require(min <= mode && mode <= max, "mode", mode, "must be from min to max")?;
    let (rise, fall) =
        if width > 0.0 { ((mode - min) / width, (max - mode) / width) } else { (0.5, 0.5) };
    Scaled::between(Triangular { rise, fall }, min, max)
}

impl Triangular {
    /// The distance to the end of the point's own slope, the lengths of that slope and of the
    /// other, and whether it is the rising one.
    fn slope(&self, at: At) -> (f64, f64, f64, bool) {
        let is_before = if self.rise <= self.fall { at.z < self.rise } else { at.rest > self.fall };
        if is_before || self.fall == 0.0 {
            (at.z, self.rise, self.fall, true)
        } else {
            (at.rest, self.fall, self.rise, false)
        }
    }
}

impl Standard for Triangular {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let uniform: F = unit::open(words[0]);
        let (rising, falling) = (uniform * self.rise, (F::from(1.0) - uniform) * self.fall);
        let edge = uniform.select_less(self.rise, rising, falling).sqrt();
        uniform.select_less(self.rise, edge, F::from(1.0) - edge)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        let (edge, own, ..) = self.slope(at);
        libm::log(2.0 * edge / own)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let (edge, own, other, rising) = self.slope(at);
        let to_mode = if self.rise <= self.fall { at.z - self.rise } else { at.rest - self.fall };
        let to_mode = to_mode.abs();
        let (near, far) = (edge * (edge / own), other + to_mode * (1.0 + edge / own));
        if rising { (near, far) } else { (far, near) }
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        if p <= self.rise {
            return p.sqrt() * self.rise.sqrt();
        }
        (self.rise + p * self.fall) / (1.0 + (q * self.fall).sqrt())
    }

    fn tail_powers(&self) -> (f64, f64) {
        let power = |slope: f64| if slope > 0.0 { 2.0 } else { 1.0 };
        (power(self.rise), power(self.fall))
    }

    fn below_top(&self) -> (f64, f64) {
        ((1.0 + self.fall) / 3.0, self.fall)
    }

    fn mean(&self) -> f64 {
        (1.0 + self.rise) / 3.0
    }

    fn variance(&self) -> f64 {
        (1.0 - self.rise * self.fall) / 18.0
    }

    fn mode(&self) -> f64 {
        self.rise
    }
}
