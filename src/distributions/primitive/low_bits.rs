//! Counts that are too large for a computed double to reach every one of them evenly.

use crate::simd::{Mask, Real, Word};

/// From here up, a count keeps only as many leading bits as this has.
pub(crate) const COARSE: f64 = (1u64 << 26) as f64;

/// 2^63, the least count that does not fit.
pub(crate) const BEYOND: f64 = i64::MAX as f64;

/// A whole `count >= 0` as an integer, or `i64::MAX` if it does not fit. A large one takes its
/// trailing bits from the low 36 of `word`.
///
/// That spreads it over a cell whose width is at most 2^-26 of the count. Across so narrow a cell a
/// heavy tail is flat, so the distribution function moves by no more than a rounding error.
#[inline(always)]
pub(crate) fn with_low_bits<F: Real>(count: F, word: F::Word) -> F::Word {
    if !F::from(COARSE).less(count).any() {
        return count.to_integer();
    }
    let fitting = count.simd_min(BEYOND.next_down());
    let leading_bit = F::with_bits(fitting.bits() & f64::INFINITY.to_bits());
    let trailing = (leading_bit * (1.0 / COARSE)).simd_max(1.0).to_integer().minus(1);
    let spread = (fitting.to_integer() | trailing) ^ (word & trailing);
    Word::select(count.less(BEYOND), spread, (i64::MAX as u64).into())
}
