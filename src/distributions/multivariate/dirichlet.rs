//! Dirichlet: each of several gammas' share of their sum.

use super::rows::{Rows, scatter};
use crate::distributions::arrays::{collected, extent};
use crate::distributions::origin::Origin;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::{Dist, Sampler};
use crate::error::{Result, try_copied};
use crate::math::elementary::exp;
use crate::simd::slots::as_values;
use crate::simd::{Level, Real, Word};

pub(crate) struct Dirichlet {
    /// `None` for a shape of 0.
    gammas: Vec<Option<Gamma>>,
    largest: f64,
}

impl Dirichlet {
    pub(crate) fn new(alpha: &[f64]) -> Result<Self> {
        Origin::Array.weights("alpha", alpha)?;
        let gammas =
            collected(alpha.iter().map(|&shape| (shape > 0.0).then(|| Gamma::new(shape))))?;
        Ok(Self { gammas, largest: extent(alpha.iter().copied()).1 })
    }

    /// The logarithm of a gamma's boost, times `unit`.
    #[inline(always)]
    fn lead<F: Real>(gamma: &Gamma, second: F::Word, unit: f64) -> F {
        gamma.ln_boost::<F>(second) * (unit / gamma.shape)
    }
}

impl Rows for Dirichlet {
    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        let dimension = self.gammas.len();
        // Small shapes give gammas that all underflow, so the largest boost is brought up to 1.
        // In this unit its logarithm is finite down to subnormal shapes.
        let unit = self.largest.simd_min(1.0);
        let mut best = F::from(0.0);
        if self.largest < 1.0 {
            best = F::from(f64::NEG_INFINITY);
            for (index, gamma) in self.gammas.iter().enumerate() {
                let Some(gamma) = gamma else { continue };
                best = best.simd_max(Self::lead::<F>(
                    gamma,
                    F::Word::strided(&words[2 * index + 1..], 2 * dimension),
                    unit,
                ));
            }
        }
        // Huge shapes would overflow the sum.
        let shrink = 1.0 / self.largest.simd_max(1.0);
        let mut sum = F::from(0.0);
        for (index, gamma) in self.gammas.iter().enumerate() {
            let mut part = F::from(0.0);
            if let Some(gamma) = gamma {
                let second = F::Word::strided(&words[2 * index + 1..], 2 * dimension);
                part = gamma
                    .base::<F>(F::Word::strided(&words[2 * index..], 2 * dimension), second)
                    * shrink;
                if gamma.is_boosted() {
                    part = part * exp((Self::lead::<F>(gamma, second, unit) - best) / unit);
                }
            }
            sum = sum + part;
            scatter(part.bits(), &mut out[index..], dimension);
        }
        for (parts, sum) in
            as_values::<f64>(out).chunks_exact_mut(dimension).zip(sum.bits().to_array())
        {
            parts.iter_mut().for_each(|part| *part /= f64::from_bits(sum));
        }
    }
}

impl Dist {
    /// The Dirichlet law: shares that add up to 1, with means in proportion to the shapes
    /// `alpha >= 0`. A shape of 0 gives a share of exactly 0.
    pub fn dirichlet(alpha: &[f64]) -> Result<Self> {
        Ok(Self::from_sampler("dirichlet", try_copied(alpha)?, Dirichlet::new(alpha)?))
    }
}

impl Sampler for Dirichlet {
    fn words(&self) -> usize {
        2 * self.gammas.len()
    }

    fn dimension(&self) -> usize {
        self.gammas.len()
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        self.run(level, words, out);
        Ok(())
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, 1.0)
    }
}
