//! The checks on weights that are used once.

use crate::Result;
use crate::distributions::origin::Origin;
use crate::distributions::tame::settled;

/// The bits of 2^960. No array of such weights has a sum above 1e308.
const GREATEST: u64 = (1023 + 960) << 52;

/// Whether a weight is valid, and neither huge nor -0. It goes by the bits, as a NaN could trap.
#[inline(always)]
pub(super) fn is_plain(weight: f64) -> bool {
    weight.to_bits() <= GREATEST
}

/// [`is_plain`] of all, with no branch, so that it is vectorised.
#[inline(always)]
pub(super) fn are_plain(weights: &[f64]) -> bool {
    let sign = |weight: &f64| weight.to_bits() | GREATEST.wrapping_sub(weight.to_bits());
    settled(weights.iter().fold(0, |signs, weight| signs | sign(weight)) >> 63 == 0)
}

/// The sum of valid weights, by the rules of the categorical distribution. It needs masked traps.
pub(super) fn checked_sum(weights: &[f64]) -> Result<f64> {
    match Origin::Array.weights("weights", weights)? {
        sum @ ..=1e308 => Ok(sum),
        _ => Err(Origin::Array.whole("the sum of the weights must be at most 1e308")),
    }
}
