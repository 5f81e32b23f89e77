//! L'Ecuyer's MRG32k3a: the difference of two recurrences of order 3, modulo primes near 2^32.

use super::Recurrence;
use crate::Result;
use crate::engine::Seeder;
use crate::engine::info::{Packing, log2};
use crate::engine::lanes::{LOW_HALF, TILE, store_tile, unroll};
use crate::engine::seed::absorb;
use crate::engine::state::{all_zero, bad_word, check_count, check_width};
use crate::math::jump::Distance;
use crate::simd::{Level, MAX_LANES, Real, Task, Word};
use std::sync::OnceLock;

/// `x[3] = (plus * x[lag] - minus * x[0]) mod modulus`, of period `modulus^3 - 1`.
#[derive(Clone, Copy)]
struct Component {
    modulus: u64,
    plus: u64,
    lag: usize,
    minus: u64,
}

const COMPONENTS: [Component; 2] = [
    Component { modulus: (1 << 32) - 209, plus: 1_403_580, lag: 1, minus: 810_728 },
    Component { modulus: (1 << 32) - 22_853, plus: 527_612, lag: 2, minus: 1_370_589 },
];
const M1: u64 = COMPONENTS[0].modulus;

/// The last three values of each component, the oldest first.
type State<W> = [[W; 3]; 2];
/// The value so many steps on is this combination of three in a row.
type Weights = [u64; 3];

impl Component {
    const fn period(self) -> u128 {
        (self.modulus as u128).pow(3) - 1
    }

    /// A smaller number with the same residue.
    #[inline(always)]
    fn folded<W: Word>(self, x: W) -> W {
        x.minus(x.shr(32).mul_low_halves(self.modulus))
    }

    /// The residue of a number below twice the modulus.
    #[inline(always)]
    fn reduced<W: Word>(self, x: W) -> W {
        let less = x.minus(self.modulus);
        if matches!(W::LANES, 1 | MAX_LANES) {
            return W::select(less.below(x), less, x);
        }
        // AVX2 has no unsigned comparison. A negative difference has a high half of ones.
        less.plus(less.shr(32) & self.modulus)
    }

    #[inline(always)]
    fn step<W: Word>(self, x: &mut [W; 3]) -> W {
        let negated = W::from(self.modulus).minus(x[0]).mul_low_halves(self.minus);
        let mut sum = self.folded(x[self.lag].mul_low_halves(self.plus).plus(negated));
        // The further the modulus is from 2^32, the less a fold removes.
        if (self.plus + self.minus) * ((1 << 32) - self.modulus) > 1 << 31 {
            sum = self.folded(sum);
        }
        *x = [x[1], x[2], self.reduced(sum)];
        x[2]
    }

    #[inline(always)]
    fn combined<W: Word>(self, x: [u64; 3], weights: [W; 3]) -> W {
        let mut sum = W::from(0);
        unroll!(i in 3 => { sum = sum.plus(self.folded(weights[i].mul_low_halves(x[i]))); });
        self.reduced(self.folded(sum))
    }

    /// The weights for one step more.
    fn advanced(self, [a, b, c]: Weights) -> Weights {
        let mut weights = [self.combined([self.modulus - self.minus, 0, 0], [c; 3]), a, b];
        weights[self.lag] = self.combined([self.plus, 1, 0], [c, weights[self.lag], 0]);
        weights
    }

    /// The weights of three values in a row, from those of the first.
    fn rows(self, first: Weights) -> [Weights; 3] {
        let second = self.advanced(first);
        [first, second, self.advanced(second)]
    }

    /// The weights for the sum of two numbers of steps.
    fn product(self, a: Weights, b: Weights) -> Weights {
        let rows = self.rows(b);
        [0, 1, 2].map(|i| self.combined(a, rows.map(|row| row[i])))
    }

    #[inline(never)]
    fn weights(self, steps: u128) -> Weights {
        (0..u128::BITS - steps.leading_zeros()).rev().fold([1, 0, 0], |weights, bit| {
            let doubled = self.product(weights, weights);
            if steps >> bit & 1 == 1 { self.advanced(doubled) } else { doubled }
        })
    }

    /// The steps ahead that come to the same as `distance`.
    fn steps(self, distance: Distance) -> u128 {
        let period = self.period();
        // A residue has 96 bits, so the other factor is taken 16 at a time.
        let product = |a: u128, b: u128| {
            (0..6).rev().fold(0, |sum, i| ((sum << 16) + a * (b >> (16 * i) & 0xffff)) % period)
        };
        let bits = (0..u64::BITS - distance.exponent.leading_zeros()).rev();
        let scale =
            bits.fold(1, |x, bit| (product(x, x) << (distance.exponent >> bit & 1)) % period);
        let ahead = (product(scale, distance.multiple.into()) + distance.extra % period) % period;
        if distance.backward { period - ahead } else { ahead }
    }
}

/// An output from 1 to `M1`.
#[inline(always)]
fn step<W: Word>(state: &mut State<W>) -> W {
    let (x, y) = (COMPONENTS[0].step(&mut state[0]), COMPONENTS[1].step(&mut state[1]));
    COMPONENTS[0].reduced(x.plus(M1 - 1).minus(y)).plus(1)
}

/// The next two outputs, low then high.
#[inline(always)]
fn pair<W: Word>(state: &mut State<W>) -> W {
    step(state) | step(state).shl(32)
}

/// The 209 values that an output lacks would cut off the tails of a distribution. A hash scatters
/// the gaps. Frozen.
#[inline(always)]
fn hashed<W: Word>(pair: W) -> W {
    let mut lanes = pair.to_array();
    unroll!(lane in W::LANES => { lanes[lane] = absorb(0, lanes[lane]); });
    W::load(&lanes)
}

/// A batch is cut into runs, and each lane jumps to the start of its own.
const RUNS: usize = GROUPS * MAX_LANES;
const RUN: usize = 16;
const BATCH: usize = RUNS * RUN;
/// Vectors that step side by side, to fill the gaps in each other's products.
const GROUPS: usize = 2;

/// By component, value, weight and run.
type Starts = [[[[u64; RUNS]; 3]; 3]; 2];

fn starts() -> &'static Starts {
    static STARTS: OnceLock<Box<Starts>> = OnceLock::new();
    STARTS.get_or_init(|| {
        let mut starts = Box::<Starts>::default();
        for (table, component) in starts.iter_mut().zip(COMPONENTS) {
            for run in 0..RUNS {
                let rows = component.rows(component.weights((2 * RUN * run) as u128));
                for (runs, &weight) in table.as_flattened_mut().iter_mut().zip(rows.as_flattened())
                {
                    runs[run] = weight;
                }
            }
        }
        starts
    })
}

struct Pairs<'a> {
    state: &'a mut State<u64>,
    out: &'a mut [u64],
    hash: bool,
}

impl Pairs<'_> {
    #[inline(always)]
    fn batch<W: Word>(state: &mut State<u64>, out: &mut [u64; BATCH], hash: bool) {
        let (start, starts, zero) = (*state, starts(), W::from(0));
        for first in (0..RUNS).step_by(GROUPS * W::LANES) {
            let mut groups = [[[zero; 3]; 2]; GROUPS];
            for at in 0..3 * GROUPS {
                let (g, value, mut weights) = (at / 3, at % 3, [zero; 3]);
                unroll!(c in 2 => {
                    let runs = &starts[c][value];
                    unroll!(i in 3 => { weights[i] = W::load(&runs[i][first + g * W::LANES..]); });
                    groups[g][c][value] = COMPONENTS[c].combined(start[c], weights);
                });
            }
            for offset in (0..RUN).step_by(TILE) {
                let mut tiles = [[zero; TILE]; GROUPS];
                #[expect(
                    clippy::needless_range_loop,
                    reason = "it indexes the tile of every group"
                )]
                for t in 0..TILE {
                    unroll!(g in GROUPS => {
                        let pair = pair(&mut groups[g]);
                        tiles[g][t] = if hash { hashed(pair) } else { pair };
                    });
                }
                for (g, tile) in tiles.into_iter().enumerate() {
                    store_tile(tile, &mut out[(first + g * W::LANES) * RUN + offset..], RUN);
                }
            }
            unroll!(i in 6 => {
                state[i / 3][i % 3] = groups[GROUPS - 1][i / 3][i % 3].to_array()[W::LANES - 1];
            });
        }
    }

    #[inline(never)]
    fn by_steps(self) {
        let mut state = *self.state;
        for word in self.out {
            let pair = pair(&mut state);
            *word = if self.hash { hashed(pair) } else { pair };
        }
        *self.state = state;
    }
}

impl Task for Pairs<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(mut self) {
        let batches;
        (batches, self.out) = self.out.as_chunks_mut();
        for out in batches {
            Self::batch::<F::Word>(self.state, out, self.hash);
        }
        self.by_steps();
    }
}

#[derive(Clone, Copy, Default)]
pub(in crate::engine) struct Mrg32k3a(State<u64>);

impl Recurrence for Mrg32k3a {
    const PACKING: Packing = Packing::Narrow(32);
    const WORDS: usize = 6;
    /// The components' periods have the common factor 2.
    const PERIOD_LOG2: f64 = log2(COMPONENTS[0].period()) + log2(COMPONENTS[1].period() / 2);
    /// That of the authors' RngStreams.
    const STREAM_SPACING: u64 = 127;
    /// The period, `(m1^3 - 1) (m2^3 - 1) / 2`, over 2^127, less one.
    const LAST_STREAM: u64 = 18_446_446_923_712_103_912;
    const UNIT: f64 = 1.0 / (M1 + 1) as f64;

    fn seeded(seed: u64) -> Self {
        let mut seeder = Seeder::new(seed);
        Self(COMPONENTS.map(|c| [0; 3].map(|_| seeder.nonzero_below(c.modulus.into()))))
    }

    fn from_words(words: &[u64]) -> Result<Self> {
        check_count(words, &[1, 6])?;
        if let [seed] = *words {
            // As Intel's MKL takes a seed.
            return check_width(words, 32).map(|()| Self([[seed % M1, 1, 1], [1; 3]]));
        }
        if let Some(at) = (0..6).find(|&at| words[at] >= COMPONENTS[at / 3].modulus) {
            return Err(bad_word(
                words,
                at,
                &format!("must be below {}", COMPONENTS[at / 3].modulus),
            ));
        }
        match [0, 3].map(|at| [words[at], words[at + 1], words[at + 2]]) {
            [[0, 0, 0], _] => Err(all_zero("words[0] to words[2]")),
            [_, [0, 0, 0]] => Err(all_zero("words[3] to words[5]")),
            state => Ok(Self(state)),
        }
    }

    fn to_words(self) -> Vec<u64> {
        self.0.as_flattened().to_vec()
    }

    #[inline(always)]
    fn output(&mut self) -> u64 {
        step(&mut self.0)
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) {
        level.run(Pairs { state: &mut self.0, out: words, hash: true });
    }

    fn fill_outputs(&mut self, level: Level, outputs: &mut [u64]) -> usize {
        let (twos, mut pairs) = (outputs.as_chunks_mut().0, [0; BATCH]);
        for batch in twos.chunks_mut(BATCH) {
            level.run(Pairs { state: &mut self.0, out: &mut pairs[..batch.len()], hash: false });
            for (two, pair) in batch.iter_mut().zip(&pairs) {
                *two = [pair & LOW_HALF, pair >> 32];
            }
        }
        2 * twos.len()
    }

    fn jump(&mut self, distance: Distance) {
        for (x, component) in self.0.iter_mut().zip(COMPONENTS) {
            let rows = component.rows(component.weights(component.steps(distance)));
            *x = rows.map(|weights| component.combined(*x, weights));
        }
    }
}
