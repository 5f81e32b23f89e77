//! One lane: the portable back end, and the definition of what the others compute.

use super::{Mask, Real, Word};
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

impl Mask for bool {
    #[inline(always)]
    fn bits(self) -> u32 {
        self.into()
    }
}

#[inline(always)]
fn by_halves(a: u64, b: u64, op: impl Fn(u32, u32) -> u32) -> u64 {
    u64::from(op(a as u32, b as u32)) | u64::from(op((a >> 32) as u32, (b >> 32) as u32)) << 32
}

impl Word for u64 {
    const LANES: usize = 1;
    type Mask = bool;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        from[0]
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        to[0] = self;
    }
    #[inline(always)]
    fn plus(self, other: impl Into<Self>) -> Self {
        self.wrapping_add(other.into())
    }
    #[inline(always)]
    fn minus(self, other: impl Into<Self>) -> Self {
        self.wrapping_sub(other.into())
    }
    #[inline(always)]
    fn mul_low_halves(self, other: impl Into<Self>) -> Self {
        u64::from(self as u32) * u64::from(other.into() as u32)
    }
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        self.wrapping_mul(other)
    }
    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        self << count
    }
    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        self >> count
    }
    #[inline(always)]
    fn plus32(self, other: impl Into<Self>) -> Self {
        by_halves(self, other.into(), u32::wrapping_add)
    }
    #[inline(always)]
    fn times32(self, other: impl Into<Self>) -> Self {
        by_halves(self, other.into(), u32::wrapping_mul)
    }
    #[inline(always)]
    fn shl32(self, count: u32) -> Self {
        by_halves(self, 0, |half, _| half << count)
    }
    #[inline(always)]
    fn shr32(self, count: u32) -> Self {
        by_halves(self, 0, |half, _| half >> count)
    }
    #[inline(always)]
    fn below(self, other: impl Into<Self>) -> bool {
        self < other.into()
    }
    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        std::hint::select_unpredictable(mask, yes, no)
    }
    #[inline(always)]
    fn unzip(self, next: Self) -> (Self, Self) {
        (self, next)
    }
    #[inline(always)]
    fn zip(self, odd: Self) -> (Self, Self) {
        (self, odd)
    }
    #[inline(always)]
    fn gather(self, table: &[u64]) -> Self {
        table[(self as usize).min(table.len() - 1)]
    }
    #[inline(always)]
    fn mul_wide(self, factor: u64) -> (Self, Self) {
        let product = u128::from(self) * u128::from(factor);
        ((product >> 64) as u64, product as u64)
    }
}

impl Real for f64 {
    type Mask = bool;
    type Word = u64;

    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bits()
    }
    #[inline(always)]
    fn with_bits(bits: u64) -> Self {
        Self::from_bits(bits)
    }
    #[inline(always)]
    fn fma(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        self.mul_add(factor.into(), term.into())
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        self.sqrt()
    }
    #[inline(always)]
    fn floor(self) -> Self {
        self.floor()
    }
    #[inline(always)]
    fn simd_min(self, bound: impl Into<Self>) -> Self {
        let bound = bound.into();
        if self < bound { self } else { bound }
    }
    #[inline(always)]
    fn simd_max(self, bound: impl Into<Self>) -> Self {
        let bound = bound.into();
        if self > bound { self } else { bound }
    }
    #[inline(always)]
    fn less(self, other: impl Into<Self>) -> bool {
        self < other.into()
    }
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn select_less(self, bound: impl Into<Self>, yes: Self, no: Self) -> Self {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe {
            let mask = _mm_cmplt_sd(_mm_set1_pd(self), _mm_set1_pd(bound.into()));
            let (yes, no) = (_mm_set1_pd(yes), _mm_set1_pd(no));
            _mm_cvtsd_f64(_mm_or_pd(_mm_and_pd(mask, yes), _mm_andnot_pd(mask, no)))
        }
    }
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn opaque(mut self) -> Self {
        // SAFETY: it has no instructions.
        unsafe {
            std::arch::asm!("/* {} */", inout(xmm_reg) self, options(pure, nomem, nostack, preserves_flags))
        };
        self
    }
    #[cfg(target_arch = "aarch64")]
    #[inline(always)]
    fn opaque(mut self) -> Self {
        // SAFETY: it has no instructions.
        unsafe {
            std::arch::asm!("/* {:d} */", inout(vreg) self, options(pure, nomem, nostack, preserves_flags))
        };
        self
    }
    #[inline(always)]
    fn to_integer(self) -> u64 {
        // SAFETY: every x86-64 processor has SSE2. A cast would add tests for saturation.
        #[cfg(target_arch = "x86_64")]
        return unsafe { _mm_cvttsd_si64(_mm_set1_pd(self)) } as u64;
        // SAFETY: it writes only a register. A cast could be moved above the test that guards it,
        // and raise invalid there.
        #[cfg(target_arch = "aarch64")]
        return unsafe {
            let integer;
            std::arch::asm!("fcvtzs {}, {:d}", out(reg) integer, in(vreg) self, options(nomem, nostack));
            integer
        };
        #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
        return self as i64 as u64;
    }
    #[inline(always)]
    fn from_integer(integer: u64) -> Self {
        integer as i64 as f64
    }
}

/// How many of the values, which do not fall, are less than `bound`.
#[inline(always)]
pub(crate) fn count_below(values: &[i16; 32], bound: i16) -> usize {
    // SAFETY: every x86-64 processor has SSE2, and the four loads cover the array.
    #[cfg(target_arch = "x86_64")]
    return unsafe {
        let below = |at| {
            _mm_cmplt_epi16(_mm_loadu_si128(values.as_ptr().add(at).cast()), _mm_set1_epi16(bound))
        };
        let bits = |at| _mm_movemask_epi8(_mm_packs_epi16(below(at), below(at + 8))) as u64;
        (bits(0) | bits(16) << 16).trailing_ones() as usize
    };
    #[cfg(target_arch = "aarch64")]
    return super::neon::count_below(values, bound);
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    return values.partition_point(|&value| value < bound);
}
