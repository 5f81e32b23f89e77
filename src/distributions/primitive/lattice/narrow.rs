//! The fills of a narrow law.

use super::guide::Guide;
use super::window::Window;
use super::{Counts, Inversion, walk};
use crate::distributions::kernel::{Kernel, Words, run_in_place};
use crate::distributions::primitive::{repair, unit};
use crate::simd::{Level, Real, Word};

/// Fewer variates than this do not repay setting up a guide.
const FEWEST_GUIDED: usize = 256;

pub(super) fn map_in_place<C: Counts>(inversion: Inversion<C>, level: Level, slots: &mut [u64]) {
    let counts = &inversion.counts;
    if slots.len() < FEWEST_GUIDED {
        let kernel = level.scalar(
            #[inline(always)]
            || {
                let first_mass = counts.first_mass();
                Narrow { inversion, first_mass, sums: Window::new(counts, first_mass) }
            },
        );
        return run_in_place(&kernel, level, slots);
    }
    let mut guide = Guide::new();
    let first_mass = level.scalar(
        #[inline(always)]
        || {
            let first_mass = counts.first_mass();
            guide.set(counts, first_mass);
            first_mass
        },
    );
    run_in_place(&Narrow { inversion, first_mass, sums: &guide }, level, slots);
}

struct Narrow<C, S> {
    inversion: Inversion<C>,
    first_mass: f64,
    sums: S,
}

impl<C: Counts, S> Narrow<C, S> {
    /// The count where the sums leave it open.
    fn walked(&self, word: u64) -> f64 {
        walk(unit::half_open(word), self.first_mass, |k, _| self.inversion.counts.mass_ratio(k))
    }
}

impl<C: Counts> Kernel for Narrow<C, Window> {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let (count, outside) = self.sums.locate::<F>(unit::half_open(words[0]));
        let count = repair(count.bits(), outside, [words[0]], |[word]| self.walked(word).to_bits());
        self.inversion.place(F::with_bits(count))
    }
}

impl<C: Counts> Kernel for Narrow<C, &Guide> {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let (count, unknown) = self.sums.locate(words[0]);
        let count = repair(count, unknown, [words[0]], |[word]| self.walked(word).to_integer());
        // All ones for a count that is subtracted, as -x is !x + 1.
        let flip = u64::from(self.inversion.direction < 0.0).wrapping_neg();
        (count ^ flip).plus(self.inversion.origin.to_integer().wrapping_sub(flip))
    }
}
