//! A quick way to the count that `walk` gives, for one variate of a narrow law.
//!
//! The sums are formed to about 1e-7, several at a time, with no branch that waits on them. That
//! decides the count unless the uniform lies within `MARGIN` of one; then the result is `None`.

use super::walk::RECIPROCALS;
use crate::math::elementary::ln;
use crate::simd::Real;
use std::f64::consts::{LN_2, LOG2_E};

/// Relative to the sum.
const MARGIN: f64 = 1.0 / (1 << 18) as f64;
/// Sums formed between two branches.
const STRIDE: usize = 4;
/// A narrow law has a mean below 64 and a deviation below 4.
const MOST: usize = 96;

#[inline(always)]
pub(crate) fn poisson(uniform: f64, mu: f64) -> Option<f64> {
    count(uniform, mu, || rough_exp(mu), |k| mu * RECIPROCALS[k])
}

/// For `p <= 1/2`.
#[inline(always)]
pub(crate) fn binomial(uniform: f64, n: f64, p: f64) -> Option<f64> {
    let odds = p / (1.0 - p);
    let lead = (n + 1.0) * odds;
    count(
        uniform,
        n * p,
        #[inline(always)]
        || {
            if n < 32.0 {
                return power(1.0 + odds, n.to_integer());
            }
            // -ln(1 - p) = 2 atanh(s), and s is at most 1/3.
            let s = p / (2.0 - p);
            let (t, u) = (s * s, (s * s) * (s * s));
            let low = (2.0 + t * (2.0 / 3.0)) + u * (2.0 / 5.0 + t * (2.0 / 7.0));
            let high = (2.0 / 9.0 + t * (2.0 / 11.0)) + u * (2.0 / 13.0 + t * (2.0 / 15.0));
            rough_exp((n * s) * (low + (u * u) * high))
        },
        |k| lead * RECIPROCALS[k] - odds,
    )
}

/// For a mean below 16, which bounds -s ln p too.
#[inline(always)]
pub(crate) fn negative_binomial(uniform: f64, s: f64, p: f64) -> Option<f64> {
    let q = 1.0 - p;
    let lead = (s - 1.0) * q;
    count(
        uniform,
        s * q / p,
        #[inline(always)]
        || rough_exp(-s * ln(p)),
        |k| lead * RECIPROCALS[k] + q,
    )
}

/// Whether the count is sure to be 0, as P(0) is at least 1 - mean. It is asked only of a law that
/// is nearly always 0, since a branch that often goes the other way would cost more than it saves.
#[inline(always)]
pub(super) fn is_zero(uniform: f64, mean: f64) -> bool {
    mean < 0.25 && uniform < (1.0 - MARGIN) - mean
}

/// `total` gives 1 / P(0), and `ratio(k)` is P(k + 1) / P(k). Only speed depends on the last digits
/// of `mean`.
#[inline(always)]
pub(crate) fn count(
    uniform: f64,
    mean: f64,
    total: impl FnOnce() -> f64,
    ratio: impl Fn(usize) -> f64,
) -> Option<f64> {
    if is_zero(uniform, mean) {
        return Some(0.0);
    }
    let target = (uniform * (1.0 + MARGIN)) * total();
    let planned = (1.3 * mean + 2.0).to_integer() as usize;
    // In units of P(0). Sum k is at index k + 1.
    let mut sums = [const { std::mem::MaybeUninit::uninit() }; MOST + 1];
    sums[0].write(0.0);
    let (mut mass, mut sum, mut passed) = (1.0, 0.0, 0);
    for first in (0..MOST).step_by(STRIDE) {
        for k in first..first + STRIDE {
            sum += mass;
            mass *= ratio(k);
            sums[k + 1].write(sum);
        }
        passed += STRIDE * usize::from(sum < target);
        if first + STRIDE > planned && passed <= first {
            // SAFETY: a stride of sums beyond those that were passed has been written.
            let sum = |at: usize| unsafe { sums.get_unchecked(at).assume_init() };
            passed += (1..STRIDE).map(|k| usize::from(sum(passed + k) < target)).sum::<usize>();
            return (sum(passed) < target * (1.0 - 2.0 * MARGIN)).then_some(passed as i64 as f64);
        }
    }
    None
}

#[inline(always)]
fn power(mut base: f64, mut exponent: u64) -> f64 {
    let mut product = 1.0;
    while exponent > 0 {
        product *= [1.0, base][exponent as usize & 1];
        (base, exponent) = (base * base, exponent >> 1);
    }
    product
}

/// e^x to 2e-7, for x from 0 to 100.
#[inline(always)]
fn rough_exp(x: f64) -> f64 {
    const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64 + 1023.0;
    let shifted = x * LOG2_E + ROUNDER;
    let r = x - (shifted - ROUNDER) * LN_2;
    let square = r * r;
    let low = (1.0 + r) + square * (0.5 + r * (1.0 / 6.0));
    let high = (1.0 / 24.0 + r * (1.0 / 120.0)) + square * (1.0 / 720.0);
    (low + (square * square) * high) * f64::from_bits(shifted.to_bits() << 52)
}
