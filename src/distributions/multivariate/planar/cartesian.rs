//! Normal points and points in an ellipse: a round law, sheared, stretched and moved.

use super::{Bounds, Geometry, Point};
use crate::distributions::check;
use crate::distributions::primitive::{unit, ziggurat};
use crate::distributions::scaled::WHOLE_LINE;
use crate::error::{Result, require};
use crate::math::elementary::{cos_pi, sin_pi};
use crate::simd::Real;

#[derive(Clone, Copy)]
struct Placement {
    r: f64,
    /// sqrt(1 - r^2).
    rest: f64,
    centre: [f64; 2],
    scale: [f64; 2],
}

impl Placement {
    #[inline(always)]
    fn new(r: f64, centre: [f64; 2], scale: [f64; 2]) -> Result<Self> {
        require(r.abs() <= 1.0, "r", r, "must be from -1 to 1")?;
        Ok(Self { r, rest: ((1.0 - r) * (1.0 + r)).sqrt(), centre, scale })
    }

    #[inline(always)]
    fn place<F: Real>(&self, x: F, y: F) -> (F, F) {
        let y = x.fma(self.r, y * self.rest);
        (x.fma(self.scale[0], self.centre[0]), y.fma(self.scale[1], self.centre[1]))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Normal(Placement);

#[inline(always)]
pub(super) fn bivariate_normal(
    mu_x: f64,
    sigma_x: f64,
    mu_y: f64,
    sigma_y: f64,
) -> Result<(Geometry, Bounds)> {
    corr_normal(0.0, mu_x, sigma_x, mu_y, sigma_y)
}

#[inline(always)]
pub(super) fn corr_normal(
    r: f64,
    mu_x: f64,
    sigma_x: f64,
    mu_y: f64,
    sigma_y: f64,
) -> Result<(Geometry, Bounds)> {
    let placement = Placement::new(r, [mu_x, mu_y], [sigma_x, sigma_y])?;
    check::light_tailed(("mu_x", mu_x), ("sigma_x", sigma_x))?;
    check::light_tailed(("mu_y", mu_y), ("sigma_y", sigma_y))?;
    Ok((Geometry::Normal(Normal(placement)), [WHOLE_LINE; 2]))
}

impl Point for Normal {
    #[inline(always)]
    fn draw<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F) {
        self.0.place(ziggurat::normal(first), ziggurat::normal(second))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Ellipse(Placement);

#[inline(always)]
pub(super) fn bivariate_uniform(
    x_min: f64,
    x_max: f64,
    y_min: f64,
    y_max: f64,
) -> Result<(Geometry, Bounds)> {
    corr_uniform(0.0, x_min, x_max, y_min, y_max)
}

#[inline(always)]
pub(super) fn corr_uniform(
    r: f64,
    x_min: f64,
    x_max: f64,
    y_min: f64,
    y_max: f64,
) -> Result<(Geometry, Bounds)> {
    let across = 0.5 * check::named_interval(("x_min", x_min), ("x_max", x_max))?;
    let up = 0.5 * check::named_interval(("y_min", y_min), ("y_max", y_max))?;
    let placement = Placement::new(r, [x_min + across, y_min + up], [across, up])?;
    Ok((Geometry::Ellipse(Ellipse(placement)), [(x_min, x_max), (y_min, y_max)]))
}

impl Point for Ellipse {
    #[inline(always)]
    fn draw<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F) {
        let (radius, turn) = (unit::open::<F>(first).sqrt(), unit::signed::<F>(second));
        self.0.place(radius * cos_pi(turn), radius * sin_pi(turn))
    }
}
