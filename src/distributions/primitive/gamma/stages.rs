//! Fills of gamma variates in stages: the normals, their candidates, the few that need a closer
//! look, and any boost.

use super::retry::{Inputs, settle_lanes};
use super::{Gamma, ln_boost};
use crate::distributions::kernel::{BLOCK, GROUP, Kernel, Queue, Words, run};
use crate::distributions::primitive::unit::lazy;
use crate::distributions::primitive::ziggurat::normal;
use crate::distributions::scaled::Placement;
use crate::math::elementary::{MODERATE_POWER, exp_moderate};
use crate::simd::scratch::Block;
use crate::simd::{Level, Mask, Real, Simd, Task, Word, pair};

/// No boost's uniform has a logarithm of this size.
const LN_REACH: f64 = 37.0;

/// Gammas that take turns in a fill, and whose variates are just the accepted candidates.
#[derive(Clone, Copy)]
pub(crate) struct Plain([Gamma; 2]);

impl Plain {
    /// `None` unless each shape is above 1 and far from overflow, and the level has vectors.
    pub(crate) fn new(level: Level, gammas: [Gamma; 2]) -> Option<Self> {
        let are_plain = gammas.iter().all(|gamma| gamma.shape > 1.0 && gamma.shape < 1e200);
        (are_plain && level.simd() != Simd::Scalar).then_some(Self(gammas))
    }

    /// Each variate takes the first two of `WORDS` words.
    pub(crate) fn fill<const WORDS: usize>(
        self,
        placement: Placement,
        level: Level,
        words: &[u64],
        out: &mut [u64],
    ) {
        for (words, out) in words.chunks(BLOCK * WORDS).zip(out.chunks_mut(BLOCK)) {
            run(&Normals::<WORDS>, level, words, out);
            let words = words.as_chunks::<WORDS>().0;
            let mut queue = level.run(Candidates { gammas: self.0, placement, words, out });
            level.scalar(
                #[inline(always)]
                || self.settle(&mut queue, placement, words, out),
            );
        }
    }

    #[inline(always)]
    fn settle<const WORDS: usize>(
        self,
        queue: &mut Queue,
        placement: Placement,
        words: &[[u64; WORDS]],
        out: &mut [u64],
    ) {
        while !queue.is_empty() {
            let (mut variates, mut count) = ([0; GROUP], 0);
            let mut inputs: Inputs = [[0; GROUP]; _];
            while count < GROUP && !queue.is_empty() {
                let index = queue.pop();
                let (Gamma { d, c, .. }, first) = (self.0[index % 2], words[index][0]);
                let own = [
                    d.to_bits(),
                    c.to_bits(),
                    (normal::<f64>(first) * c).to_bits(),
                    first,
                    words[index][1],
                ];
                inputs.iter_mut().zip(own).for_each(|(input, own)| input[count] = own);
                (variates[count], count) = (index, count + 1);
            }
            let mut values = [0; GROUP];
            settle_lanes(&mut values, u32::MAX >> (GROUP - count), &inputs);
            for (&index, value) in variates[..count].iter().zip(values) {
                out[index] = placement.apply(f64::from_bits(value)).to_bits();
            }
        }
    }
}

impl Gamma {
    /// As `Standard::fill_in_stages`.
    pub(crate) fn fill(
        self,
        placement: Placement,
        level: Level,
        words: &[u64],
        out: &mut [u64],
    ) -> bool {
        let has_boost = self.is_boosted() && self.shape >= LN_REACH / MODERATE_POWER;
        let base = Self { shape: self.shape + f64::from(has_boost), ..self };
        let Some(plain) = Plain::new(level, [base; 2]) else { return false };
        if !has_boost {
            plain.fill::<2>(placement, level, words, out);
            return true;
        }
        let mut room = Block([0; BLOCK]);
        for (words, out) in words.chunks(2 * BLOCK).zip(out.chunks_mut(BLOCK)) {
            let logarithms = &mut room.0[..out.len()];
            plain.fill::<2>(Placement::STANDARD, level, words, out);
            run(&Logarithms, level, words, logarithms);
            level.run(Boost { placement, exponent: 1.0 / self.shape, logarithms, out });
        }
        true
    }
}

struct Normals<const WORDS: usize>;

impl<const WORDS: usize> Kernel for Normals<WORDS> {
    const WORDS: usize = WORDS;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        normal::<F>(words[0]).bits()
    }
}

/// Replaces each normal by its placed candidate, and gives the variates for which that is not sure.
struct Candidates<'a, const WORDS: usize> {
    gammas: [Gamma; 2],
    placement: Placement,
    words: &'a [[u64; WORDS]],
    out: &'a mut [u64],
}

impl<const WORDS: usize> Task for Candidates<'_, WORDS> {
    type Output = Queue;

    #[inline(always)]
    fn run<F: Real>(self) -> Queue {
        let Self { gammas, placement, words, out } = self;
        let d = pair::Reals::<F>::with_bits(Word::from_fn(0, |lane| gammas[lane % 2].d.to_bits()));
        let c = pair::Reals::<F>::with_bits(Word::from_fn(0, |lane| gammas[lane % 2].c.to_bits()));
        // `Gamma::squeeze` in fewer steps, and stricter by more than either's rounding.
        let (slope, intercept) = (d * (0.15 + 1e-10), d * (0.75 + 5e-10));
        let (lanes, mut queue) = (2 * F::LANES, Queue::new());
        let (whole, len) = (out.len() / lanes * lanes, out.len());
        for (group, (words, slots)) in
            words.chunks_exact(lanes).zip(out.chunks_exact_mut(lanes)).enumerate()
        {
            let words = words.as_flattened();
            let second = match WORDS {
                2 => pair::Words::<F::Word>::load(words).unzip(Word::load(&words[lanes..])).1,
                _ => Word::strided(&words[1..], WORDS),
            };
            let t = pair::Reals::<F>::with_bits(Word::load(slots)) * c;
            let bound = ((t * t) * (t * t)) * t.fma(slope, intercept).abs();
            let is_sure =
                bound.less(bound.fma(0.5, t + 1.0) * lazy::floor::<pair::Reals<F>>(second));
            placement.apply(Gamma { shape: d, d, c }.candidate(t)).bits().store(slots);
            queue.push(group * lanes, is_sure.bits() ^ ((1 << lanes) - 1));
        }
        queue.push(whole, (1 << (len - whole)) - 1);
        queue
    }
}

/// Of the boosts' uniforms.
struct Logarithms;

impl Kernel for Logarithms {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        ln_boost::<F>(words[1]).bits()
    }
}

/// Multiplies each variate by its boost, and places it.
struct Boost<'a> {
    placement: Placement,
    exponent: f64,
    logarithms: &'a [u64],
    out: &'a mut [u64],
}

impl Task for Boost<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        self.whole_vectors::<pair::Reals<pair::Reals<F>>>()
            .whole_vectors::<F>()
            .whole_vectors::<f64>();
    }
}

impl Boost<'_> {
    /// Returns what is left.
    #[inline(always)]
    fn whole_vectors<F: Real>(self) -> Self {
        let (mut logarithms, mut out) =
            (self.logarithms.chunks_exact(F::LANES), self.out.chunks_exact_mut(F::LANES));
        for (logarithms, slots) in (&mut logarithms).zip(&mut out) {
            let boost = exp_moderate(F::with_bits(Word::load(logarithms)) * self.exponent);
            self.placement.apply(F::with_bits(Word::load(slots)) * boost).bits().store(slots);
        }
        Self { logarithms: logarithms.remainder(), out: out.into_remainder(), ..self }
    }
}
