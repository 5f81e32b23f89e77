//! Any univariate law, kept within an interval.
//!
//! Where the interval is likely, the law's own sampler is tried until it lands there. Elsewhere a
//! staircase over the density takes over, and where none fits, the quantile.

mod cells;
mod functions;
mod mass;
mod moments;
mod rejection;
mod staircase;

use super::mixture::Mixture;
use super::{Origin, law_of};
use crate::distributions::primitive::unit;
use crate::distributions::{Dist, Law, Sampler, solve};
use crate::error::{Error, Result, require};
use crate::simd::Level;
use staircase::Staircase;

/// From this probability up, trying again is the quickest way.
const LIKELY: f64 = 0.25;

pub(super) struct Truncated {
    /// Never a truncation itself.
    base: Dist,
    support: (f64, f64),
    /// The logarithm of the interval's probability under `base`. NaN if that has no functions.
    ln_mass: f64,
    /// The probabilities that `base` has below and above the interval.
    outside: (f64, f64),
    draw: Draw,
    pub(super) origin: Origin,
}

enum Draw {
    Rejection,
    Staircase(Staircase),
    /// By the base law's quantile where that is precise, or else by the truncation's own.
    Inversion {
        is_direct: bool,
    },
}

impl Dist {
    /// This univariate law, kept within `[min, max]`, both ends included.
    ///
    /// Either end can be infinite, and the interval can lie so far out that its probability
    /// underflows. A variate takes as many words as one of this law. An interval without
    /// probability is an error; so is, for a law without [functions](Dist::pdf), one that holds
    /// less than a thousandth of it.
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
            outside: (0.0, 0.0),
            draw: Draw::Rejection,
            origin: Origin::default(),
        };
        let Ok(law) = base.functions() else {
            return rejection::check_likely(&part).map(|()| Some(part));
        };
        if support.0 > support.1 || base.is_discrete() && support.0 > i64::MAX as f64 {
            return Ok(None);
        }
        part.outside = (law.tails_before(support.0).0, law.tails_at(support.1).1);
        part.ln_mass = part.ln_mass_between(support.0, support.1);
        if !part.ln_mass.is_finite() {
            let is_point = is_limit && !law.has_atoms();
            return Ok(
                is_point.then_some(Self { draw: Draw::Inversion { is_direct: true }, ..part })
            );
        }
        if law.has_atoms() && !part.is_smooth() {
            part.support = occupied(law, support);
        }
        if part.ln_mass < libm::log(LIKELY) {
            let stairs = if part.is_smooth() { Staircase::new(law, support)? } else { None };
            let is_direct =
                mass::is_precise(mass::difference(law, support)) || holds_inner_pole(law, support);
            part.draw = stairs.map_or(Draw::Inversion { is_direct }, Draw::Staircase);
        }
        Ok(Some(part))
    }

    /// Whether the base is of the catalogue, whose densities are smooth away from the mode and the
    /// ends, and have one peak or one dip.
    fn is_smooth(&self) -> bool {
        self.base.borrowed().spec.is_some()
    }

    fn inverted(&self, word: u64, is_direct: bool) -> u64 {
        let p: f64 = unit::open(word);
        let (low, high) = Sampler::bounds(self, 0);
        let x = match is_direct {
            _ if low == high => low,
            true => self.base_quantile(p, 1.0 - p),
            false => self.quantile(p, 1.0 - p),
        };
        let x = x.max(low).min(high);
        if self.is_integer() { x as i64 as u64 } else { x.to_bits() }
    }
}

/// Next to such a pole the law's own quantile resolves all that its density does, and an integral
/// from the pole for every draw would take a thousand times as long.
fn holds_inner_pole(law: &dyn Law, (low, high): (f64, f64)) -> bool {
    let (mode, (start, end)) = (law.mode(), law.support());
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
            Draw::Staircase(stairs) => each(out, &|words| stairs.draw(law_of(&self.base), words)),
            &Draw::Inversion { is_direct } => {
                each(out, &|words| self.inverted(words[0], is_direct))
            }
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
