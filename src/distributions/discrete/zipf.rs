//! Zipf: P(k) = k^-c / zeta(c) for k >= 1. Drawn by rejection, after Hormann and Derflinger.
//!
//! The hat is a weight of 1 for k = 1, and the curve x^-c from 3/2 up. The curve is convex, so it
//! has a little more than k^-c of area between k - 1/2 and k + 1/2. That surplus is cut from the
//! cell's left end. The hat needs no zeta function, and fewer than 1 in 40 points are rejected.

use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::{Law, ln_probability};
use crate::distributions::primitive::low_bits::{BEYOND, COARSE, with_low_bits};
use crate::distributions::primitive::{Side, repair, unit, ziggurat};
use crate::distributions::{cache, solve};
use crate::error::{Result, require};
use crate::math::elementary::exp;
use crate::math::special::{power_sum, zeta_excess};
use crate::simd::Real;
use libm::{expm1, log, log1p, pow};

const LN_THREE_HALVES: f64 = 0.405_465_108_108_164_4;

/// e to this power is past every count.
const FARTHEST: f64 = 44.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Zipf {
    c: f64,
    /// c - 1 times the curve's area.
    curve: f64,
}

#[inline(always)]
pub(crate) fn new(c: f64) -> Result<Zipf> {
    require(c > 1.0 && c <= f64::MAX, "c", c, "must be finite and greater than 1")?;
    Ok(Zipf { c, curve: exp((1.0 - c) * LN_THREE_HALVES) })
}

impl Zipf {
    /// A point under the hat, its count, and whether it is in the part of its cell that may be cut.
    #[inline(always)]
    fn candidate<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F, F::Mask) {
        let Self { c, curve } = *self;
        let depth = ziggurat::exponential::<F>(second) * (1.0 / (c - 1.0));
        let far = exp(depth.simd_min(FARTHEST)) * 1.5;
        let x = (unit::open::<F>(first) * (curve + (c - 1.0))).select_less(curve, far, 1.0.into());
        let count = (x + 0.5).floor();
        // The cut is narrower than c (c + 1) / (24 k^2), which from `COARSE` up is below rounding.
        let is_near = ((x - count + 0.5) * (count * count)).less(c * (c + 1.0) * (1.0 / 24.0));
        (x, count, is_near & F::from(1.0).less(count) & count.less(COARSE))
    }

    /// Whether the curve's area from `x` to the right end of its cell exceeds `count^-c`.
    fn is_cut(&self, x: f64, count: f64) -> bool {
        let rate = self.c - 1.0;
        let area_from = |offset: f64| expm1(-rate * log1p(offset / count));
        area_from(x - count) - area_from(0.5) > rate / count
    }

    fn settle(&self, mut first: u64, mut second: u64) -> u64 {
        let side = &mut Side::new(&[first, second]);
        loop {
            let (x, count, is_near) = self.candidate::<f64>(first, second);
            if !(is_near && self.is_cut(x, count)) {
                return with_low_bits(count, first);
            }
            (first, second) = (side.word(), side.word());
        }
    }

    /// zeta(c) - 1. It takes a score of powers, and a truncation asks for it with every variate.
    fn beyond_one(&self) -> f64 {
        let c = self.c;
        let sum = move || power_sum(c, 2.0);
        cache::with_setup(&[c.to_bits()], sum, |kept| *kept).unwrap_or_else(sum)
    }

    /// The sum of k^(power - c) from 2 up, over zeta(c).
    fn moment_beyond_one(&self, power: f64) -> f64 {
        power_sum(self.c - power, 2.0) / (1.0 + self.beyond_one())
    }
}

impl Kernel for Zipf {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let (_, count, is_near) = self.candidate::<F>(words[0], words[1]);
        let law = *self;
        let exact = move |[first, second]: [u64; 2]| law.settle(first, second);
        repair(with_low_bits(count, words[0]), is_near, [words[0], words[1]], exact)
    }
}

impl Law for Zipf {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (1.0, f64::INFINITY)
    }

    fn bounds(&self) -> (f64, f64) {
        (1.0, BEYOND)
    }

    fn rounded_to(&self, k: f64) -> (f64, f64) {
        if k < BEYOND { (k, k) } else { (BEYOND, f64::INFINITY) }
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        -self.c * log(k) - log1p(self.beyond_one())
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        let (c, next, zeta) = (self.c, k + 1.0, 1.0 + self.beyond_one());
        let upper = power_sum(c, next) / zeta;
        if upper < 0.9 {
            return (1.0 - upper, upper);
        }
        // Next to c = 1 both sums are near 1 / (c - 1), which must cancel on paper.
        let integral = expm1((1.0 - c) * log(next)) / (1.0 - c);
        let lower = (integral + zeta_excess(c, 1.0) - pow(next, -c) * zeta_excess(c, next)) / zeta;
        (lower, 1.0 - lower)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        let (c, next) = (self.c, k + 1.0);
        let factor = (1.0 / (c - 1.0) + zeta_excess(c, next) / next) / (1.0 + self.beyond_one());
        is_upper.then(|| log(factor) + (1.0 - c) * log(next))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        // The upper tail is close to the curve's area from k + 1/2, over zeta(c).
        let rate = self.c - 1.0;
        let ln_scale = log1p(rate * zeta_excess(self.c, 1.0));
        let start = libm::exp(-(ln_probability(q, p) + ln_scale) / rate) + 0.5;
        solve::discrete(&|k| self.tails(k), self.support(), start, 1.0, p, q)
    }

    fn mean(&self) -> f64 {
        if self.c <= 2.0 {
            return f64::INFINITY;
        }
        1.0 + (self.moment_beyond_one(1.0) - self.moment_beyond_one(0.0))
    }

    fn variance(&self) -> f64 {
        if self.c <= 3.0 {
            return f64::INFINITY;
        }
        // About 1, where a large c puts nearly everything.
        let [share, first, second] = [0.0, 1.0, 2.0].map(|power| self.moment_beyond_one(power));
        (second - 2.0 * first + share) - (first - share) * (first - share)
    }

    fn mode(&self) -> f64 {
        1.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A point that is not sent to the exact test is kept, so none of those may lie in a cut.
    #[test]
    fn no_cut_is_wider_than_its_bound() {
        for c in (0..200).map(|step| 1.0 + 1e-9 * pow(1.14, f64::from(step))) {
            let law = new(c).unwrap();
            for k in (2..200).chain([500, 3000]).map(f64::from) {
                let bound = (c * (c + 1.0) / (24.0 * k * k)).min(1.0);
                assert!(!law.is_cut(k - 0.5 + bound, k), "c = {c}, k = {k}");
                assert!(c > 4.0 || law.is_cut(k - 0.5 + 0.3 * bound, k), "c = {c}, k = {k}");
            }
        }
    }
}
