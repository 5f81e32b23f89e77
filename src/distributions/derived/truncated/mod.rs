//! Any univariate law, kept within an interval.
//!
//! Where the interval is likely, the law's own sampler is tried until it lands there. Elsewhere a
//! staircase over the density takes over, and where none fits, the quantile.

mod cells;
mod decay;
mod functions;
mod mass;
mod moments;
mod rejection;
mod staircase;

pub(in crate::distributions) use mass::ln_between;
pub(super) use mass::ln_tail;

use super::mixture::Mixture;
use super::{Origin, law_of};
use crate::distributions::empirical::PiecewiseLinear;
use crate::distributions::law::Excerpt;
use crate::distributions::primitive::unit;
use crate::distributions::{Dist, Law, Sampler, solve};
use crate::error::{Error, Result, require};
use crate::simd::Level;
use staircase::Staircase;
use std::sync::OnceLock;

/// From this probability up, trying again is the quickest way.
const LIKELY: f64 = 0.25;

pub(super) struct Truncated {
    /// Never a truncation itself.
    base: Dist,
    support: (f64, f64),
    /// The logarithm of the interval's probability under `base`. NaN if that has no functions.
    ln_mass: f64,
    shares: Shares,
    /// If `base` is a table, its part within the interval, which has the functions.
    excerpt: Option<Box<dyn Law + Send + Sync>>,
    moments: OnceLock<moments::Moments>,
    draw: Draw,
    pub(super) origin: Origin,
}

/// The probabilities that the base law's tails give either side of the interval, and within it.
#[derive(Clone, Copy, Default)]
struct Shares {
    below: f64,
    within: f64,
    above: f64,
}

enum Draw {
    Rejection,
    Staircase(Staircase),
    Inversion(Inverse),
    /// A part of a piecewise-linear density is one itself.
    Linear(Box<PiecewiseLinear>),
}

#[derive(Clone, Copy)]
enum Inverse {
    /// The base law's rough quantile.
    Direct,
    /// The root of the truncation's own tails, sought from there.
    Solved,
    /// The truncation's quantile, wherever the rough one would be wrong.
    Precise,
}

impl Dist {
    /// This univariate distribution, kept within `[min, max]`, both ends included.
    ///
    /// Either end can be infinite, and the interval can lie so far out that its probability
    /// underflows. A variate takes as many words as one of this distribution. An interval without
    /// probability is an error; so is, for a distribution without [functions](Dist::pdf), one that
    /// holds less than a thousandth of it.
    ///
    /// # Errors
    /// An end is NaN, `min > max`, the interval has too little probability, or the variates are
    /// vectors.
    pub fn truncated(&self, min: f64, max: f64) -> Result<Self> {
        let origin = Origin::new("dist", std::slice::from_ref(self))?;
        require(min < f64::INFINITY, "min", min, "must be a number below infinity")?;
        require(max > f64::NEG_INFINITY, "max", max, "must be a number above minus infinity")?;
        require(max >= min, "max", max, &format!("must be at least min = {min:?}"))?;
        let part = self.restricted(min, max, origin)?.ok_or_else(|| {
            let rule = format!("has no probability under {self:?}, or too little to compute");
            Error::argument("[min, max]", [min, max], &rule)
        })?;
        Ok(part.0)
    }

    /// The truncation and the logarithm of its probability, if there is any.
    pub(super) fn restricted(
        &self,
        min: f64,
        max: f64,
        origin: Origin,
    ) -> Result<Option<(Self, f64)>> {
        fn named(min: f64, max: f64, sampler: impl Sampler) -> Dist {
            Dist::from_sampler("truncated", vec![min, max], sampler)
        }
        let dist = self.borrowed();
        let is_point = |law: &dyn Law| min == max && !law.has_atoms();
        if let (Some(mixture), Ok(law)) = (dist.downcast::<Mixture>(), self.functions())
            && !is_point(law)
        {
            return Ok(mixture
                .restricted(min, max, origin)?
                .map(|(part, ln)| (named(min, max, part), ln)));
        }
        let (base, (low, high), ln_whole) = match dist.downcast::<Truncated>() {
            Some(inner) if inner.support.0 < inner.support.1 || inner.ln_mass.is_finite() => {
                (&inner.base, inner.support, inner.ln_mass)
            }
            _ => (self, self.law().map_or(self.sampler().bounds(0), Law::support), 0.0),
        };
        let (low, high) = (low.max(min), high.min(max));
        let part = if low > high { None } else { Truncated::new(base, low, high, min == max)? };
        Ok(part.map(|part| {
            let ln_share = part.ln_mass - ln_whole;
            (named(min, max, Truncated { origin, ..part }), ln_share)
        }))
    }
}

impl Truncated {
    /// `is_limit` makes a single point valid for a continuous law.
    fn new(base: &Dist, low: f64, high: f64, is_limit: bool) -> Result<Option<Self>> {
        let support = if base.is_discrete() { (low.ceil(), high.floor()) } else { (low, high) };
        let mut part = Self {
            base: base.clone(),
            support,
            ln_mass: f64::NAN,
            shares: Shares::default(),
            excerpt: None,
            moments: OnceLock::new(),
            draw: Draw::Rejection,
            origin: Origin::default(),
        };
        let Ok(law) = base.functions() else {
            return rejection::check_likely(&part).map(|()| Some(part));
        };
        if support.0 > support.1 || base.is_discrete() && support.0 > i64::MAX as f64 {
            return Ok(None);
        }
        part.ln_mass = part.ln_mass_between(support.0, support.1);
        let (below, above) = (law.tails_before(support.0).0, law.tails_at(support.1).1);
        part.shares = Shares { below, within: libm::exp(part.ln_mass), above };
        let is_likely = part.ln_mass >= libm::log(LIKELY);
        if let Some(excerpt) = law.excerpt(support)? {
            let mut part = part.of_table(law, excerpt, is_likely);
            if let Some(whole) = base.borrowed().downcast::<PiecewiseLinear>()
                && let Some(linear) = whole.within(support)?
            {
                (part.support, part.draw) = (linear.bounds(0), Draw::Linear(Box::new(linear)));
            }
            return Ok(Some(part));
        } else if !part.ln_mass.is_finite() {
            let is_point = is_limit && !law.has_atoms();
            return Ok(is_point.then_some(Self { draw: Draw::Inversion(Inverse::Direct), ..part }));
        }
        // The sampler may round values onto an end of the support, but not across a cut.
        let is_cut = |end: f64| law.support().0 < end && end < law.support().1;
        let blurred = [support.0, support.1].map(|end| part.is_blurred(end).then_some(end));
        if is_likely && !blurred.into_iter().flatten().any(is_cut) {
            return Ok(Some(part));
        }
        let inverse = if holds_inner_pole(law, support) {
            Inverse::Direct
        } else if blurred != [None; 2] {
            Inverse::Precise
        } else if mass::is_precise(mass::difference(law, support)) {
            Inverse::Direct
        } else {
            Inverse::Solved
        };
        let stairs = if is_smooth(base) { Staircase::new(law, support)? } else { None };
        part.draw = stairs.map_or(Draw::Inversion(inverse), Draw::Staircase);
        Ok(Some(part))
    }

    fn of_table(mut self, law: &dyn Law, (excerpt, mass): Excerpt, is_likely: bool) -> Self {
        let cancels = mass < 1e-12 * self.shares.below.min(self.shares.above);
        if law.has_atoms() {
            self.support = if cancels { excerpt.support() } else { occupied(law, self.support) };
        }
        if !is_likely {
            let is_direct = law.has_density() && !cancels;
            self.draw = Draw::Inversion(if is_direct { Inverse::Direct } else { Inverse::Precise });
        }
        // Importance sampling keeps its last digits where the difference of tails was right.
        if (self.shares.within / mass - 1.0).abs() > 1e-12 {
            self.ln_mass = libm::log(mass);
        }
        Self { excerpt: Some(excerpt), ..self }
    }

    /// Whether the base law's sampler and rough quantile lump much of the probability together
    /// at `x`, though doubles could tell it apart.
    fn is_blurred(&self, x: f64) -> bool {
        let law = law_of(&self.base);
        let (around, spacing) = (law.rounded_to(x), x.abs().next_up() - x.abs());
        // The greatest count stands for all beyond it, on either side of a cut there.
        let share = if law.is_discrete() { f64::EPSILON } else { 1e-3 };
        x.is_finite()
            && around.1 - around.0 > 1e6 * spacing
            && mass::difference(law, around).0 > share * self.shares.within
    }

    fn inverted(&self, word: u64, inverse: Inverse) -> u64 {
        let p: f64 = unit::open(word);
        let ((low, high), q) = (Sampler::bounds(self, 0), 1.0 - p);
        let x = match inverse {
            _ if low == high => low,
            Inverse::Direct => self.base_quantile(true, p, q),
            Inverse::Solved => self.solved(self.base_quantile(true, p, q), p, q),
            Inverse::Precise if self.excerpt.is_some() => self.quantile(p, q),
            Inverse::Precise => match (self.base_quantile(true, p, q), self.quantile(p, q)) {
                (rough, x) if (rough - x).abs() <= 1e-10 * x.abs() => rough,
                (_, x) => x,
            },
        };
        let x = x.max(low).min(high);
        if self.is_integer() { x as i64 as u64 } else { x.to_bits() }
    }
}

/// Whether a law is of the catalogue, whose densities are smooth away from the mode and the ends,
/// and have one peak, one dip, or a pole and a [`Law::hump`].
fn is_smooth(dist: &Dist) -> bool {
    dist.borrowed().spec.is_some()
}

/// Next to such a pole the law's own quantile resolves all that its density does, and an integral
/// from the pole for every draw would take a thousand times as long.
fn holds_inner_pole(law: &dyn Law, (low, high): (f64, f64)) -> bool {
    let (mode, (start, end)) = (law.rough_mode(), law.support());
    let is_inner = start < mode && mode < end;
    is_inner && (low..=high).contains(&mode) && law.ln_pdf_at(mode) == f64::INFINITY
}

/// The first and the last value in an interval that a table gives any probability.
fn occupied(law: &dyn Law, (low, high): (f64, f64)) -> (f64, f64) {
    let (before, after) = (law.tails_before(low), law.tails_at(high));
    let first = solve::least(&|x| law.tails_at(x) != before, low, high);
    (first, solve::least(&|x| law.tails_at(x) == after, first, high))
}

impl Sampler for Truncated {
    fn words(&self) -> usize {
        self.base.words()
    }

    fn is_integer(&self) -> bool {
        self.base.is_discrete()
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let each = |out: &mut [u64], draw: &dyn Fn(&[u64]) -> u64| {
            out.iter_mut().zip(words.chunks_exact(self.words())).for_each(|(x, w)| *x = draw(w));
        };
        match &self.draw {
            Draw::Rejection => return rejection::map(self, level, words, out),
            Draw::Linear(linear) => return linear.map(level, words, out),
            Draw::Staircase(stairs) => each(out, &|words| stairs.draw(law_of(&self.base), words)),
            &Draw::Inversion(inverse) => each(out, &|words| self.inverted(words[0], inverse)),
        }
        Ok(())
    }

    fn may_fail(&self) -> bool {
        self.base.sampler().may_fail()
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        let ((low, high), drawn) = (self.support, self.base.sampler().bounds(0));
        let inside = |x: f64| x.clamp(f64::MIN, f64::MAX).max(low).min(high);
        (inside(drawn.0), inside(drawn.1))
    }

    fn law(&self) -> Option<&dyn Law> {
        self.base.functions().is_ok().then_some(self)
    }
}
