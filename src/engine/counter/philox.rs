//! Philox (Salmon, Moraes, Dror and Shaw, 2011): ten rounds of wide multiplications.

use super::wide::{self, Rounds};
use super::{Cipher, Schedule};
use crate::engine::lanes::{LOW_HALF, regroup_halves, unroll};
use crate::simd::Word;

pub(in crate::engine) const PHILOX_2X32: Cipher = cipher::<32, 2, 1, 4>();
pub(in crate::engine) const PHILOX_4X32: Cipher = cipher::<32, 4, 2, 4>();
pub(in crate::engine) const PHILOX_2X64: Cipher = cipher::<64, 2, 2, 2>();
pub(in crate::engine) const PHILOX_4X64: Cipher = cipher::<64, 4, 4, 2>();

const ROUNDS: usize = 10;
/// Where the round keys start in the schedule, two words to a round.
const ROUND_KEYS: usize = 2;

/// `N` outputs of `BITS` bits make a block of `K` words.
const fn cipher<const BITS: u32, const N: usize, const K: usize, const G: usize>() -> Cipher {
    Cipher {
        output_bits: BITS,
        key_outputs: N / 2,
        block_words: K,
        expand_key: Philox::<BITS, N>::expand_key,
        encrypt_fused: None,
        encrypt: |level, schedule, counter, out| {
            wide::encrypt::<K, G>(Philox::<BITS, N>, level, schedule, counter, out);
        },
        encrypt_streams: |level, schedule, block, streams, out| {
            wide::encrypt_streams::<K, G>(
                Philox::<BITS, N>,
                level,
                schedule,
                (block, streams),
                out,
            );
        },
    }
}

struct Philox<const BITS: u32, const N: usize>;

impl<const BITS: u32, const N: usize> Philox<BITS, N> {
    const MULTIPLIERS: [u64; 2] = match (BITS, N) {
        (32, 2) => [0xd256_d193, 0],
        (32, _) => [0xd251_1f53, 0xcd9e_8d57],
        (_, 2) => [0xd2b7_4407_b1ce_6e93, 0],
        _ => [0xd2e7_470e_e14c_6c93, 0xca5a_8263_9512_1157],
    };

    fn expand_key(schedule: &mut Schedule) {
        let key =
            if BITS == 32 { [schedule[0], schedule[0] >> 32] } else { [schedule[0], schedule[1]] };
        for (i, round_key) in schedule[ROUND_KEYS..][..2 * ROUNDS].iter_mut().enumerate() {
            let increment = super::WEYL_INCREMENTS[i % 2] >> (64 - BITS);
            *round_key = key[i % 2].wrapping_add(increment.wrapping_mul(i as u64 / 2));
        }
    }

    /// The high and low parts of a product. A 32-bit value has a lane to itself, and whatever
    /// lies in the lane's upper half is ignored.
    #[inline(always)]
    fn multiply<W: Word>(x: W, which: usize) -> (W, W) {
        if BITS == 64 {
            return x.mul_wide(Self::MULTIPLIERS[which]);
        }
        let product = (x & LOW_HALF).mul_low_halves(Self::MULTIPLIERS[which]);
        (product.shr(32), product)
    }

    #[inline(always)]
    fn round<W: Word>(x: [W; 4], keys: &[u64; 2]) -> [W; 4] {
        let (high, low) = Self::multiply(x[0], 0);
        if N == 2 {
            return [high ^ x[1] ^ keys[0], low, x[2], x[3]];
        }
        let (other_high, other_low) = Self::multiply(x[2], 1);
        [other_high ^ x[1] ^ keys[0], other_low, high ^ x[3] ^ keys[1], low]
    }
}

impl<const BITS: u32, const N: usize, const K: usize, const G: usize> Rounds<K, G>
    for Philox<BITS, N>
{
    #[inline(always)]
    fn encrypt<W: Word>(&self, schedule: &Schedule, groups: &mut [[W; K]; G]) {
        let mut outputs = [[W::from(0); 4]; G];
        unroll!(g in G => {
            unroll!(i in N => {
                outputs[g][i] = groups[g][i * K / N].shr(i as u32 * BITS % 64);
            });
        });
        for keys in schedule[ROUND_KEYS..][..2 * ROUNDS].as_chunks().0 {
            unroll!(g in G => { outputs[g] = Self::round(outputs[g], keys); });
        }
        unroll!(g in G => {
            let x = outputs[g];
            unroll!(i in K => {
                groups[g][i] = if BITS == 32 { regroup_halves(x[2 * i], x[2 * i + 1]).0 } else { x[i] };
            });
        });
    }
}
