//! The draws and fills of a wide law.

use super::{Bracket, Counts, Inversion};
use crate::distributions::kernel::{Kernel, Words, run_in_place};
use crate::distributions::primitive::{repair, ziggurat};
use crate::math::elementary::ROUNDER;
use crate::simd::scratch::BLOCK;
use crate::simd::{Level, Real, Simd, Word, traps};

/// Fewer variates than this are quicker in one pass.
const FEWEST_STAGED: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Wide<C>(pub(super) Inversion<C>, pub(super) Bracket<f64>);

impl<C: Counts> Wide<C> {
    pub(super) fn fill(&self, level: Level, slots: &mut [u64]) {
        // AVX-512 has the registers for both stages at once.
        if slots.len() < FEWEST_STAGED || level.simd() == Simd::Avx512 {
            return run_in_place(self, level, slots);
        }
        for block in slots.chunks_mut(BLOCK) {
            ziggurat::normals_in_place(level, block);
            run_in_place(&OfNormals(*self), level, block);
        }
    }

    #[inline(always)]
    fn at<F: Real>(&self, z: F) -> F::Word {
        let Self(inversion, bracket) = self;
        if const { F::LANES == 1 } {
            let ((count, unsure), counts) = (bracket.splat::<F>().locate(z), inversion.counts);
            let exact = move |[z]: [u64; 1]| settle(&counts, f64::from_bits(z)).to_bits();
            return inversion.place(F::with_bits(repair(count.bits(), unsure, [z.bits()], exact)));
        }
        // The excess is so small that one addition makes it an integer.
        let (excess, unsure) = bracket.splat::<F>().excess(z);
        let offset = inversion.place(bracket.whole).wrapping_sub(ROUNDER.to_bits());
        let quick = excess.fma(inversion.direction, ROUNDER).bits().plus(offset);
        let exact = |[z]: [u64; 1]| inversion.place(settle(&inversion.counts, f64::from_bits(z)));
        repair(quick, unsure, [z.bits()], exact)
    }
}

impl<C: Counts> Kernel for Wide<C> {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        self.at(ziggurat::normal::<F>(words[0]))
    }
}

struct OfNormals<C>(Wide<C>);

impl<C: Counts> Kernel for OfNormals<C> {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, normals: &Words<F>) -> F::Word {
        self.0.at(F::with_bits(normals[0]))
    }
}

/// The count at the probability of `z`, by the distribution function itself.
pub(super) fn settle(counts: &impl Counts, z: f64) -> f64 {
    traps::masked(|| counts.bracket().settle(z, &|k| counts.count_tails(k)))
}
