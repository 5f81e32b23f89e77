//! What follows a failed squeeze, for several variates at once.
//!
//! It gives the values of [`Gamma::settle`] where the first test is clear, and any second candidate
//! passes the squeeze. That is nearly always, and it has no branch to mispredict.

use super::{Gamma, settle_one};
use crate::distributions::kernel::GROUP;
use crate::distributions::primitive::unit::{lazy, open};
use crate::distributions::primitive::ziggurat::normal;
use crate::distributions::primitive::{Side, repair_lanes};
use crate::math::elementary::{exp, ln};
use crate::simd::{Level, Mask, Real, Task, Word, pair, traps};

/// Fewer lanes than this are quicker one at a time.
const FEWEST: u32 = 3;
/// Times 1 + 3d, far more than the error in a probability of rejection, here or in `settle`.
const MARGIN: f64 = 1e-12;

/// For each lane: d, c, the first candidate's t, and the two words.
pub(super) type Inputs = [[u64; GROUP]; 5];

/// Replaces the values of the `missed` lanes.
#[cold]
#[inline(never)]
pub(super) fn settle_lanes(values: &mut [u64; GROUP], mut missed: u32, inputs: &Inputs) {
    if missed.count_ones() >= FEWEST {
        missed = traps::masked(|| Level::active().run(Retry { values, missed, inputs }));
    }
    repair_lanes(values, missed, inputs, settle_one);
}

struct Retry<'a> {
    values: &'a mut [u64; GROUP],
    missed: u32,
    inputs: &'a Inputs,
}

impl Task for Retry<'_> {
    /// The lanes that are still open.
    type Output = u32;

    #[inline(always)]
    fn run<F: Real>(self) -> u32 {
        if const { F::LANES == 1 } { self.missed } else { self.by_vectors::<pair::Reals<F>>() }
    }
}

impl Retry<'_> {
    #[inline(always)]
    fn by_vectors<F: Real>(self) -> u32 {
        let (mut left, all) = (self.missed, u32::MAX >> (32 - F::LANES));
        for lane in (0..GROUP).step_by(F::LANES).filter(|lane| self.missed >> lane & all != 0) {
            let [d, c, t, first, second] = self.inputs;
            let (d, c) =
                (F::with_bits(Word::load(&d[lane..])), F::with_bits(Word::load(&c[lane..])));
            let (first, second) = (Word::load(&first[lane..]), Word::load(&second[lane..]));
            let t = F::with_bits(Word::load(&t[lane..]));
            let (value, is_sure) = Gamma { shape: d, d, c }.retry(t, first, second);
            let settled = is_sure.bits() & self.missed >> lane;
            let mut found = [0; GROUP];
            value.bits().store(&mut found);
            for (at, slot) in self.values[lane..][..F::LANES].iter_mut().enumerate() {
                *slot = std::hint::select_unpredictable(settled >> at & 1 == 1, found[at], *slot);
            }
            left &= !(settled << lane);
        }
        left
    }
}

impl<F: Real> Gamma<F> {
    /// The variate, and the lanes in which it is sure.
    #[inline(always)]
    fn retry(&self, t: F, first: F::Word, second: F::Word) -> (F, F::Mask) {
        let side = &mut Side::new(&[first, second]);
        let uniform = lazy::floor::<F>(second) + open::<F>(side.word()) * lazy::STEP;
        let root = (t + 1.0).simd_max(f64::MIN_POSITIVE);
        let remainder = t * (F::from(1.0) - t * (F::from(0.5) - t * (1.0 / 3.0))) - ln(root);
        let rejection = F::from(1.0) - exp(self.d * remainder * -3.0);
        let margin = self.d.fma(3.0 * MARGIN, MARGIN);
        let is_accepted = (rejection + margin).less(uniform);
        let is_rejected = uniform.less(rejection - margin);
        let next = normal::<F>(side.word()) * self.c;
        let is_replaced = is_rejected & self.squeeze(next, open(side.word()));
        (self.candidate(F::select(is_accepted, t, next)), is_accepted | is_replaced)
    }
}
