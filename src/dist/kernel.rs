//! A univariate sampler written once over lanes, and the loop that runs it over a block.

use crate::simd::{Level, MAX_LANES, Real, Stretch, Task, Word, pair};
use std::cell::Cell;

/// The most words that a univariate variate takes.
pub(crate) const MAX_WORDS: usize = 4;

/// The most variates that one call of `draw` makes.
pub(crate) const GROUP: usize = 2 * MAX_LANES;

/// The most variates in one pass of the loop.
const BLOCK: usize = 512;

/// Pads unused lanes: every kernel takes it on its quick path.
const QUICK_WORD: u64 = 0x9000_0000_0000_0c00;

/// A variate's words in stream order, lane by lane. Those past the kernel's count are unspecified.
pub(crate) type Words<F> = [<F as Real>::Word; MAX_WORDS];

pub(crate) trait Kernel: Sized {
    /// Words per variate, whatever the parameters.
    const WORDS: usize;

    /// The bits of the `f64`, or for a discrete law the `i64`. Mark it `#[inline(always)]`.
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word;

    /// The same map as `draw`, if it is one that an engine can apply itself.
    fn stretch(&self) -> Option<Stretch> {
        None
    }

    /// `draw` for each slot of `out`. A kernel overrides it only to set up a table.
    #[inline]
    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) {
        run(self, level, words, out);
    }
}

/// Runs `kernel` on `WORDS` words for each slot of `out`.
#[inline]
pub(crate) fn run<K: Kernel>(kernel: &K, level: Level, words: &[u64], out: &mut [u64]) {
    whole_vectors(K::WORDS, words, out, &|words, out| level.run(Block { kernel, words, out }));
}

/// Calls `body` only on whole groups, so that no kernel needs a scalar tail.
fn whole_vectors(stride: usize, words: &[u64], out: &mut [u64], body: &dyn Fn(&[u64], &mut [u64])) {
    let (out, rest) = out.split_at_mut(out.len() / GROUP * GROUP);
    let (words, rest_words) = words.split_at(out.len() * stride);
    for (words, out) in words.chunks(BLOCK * stride).zip(out.chunks_mut(BLOCK)) {
        body(words, out);
    }
    if !rest.is_empty() {
        let mut padded = [QUICK_WORD; GROUP * MAX_WORDS];
        let mut values = [0; GROUP];
        padded[..rest_words.len()].copy_from_slice(rest_words);
        body(&padded[..GROUP * stride], &mut values);
        rest.copy_from_slice(&values[..rest.len()]);
    }
}

struct Block<'a, K> {
    kernel: &'a K,
    words: &'a [u64],
    out: &'a mut [u64],
}

impl<K: Kernel> Task for Block<'_, K> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        if const { F::LANES == 1 } {
            for (words, out) in self.words.chunks_exact(K::WORDS).zip(self.out) {
                *out = self.kernel.draw::<f64>(&transpose(K::WORDS, words));
            }
        } else {
            self.by_pairs::<F>();
        }
    }
}

impl<K: Kernel> Block<'_, K> {
    #[inline(always)]
    fn by_pairs<F: Real>(self) {
        let (Self { kernel, words, out }, lanes) = (self, 2 * F::LANES);
        let mut queue = Queue::new();
        let groups = words.chunks_exact(K::WORDS * lanes).zip(out.chunks_exact_mut(lanes));
        for (group, (words, out)) in groups.enumerate() {
            let deferred = &Cell::new(0);
            let mut vectors: Words<pair::Reals<F>> = transpose(K::WORDS, words);
            for (index, vector) in vectors.iter_mut().enumerate().take(K::WORDS) {
                *vector = vector.found_at(pair::Home {
                    words: &words[index..],
                    stride: K::WORDS,
                    deferred,
                });
            }
            kernel.draw::<pair::Reals<F>>(&vectors).store(out);
            queue.push(group * lanes, deferred.get());
        }
        // Gathered into groups again, and this time repaired on the spot.
        while !queue.is_empty() {
            let (mut variates, mut count) = ([0; GROUP], 0);
            let mut gathered = [QUICK_WORD; GROUP * MAX_WORDS];
            while count < lanes && !queue.is_empty() {
                variates[count] = queue.pop();
                gathered[count * K::WORDS..][..K::WORDS]
                    .copy_from_slice(&words[variates[count] * K::WORDS..][..K::WORDS]);
                count += 1;
            }
            let mut values = [0; GROUP];
            kernel.draw::<pair::Reals<F>>(&transpose(K::WORDS, &gathered)).store(&mut values);
            variates[..count].iter().zip(values).for_each(|(&variate, value)| out[variate] = value);
        }
    }
}

/// The variates that a pass has deferred. It is kept without branches on the data, since the
/// mispredictions would cost more than the draws.
struct Queue {
    /// A ring of entries: the first variate of a group, above a bit for each of its lanes.
    entries: [u32; Self::CAPACITY],
    head: usize,
    tail: usize,
}

impl Queue {
    /// More than the groups in a block, at the narrowest vector width.
    const CAPACITY: usize = BLOCK / 4;

    #[inline(always)]
    fn new() -> Self {
        Self { entries: [0; Self::CAPACITY], head: 0, tail: 0 }
    }

    #[inline(always)]
    fn push(&mut self, first: usize, lanes: u32) {
        self.entries[self.tail % Self::CAPACITY] = (first as u32) << GROUP | lanes;
        self.tail += usize::from(lanes != 0);
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.head == self.tail
    }

    #[inline(always)]
    fn pop(&mut self) -> usize {
        let entry = self.entries[self.head % Self::CAPACITY];
        self.head += 1;
        let (first, lanes) = ((entry >> GROUP) as usize, entry & ((1 << GROUP) - 1));
        self.push(first, lanes & (lanes - 1));
        first + lanes.trailing_zeros() as usize
    }
}

/// Sorts `count` vectors of consecutive words into each variate's first word, second word, ...
#[inline(always)]
fn transpose<W: Word>(count: usize, words: &[u64]) -> [W; MAX_WORDS] {
    let mut vectors = [W::from(0); MAX_WORDS];
    for (index, vector) in vectors.iter_mut().enumerate().take(count) {
        *vector = W::load(&words[index * W::LANES..]);
    }
    let [a, b, c, d] = vectors;
    match count {
        1 => vectors,
        2 => {
            let (first, second) = a.unzip(b);
            [first, second, c, d]
        }
        4 => {
            let ((front_even, front_odd), (back_even, back_odd)) = (a.unzip(b), c.unzip(d));
            let ((first, third), (second, fourth)) =
                (front_even.unzip(back_even), front_odd.unzip(back_odd));
            [first, second, third, fourth]
        }
        _ => {
            for (index, vector) in vectors.iter_mut().enumerate().take(count) {
                let mut lanes = [0; GROUP];
                for (lane, word) in lanes.iter_mut().enumerate().take(W::LANES) {
                    *word = words[lane * count + index];
                }
                *vector = W::load(&lanes);
            }
            vectors
        }
    }
}
