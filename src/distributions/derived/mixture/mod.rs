//! A law that draws from one of several, chosen by weight: composition.

mod functions;
mod mode;
mod quantile;

use super::{BATCH, BATCH_WORDS, Origin, batch_size, every_index, keep, ln_add, map_some};
use crate::distributions::{Dist, Law, Sampler, check};
use crate::error::{Result, require, try_copied, try_filled, try_with_capacity};
use crate::math::alias;
use crate::simd::Level;

pub(super) struct Mixture {
    /// Never empty, and none is a mixture itself.
    parts: Vec<Part>,
    table: Vec<u64>,
    /// One to choose a part, and then the most that a part takes.
    words: usize,
    is_integer: bool,
    may_fail: bool,
    bounds: (f64, f64),
    has_law: bool,
    pub(super) origin: Origin,
}

struct Part {
    dist: Dist,
    /// Positive. They sum to 1.
    weight: f64,
}

impl Dist {
    /// The distribution that draws from one of the univariate `components`, chosen in proportion to
    /// `weights`. It is discrete if they all are.
    ///
    /// A variate takes one word more than the component that takes most, whatever the weights. Its
    /// [parameters](Dist::parameters) are the weights.
    ///
    /// # Errors
    /// There is not one weight for each component, a weight is negative or not finite, all are 0,
    /// or a component's variates are vectors.
    pub fn mixture(components: &[Self], weights: &[f64]) -> Result<Self> {
        let count =
            require(!components.is_empty(), "count", components.len(), "must be at least 1")?;
        require(
            weights.len() == count,
            "length of weights",
            weights.len(),
            "must be that of components",
        )?;
        let origin = Origin::new("components", components)?;
        for (index, &weight) in weights.iter().enumerate() {
            check::scale(&format!("weights[{index}]"), weight)?;
        }
        let largest = weights.iter().copied().fold(0.0, f64::max);
        require(largest > 0.0, "largest of weights", largest, "must be greater than 0")?;
        let total: f64 = weights.iter().map(|weight| weight / largest).sum();
        let mut shares = try_with_capacity(count)?;
        shares.extend(weights.iter().map(|weight| weight / largest / total));

        let inner = |dist| Self::borrowed(dist).downcast::<Mixture>();
        let size = |dist| inner(dist).map_or(1, |mixture| mixture.parts.len());
        let mut parts = try_with_capacity(components.iter().map(size).sum())?;
        let mut words = 0;
        for (dist, &share) in components.iter().zip(&shares) {
            words = words.max(dist.words() + usize::from(inner(dist).is_none()));
            match inner(dist) {
                Some(mixture) => parts.extend(
                    mixture
                        .parts
                        .iter()
                        .map(|part| Part { dist: part.dist.clone(), weight: share * part.weight }),
                ),
                None => parts.push(Part { dist: dist.clone(), weight: share }),
            }
        }
        let mixture = Mixture::new(parts, words, components.iter().all(Self::is_discrete), origin)?;
        Ok(Self::from_sampler("mixture", try_copied(weights)?, mixture))
    }
}

impl Mixture {
    fn new(mut parts: Vec<Part>, words: usize, is_integer: bool, origin: Origin) -> Result<Self> {
        parts.retain(|part| part.weight > 0.0);
        let mut weights = try_with_capacity(parts.len())?;
        weights.extend(parts.iter().map(|part| part.weight));
        let mut table = try_filled(0, parts.len().next_power_of_two())?;
        let mut scratch = try_filled(0, table.len())?;
        alias::build(&weights, &mut table, &mut scratch);
        let samplers = || parts.iter().map(|part| part.dist.sampler());
        let may_fail = samplers().any(Sampler::may_fail);
        let bounds = hull(samplers().map(|sampler| sampler.bounds(0)));
        let has_law = samplers().all(|sampler| sampler.law().is_some());
        Ok(Self { parts, table, words, is_integer, may_fail, bounds, has_law, origin })
    }

    /// The mixture of the parts' truncations, and the logarithm of its probability.
    pub(super) fn restricted(
        &self,
        min: f64,
        max: f64,
        origin: Origin,
    ) -> Result<Option<(Self, f64)>> {
        // The weights are logarithms until their total is known.
        let mut parts = try_with_capacity(self.parts.len())?;
        for part in &self.parts {
            if let Some((dist, ln_mass)) = part
                .dist
                .restricted(min, max, Origin::default())?
                .filter(|found| found.1.is_finite())
            {
                parts.push(Part { dist, weight: libm::log(part.weight) + ln_mass });
            }
        }
        let Some(ln_largest) = parts.iter().map(|part| part.weight).reduce(f64::max) else {
            return Ok(None);
        };
        let ln_sum =
            parts.iter().map(|part| part.weight - ln_largest).fold(f64::NEG_INFINITY, ln_add);
        parts
            .iter_mut()
            .for_each(|part| part.weight = libm::exp(part.weight - ln_largest - ln_sum));
        Ok(Some((Self::new(parts, self.words, self.is_integer, origin)?, ln_largest + ln_sum)))
    }
}

impl Sampler for Mixture {
    fn words(&self) -> usize {
        self.words
    }

    fn is_integer(&self) -> bool {
        self.is_integer
    }

    /// Sorts each batch by part, so that the parts still run on vectors.
    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let (batch, scratch) = (batch_size(self.words), &mut ([0; BATCH_WORDS], [0; BATCH]));
        let mut choices = [0; BATCH];
        for (words, out) in words.chunks(batch * self.words).zip(out.chunks_mut(batch)) {
            for (choice, words) in choices.iter_mut().zip(words.chunks_exact(self.words)) {
                *choice = alias::choose(&self.table, words[0]) as usize;
            }
            let mut indices = every_index();
            let mut pending = &mut indices[..out.len()];
            while let Some(&first) = pending.first() {
                let choice = choices[usize::from(first)];
                let count = keep(pending, |index| choices[index] == choice);
                let (chosen, rest) = pending.split_at_mut(count);
                let sampler = self.parts[choice].dist.sampler();
                let supply = |index: usize, own: &mut [u64]| {
                    own.iter_mut()
                        .zip(&words[index * self.words + 1..])
                        .for_each(|(to, from)| *to = *from);
                };
                map_some(sampler, level, chosen, supply, scratch, out)?;
                if sampler.is_integer() && !self.is_integer {
                    for index in chosen.iter().map(|&index| usize::from(index)) {
                        out[index] = (out[index] as i64 as f64).to_bits();
                    }
                }
                pending = rest;
            }
        }
        Ok(())
    }

    fn may_fail(&self) -> bool {
        self.may_fail
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        self.bounds
    }

    fn law(&self) -> Option<&dyn Law> {
        self.has_law.then_some(self)
    }
}

/// The least interval that holds them all.
fn hull(intervals: impl Iterator<Item = (f64, f64)>) -> (f64, f64) {
    intervals
        .fold((f64::INFINITY, f64::NEG_INFINITY), |all, one| (all.0.min(one.0), all.1.max(one.1)))
}
