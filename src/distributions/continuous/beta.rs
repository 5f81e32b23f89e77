//! Beta: density z^(v-1) (1 - z)^(w-1) / B(v, w). Drawn as one gamma's share of the sum of two.

use crate::distributions::check;
use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::{BLOCK, Kernel, Words, run};
use crate::distributions::primitive::gamma::{GammaPair, Plain};
use crate::distributions::scaled::{At, Placement, Scaled, Standard, UNIT, kept_within};
use crate::error::Result;
use crate::math::special::{self, ln_add};
use crate::simd::scratch::Block;
use crate::simd::{Level, Real};
use libm::log;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Beta(GammaPair);

#[inline(always)]
pub(crate) fn new(v: f64, w: f64, min: f64, max: f64) -> Result<Scaled<Beta>> {
    let pair = GammaPair::new(check::positive("v", v)?, check::positive("w", w)?);
    Scaled::between(Beta(pair), min, max)
}

#[inline(always)]
fn share<F: Real>((first, second): (F, F)) -> F {
    // Halved, so that the sum cannot overflow.
    let half = first * 0.5;
    half / second.fma(0.5, half)
}

/// Of two gamma variates.
struct Share;

impl Kernel for Share {
    const WORDS: usize = 2;

    #[inline(always)]
    fn draw<F: Real>(&self, gammas: &Words<F>) -> F::Word {
        share((F::with_bits(gammas[0]), F::with_bits(gammas[1]))).bits()
    }
}

impl Varying for Scaled<Beta> {
    const PARAMETERS: usize = 4;

    #[inline(always)]
    fn accepts<F: Real>([v, w, min, max]: Parameters<F>) -> F::Mask {
        rules::positive(v) & rules::positive(w) & rules::interval(min, max)
    }

    #[inline(always)]
    fn draw_each<F: Real>([v, w, min, max]: Parameters<F>, words: &Words<F>) -> F::Word {
        kept_within(share(GammaPair::new(v, w).draw_by_lane(words)).fma(max - min, min), min, max)
    }
}

impl Standard for Beta {
    const WORDS: usize = 4;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        share(self.0.draw::<F>(words))
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        words: &[u64],
        out: &mut [u64],
    ) -> bool {
        // Another width could round a value past the upper end.
        let plain = Plain::new(level, [self.0.first, self.0.second]);
        let Some(plain) = plain.filter(|_| placement == Placement::STANDARD) else { return false };
        let mut room = Block([0; BLOCK]);
        for (words, out) in words.chunks(2 * BLOCK).zip(out.chunks_mut(BLOCK / 2)) {
            let gammas = &mut room.0[..2 * out.len()];
            plain.fill::<2>(placement, level, words, gammas);
            run(&Share, level, gammas, out);
        }
        true
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, at: At) -> f64 {
        let (v, w) = self.0.shapes();
        special::ln_beta_pdf(v, w, at.z, at.rest)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        let (v, w) = self.0.shapes();
        special::beta_tails(v, w, at.z, at.rest)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        let (v, w) = self.0.shapes();
        special::ln_beta_far_tail(v, w, at.z, at.rest, is_upper)
    }

    fn tail_powers(&self) -> (f64, f64) {
        self.0.shapes()
    }

    fn ln_moments(&self) -> (f64, f64) {
        let (v, w) = self.0.shapes();
        let ln_sum = ln_add(log(v), log(w));
        (log(v) - ln_sum, log(v) + log(w) - 2.0 * ln_sum - ln_add(ln_sum, 0.0))
    }

    fn below_top(&self) -> (f64, f64) {
        let mirrored = Self(GammaPair { first: self.0.second, second: self.0.first });
        (mirrored.mean(), mirrored.mode())
    }

    fn mean(&self) -> f64 {
        let (v, w) = self.0.shapes();
        1.0 / (1.0 + w / v)
    }

    fn variance(&self) -> f64 {
        let (v, w) = self.0.shapes();
        self.mean() / (1.0 + v / w) / (v + w + 1.0)
    }

    fn mode(&self) -> f64 {
        match self.0.shapes() {
            (1.0, 1.0) => f64::NAN,
            (v, w) if v > 1.0 && w > 1.0 => 1.0 / (1.0 + (w - 1.0) / (v - 1.0)),
            (v, w) if v < 1.0 || v < w => 0.0,
            _ => 1.0,
        }
    }
}
