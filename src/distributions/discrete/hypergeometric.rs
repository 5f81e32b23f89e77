//! Hypergeometric: P(k) = C(marked, k) C(total - marked, n - k) / C(total, n). Drawn by exact
//! inversion of the smallest cell of the two-by-two table.

use crate::distributions::check;
use crate::distributions::law::Law;
use crate::distributions::primitive::lattice::{Bracket, Counts, Inversion, guess};
use crate::error::{Result, require};
use crate::math::special;
use crate::simd::{Real, traps};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Hypergeometric {
    pub(crate) n: f64,
    pub(crate) total: f64,
    pub(crate) marked: f64,
}

#[inline(always)]
pub(crate) fn new(n: i64, total: i64, marked: i64) -> Result<Hypergeometric> {
    let part =
        |name, value| require((0..=total).contains(&value), name, value, "must be from 0 to total");
    Ok(Hypergeometric {
        total: check::count("total", total)?,
        n: part("n", n)? as f64,
        marked: part("marked", marked)? as f64,
    })
}

impl Hypergeometric {
    /// The marked and the sampled share of the population.
    #[inline(always)]
    fn shares(&self) -> (f64, f64) {
        let total = self.total.simd_max(1.0);
        (self.marked / total, self.n / total)
    }

    /// 1 / P(0), with one division for each sixteen factors, whose products cannot overflow.
    #[inline(always)]
    fn rough_total(&self) -> f64 {
        let (few, many) = (self.n.simd_min(self.marked), self.n.simd_max(self.marked));
        if few > 128.0 {
            return 1.0 / self.first_mass();
        }
        let (mut quotient, mut left, mut all) = (1.0, few.to_integer(), self.total);
        while left > 0 {
            let (mut above, mut below) = (1.0, 1.0);
            for _ in 0..left.min(16) {
                (above, below, all) = (above * all, below * (all - many), all - 1.0);
            }
            (quotient, left) = (quotient * (above / below), left.saturating_sub(16));
        }
        quotient
    }
}

impl Counts for Hypergeometric {
    #[inline(always)]
    fn key(&self) -> impl AsRef<[u64]> {
        [self.n.to_bits(), self.total.to_bits(), self.marked.to_bits()]
    }

    #[inline(always)]
    fn inversion(&self) -> Inversion<Self> {
        let (mut counts, mut origin, mut direction) = (*self, 0.0, 1.0);
        if 2.0 * counts.marked > counts.total {
            // Count the unmarked items in the sample.
            (counts.marked, origin, direction) = (counts.total - counts.marked, counts.n, -1.0);
        }
        if 2.0 * counts.n > counts.total {
            // Count the items left behind.
            (counts.n, origin, direction) =
                (counts.total - counts.n, origin + direction * counts.marked, -direction);
        }
        Inversion { counts, origin, direction }
    }

    #[inline(always)]
    fn spread(&self) -> f64 {
        let (total, others) = (self.total.simd_max(1.0), (self.total - 1.0).simd_max(1.0));
        self.n
            * self.shares().0
            * ((self.total - self.marked) / total)
            * ((self.total - self.n) / others)
    }

    #[inline(always)]
    fn first_mass(&self) -> f64 {
        let (few, many) = (self.n.simd_min(self.marked), self.n.simd_max(self.marked));
        if few > 64.0 {
            return traps::masked(|| (self as &dyn Law).pdf_at(0.0));
        }
        // A short product is quicker than the saddle-point form.
        (0..few as i32).map(f64::from).map(|i| (self.total - many - i) / (self.total - i)).product()
    }

    #[inline(always)]
    fn mass_ratio(&self, k: f64) -> f64 {
        (self.marked - k) * (self.n - k)
            / ((k + 1.0) * (self.total - self.marked - self.n + k + 1.0))
    }

    #[inline(always)]
    fn guess(&self, uniform: f64) -> Option<f64> {
        let (mean, ratio) = (self.n * self.shares().0, |k| self.mass_ratio(k as i64 as f64));
        guess::count(uniform, mean, || self.rough_total(), ratio)
    }

    #[inline(always)]
    fn bracket(&self) -> Bracket<f64> {
        let ((p, f), n, total) = (self.shares(), self.n, self.total);
        // What rounding took from the product and from the share.
        let rest = n.fma(p, -(n * p)) + f * p.fma(-total, self.marked);
        let skew = (1.0 - 2.0 * p) * (1.0 - 2.0 * f) * total / (total - 2.0);
        Bracket::new(n * p, rest, self.spread(), skew, p * (1.0 - p), f * (1.0 - f))
    }

    fn count_tails(&self, k: f64) -> (f64, f64) {
        (self as &dyn Law).tails_at(k)
    }
}

impl Law for Hypergeometric {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        ((self.n - (self.total - self.marked)).max(0.0), self.n.min(self.marked))
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        special::ln_hypergeometric_pmf(k, self.n, self.total, self.marked)
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        special::hypergeometric_tails(k, self.n, self.total, self.marked)
    }

    fn mean(&self) -> f64 {
        self.n * self.shares().0
    }

    fn variance(&self) -> f64 {
        self.spread()
    }

    fn mode(&self) -> f64 {
        ((self.n + 1.0) * (self.marked + 1.0) / (self.total + 2.0)).ceil() - 1.0
    }
}
