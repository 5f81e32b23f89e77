//! Multivariate hypergeometric: each count is a hypergeometric of the draws that are left, and is
//! the very value that the univariate sampler makes of its word. Few draws go to `picks` instead.

use super::picks::{Many, Picks};
use super::rows::{Rows, few_values, points, scatter};
use crate::distributions::arrays::collected;
use crate::distributions::check::{self, MAX_COUNT};
use crate::distributions::discrete::hypergeometric::Hypergeometric;
use crate::distributions::origin::Origin;
use crate::distributions::primitive::lattice::{self, Bracket, Counts, WIDE};
use crate::distributions::primitive::{repair, unit};
use crate::distributions::{Dist, Sampler};
use crate::engine::Source;
use crate::error::{Error, Result, try_copied};
use crate::math::elementary::{exp, ln_1p};
use crate::simd::scratch::with_scratch;
use crate::simd::{Level, Mask, Real, Word};
use std::iter::once;

pub(crate) struct Urn {
    n: i64,
    total: i64,
    counts: Vec<i64>,
}

impl Urn {
    pub(crate) fn new(n: i64, counts: &[i64]) -> Result<Self> {
        Ok(Self { n, total: checked_total(n, counts)?, counts: try_copied(counts)? })
    }

    /// Whole variates, one at a time. No valid parameters raise a floating-point exception.
    pub(crate) fn draw_few(
        n: i64,
        counts: &[i64],
        source: &mut Source,
        out: &mut [u64],
    ) -> Result<()> {
        let total = checked_total(n, counts)?;
        if let Some(picks) = Picks::new(n, counts, total) {
            return with_scratch(out.len(), |words| {
                source.fill_words(words).map(|()| source.level().run(Many { picks, words, out }))
            });
        }
        source.level().scalar(
            #[inline(always)]
            || {
                for drawn in points(out, counts.len()) {
                    let (mut left, mut total) = (n as f64, total);
                    for (slot, &own) in drawn.iter_mut().zip(counts) {
                        let count = Split::new(own, total).count(left, source.word()?);
                        (*slot, left, total) = (count.to_integer(), left - count, total - own);
                    }
                }
                Ok(())
            },
        )
    }
}

fn checked_total(n: i64, counts: &[i64]) -> Result<i64> {
    if counts.is_empty() {
        return Err(Origin::Array.whole("length of counts = 0: must be at least 1"));
    }
    let mut total = 0;
    for (index, &count) in counts.iter().enumerate() {
        if !(0..=MAX_COUNT).contains(&count) {
            check::count(&format!("counts[{index}]"), count)?;
        }
        total += count;
        if total > MAX_COUNT {
            return Err(Origin::Array.whole("counts: must add up to at most 2^53"));
        }
    }
    if !(0..=total).contains(&n) {
        return Err(Error::argument("n", n, &format!("must be from 0 to sum(counts) = {total}")));
    }
    Ok(total)
}

/// How the draws that are left divide between one kind and all the later ones.
#[derive(Clone, Copy)]
struct Split {
    total: f64,
    /// The items of the rarer side.
    marked: f64,
    is_for_later: bool,
}

impl Split {
    #[inline(always)]
    fn new(own: i64, total: i64) -> Self {
        let later = total - own;
        Self { total: total as f64, marked: own.min(later) as f64, is_for_later: later < own }
    }

    /// How many of the `left` draws are of this kind, by the symmetries of `Counts::inversion`.
    #[inline(always)]
    fn count<F: Real>(self, left: F, word: F::Word) -> F {
        let mut rarer = F::from(0.0);
        if self.marked > 0.0 {
            let rest = F::from(self.total) - left;
            let cell = self.smallest_cell(left.simd_min(rest), word);
            rarer = rest.select_less(left, F::from(self.marked) - cell, cell);
        }
        if self.is_for_later { left - rarer } else { rarer }
    }

    #[inline(always)]
    fn law(self, n: f64) -> Hypergeometric {
        Hypergeometric { n, total: self.total, marked: self.marked }
    }

    /// The marked items among each lane's own `n`, which is at most half of the total.
    #[inline(always)]
    fn smallest_cell<F: Real>(self, n: F, word: F::Word) -> F {
        let Self { total, marked, .. } = self;
        let p = marked / total;
        // The bits of `Counts::spread`, since they decide how the word is used.
        let variance = n * p * ((total - marked) / total) * ((F::from(total) - n) / (total - 1.0));
        // The guess for one lane takes time in proportion to the lesser of these.
        if F::LANES == 1
            && F::from(48.0).less(n.simd_min(marked)).any()
            && variance.less(WIDE).any()
        {
            return self.narrow(unit::half_open(word), n);
        }
        lattice::by_lane(
            word,
            (n, p.into(), variance),
            #[inline(always)]
            |uniform, n| self.narrow(uniform, n),
            #[inline(always)]
            |variance| {
                let (mean, f) = (n * p, n / total);
                let rest = n.fma(p, mean.negated()) + f * p.fma(-total, marked);
                let skew = f.fma(-2.0, 1.0) * ((1.0 - 2.0 * p) * total / (total - 2.0));
                // The bracket is symmetric in its two shares.
                Bracket::new(mean, rest, variance, skew, f - f * f, p * (1.0 - p))
            },
            |n, _| self.law(n),
        )
    }

    /// What `lattice::walk` gives. Rough sums decide it, unless the uniform is too close to one.
    #[inline(always)]
    fn narrow<F: Real>(self, uniform: F, n: F) -> F {
        const MARGIN: f64 = 1.0 / (1 << 19) as f64;
        let (least, neither) = (uniform * (1.0 - MARGIN), F::from(self.total - self.marked) - n);
        let mut mass = self.rough_first_mass(n);
        let (mut sum, mut count, mut k) = (mass, F::from(0.0), 0.0);
        let mut going = sum.less(least);
        // A narrow distribution has a mean below 64 and a deviation below 4.
        while going.any() && k < 128.0 {
            let next = k + 1.0;
            mass = mass * ((n - k) * (self.marked - k) / ((neither + next) * next));
            (sum, count) = (F::select(going, sum + mass, sum), F::select(going, next, count));
            (going, k) = (sum.less(least), next);
        }
        let exact = move |inputs: [u64; 2]| {
            let [uniform, n] = inputs.map(f64::from_bits);
            let law = self.law(n);
            lattice::walk(uniform, law.first_mass(), |k, _| law.mass_ratio(k)).to_bits()
        };
        let unsure = sum.less(uniform * (1.0 + MARGIN));
        F::with_bits(repair(count.bits(), unsure, [uniform.bits(), n.bits()], exact))
    }

    /// P(0) to 1e-7, by Stirling's series for its four factorials. Each is first raised by four
    /// steps, so that the series serves down to 0.
    #[inline(always)]
    fn rough_first_mass<F: Real>(self, n: F) -> F {
        let (marked, all) = (self.marked, self.total + 4.0);
        let unmarked = all - marked;
        let (undrawn, neither) = (F::from(all) - n, F::from(unmarked) - n);
        let (per_all, per_neither) = (1.0 / all, F::from(1.0) / neither);
        let share = n * per_all;
        let main = (neither + 0.5) * ln_1p(share * marked * per_neither)
            + (n * ln_1p(-marked * per_all) + ln_1p(share.negated()) * marked);
        let rest = (stirling(F::from(1.0) / undrawn) - stirling(per_neither))
            + (stirling(1.0 / unmarked) - stirling(per_all));
        let steps =
            last_four(neither) / last_four(undrawn) * (last_four(all) / last_four(unmarked));
        exp(main + rest) * steps
    }
}

/// What Stirling's formula leaves out of ln x!, from 1 / x.
#[inline(always)]
fn stirling<F: Real>(inverse: F) -> F {
    let square = inverse * inverse;
    square.fma(square.fma(1.0 / 1260.0, -1.0 / 360.0), 1.0 / 12.0) * inverse
}

/// x! / (x - 4)!.
#[inline(always)]
fn last_four<F: Real>(x: F) -> F {
    let outer = x * (x - 3.0);
    outer * (outer + 2.0)
}

impl Rows for Urn {
    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        let (mut left, mut total, kinds) = (F::from(self.n as f64), self.total, self.counts.len());
        for (index, &own) in self.counts.iter().enumerate() {
            let word = F::Word::strided(&words[index..], kinds);
            let count = Split::new(own, total).count(left, word);
            scatter(count.to_integer(), &mut out[index..], kinds);
            (left, total) = (left - count, total - own);
        }
    }
}

impl Dist {
    /// How many items of each kind are among `n` that are drawn without replacement, where there
    /// are `counts` of each. Those add up to at most 2^53.
    ///
    /// # Errors
    ///
    /// If there are no counts, one is negative, their sum is too large, or `n` is not from 0 to it.
    pub fn multivariate_hypergeometric(n: i64, counts: &[i64]) -> Result<Self> {
        let sampler = Urn::new(n, counts)?;
        let parameters = collected(once(&n).chain(counts).map(|&count| count as f64))?;
        Ok(Self::from_sampler("multivariate_hypergeometric", parameters, sampler))
    }
}

impl Sampler for Urn {
    fn words(&self) -> usize {
        self.counts.len()
    }

    fn dimension(&self) -> usize {
        self.counts.len()
    }

    fn is_integer(&self) -> bool {
        true
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        match Picks::new(self.n, &self.counts, self.total) {
            Some(picks) => level.run(Many { picks, words, out }),
            None => self.run(level, words, out),
        }
        Ok(())
    }

    fn short_limit(&self) -> usize {
        few_values(self.counts.len())
    }

    unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        Self::draw_few(self.n, &self.counts, source, out)
    }

    fn bounds(&self, kind: usize) -> (f64, f64) {
        let own = self.counts[kind];
        ((self.n - (self.total - own)).max(0) as f64, own.min(self.n) as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rough_first_mass_is_well_within_the_margin() {
        let sizes = (1..=130).chain((8..53).map(|power| (1 << power) - 1));
        let mut narrow = 0;
        for total in (2..260).step_by(3).chain((9..=53).map(|power| 1i64 << power)) {
            let halves = || sizes.clone().filter(|size| 2 * size <= total);
            for (marked, n) in halves().flat_map(|marked| halves().map(move |n| (marked, n))) {
                let split = Split::new(marked, total);
                let law = split.law(n as f64);
                if law.spread() < WIDE {
                    let error = split.rough_first_mass(n as f64) / law.first_mass() - 1.0;
                    assert!(error.abs() < 1e-7, "{law:?} is off by {error}");
                    narrow += 1;
                }
            }
        }
        assert!(narrow > 100_000);
    }
}
