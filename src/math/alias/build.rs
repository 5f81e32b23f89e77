//! Builds an alias table in linear time. The build script uses this file too.

/// Fills `table`, whose length is a power of two, for equally likely slots. An entry holds the
/// slot's alias in its low bits and, above them, the share of the slot that stays its own: see
/// `choose`. `scratch` is as long as `table`, and `weights` no longer.
///
/// The weights are finite, not negative, and have a positive finite sum. A weight of zero is
/// never chosen.
#[inline(always)]
pub fn build(weights: &[f64], table: &mut [u64], scratch: &mut [u64]) {
    let slots = table.len();
    // Whole-number shares add up exactly, so no slot is left over through rounding.
    let (whole, per_slot) = (1u64 << 63, (1u64 << 63) / slots as u64);
    let sum = compensated_sum(weights);
    let shares = scratch;
    shares.fill(0);
    for (share, weight) in shares.iter_mut().zip(weights) {
        // Converting 2^63 would raise invalid. The largest share is made up below.
        *share =
            (weight / sum * whole as f64).round().min((whole as f64).next_down()) as i64 as u64;
    }
    let total: u64 = shares.iter().sum();
    if let Some(largest) = shares.iter_mut().max() {
        *largest = largest.wrapping_add(whole).wrapping_sub(total);
    }

    for (slot, entry) in table.iter_mut().enumerate() {
        *entry = slot as u64;
    }
    let mut donor = 0;
    for first in 0..slots {
        let mut slot = first;
        // A donor that falls short is filled next, unless the outer loop has yet to reach it.
        while slot <= first && shares[slot] < per_slot {
            while shares[donor] <= per_slot {
                donor += 1;
            }
            table[slot] = (2 * shares[slot] * slots as u64) | donor as u64;
            shares[donor] -= per_slot - shares[slot];
            shares[slot] = per_slot;
            slot = donor;
        }
    }
}

fn compensated_sum(values: &[f64]) -> f64 {
    let (mut sum, mut lost) = (0.0, 0.0);
    for value in values {
        let term = value - lost;
        let next = sum + term;
        lost = (next - sum) - term;
        sum = next;
    }
    sum
}
