//! Binomial: P(k) = C(n, k) p^k (1 - p)^(n - k). Drawn by exact inversion of the rarer outcome.

use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::law::Law;
use crate::distributions::primitive::lattice::{self, Bracket, Counts, Inversion, guess};
use crate::error::Result;
use crate::math::elementary::{exp, ln_1p};
use crate::math::special;
use crate::simd::Real;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Binomial {
    pub(crate) n: f64,
    pub(crate) p: f64,
}

#[inline(always)]
pub(crate) fn new(n: i64, p: f64) -> Result<Binomial> {
    Ok(Binomial { n: check::count("n", n)?, p: check::probability("p", p)? })
}

#[inline(always)]
fn variance<F: Real>(n: F, p: F) -> F {
    n * p * (F::from(1.0) - p)
}

#[inline(always)]
fn first_mass<F: Real>(n: F, p: F) -> F {
    exp(n * ln_1p(p.negated()))
}

#[inline(always)]
fn mass_ratio<F: Real>(n: F, p: F, k: f64) -> F {
    (n - k) * p / ((F::from(1.0) - p) * (k + 1.0))
}

#[inline(always)]
fn bracket<F: Real>(n: F, p: F, variance: F) -> Bracket<F> {
    let (mean, one) = (n * p, F::from(1.0));
    Bracket::new(mean, n.fma(p, mean.negated()), variance, one - p * 2.0, p * (one - p), 0.0)
}

impl Counts for Binomial {
    #[inline(always)]
    fn key(&self) -> impl AsRef<[u64]> {
        [self.n.to_bits(), self.p.to_bits()]
    }

    #[inline(always)]
    fn mean_bound(&self) -> f64 {
        self.n * self.p
    }

    #[inline(always)]
    fn inversion(&self) -> Inversion<Self> {
        if self.p <= 0.5 {
            Inversion { counts: *self, origin: 0.0, direction: 1.0 }
        } else {
            Inversion { counts: Self { p: 1.0 - self.p, ..*self }, origin: self.n, direction: -1.0 }
        }
    }

    #[inline(always)]
    fn spread(&self) -> f64 {
        variance(self.n, self.p)
    }

    #[inline(always)]
    fn first_mass(&self) -> f64 {
        first_mass(self.n, self.p)
    }

    #[inline(always)]
    fn mass_ratio(&self, k: f64) -> f64 {
        mass_ratio(self.n, self.p, k)
    }

    #[inline(always)]
    fn guess(&self, uniform: f64) -> Option<f64> {
        guess::binomial(uniform, self.n, self.p)
    }

    #[inline(always)]
    fn bracket(&self) -> Bracket<f64> {
        bracket(self.n, self.p, self.spread())
    }

    fn count_tails(&self, k: f64) -> (f64, f64) {
        (self as &dyn Law).tails_at(k)
    }
}

impl Varying for Binomial {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([n, p, ..]: Parameters<F>) -> F::Mask {
        rules::up_to(n, check::MAX_COUNT as f64) & rules::up_to(p, 1.0)
    }

    #[inline(always)]
    fn draw_each<F: Real>([n, p, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        let is_mirrored = F::from(0.5).less(p);
        let p = F::select(is_mirrored, F::from(1.0) - p, p);
        let rarer = lattice::by_lane(
            words[0],
            (n, p, variance(n, p)),
            #[inline(always)]
            |uniform, n| {
                lattice::walk(
                    uniform,
                    first_mass(n, p),
                    #[inline(always)]
                    |k, _| mass_ratio(n, p, k),
                )
            },
            #[inline(always)]
            |variance| bracket(n, p, variance),
            |n, p| Self { n, p },
        );
        F::select(is_mirrored, n - rarer, rarer).to_integer()
    }
}

impl Law for Binomial {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (self.n * self.p.floor(), self.n * self.p.ceil())
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        special::ln_binomial_pmf(k, self.n, self.p)
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        special::binomial_tails(k, self.n, self.p)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        special::ln_beta_far_tail(k + 1.0, self.n - k, self.p, 1.0 - self.p, !is_upper)
    }

    fn mean(&self) -> f64 {
        self.n * self.p
    }

    fn variance(&self) -> f64 {
        self.spread()
    }

    fn mode(&self) -> f64 {
        ((self.n + 1.0) * self.p).ceil() - 1.0
    }
}
