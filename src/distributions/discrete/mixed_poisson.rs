//! The last stage of a fill of Poisson variates whose means are themselves drawn.

use super::poisson::{MAX_MEAN, of_means};
use crate::distributions::kernel::{BLOCK, GROUP};
use crate::distributions::primitive::lattice::WIDE;
use crate::simd::{Level, Mask, Real, Task, Word, pair};

/// A narrow law's count seldom reaches this.
const LONGEST_PLAN: f64 = 20.0;

#[derive(Clone, Copy)]
pub(super) struct MixedPoisson {
    origin: f64,
    steps: usize,
}

impl MixedPoisson {
    /// `origin` is added to each count. The counts' mean and variance affect only the speed.
    pub(super) fn new(origin: f64, mean: f64, variance: f64) -> Self {
        Self { origin, steps: (mean + 2.0 * variance.sqrt() + 2.0).min(LONGEST_PLAN) as usize }
    }

    /// Replaces each mean by its variate, which takes the last of three words.
    pub(super) fn fill(self, level: Level, words: &[[u64; 3]], slots: &mut [u64]) {
        for (words, slots) in words.chunks(BLOCK).zip(slots.chunks_mut(BLOCK)) {
            level.run(Block { law: self, words, slots });
        }
    }
}

struct Block<'a> {
    law: MixedPoisson,
    words: &'a [[u64; 3]],
    slots: &'a mut [u64],
}

impl Task for Block<'_> {
    type Output = ();

    /// Narrow and wide laws are drawn apart, so that no vector has to take both ways.
    #[inline(always)]
    fn run<F: Real>(mut self) {
        let narrow = self.narrow_laws::<F>();
        let mut list = [0; BLOCK + GROUP];
        for flip in [0, u64::MAX] {
            let mut len = 0;
            for (first, flags) in (0..self.slots.len()).step_by(64).zip(narrow) {
                let mut flags =
                    (flags ^ flip) & u64::MAX >> (first + 64).saturating_sub(self.slots.len());
                while flags != 0 {
                    list[len] = first as u16 + flags.trailing_zeros() as u16;
                    (len, flags) = (len + 1, flags & (flags - 1));
                }
            }
            let Some(&last) = list[..len].last() else { continue };
            // Spare lanes repeat the last variate.
            list[len..][..GROUP].fill(last);
            if const { F::LANES == 1 } {
                self.draw::<F>(&list[..len]);
            } else {
                self.draw::<pair::Reals<F>>(&list[..len.next_multiple_of(2 * F::LANES)]);
            }
        }
    }
}

impl Block<'_> {
    /// A bit for each. Those past the last whole vector count as wide, which only costs time.
    #[inline(always)]
    fn narrow_laws<F: Real>(&self) -> [u64; BLOCK / 64] {
        let mut narrow = [0; _];
        for (flags, means) in narrow.iter_mut().zip(self.slots.chunks(64)) {
            for (index, means) in means.chunks_exact(F::LANES).enumerate() {
                *flags |= u64::from(F::with_bits(Word::load(means)).less(WIDE).bits())
                    << (index * F::LANES);
            }
        }
        narrow
    }

    #[inline(always)]
    fn draw<F: Real>(&mut self, list: &[u16]) {
        let (law, words, slots) = (self.law, self.words, &mut *self.slots);
        for indices in list.chunks_exact(F::LANES) {
            let mean = F::with_bits(Word::from_fn(
                0,
                #[inline(always)]
                |lane| slots[usize::from(indices[lane])],
            ));
            let word = Word::from_fn(
                0,
                #[inline(always)]
                |lane| words[usize::from(indices[lane])][2],
            );
            let mut counts = [0; GROUP];
            (of_means(mean.simd_min(MAX_MEAN), word, law.steps) + law.origin)
                .to_integer()
                .store(&mut counts);
            for (&index, count) in indices.iter().zip(counts) {
                slots[usize::from(index)] = count;
            }
        }
    }
}
