//! Dirichlet: each of several gammas' share of their sum.

use super::rows::{Rows, points, scatter};
use crate::distributions::arrays::{collected, extent};
use crate::distributions::origin::Origin;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Sampler, tame};
use crate::engine::Source;
use crate::error::{Result, try_copied};
use crate::math::elementary::exp;
use crate::simd::slots::as_values;
use crate::simd::{Level, Real, Word, with_fma};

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

    /// Whether every shape is 0 or tame, and one is positive.
    #[inline(always)]
    pub(crate) fn is_tame(alpha: &[f64]) -> bool {
        let is_shape = |&shape: &f64| shape.to_bits() == 0 || tame::is_scale(shape);
        tame::settled(alpha.iter().all(is_shape) && alpha.iter().any(|shape| shape.to_bits() != 0))
    }

    /// Whole variates for tame shapes, one at a time.
    pub(crate) fn draw_few(alpha: &[f64], source: &mut Source, out: &mut [u64]) -> Result<()> {
        source.level().scalar(
            #[inline(always)]
            || {
                let gamma = |index: usize| {
                    (alpha[index] > 0.0)
                        .then(|| Gamma::new(alpha[index].simd_max(f64::MIN_POSITIVE)))
                };
                let largest = alpha.iter().fold(0.0, |largest, &shape| shape.simd_max(largest));
                Shares { dimension: alpha.len(), largest, gamma }.fill(source, out)
            },
        )
    }

    #[inline(always)]
    fn shares(&self) -> Shares<impl Fn(usize) -> Option<Gamma>> {
        Shares {
            dimension: self.gammas.len(),
            largest: self.largest,
            gamma: |index| self.gammas[index],
        }
    }
}

/// The law, wherever its gammas come from.
struct Shares<G> {
    dimension: usize,
    largest: f64,
    gamma: G,
}

/// The logarithm of a gamma's boost, times `unit`.
#[inline(always)]
fn lead<F: Real>(gamma: &Gamma, second: F::Word, unit: f64) -> F {
    gamma.ln_boost::<F>(second) * (unit / gamma.shape)
}

impl<G: Fn(usize) -> Option<Gamma>> Shares<G> {
    /// For at most `SHORT` values.
    #[inline(always)]
    fn fill(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        let words = &mut [0; 2 * SHORT][..2 * self.dimension];
        for point in points(out, self.dimension) {
            for word in &mut *words {
                *word = source.word()?;
            }
            self.draw::<f64>(words, point);
        }
        Ok(())
    }

    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        let dimension = self.dimension;
        // Small shapes give gammas that all underflow, so the largest boost is brought up to 1.
        // In this unit its logarithm is finite down to subnormal shapes.
        let unit = self.largest.simd_min(1.0);
        let mut best = F::from(0.0);
        if self.largest < 1.0 {
            best = F::from(f64::NEG_INFINITY);
            for index in 0..dimension {
                let Some(gamma) = (self.gamma)(index) else { continue };
                let second = F::Word::strided(&words[2 * index + 1..], 2 * dimension);
                best = best.simd_max(lead::<F>(&gamma, second, unit));
            }
        }
        // Huge shapes would overflow the sum.
        let shrink = 1.0 / self.largest.simd_max(1.0);
        let mut sum = F::from(0.0);
        for index in 0..dimension {
            let mut part = F::from(0.0);
            if let Some(gamma) = (self.gamma)(index) {
                let second = F::Word::strided(&words[2 * index + 1..], 2 * dimension);
                part = gamma
                    .base::<F>(F::Word::strided(&words[2 * index..], 2 * dimension), second)
                    * shrink;
                if gamma.is_boosted() {
                    part = part * exp((lead::<F>(&gamma, second, unit) - best) / unit);
                }
            }
            sum = sum + part;
            scatter(part.bits(), &mut out[index..], dimension);
        }
        for (parts, sum) in points(as_values::<f64>(out), dimension).zip(sum.bits().to_array()) {
            parts.iter_mut().for_each(|part| *part /= f64::from_bits(sum));
        }
    }
}

impl Rows for Dirichlet {
    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        self.shares().draw::<F>(words, out);
    }
}

impl Dist {
    /// The Dirichlet distribution: shares that add up to 1, with means in proportion to the shapes
    /// `alpha >= 0`. A shape of 0 gives a share of exactly 0.
    ///
    /// # Errors
    /// A shape is negative or not finite, or none is positive.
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

    fn short_limit(&self) -> usize {
        let is_tame = self.gammas.iter().flatten().all(|gamma| tame::is_scale(gamma.shape));
        if is_tame { SHORT.min(7 * self.gammas.len()) } else { 0 }
    }

    with_fma! {
        unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
            self.shares().fill(source, out)
        }
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, 1.0)
    }
}
