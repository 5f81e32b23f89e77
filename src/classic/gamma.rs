//! The gamma law and those built from it. Parameters are already checked.

use super::continuous::{exponential, normal};
use super::extended::half_to;
use super::uniforms::{Uniforms, Unit, never_accepted};
use crate::Result;
use crate::simd::traps;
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

/// Runs what is left of a draw in which a uniform or a gamma was 0, or a uniform 1. Infinities are
/// working values there.
#[cold]
#[inline(never)]
fn at_an_end<T>(rest: impl FnOnce() -> T) -> T {
    traps::masked(rest)
}

/// Within 0.002 of `exp(-x)`, for x from 0 to 1.
#[inline(always)]
fn rough_decay(x: f64) -> f64 {
    1.0 - x * (0.9925 - x * (0.4583 - x * 0.0984))
}

/// Ahrens and Dieter's algorithm GS.
#[inline(always)]
fn small_shape(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    let reach = 1.0 + shape / E;
    source.retry(|source| {
        let base = source.next()?.times(reach);
        let second = source.next()?;
        if base > 1.0 {
            if base >= reach {
                return Ok(None);
            }
            let value = -((reach - base) / shape).ln();
            let accepted = second.minus(value.powf(shape - 1.0)) <= 0.0;
            return Ok(accepted.then_some(Standard { value, base }));
        }
        let value = base.powf(1.0 / shape);
        // A clear gap, which is nearly every one, saves the exponential.
        let gap = second.rounded() - rough_decay(value);
        let is_clear = gap.abs() > 0.003 && (0.0..=1.0).contains(&value);
        let accepted = if is_clear { gap < 0.0 } else { second.minus((-value).exp()) <= 0.0 };
        Ok((accepted && value.is_finite()).then_some(Standard { value, base }))
    })
}

/// Within 0.004 of the logarithm of a positive normal number.
#[inline(always)]
fn rough_ln(x: f64) -> f64 {
    let octave = f64::from((x.to_bits() >> 52) as i32 - 1023);
    let m = f64::from_bits(x.to_bits() & ((1 << 52) - 1) | 1f64.to_bits());
    octave * LN_2 + (m * (1.4034 - 0.239 * m) - 1.161)
}

/// Cheng's algorithm GB.
#[inline(always)]
fn large_shape(source: &mut impl Uniforms, shape: f64) -> Result<Standard> {
    let spread = 1.0 / (2.0 * shape - 1.0).sqrt();
    let (intercept, slope) = (shape - 2.0 * LN_2, shape + 1.0 / spread);
    // The candidate, and the logarithm of the height up to which it is accepted.
    let candidate = move |first: f64| {
        let logit = spread * (first / (1.0 - first)).ln();
        let value = shape * logit.exp();
        (value, intercept + slope * logit - value)
    };
    let accepts =
        |bound: f64, height: f64| bound + SQUEEZE - 4.5 * height >= 0.0 || bound >= height.ln();
    source.retry(|source| {
        let (first, second) = (source.next()?.rounded(), source.next()?.rounded());
        let height = first * first * second;
        if height < f64::MIN_POSITIVE || first >= 1.0 {
            return Ok(at_an_end(move || {
                let (value, bound) = candidate(first);
                accepts(bound, height).then_some(Standard::plain(value))
            }));
        }
        // The squeeze implies the other test but for rounding, so a clear gap decides both.
        let (threshold, (value, bound)) = (rough_ln(height), candidate(first));
        let gap = bound - threshold;
        let accepted = if gap.abs() > 0.005 { gap > 0.0 } else { accepts(bound, height) };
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
        let distance = if first.underflowed() || second.underflowed() {
            at_an_end(move || width / (1.0 + ln_ratio((second, smaller), (first, larger)).exp()))
        } else {
            let (part, sum) = (first.value, first.value + second.value);
            let distance = width * part / sum;
            if distance.is_infinite() { width * (part / sum) } else { distance }
        };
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
        return Ok(at_an_end(move || b * ln_ratio((top, v), (bottom, w)).exp()));
    }
    Ok(b * (top.value / bottom.value))
}

#[inline]
pub(crate) fn student_t(source: &mut impl Uniforms, df: f64) -> Result<f64> {
    Ok(normal(source, 0.0, 1.0)? / mean_square(source, df)?.sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A larger error would change a value only now and then, which the replay could miss.
    #[test]
    fn the_estimates_are_as_close_as_the_tests_assume() {
        for x in (1..=100_000).map(|step| f64::from(step) / 1e5) {
            assert!((rough_decay(x) - (-x).exp()).abs() < 0.002, "{x}");
            for x in [x, x * 1e-300] {
                assert!((rough_ln(x) - x.ln()).abs() < 0.004, "{x}");
            }
        }
    }
}
