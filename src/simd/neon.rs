//! Two lanes: AArch64's NEON.

use super::{Mask, Real, Word, native, operators};
use std::arch::aarch64::*;

#[derive(Clone, Copy)]
pub(super) struct Reals(float64x2_t);
#[derive(Clone, Copy)]
pub(super) struct Words(uint64x2_t);
/// Each lane is all ones or all zeros.
#[derive(Clone, Copy)]
pub(super) struct Flags(uint64x2_t);

impl Mask for Flags {
    #[inline(always)]
    fn bits(self) -> u32 {
        native!(vaddvq_u64(vandq_u64(self.0, Words::load(&[1, 2]).0))) as u32
    }
    #[inline(always)]
    fn any(self) -> bool {
        let halves = Words(self.0).halves();
        native!(vgetq_lane_u64::<0>(vreinterpretq_u64_u32(vpmaxq_u32(halves, halves)))) != 0
    }
    /// A move to a general register is the slow part, so both masks share one.
    #[inline(always)]
    fn bits_with(self, next: Self, _lanes: usize) -> u32 {
        let all = native!(vuzp1q_u32(Words(self.0).halves(), Words(next.0).halves()));
        native!(vaddvq_u32(vandq_u32(all, Words::load(&[1 | 2 << 32, 4 | 8 << 32]).halves())))
    }
}

impl std::ops::Not for Flags {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self((Words(self.0) ^ u64::MAX).0)
    }
}

operators!(Flags: BitAnd bitand vandq_u64  BitOr bitor vorrq_u64);
operators!(Reals with f64:
    Add add vaddq_f64  Sub sub vsubq_f64  Mul mul vmulq_f64  Div div vdivq_f64);
operators!(Words with u64: BitAnd bitand vandq_u64  BitOr bitor vorrq_u64  BitXor bitxor veorq_u64);

impl From<f64> for Reals {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self(native!(vdupq_n_f64(value)))
    }
}

impl From<u64> for Words {
    #[inline(always)]
    fn from(value: u64) -> Self {
        Self(native!(vdupq_n_u64(value)))
    }
}

impl Word for Words {
    const LANES: usize = 2;
    type Mask = Flags;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        Self(unsafe { from[..2].as_ptr().cast::<uint64x2_t>().read_unaligned() })
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        unsafe { to[..2].as_mut_ptr().cast::<uint64x2_t>().write_unaligned(self.0) }
    }
    #[inline(always)]
    fn plus(self, other: impl Into<Self>) -> Self {
        Self(native!(vaddq_u64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn minus(self, other: impl Into<Self>) -> Self {
        Self(native!(vsubq_u64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn mul_low_halves(self, other: impl Into<Self>) -> Self {
        Self(native!(vmull_u32(vmovn_u64(self.0), vmovn_u64(other.into().0))))
    }
    #[inline(always)]
    fn plus32(self, other: impl Into<Self>) -> Self {
        Self::of_halves(native!(vaddq_u32(self.halves(), other.into().halves())))
    }
    #[inline(always)]
    fn times32(self, other: impl Into<Self>) -> Self {
        Self::of_halves(native!(vmulq_u32(self.halves(), other.into().halves())))
    }
    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(native!(vshlq_u64(self.0, vdupq_n_s64(count.into()))))
    }
    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(native!(vshlq_u64(self.0, vdupq_n_s64(-i64::from(count)))))
    }
    #[inline(always)]
    fn shl32(self, count: u32) -> Self {
        Self::of_halves(native!(vshlq_u32(self.halves(), vdupq_n_s32(count as i32))))
    }
    #[inline(always)]
    fn shr32(self, count: u32) -> Self {
        Self::of_halves(native!(vshlq_u32(self.halves(), vdupq_n_s32(-(count as i32)))))
    }
    #[inline(always)]
    fn below(self, other: impl Into<Self>) -> Flags {
        Flags(native!(vcltq_u64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn select(mask: Flags, yes: Self, no: Self) -> Self {
        Self(native!(vbslq_u64(mask.0, yes.0, no.0)))
    }
    #[inline(always)]
    fn unzip(self, next: Self) -> (Self, Self) {
        (Self(native!(vuzp1q_u64(self.0, next.0))), Self(native!(vuzp2q_u64(self.0, next.0))))
    }
    /// With two lanes it is its own inverse.
    #[inline(always)]
    fn zip(self, odd: Self) -> (Self, Self) {
        self.unzip(odd)
    }
    /// NEON has no such instruction.
    #[inline(always)]
    fn gather(self, table: &[u64]) -> Self {
        let indices = native!([vgetq_lane_u64::<0>(self.0), vgetq_lane_u64::<1>(self.0)]);
        Self::load(&[indices[0].gather(table), indices[1].gather(table)])
    }
}

impl Real for Reals {
    type Mask = Flags;
    type Word = Words;

    #[inline(always)]
    fn bits(self) -> Words {
        Words(native!(vreinterpretq_u64_f64(self.0)))
    }
    #[inline(always)]
    fn with_bits(bits: Words) -> Self {
        Self(native!(vreinterpretq_f64_u64(bits.0)))
    }
    #[inline(always)]
    fn fma(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        Self(native!(vfmaq_f64(term.into().0, self.0, factor.into().0)))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(native!(vsqrtq_f64(self.0)))
    }
    /// Not `fmin` or `fminnm`, which order the two zeros and treat NaN in ways of their own.
    #[inline(always)]
    fn simd_min(self, bound: impl Into<Self>) -> Self {
        let bound = bound.into();
        Self::select(self.less(bound), self, bound)
    }
    #[inline(always)]
    fn simd_max(self, bound: impl Into<Self>) -> Self {
        let bound = bound.into();
        Self::select(bound.less(self), self, bound)
    }
    #[inline(always)]
    fn floor(self) -> Self {
        Self(native!(vrndmq_f64(self.0)))
    }
    #[inline(always)]
    fn less(self, other: impl Into<Self>) -> Flags {
        Flags(native!(vcltq_f64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn from_integer(integer: Words) -> Self {
        Self(native!(vcvtq_f64_s64(vreinterpretq_s64_u64(integer.0))))
    }
    #[inline(always)]
    fn to_integer(self) -> Words {
        Words(native!(vreinterpretq_u64_s64(vcvtq_s64_f64(self.0))))
    }
}

impl Words {
    #[inline(always)]
    fn halves(self) -> uint32x4_t {
        native!(vreinterpretq_u32_u64(self.0))
    }
    #[inline(always)]
    fn of_halves(halves: uint32x4_t) -> Self {
        Self(native!(vreinterpretq_u64_u32(halves)))
    }
}

/// How many of the values are less than `bound`.
#[inline(always)]
pub(super) fn count_below(values: &[i16; 32], bound: i16) -> usize {
    // SAFETY: every AArch64 processor has NEON, and the four loads cover the array.
    unsafe {
        let below = |at| vcltq_s16(vld1q_s16(values.as_ptr().add(at)), vdupq_n_s16(bound));
        // A true lane is -1.
        let negated = vaddq_u16(vaddq_u16(below(0), below(8)), vaddq_u16(below(16), below(24)));
        vaddvq_u16(negated).wrapping_neg().into()
    }
}
