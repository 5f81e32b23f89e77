//! Laws made from other laws: truncations and mixtures.
//!
//! A truncation's seeded values pass through the functions of the law that it is made from.

mod mixture;
mod truncated;

pub(super) use truncated::ln_between;

use super::{Dist, Law, Sampler};
use crate::Result;
use crate::error::{require, try_copied};
use crate::math::special::ln_add;
use crate::simd::Level;

/// Variates sorted or retried at a time.
const BATCH: usize = 128;
/// Room on the stack for the words of a batch.
const BATCH_WORDS: usize = 512;

/// The laws that a derived law was made from, as they were given.
#[derive(Default)]
struct Origin {
    components: Vec<Dist>,
    /// The longest chain of laws below, which bounds the recursion when it is dropped.
    depth: usize,
    /// The laws below, each as often as it is used. Evaluating or truncating visits them all.
    size: usize,
}

impl Origin {
    fn new(name: &str, components: &[Dist]) -> Result<Self> {
        let (mut depth, mut nested) = (0, 0);
        for dist in components {
            require(dist.dimension() == 1, name, dist.name(), "must be univariate")?;
            let below = Self::of(dist).map_or((0, 0), |origin| (origin.depth, origin.size));
            (depth, nested) = (depth.max(below.0 + 1), nested + below.1);
            require(depth <= 200 && dist.words() < 32, name, dist.name(), "is nested too deeply")?;
            // Mixing a mixture with itself doubles this at no cost in memory.
            let is_small = components.len() == 1 || nested <= 10_000_000;
            require(is_small, name, dist.name(), "brings the nested parts to more than 10^7")?;
        }
        Ok(Self { components: try_copied(components)?, depth, size: nested + components.len() })
    }

    fn of(dist: &Dist) -> Option<&Self> {
        let dist = dist.borrowed();
        let mixed = dist.downcast::<mixture::Mixture>().map(|mixture| &mixture.origin);
        mixed.or(dist.downcast::<truncated::Truncated>().map(|part| &part.origin))
    }
}

/// The laws from which, with its parameters, a truncation or a mixture can be made again.
pub(crate) fn components(dist: &Dist) -> &[Dist] {
    Origin::of(dist).map_or(&[], |origin| &origin.components)
}

/// The law of a part, for code that runs only if the parts have one.
fn law_of(part: &Dist) -> &dyn Law {
    part.sampler().law().expect("a derived law has functions only if its parts do")
}

fn batch_size(words: usize) -> usize {
    BATCH.min(BATCH_WORDS / words)
}

/// Draws `out[index]` again for each index, from the words that `supply(index, words)` stores.
fn map_some(
    sampler: &dyn Sampler,
    level: Level,
    indices: &[u8],
    mut supply: impl FnMut(usize, &mut [u64]),
    (words, values): &mut ([u64; BATCH_WORDS], [u64; BATCH]),
    out: &mut [u64],
) -> Result<()> {
    let stride = sampler.words();
    let (words, values) = (&mut words[..indices.len() * stride], &mut values[..indices.len()]);
    for (&index, words) in indices.iter().zip(words.chunks_exact_mut(stride)) {
        supply(index.into(), words);
    }
    sampler.map(level, words, values)?;
    indices.iter().zip(values).for_each(|(&index, value)| out[usize::from(index)] = *value);
    Ok(())
}

/// Moves the indices that pass to the front, without a branch, and counts them.
fn keep(indices: &mut [u8], passes: impl Fn(usize) -> bool) -> usize {
    let mut kept = 0;
    for place in 0..indices.len() {
        let index = indices[place];
        indices.swap(place, kept);
        kept += usize::from(passes(index.into()));
    }
    kept
}

fn every_index() -> [u8; BATCH] {
    std::array::from_fn(|index| index as u8)
}
