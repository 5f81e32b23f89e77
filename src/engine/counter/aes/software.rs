//! AES rounds by table look-up, for processors without the instructions.

use super::{Blocks, Schedule, Start, fill_registers, fill_streams};

/// Multiplication by x in AES's field.
pub(super) const fn double(byte: u8) -> u8 {
    (byte << 1) ^ ((byte >> 7) * 0x1b)
}

/// Inversion in the field, then the standard's affine map.
const S_BOX: [u8; 256] = {
    // x + 1 generates the field, and the inverse of its i-th power is its (255 - i)-th.
    let mut powers = [1u8; 256];
    let mut i = 1;
    while i < 256 {
        powers[i] = powers[i - 1] ^ double(powers[i - 1]);
        i += 1;
    }
    let mut table = [0x63; 256];
    while i > 1 {
        i -= 1;
        let b = powers[255 - i];
        table[powers[i] as usize] ^=
            b ^ b.rotate_left(1) ^ b.rotate_left(2) ^ b.rotate_left(3) ^ b.rotate_left(4);
    }
    table
};

/// What a byte in each row adds to its column, after substitution and mixing.
static MIXED: [[u32; 256]; 4] = {
    let mut tables = [[0; 256]; 4];
    let mut i = 0;
    while i < 1024 {
        let (row, s) = (i / 256, S_BOX[i % 256]);
        let column = u32::from_le_bytes([double(s), s, s, double(s) ^ s]);
        tables[row][i % 256] = column.rotate_left(8 * row as u32);
        i += 1;
    }
    tables
};

pub(super) fn substitute(column: u32) -> u32 {
    u32::from_le_bytes(column.to_le_bytes().map(|byte| S_BOX[usize::from(byte)]))
}

/// One block, as four columns.
#[derive(Clone, Copy)]
struct Columns([u32; 4]);

impl Columns {
    fn words(self) -> [u64; 2] {
        [0, 2].map(|i| u64::from(self.0[i]) | u64::from(self.0[i + 1]) << 32)
    }

    /// Shifts the rows, and adds to each column of `key` what its four bytes contribute.
    #[inline(always)]
    fn shift_into(self, mut key: Self, contribution: impl Fn(usize, usize) -> u32) -> Self {
        for column in 0..4 {
            for row in 0..4 {
                let byte = (self.0[(column + row) % 4] >> (8 * row)) as u8;
                key.0[column] ^= contribution(row, byte.into());
            }
        }
        key
    }
}

impl Blocks for Columns {
    const WORDS: usize = 2;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        Self([from[0] as u32, (from[0] >> 32) as u32, from[1] as u32, (from[1] >> 32) as u32])
    }
    #[inline(always)]
    fn repeat(block: &[u64; 2]) -> Self {
        Self::load(block)
    }
    #[inline(always)]
    fn of_streams(block: u64, streams: &[u64]) -> Self {
        Self::load(&[block, streams[0]])
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        to[..2].copy_from_slice(&self.words());
    }
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self::load(&[0, 1].map(|i| self.words()[i].wrapping_add(other.words()[i])))
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self([0, 1, 2, 3].map(|i| self.0[i] ^ other.0[i]))
    }
    #[inline(always)]
    fn round(self, key: Self) -> Self {
        self.shift_into(key, |row, byte| MIXED[row][byte])
    }
    #[inline(always)]
    fn last_round(self, key: Self) -> Self {
        self.shift_into(key, |row, byte| u32::from(S_BOX[byte]) << (8 * row))
    }
}

#[inline(never)]
pub(super) fn encrypt<const ROUNDS: usize>(keys: &Schedule, counter: Start, out: &mut [u64]) {
    fill_registers::<Columns, ROUNDS, _>(keys, counter, out, Blocks::store);
}

#[inline(never)]
pub(super) fn encrypt_streams<const ROUNDS: usize>(
    keys: &Schedule,
    block: u64,
    streams: &[u64],
    out: &mut [u64],
) {
    fill_streams::<Columns, ROUNDS, 1>(keys, block, (streams, out));
}
