//! The loop that runs a kernel over a block of words.

use super::queue::Queue;
use super::{BLOCK, GROUP, Kernel, MAX_WORDS};
use crate::simd::{Level, Real, Task, Word, pair};
use std::cell::Cell;

/// Pads unused lanes: every kernel takes it on its quick path.
pub(crate) const QUICK_WORD: u64 = 0x9000_0000_0000_0c00;

/// Runs `kernel` on `WORDS` words for each slot of `out`.
#[inline]
pub(crate) fn run<K: Kernel>(kernel: &K, level: Level, words: &[u64], out: &mut [u64]) {
    if const { K::WORDS == 1 } {
        out.copy_from_slice(words);
        kernel.map_in_place(level, out);
    } else {
        whole_groups(K::WORDS, group::<K>(), words, out, &|words, out| {
            level.run(Block { kernel, words, out })
        });
    }
}

/// Replaces each word by its variate, for a kernel of one word.
#[inline]
pub(crate) fn run_in_place<K: Kernel>(kernel: &K, level: Level, slots: &mut [u64]) {
    if const { K::WORDS == 1 } {
        in_groups(group::<K>(), slots, &|out| level.run(Block { kernel, words: &[], out }));
    }
}

const fn group<K: Kernel>() -> usize {
    if K::HAS_LONG_CHAIN { GROUP } else { GROUP / 2 }
}

/// `whole_groups` for words that lie in their slots.
fn in_groups(group: usize, slots: &mut [u64], body: &dyn Fn(&mut [u64])) {
    let whole = slots.len() & !(group - 1);
    let mut last = [QUICK_WORD; GROUP];
    // Where there is room, the last group overlaps the one before, since a copy of fixed length is
    // much the quicker.
    match slots.last_chunk() {
        _ if whole == slots.len() => return slots.chunks_mut(BLOCK).for_each(body),
        Some(words) => last = *words,
        None => last[..slots.len() - whole].copy_from_slice(&slots[whole..]),
    }
    slots[..whole].chunks_mut(BLOCK).for_each(body);
    if let Some(end) = slots.last_chunk_mut::<GROUP>() {
        body(&mut last[GROUP - group..]);
        end[GROUP / 2..].copy_from_slice(&last[GROUP / 2..]);
        if group == GROUP {
            *end = last;
        }
    } else {
        body(&mut last[..group]);
        let rest = &mut slots[whole..];
        rest.copy_from_slice(&last[..rest.len()]);
    }
}

/// Calls `body` only on multiples of `group`, a power of two, so that no kernel needs a scalar tail.
fn whole_groups(
    stride: usize,
    group: usize,
    words: &[u64],
    out: &mut [u64],
    body: &dyn Fn(&[u64], &mut [u64]),
) {
    let (out, rest) = out.split_at_mut(out.len() & !(group - 1));
    let (words, rest_words) = words.split_at(out.len() * stride);
    for (index, out) in out.chunks_mut(BLOCK).enumerate() {
        body(&words[index * BLOCK * stride..], out);
    }
    if !rest.is_empty() {
        let mut padded = [QUICK_WORD; GROUP * MAX_WORDS];
        let mut values = [0; GROUP];
        padded[..rest_words.len()].copy_from_slice(rest_words);
        body(&padded, &mut values[..group]);
        rest.copy_from_slice(&values[..rest.len()]);
    }
}

/// A kernel of one word finds its words in `out`.
struct Block<'a, K> {
    kernel: &'a K,
    words: &'a [u64],
    out: &'a mut [u64],
}

impl<K: Kernel> Task for Block<'_, K> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(mut self) {
        // The conditions are constants, so that the unused loops are never compiled.
        if const { F::LANES == 1 } {
            for index in 0..self.out.len() {
                self.out[index] =
                    self.kernel.draw::<f64>(&transpose::<K, _>(self.words_of(index, 1)));
            }
        } else if const { K::WORDS == 1 } {
            // These kernels miss too seldom to gain by deferring.
            self.first_pass::<F>(None);
        } else {
            let mut queue = Queue::new();
            self.first_pass::<F>(Some(&mut queue));
            self.redraw::<F>(&mut queue);
        }
    }
}

impl<K: Kernel> Block<'_, K> {
    #[inline(always)]
    fn words_of(&self, first: usize, count: usize) -> &[u64] {
        let words = if K::WORDS == 1 { &*self.out } else { self.words };
        &words[first * K::WORDS..(first + count) * K::WORDS]
    }

    #[inline(always)]
    fn first_pass<F: Real>(&mut self, queue: Option<&mut Queue>) {
        if const { K::HAS_LONG_CHAIN } {
            self.by_pairs::<pair::Reals<F>>(queue);
        } else {
            self.by_pairs::<F>(queue);
        }
    }

    #[inline(always)]
    fn by_pairs<F: Real>(&mut self, mut queue: Option<&mut Queue>) {
        let lanes = 2 * F::LANES;
        for first in (0..self.out.len() / lanes).map(|group| group * lanes) {
            let words = self.words_of(first, lanes);
            let missed = Cell::new(0);
            let deferred = queue.is_some().then_some(&missed);
            let vectors = located::<K, F::Word>(words, deferred);
            let values = self.kernel.draw::<pair::Reals<F>>(&vectors).without_location();
            values.store(&mut self.out[first..first + lanes]);
            if let Some(queue) = &mut queue {
                queue.push(first, missed.get());
            }
        }
    }

    /// Gathers the deferred variates into groups again, and this time repairs them on the spot.
    #[inline(always)]
    fn redraw<F: Real>(&mut self, queue: &mut Queue) {
        while !queue.is_empty() {
            let (mut variates, mut count) = ([0; GROUP], 0);
            let mut gathered = [QUICK_WORD; GROUP * MAX_WORDS];
            while count < 2 * F::LANES && !queue.is_empty() {
                variates[count] = queue.pop();
                let own = self.words_of(variates[count], 1);
                gathered[count * K::WORDS..][..K::WORDS].copy_from_slice(own);
                count += 1;
            }
            let mut values = [0; GROUP];
            self.kernel.draw::<pair::Reals<F>>(&transpose::<K, _>(&gathered)).store(&mut values);
            for (&variate, value) in variates[..count].iter().zip(values) {
                self.out[variate] = value;
            }
        }
    }
}

/// `transpose` for two vectors, which keep track of where they were loaded from.
#[inline(always)]
pub(crate) fn located<'a, K: Kernel, W: Word>(
    words: &'a [u64],
    deferred: Option<&'a Cell<u32>>,
) -> [pair::Words<'a, W>; MAX_WORDS] {
    let mut vectors = transpose::<K, pair::Words<W>>(words);
    for index in 0..K::WORDS {
        let location = pair::Location { words: &words[index..], stride: K::WORDS, deferred };
        vectors[index] = vectors[index].loaded_from(location);
    }
    vectors
}

/// Sorts a vector's worth of variates into their first words, their second words, and so on.
#[inline(always)]
fn transpose<K: Kernel, W: Word>(words: &[u64]) -> [W; MAX_WORDS] {
    if const { K::WORDS == 1 } {
        [W::load(words); MAX_WORDS]
    } else if const { K::WORDS == 2 } {
        let (first, second) = W::load(words).unzip(W::load(&words[W::LANES..]));
        [first, second, first, second, first, second]
    } else if const { K::WORDS == 3 } {
        let third = W::strided(&words[2..], 3);
        [W::strided(words, 3), W::strided(&words[1..], 3), third, third, third, third]
    } else if const { K::WORDS == 4 } {
        let (front_even, front_odd) = W::load(words).unzip(W::load(&words[W::LANES..]));
        let (back_even, back_odd) =
            W::load(&words[2 * W::LANES..]).unzip(W::load(&words[3 * W::LANES..]));
        let ((first, third), (second, fourth)) =
            (front_even.unzip(back_even), front_odd.unzip(back_odd));
        [first, second, third, fourth, first, second]
    } else {
        let mut vectors = [W::from(0); MAX_WORDS];
        for index in 0..K::WORDS {
            vectors[index] = W::strided(&words[index..], K::WORDS);
        }
        vectors
    }
}
