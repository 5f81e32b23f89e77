//! AES rounds by AES-NI and VAES, on one, two or four blocks at a time.

use super::{
    Blocks, Keystream, Row, Schedule, Start, fill_registers, fill_streams, next_group, store_group,
    successive,
};
use crate::simd::{FusedMap, Level, Simd, Sink};
use std::arch::is_x86_feature_detected as has;
use std::arch::x86_64::*;
use std::marker::PhantomData;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug)]
enum Width {
    One,
    Two,
    Four,
}

/// AES instructions that this processor is known to have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Instructions(Width);

impl Instructions {
    /// The widest that the level allows and that work.
    #[inline]
    pub(super) fn best(level: Level) -> Option<Self> {
        static CHOSEN: [OnceLock<Option<Instructions>>; 3] = [const { OnceLock::new() }; _];
        *CHOSEN[level.simd() as usize].get_or_init(|| Self::present(level).find(|i| i.works()))
    }

    /// Widest first.
    fn present(level: Level) -> impl Iterator<Item = Self> {
        let simd = level.simd();
        let widths = [
            (Width::Four, simd == Simd::Avx512 && has!("vaes")),
            (Width::Two, simd >= Simd::Avx2 && has!("vaes")),
            // With AVX2 at hand the scalar level is a request for portable code. Without, it is
            // an older processor that should still use its AES-NI.
            (Width::One, simd > Simd::Scalar || !has!("avx2")),
        ];
        widths.into_iter().filter(|width| width.1 && has!("aes")).map(|width| Self(width.0))
    }

    #[inline]
    pub(super) fn encrypt_streams<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        block: u64,
        row: Row,
    ) {
        // SAFETY: `best` found these instructions.
        unsafe {
            match self.0 {
                Width::One => streams_by_ones::<ROUNDS>(keys, block, row),
                Width::Two => streams_by_twos::<ROUNDS>(keys, block, row),
                Width::Four => streams_by_fours::<ROUNDS>(keys, block, row),
            }
        }
    }

    #[inline]
    pub(super) fn encrypt<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        counter: Start,
        out: &mut [u64],
    ) {
        // SAFETY: `best` found these instructions.
        unsafe {
            match self.0 {
                Width::One => by_ones::<ROUNDS>(keys, counter, out),
                Width::Two => by_twos::<ROUNDS>(keys, counter, out),
                Width::Four => by_fours::<ROUNDS>(keys, counter, out),
            }
        }
    }

    /// Fills whole wide registers, and returns how many words they hold.
    pub(super) fn encrypt_fused<const ROUNDS: usize>(
        self,
        keys: &Schedule,
        counter: Start,
        map: FusedMap,
        sink: Sink,
    ) -> usize {
        // SAFETY: `best` found these instructions, and a `Level` at least as wide.
        unsafe {
            match self.0 {
                Width::One => 0,
                Width::Two => fused_by_twos::<ROUNDS>(keys, counter, map, sink),
                Width::Four => fused_by_fours::<ROUNDS>(keys, counter, map, sink),
            }
        }
    }
}

#[target_feature(enable = "aes,vaes,avx2,fma")]
fn fused_by_twos<const ROUNDS: usize>(
    keys: &Schedule,
    counter: Start,
    map: FusedMap,
    sink: Sink,
) -> usize {
    // SAFETY: this function's features.
    unsafe { map.fill(Keystream::<__m256i, ROUNDS>(keys, counter, PhantomData), sink) }
}

#[target_feature(enable = "aes,vaes,avx512f,avx512dq,avx512vl")]
fn fused_by_fours<const ROUNDS: usize>(
    keys: &Schedule,
    counter: Start,
    map: FusedMap,
    sink: Sink,
) -> usize {
    // SAFETY: this function's features.
    unsafe { map.fill(Keystream::<__m512i, ROUNDS>(keys, counter, PhantomData), sink) }
}

/// Fills wide registers, and then the blocks left over one by one. `N` registers are the first
/// read after a seek, which is spared the loops.
#[inline(always)]
fn fill<B: Blocks, const ROUNDS: usize, const N: usize>(
    keys: &Schedule,
    counter: Start,
    out: &mut [u64],
) {
    if out.len() == N * B::WORDS {
        let (mut counters, stride) = successive::<B>(counter);
        let group = next_group::<B, ROUNDS, N>(keys.as_chunks().0, &mut counters, stride);
        return store_group(group, out, &B::store);
    }
    let words = out.len();
    let rest = fill_registers::<B, ROUNDS, _>(keys, counter, out, Blocks::store);
    let low = counter.0.wrapping_add((words - rest.len()) as u64 / 2);
    fill_registers::<__m128i, ROUNDS, _>(keys, (low, counter.1), rest, Blocks::store);
}

#[target_feature(enable = "aes")]
fn by_ones<const ROUNDS: usize>(keys: &Schedule, counter: Start, out: &mut [u64]) {
    fill_registers::<__m128i, ROUNDS, _>(keys, counter, out, Blocks::store);
}

#[target_feature(enable = "aes,vaes,avx2")]
fn by_twos<const ROUNDS: usize>(keys: &Schedule, counter: Start, out: &mut [u64]) {
    fill::<__m256i, ROUNDS, 4>(keys, counter, out);
}

#[target_feature(enable = "aes,vaes,avx512f,avx512vl")]
fn by_fours<const ROUNDS: usize>(keys: &Schedule, counter: Start, out: &mut [u64]) {
    fill::<__m512i, ROUNDS, 2>(keys, counter, out);
}

#[target_feature(enable = "aes")]
fn streams_by_ones<const ROUNDS: usize>(keys: &Schedule, block: u64, row: Row) {
    fill_streams::<__m128i, ROUNDS, 1>(keys, block, row);
}

#[target_feature(enable = "aes,vaes,avx2")]
fn streams_by_twos<const ROUNDS: usize>(keys: &Schedule, block: u64, row: Row) {
    streams_by_ones::<ROUNDS>(keys, block, fill_streams::<__m256i, ROUNDS, 4>(keys, block, row));
}

#[target_feature(enable = "aes,vaes,avx512f,avx512vl")]
fn streams_by_fours<const ROUNDS: usize>(keys: &Schedule, block: u64, row: Row) {
    streams_by_ones::<ROUNDS>(keys, block, fill_streams::<__m512i, ROUNDS, 4>(keys, block, row));
}

#[inline]
#[target_feature(enable = "sse2")]
fn one_counter(block: u64, streams: &[u64]) -> __m128i {
    _mm_set_epi64x(streams[0] as i64, block as i64)
}

#[inline]
#[target_feature(enable = "avx2")]
fn two_counters(block: u64, streams: &[u64]) -> __m256i {
    let doubled = _mm256_permute4x64_epi64::<0x50>(_mm256_zextsi128_si256(Blocks::load(streams)));
    _mm256_blend_epi32::<0xcc>(_mm256_set1_epi64x(block as i64), doubled)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn four_counters(block: u64, streams: &[u64]) -> __m512i {
    let (order, indices) = (Blocks::load(&[8, 0, 8, 1, 8, 2, 8, 3]), Blocks::load(streams));
    _mm512_permutex2var_epi64(
        _mm512_zextsi256_si512(indices),
        order,
        _mm512_set1_epi64(block as i64),
    )
}

macro_rules! blocks {
    ($register:ty, $repeat:path, $of_streams:path, $($method:ident $intrinsic:ident)*) => {
        impl Blocks for $register {
            const WORDS: usize = size_of::<Self>() / 8;

            #[inline(always)]
            fn load(from: &[u64]) -> Self {
                // SAFETY: the slice is checked to hold a whole register.
                unsafe { from[..Self::WORDS].as_ptr().cast::<Self>().read_unaligned() }
            }
            #[inline(always)]
            fn store(self, to: &mut [u64]) {
                // SAFETY: the slice is checked to hold a whole register.
                unsafe { to[..Self::WORDS].as_mut_ptr().cast::<Self>().write_unaligned(self) }
            }
            #[inline(always)]
            #[allow(unused_unsafe)]
            fn repeat(block: &[u64; 2]) -> Self {
                // SAFETY: each width is used only by the entry point that enables its instructions.
                unsafe { $repeat(__m128i::load(block)) }
            }
            #[inline(always)]
            fn of_streams(block: u64, streams: &[u64]) -> Self {
                // SAFETY: as above.
                unsafe { $of_streams(block, streams) }
            }
            $(#[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: as above.
                unsafe { $intrinsic(self, other) }
            })*
        }
    };
}

blocks!(__m128i, std::convert::identity, one_counter,
    plus _mm_add_epi64  xor _mm_xor_si128
    round _mm_aesenc_si128  last_round _mm_aesenclast_si128);
blocks!(__m256i, _mm256_broadcastsi128_si256, two_counters,
    plus _mm256_add_epi64  xor _mm256_xor_si256
    round _mm256_aesenc_epi128  last_round _mm256_aesenclast_epi128);
blocks!(__m512i, _mm512_broadcast_i32x4, four_counters,
    plus _mm512_add_epi64  xor _mm512_xor_si512
    round _mm512_aesenc_epi128  last_round _mm512_aesenclast_epi128);

#[cfg(test)]
mod tests {
    use super::super::software;
    use super::*;
    use crate::engine::Seeder;
    use std::io::Write;

    /// No level selects AES-NI alone on a processor with VAES, so the widths are called directly.
    #[test]
    fn every_width_matches_the_tables_at_every_length() {
        let mut seeder = Seeder::new(1);
        let keys: Schedule = std::array::from_fn(|_| seeder.word());
        let counter = (seeder.word(), seeder.word());
        let mut expected = [0; 80];
        software::encrypt::<7>(&keys, counter, &mut expected);
        let vaes = has!("aes") && has!("vaes");
        for (width, present) in [
            (Width::One, has!("aes")),
            (Width::Two, vaes && has!("avx2")),
            (Width::Four, vaes && has!("avx512vl")),
        ] {
            if !present {
                writeln!(std::io::stderr(), "SKIPPED: no AES instructions of width {width:?}")
                    .unwrap();
                continue;
            }
            assert!(Instructions(width).works(), "{width:?}");
            for blocks in 0..=40 {
                let mut out = vec![0; 2 * blocks];
                Instructions(width).encrypt::<7>(&keys, counter, &mut out);
                assert_eq!(out, expected[..2 * blocks], "{width:?}");
            }
        }
    }
}
