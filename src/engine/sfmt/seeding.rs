//! The authors' two ways to fill a table from a seed.

use super::LENGTH;

/// As their `init_gen_rand`.
pub(super) fn from_number(table: &mut [u32], seed: u32) {
    table[0] = seed;
    for i in 1..LENGTH {
        let folded = table[i - 1] ^ table[i - 1] >> 30;
        table[i] = folded.wrapping_mul(1_812_433_253).wrapping_add(i as u32);
    }
    certify_period(table);
}

/// As their `init_by_array`, for a key of 32-bit words that is shorter than the table.
pub(super) fn from_key(table: &mut [u32], key: &[u64]) {
    const LAG: usize = 11;
    const MIDDLE: usize = (LENGTH - LAG) / 2;
    let places = |i: usize| [MIDDLE, MIDDLE + LAG, LENGTH - 1].map(|ahead| (i + ahead) % LENGTH);
    let scrambled = |x: u32, multiplier: u32| (x ^ x >> 27).wrapping_mul(multiplier);
    table.fill(0x8b8b_8b8b);
    for i in 0..LENGTH {
        let [middle, lagged, previous] = places(i);
        let entry = if i == 0 { key.len() as u64 } else { key.get(i - 1).copied().unwrap_or(0) };
        let mixed = scrambled(table[i] ^ table[middle] ^ table[previous], 1_664_525);
        table[i] = mixed.wrapping_add(entry as u32).wrapping_add(i as u32);
        table[middle] = table[middle].wrapping_add(mixed);
        table[lagged] = table[lagged].wrapping_add(table[i]);
    }
    for i in 0..LENGTH {
        let [middle, lagged, previous] = places(i);
        let sum = table[i].wrapping_add(table[middle]).wrapping_add(table[previous]);
        let mixed = scrambled(sum, 1_566_083_941);
        table[i] = mixed.wrapping_sub(i as u32);
        table[middle] ^= mixed;
        table[lagged] ^= table[i];
    }
    certify_period(table);
}

/// An odd parity of these bits makes the period a multiple of 2^19937 - 1.
fn certify_period(table: &mut [u32]) {
    let parity = ((table[0] & 1) ^ (table[3] & 0x13c9_e684)).count_ones() % 2;
    table[0] ^= 1 - parity;
}
