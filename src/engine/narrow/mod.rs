//! Engines whose outputs are too few bits, or too weak, to hand to a sampler as they are.
//!
//! A word is a hash of a fixed number of outputs, so that its low bits are as good as its high
//! ones. No hash lengthens a short period. These engines step quickly, and are not read ahead.

pub(super) mod congruential;
pub(super) mod mwc;
pub(super) mod notation;
pub(super) mod shuffled;

use super::seed::absorb;

/// Makes each word from as many outputs of `bits` bits as hold 64. Frozen.
#[inline(always)]
fn fill_hashed(words: &mut [u64], bits: u32, mut step: impl FnMut() -> u64) {
    let outputs = super::info::Packing::Narrow(bits).outputs_per_word();
    for word in words {
        *word = (0..outputs).fold(0, |hash, _| absorb(hash, step()));
    }
}

/// The prime modulus of Park and Miller's generators.
const PARK_MILLER_MODULUS: u64 = (1 << 31) - 1;

#[inline(always)]
fn park_miller_uniform(output: u64) -> f64 {
    output as f64 * (1.0 / PARK_MILLER_MODULUS as f64)
}

/// The state for a published seed, which is a C `long`. Wherever the original stays inside its
/// table, it too sees only this residue.
fn park_miller_state(words: &[u64]) -> crate::Result<u64> {
    match (words[0] as i64).rem_euclid(PARK_MILLER_MODULUS as i64) {
        0 => Err(crate::Error::argument(
            "words[0]",
            words[0] as i64,
            "must not be a multiple of 2^31 - 1",
        )),
        residue => Ok(residue as u64),
    }
}
