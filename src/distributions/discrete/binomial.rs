//! Binomial: P(k) = C(n, k) p^k (1 - p)^(n - k). Drawn by exact inversion of the rarer outcome.

use crate::distributions::check;
use crate::distributions::law::Law;
use crate::distributions::primitive::lattice::{Bracket, Counts, Inversion, guess};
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
        self.n * self.p * (1.0 - self.p)
    }

    #[inline(always)]
    fn first_mass(&self) -> f64 {
        exp(self.n * ln_1p(-self.p))
    }

    #[inline(always)]
    fn mass_ratio(&self, k: f64) -> f64 {
        (self.n - k) * self.p / ((k + 1.0) * (1.0 - self.p))
    }

    #[inline(always)]
    fn guess(&self, uniform: f64) -> Option<f64> {
        guess::binomial(uniform, self.n, self.p)
    }

    #[inline(always)]
    fn bracket(&self) -> Bracket<f64> {
        let (n, p) = (self.n, self.p);
        Bracket::new(n * p, n.fma(p, -(n * p)), self.spread(), 1.0 - 2.0 * p, p * (1.0 - p), 0.0)
    }

    fn count_tails(&self, k: f64) -> (f64, f64) {
        (self as &dyn Law).tails_at(k)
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
