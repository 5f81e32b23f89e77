//! The normal quantile over lanes, which is how quasi-random points become variates.

use super::Function;
use crate::distributions::continuous::normal::Normal;
use crate::distributions::scaled::Scaled;
use crate::distributions::{Dist, Univariate};
use crate::math::elementary::normal_quantile;
use crate::simd::slots::{as_slots, as_values};
use crate::simd::{Level, MAX_LANES, Mask, Real, Task, Word, pair};

/// Four vectors at a time: the chain through the logarithm, the root and the division is long, and
/// so many lanes nearly always hold a tail, which makes that branch predictable.
type Group<F> = pair::Reals<'static, pair::Reals<'static, F>>;

pub(super) struct NormalQuantile {
    level: Level,
    mu: f64,
    sigma: f64,
    is_upper: bool,
}

impl NormalQuantile {
    /// `None` unless lanes give just what the single call gives.
    pub(super) fn of(dist: &Dist, function: Function, level: Level) -> Option<Self> {
        /// No standard quantile is larger.
        const REACH: f64 = 40.0;
        let is_upper = function == Function::Isf;
        dist.borrowed().downcast::<Univariate<Scaled<Normal>>>()?;
        let &[mu, sigma] = dist.parameters() else { return None };
        let is_plain = sigma > 0.0 && (mu.abs() + REACH * sigma).is_finite();
        let is_wanted = is_upper || function == Function::Quantile;
        (is_plain && is_wanted).then_some(Self { level, mu, sigma, is_upper })
    }

    /// `single` takes the probabilities 0 and 1 and the subnormal ones, and a very short array.
    pub(super) fn replace(&self, values: &mut [f64], single: &dyn Fn(f64) -> f64) {
        const WIDEST: usize = 4 * MAX_LANES;
        const FEWEST: usize = 3;
        let (whole, rest) = values.split_at_mut(values.len() / WIDEST * WIDEST);
        self.level.run(Pass { quantile: self, slots: as_slots(whole), single });
        if rest.len() < FEWEST {
            return rest.iter_mut().for_each(|p| *p = single(*p));
        }
        let mut padded = [0.5; WIDEST];
        padded[..rest.len()].copy_from_slice(rest);
        self.level.run(Pass { quantile: self, slots: as_slots(&mut padded), single });
        rest.copy_from_slice(&padded[..rest.len()]);
    }

    #[inline(always)]
    fn replace_groups<F: Real>(&self, slots: &mut [u64], single: &dyn Fn(f64) -> f64) {
        let Self { mu, sigma, is_upper, .. } = *self;
        let half = if is_upper { -0.5 } else { 0.5 };
        for group in slots.chunks_exact_mut(F::LANES) {
            let given = F::with_bits(Word::load(group));
            let other = F::from(1.0) - given;
            let tail = given.simd_min(other);
            if tail.less(f64::MIN_POSITIVE).any() {
                as_values(group).iter_mut().for_each(|p| *p = single(*p));
                continue;
            }
            // Adding 0 gives the median's 0 the sign that it has in the single call.
            let z = normal_quantile((given - other).fma(half, 0.0), tail);
            (z * sigma + mu).bits().store(group);
        }
    }
}

/// Over a whole number of groups.
struct Pass<'a> {
    quantile: &'a NormalQuantile,
    slots: &'a mut [u64],
    single: &'a dyn Fn(f64) -> f64,
}

impl Task for Pass<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        if const { F::LANES == 1 } {
            self.quantile.replace_groups::<F>(self.slots, self.single);
        } else {
            self.quantile.replace_groups::<Group<F>>(self.slots, self.single);
        }
    }
}
