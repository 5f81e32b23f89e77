//! Bernoulli: one trial, with its probability resolved to 2^-63.

use crate::distributions::check;
use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::Law;
use crate::error::Result;
use crate::simd::{FusedMap, Real};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bernoulli {
    p: f64,
}

#[inline(always)]
pub(crate) fn new(p: f64) -> Result<Bernoulli> {
    Ok(Bernoulli { p: check::probability("p", p)? })
}

impl Kernel for Bernoulli {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        self.below().apply::<F>(words[0])
    }

    fn fused_map(&self) -> Option<FusedMap> {
        Some(self.below())
    }
}

impl Bernoulli {
    #[inline(always)]
    fn below(&self) -> FusedMap {
        // Converting 2^63 itself would raise invalid.
        const WHOLE: f64 = (1u64 << 63) as f64;
        let threshold = (self.p * WHOLE).simd_min(WHOLE.next_down()).to_integer();
        FusedMap::Below(if self.p < 1.0 { threshold } else { 1 << 63 })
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
