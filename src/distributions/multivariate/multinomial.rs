//! Multinomial: each count is a binomial of the trials that are left.

use super::rows::{Rows, points, scatter};
use crate::distributions::arrays::{ROUNDING, collected};
use crate::distributions::discrete::binomial::Binomial;
use crate::distributions::origin::Origin;
use crate::distributions::primitive::lattice::{self, Bracket};
use crate::distributions::{Dist, Sampler, check, tame};
use crate::engine::Source;
use crate::error::{Result, require, try_copied, try_filled};
use crate::math::elementary::{exp, ln_1p};
use crate::simd::{Level, Real, Word};
use std::iter::once;

pub(crate) struct Multinomial {
    pub(crate) n: i64,
    pub(crate) p: Vec<f64>,
    splits: Vec<Split>,
}

/// How the trials that are left divide between one outcome and all the later ones.
#[derive(Clone, Copy, Default)]
struct Split {
    /// The rarer side's chance, since one near 1 would lose the precision of the other.
    chance: f64,
    is_for_later: bool,
}

impl Multinomial {
    pub(crate) fn new(n: i64, p: &[f64]) -> Result<Self> {
        check::count("n", n)?;
        let sum = Origin::Array.weights("p", p)?;
        require((sum - 1.0).abs() <= ROUNDING, "sum of p", sum, "must be 1")?;
        let (mut splits, mut later) = (try_filled(Split::default(), p.len())?, 0.0);
        for (split, &own) in splits.iter_mut().zip(p).rev() {
            *split = Split::new(own, later);
            later += own;
        }
        Ok(Self { n, p: try_copied(p)?, splits })
    }

    /// Whether the parameters are valid, with no -0 among them.
    #[inline(always)]
    pub(crate) fn is_tame(n: i64, p: &[f64]) -> bool {
        (0..=check::MAX_COUNT).contains(&n)
            && tame::settled(tame::are_weights(p))
            && (p.iter().sum::<f64>() - 1.0).abs() <= ROUNDING
    }

    /// Whole variates for tame parameters, one at a time.
    pub(crate) fn draw_few(n: i64, p: &[f64], source: &mut Source, out: &mut [u64]) -> Result<()> {
        source.level().scalar(
            #[inline(always)]
            || {
                for counts in points(out, p.len()) {
                    Self::draw_one(n, p, || source.word(), counts)?;
                }
                Ok(())
            },
        )
    }

    /// One variate for tame parameters, compiled with the instructions of its caller.
    #[inline(always)]
    pub(crate) fn draw_one(
        n: i64,
        p: &[f64],
        mut next_word: impl FnMut() -> Result<u64>,
        counts: &mut [u64],
    ) -> Result<()> {
        // Until its count is known, a slot holds the chance of the later outcomes.
        let mut later = 0f64;
        for (slot, own) in counts.iter_mut().zip(p).rev() {
            (*slot, later) = (later.to_bits(), later + own);
        }
        let mut left = n as f64;
        for (slot, &own) in counts.iter_mut().zip(p) {
            let (word, split) = (next_word()?, Split::new(own, f64::from_bits(*slot)));
            let count = split.count(left, word);
            (*slot, left) = (count.to_integer(), left - count);
        }
        Ok(())
    }
}

impl Rows for Multinomial {
    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        let mut left = F::from(self.n as f64);
        for (index, split) in self.splits.iter().enumerate() {
            let count = split.count(left, F::Word::strided(&words[index..], self.p.len()));
            scatter(count.to_integer(), &mut out[index..], self.p.len());
            left = left - count;
        }
    }
}

impl Split {
    #[inline(always)]
    fn new(own: f64, later: f64) -> Self {
        let both = (own + later).simd_max(0f64.next_up());
        Self { chance: own.simd_min(later) / both, is_for_later: later < own }
    }

    /// How many of the `left` trials have this outcome.
    #[inline(always)]
    fn count<F: Real>(&self, left: F, word: F::Word) -> F {
        let rarer = if self.chance > 0.0 { self.binomial(left, word) } else { F::from(0.0) };
        if self.is_for_later { left - rarer } else { rarer }
    }

    /// The rarer side's count, for each lane's own number of trials.
    #[inline(always)]
    fn binomial<F: Real>(&self, n: F, word: F::Word) -> F {
        let (p, q) = (self.chance, 1.0 - self.chance);
        let (mean, odds, skew) = (n * p, p / q, F::from(1.0 - 2.0 * p));
        lattice::by_lane(
            word,
            (n, p.into(), mean * q),
            #[inline(always)]
            |uniform, n: F| {
                lattice::walk(
                    uniform,
                    exp(n * ln_1p(-p)),
                    #[inline(always)]
                    |k, _| (n - k) * (odds / (k + 1.0)),
                )
            },
            #[inline(always)]
            |variance| Bracket::new(mean, n.fma(p, mean.negated()), variance, skew, p * q, 0.0),
            |n, p| Binomial { n, p },
        )
    }
}

impl Dist {
    /// How often each outcome comes up in `n <= 2^53` trials. The probabilities `p` add up to 1,
    /// to within `1e-7`.
    ///
    /// # Errors
    /// `n` is out of range, a probability is negative, or their sum is not 1.
    pub fn multinomial(n: i64, p: &[f64]) -> Result<Self> {
        let parameters = collected(once(n as f64).chain(p.iter().copied()))?;
        Ok(Self::from_sampler("multinomial", parameters, Multinomial::new(n, p)?))
    }
}

impl Sampler for Multinomial {
    fn words(&self) -> usize {
        self.p.len()
    }

    fn dimension(&self) -> usize {
        self.p.len()
    }

    fn is_integer(&self) -> bool {
        true
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        self.run(level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        if Self::is_tame(self.n, &self.p) { 7 * self.p.len() } else { 0 }
    }

    unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        Self::draw_few(self.n, &self.p, source, out)
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, self.n as f64)
    }
}
