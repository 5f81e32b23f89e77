//! The laws of several coordinates. Parameters are already checked.

use super::continuous::{centre_of, normal, point_in_disc, two_normals};
use super::uniforms::Uniforms;
use crate::Result;
use crate::distributions::multivariate::Pair;
use std::f64::consts::PI;

/// Gives `y` the correlation `r` with `x`.
#[inline(always)]
fn mixed(r: f64, x: f64, y: f64) -> f64 {
    r * x + (1.0 - r * r).sqrt() * y
}

/// Maps the unit disc to the ellipse inside a box.
#[inline(always)]
fn in_box([x, y]: [f64; 2], [x_min, x_max, y_min, y_max]: [f64; 4]) -> [f64; 2] {
    let stretch = |t: f64, min: f64, max: f64| centre_of(min, max) + 0.5 * (max - min) * t;
    [stretch(x, x_min, x_max), stretch(y, y_min, y_max)]
}

#[inline(always)]
fn bivariate_normal(
    source: &mut impl Uniforms,
    [mu_x, sigma_x, mu_y, sigma_y]: [f64; 4],
) -> Result<[f64; 2]> {
    let [x, y] = two_normals(source)?;
    Ok([x.scaled(mu_x, sigma_x), y.scaled(mu_y, sigma_y)])
}

#[inline(always)]
fn bivariate_uniform(source: &mut impl Uniforms, sides: [f64; 4]) -> Result<[f64; 2]> {
    Ok(in_box(point_in_disc(source, |square| square <= 1.0)?.0, sides))
}

#[inline(always)]
fn correlated_normal(
    source: &mut impl Uniforms,
    r: f64,
    [mu_x, sigma_x, mu_y, sigma_y]: [f64; 4],
) -> Result<[f64; 2]> {
    let [x, y] = bivariate_normal(source, [0.0, 1.0, 0.0, 1.0])?;
    Ok([mu_x + sigma_x * x, mu_y + sigma_y * mixed(r, x, y)])
}

#[inline(always)]
fn correlated_uniform(source: &mut impl Uniforms, r: f64, sides: [f64; 4]) -> Result<[f64; 2]> {
    let ([x, y], _) = point_in_disc(source, |square| square <= 1.0)?;
    Ok(in_box([x, mixed(r, x, y)], sides))
}

/// Radius and angle. Only the 2017 edition has it.
#[inline(always)]
fn circular_uniform(
    source: &mut impl Uniforms,
    [r_min, r_max, theta_min, theta_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let unit = if (r_max * r_max).is_normal() || r_max == 0.0 { 1.0 } else { r_max };
    let (inner, outer) = (r_min / unit, r_max / unit);
    let radius = unit * source.between(inner * inner, outer * outer)?.sqrt();
    Ok([radius, source.between(theta_min, theta_max)?])
}

/// Polar angle and azimuth.
#[inline(always)]
fn spherical(
    source: &mut impl Uniforms,
    [theta_min, theta_max, phi_min, phi_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let height = source.between(theta_max.cos(), theta_min.cos())?;
    Ok([if height > 1.0 { 0.0 } else { height.acos() }, source.between(phi_min, phi_max)?])
}

/// A point of the unit sphere in `point.len()` dimensions, at least one.
#[inline]
pub(crate) fn spherical_nd(source: &mut impl Uniforms, point: &mut [f64]) -> Result<()> {
    let square = source.retry(|source| {
        let mut square = 0.0;
        for coordinate in point.iter_mut() {
            *coordinate = normal(source, 0.0, 1.0)?;
            square += *coordinate * *coordinate;
        }
        Ok((square > 0.0).then_some(square))
    })?;
    let shrink = 1.0 / square.sqrt();
    point.iter_mut().for_each(|coordinate| *coordinate *= shrink);
    Ok(())
}

/// The normal scores by whose ranks `corrDist` orders its samples. Only the 2017 edition has it.
pub(crate) fn scores(rank_correlation: f64) -> Pair {
    let r = 2.0 * (rank_correlation * PI / 6.0).sin();
    Pair::CorrNormal { r, mu_x: 0.0, sigma_x: 1.0, mu_y: 0.0, sigma_y: 1.0 }
}

#[inline(always)]
pub(crate) fn planar(source: &mut impl Uniforms, law: Pair) -> Result<[f64; 2]> {
    match law {
        Pair::BivariateNormal { mu_x, sigma_x, mu_y, sigma_y } => {
            bivariate_normal(source, [mu_x, sigma_x, mu_y, sigma_y])
        }
        Pair::BivariateUniform { x_min, x_max, y_min, y_max } => {
            bivariate_uniform(source, [x_min, x_max, y_min, y_max])
        }
        Pair::CircularUniform { r_min, r_max, theta_min, theta_max } => {
            circular_uniform(source, [r_min, r_max, theta_min, theta_max])
        }
        Pair::CorrNormal { r, mu_x, sigma_x, mu_y, sigma_y } => {
            correlated_normal(source, r, [mu_x, sigma_x, mu_y, sigma_y])
        }
        Pair::CorrUniform { r, x_min, x_max, y_min, y_max } => {
            correlated_uniform(source, r, [x_min, x_max, y_min, y_max])
        }
        Pair::Spherical { theta_min, theta_max, phi_min, phi_max } => {
            spherical(source, [theta_min, theta_max, phi_min, phi_max])
        }
    }
}

pub(crate) fn fill_planar(source: &mut impl Uniforms, law: Pair, slots: &mut [u64]) -> Result<()> {
    let (points, _) = crate::simd::slots::as_values(slots).as_chunks_mut();
    points.iter_mut().try_for_each(|point| planar(source, law).map(|drawn| *point = drawn))
}
