//! Multinomial: each count is a binomial of the trials that are left.

use super::origin::Origin;
use super::{ROUNDING, collected};
use crate::dist::discrete::binomial;
use crate::dist::kernel::{Kernel, MAX_WORDS};
use crate::dist::{Dist, Sampler, check};
use crate::error::{Result, require, try_copied, try_filled};
use crate::simd::Level;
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
            if own > 0.0 {
                *split =
                    Split { chance: own.min(later) / (own + later), is_for_later: later < own };
            }
            later += own;
        }
        Ok(Self { n, p: try_copied(p)?, splits })
    }

    #[inline(always)]
    fn draw(&self, words: &[u64], counts: &mut [u64]) -> Result<()> {
        let mut left = self.n as u64;
        for ((split, &word), count) in self.splits.iter().zip(words).zip(counts) {
            let rarer = if left == 0 || split.chance == 0.0 {
                0
            } else {
                binomial::new(left as i64, split.chance)?.draw::<f64>(&[word; MAX_WORDS])
            };
            *count = if split.is_for_later { left - rarer } else { rarer };
            left -= *count;
        }
        Ok(())
    }
}

impl Dist {
    /// How often each outcome comes up in `n <= 2^53` trials. The probabilities `p` add up to 1,
    /// to within `1e-7`.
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
        level.scalar(
            #[inline(always)]
            || {
                for (words, counts) in
                    words.chunks_exact(self.p.len()).zip(out.chunks_exact_mut(self.p.len()))
                {
                    self.draw(words, counts)?;
                }
                Ok(())
            },
        )
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, self.n as f64)
    }
}
