//! Poisson: P(k) = mu^k e^-mu / k!. Drawn by exact inversion.

use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::law::Law;
use crate::distributions::primitive::lattice::{self, Bracket, Counts, Inversion, guess};
use crate::error::{Result, require};
use crate::math::elementary::{exp, exp_moderate};
use crate::math::special;
use crate::simd::Real;

/// Up to here every variate is a whole number that a double holds.
pub(super) const MAX_MEAN: f64 = (1u64 << 52) as f64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Poisson {
    mu: f64,
}

#[inline(always)]
pub(crate) fn new(mu: f64) -> Result<Poisson> {
    Ok(Poisson { mu: require((0.0..=MAX_MEAN).contains(&mu), "mu", mu, "must be from 0 to 2^52")? })
}

#[inline(always)]
fn bracket<F: Real>(mu: F) -> Bracket<F> {
    Bracket::new(mu, 0.0.into(), mu, 1.0.into(), 0.0, 0.0)
}

/// A variate for each lane's own mean, from 0 to `MAX_MEAN`. `steps` is for `planned_walk`.
#[inline(always)]
#[allow(clippy::redundant_closure)]
pub(super) fn of_means<F: Real>(mu: F, word: F::Word, steps: usize) -> F {
    lattice::by_lane(
        word,
        (mu, 0.0.into(), mu),
        #[inline(always)]
        |uniform, mu: F| {
            lattice::planned_walk(
                steps,
                uniform,
                exp_moderate(mu.negated()),
                #[inline(always)]
                |_, reciprocal| mu * reciprocal,
            )
        },
        // A closure, since the bare function would not be inlined.
        #[inline(always)]
        |variance| bracket(variance),
        |mu, _| Poisson { mu },
    )
}

impl Counts for Poisson {
    #[inline(always)]
    fn key(&self) -> impl AsRef<[u64]> {
        [self.mu.to_bits()]
    }

    #[inline(always)]
    fn mean_bound(&self) -> f64 {
        self.mu
    }

    #[inline(always)]
    fn inversion(&self) -> Inversion<Self> {
        Inversion { counts: *self, origin: 0.0, direction: 1.0 }
    }

    #[inline(always)]
    fn spread(&self) -> f64 {
        self.mu
    }

    #[inline(always)]
    fn first_mass(&self) -> f64 {
        exp(-self.mu)
    }

    #[inline(always)]
    fn mass_ratio(&self, k: f64) -> f64 {
        self.mu * (1.0 / (k + 1.0))
    }

    #[inline(always)]
    fn guess(&self, uniform: f64) -> Option<f64> {
        guess::poisson(uniform, self.mu)
    }

    #[inline(always)]
    fn bracket(&self) -> Bracket<f64> {
        bracket(self.mu)
    }

    fn count_tails(&self, k: f64) -> (f64, f64) {
        self.tails(k)
    }
}

impl Varying for Poisson {
    const PARAMETERS: usize = 1;

    #[inline(always)]
    fn accepts<F: Real>([mu, ..]: Parameters<F>) -> F::Mask {
        rules::up_to(mu, MAX_MEAN)
    }

    #[inline(always)]
    fn draw_each<F: Real>([mu, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        of_means(mu, words[0], 0).to_integer()
    }
}

impl Law for Poisson {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (0.0, if self.mu > 0.0 { f64::INFINITY } else { 0.0 })
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        special::ln_poisson_pmf(k, self.mu)
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        special::poisson_tails(k, self.mu)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        special::ln_gamma_far_tail(k + 1.0, self.mu, !is_upper)
    }

    fn mean(&self) -> f64 {
        self.mu
    }

    fn variance(&self) -> f64 {
        self.mu
    }

    fn mode(&self) -> f64 {
        self.mu.ceil() - 1.0
    }
}
