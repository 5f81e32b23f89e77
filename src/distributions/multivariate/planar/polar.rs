//! Points that are uniform by area, in polar and in spherical coordinates. Both by inversion.

use super::{Bounds, Geometry, Point};
use crate::distributions::check;
use crate::distributions::primitive::unit;
use crate::error::{Result, require};
use crate::math::elementary::asin;
use crate::simd::Real;
use std::f64::consts::PI;

/// A radius whose square is uniform. It is reckoned in units of the outer radius, so that no
/// square overflows or vanishes.
#[derive(Clone, Copy)]
struct Ring {
    outer: f64,
    /// The hole's share of the disc.
    hole: f64,
}

impl Ring {
    #[inline(always)]
    fn new(inner: f64, outer: f64) -> Self {
        let ratio = if outer > 0.0 { inner / outer } else { 1.0 };
        Self { outer, hole: ratio * ratio }
    }

    #[inline(always)]
    fn radius<F: Real>(&self, uniform: F) -> F {
        uniform.fma(1.0 - self.hole, self.hole).sqrt() * self.outer
    }
}

#[derive(Clone, Copy)]
struct Azimuth {
    start: f64,
    width: f64,
}

impl Azimuth {
    /// Also the range of the angle, which like any uniform's leaves out the upper end.
    #[inline(always)]
    fn new(min: (&str, f64), max: (&str, f64)) -> Result<(Self, (f64, f64))> {
        let azimuth = Self { start: min.1, width: check::named_interval(min, max)? };
        Ok((azimuth, (min.1, max.1.next_down().simd_max(min.1))))
    }

    #[inline(always)]
    fn angle<F: Real>(&self, word: F::Word) -> F {
        unit::half_open::<F>(word).fma(self.width, self.start)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Sector(Ring, Azimuth);

#[inline(always)]
pub(super) fn circular_uniform(
    r_min: f64,
    r_max: f64,
    theta_min: f64,
    theta_max: f64,
) -> Result<(Geometry, Bounds)> {
    check::named_interval(("r_min", check::scale("r_min", r_min)?), ("r_max", r_max))?;
    let (azimuth, angles) = Azimuth::new(("theta_min", theta_min), ("theta_max", theta_max))?;
    Ok((Geometry::Sector(Sector(Ring::new(r_min, r_max), azimuth)), [(r_min, r_max), angles]))
}

impl Point for Sector {
    #[inline(always)]
    fn draw<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F) {
        (self.0.radius(unit::open(first)), self.1.angle(second))
    }
}

/// The squares of sin(theta / 2) and cos(theta / 2) are uniform, as cos(theta) is. Taking the
/// angle from the smaller of the two keeps a small cap at either pole precise.
#[derive(Clone, Copy)]
pub(super) struct Patch {
    sine: Ring,
    cosine: Ring,
    azimuth: Azimuth,
}

#[inline(always)]
pub(super) fn spherical(
    theta_min: f64,
    theta_max: f64,
    phi_min: f64,
    phi_max: f64,
) -> Result<(Geometry, Bounds)> {
    let polar = |name, theta: f64| {
        require((0.0..=PI).contains(&theta), name, theta, "must be from 0 to pi")
            .map(|theta| (name, theta))
    };
    check::named_interval(polar("theta_min", theta_min)?, polar("theta_max", theta_max)?)?;
    let (azimuth, angles) = Azimuth::new(("phi_min", phi_min), ("phi_max", phi_max))?;
    let (low, high) = (libm::sincos(0.5 * theta_min), libm::sincos(0.5 * theta_max));
    let patch = Patch { sine: Ring::new(low.0, high.0), cosine: Ring::new(high.1, low.1), azimuth };
    Ok((Geometry::Patch(patch), [(theta_min, theta_max), angles]))
}

impl Point for Patch {
    #[inline(always)]
    fn draw<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F) {
        let uniform = unit::open::<F>(first);
        let (sine, cosine) =
            (self.sine.radius(uniform), self.cosine.radius(F::from(1.0) - uniform));
        let from_pole = asin(sine.simd_min(cosine)) * 2.0;
        let theta = sine.select_less(cosine, from_pole, F::from(PI) - from_pole);
        (theta, self.azimuth.angle(second))
    }
}
