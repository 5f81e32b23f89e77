//! The normal quantile over lanes, which is how quasi-random points become variates.

use super::Function;
use crate::distributions::{Dist, Spec};
use crate::math::elementary::normal_quantile;
use crate::simd::slots::{as_slots, as_values};
use crate::simd::{Level, Mask, Real, Task, Word, pair};

/// It gives the bits that the distribution's own `quantile` gives.
#[derive(Clone, Copy)]
pub(super) struct NormalQuantile {
    mu: f64,
    sigma: f64,
    /// 1/2 for the quantile, and -1/2 for the inverse of the upper tail.
    half: f64,
}

impl NormalQuantile {
    /// `None` for another function or distribution, and for extreme parameters.
    #[inline(always)]
    pub(super) fn of(dist: &Dist, function: Function) -> Option<Self> {
        let Some(Spec::Normal { mu, sigma }) = dist.borrowed().spec else { return None };
        let half = match function {
            Function::Quantile => 0.5,
            Function::Isf => -0.5,
            _ => return None,
        };
        let is_tame = dist.short().limit > 0;
        (is_tame && sigma.is_normal()).then_some(Self { mu, sigma, half })
    }

    /// `None` unless `p` is a normal number between 0 and 1. It needs no masking of traps.
    #[inline(always)]
    pub(super) fn one(self, p: f64) -> Option<f64> {
        // In bits, since comparing a NaN could trap.
        let is_plain = (f64::MIN_POSITIVE.to_bits()..1f64.to_bits()).contains(&p.to_bits());
        is_plain.then(|| {
            Level::active().scalar(
                #[inline(always)]
                move || self.anywhere(p.opaque()),
            )
        })
    }

    /// `single` takes the probabilities 0 and 1 and the subnormal ones, and a very short array.
    pub(super) fn replace(self, level: Level, values: &mut [f64], single: &dyn Fn(f64) -> f64) {
        if values.len() < 8 {
            return values.iter_mut().for_each(|p| *p = single(*p));
        }
        level.run(Passes { quantile: self, slots: as_slots(values), single });
    }

    /// p - 1/2, or its opposite. Adding 0 makes it +0 for both at the median.
    #[inline(always)]
    fn centred<F: Real>(self, p: F) -> F {
        (p - (F::from(1.0) - p)).fma(self.half, 0.0)
    }

    #[inline(always)]
    fn anywhere<F: Real>(self, p: F) -> F {
        normal_quantile(self.centred(p), smaller_tail(p)) * self.sigma + self.mu
    }

    /// Right only where the smaller tail is at least [`OUTER`].
    #[inline(always)]
    fn central<F: Real>(self, p: F) -> F {
        let centred = self.centred(p).simd_min(0.4245).simd_max(-0.4245);
        normal_quantile(centred, F::from(0.5)) * self.sigma + self.mu
    }
}

/// Just above the tail of 0.075, below which the quantile takes a logarithm and a root.
const OUTER: f64 = 0.076;

#[inline(always)]
fn smaller_tail<F: Real>(p: F) -> F {
    p.simd_min(F::from(1.0) - p)
}

/// Few points lie in the tails, but most vectors would hold one. So a first pass treats every point
/// as central, and queues the others for a second.
struct Passes<'a> {
    quantile: NormalQuantile,
    slots: &'a mut [u64],
    single: &'a dyn Fn(f64) -> f64,
}

impl Task for Passes<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        self.both::<pair::Reals<F>>();
    }
}

impl Passes<'_> {
    #[inline(always)]
    fn both<F: Real>(self) {
        const CHUNK: usize = 512;
        /// The points whose lanes share one mask, and so one mispredicted end of a loop.
        const RUN: usize = u64::BITS as usize;
        let Self { quantile, slots, single } = self;
        let (mut places, mut queue) = ([0u16; CHUNK], [0u64; CHUNK]);
        for chunk in slots.chunks_mut(CHUNK) {
            let mut queued = 0;
            for (number, run) in chunk.chunks_mut(RUN).enumerate() {
                // A run that is cut short is queued whole.
                let mut outer = u64::MAX >> (RUN - run.len());
                if let Ok(run) = <&[u64; RUN]>::try_from(&*run) {
                    outer = 0;
                    for (index, group) in run.chunks_exact(F::LANES).enumerate() {
                        let lanes = smaller_tail(F::with_bits(Word::load(group))).less(OUTER);
                        outer |= u64::from(lanes.bits()) << (index * F::LANES);
                    }
                }
                while outer != 0 {
                    let lane = outer.trailing_zeros() as usize;
                    (places[queued], queue[queued]) = ((number * RUN + lane) as u16, run[lane]);
                    (queued, outer) = (queued + 1, outer & (outer - 1));
                }
                for group in run.chunks_exact_mut(F::LANES) {
                    quantile.central(F::with_bits(Word::load(group))).bits().store(group);
                }
            }
            let padded = &mut queue[..queued.next_multiple_of(F::LANES)];
            padded[queued..].fill(0.5f64.to_bits());
            for group in padded.chunks_exact_mut(F::LANES) {
                let p = F::with_bits(Word::load(group));
                if smaller_tail(p).less(f64::MIN_POSITIVE).any() {
                    as_values(group).iter_mut().for_each(|p| *p = single(*p));
                } else {
                    quantile.anywhere(p).bits().store(group);
                }
            }
            for (&place, &value) in places[..queued].iter().zip(&queue) {
                chunk[usize::from(place)] = value;
            }
        }
    }
}
