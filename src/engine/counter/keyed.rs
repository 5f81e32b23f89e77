//! Any place in any stream, reached without a jump. No place here is past its stream's end, so
//! nothing carries out of the counter's first word.

use super::{Block, Counter, SHORT_INDEX_SHIFT};
use crate::Result;
use crate::simd::Level;
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::stream::{LINE, prefetch};

/// From this many blocks a stream fills the widest cipher's lanes by itself.
const LONG_RUN: usize = 24;
/// The most words that are encrypted across streams at a time. More would cost more to clear.
const ROW: usize = 256;

impl Counter {
    /// The first two words of the counter of a stream's block. The others are 0.
    #[inline(always)]
    fn counter_of(&self, stream: u64, block: u64) -> [u64; 2] {
        match self.cipher.block_words {
            1 => [stream << SHORT_INDEX_SHIFT | block, 0],
            _ => [block, stream],
        }
    }

    /// As [`Engine::seek`](super::Engine::seek).
    #[inline(always)]
    pub(super) fn read_at(
        &mut self,
        level: Level,
        stream: u64,
        position: u64,
        words: &mut [u64],
    ) -> usize {
        let cipher = self.cipher;
        let (block_log2, is_wide) = (cipher.block_words.trailing_zeros(), cipher.output_bits / 64);
        let outputs_log2 = block_log2 + 1 - is_wide;
        if cipher.block_words > 2 {
            self.counter = [0; _];
        }
        [self.counter[0], self.counter[1]] = self.counter_of(stream, position >> outputs_log2);
        (cipher.encrypt)(level, &self.schedule, &self.counter, words);
        self.counter[0] = self.counter[0].wrapping_add((words.len() >> block_log2) as u64);
        self.used = 0;
        (position as usize & ((1 << outputs_log2) - 1)) << is_wide
    }

    /// The stream and the position in it that lie `unread` halves back, if two words can say them.
    pub(in crate::engine) fn place(&self, unread: usize) -> Option<(u64, u64)> {
        let halves = u128::from(self.counter[0]) * self.block_halves() as u128 + self.used as u128;
        if self.cipher.block_words == 1 {
            let (halves, length_log2) =
                (halves.wrapping_sub(unread as u128), SHORT_INDEX_SHIFT + 1);
            let stream = (halves >> length_log2) as u64 & u64::MAX >> SHORT_INDEX_SHIFT;
            return Some((stream, halves as u64 & ((1 << length_log2) - 1)));
        }
        let position = halves.checked_sub(unread as u128)? >> (self.cipher.output_bits / 64);
        let is_in_a_stream = self.counter[2..self.cipher.block_words].iter().all(|&word| word == 0);
        is_in_a_stream.then_some((self.counter[1], position.try_into().ok()?))
    }

    /// Where `each` words lie among a stream's blocks, from its word number `first` on.
    #[inline(always)]
    pub(crate) fn run(&self, first: u128, each: usize) -> Run {
        let size = self.cipher.block_words;
        let (block, skip) = ((first >> size.trailing_zeros()) as u64, first as usize & (size - 1));
        Run { block, skip, each, span: (skip + each + size - 1) & !(size - 1) }
    }

    /// Fills whole blocks of one stream, from this block on.
    #[inline(always)]
    pub(in crate::engine) fn blocks(&self, level: Level, stream: u64, block: u64, out: &mut [u64]) {
        let mut counter: Block = [0; _];
        [counter[0], counter[1]] = self.counter_of(stream, block);
        (self.cipher.encrypt)(level, &self.schedule, &counter, out);
    }

    /// Writes a run of at least one word from each stream in turn.
    #[inline(never)]
    pub(crate) fn gather(
        &self,
        level: Level,
        streams: &[u64],
        run: Run,
        words: &mut [u64],
    ) -> Result<()> {
        let size = self.cipher.block_words;
        if run.skip == 0 && run.each == size {
            for (streams, words) in streams.chunks(ROW / size).zip(words.chunks_mut(ROW)) {
                prefetch_later(streams, words);
                (self.cipher.encrypt_streams)(level, &self.schedule, run.block, streams, words);
            }
            return Ok(());
        }
        let is_along = run.span >= size * LONG_RUN.min(streams.len());
        let room = if is_along { run.span.min(BLOCK) } else { size * streams.len() };
        with_scratch(if is_along { room } else { room.min(ROW) }, |scratch| {
            let count = if is_along { 1 } else { scratch.len() >> size.trailing_zeros() };
            for (streams, words) in streams.chunks(count).zip(words.chunks_mut(count * run.each)) {
                if is_along {
                    self.along(level, streams[0], run, scratch, words);
                } else {
                    self.across(level, streams, run, &mut scratch[..streams.len() * size], words);
                }
            }
            Ok(())
        })
    }

    /// One stream, with its successive blocks side by side. `scratch` holds whole blocks.
    #[inline(always)]
    fn along(&self, level: Level, stream: u64, run: Run, scratch: &mut [u64], mut out: &mut [u64]) {
        let (size, Run { mut block, mut skip, .. }) = (self.cipher.block_words, run);
        while !out.is_empty() {
            let length = scratch.len().min((skip + out.len() + size - 1) & !(size - 1));
            self.blocks(level, stream, block, &mut scratch[..length]);
            let to;
            (to, out) = out.split_at_mut(out.len().min(length - skip));
            to.copy_from_slice(&scratch[skip..skip + to.len()]);
            (block, skip) = (block.wrapping_add((length >> size.trailing_zeros()) as u64), 0);
        }
    }

    /// Many streams, with the same block of each side by side. `scratch` holds one such row.
    fn across(
        &self,
        level: Level,
        streams: &[u64],
        run: Run,
        scratch: &mut [u64],
        out: &mut [u64],
    ) {
        let (size, Run { mut block, mut skip, each, .. }) = (self.cipher.block_words, run);
        let mut done = 0;
        prefetch_later(streams, out);
        while done < each {
            (self.cipher.encrypt_streams)(level, &self.schedule, block, streams, scratch);
            let end = size.min(skip + each - done);
            while skip < end {
                let (from, to) = ((&scratch[skip..], size), (&mut out[done..], each));
                let copied = match end - skip {
                    1 => copy_columns::<1>(from, to, streams.len()),
                    2 | 3 => copy_columns::<2>(from, to, streams.len()),
                    _ => copy_columns::<4>(from, to, streams.len()),
                };
                (skip, done) = (skip + copied, done + copied);
            }
            (block, skip) = (block.wrapping_add(1), 0);
        }
    }
}

/// The same `each` words of every stream. They start `skip` words into this block.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(in crate::engine) block: u64,
    pub(in crate::engine) skip: usize,
    each: usize,
    /// The words in all the blocks that they touch.
    pub(in crate::engine) span: usize,
}

/// Copies the first `N` words of `rows >= 1` rows, each side with its own stride. Returns `N`.
#[inline(never)]
fn copy_columns<const N: usize>(
    (from, from_stride): (&[u64], usize),
    (to, to_stride): (&mut [u64], usize),
    rows: usize,
) -> usize {
    let from = from[..(rows - 1) * from_stride + N].as_ptr();
    let to = to[..(rows - 1) * to_stride + N].as_mut_ptr();
    for row in 0..rows {
        // SAFETY: both slices were just checked to reach the end of the last row's words.
        unsafe { to.add(row * to_stride).copy_from_nonoverlapping(from.add(row * from_stride), N) };
    }
    N
}

/// Asks for the indices and the output of the rows to come. The processor would not in time, since
/// it sees both arrays only in bursts.
#[inline(always)]
fn prefetch_later(streams: &[u64], out: &[u64]) {
    for words in [streams, out] {
        words.iter().step_by(LINE).for_each(|word| prefetch(word, 2 * 8 * ROW));
    }
}
