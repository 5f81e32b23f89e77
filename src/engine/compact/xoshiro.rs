//! Blackman and Vigna's xoshiro256: one linear recurrence, and two ways to scramble it.

use super::Recurrence;
use crate::Result;
use crate::engine::Seeder;
use crate::engine::info::Packing;
use crate::engine::lanes::{TILE, store_tile, unroll};
use crate::engine::state::{all_zero, check_count};
use crate::math::jump::{DenseModulus, Distance};
use crate::simd::{Level, MAX_LANES, Real, Task, Word};
use std::sync::OnceLock;

pub(in crate::engine) type Xoshiro256PlusPlus = Xoshiro<false>;
pub(in crate::engine) type Xoshiro256StarStar = Xoshiro<true>;

const DEGREE: usize = 256;
/// The lengths of a batch on the vector path, where each lane leaps to its own part of it. The
/// longer spreads the cost of the leap; the shorter is a sampler's block of words.
const BATCHES: [usize; 2] = [4096, 1024];

#[derive(Clone, Copy, Default)]
pub(in crate::engine) struct Xoshiro<const STARS: bool>([u64; 4]);

/// A power of x, modulo the polynomial of the recurrence.
type Terms = [u64; 4];

#[inline(always)]
fn rotated<W: Word>(x: W, by: u32) -> W {
    x.shl(by) | x.shr(64 - by)
}

#[inline(always)]
fn advanced<W: Word>([a, b, c, d]: [W; 4]) -> [W; 4] {
    [a ^ b ^ d, a ^ b ^ c, a ^ c ^ b.shl(17), rotated(b ^ d, 45)]
}

#[inline(always)]
fn step<W: Word, const STARS: bool>(state: &mut [W; 4]) -> W {
    let [a, b, _, d] = *state;
    *state = advanced(*state);
    if STARS {
        let turned = rotated(b.shl(2).plus(b), 7);
        turned.shl(3).plus(turned)
    } else {
        rotated(a.plus(d), 23).plus(a)
    }
}

/// In each lane, the state after as many steps as that lane's power of x.
#[inline(always)]
fn leap<W: Word>(mut state: [W; 4], terms: [W; 4]) -> [W; 4] {
    let zero = W::from(0);
    let mut sum = [zero; 4];
    for mut bits in terms {
        for _ in 0..u64::BITS {
            let present = zero.minus(bits & 1);
            unroll!(i in 4 => { sum[i] = sum[i] ^ (state[i] & present); });
            (state, bits) = (advanced(state), bits.shr(1));
        }
    }
    sum
}

/// What follows from the recurrence, made when it is first needed.
struct Powers {
    /// `x^(2^k)` for each `k` below the degree, and the same backwards. After that they repeat.
    doublings: [Vec<Terms>; 2],
    /// For each length of batch, the start of each of its `MAX_LANES` parts.
    starts: [[Terms; MAX_LANES]; BATCHES.len()],
}

fn powers() -> &'static Powers {
    static POWERS: OnceLock<Powers> = OnceLock::new();
    POWERS.get_or_init(|| {
        let states = std::iter::successors(Some([1u64; 4]), |&state| Some(advanced(state)));
        let modulus = DenseModulus::of_sequence(states.map(|state| state[0] & 1 == 1), DEGREE);
        let power = |steps: usize, backward| -> Terms {
            let words = modulus.power(steps as u128, 0, backward);
            std::array::from_fn(|i| words[i])
        };
        let doublings = |backward| {
            let mut table = vec![power(1, backward); DEGREE];
            for k in 1..DEGREE {
                table[k] = table[k - 1];
                modulus.square(&mut table[k]);
            }
            table
        };
        let mut starts = [[Terms::default(); MAX_LANES]; BATCHES.len()];
        for (at, start) in starts.as_flattened_mut().iter_mut().enumerate() {
            *start = power(at % MAX_LANES * BATCHES[at / MAX_LANES] / MAX_LANES, false);
        }
        Powers { doublings: [doublings(false), doublings(true)], starts }
    })
}

/// The state after `multiple * 2^exponent` steps.
fn jumped(mut state: [u64; 4], mut multiple: u128, exponent: u64, backward: bool) -> [u64; 4] {
    while multiple != 0 {
        let k = (exponent as usize % DEGREE + multiple.trailing_zeros() as usize) % DEGREE;
        state = if k <= DEGREE.ilog2() as usize && !backward {
            (0..1 << k).fold(state, |state, _| advanced(state))
        } else {
            leap(state, powers().doublings[usize::from(backward)][k])
        };
        multiple &= multiple - 1;
    }
    state
}

/// Fills as many whole batches as fit, and returns the words that are left.
struct Batches<'a, 'b, const STARS: bool> {
    state: &'a mut [u64; 4],
    out: &'b mut [u64],
}

impl<'b, const STARS: bool> Task for Batches<'_, 'b, STARS> {
    type Output = &'b mut [u64];

    #[inline(always)]
    fn run<F: Real>(self) -> Self::Output {
        let mut rest = self.out;
        // The fewer the lanes, the longer a batch must be to repay the leap.
        let sizes = &BATCHES[..(F::LANES / 4).min(BATCHES.len())];
        while let Some(size) = sizes.iter().position(|&length| length <= rest.len()) {
            let (starts, run) = (&powers().starts[size], BATCHES[size] / F::LANES);
            let batch;
            (batch, rest) = rest.split_at_mut(BATCHES[size]);
            let [mut lanes, mut terms] = [[F::Word::from(0); 4]; 2];
            unroll!(i in 4 => {
                lanes[i] = self.state[i].into();
                terms[i] = F::Word::strided(&starts.as_flattened()[i..], 4 * MAX_LANES / F::LANES);
            });
            lanes = leap(lanes, terms);
            for offset in (0..run).step_by(TILE) {
                let mut tile = [F::Word::from(0); TILE];
                unroll!(t in TILE => { tile[t] = step::<_, STARS>(&mut lanes); });
                store_tile(tile, &mut batch[offset..], run);
            }
            unroll!(i in 4 => { self.state[i] = lanes[i].to_array()[F::LANES - 1]; });
        }
        rest
    }
}

impl<const STARS: bool> Recurrence for Xoshiro<STARS> {
    const PACKING: Packing = Packing::Whole;
    const WORDS: usize = 4;
    const PERIOD_LOG2: f64 = DEGREE as f64;
    /// That of the authors' `jump`.
    const STREAM_SPACING: u64 = 128;

    /// By SplitMix64, as the authors advise. It never gives two zeros in a row.
    fn seeded(seed: u64) -> Self {
        let mut seeder = Seeder::at(seed);
        Self([0; 4].map(|_| seeder.word()))
    }

    fn from_words(words: &[u64]) -> Result<Self> {
        check_count(words, &[1, 4])?;
        match *words {
            [0, 0, 0, 0] => Err(all_zero("words")),
            [a, b, c, d] => Ok(Self([a, b, c, d])),
            _ => Ok(Self::seeded(words[0])),
        }
    }

    fn to_words(self) -> Vec<u64> {
        self.0.to_vec()
    }

    #[inline(always)]
    fn output(&mut self) -> u64 {
        step::<_, STARS>(&mut self.0)
    }

    fn fill(&mut self, level: Level, mut words: &mut [u64]) {
        if words.len() >= BATCHES[1] {
            words = level.run(Batches::<STARS> { state: &mut self.0, out: words });
        }
        self.fill_by_steps(level, words);
    }

    fn jump(&mut self, Distance { multiple, exponent, extra, backward }: Distance) {
        self.0 = jumped(jumped(self.0, multiple.into(), exponent, backward), extra, 0, backward);
    }
}
