//! A univariate sampler written once over lanes, and the loop that runs it over a block.

use crate::simd::{Level, MAX_LANES, Real, Task, Word, pair};

/// The most words that a univariate variate takes.
pub(crate) const MAX_WORDS: usize = 4;

/// The most variates that one call of `draw` makes.
pub(crate) const GROUP: usize = 2 * MAX_LANES;

/// A variate's words in stream order, lane by lane. Those past the kernel's count are unspecified.
pub(crate) type Words<F> = [<F as Real>::Word; MAX_WORDS];

pub(crate) trait Kernel: Sized {
    /// Words per variate, whatever the parameters.
    const WORDS: usize;

    /// The bits of the `f64`, or for a discrete law the `i64`. Mark it `#[inline(always)]`.
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word;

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

/// Calls `body` only on multiples of the widest vector, so that no kernel needs a scalar tail.
fn whole_vectors(stride: usize, words: &[u64], out: &mut [u64], body: &dyn Fn(&[u64], &mut [u64])) {
    let (out, rest) = out.split_at_mut(out.len() / GROUP * GROUP);
    let (words, rest_words) = words.split_at(out.len() * stride);
    if !out.is_empty() {
        body(words, out);
    }
    if !rest.is_empty() {
        // Padding with a word that every kernel takes on its quick path.
        let mut padded = [0x9000_0000_0000_0c00; GROUP * MAX_WORDS];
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
        let (kernel, lanes) = (self.kernel, if F::LANES == 1 { 1 } else { 2 * F::LANES });
        for (words, out) in self.words.chunks_exact(K::WORDS * lanes).zip(self.out.chunks_exact_mut(lanes)) {
            if const { F::LANES == 1 } {
                kernel.draw::<F>(&transpose(K::WORDS, words)).store(out);
            } else {
                let mut vectors: Words<pair::Reals<F>> = transpose(K::WORDS, words);
                for (index, vector) in vectors.iter_mut().enumerate().take(K::WORDS) {
                    *vector = vector.found_at(&words[index..], K::WORDS);
                }
                kernel.draw::<pair::Reals<F>>(&vectors).store(out);
            }
        }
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
