//! Exact inversion, from one word, for the Poisson, binomial and hypergeometric laws.
//!
//! A narrow law is inverted by adding up its probabilities (`walk`). A wide one is inverted at
//! the probability of a normal variate (`bracket`). Either way the cost is bounded.

mod bracket;
pub(crate) mod guess;
mod guide;
mod narrow;
mod table;
mod walk;
mod wide;
mod window;

pub(crate) use bracket::Bracket;
pub(crate) use table::Table;
pub(crate) use walk::{planned_walk, walk};

use super::{repair, unit, ziggurat};
use crate::distributions::cache;
use crate::distributions::kernel::{Kernel, MAX_WORDS, Words};
use crate::simd::{Level, Mask, Real};
use wide::{Wide, settle};

/// The variance from which a law is wide.
pub(crate) const WIDE: f64 = 16.0;

/// A law on 0, 1, 2, ... of the hypergeometric family.
pub(crate) trait Counts: Copy + 'static {
    /// The bits of the parameters.
    fn key(&self) -> impl AsRef<[u64]>;
    /// The law to invert in its place, and the way back.
    fn inversion(&self) -> Inversion<Self>;
    /// The mean, or anything greater.
    #[inline(always)]
    fn mean_bound(&self) -> f64 {
        f64::MAX
    }
    /// The variance.
    fn spread(&self) -> f64;
    /// P(0), for a narrow law.
    fn first_mass(&self) -> f64;
    /// P(k + 1) / P(k).
    fn mass_ratio(&self, k: f64) -> f64;
    /// For a narrow law: see [`guess`].
    fn guess(&self, uniform: f64) -> Option<f64>;
    /// For a wide law.
    fn bracket(&self) -> Bracket<f64>;
    /// P(X <= k) and P(X > k), for any whole k >= 0.
    fn count_tails(&self, k: f64) -> (f64, f64);
}

impl<C: Counts> Kernel for C {
    const WORDS: usize = 1;
    /// Enough to repay setting up.
    const BATCH: usize = 4096;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        self.inversion().draw::<F>(words[0])
    }

    #[inline(always)]
    fn draw_one(&self, words: &Words<f64>) -> u64 {
        let law = *self;
        if guess::is_zero(unit::half_open(words[0]), law.mean_bound()) {
            return 0;
        }
        let known = cache::with_setup(
            law.key().as_ref(),
            move || law.inversion().setup(),
            #[inline(always)]
            |setup| match setup {
                Setup::Narrow(table, origin, direction) => table
                    .locate(words[0])
                    .map(|count| origin.wrapping_add(direction.wrapping_mul(count))),
                Setup::Wide(wide) => Some(wide.draw::<f64>(words)),
            },
        );
        match known {
            Some(Some(slot)) => slot,
            _ => draw_afresh(law, words[0]),
        }
    }

    fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        self.inversion().map_in_place(level, slots);
    }
}

/// Kept out of line, or a loop over calls would set it up in advance whether needed or not.
#[inline(never)]
fn draw_afresh(law: impl Counts, word: u64) -> u64 {
    let inversion = law.inversion();
    // A narrow law needs no FMA, and so no second call.
    if inversion.counts.spread() < WIDE {
        return inversion.place(narrow_count(inversion.counts, unit::half_open(word)));
    }
    Level::active().scalar(
        #[inline(always)]
        move || Wide(inversion, inversion.counts.bracket()).draw::<f64>(&[word; MAX_WORDS]),
    )
}

/// A narrow law's count, on one lane.
#[inline(always)]
fn narrow_count(counts: impl Counts, uniform: f64) -> f64 {
    #[cold]
    #[inline(never)]
    fn walked(counts: impl Counts, uniform: f64) -> f64 {
        walk(uniform, counts.first_mass(), |k, _| counts.mass_ratio(k))
    }

    counts.guess(uniform).unwrap_or_else(|| walked(counts, uniform))
}

/// What the cache keeps of a law.
#[derive(Clone, Copy)]
enum Setup<C> {
    /// With the origin and the direction, as wrapping integers.
    Narrow(Table, u64, u64),
    Wide(Wide<C>),
}

/// Draws `origin + direction * count`, which lets a law use its symmetries.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Inversion<C> {
    pub(crate) counts: C,
    pub(crate) origin: f64,
    pub(crate) direction: f64,
}

impl<C: Counts> Inversion<C> {
    #[inline(always)]
    pub(crate) fn place<F: Real>(&self, count: F) -> F::Word {
        (count * self.direction + self.origin).to_integer()
    }

    #[inline(always)]
    pub(crate) fn draw<F: Real>(&self, word: F::Word) -> F::Word {
        if self.counts.spread() >= WIDE {
            Wide(*self, self.counts.bracket()).draw::<F>(&[word; MAX_WORDS])
        } else if let Some(uniform) = unit::half_open::<F>(word).alone() {
            self.place(F::from(narrow_count(self.counts, uniform)))
        } else {
            self.place(self.walk::<F>(word))
        }
    }

    fn setup(&self) -> Setup<C> {
        if self.counts.spread() >= WIDE {
            return Setup::Wide(Wide(*self, self.counts.bracket()));
        }
        let (origin, direction) = (self.origin.to_integer(), self.direction.to_integer());
        Setup::Narrow(Table::new(&self.counts), origin, direction)
    }

    /// As `draw` on each word, with the set-up done once.
    pub(crate) fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        if self.counts.spread() >= WIDE {
            let bracket = level.scalar(
                #[inline(always)]
                || self.counts.bracket(),
            );
            return Wide(*self, bracket).fill(level, slots);
        }
        narrow::map_in_place(*self, level, slots);
    }

    #[inline(always)]
    fn walk<F: Real>(&self, word: F::Word) -> F {
        let first = F::from(self.counts.first_mass());
        walk(
            unit::half_open(word),
            first,
            #[inline(always)]
            |k, _| F::from(self.counts.mass_ratio(k)),
        )
    }
}

/// A count for each lane's own parameters: a `size`, with which the count is 0 if that is, and any
/// `chance`. `walked` inverts a uniform for the narrow lanes' sizes, `bracket` takes the variance of
/// the wide ones, and `law` settles those that it leaves open.
#[inline(always)]
pub(crate) fn by_lane<F: Real, C: Counts>(
    word: F::Word,
    (size, chance, variance): (F, F, F),
    walked: impl FnOnce(F, F) -> F,
    bracket: impl FnOnce(F) -> Bracket<F>,
    law: impl Fn(f64, f64) -> C,
) -> F {
    let narrow = variance.less(WIDE);
    let mut count = F::from(0.0);
    if narrow.any() {
        let uniform = unit::half_open::<F>(word);
        if let (Some(uniform), Some(size), Some(chance)) =
            (uniform.alone(), size.alone(), chance.alone())
            && let Some(count) = law(size, chance).guess(uniform)
        {
            return count.into();
        }
        // Opaque, so that this rare work is not started before the guess has failed.
        let size = if F::LANES == 1 { std::hint::black_box(size) } else { size };
        count = walked(uniform, F::select(narrow, size, 0.0));
    }
    if (!narrow).any() {
        let z: F = ziggurat::normal(word);
        let (wide, unsure) = bracket(variance.simd_max(WIDE)).locate(z);
        let exact = move |inputs: [u64; 3]| {
            let [size, chance, z] = inputs.map(f64::from_bits);
            settle(&law(size, chance), z).to_bits()
        };
        let wide =
            repair(wide.bits(), unsure & !narrow, [size.bits(), chance.bits(), z.bits()], exact);
        count = F::select(narrow, count, F::with_bits(wide));
    }
    count
}

#[cfg(test)]
mod tests;
