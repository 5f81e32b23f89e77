//! The continuous laws outside the gamma family. Parameters are already checked.

use super::uniforms::{Spare, Uniforms, Unit};
use crate::Result;
use std::f64::consts::{FRAC_PI_2, PI};

/// The original's `0.5 * (min + max)`, unless that overflows.
#[inline(always)]
pub(super) fn centre_of(min: f64, max: f64) -> f64 {
    let sum = min + max;
    if sum.is_finite() { 0.5 * sum } else { 0.5 * min + 0.5 * max }
}

#[inline]
pub(crate) fn arcsine(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    let sine = source.next()?.sine(FRAC_PI_2);
    Ok(min + (max - min) * sine * sine)
}

#[inline]
pub(crate) fn cauchy(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    Ok(a + b * (PI * source.between(-0.5, 0.5)?).tan())
}

#[inline]
pub(crate) fn cosine(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    Ok(centre_of(min, max) + (max - min) / PI * source.between(-1.0, 1.0)?.asin())
}

/// `size` for the lower half of the uniforms, and `-size` for the upper.
#[inline(always)]
fn with_random_sign(source: &mut impl Uniforms, size: f64) -> Result<f64> {
    Ok(-size.copysign(source.next()?.minus(0.5)))
}

#[inline]
pub(crate) fn double_log(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    let scale = with_random_sign(source, 0.5 * (max - min))?;
    Ok(source.next()?.product(source.next()?, centre_of(min, max), scale))
}

#[inline]
pub(crate) fn exponential(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    Ok(source.positive()?.log(a, -b))
}

#[inline]
pub(crate) fn extreme_value(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    Ok(source.interior()?.log_log(a, b))
}

#[inline]
pub(crate) fn laplace(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    let scale = with_random_sign(source, b)?;
    Ok(source.positive()?.log(a, scale))
}

#[inline]
pub(crate) fn logarithmic(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    Ok(source.next()?.product(source.next()?, min, max - min))
}

#[inline]
pub(crate) fn logistic(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    Ok(source.interior()?.log_odds(a, -b))
}

#[inline]
pub(crate) fn lognormal(source: &mut impl Uniforms, a: f64, mu: f64, sigma: f64) -> Result<f64> {
    Ok(a + normal(source, mu, sigma)?.exp())
}

#[inline(always)]
pub(crate) fn normal(source: &mut impl Uniforms, mu: f64, sigma: f64) -> Result<f64> {
    let value = match source.swap_spare(None) {
        Some(spare) => spare,
        None => {
            let [first, second] = polar_pair(source)?;
            source.swap_spare(Some(second));
            first
        }
    };
    Ok(value.scaled(mu, sigma))
}

/// What two calls of `normal` draw: one new pair, with or without a spare before it.
#[inline(always)]
pub(super) fn two_normals(source: &mut impl Uniforms) -> Result<[Spare; 2]> {
    let [first, second] = polar_pair(source)?;
    let Some(spare) = source.swap_spare(None) else { return Ok([first, second]) };
    source.swap_spare(Some(second));
    Ok([spare, first])
}

/// Marsaglia's polar method.
#[inline(always)]
fn polar_pair(source: &mut impl Uniforms) -> Result<[Spare; 2]> {
    let (point, square) = point_in_disc(source, |square| square < 1.0 && square > 0.0)?;
    let stretch = (-2.0 * square.ln() / square).sqrt();
    Ok(point.map(|coordinate| Spare { coordinate, stretch }))
}

/// A point of the square around the origin whose squared radius, also returned, is `inside`.
#[inline(always)]
pub(super) fn point_in_disc(
    source: &mut impl Uniforms,
    inside: impl Fn(f64) -> bool,
) -> Result<([f64; 2], f64)> {
    source.retry(
        #[inline(always)]
        |source| {
            let (x, y) = (source.between(-1.0, 1.0)?, source.between(-1.0, 1.0)?);
            let square = x * x + y * y;
            Ok(inside(square).then_some(([x, y], square)))
        },
    )
}

/// A point of the box in which rejection sampling looks for one under a density.
#[inline(always)]
pub(crate) fn point_in_box(
    source: &mut impl Uniforms,
    [x_min, x_max, y_min, y_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let height = y_max - y_min;
    let area = (x_max - x_min) * height;
    // The original scales by the area and back, which rounds differently from the width alone.
    let x = if area.is_normal() {
        source.between(0.0, area)? / height + x_min
    } else {
        source.between(x_min, x_max)?
    };
    Ok([x, source.between(y_min, y_max)?])
}

#[inline]
pub(crate) fn parabolic(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    let (centre, reach) = (centre_of(min, max), 0.5 * (max - min));
    if !(reach * reach).is_normal() {
        return Ok(centre + reach * standard_parabolic(source)?);
    }
    under_parabola(source, min, max)
}

#[cold]
fn standard_parabolic(source: &mut impl Uniforms) -> Result<f64> {
    under_parabola(source, -1.0, 1.0)
}

#[inline]
fn under_parabola(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    let (centre, reach) = (centre_of(min, max), 0.5 * (max - min));
    let peak = 0.75 / reach;
    source.retry(|source| {
        let [x, y] = point_in_box(source, [min, max, 0.0, peak])?;
        let density = peak * (1.0 - (x - centre) * (x - centre) / (reach * reach));
        Ok((y <= density && x <= max).then_some(x))
    })
}

#[inline]
pub(crate) fn pareto(source: &mut impl Uniforms, c: f64) -> Result<f64> {
    Ok(source.positive()?.power(-1.0 / c))
}

#[inline]
pub(crate) fn power(source: &mut impl Uniforms, c: f64) -> Result<f64> {
    Ok(source.next()?.power(1.0 / c))
}

/// Devroye's alternating series: keep `x` if `y` is above `1 - cos x`, and else reflect it.
#[inline]
pub(crate) fn raab_green(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    let (x, y) = (source.between(-PI, PI)?, source.between(0.0, 2.0)?);
    let (mut order, mut term, mut partial_sum) = (0.0, 1.0, 0.0);
    let mut next_term = || {
        order += 2.0;
        term *= x * x / (order * (order - 1.0));
        term
    };
    let standard = loop {
        partial_sum += next_term();
        if y >= partial_sum {
            break x;
        }
        partial_sum -= next_term();
        if y <= partial_sum {
            break PI.copysign(x) - x;
        }
    };
    Ok(centre_of(min, max) + (max - min) / (2.0 * PI) * standard)
}

#[inline]
pub(crate) fn rayleigh(source: &mut impl Uniforms, a: f64, b: f64) -> Result<f64> {
    Ok(source.positive()?.root_log(a, b))
}

#[inline]
pub(crate) fn triangular(source: &mut impl Uniforms, min: f64, max: f64, mode: f64) -> Result<f64> {
    let (u, width) = (source.next()?.rounded(), max - min);
    let rising = u <= (mode - min) / width;
    let (side, share) = if rising { (mode - min, u) } else { (max - mode, 1.0 - u) };
    let mut distance = (width * side * share).sqrt();
    if !distance.is_finite() {
        distance = width.sqrt() * (side * share).sqrt();
    }
    Ok(if rising { min + distance } else { max - distance })
}

#[inline]
pub(crate) fn uniform(source: &mut impl Uniforms, min: f64, max: f64) -> Result<f64> {
    source.retry(
        #[inline(always)]
        |source| {
            let u = source.next()?;
            let value = u.affine(min, max - min);
            Ok((u.rounded() < 1.0 || value < max || min == max).then_some(value))
        },
    )
}

#[inline]
pub(crate) fn weibull(source: &mut impl Uniforms, a: f64, b: f64, c: f64) -> Result<f64> {
    Ok(source.positive()?.power_log(a, b, 1.0 / c))
}
