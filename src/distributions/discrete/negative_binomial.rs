//! Negative binomial: P(k) = C(s + k - 1, k) p^s (1 - p)^k; and Pascal, which adds s. Drawn as a
//! Poisson variate whose mean is a gamma; or, for a fractional s and a small mean, by inversion.

use super::mixed_poisson::MixedPoisson;
use super::poisson::{MAX_MEAN, of_means};
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::{Kernel, Words, run};
use crate::distributions::law::Law;
use crate::distributions::primitive::gamma::{Gamma, Plain};
use crate::distributions::primitive::lattice::{self, Table, guess};
use crate::distributions::primitive::unit;
use crate::distributions::scaled::Placement;
use crate::distributions::{cache, check};
use crate::error::{Result, require};
use crate::math::elementary::{exp, ln};
use crate::math::special;
use crate::simd::{Level, Mask, Real};

const MAX_SIZE: f64 = MAX_MEAN / 2.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct NegativeBinomial {
    s: f64,
    p: f64,
    origin: f64,
    /// The gamma's scale.
    odds: f64,
    draw: Draw,
}

#[derive(Clone, Copy, Debug)]
enum Draw {
    Mixture(Gamma),
    Inversion { first_mass: f64 },
}

#[inline(always)]
pub(crate) fn new(s: i64, p: f64) -> Result<NegativeBinomial> {
    let s = require(check::count("s", s)? <= MAX_SIZE, "s", s, "must be at most 2^51")? as f64;
    let odds = checked_odds(s, p)?;
    let draw = Draw::Mixture(Gamma::new(s.simd_max(1.0)));
    Ok(NegativeBinomial { s, p, origin: 0.0, odds, draw })
}

#[inline(always)]
pub(crate) fn real(s: f64, p: f64) -> Result<NegativeBinomial> {
    require((0.0..=MAX_SIZE).contains(&s), "s", s, "must be from 0 to 2^51")?;
    let odds = checked_odds(s, p)?;
    let draw = if is_inverted(s, p) {
        Draw::Inversion { first_mass: first_mass(s, p) }
    } else {
        Draw::Mixture(Gamma::new(if s > 0.0 { s } else { 1.0 }))
    };
    Ok(NegativeBinomial { s, p, origin: 0.0, odds, draw })
}

#[inline(always)]
pub(crate) fn pascal(s: i64, p: f64) -> Result<NegativeBinomial> {
    Ok(NegativeBinomial { origin: s as f64, ..new(s, p)? })
}

#[inline(always)]
fn checked_odds(s: f64, p: f64) -> Result<f64> {
    require(p > 0.0 && p <= 1.0, "p", p, "must be greater than 0 and at most 1")?;
    let odds = if s > 0.0 { (1.0 - p) / p } else { 0.0 };
    // The gamma passes this bound less than once in 10^21 draws.
    let fits = (s + 10.0 * s.sqrt() + 50.0) * odds <= MAX_MEAN;
    require(fits, "p", p, "is so small that variates could pass 2^52")?;
    Ok(odds)
}

/// The mean is the length of the usual walk, and 1 / p the scale of the longest. A whole size is
/// never inverted, so that it gives the same values whether it comes as an integer or as a double.
#[inline(always)]
fn is_inverted<F: Real>(s: F, p: F) -> F::Mask {
    s.floor().less(s) & (s * (F::from(1.0) - p)).less(p * 16.0) & !p.less(1.0 / 64.0)
}

#[inline(always)]
fn first_mass<F: Real>(s: F, p: F) -> F {
    exp(s * ln(p))
}

#[inline(always)]
fn mass_ratio<F: Real>(s: F, p: F, k: f64, reciprocal: f64) -> F {
    (s + k) * (F::from(1.0) - p) * reciprocal
}

#[inline(always)]
fn inverted<F: Real>(s: F, p: F, first_mass: F, word: F::Word) -> F {
    lattice::walk(
        unit::half_open(word),
        first_mass,
        #[inline(always)]
        |k, reciprocal| mass_ratio(s, p, k, reciprocal),
    )
}

/// The same count for a single call, which seldom needs the exact P(0).
#[inline(always)]
fn inverted_once(s: f64, p: f64, word: u64) -> u64 {
    let table =
        move || Table::of_masses(first_mass(s, p), |k| mass_ratio(s, p, k, 1.0 / (k + 1.0)));
    let known = cache::with_setup(&[s.to_bits(), p.to_bits()], table, |table| table.locate(word));
    if let Some(Some(count)) = known {
        return count;
    }
    match guess::negative_binomial(unit::half_open(word), s, p) {
        Some(count) => count.to_integer(),
        // Opaque, so that this rare work is not started before the guess has failed.
        None => inverted(s, p, first_mass(std::hint::black_box(s), p), word).to_integer(),
    }
}

#[inline(always)]
fn failures<F: Real>(mean: F, word: F::Word) -> F {
    of_means(mean.simd_min(MAX_MEAN), word, 0)
}

impl Kernel for NegativeBinomial {
    const WORDS: usize = 3;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let count = match &self.draw {
            Draw::Mixture(gamma) => {
                failures(gamma.variate::<F>(words[0], words[1]) * self.odds, words[2])
            }
            &Draw::Inversion { first_mass } => {
                inverted::<F>(self.s.into(), self.p.into(), first_mass.into(), words[0])
            }
        };
        (count + self.origin).to_integer()
    }

    #[inline(always)]
    fn draw_one(&self, words: &Words<f64>) -> u64 {
        match self.draw {
            Draw::Mixture(_) => self.draw::<f64>(words),
            Draw::Inversion { .. } => inverted_once(self.s, self.p, words[0]),
        }
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) {
        let gamma = match self.draw {
            Draw::Mixture(gamma) => gamma,
            Draw::Inversion { first_mass } => {
                return run(&Inverted(self.s, self.p, first_mass), level, words, out);
            }
        };
        match Plain::new(level, [gamma; 2]).zip(Placement::new(0.0, self.odds)) {
            Some((plain, placement)) => plain.fill::<3>(placement, level, words, out),
            None => run(&Means(gamma, self.odds), level, words, out),
        }
        MixedPoisson::new(self.origin, self.s * self.odds, self.variance()).fill(
            level,
            words.as_chunks().0,
            out,
        );
    }
}

/// The Poisson means, from the gamma and its scale.
struct Means(Gamma, f64);

impl Kernel for Means {
    const WORDS: usize = 3;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        (self.0.variate::<F>(words[0], words[1]) * self.1).bits()
    }
}

/// From s, p and P(0).
struct Inverted(f64, f64, f64);

impl Kernel for Inverted {
    const WORDS: usize = 3;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        inverted::<F>(self.0.into(), self.1.into(), self.2.into(), words[0]).to_integer()
    }
}

impl Varying for NegativeBinomial {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([s, p, ..]: Parameters<F>) -> F::Mask {
        // This is stricter than the constructor's bound, as 10 sqrt(s) <= s + 25.
        !s.less(0.0) & rules::up_to(p, 1.0) & s.fma(2.0, 75.0).less(p * (MAX_MEAN / 2.0))
    }

    #[inline(always)]
    fn draw_each<F: Real>([s, p, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        let is_inverted = is_inverted(s, p);
        let is_mixed = F::from(0.0).less(s) & !is_inverted;
        let mut count = F::from(0.0);
        if is_mixed.any() {
            let odds = F::select(is_mixed, (F::from(1.0) - p) / p, 0.0);
            let gamma = Gamma::new(F::select(is_mixed, s, 1.0));
            count = failures(gamma.variate_by_lane(words[0], words[1]) * odds, words[2]);
        }
        if is_inverted.any() {
            let first_mass = F::select(is_inverted, first_mass(s, p), 1.0);
            count = F::select(is_inverted, inverted(s, p, first_mass, words[0]), count);
        }
        count.to_integer()
    }
}

impl Law for NegativeBinomial {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (self.origin, if self.odds > 0.0 { f64::INFINITY } else { self.origin })
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        let Self { s, p, .. } = *self;
        let trials = k - self.origin + s;
        if s.floor() == s {
            libm::log(s / trials) + special::ln_binomial_pmf(s, trials, p)
        } else if k == 0.0 {
            s * libm::log(p)
        } else {
            // Here `trials` is rounded, so k cannot be had back from it.
            special::ln_beta_pdf(s, k + 1.0, p, 1.0 - p) + libm::log(p) - libm::log(trials)
        }
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        special::beta_tails(self.s, k - self.origin + 1.0, self.p, 1.0 - self.p)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        special::ln_beta_far_tail(self.s, k - self.origin + 1.0, self.p, 1.0 - self.p, is_upper)
    }

    fn mean(&self) -> f64 {
        self.origin + self.s * self.odds
    }

    fn variance(&self) -> f64 {
        self.s * self.odds / self.p
    }

    fn mode(&self) -> f64 {
        self.origin + (((self.s - 1.0) * self.odds).ceil() - 1.0).max(0.0)
    }
}
