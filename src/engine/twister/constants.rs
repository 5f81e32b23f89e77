//! The two twisters' constants, as the C++ standard gives them.

use crate::engine::halves_mut;
use crate::math::jump::SparseModulus;
use std::ops::{BitAnd, BitXor, Not, Shl, Shr};
use std::sync::OnceLock;

pub(in crate::engine) const DEGREE: usize = 19_937;

/// An output type, and the twister that makes it.
pub(in crate::engine) trait Output:
    Copy
    + Send
    + Sync
    + Into<u64>
    + 'static
    + BitAnd<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// `LENGTH` values. An array keeps the engine plain data, which Fortran can copy.
    type Table: Copy + Send + Sync + AsRef<[Self]> + AsMut<[Self]>;
    const ZEROS: Self::Table;
    const BITS: u32 = 8 * size_of::<Self>() as u32;
    const LENGTH: usize = DEGREE.div_ceil(Self::BITS as usize);
    const MIDDLE: usize;
    const TWIST: Self;
    const TEMPER_SHIFTS: [u32; 4];
    const TEMPER_MASKS: [Self; 3];
    const SEED_MULTIPLIER: u64;

    fn truncated(word: u64) -> Self;
    fn view(words: &mut [u64]) -> &mut [Self];
    fn modulus() -> &'static OnceLock<SparseModulus>;
}

impl Output for u32 {
    type Table = [Self; Self::LENGTH];
    const ZEROS: Self::Table = [0; _];
    const MIDDLE: usize = 397;
    const TWIST: Self = 0x9908_b0df;
    const TEMPER_SHIFTS: [u32; 4] = [11, 7, 15, 18];
    const TEMPER_MASKS: [Self; 3] = [Self::MAX, 0x9d2c_5680, 0xefc6_0000];
    const SEED_MULTIPLIER: u64 = 1_812_433_253;

    fn truncated(word: u64) -> Self {
        word as Self
    }
    fn view(words: &mut [u64]) -> &mut [Self] {
        halves_mut(words)
    }
    fn modulus() -> &'static OnceLock<SparseModulus> {
        static MODULUS: OnceLock<SparseModulus> = OnceLock::new();
        &MODULUS
    }
}

impl Output for u64 {
    type Table = [Self; Self::LENGTH];
    const ZEROS: Self::Table = [0; _];
    const MIDDLE: usize = 156;
    const TWIST: Self = 0xb502_6f5a_a966_19e9;
    const TEMPER_SHIFTS: [u32; 4] = [29, 17, 37, 43];
    const TEMPER_MASKS: [Self; 3] =
        [0x5555_5555_5555_5555, 0x71d6_7fff_eda6_0000, 0xfff7_eee0_0000_0000];
    const SEED_MULTIPLIER: u64 = 6_364_136_223_846_793_005;

    fn truncated(word: u64) -> Self {
        word
    }
    fn view(words: &mut [u64]) -> &mut [Self] {
        words
    }
    fn modulus() -> &'static OnceLock<SparseModulus> {
        static MODULUS: OnceLock<SparseModulus> = OnceLock::new();
        &MODULUS
    }
}
