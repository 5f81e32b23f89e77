//! Eight lanes: AVX-512 F and DQ.

use super::{Mask, Real, Word, native, operators};
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
pub(super) struct Reals(__m512d);
#[derive(Clone, Copy)]
pub(super) struct Words(__m512i);

impl Mask for __mmask8 {
    #[inline(always)]
    fn bits(self) -> u32 {
        self.into()
    }
}

operators!(Reals with f64:
    Add add _mm512_add_pd  Sub sub _mm512_sub_pd  Mul mul _mm512_mul_pd  Div div _mm512_div_pd);
operators!(Words with u64:
    BitAnd bitand _mm512_and_si512  BitOr bitor _mm512_or_si512  BitXor bitxor _mm512_xor_si512);

impl From<f64> for Reals {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self(native!(_mm512_set1_pd(value)))
    }
}

impl From<u64> for Words {
    #[inline(always)]
    fn from(value: u64) -> Self {
        Self(native!(_mm512_set1_epi64(value as i64)))
    }
}

impl Word for Words {
    const LANES: usize = 8;
    type Mask = __mmask8;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        Self(unsafe { _mm512_loadu_si512(from[..8].as_ptr().cast()) })
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        // SAFETY: the slice is checked to hold a whole vector; no alignment is needed.
        unsafe { _mm512_storeu_si512(to[..8].as_mut_ptr().cast(), self.0) }
    }
    #[inline(always)]
    fn plus(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm512_add_epi64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn minus(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm512_sub_epi64(self.0, other.into().0)))
    }
    #[inline(always)]
    fn mul_low_halves(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm512_mul_epu32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self(native!(_mm512_mullo_epi64(self.0, other.0)))
    }
    #[inline(always)]
    fn plus32(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm512_add_epi32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn times32(self, other: impl Into<Self>) -> Self {
        Self(native!(_mm512_mullo_epi32(self.0, other.into().0)))
    }
    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(native!(_mm512_sll_epi64(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(native!(_mm512_srl_epi64(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shl32(self, count: u32) -> Self {
        Self(native!(_mm512_sll_epi32(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn shr32(self, count: u32) -> Self {
        Self(native!(_mm512_srl_epi32(self.0, _mm_cvtsi32_si128(count as i32))))
    }
    #[inline(always)]
    fn below(self, other: impl Into<Self>) -> __mmask8 {
        native!(_mm512_cmplt_epu64_mask(self.0, other.into().0))
    }
    #[inline(always)]
    fn select(mask: __mmask8, yes: Self, no: Self) -> Self {
        Self(native!(_mm512_mask_blend_epi64(mask, no.0, yes.0)))
    }
    #[inline(always)]
    fn unzip(self, next: Self) -> (Self, Self) {
        (self.pick(next, [0, 2, 4, 6, 8, 10, 12, 14]), self.pick(next, [1, 3, 5, 7, 9, 11, 13, 15]))
    }
    #[inline(always)]
    fn zip(self, odd: Self) -> (Self, Self) {
        (self.pick(odd, [0, 8, 1, 9, 2, 10, 3, 11]), self.pick(odd, [4, 12, 5, 13, 6, 14, 7, 15]))
    }
    #[inline(always)]
    fn gather(self, table: &[u64]) -> Self {
        let last = Self::from(table.len().checked_sub(1).expect("a table has items") as u64);
        // SAFETY: every index is at most that of the table's last item.
        Self(unsafe {
            _mm512_i64gather_epi64::<8>(_mm512_min_epu64(self.0, last.0), table.as_ptr().cast())
        })
    }
}

impl Real for Reals {
    type Mask = __mmask8;
    type Word = Words;

    #[inline(always)]
    fn bits(self) -> Words {
        Words(native!(_mm512_castpd_si512(self.0)))
    }
    #[inline(always)]
    fn with_bits(bits: Words) -> Self {
        Self(native!(_mm512_castsi512_pd(bits.0)))
    }
    #[inline(always)]
    fn fma(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self {
        Self(native!(_mm512_fmadd_pd(self.0, factor.into().0, term.into().0)))
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(native!(_mm512_sqrt_pd(self.0)))
    }
    #[inline(always)]
    fn simd_min(self, bound: impl Into<Self>) -> Self {
        Self(native!(_mm512_min_pd(self.0, bound.into().0)))
    }
    #[inline(always)]
    fn simd_max(self, bound: impl Into<Self>) -> Self {
        Self(native!(_mm512_max_pd(self.0, bound.into().0)))
    }
    #[inline(always)]
    fn floor(self) -> Self {
        Self(native!(_mm512_roundscale_pd::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>(self.0)))
    }
    #[inline(always)]
    fn less(self, other: impl Into<Self>) -> __mmask8 {
        native!(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, other.into().0))
    }
    #[inline(always)]
    fn to_integer(self) -> Words {
        Words(native!(_mm512_cvttpd_epi64(self.0)))
    }
    #[inline(always)]
    fn from_integer(integer: Words) -> Self {
        Self(native!(_mm512_cvtepi64_pd(integer.0)))
    }
    #[inline(always)]
    fn times_two_to(self, power: Self) -> Self {
        Self(native!(_mm512_scalef_pd(self.0, power.0)))
    }
}

impl Words {
    #[inline(always)]
    fn pick(self, next: Self, order: [u64; 8]) -> Self {
        Self(native!(_mm512_permutex2var_epi64(self.0, Self::load(&order).0, next.0)))
    }
}
