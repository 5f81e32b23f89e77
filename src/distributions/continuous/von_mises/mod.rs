//! Von Mises: density in proportion to exp(kappa cos(x - mu)), from mu - pi to mu + pi.
//!
//! Drawn by Best and Fisher's rejection from a wrapped Cauchy, written in half angles so that
//! nothing cancels at any kappa. A word gives an angle p that is uniform on (-pi/2, pi/2), and the
//! candidate has tan((x - mu) / 2) = tan(p) sqrt(h / (h + kappa)). With
//! c = 2h (h + kappa) / (h + kappa cos^2 p), it is accepted with probability c e^(1 - c).
//!
//! That is exact for any h > 0. Up to a third of the candidates fail, so a variate has four words,
//! each a whole try, and only one in seventy goes on along the side stream.

mod functions;
#[cfg(test)]
mod tests;

use crate::distributions::check;
use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::primitive::unit::{self, lazy};
use crate::distributions::primitive::{Side, repair};
use crate::error::Result;
use crate::math::elementary::{asin, exp, polynomial, sin_pi_near};
use crate::simd::{Mask, Real, Word};
use std::f64::consts::{FRAC_PI_2, PI};

const TRIES: usize = 4;

const ROUGHNESS: f64 = 6e-4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct VonMises {
    mu: f64,
    kappa: f64,
    h: f64,
    /// The candidate's tangent over that of p.
    narrowing: f64,
}

#[inline(always)]
pub(crate) fn new(mu: f64, kappa: f64) -> Result<VonMises> {
    let (mu, kappa) = (check::finite("mu", mu)?, check::scale("kappa", kappa)?);
    // This accepts within 1% of what the best h does, and needs no root before the first try.
    let h = (0.5 - 0.375 * kappa).simd_max(0.275);
    Ok(VonMises { mu, kappa, h, narrowing: (h / (h + kappa)).sqrt() })
}

/// cos p, to a small relative error.
#[inline(always)]
fn cosine<F: Real>(word: F::Word) -> F {
    sin_pi_near(unit::signed::<F>(word).abs().fma(-0.5, 0.5))
}

impl VonMises {
    /// The c of a candidate, from cos^2 p.
    #[inline(always)]
    fn excess<F: Real>(&self, square: F) -> F {
        F::from(2.0 * self.h * (self.h + self.kappa)) / square.fma(self.kappa, self.h)
    }

    /// The probability with which a word's candidate is accepted.
    #[inline(always)]
    fn chance(&self, word: u64) -> f64 {
        /// Here the chance is below every uniform.
        const HOPELESS: f64 = 64.0;
        let cosine = cosine::<f64>(word);
        let c = self.excess(cosine * cosine).simd_min(HOPELESS);
        c * exp(1.0 - c)
    }

    /// `chance` to within [`ROUGHNESS`]. It decides only what `chance` would decide the same way.
    #[inline(always)]
    fn rough_chance<F: Real>(&self, word: F::Word) -> F {
        /// (cos(pi u / 2) / (1 - u^2))^2, in u^2.
        const COSINE: [f64; 4] = [0.9999926, -0.467183, 0.0935117, -0.0094756];
        /// e^((1 - c) / 8), up to c = 12.
        const ROOT: [f64; 4] = [1.13294902, -0.14107609, 0.008417605, -0.000249641];
        let u = unit::signed::<F>(word);
        let rest = u.fma(u.negated(), 1.0);
        let c = self.excess(polynomial(u * u, &COSINE) * (rest * rest)).simd_min(12.0);
        let root = polynomial(c, &ROOT);
        let half = (root * root) * (root * root);
        (c * half) * half
    }

    /// The first word whose candidate is accepted.
    #[inline(always)]
    fn accepted<F: Real>(&self, words: &Words<F>) -> F::Word {
        let none = F::from(0.0).less(0.0);
        let (mut chosen, mut pending, mut unsure) = (words[0], !none, none);
        // Two tries at a time, since a branch after each would often be mispredicted.
        for pair in [[words[0], words[1]], [words[2], words[3]]] {
            for word in pair {
                let margin = self.rough_chance::<F>(word) - lazy::floor::<F>(word);
                let may_pass = F::from(-ROUGHNESS).less(margin);
                chosen = Word::select(pending, word, chosen);
                unsure = unsure | pending & may_pass & margin.less(lazy::STEP + ROUGHNESS);
                pending = pending & !may_pass;
            }
            if !pending.any() {
                break;
            }
        }
        let law = *self;
        let own = [words[0], words[1], words[2], words[3]];
        repair(chosen, pending | unsure, own, move |own| law.settle(own))
    }

    /// `accepted`, with whole uniforms and as many tries as it takes.
    fn settle(&self, own: [u64; TRIES]) -> u64 {
        let (side, mut own) = (&mut Side::new(&own), own.into_iter());
        loop {
            let word = own.next().unwrap_or_else(|| side.word());
            let chance = self.chance(word);
            // The uniform's last bits can round it up to the next step.
            if lazy::floor::<f64>(word) + lazy::STEP <= chance || lazy::whole(word, side) < chance {
                return word;
            }
        }
    }

    /// A word's candidate, less mu.
    #[inline(always)]
    fn angle<F: Real>(&self, word: F::Word) -> F {
        let half_turns = unit::signed::<F>(word) * 0.5;
        let (up, along) = (sin_pi_near(half_turns.abs()) * self.narrowing, cosine::<F>(word));
        // The candidate's sine and cosine, times a common factor. The smaller gives the angle.
        let (sine, cosine) = (up * along * 2.0, (along - up) * (along + up));
        let is_level = sine.less(cosine.abs());
        let rest = asin(F::select(is_level, sine, cosine) / up.fma(up, along * along));
        let level = cosine.select_less(0.0, F::from(PI) - rest, rest);
        F::select(is_level, level, F::from(FRAC_PI_2) - rest).flip_sign(half_turns.bits())
    }
}

impl Kernel for VonMises {
    const WORDS: usize = TRIES;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        (self.angle::<F>(self.accepted::<F>(words)) + self.mu).bits()
    }
}
