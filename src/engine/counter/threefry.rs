//! Threefish with a zero tweak, and Threefry (Salmon, Moraes, Dror and Shaw, 2011), which is its
//! first 20 rounds: additions, rotations and exclusive ors.

use super::wide::{self, Rounds};
use super::{Cipher, Schedule};
use crate::engine::lanes::{LOW_HALF, regroup_halves, unroll};
use crate::simd::Word;

pub(in crate::engine) const THREEFRY_2X32: Cipher = cipher_32::<2, 1>();
pub(in crate::engine) const THREEFRY_4X32: Cipher = cipher_32::<4, 2>();
pub(in crate::engine) const THREEFRY_2X64: Cipher = cipher_64::<2, 2, 20>();
pub(in crate::engine) const THREEFRY_4X64: Cipher = cipher_64::<4, 2, 20>();
pub(in crate::engine) const THREEFRY_8X64: Cipher = cipher_64::<8, 1, 20>();
pub(in crate::engine) const THREEFRY_16X64: Cipher = cipher_64::<16, 1, 20>();
pub(in crate::engine) const THREEFISH_256: Cipher = cipher_64::<4, 2, 72>();
pub(in crate::engine) const THREEFISH_512: Cipher = cipher_64::<8, 1, 72>();
pub(in crate::engine) const THREEFISH_1024: Cipher = cipher_64::<16, 1, 80>();

const PARITY: u64 = 0x1bd1_1bda_a9fc_1a22;
/// Where a 32-bit cipher's keys start in the schedule, each in both halves of a word.
const DOUBLED_KEYS: usize = 2;

const fn cipher_64<const N: usize, const G: usize, const ROUNDS: usize>() -> Cipher {
    Cipher {
        output_bits: 64,
        key_outputs: N,
        block_words: N,
        expand_key: |schedule| extend_key(schedule, N, PARITY),
        encrypt_fused: None,
        encrypt: |level, schedule, counter, out| {
            wide::encrypt::<N, G>(
                Threefry::<64, N> { rounds: ROUNDS },
                level,
                schedule,
                counter,
                out,
            );
        },
        encrypt_streams: |level, schedule, block, streams, out| {
            let rounds = Threefry::<64, N> { rounds: ROUNDS };
            wide::encrypt_streams::<N, G>(rounds, level, schedule, (block, streams), out);
        },
    }
}

const fn cipher_32<const N: usize, const K: usize>() -> Cipher {
    Cipher {
        output_bits: 32,
        key_outputs: N,
        block_words: K,
        expand_key: |schedule| {
            for i in 0..N {
                schedule[DOUBLED_KEYS + i] = doubled(schedule[i / 2] >> (i % 2 * 32));
            }
            extend_key(&mut schedule[DOUBLED_KEYS..], N, doubled(PARITY >> 32));
        },
        encrypt_fused: None,
        encrypt: |level, schedule, counter, out| {
            wide::encrypt::<K, 4>(Threefry::<32, N> { rounds: 20 }, level, schedule, counter, out);
        },
        encrypt_streams: |level, schedule, block, streams, out| {
            let rounds = Threefry::<32, N> { rounds: 20 };
            wide::encrypt_streams::<K, 4>(rounds, level, schedule, (block, streams), out);
        },
    }
}

const fn doubled(half: u64) -> u64 {
    (half & LOW_HALF) | half << 32
}

/// Appends the parity word and repeats the key, so that subkey `s` is the words from `s` on.
fn extend_key(keys: &mut [u64], length: usize, parity: u64) {
    keys[length] = keys[..length].iter().fold(parity, |sum, key| sum ^ key);
    for i in length + 1..keys.len() {
        keys[i] = keys[i - length - 1];
    }
}

/// `N` values of `BITS` bits. A lane holds one block of 64-bit values, or two of 32-bit values.
struct Threefry<const BITS: u32, const N: usize> {
    rounds: usize,
}

impl<const BITS: u32, const N: usize> Threefry<BITS, N> {
    /// For each pair of values, its rotation in each round of eight.
    const ROTATIONS: &[[u32; 8]] = match (BITS, N) {
        (32, 2) => &[[13, 15, 26, 6, 17, 29, 16, 24]],
        (32, _) => &[[10, 11, 13, 23, 6, 17, 25, 18], [26, 21, 27, 5, 20, 11, 10, 20]],
        (_, 2) => &[[16, 42, 12, 31, 16, 32, 24, 21]],
        (_, 4) => &[[14, 52, 23, 5, 25, 46, 58, 32], [16, 57, 40, 37, 33, 12, 22, 32]],
        (_, 8) => &[
            [46, 33, 17, 44, 39, 13, 25, 8],
            [36, 27, 49, 9, 30, 50, 29, 35],
            [19, 14, 36, 54, 34, 10, 39, 56],
            [37, 42, 39, 56, 24, 17, 43, 22],
        ],
        _ => &[
            [24, 38, 33, 5, 41, 16, 31, 9],
            [13, 19, 4, 20, 9, 34, 44, 48],
            [8, 10, 51, 48, 37, 56, 47, 35],
            [47, 55, 13, 41, 31, 51, 46, 52],
            [8, 49, 34, 47, 12, 4, 19, 23],
            [17, 18, 41, 28, 47, 53, 42, 31],
            [22, 23, 59, 16, 44, 42, 44, 37],
            [37, 52, 17, 25, 30, 41, 25, 20],
        ],
    };

    /// Where each value comes from after a round.
    const PERMUTATION: &[usize] = match N {
        2 => &[0, 1],
        4 => &[0, 3, 2, 1],
        8 => &[2, 1, 4, 7, 6, 5, 0, 3],
        _ => &[0, 9, 2, 13, 6, 11, 4, 15, 10, 7, 12, 3, 14, 5, 8, 1],
    };

    #[inline(always)]
    fn add<W: Word>(x: W, y: impl Into<W>) -> W {
        if BITS == 32 { x.plus32(y) } else { x.plus(y) }
    }

    #[inline(always)]
    fn rotate<W: Word>(x: W, by: u32) -> W {
        if BITS == 32 { x.shl32(by) | x.shr32(32 - by) } else { x.shl(by) | x.shr(64 - by) }
    }

    #[inline(always)]
    fn round<W: Word>(x: &mut [W; N], round: usize) {
        let mut mixed = *x;
        unroll!(pair in N / 2 => {
            let sum = Self::add(x[2 * pair], x[2 * pair + 1]);
            mixed[2 * pair] = sum;
            mixed[2 * pair + 1] = Self::rotate(x[2 * pair + 1], Self::ROTATIONS[pair][round]) ^ sum;
        });
        unroll!(pair in N / 2 => {
            x[2 * pair] = mixed[Self::PERMUTATION[2 * pair]];
            x[2 * pair + 1] = mixed[Self::PERMUTATION[2 * pair + 1]];
        });
    }

    #[inline(always)]
    fn add_subkey<W: Word, const G: usize>(groups: &mut [[W; N]; G], keys: &[u64], number: usize) {
        let subkey = &keys[number..][..N];
        let count = if BITS == 32 { doubled(number as u64) } else { number as u64 };
        let last = Self::add(subkey[N - 1], count);
        unroll!(g in G => {
            let x = &mut groups[g];
            unroll!(pair in N / 2 => {
                let odd = 2 * pair + 1;
                x[odd - 1] = Self::add(x[odd - 1], subkey[odd - 1]);
                x[odd] = Self::add(x[odd], if odd == N - 1 { last } else { subkey[odd] });
            });
        });
    }

    #[inline(always)]
    fn four_rounds<W: Word, const G: usize>(groups: &mut [[W; N]; G], first: usize) {
        unroll!(round in 4 => {
            unroll!(g in G => { Self::round(&mut groups[g], first + round); });
        });
    }

    #[inline(always)]
    fn all_rounds<W: Word, const G: usize>(&self, keys: &[u64], groups: &mut [[W; N]; G]) {
        Self::add_subkey(groups, keys, 0);
        for number in 1..self.rounds / 4 + 1 {
            if number % 2 == 1 {
                Self::four_rounds(groups, 0);
            } else {
                Self::four_rounds(groups, 4);
            }
            Self::add_subkey(groups, keys, number);
        }
    }
}

impl<const N: usize, const G: usize> Rounds<N, G> for Threefry<64, N> {
    #[inline(always)]
    fn encrypt<W: Word>(&self, schedule: &Schedule, groups: &mut [[W; N]; G]) {
        self.all_rounds(schedule, groups);
    }
}

impl<const N: usize, const K: usize> Rounds<K, 4> for Threefry<32, N> {
    /// Pairs of groups share lanes: one in the low halves, the other in the high.
    #[inline(always)]
    fn encrypt<W: Word>(&self, schedule: &Schedule, groups: &mut [[W; K]; 4]) {
        let mut shared = [[W::from(0); N]; 2];
        unroll!(g in 2 => {
            unroll!(i in K => {
                (shared[g][2 * i], shared[g][2 * i + 1]) = regroup_halves(groups[2 * g][i], groups[2 * g + 1][i]);
            });
        });
        self.all_rounds(&schedule[DOUBLED_KEYS..], &mut shared);
        unroll!(g in 2 => {
            unroll!(i in K => {
                (groups[2 * g][i], groups[2 * g + 1][i]) = regroup_halves(shared[g][2 * i], shared[g][2 * i + 1]);
            });
        });
    }
}
