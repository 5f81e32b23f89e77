//! SFMT's recurrence on blocks of 128 bits.

use crate::simd::Level;

pub(super) const BLOCKS: usize = 156;
const MIDDLE: usize = 122;
const MASK: u128 = 0xbfff_fff6_bffa_ffff_ddfe_cb7f_dfff_ffef;
/// The shifts within each 32 bits. Those of a whole block are by one byte.
const LEFT: u32 = 18;
const RIGHT: u32 = 11;

pub(super) type Table = [u128; BLOCKS];

/// The lane traits have no shift of 128 bits. A new block is the sum of four terms.
trait Block: Copy {
    /// The terms from the blocks `BLOCKS`, `BLOCKS - MIDDLE` and two places before the new one.
    fn three_terms(oldest: Self, middle: Self, before_last: Self) -> Self;
    /// Adds the term from the block just before.
    fn plus_fourth(self, last: Self) -> Self;
}

/// Replaces a table by the next.
#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
pub(super) fn twist(level: Level, table: &mut Table) {
    #[cfg(target_arch = "x86_64")]
    if level.simd() != crate::simd::Simd::Scalar {
        return level.scalar(
            #[inline(always)]
            || twist_blocks(sse2::view(table)),
        );
    }
    twist_blocks(table);
}

#[inline(always)]
fn twist_blocks<B: Block>(table: &mut [B; BLOCKS]) {
    let (mut before_last, mut last) = (table[BLOCKS - 2], table[BLOCKS - 1]);
    // Two shifts by `LEFT` leave nothing, so a block's first three terms can stand for it in the
    // fourth term of the next. No block then waits for the one just before it.
    let mut partial = last;
    for (range, middle) in [(0..BLOCKS - MIDDLE, MIDDLE), (BLOCKS - MIDDLE..BLOCKS, 0)] {
        for (i, middle) in range.zip(middle..BLOCKS) {
            let terms = B::three_terms(table[i], table[middle], before_last);
            table[i] = terms.plus_fourth(partial);
            (before_last, last, partial) = (last, table[i], terms);
        }
    }
}

/// A 1 at the bottom of each 32 bits.
const EACH: u128 = u128::MAX / u32::MAX as u128;

impl Block for u128 {
    #[inline(always)]
    fn three_terms(oldest: Self, middle: Self, before_last: Self) -> Self {
        let middle = middle >> RIGHT & MASK & (EACH * Self::from(u32::MAX >> RIGHT));
        oldest ^ oldest << 8 ^ middle ^ before_last >> 8
    }

    #[inline(always)]
    fn plus_fourth(self, last: Self) -> Self {
        self ^ (last << LEFT & (EACH * Self::from(u32::MAX << LEFT)))
    }
}

#[cfg(target_arch = "x86_64")]
mod sse2 {
    use super::{BLOCKS, Block, LEFT, MASK, RIGHT, Table};
    use std::arch::{asm, x86_64::*};

    #[inline(always)]
    pub(super) fn view(table: &mut Table) -> &mut [__m128i; BLOCKS] {
        const { assert!(align_of::<u128>() == align_of::<__m128i>()) };
        // SAFETY: the types agree in size and alignment, and every bit pattern is valid for both.
        unsafe { &mut *std::ptr::from_mut(table).cast() }
    }

    impl Block for __m128i {
        #[inline(always)]
        fn three_terms(oldest: Self, middle: Self, before_last: Self) -> Self {
            // SAFETY: every x86-64 processor has SSE2, and the assembly is empty.
            unsafe {
                let mask = _mm_set_epi64x((MASK >> 64) as i64, MASK as i64);
                let middle = _mm_and_si128(_mm_srli_epi32::<{ RIGHT as i32 }>(middle), mask);
                let oldest = _mm_xor_si128(oldest, _mm_slli_si128::<1>(oldest));
                let mut early = _mm_xor_si128(oldest, middle);
                // The compiler would otherwise add the term that is ready last first.
                asm!("/* {} */", inout(xmm_reg) early, options(pure, nomem, nostack, preserves_flags));
                _mm_xor_si128(early, _mm_srli_si128::<1>(before_last))
            }
        }

        #[inline(always)]
        fn plus_fourth(self, last: Self) -> Self {
            // SAFETY: every x86-64 processor has SSE2.
            unsafe { _mm_xor_si128(self, _mm_slli_epi32::<{ LEFT as i32 }>(last)) }
        }
    }
}
