//! Weibull: distribution function 1 - exp(-z^c) for z >= 0. Drawn as a power of an exponential.

use crate::distributions::check;
use crate::distributions::kernel::{Kernel, Words, run_in_place};
use crate::distributions::law::{hazard_tails, ln_probability};
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Far, POSITIVE, Placement, Scaled, Standard};
use crate::error::Result;
use crate::math::elementary::{MODERATE_POWER, exp, exp_moderate, ln};
use crate::math::special::ln_power;
use crate::simd::{Level, Real};
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Weibull {
    c: f64,
}

#[inline(always)]
pub(crate) fn new(a: f64, b: f64, c: f64) -> Result<Scaled<Weibull>> {
    Scaled::new(Weibull { c: check::positive("c", c)? }, a, b)
}

struct Logarithms;

impl Kernel for Logarithms {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, values: &Words<F>) -> F::Word {
        ln(F::with_bits(values[0])).bits()
    }
}

/// From logarithms, with the exponent.
struct Powers(f64, Placement);

impl Kernel for Powers {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, values: &Words<F>) -> F::Word {
        self.1.apply(exp_moderate(F::with_bits(values[0]) * self.0)).bits()
    }
}

impl Standard for Weibull {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        exp(ln(ziggurat::exponential::<F>(words[0])) * (1.0 / self.c))
    }

    fn fill_in_stages(
        &self,
        placement: Placement,
        level: Level,
        _: &[u64],
        out: &mut [u64],
    ) -> bool {
        // The logarithm of an exponential variate is within `REACH` too.
        if self.c < ziggurat::REACH / MODERATE_POWER {
            return false;
        }
        ziggurat::exponentials_in_place(level, out);
        run_in_place(&Logarithms, level, out);
        run_in_place(&Powers(1.0 / self.c, placement), level, out);
        true
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        POSITIVE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        match libm::pow(at.z, self.c) {
            f64::INFINITY => f64::NEG_INFINITY,
            hazard => libm::log(self.c) + ln_power(self.c - 1.0, libm::log(at.z)) - hazard,
        }
    }

    fn tails(&self, at: At) -> (f64, f64) {
        hazard_tails(libm::pow(at.z, self.c))
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        Some(if is_upper { -libm::pow(at.z, self.c) } else { self.c * libm::log(at.z) })
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        libm::pow(-ln_probability(q, p), 1.0 / self.c)
    }

    fn far(&self, far: Far) -> Option<(f64, (f64, f64))> {
        let hazard =
            Some(libm::exp(self.c * far.ln_distance)).filter(|hazard| hazard.is_finite())?;
        Some((libm::log(self.c) + (self.c - 1.0) * far.ln_distance - hazard, hazard_tails(hazard)))
    }

    /// The variance is out of range only where one term of it is all that counts.
    fn ln_moments(&self) -> (f64, f64) {
        let t = 1.0 / self.c;
        let ln_variance = if t > 1.0 {
            libm::lgamma(1.0 + 2.0 * t)
        } else {
            2.0 * libm::log(PI * t) - libm::log(6.0)
        };
        (libm::lgamma(1.0 + t), ln_variance)
    }

    fn mean(&self) -> f64 {
        libm::tgamma(1.0 + 1.0 / self.c)
    }

    fn variance(&self) -> f64 {
        let t = 1.0 / self.c;
        if self.mean().is_infinite() {
            return f64::INFINITY;
        }
        // The two terms cancel for a large shape; there the series in zeta(2), ..., zeta(5) takes over.
        let ln_ratio = if t < 1e-3 {
            t * t
                * (PI * PI / 6.0
                    - t * (2.404_113_806_319_188_5
                        - t * (3.788_131_317_988_983_7 - t * 6.221_566_530_860_22)))
        } else {
            libm::lgamma(1.0 + 2.0 * t) - 2.0 * libm::lgamma(1.0 + t)
        };
        self.mean() * self.mean() * libm::expm1(ln_ratio)
    }

    fn mode(&self) -> f64 {
        libm::pow((1.0 - 1.0 / self.c).max(0.0), 1.0 / self.c)
    }
}
