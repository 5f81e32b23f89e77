//! Counter engines: block `i` of the output is a keyed cipher of `i`.

pub(super) mod aes;
mod keyed;
pub(super) mod philox;
pub(super) mod threefry;
mod wide;

pub(crate) use keyed::Run;

use super::state::{bad_word, check_count, check_width};
use super::{Engine, Seeder, halves_mut};
use crate::Result;
use crate::math::jump::Distance;
use crate::simd::{FusedMap, Level, Sink};

/// A block or a counter, least significant word first. Narrower ciphers use its start.
type Block = [u64; 16];
/// The key, followed by whatever the cipher derives from it. Threefish-1024 needs the most.
type Schedule = [u64; 36];

/// The fractions of the golden ratio and of the root of 3, by which ARS and Philox step their keys.
const WEYL_INCREMENTS: [u64; 2] = [0x9e37_79b9_7f4a_7c15, 0xbb67_ae85_84ca_a73b];

/// A stream's index is the counter's second word, or these top bits of its only one.
pub(super) const SHORT_INDEX_SHIFT: u32 = 48;

pub(super) struct Cipher {
    /// The width of an output, and of a published word of key or counter.
    pub(super) output_bits: u32,
    pub(super) key_outputs: usize,
    /// The length of a block and of the counter: a power of two.
    pub(super) block_words: usize,
    expand_key: fn(&mut Schedule),
    /// Fills whole blocks from successive counters, among which only the first word differs.
    encrypt: fn(Level, &Schedule, &Block, &mut [u64]),
    encrypt_fused: Option<EncryptFused>,
    encrypt_streams: EncryptStreams,
}

/// Fills one block for each of the streams: the block with this number, counted from its start.
type EncryptStreams = fn(Level, &Schedule, u64, &[u64], &mut [u64]);

/// As `encrypt` on a front part of the output, with each word mapped. Returns that part's length.
type EncryptFused = fn(Level, &Schedule, &Block, &FusedMap, Sink) -> usize;

impl Cipher {
    pub(super) const fn block_outputs(&self) -> usize {
        self.block_words * 2 / self.halves_per_output()
    }

    const fn halves_per_output(&self) -> usize {
        self.output_bits as usize / 32
    }
}

#[derive(Clone)]
pub(crate) struct Counter {
    cipher: &'static Cipher,
    /// The 32-bit halves of the counter's block that have been drawn.
    used: usize,
    counter: Block,
    schedule: Schedule,
}

impl Counter {
    pub(super) fn new(cipher: &'static Cipher) -> Self {
        Self { cipher, used: 0, counter: [0; _], schedule: [0; _] }
    }

    fn block_halves(&self) -> usize {
        2 * self.cipher.block_words
    }

    /// Adds `value` to the counter from its word `first` on, wrapping at its end.
    #[inline]
    fn add_to_counter(&mut self, mut value: u128, first: usize) {
        for word in self.counter.iter_mut().take(self.cipher.block_words).skip(first) {
            let (sum, carry) = word.overflowing_add(value as u64);
            *word = sum;
            value = (value >> 64) + u128::from(carry);
            if value == 0 {
                break;
            }
        }
    }

    /// Moves ahead by `count * 2^shift` halves.
    #[inline]
    fn advance(&mut self, count: u64, shift: u64) {
        let block_log2 = self.block_halves().ilog2();
        if let Some(shift) = shift.checked_sub(block_log2.into()) {
            let first = usize::try_from(shift / 64).unwrap_or(usize::MAX);
            self.add_to_counter(u128::from(count) << (shift % 64), first);
        } else {
            let halves = (u128::from(count) << shift) + self.used as u128;
            self.used = halves as usize & (self.block_halves() - 1);
            self.add_to_counter(halves >> block_log2, 0);
        }
    }

    /// Turns position `p` into `-1 - p`, so that moving ahead moves back.
    fn reflect(&mut self) {
        self.used = self.block_halves() - 1 - self.used;
        self.counter[..self.cipher.block_words].iter_mut().for_each(|word| *word = !*word);
    }

    /// Fills `halves` from the current block, which must have that many left.
    fn fill_within_block(&mut self, level: Level, halves: &mut [u32]) {
        let mut block: Block = [0; _];
        let block = &mut block[..self.cipher.block_words];
        (self.cipher.encrypt)(level, &self.schedule, &self.counter, block);
        halves.copy_from_slice(&halves_mut(block)[self.used..][..halves.len()]);
        self.advance(halves.len() as u64, 0);
    }

    /// From the start of a block, fills whole blocks.
    fn fill_blocks(&mut self, level: Level, mut words: &mut [u64]) {
        let block_log2 = self.cipher.block_words.trailing_zeros();
        while !words.is_empty() {
            let before_carry = (!self.counter[0]).saturating_add(1);
            let blocks = before_carry.min((words.len() >> block_log2) as u64);
            let (run, rest) = words.split_at_mut((blocks as usize) << block_log2);
            (self.cipher.encrypt)(level, &self.schedule, &self.counter, run);
            self.add_to_counter(blocks.into(), 0);
            words = rest;
        }
    }

    fn generate(&mut self, level: Level, words: &mut [u64]) {
        let head = (self.used.wrapping_neg() & (self.block_halves() - 1)).min(2 * words.len());
        if head != 0 {
            self.fill_within_block(level, &mut halves_mut(words)[..head]);
        }
        let first_word = head.div_ceil(2);
        let whole = (words.len() - first_word) & !(self.cipher.block_words - 1);
        self.fill_blocks(level, &mut words[first_word..][..whole]);
        let halves = halves_mut(words);
        if head % 2 == 1 {
            // The blocks could be written only at a word's boundary, half a word too late.
            halves.copy_within(head + 1..head + 1 + 2 * whole, head);
        }
        let tail = &mut halves[head + 2 * whole..];
        if !tail.is_empty() {
            self.fill_within_block(level, tail);
        }
    }

    /// Stores published words, which may be halves, at the start of `to`.
    fn pack(cipher: &Cipher, from: &[u64], to: &mut [u64]) {
        match cipher.output_bits {
            32 => halves_mut(to).iter_mut().zip(from).for_each(|(half, &x)| *half = x as u32),
            _ => to[..from.len()].copy_from_slice(from),
        }
    }

    fn unpack(&self, from: &[u64], count: usize) -> impl Iterator<Item = u64> {
        let bits = self.cipher.output_bits as usize;
        (0..count).map(move |i| from[i * bits / 64] >> (i * bits % 64) & u64::MAX >> (64 - bits))
    }
}

impl Engine for Counter {
    fn seed(&mut self, seed: u64) {
        let mut seeder = Seeder::new(seed);
        let key_words = (self.cipher.key_outputs * self.cipher.halves_per_output()).div_ceil(2);
        self.schedule[..key_words].fill_with(|| seeder.word());
        (self.cipher.expand_key)(&mut self.schedule);
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        let cipher = self.cipher;
        let published = cipher.key_outputs + cipher.block_outputs();
        check_count(words, &[published, published + 1])?;
        check_width(words, cipher.output_bits)?;
        let used = words.get(published).copied().unwrap_or(0);
        if used >= cipher.block_outputs() as u64 {
            let rule = format!("must be below {}, the outputs in a block", cipher.block_outputs());
            return Err(bad_word(words, published, &rule));
        }
        let (key, counter) = words[..published].split_at(cipher.key_outputs);
        Self::pack(cipher, key, &mut self.schedule);
        Self::pack(cipher, counter, &mut self.counter);
        (cipher.expand_key)(&mut self.schedule);
        self.used = used as usize * cipher.halves_per_output();
        Ok(())
    }

    fn state(&self) -> Vec<u64> {
        let key = self.unpack(&self.schedule, self.cipher.key_outputs);
        let counter = self.unpack(&self.counter, self.cipher.block_outputs());
        key.chain(counter).chain([(self.used / self.cipher.halves_per_output()) as u64]).collect()
    }

    fn output(&mut self, level: Level) -> Result<u64> {
        let mut word = [0];
        self.fill_within_block(
            level,
            &mut halves_mut(&mut word)[..self.cipher.halves_per_output()],
        );
        Ok(word[0])
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()> {
        self.generate(level, words);
        Ok(())
    }

    fn fill_fused(&mut self, level: Level, map: &FusedMap, mut sink: Sink) -> usize {
        let Some(encrypt) = self.cipher.encrypt_fused else { return 0 };
        let head = self.used.wrapping_neg() % self.block_halves() / 2;
        // Words that straddle blocks, and a carry out of the counter's first word, are left to `fill`.
        if self.used % 2 == 1 || !self.counter[0] <= sink.len() as u64 || sink.len() < head {
            return 0;
        }
        for _ in 0..head {
            let mut word = [0];
            self.generate(level, &mut word);
            sink = sink.push(*map, word[0]);
        }
        let done = encrypt(level, &self.schedule, &self.counter, map, sink);
        self.advance(done as u64, 1);
        head + done
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        let to_halves = u64::from(self.cipher.output_bits == 64);
        if distance.backward {
            self.reflect();
        }
        self.advance(distance.multiple, distance.exponent.saturating_add(to_halves));
        self.advance(distance.extra as u64, to_halves);
        self.advance((distance.extra >> 64) as u64, 64 + to_halves);
        if distance.backward {
            self.reflect();
        }
        Ok(())
    }

    fn read_ahead(&mut self, level: Level, words: &mut [u64]) -> usize {
        // Ending with a block spares every later read-ahead its two partial blocks.
        let count = words.len() - self.used / 2;
        self.generate(level, &mut words[..count]);
        count
    }

    fn unread(&mut self, halves: usize) {
        self.reflect();
        self.advance(halves as u64, 0);
        self.reflect();
    }

    fn as_counter(&self) -> Option<&Counter> {
        Some(self)
    }

    fn seek(&mut self, level: Level, stream: u64, position: u64, words: &mut [u64]) -> usize {
        self.read_at(level, stream, position, words)
    }
}
