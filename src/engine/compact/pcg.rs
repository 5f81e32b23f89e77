//! O'Neill's permuted congruential generators with 128 bits of state.

use super::{Recurrence, seed_sequence};
use crate::Result;
use crate::engine::info::Packing;
use crate::engine::lanes::unroll;
use crate::engine::state::{bad_word, check_count};
use crate::math::jump::Distance;
use crate::simd::{Level, MAX_LANES, Real, Task, Word};

/// The output function XSL RR, on the state after a step.
pub(in crate::engine) type Pcg64 = Pcg<false>;
/// The output function DXSM, on the state before a step, and a multiplier of 64 bits.
pub(in crate::engine) type Pcg64Dxsm = Pcg<true>;

const LONG_MULTIPLIER: u128 = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645;
const SHORT_MULTIPLIER: u64 = 0xda94_2042_e4dd_58b5;
/// What the author's C++ engines add when they are given no sequence.
const DEFAULT_INCREMENT: u128 = 0x5851_f42d_4c95_7f2d_1405_7b7e_f767_814f;
/// The period over the golden ratio, as in NumPy's `jumped`. States that lie a power of two apart
/// would share their low bits.
const STREAM_STEP: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;

/// Vectors that step side by side, to fill the gaps in each other's products.
const GROUPS: usize = 2;
/// Fewer words than this do not repay starting the lanes.
const SHORT_FILL: usize = 64;

/// The map `x -> multiplier * x + increment`, modulo 2^128.
#[derive(Clone, Copy)]
struct Map {
    multiplier: u128,
    increment: u128,
}

impl Map {
    #[inline(always)]
    const fn apply(self, x: u128) -> u128 {
        self.multiplier.wrapping_mul(x).wrapping_add(self.increment)
    }

    const fn after(self, first: Self) -> Self {
        let multiplier = self.multiplier.wrapping_mul(first.multiplier);
        Self { multiplier, increment: self.apply(first.increment) }
    }

    #[inline(never)]
    const fn power(mut self, mut times: u128) -> Self {
        let mut result = Self { multiplier: 1, increment: 0 };
        while times != 0 {
            if times & 1 == 1 {
                result = self.after(result);
            }
            (self, times) = (self.after(self), times >> 1);
        }
        result
    }

    /// On the high and low words in each lane.
    #[inline(always)]
    fn apply_in_lanes<W: Word>(self, (high, low): (W, W)) -> (W, W) {
        let (factor, term) = (split(self.multiplier), split(self.increment));
        let (upper, lower) = low.mul_wide(factor.1);
        let upper = upper.plus(high.times(factor.1.into())).plus(low.times(factor.0.into()));
        let (high, low) = (upper.plus(term.0), lower.plus(term.1));
        (W::select(low.below(term.1), high.plus(1), high), low)
    }

    /// Turns a power of a step that adds 1 into that power of the step that adds `increment`.
    #[inline(always)]
    fn scaled(self, increment: u128) -> Self {
        Self { increment: self.increment.wrapping_mul(increment), ..self }
    }
}

#[inline(always)]
fn split(x: u128) -> (u64, u64) {
    ((x >> 64) as u64, x as u64)
}

fn joined(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

#[derive(Clone, Copy, Default)]
pub(in crate::engine) struct Pcg<const DXSM: bool> {
    /// The state that makes the next output. For XSL RR it is a step past the published one.
    next: u128,
    increment: u128,
}

impl<const DXSM: bool> Pcg<DXSM> {
    const MULTIPLIER: u128 = if DXSM { SHORT_MULTIPLIER as u128 } else { LONG_MULTIPLIER };

    /// So many steps, if the increment were 1.
    const fn unit_steps(steps: u128) -> Map {
        Map { multiplier: Self::MULTIPLIER, increment: 1 }.power(steps)
    }

    #[inline(always)]
    fn map(self) -> Map {
        Map { multiplier: Self::MULTIPLIER, increment: self.increment }
    }

    fn at(state: u128, increment: u128) -> Self {
        let map = Map { multiplier: Self::MULTIPLIER, increment };
        Self { next: if DXSM { state } else { map.apply(state) }, increment }
    }

    /// The author's seeding: a step from 0, the seed added, and another step.
    fn started(seed: u128, increment: u128, multiplier: u128) -> Self {
        Self::at(Map { multiplier, increment }.apply(seed.wrapping_add(increment)), increment)
    }

    #[inline(always)]
    fn permuted<W: Word>((high, low): (W, W)) -> W {
        if DXSM {
            let mixed = (high ^ high.shr(32)).times(SHORT_MULTIPLIER.into());
            return (mixed ^ mixed.shr(48)).times(low | 1);
        }
        // The compiler finds the vector instruction.
        let (mut folded, turns) = ((high ^ low).to_array(), high.shr(58).to_array());
        unroll!(lane in W::LANES => {
            folded[lane] = folded[lane].rotate_right(turns[lane] as u32);
        });
        W::load(&folded)
    }

    #[inline(always)]
    fn step(&mut self) -> (u64, u64) {
        let state = self.next;
        self.next = self.map().apply(state);
        split(state)
    }
}

/// Lane `i` of `n` makes outputs `i`, `i + n` and so on. It returns the words that are left.
struct Leapfrog<'a, 'b, const DXSM: bool> {
    engine: &'a mut Pcg<DXSM>,
    out: &'b mut [u64],
}

impl<'b, const DXSM: bool> Task for Leapfrog<'_, 'b, DXSM> {
    type Output = &'b mut [u64];

    #[inline(always)]
    fn run<F: Real>(self) -> Self::Output {
        // Narrower vectors multiply more slowly than the scalar unit.
        if F::LANES < MAX_LANES {
            return self.out;
        }
        const WIDTH: usize = GROUPS * MAX_LANES;
        let stride = const { Pcg::<DXSM>::unit_steps(WIDTH as u128) }.scaled(self.engine.increment);
        let (mut highs, mut lows) = ([0; WIDTH], [0; WIDTH]);
        for (high, low) in highs.iter_mut().zip(&mut lows) {
            (*high, *low) = self.engine.step();
        }
        let mut groups = [(F::Word::from(0), F::Word::from(0)); GROUPS];
        unroll!(g in GROUPS => {
            groups[g] = (Word::load(&highs[g * MAX_LANES..]), Word::load(&lows[g * MAX_LANES..]));
        });
        let (rows, rest) = self.out.as_chunks_mut::<WIDTH>();
        for row in rows {
            unroll!(g in GROUPS => {
                Pcg::<DXSM>::permuted(groups[g]).store(&mut row[g * MAX_LANES..]);
                groups[g] = stride.apply_in_lanes(groups[g]);
            });
        }
        self.engine.next = joined(groups[0].0.to_array()[0], groups[0].1.to_array()[0]);
        rest
    }
}

impl<const DXSM: bool> Recurrence for Pcg<DXSM> {
    const PACKING: Packing = Packing::Whole;
    const WORDS: usize = 4;
    const PERIOD_LOG2: f64 = 128.0;
    /// No two streams start nearer than this.
    const STREAM_SPACING: u64 = 63;

    /// As NumPy does, which takes the long multiplier here for both engines.
    fn seeded(seed: u64) -> Self {
        let [a, b, c, d] = seed_sequence::words(seed);
        Self::started(joined(a, b), joined(c, d) << 1 | 1, LONG_MULTIPLIER)
    }

    fn from_words(words: &[u64]) -> Result<Self> {
        check_count(words, &[1, 2, 4])?;
        let started = |increment| Self::started(words[0].into(), increment, Self::MULTIPLIER);
        match *words {
            [_, _, even, _] if even % 2 == 0 => {
                Err(bad_word(words, 2, "must be odd: it is the low word of the increment"))
            }
            [a, b, c, d] => Ok(Self::at(joined(b, a), joined(d, c))),
            [_, sequence] => Ok(started(u128::from(sequence) << 1 | 1)),
            _ => Ok(started(DEFAULT_INCREMENT)),
        }
    }

    fn to_words(self) -> Vec<u64> {
        let step_back = const { Self::unit_steps(u128::MAX) }.scaled(self.increment);
        let state = if DXSM { self.next } else { step_back.apply(self.next) };
        let ((b, a), (d, c)) = (split(state), split(self.increment));
        vec![a, b, c, d]
    }

    #[inline(always)]
    fn output(&mut self) -> u64 {
        Self::permuted(self.step())
    }

    fn fill(&mut self, level: Level, mut words: &mut [u64]) {
        if words.len() >= SHORT_FILL {
            words = level.run(Leapfrog { engine: self, out: words });
        }
        self.fill_by_steps(level, words);
    }

    fn jump(&mut self, Distance { multiple, exponent, extra, backward }: Distance) {
        let scaled = if exponent < 128 { u128::from(multiple) << exponent } else { 0 };
        let steps = scaled.wrapping_add(extra);
        let ahead = if backward { steps.wrapping_neg() } else { steps };
        self.next = self.map().power(ahead).apply(self.next);
    }

    fn stream_start(index: u64) -> Distance {
        Distance::steps(STREAM_STEP.wrapping_mul(index.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Streams `q` apart start `q * STREAM_STEP` apart. Euclid's algorithm on the period and the
    /// step gives each `q` that comes nearer than all before it, and how near.
    #[test]
    fn no_two_streams_start_within_the_promised_length() {
        let (mut far, mut near) = (STREAM_STEP, STREAM_STEP.wrapping_neg());
        let (mut earlier, mut q) = (1u128, 1u128);
        while q <= Pcg64::LAST_STREAM.into() {
            let ahead = STREAM_STEP.wrapping_mul(q);
            assert_eq!(near, ahead.min(ahead.wrapping_neg()));
            assert!(near >> Pcg64::STREAM_SPACING != 0, "streams {q} apart");
            (earlier, q) = (q, earlier + far / near * q);
            (far, near) = (near, far % near);
        }
    }
}
