//! Gamma: density z^(c-1) e^-z / Gamma(c) for z >= 0; and its cases chi-square and Erlang.

use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::scaled::{At, POSITIVE, Placement, Scaled, Standard, kept_within};
use crate::error::{Result, require};
use crate::math::special;
use crate::simd::{Level, Real};

#[inline(always)]
pub(crate) fn new(a: f64, b: f64, c: f64) -> Result<Scaled<Gamma>> {
    Scaled::new(Gamma::new(check::positive("c", c)?), a, b)
}

#[inline(always)]
pub(crate) fn chi_square(df: f64) -> Result<Scaled<Gamma>> {
    Ok(Scaled::unchecked(Gamma::of_freedom(check::positive("df", df)?), 0.0, 2.0))
}

#[inline(always)]
pub(crate) fn erlang(b: f64, c: i64) -> Result<Scaled<Gamma>> {
    new(0.0, b, require(c >= 1, "c", c, "must be at least 1")? as f64)
}

impl Varying for Scaled<Gamma> {
    const PARAMETERS: usize = 3;

    #[inline(always)]
    fn accepts<F: Real>([a, b, c, ..]: Parameters<F>) -> F::Mask {
        rules::finite(a) & rules::scale(b) & rules::positive(c)
    }

    #[inline(always)]
    fn draw_each<F: Real>([a, b, c, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        let x = Gamma::new(c).variate_by_lane(words[0], words[1]).fma(b, a);
        // The ends are those of `Scaled::unchecked`, down to the sign of a zero.
        let has_spread = F::from(0.0).less(b);
        kept_within(x, F::select(has_spread, a + 0.0, a), F::select(has_spread, f64::MAX, a))
    }
}

impl Standard for Gamma {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        self.variate(words[0], words[1])
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        words: &[u64],
        out: &mut [u64],
    ) -> bool {
        self.fill(placement, level, words, out)
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        special::ln_gamma_pdf(self.shape, at.z)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        special::gamma_tails(self.shape, at.z)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        special::ln_gamma_far_tail(self.shape, at.z, is_upper)
    }

    fn tail_powers(&self) -> (f64, f64) {
        (self.shape, f64::INFINITY)
    }

    fn mean(&self) -> f64 {
        self.shape
    }

    fn variance(&self) -> f64 {
        self.shape
    }

    fn mode(&self) -> f64 {
        (self.shape - 1.0).max(0.0)
    }
}
