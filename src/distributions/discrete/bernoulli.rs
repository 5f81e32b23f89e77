//! Bernoulli: one trial, with its probability resolved to 2^-63.

use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::Law;
use crate::error::Result;
use crate::simd::{FusedMap, Real, Word};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bernoulli {
    p: f64,
}

#[inline(always)]
pub(crate) fn new(p: f64) -> Result<Bernoulli> {
    Ok(Bernoulli { p: check::probability("p", p)? })
}

/// `p` in units of 2^-63, rounded down.
#[inline(always)]
fn threshold<F: Real>(p: F) -> F::Word {
    // Converting 2^63 itself would raise invalid.
    const WHOLE: f64 = (1u64 << 63) as f64;
    let units = (p * WHOLE).simd_min(WHOLE.next_down());
    // On one lane the conversion itself rounds down.
    let units = if F::LANES == 1 { units } else { units.floor() };
    Word::select(p.less(1.0), units.to_integer(), (1 << 63).into())
}

impl Kernel for Bernoulli {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        FusedMap::below(words[0], threshold(self.p).into())
    }

    fn fused_map(&self) -> Option<FusedMap> {
        Some(FusedMap::Below(threshold(self.p)))
    }
}

impl Varying for Bernoulli {
    const PARAMETERS: usize = 1;

    #[inline(always)]
    fn accepts<F: Real>([p, ..]: Parameters<F>) -> F::Mask {
        rules::up_to(p, 1.0)
    }

    #[inline(always)]
    fn draw_each<F: Real>([p, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        FusedMap::below(words[0], threshold(p))
    }
}

impl Law for Bernoulli {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (self.p.floor(), self.p.ceil())
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        if k == 1.0 { libm::log(self.p) } else { libm::log1p(-self.p) }
    }

    fn tails(&self, _: f64) -> (f64, f64) {
        (1.0 - self.p, self.p)
    }

    fn mean(&self) -> f64 {
        self.p
    }

    fn variance(&self) -> f64 {
        self.p * (1.0 - self.p)
    }

    fn mode(&self) -> f64 {
        f64::from(self.p > 0.5)
    }

    fn pdf(&self, k: f64) -> f64 {
        if k == 1.0 { self.p } else { 1.0 - self.p }
    }
}
