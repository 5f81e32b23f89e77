//! Four lanes: AVX2 and FMA.

use super::lanes::TWO_52;
use super::{Mask, Real, Word, hidden, native, operators};
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
pub(super) struct Reals(__m256d);
#[derive(Clone, Copy)]
pub(super) struct Words(__m256i);
#[derive(Clone, Copy)]
pub(super) struct Flags(__m256d);

impl Mask for Flags {
    #[inline(always)]
    fn bits(self) -> u32 {
        // Hidden, or several masks are joined by a long chain of shuffles.
        hidden(native!(_mm256_movemask_pd(self.0)) as usize) as u32
    }
    #[inline(always)]
    fn any(self) -> bool {
        native!(_mm256_movemask_pd(self.0)) != 0
    }
}

impl std::ops::Not for Flags {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(Reals::with_bits(Reals(self.0).bits() ^ u64::MAX).0)
    }
}

operators!(Flags: BitAnd bitand _mm256_and_pd  BitOr bitor _mm256_or_pd);
operators!(Reals with f64:
    Add add _mm256_add_pd  Sub sub _mm256_sub_pd  Mul mul _mm256_mul_pd  Div div _mm256_div_pd);
operators!(Words with u64:
    BitAnd bitand _mm256_and_si256  BitOr bitor _mm256_or_si256  BitXor bitxor _mm256_xor_si256);

impl From<f64> for Reals {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self(native!(_mm256_set1_pd(value)))
    }
}

impl From<u64> for Words {
    #[inline(always)]
    fn from(value: u64) -> Self {
        Self(native!(_mm256_set1_epi64x(value as i64)))
    }
}

impl Word for Words {
    const LANES: usize = 4;
    type Mask = Flags;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        Self(unsafe { _mm256_loadu_si256(from[..4].as_ptr().cast()) })
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        unsafe { _mm256_storeu_si256(to[..4].as_mut_ptr().cast(), self.0) }
    }
    #[inline(always)]
    fn plus(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm256_add_epi64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn minus(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm256_sub_epi64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn mul_low_halves(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm256_mul_epu32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn plus32(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm256_add_epi32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn times32(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm256_mullo_epi32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(native!(_mm256_sll_epi64(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(native!(_mm256_srl_epi64(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shl32(self, count: u32) -> Self {
        Self(native!(_mm256_sll_epi32(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shr32(self, count: u32) -> Self {
        Self(native!(_mm256_srl_epi32(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn below(self, other: impl Into<Self>) -> Flags {
        // The only comparison is signed.
        let (left, right) = (self ^ (1 << 63), other.into() ^ (1 << 63));
        Flags(native!(_mm256_castsi256_pd(_mm256_cmpgt_epi64(right.0, left.0))))
    }
    #[inline(always)]
    fn select(mask: Flags, yes: Self, no: Self) -> Self {
        let (yes, no) = (Reals::with_bits(yes), Reals::with_bits(no));
        Reals(native!(_mm256_blendv_pd(no.0, yes.0, mask.0))).bits()
    }
    /// As doubles, so that every second item is loaded straight into its place.
    #[inline(always)]
    fn from_fn(first: usize, item: impl Fn(usize) -> u64 + Copy) -> Self {
        let (a, b) = (f64::from_bits(item(first)), f64::from_bits(item(first + 1)));
        let (c, d) = (f64::from_bits(item(first + 2)), f64::from_bits(item(first + 3)));
        Reals(native!(_mm256_setr_pd(a, b, c, d))).bits()
    }
    #[inline(always)]
    fn less_one_where(self, mask: Flags) -> Self {
        self.plus(Reals(mask.0).bits())
    }
    #[inline(always)]
    fn unzip(self, next: Self) -> (Self, Self) {
        let (even, odd) = self.transpose_pairs(next);
        (even.swap_middle(), odd.swap_middle())
    }
    #[inline(always)]
    fn zip(self, odd: Self) -> (Self, Self) {
        self.swap_middle().transpose_pairs(odd.swap_middle())
    }
    #[inline(always)]
    fn gather(self, table: &[u64]) -> Self {
        let last = Self::from(table.len().checked_sub(1).expect("a table has items") as u64);
        // SAFETY: each half of every index is at most that half of the last item's index.
        Self(unsafe {
            _mm256_i64gather_epi64::<8>(table.as_ptr().cast(), _mm256_min_epu32(self.0, last.0))
        })
    }
}

impl Real for Reals {
    type Mask = Flags;
    type Word = Words;

    #[inline(always)]
    fn bits(self) -> Words {
        Words(native!(_mm256_castpd_si256(self.0)))
    }
    #[inline(always)]
    fn with_bits(bits: Words) -> Self {
        Self(native!(_mm256_castsi256_pd(bits.0)))
    }
    #[inline(always)]
    fn fma(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        Self(native!(_mm256_fmadd_pd(self.0, factor.into().0, term.into().0)))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(native!(_mm256_sqrt_pd(self.0)))
    }
    #[inline(always)]
    fn simd_min(self, bound: impl Into<Self>) -> Self {
        Self(native!(_mm256_min_pd(self.0, bound.into().0)))
    }
    #[inline(always)]
    fn simd_max(self, bound: impl Into<Self>) -> Self {
        Self(native!(_mm256_max_pd(self.0, bound.into().0)))
    }
    #[inline(always)]
    fn floor(self) -> Self {
        Self(native!(_mm256_floor_pd(self.0)))
    }
    #[inline(always)]
    fn less(self, other: impl Into<Self>) -> Flags {
        Flags(native!(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.into().0)))
    }
    #[inline(always)]
    fn from_high_bits(word: Words) -> Self {
        let raised = word.raised_high_bits();
        Self::select(word.top_bit(), raised, raised - TWO_52)
    }
    #[inline(always)]
    fn stretched(word: Words, step: f64, start: f64) -> Self {
        word.raised_high_bits()
            .fma(step, Self::select(word.top_bit(), start, start - TWO_52 * step))
    }
}

impl Words {
    /// The number that the high 53 bits would make if the top one were set: it falls on the lowest
    /// bit of the exponent, which is set anyway.
    #[inline(always)]
    fn raised_high_bits(self) -> Reals {
        Reals::with_bits(self.shr(11) | TWO_52.to_bits())
    }
    /// Only for `select`, which reads no other bit.
    #[inline(always)]
    fn top_bit(self) -> Flags {
        Flags(Reals::with_bits(self).0)
    }
    #[inline(always)]
    fn swap_middle(self) -> Self {
        Self(native!(_mm256_permute4x64_epi64::<0b11_01_10_00>(self.0)))
    }
    #[inline(always)]
    fn transpose_pairs(self, other: Self) -> (Self, Self) {
        let low = native!(_mm256_unpacklo_epi64(self.0, other.0));
        (Self(low), Self(native!(_mm256_unpackhi_epi64(self.0, other.0))))
    }
}
