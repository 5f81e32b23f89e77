//! Ciphers made of AES rounds: AES itself, and ARS (Salmon, Moraes, Dror and Shaw, 2011), which has
//! fewer rounds and a Weyl sequence for its keys.

#[cfg(target_arch = "aarch64")]
mod aarch64;
mod software;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod trial;
#[cfg(target_arch = "x86_64")]
mod x86;

use super::{Block, Cipher, Schedule, WEYL_INCREMENTS};
use crate::engine::halves_mut;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use crate::simd::Producer;
use crate::simd::{FusedMap, Level, Sink};
#[cfg(target_arch = "aarch64")]
use aarch64::Instructions;
#[cfg(target_arch = "x86_64")]
use x86::Instructions;

pub(in crate::engine) const ARS5: Cipher = cipher::<5>(4, weyl_keys::<5>);
pub(in crate::engine) const ARS7: Cipher = cipher::<7>(4, weyl_keys::<7>);
pub(in crate::engine) const AES128: Cipher = cipher::<10>(4, standard_keys::<4>);
pub(in crate::engine) const AES192: Cipher = cipher::<12>(6, standard_keys::<6>);
pub(in crate::engine) const AES256: Cipher = cipher::<14>(8, standard_keys::<8>);

const fn cipher<const ROUNDS: usize>(key_outputs: usize, expand_key: fn(&mut Schedule)) -> Cipher {
    Cipher {
        output_bits: 32,
        key_outputs,
        block_words: 2,
        expand_key,
        encrypt: encrypt::<ROUNDS>,
        encrypt_fused: Some(encrypt_fused::<ROUNDS>),
        encrypt_streams: encrypt_streams::<ROUNDS>,
    }
}

fn weyl_keys<const ROUNDS: usize>(schedule: &mut Schedule) {
    for i in 2..2 * (ROUNDS + 1) {
        schedule[i] = schedule[i - 2].wrapping_add(WEYL_INCREMENTS[i % 2]);
    }
}

/// The key expansion of FIPS 197, for a key of `COLUMNS` 32-bit columns.
fn standard_keys<const COLUMNS: usize>(schedule: &mut Schedule) {
    let columns = halves_mut(schedule);
    let mut round_constant = 1;
    for i in COLUMNS..4 * (COLUMNS + 7) {
        let mut column = columns[i - 1];
        if i % COLUMNS == 0 {
            column = software::substitute(column.rotate_right(8)) ^ u32::from(round_constant);
            round_constant = software::double(round_constant);
        } else if COLUMNS == 8 && i % COLUMNS == 4 {
            column = software::substitute(column);
        }
        columns[i] = columns[i - COLUMNS] ^ column;
    }
}

/// The words of a first counter. As a pair they stay in registers: one load of two words that a
/// seek has just stored would have to wait for them.
type Start = (u64, u64);

/// Stream indices, and room for a block of each.
type Row<'a> = (&'a [u64], &'a mut [u64]);

/// Blocks side by side in one register.
trait Blocks: Copy {
    /// Twice the number of blocks.
    const WORDS: usize;

    /// The first `WORDS` items.
    fn load(from: &[u64]) -> Self;
    /// One block in every place.
    fn repeat(block: &[u64; 2]) -> Self;
    /// The counters of one block in each of the first `WORDS / 2` streams.
    fn of_streams(block: u64, streams: &[u64]) -> Self;
    fn store(self, to: &mut [u64]);
    /// Adds word by word.
    fn plus(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn round(self, key: Self) -> Self;
    fn last_round(self, key: Self) -> Self;
}

/// The first register of counters, and the step to the next.
#[inline(always)]
fn successive<B: Blocks>((low, high): Start) -> (B, B) {
    let first = B::repeat(&[low, high]).plus(B::load(&[0, 0, 1, 0, 2, 0, 3, 0]));
    (first, B::repeat(&[B::WORDS as u64 / 2, 0]))
}

/// Has `store` store as many whole registers as `out` holds, and returns the rest.
#[inline(always)]
fn fill_registers<'a, B: Blocks, const ROUNDS: usize, T>(
    schedule: &Schedule,
    counter: Start,
    out: &'a mut [T],
    store: impl Fn(B, &mut [T]),
) -> &'a mut [T] {
    let keys: &[[u64; 2]] = schedule.as_chunks().0;
    let (mut counters, stride) = successive::<B>(counter);
    let mut groups = out.chunks_exact_mut(4 * B::WORDS);
    if let Some(mut to) = groups.next() {
        // Each group is mapped while the next is encrypted, so that nothing waits for a round.
        let mut ready = next_group::<B, ROUNDS, 4>(keys, &mut counters, stride);
        for next_to in &mut groups {
            let next = next_group::<B, ROUNDS, 4>(keys, &mut counters, stride);
            store_group(ready, to, &store);
            (ready, to) = (next, next_to);
        }
        store_group(ready, to, &store);
    }
    let mut registers = groups.into_remainder().chunks_exact_mut(B::WORDS);
    for to in &mut registers {
        store_group(next_group::<B, ROUNDS, 1>(keys, &mut counters, stride), to, &store);
    }
    registers.into_remainder()
}

/// The blocks from a counter on, for a map to be compiled into.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
struct Keystream<'a, B, const ROUNDS: usize>(&'a Schedule, Start, std::marker::PhantomData<B>);

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
impl<B: Blocks, const ROUNDS: usize> Producer for Keystream<'_, B, ROUNDS> {
    const WORDS: usize = B::WORDS;

    #[inline(always)]
    fn produce<T>(self, out: &mut [T], store: impl Fn(&[u64], &mut [T])) -> usize {
        let len = out.len();
        let rest = fill_registers::<B, ROUNDS, T>(
            self.0,
            self.1,
            out,
            #[inline(always)]
            |blocks, to| {
                let mut words = [0; 8];
                blocks.store(&mut words);
                store(&words[..B::WORDS], to);
            },
        );
        len - rest.len()
    }
}

/// Fills whole groups of `N` registers with a block of each stream, and returns the rest of both.
#[inline(always)]
fn fill_streams<'a, B: Blocks, const ROUNDS: usize, const N: usize>(
    schedule: &Schedule,
    block: u64,
    (streams, out): Row<'a>,
) -> Row<'a> {
    let whole = streams.len() - streams.len() % (N * B::WORDS / 2);
    let (out, rest) = out.split_at_mut(2 * whole);
    for (streams, to) in
        streams.chunks_exact(N * B::WORDS / 2).zip(out.chunks_exact_mut(N * B::WORDS))
    {
        let mut group = [B::of_streams(block, streams); N];
        for (index, blocks) in group.iter_mut().enumerate().skip(1) {
            *blocks = B::of_streams(block, &streams[index * B::WORDS / 2..]);
        }
        store_group(encrypted::<B, ROUNDS, N>(schedule.as_chunks().0, group), to, &B::store);
    }
    (&streams[whole..], rest)
}

#[inline(always)]
fn next_group<B: Blocks, const ROUNDS: usize, const N: usize>(
    keys: &[[u64; 2]],
    counters: &mut B,
    stride: B,
) -> [B; N] {
    let mut group = [*counters; N];
    for blocks in &mut group {
        *blocks = *counters;
        *counters = counters.plus(stride);
    }
    encrypted::<B, ROUNDS, N>(keys, group)
}

/// Takes `N` registers through each round together, which hides a round's latency.
#[inline(always)]
fn encrypted<B: Blocks, const ROUNDS: usize, const N: usize>(
    keys: &[[u64; 2]],
    mut group: [B; N],
) -> [B; N] {
    for blocks in &mut group {
        *blocks = blocks.xor(B::repeat(&keys[0]));
    }
    for key in &keys[1..ROUNDS] {
        for blocks in &mut group {
            *blocks = blocks.round(B::repeat(key));
        }
    }
    for blocks in &mut group {
        *blocks = blocks.last_round(B::repeat(&keys[ROUNDS]));
    }
    group
}

#[inline(always)]
fn store_group<B: Blocks, const N: usize, T>(
    group: [B; N],
    out: &mut [T],
    store: &impl Fn(B, &mut [T]),
) {
    for (index, blocks) in group.into_iter().enumerate() {
        store(blocks, &mut out[index * B::WORDS..][..B::WORDS]);
    }
}

fn encrypt<const ROUNDS: usize>(level: Level, keys: &Schedule, counter: &Block, out: &mut [u64]) {
    let counter = (counter[0], counter[1]);
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(instructions) = Instructions::best(level) {
        return instructions.encrypt::<ROUNDS>(keys, counter, out);
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = level;
    software::encrypt::<ROUNDS>(keys, counter, out);
}

#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
fn encrypt_streams<const ROUNDS: usize>(
    level: Level,
    keys: &Schedule,
    block: u64,
    streams: &[u64],
    out: &mut [u64],
) {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(instructions) = Instructions::best(level) {
        return instructions.encrypt_streams::<ROUNDS>(keys, block, (streams, out));
    }
    software::encrypt_streams::<ROUNDS>(keys, block, streams, out);
}

#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
fn encrypt_fused<const ROUNDS: usize>(
    level: Level,
    keys: &Schedule,
    counter: &Block,
    map: &FusedMap,
    sink: Sink,
) -> usize {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    if let Some(instructions) = Instructions::best(level) {
        return instructions.encrypt_fused::<ROUNDS>(keys, (counter[0], counter[1]), *map, sink);
    }
    0
}
