//! The uniform of the 2017 edition, a `long double`.
//!
//! The C file defines each expression. Where that is slow, [`Enclosure`] goes first.

use super::enclosure::Enclosure;
use super::uniforms::{Unit, truncated};
use crate::simd::{Level, Simd};

/// The exact sum of the nearest double and what it leaves out.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Extended {
    pub(crate) head: f64,
    pub(crate) tail: f64,
}

unsafe extern "C" {
    safe fn classic_affine(u: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_times(u: Extended, factor: f64) -> f64;
    safe fn classic_product(u: Extended, v: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_sine(u: Extended, angle: f64) -> f64;
    safe fn classic_log(u: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_log_log(u: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_log_odds(u: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_root_log(u: Extended, offset: f64, scale: f64) -> f64;
    safe fn classic_power(u: Extended, exponent: f64) -> f64;
    safe fn classic_power_log(u: Extended, offset: f64, scale: f64, exponent: f64) -> f64;
    safe fn classic_index(u: Extended, count: f64) -> i64;
    safe fn classic_log_ratio(u: Extended, divisor: f64) -> i64;
}

/// Whether `long double` has at least 64 bits. Where it is a plain double, its roundings are coarser
/// than [`Enclosure`] allows for. Those of 113 bits lie within its bounds.
const HAS_64_BITS: bool = !cfg!(any(
    target_env = "msvc",
    target_arch = "arm",
    all(target_arch = "aarch64", any(target_vendor = "apple", target_os = "windows"))
));
/// Where `long double` is computed in software, even a product is worth a shortcut.
const IS_SOFTWARE: bool = cfg!(target_arch = "aarch64");

/// 2^-n.
pub(super) const fn half_to(n: u64) -> f64 {
    f64::from_bits((1023 - n) << 52)
}

impl From<f64> for Extended {
    #[inline(always)]
    fn from(head: f64) -> Self {
        Self { head, tail: 0.0 }
    }
}

impl Extended {
    /// `bits * 2^-32`.
    #[inline(always)]
    pub(crate) fn from_u32(bits: u32) -> Self {
        Self::from(f64::from(bits) * half_to(32))
    }

    /// `bits * 2^-64`, as far as a `long double` holds it.
    #[inline(always)]
    pub(crate) fn from_u64(bits: u64) -> Self {
        let high = (bits >> 11) as f64 * half_to(53);
        let low = (bits & 0x7ff) as f64 * half_to(64);
        let head = high + low;
        Self { head, tail: if HAS_64_BITS { low - (head - high) } else { 0.0 } }
    }

    /// True only of multiples of 2^-64, and of all but the smallest.
    #[inline(always)]
    fn is_64_bit_fraction(self) -> bool {
        const ROUNDER: f64 = 1.5 * half_to(12);
        self.head >= half_to(12) && (self.tail + ROUNDER) - ROUNDER == self.tail
    }

    /// The value of `expression`, if the processor has FMA and the rounding is beyond doubt.
    #[inline(always)]
    fn shortcut(self, expression: impl FnOnce(Enclosure) -> Enclosure) -> Option<f64> {
        let level = Level::active();
        if !HAS_64_BITS || level.simd() == Simd::Scalar {
            return None;
        }
        let value = level.scalar(
            #[inline(always)]
            || expression(Enclosure::exact(self.head, self.tail)).rounded(),
        );
        (!value.is_nan()).then_some(value)
    }
}

/// Evaluates the expression in `$u` by the shortcut, or failing that as `$plain`.
macro_rules! quickly {
    ($unit:expr, |$u:ident| $expression:expr, $plain:expr) => {
        $unit
            .shortcut(
                #[inline(always)]
                |$u| $expression,
            )
            .unwrap_or_else(|| $plain)
    };
}

impl Unit for Extended {
    #[inline(always)]
    fn rounded(self) -> f64 {
        self.head
    }

    #[inline(always)]
    fn minus(self, bound: f64) -> f64 {
        // The first difference is exact whenever the tail could change its sign.
        (self.head - bound) + self.tail
    }

    #[inline(always)]
    fn affine(self, offset: f64, scale: f64) -> f64 {
        if offset == 0.0 && scale == 1.0 {
            self.head
        } else if offset == -1.0 && scale == 2.0 && self.is_64_bit_fraction() {
            // Exact in 64 bits, and so is `rest`: there is one rounding either way.
            let twice = 2.0 * self.head;
            let near = twice - 1.0;
            let rest = (twice - (near + 1.0)) + 2.0 * self.tail;
            near + rest
        } else if IS_SOFTWARE {
            quickly!(self, |u| u.affine(offset, scale), classic_affine(self, offset, scale))
        } else {
            classic_affine(self, offset, scale)
        }
    }

    #[inline(always)]
    fn times(self, factor: f64) -> f64 {
        // Rounding to 64 bits and then to 53 equals rounding once, except next to a tie. The
        // integer product shows the bits that are dropped: 52 or 53 of them.
        let significand = |x: f64| x.to_bits() & ((1 << 52) - 1) | 1 << 52;
        let dropped =
            significand(factor).wrapping_mul(significand(self.head)).wrapping_add(1 << 42);
        let near_tie = dropped & (0xff << 43) == 0 && dropped & (3 << 51) != 0;
        if self.tail == 0.0 && !near_tie && self.head >= half_to(64) {
            factor * self.head
        } else if IS_SOFTWARE {
            quickly!(self, |u| u.affine(0.0, factor), classic_times(self, factor))
        } else {
            classic_times(self, factor)
        }
    }

    #[inline]
    fn product(self, other: Self, offset: f64, scale: f64) -> f64 {
        classic_product(self, other, offset, scale)
    }

    #[inline]
    fn sine(self, angle: f64) -> f64 {
        classic_sine(self, angle)
    }

    fn log(self, offset: f64, scale: f64) -> f64 {
        quickly!(self, |u| u.ln().affine(offset, scale), classic_log(self, offset, scale))
    }

    fn log_log(self, offset: f64, scale: f64) -> f64 {
        quickly!(
            self,
            |u| u.ln().negated().ln().affine(offset, scale),
            classic_log_log(self, offset, scale)
        )
    }

    fn log_odds(self, offset: f64, scale: f64) -> f64 {
        quickly!(
            self,
            |u| u.reciprocal().plus(-1.0).ln().affine(offset, scale),
            classic_log_odds(self, offset, scale)
        )
    }

    fn root_log(self, offset: f64, scale: f64) -> f64 {
        quickly!(
            self,
            |u| u.ln().negated().sqrt().affine(offset, scale),
            classic_root_log(self, offset, scale)
        )
    }

    fn power(self, exponent: f64) -> f64 {
        quickly!(self, |u| u.pow(exponent), classic_power(self, exponent))
    }

    fn power_log(self, offset: f64, scale: f64, exponent: f64) -> f64 {
        quickly!(
            self,
            |u| u.ln().negated().pow(exponent).affine(offset, scale),
            classic_power_log(self, offset, scale, exponent)
        )
    }

    #[inline]
    fn index(self, count: u32) -> u32 {
        let estimate = f64::from(count) * self.head;
        let low = truncated(estimate * (1.0 - half_to(50)));
        if low == truncated(estimate * (1.0 + half_to(50))) {
            low
        } else {
            classic_index(self, count.into()) as u32
        }
    }

    #[inline]
    fn log_ratio(self, divisor: f64) -> i64 {
        let estimate = self.head.ln() / divisor;
        if estimate >= i64::MAX as f64 * (1.0 - half_to(48)) {
            return i64::MAX;
        }
        // The tail moves the logarithm by at most 2^-53.
        whole_part(estimate, (estimate - 1.0 / divisor) * half_to(49))
            .unwrap_or_else(|| classic_log_ratio(self, divisor))
    }
}

/// The integer part that all numbers within `margin` of `estimate` share.
#[inline(always)]
fn whole_part(estimate: f64, margin: f64) -> Option<i64> {
    let low = (estimate - margin) as i64;
    (low == (estimate + margin) as i64).then_some(low)
}

#[cfg(test)]
mod tests;
