//! Geometric: P(k) = p (1 - p)^k. Drawn as the whole part of an exponential.

use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::law::{Law, hazard_tails};
use crate::distributions::primitive::{Side, repair, ziggurat};
use crate::error::{Result, require};
use crate::math::elementary::ln_1p;
use crate::simd::{Real, Word};

/// Below this, a variate would pass 2^63 more often than once in 10^27 draws.
const MIN_P: f64 = 1.0 / (1u64 << 57) as f64;

/// Below this, a double resolves too few of the values: see `in_two_parts`.
const FINE_P: f64 = 1.0 / (1u64 << 30) as f64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometric {
    p: f64,
    /// -ln(1 - p).
    rate: f64,
}

#[inline(always)]
pub(crate) fn new(p: f64) -> Result<Geometric> {
    require(
        (MIN_P..=1.0).contains(&p),
        "p",
        p,
        "must be from 2^-57 (below which variates pass 64 bits) to 1",
    )?;
    Ok(Geometric { p, rate: if p < 1.0 { -ln_1p(-p) } else { f64::INFINITY } })
}

impl Geometric {
    /// The quotient and the remainder of a geometric variate by any m are independent: one is
    /// geometric, and the other all but uniform. With m near 2^-20 / p, both are drawn exactly.
    fn in_two_parts(&self, word: u64) -> u64 {
        let bits = -20 - libm::ilogb(self.rate);
        let quotient = ziggurat::exponential::<f64>(word) / libm::scalbn(self.rate, bits);
        // The ziggurat has the side stream of the word alone.
        let side = &mut Side::new(&[word, 1]);
        loop {
            let remainder = side.word() >> (64 - bits);
            let (uniform, penalty) = (side.open(), self.rate * remainder as f64);
            if uniform > penalty || uniform > -libm::expm1(-penalty) {
                return (quotient as u64).min(i64::MAX as u64 >> bits) << bits | remainder;
            }
        }
    }
}

impl Kernel for Geometric {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        if self.p < FINE_P {
            let every_lane = !words[0].below(0);
            return repair(words[0], every_lane, [words[0]], |[word]| self.in_two_parts(word));
        }
        (ziggurat::exponential::<F>(words[0]) * (1.0 / self.rate)).floor().to_integer()
    }
}

impl Law for Geometric {
    fn is_discrete(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        (0.0, if self.p < 1.0 { f64::INFINITY } else { 0.0 })
    }

    fn ln_pdf(&self, k: f64) -> f64 {
        libm::log(self.p) - k * self.rate
    }

    fn tails(&self, k: f64) -> (f64, f64) {
        hazard_tails((k + 1.0) * self.rate)
    }

    fn ln_far_tail(&self, k: f64, is_upper: bool) -> Option<f64> {
        is_upper.then(|| -(k + 1.0) * self.rate)
    }

    fn mean(&self) -> f64 {
        (1.0 - self.p) / self.p
    }

    fn variance(&self) -> f64 {
        self.mean() / self.p
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
