//! The gamma law and those built from it. Parameters are already checked.

use super::continuous::{exponential, normal};
use super::extended::half_to;
use super::uniforms::{Uniforms, Unit, never_accepted};
use crate::Result;
use std::f64::consts::{E, LN_2};

/// `1 + ln 4.5`, written out so that it cannot depend on the compiler's logarithm.
const SQUEEZE: f64 = 1.0 + 1.504_077_396_776_274_2;

/// A variate of unit scale. Where `value` underflowed, it is `base ^ (1 / shape)`.
#[derive(Clone, Copy)]
struct Standard {
    value: f64,
    base: f64,
}

impl Standard {
    fn plain(value: f64) -> Self {
        Self { value, base: value }
    }

    fn underflowed(self) -> bool {
        self.value < f64::MIN_POSITIVE
    }

    /// `ln(value) * weight`, where `weight <= shape` keeps it finite.
    fn weighted_ln(self, shape: f64, weight: f64) -> f64 {
        if self.underflowed() && shape < 1.0 {
            self.base.ln() * (weight / shape)
        } else {
            self.value.ln() * weight
        }
    }
}

/// Ahrens and Dieter's algorithm GS.
#[inline(always)]
fn small_shape(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    let reach = 1.0 + shape / E;
    source.retry(|source| {
        let base = source.next()?.times(reach);
        let (value, odds) = if base > 1.0 {
            let value = -((reach - base) / shape).ln();
            (value, value.powf(shape - 1.0))
        } else {
            let value = base.powf(1.0 / shape);
            (value, (-value).exp())
        };
        let accepted = source.next()?.minus(odds) <= 0.0 && value.is_finite();
        Ok(accepted.then_some(Standard { value, base }))
    })
}

/// Cheng's algorithm GB.
#[inline(always)]
fn large_shape(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    let spread = 1.0 / (2.0 * shape - 1.0).sqrt();
    let (intercept, slope) = (shape - 2.0 * LN_2, shape + 1.0 / spread);
    source.retry(|source| {
        let (first, second) = (source.next()?.rounded(), source.next()?.rounded());
        let logit = spread * (first / (1.0 - first)).ln();
        let value = shape * logit.exp();
        let height = first * first * second;
        let bound = intercept + slope * logit - value;
        let accepted = bound + SQUEEZE - 4.5 * height >= 0.0 || bound >= height.ln();
        Ok(accepted.then_some(Standard::plain(value)))
    })
}

#[inline(never)]
fn standard(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    if shape > 1.0 {
        large_shape(source, shape)
    } else if shape < 1.0 {
        small_shape(source, shape)
    } else {
        exponential(source, 0.0, 1.0).map(Standard::plain)
    }
}

/// As `standard`, but never the 0 that a uniform of 0 gives.
#[inline]
fn standard_divisor(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    source.retry(|source| Ok(Some(standard(source, shape)?).filter(|gamma| gamma.base > 0.0)))
}

#[inline]
pub(crate) fn gamma(source: &mut impl Uniforms, a: f64, b: f64, c: f64) -> Result<f64> {
    // The 2017 edition scales an exponential before it rounds it.
    if c == 1.0 { exponential(source, a, b) } else { Ok(a + b * standard(source, c)?.value) }
}

#[inline]
pub(crate) fn chi_square(source: &mut impl Uniforms, df: f64) -> Result<f64> {
    gamma(source, 0.0, 2.0, 0.5 * df)
}

/// `chi_square(df) / df`, as a divisor.
#[inline]
fn mean_square(source: &mut impl Uniforms, df: f64) -> Result<f64> {
    Ok(2.0 * standard_divisor(source, 0.5 * df)?.value / df)
}

/// `ln(top / bottom)` for gammas, with their shapes, of which one underflowed.
#[cold]
fn ln_ratio((top, v): (Standard, f64), (bottom, w): (Standard, f64)) -> f64 {
    let weight = v.min(w).min(1.0);
    (top.weighted_ln(v, weight) - bottom.weighted_ln(w, weight)) / weight
}

#[inline]
pub(crate) fn beta(source: &mut impl Uniforms, v: f64, w: f64, min: f64, max: f64) -> Result<f64> {
    let (larger, smaller, width) = if v < w { (w, v, 1.0) } else { (v, w, max - min) };
    let distance = source.retry(|source| {
        let (first, second) = (standard(source, larger)?, standard(source, smaller)?);
        let mut distance = width * first.value / (first.value + second.value);
        if first.underflowed() || second.underflowed() {
            distance = width / (1.0 + ln_ratio((second, smaller), (first, larger)).exp());
        } else if distance.is_infinite() {
            distance = width * (first.value / (first.value + second.value));
        }
        Ok((!distance.is_nan()).then_some(distance))
    })?;
    Ok(if v < w { max - (max - min) * distance } else { min + distance })
}

#[inline]
pub(crate) fn erlang(source: &mut impl Uniforms, b: f64, c: i64) -> Result<f64> {
    // Rescaling by a power of two changes no rounding, and keeps the product from underflowing.
    const RESCALE: u64 = 512;
    const MAX_ZEROS: i64 = 1000;
    let (mut product, mut rescalings, mut left, mut zeros) = (1.0, 0.0, c, 0);
    source.feed(
        #[inline(always)]
        |u| {
            let smaller = u.times(product);
            if smaller >= half_to(RESCALE) {
                product = smaller;
            } else if smaller > 0.0 {
                product = smaller / half_to(RESCALE);
                rescalings += 1.0;
            } else {
                zeros += 1;
                return zeros < MAX_ZEROS + (c - left);
            }
            left -= 1;
            left > 0
        },
    )?;
    if left > 0 {
        return Err(never_accepted());
    }
    if rescalings == 1.0 && (product * half_to(RESCALE)).is_normal() {
        (product, rescalings) = (product * half_to(RESCALE), 0.0);
    }
    Ok(-b * (product.ln() - rescalings * (RESCALE as f64 * LN_2)))
}

#[inline]
pub(crate) fn f_ratio(source: &mut impl Uniforms, v: f64, w: f64) -> Result<f64> {
    Ok(chi_square(source, v)? / v / mean_square(source, w)?)
}

#[inline]
pub(crate) fn pearson5(source: &mut impl Uniforms, b: f64, c: f64) -> Result<f64> {
    if c == 1.0 {
        return Ok(1.0 / source.interior()?.log(0.0, -1.0 / b));
    }
    Ok(1.0 / (1.0 / b * standard_divisor(source, c)?.value))
}

#[inline]
pub(crate) fn pearson6(source: &mut impl Uniforms, b: f64, v: f64, w: f64) -> Result<f64> {
    let (top, bottom) = (standard(source, v)?, standard_divisor(source, w)?);
    if top.underflowed() || bottom.underflowed() {
        return Ok(b * ln_ratio((top, v), (bottom, w)).exp());
    }
    Ok(b * (top.value / bottom.value))
}

#[inline]
pub(crate) fn student_t(source: &mut impl Uniforms, df: f64) -> Result<f64> {
    Ok(normal(source, 0.0, 1.0)? / mean_square(source, df)?.sqrt())
}
