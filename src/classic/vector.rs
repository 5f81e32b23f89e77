//! The laws of several coordinates. Parameters are already checked.

use super::continuous::{normal, point_in_disc};
use super::uniforms::Uniforms;
use crate::Result;
use crate::error::{try_copied, try_with_capacity};
use std::f64::consts::PI;

/// Gives `y` the correlation `r` with `x`.
#[inline(always)]
fn mixed(r: f64, x: f64, y: f64) -> f64 {
    r * x + (1.0 - r * r).sqrt() * y
}

/// Maps the unit disc to the ellipse inside a box.
#[inline(always)]
fn in_box([x, y]: [f64; 2], [x_min, x_max, y_min, y_max]: [f64; 4]) -> [f64; 2] {
    let stretch = |t: f64, min: f64, max: f64| 0.5 * (min + max) + 0.5 * (max - min) * t;
    [stretch(x, x_min, x_max), stretch(y, y_min, y_max)]
}

#[inline]
pub(crate) fn bivariate_normal(
    source: &mut impl Uniforms,
    [mu_x, sigma_x, mu_y, sigma_y]: [f64; 4],
) -> Result<[f64; 2]> {
    Ok([normal(source, mu_x, sigma_x)?, normal(source, mu_y, sigma_y)?])
}

#[inline]
pub(crate) fn bivariate_uniform(source: &mut impl Uniforms, sides: [f64; 4]) -> Result<[f64; 2]> {
    Ok(in_box(point_in_disc(source, |square| square <= 1.0)?.0, sides))
}

#[inline]
pub(crate) fn correlated_normal(
    source: &mut impl Uniforms,
    r: f64,
    [mu_x, sigma_x, mu_y, sigma_y]: [f64; 4],
) -> Result<[f64; 2]> {
    let [x, y] = bivariate_normal(source, [0.0, 1.0, 0.0, 1.0])?;
    Ok([mu_x + sigma_x * x, mu_y + sigma_y * mixed(r, x, y)])
}

#[inline]
pub(crate) fn correlated_uniform(
    source: &mut impl Uniforms,
    r: f64,
    sides: [f64; 4],
) -> Result<[f64; 2]> {
    let ([x, y], _) = point_in_disc(source, |square| square <= 1.0)?;
    Ok(in_box([x, mixed(r, x, y)], sides))
}

/// Radius and angle. Only the 2017 edition has it.
#[inline]
pub(crate) fn circular_uniform(
    source: &mut impl Uniforms,
    [r_min, r_max, theta_min, theta_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let unit = if (r_max * r_max).is_normal() || r_max == 0.0 { 1.0 } else { r_max };
    let (inner, outer) = (r_min / unit, r_max / unit);
    let radius = unit * source.between(inner * inner, outer * outer)?.sqrt();
    Ok([radius, source.between(theta_min, theta_max)?])
}

/// Polar angle and azimuth.
#[inline]
pub(crate) fn spherical(
    source: &mut impl Uniforms,
    [theta_min, theta_max, phi_min, phi_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let height = source.between(theta_max.cos(), theta_min.cos())?;
    Ok([height.min(1.0).acos(), source.between(phi_min, phi_max)?])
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

/// Reorders two samples of one length towards a rank correlation. Only the 2017 edition has it.
pub(crate) fn rank_correlate(
    source: &mut impl Uniforms,
    samples: [&mut [f64]; 2],
    rank_correlation: f64,
) -> Result<()> {
    let count = samples[0].len();
    let mut scores = [try_with_capacity(count)?, try_with_capacity(count)?];
    let sorted = [try_copied(samples[0])?, try_copied(samples[1])?];
    let r = 2.0 * (rank_correlation * PI / 6.0).sin();
    for position in 0..count {
        let [x, y] = correlated_normal(source, r, [0.0, 1.0, 0.0, 1.0])?;
        scores[0].push((x, position));
        scores[1].push((y, position));
    }
    for ((sample, mut sorted), mut scores) in samples.into_iter().zip(sorted).zip(scores) {
        sorted.sort_unstable_by(f64::total_cmp);
        scores.sort_unstable_by(|p, q| p.0.total_cmp(&q.0).then(p.1.cmp(&q.1)));
        for (value, (_, position)) in sorted.into_iter().zip(scores) {
            sample[position] = value;
        }
    }
    Ok(())
}
