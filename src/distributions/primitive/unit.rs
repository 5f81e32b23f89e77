//! Uniforms from the high bits of a word. All but `half_open` leave the low 12 bits free.

use super::Side;
use crate::simd::{Real, Word};

/// The spacing of `half_open`: 2^-53.
pub(crate) const STEP: f64 = f64::EPSILON / 2.0;

/// 0 to 1 - 2^-53, in steps of 2^-53.
#[inline(always)]
pub(crate) fn half_open<F: Real>(word: F::Word) -> F {
    F::from_high_bits(word) * STEP
}

/// 2^-53 to 1 - 2^-53, in steps of 2^-52. Subtracting it from 1 is exact.
#[inline(always)]
pub(crate) fn open<F: Real>(word: F::Word) -> F {
    F::with_bits(word.shr(12) | 1f64.to_bits()) - (1.0 - STEP)
}

/// Symmetric on (-1, 1), in steps of 2^-50, and never 0. The word's top bit is set for positive.
#[inline(always)]
pub(crate) fn signed<F: Real>(word: F::Word) -> F {
    F::with_bits(word.shr(12) | (2f64.to_bits() | 1)) - 3.0
}

/// A uniform for an acceptance test, of which only the 12 leading bits come from the word (its
/// lowest). They nearly always decide; the side stream supplies the rest when they do not.
pub(crate) mod lazy {
    use super::{Real, Side, Word};

    const CELLS: u64 = 1 << 12;

    /// The uniform is less than this above its floor.
    pub(crate) const STEP: f64 = 1.0 / CELLS as f64;

    /// The uniform is at least this.
    #[inline(always)]
    pub(crate) fn floor<F: Real>(word: F::Word) -> F {
        F::with_bits((word & (CELLS - 1)).shl(40) | 1f64.to_bits()) - 1.0
    }

    #[inline]
    pub(crate) fn whole(word: u64, side: &mut Side) -> f64 {
        floor::<f64>(word) + side.open() / CELLS as f64
    }
}
