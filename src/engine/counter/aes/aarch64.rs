//! AES rounds by ARM's cryptographic extension, which some processors lack.

use super::{Blocks, Keystream, Row, Schedule, Start, fill_registers, fill_streams};
use crate::simd::{FusedMap, Level, Simd, Sink};
use std::arch::aarch64::*;
use std::marker::PhantomData;
use std::sync::OnceLock;

/// AES instructions that this processor is known to have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Instructions(());

impl Instructions {
    /// Every processor has NEON, so the scalar level is a request for portable code.
    #[inline]
    pub(super) fn best(level: Level) -> Option<Self> {
        static FOUND: OnceLock<Option<Instructions>> = OnceLock::new();
        if level.simd() == Simd::Scalar {
            return None;
        }
        *FOUND.get_or_init(|| {
            std::arch::is_aarch64_feature_detected!("aes").then_some(Self(())).filter(|i| i.works())
        })
    }

    #[inline]
    pub(super) fn encrypt<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        counter: Start,
        out: &mut [u64],
    ) {
        // SAFETY: `best` found these instructions.
        unsafe { encrypt::<ROUNDS>(keys, counter, out) }
    }

    #[inline]
    pub(super) fn encrypt_streams<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        block: u64,
        row: Row,
    ) {
        // SAFETY: `best` found these instructions.
        unsafe { encrypt_streams::<ROUNDS>(keys, block, row) }
    }

    /// Fills whole blocks, and returns how many words they hold.
    pub(super) fn encrypt_fused<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        counter: Start,
        map: FusedMap,
        sink: Sink,
    ) -> usize {
        // SAFETY: `best` found these instructions.
        unsafe { encrypt_fused::<ROUNDS>(keys, counter, map, sink) }
    }
}

#[target_feature(enable = "aes")]
fn encrypt<const ROUNDS: usize>(keys: &Schedule, counter: Start, out: &mut [u64]) {
    fill_registers::<uint64x2_t, ROUNDS, _>(keys, counter, out, Blocks::store);
}

#[target_feature(enable = "aes")]
fn encrypt_streams<const ROUNDS: usize>(keys: &Schedule, block: u64, row: Row) {
    let rest = fill_streams::<uint64x2_t, ROUNDS, 4>(keys, block, row);
    fill_streams::<uint64x2_t, ROUNDS, 1>(keys, block, rest);
}

#[target_feature(enable = "aes")]
fn encrypt_fused<const ROUNDS: usize>(
    keys: &Schedule,
    counter: Start,
    map: FusedMap,
    sink: Sink,
) -> usize {
    // SAFETY: every AArch64 processor has NEON.
    unsafe { map.fill(Keystream::<uint64x2_t, ROUNDS>(keys, counter, PhantomData), sink) }
}

impl Blocks for uint64x2_t {
    const WORDS: usize = 2;

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        // SAFETY: the slice is checked to hold a whole register.
        unsafe { from[..2].as_ptr().cast::<Self>().read_unaligned() }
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
        // SAFETY: the slice is checked to hold a whole register.
        unsafe { to[..2].as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        // SAFETY: every AArch64 processor has NEON.
        unsafe { vaddq_u64(self, other) }
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        // SAFETY: every AArch64 processor has NEON.
        unsafe { vreinterpretq_u64_u8(veorq_u8(bytes(self), bytes(other))) }
    }
    #[inline(always)]
    fn round(self, key: Self) -> Self {
        // SAFETY: this type is used only by the entry points that enable the instructions.
        unsafe { vreinterpretq_u64_u8(mixed(self)) }.xor(key)
    }
    #[inline(always)]
    fn last_round(self, key: Self) -> Self {
        // SAFETY: as above.
        unsafe { vreinterpretq_u64_u8(substituted(self)) }.xor(key)
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn bytes(block: uint64x2_t) -> uint8x16_t {
    vreinterpretq_u8_u64(block)
}

/// ARM's instruction adds a key first, where a round adds it last. The compiler moves the round
/// before's key into the place of this zero.
#[inline]
#[target_feature(enable = "aes")]
fn substituted(block: uint64x2_t) -> uint8x16_t {
    vaeseq_u8(bytes(block), vdupq_n_u8(0))
}

#[inline]
#[target_feature(enable = "aes")]
fn mixed(block: uint64x2_t) -> uint8x16_t {
    vaesmcq_u8(substituted(block))
}
