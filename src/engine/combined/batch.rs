//! The same sequence on the vector path. A batch is cut into runs of outputs; every lane, or
//! half lane on a 32-bit engine, jumps to the start of its own run and steps from there.

use super::part::{Part, carry};
use super::{MAX_PARTS, Parts, Recipe, State};
use crate::engine::lanes::{LOW_HALF, TILE, regroup_halves, store_tile, unroll};
use crate::math::jump::{Affine, Modulus};
use crate::simd::{MAX_LANES, Real, Task, Word};

/// The lengths of a run. The longer spreads the cost of the jumps; the shorter suits a sampler's
/// block of words.
pub(super) const RUNS: [usize; 2] = [512, 64];
/// The words in the shortest batch.
pub(super) const BATCH: usize = RUNS[1] * MAX_LANES;

/// One word for each lane. On a 32-bit engine, run `r + 8` is in the high half of lane `r`.
type Row = [u64; MAX_LANES];

/// For each part, what takes it from the start of a batch to the start of every run: the images
/// of its bits, or the constants of its powers. Built on the heap, since a thread's stack can be
/// small.
pub(crate) struct Spread(Vec<[Row; 64]>);

impl Spread {
    fn new(bits: u32, parts: &[Part], length: usize) -> Self {
        let mut tables = vec![[Row::default(); 64]; parts.len()];
        for (table, &part) in tables.iter_mut().zip(parts) {
            let mut images: [u64; 64] = std::array::from_fn(|bit| 1 << bit);
            for run in 0..MAX_LANES * 64 / bits as usize {
                let (lane, half, steps) = (run % MAX_LANES, run / MAX_LANES, run * length);
                match part {
                    Part::Congruential { multiplier, increment } => {
                        let map =
                            Affine::new(multiplier, increment, 1 << bits).power(steps as u128);
                        table[0][lane] |= map.multiplier << (32 * half);
                        table[1][lane] |= map.increment << (32 * half);
                    }
                    // `multiply_and_step` supplies two of the steps.
                    Part::Carry(multiplier) => {
                        let carry = carry(multiplier);
                        let steps = Modulus::new(carry.period().into())
                            .add(steps as u64, carry.period() - 2);
                        table[half][lane] = carry.factor(steps);
                    }
                    _ => {
                        for (row, image) in table.iter_mut().zip(&mut images).take(bits as usize) {
                            row[lane] |= *image << (32 * half);
                            *image = (0..length).fold(*image, |x, _| part.step(bits, x));
                        }
                    }
                }
            }
        }
        Self(tables)
    }
}

/// `x * factor` two steps on. A step divides by the base, so this is Montgomery's reduction.
#[inline(always)]
fn multiply_and_step(x: u64, factor: u64, multiplier: u64) -> u64 {
    let step = |z: u128| (z >> 32) + u128::from(multiplier * (z as u64 & LOW_HALF));
    let reduced = step(step(u128::from(x) * u128::from(factor)));
    reduced.checked_sub(carry(multiplier).modulus().into()).unwrap_or(reduced) as u64
}

#[inline(always)]
fn times<W: Word>(bits: u32, x: W, y: W) -> W {
    if bits == 32 { x.times32(y) } else { x.times(y) }
}

/// The parts of an engine in every lane.
struct Lanes<W> {
    parts: Parts<W>,
    /// A `Carry` part fills a lane, so a 32-bit engine keeps that of its high halves here.
    high_carry: W,
}

impl<W: Word> Lanes<W> {
    /// The starts of the runs in the lanes from `first` on.
    #[inline(always)]
    fn start<R: Recipe>(state: &State<R>, spread: &Spread, first: usize) -> Self {
        let zero = W::from(0);
        let mut lanes = Self { parts: [zero; MAX_PARTS], high_carry: zero };
        unroll!(i in R::PARTS.len() => {
            let (x, table) = (state.parts[i], &spread.0[i]);
            lanes.parts[i] = match R::PARTS[i] {
                Part::Congruential { .. } => {
                    let x = W::from(if R::BITS == 32 { x | x << 32 } else { x });
                    let product = times(R::BITS, x, W::load(&table[0][first..]));
                    Self::plus::<R>(product, W::load(&table[1][first..]))
                }
                Part::Carry(multiplier) => {
                    if R::BITS == 32 {
                        lanes.high_carry = Self::carries(x, &table[1][first..], multiplier);
                    }
                    Self::carries(x, &table[0][first..], multiplier)
                }
                _ => {
                    let (mut sum, mut bits) = (zero, x);
                    while bits != 0 {
                        sum = sum ^ W::load(&table[bits.trailing_zeros() as usize][first..]);
                        bits &= bits - 1;
                    }
                    sum
                }
            };
        });
        lanes
    }

    #[inline(always)]
    fn carries(x: u64, factors: &[u64], multiplier: u64) -> W {
        let mut row = Row::default();
        for lane in 0..W::LANES {
            row[lane] = multiply_and_step(x, factors[lane], multiplier);
        }
        W::load(&row)
    }

    #[inline(always)]
    fn plus<R: Recipe>(x: W, y: W) -> W {
        if R::BITS == 32 { x.plus32(y) } else { x.plus(y) }
    }

    #[inline(always)]
    fn left<R: Recipe>(x: W, by: u32) -> W {
        if R::BITS == 32 { x.shl32(by) } else { x.shl(by) }
    }

    #[inline(always)]
    fn right<R: Recipe>(x: W, by: u32) -> W {
        if R::BITS == 32 { x.shr32(by) } else { x.shr(by) }
    }

    #[inline(always)]
    fn constant<R: Recipe>(value: u64) -> W {
        W::from(if R::BITS == 32 { (value & LOW_HALF) | value << 32 } else { value })
    }

    /// `Part::step` in every lane.
    #[inline(always)]
    fn step_part<R: Recipe>(part: Part, x: W) -> W {
        match part {
            Part::Congruential { multiplier, increment } => {
                let product = times(R::BITS, x, Self::constant::<R>(multiplier));
                Self::plus::<R>(product, Self::constant::<R>(increment))
            }
            Part::Xorshift([a, b, c]) => {
                let x = x ^ Self::left::<R>(x, a);
                let x = x ^ Self::right::<R>(x, b);
                x ^ Self::left::<R>(x, c)
            }
            Part::Tausworthe { degree, middle, stride } => {
                let kept = Self::left::<R>(
                    x & Self::constant::<R>(u64::MAX << (R::BITS - degree)),
                    stride,
                );
                kept ^ Self::right::<R>(Self::left::<R>(x, middle) ^ x, degree - stride)
            }
            Part::Carry(multiplier) => x.mul_low_halves(multiplier).plus(x.shr(32)),
        }
    }

    #[inline(always)]
    fn step<R: Recipe>(&mut self) -> W {
        let mut seen = self.parts;
        unroll!(i in R::PARTS.len() => {
            self.parts[i] = Self::step_part::<R>(R::PARTS[i], self.parts[i]);
            seen[i] = self.parts[i];
            if R::BITS == 32 && matches!(R::PARTS[i], Part::Carry(_)) {
                self.high_carry = Self::step_part::<R>(R::PARTS[i], self.high_carry);
                seen[i] = regroup_halves(seen[i], self.high_carry).0;
            }
        });
        R::output(&seen)
    }

    /// Where the last run stands.
    #[inline(always)]
    fn last<R: Recipe>(&self, state: &mut State<R>) {
        unroll!(i in R::PARTS.len() => {
            state.parts[i] = match R::PARTS[i] {
                Part::Carry(_) if R::BITS == 32 => self.high_carry.to_array()[W::LANES - 1],
                _ => self.parts[i].to_array()[W::LANES - 1] >> (64 - R::BITS),
            };
        });
    }
}

/// Whole batches. Every `Carry` part must be below its modulus.
pub(super) struct Batches<'a, R> {
    pub(super) state: &'a mut State<R>,
    pub(super) out: &'a mut [[u64; BATCH]],
}

impl<R: Recipe> Task for Batches<'_, R> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        if F::LANES == 1 {
            return super::fill_by_steps(self.state, self.out.as_flattened_mut());
        }
        let mut rest = self.out.as_flattened_mut();
        while let Some(size) = RUNS.iter().position(|run| run * MAX_LANES <= rest.len()) {
            let (run, spread) = (RUNS[size], &R::derived().spreads[size]);
            let spread = spread.get_or_init(|| Spread::new(R::BITS, R::PARTS, run));
            let run_words = run * R::BITS as usize / 64;
            let batch;
            (batch, rest) = rest.split_at_mut(run * MAX_LANES);
            let start = *self.state;
            for first in (0..MAX_LANES).step_by(F::LANES) {
                let mut lanes = Lanes::<F::Word>::start(&start, spread, first);
                for offset in (0..run_words).step_by(TILE) {
                    let [mut low, mut high] = [[F::Word::from(0); TILE]; 2];
                    unroll!(t in TILE => {
                        low[t] = lanes.step::<R>();
                        if R::BITS == 32 {
                            (low[t], high[t]) = regroup_halves(low[t], lanes.step::<R>());
                        }
                    });
                    let out = &mut batch[first * run_words + offset..];
                    store_tile(low, out, run_words);
                    if R::BITS == 32 {
                        store_tile(high, &mut out[MAX_LANES * run_words..], run_words);
                    }
                }
                lanes.last(self.state);
            }
        }
    }
}
