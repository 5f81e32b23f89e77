//! The normal law within an interval, from one word, at about the same cost wherever it lies.
//!
//! A far or narrow interval is drawn by Robert's exponential proposal, which is then nearly always
//! accepted; any other by inversion.

use crate::distributions::check;
use crate::distributions::kernel::{Kernel, Words};
use crate::distributions::primitive::unit::lazy;
use crate::distributions::primitive::{Side, repair, unit};
use crate::error::{Result, require};
use crate::math::elementary::{ln_1p, normal_quantile};
use crate::math::special;
use crate::simd::Real;

/// In standard deviations: an interval that starts beyond `FAR`, or is shorter than `NARROW`,
/// takes the exponential proposal.
const FAR: f64 = 6.0;
const NARROW: f64 = 1.0 / 64.0;

/// Works in standard units, mirrored so that the interval reaches further above 0 than below.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TruncatedNormal {
    mu: f64,
    /// Negative if mirrored.
    sigma: f64,
    support: (f64, f64),
    /// The standardised lower end, the same end in the caller's units, and the standardised length.
    start: f64,
    origin: f64,
    length: f64,
    method: Method,
}

#[derive(Clone, Copy, Debug)]
enum Method {
    /// The normal's mass below, within and above the interval.
    Invert { below: f64, within: f64, above: f64 },
    /// The proposal's rate, and its mass within the interval.
    Propose { rate: f64, within: f64 },
}

pub(crate) fn new(mu: f64, sigma: f64, min: f64, max: f64) -> Result<TruncatedNormal> {
    check::light_tailed(("mu", mu), ("sigma", sigma))?;
    require(min < f64::INFINITY, "min", min, "must be a number below infinity")?;
    require(
        max >= min && max > f64::NEG_INFINITY,
        "max",
        max,
        "must be at least min, and above -infinity",
    )?;
    let (low, high, length) = ((min - mu) / sigma, (max - mu) / sigma, (max - min) / sigma);
    if length < 1e-313 && sigma > 1e3 && max > min && low.abs() < 1e290 {
        // The length has lost its digits. The density is as flat with a smaller deviation.
        return new(mu.clamp(min, max), 1e20 * (max - min), min, max);
    }
    let mirrored = high < -low;
    let (start, end, origin) = if mirrored { (-high, -low, max) } else { (low, high, min) };
    if sigma == 0.0 || length == 0.0 || start == f64::INFINITY {
        require(
            sigma > 0.0 || (min..=max).contains(&mu),
            "mu",
            mu,
            "must be from min to max when sigma is 0",
        )?;
        let only = mu.clamp(min, max);
        let method = Method::Invert { below: 0.0, within: 1.0, above: 0.0 };
        return Ok(TruncatedNormal {
            mu: only,
            sigma: 0.0,
            support: (only, only),
            start: 0.0,
            origin: only,
            length: 0.0,
            method,
        });
    }
    let method = if start > FAR || length < NARROW {
        let rate = start.max(1.0);
        Method::Propose { rate, within: -libm::expm1(-rate * length) }
    } else {
        let ((below, beyond_start), above) =
            (special::normal_tails(start), special::normal_tails(end).1);
        Method::Invert { below, within: beyond_start - above, above }
    };
    let sigma = if mirrored { -sigma } else { sigma };
    Ok(TruncatedNormal { mu, sigma, support: (min, max), start, origin, length, method })
}

impl TruncatedNormal {
    /// A distance from the start, and minus the logarithm of its chance of acceptance.
    #[inline(always)]
    fn propose<F: Real>(&self, word: F::Word, rate: f64, within: f64) -> (F, F) {
        // Neither bound binds where the result is used. A compiler may compute these lines ahead of
        // their branches, and they must then raise no exception.
        let (rate, length) = (rate.simd_max(1.0), self.length.simd_min(1.0));
        let step = ln_1p(unit::open::<F>(word) * -within) * (-1.0 / rate);
        let mut penalty = step * step * 0.5;
        if rate > self.start {
            penalty = penalty + (F::from(length) - step) * (rate - self.start);
        }
        (step, penalty)
    }

    fn settle(&self, mut word: u64, rate: f64, within: f64) -> f64 {
        let side = &mut Side::new(&[word]);
        loop {
            let (step, penalty) = self.propose::<f64>(word, rate, within);
            let uniform = lazy::whole(word, side);
            if uniform > penalty || uniform > -libm::expm1(-penalty) {
                return step;
            }
            word = side.word();
        }
    }

    #[inline(always)]
    fn invert<F: Real>(&self, p: F, q: F, below: f64, within: f64, above: f64) -> F {
        let (lower, upper) = (p.fma(within, below), q.fma(within, above));
        normal_quantile((lower - upper) * 0.5, lower.simd_min(upper).simd_max(f64::MIN_POSITIVE))
            .fma(self.sigma, self.mu)
    }
}

impl Kernel for TruncatedNormal {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let x = match self.method {
            Method::Invert { below, within, above } => {
                let uniform: F = unit::open(words[0]);
                self.invert(uniform, F::from(1.0) - uniform, below, within, above)
            }
            Method::Propose { rate, within } => {
                let (step, penalty) = self.propose::<F>(words[0], rate, within);
                let missed = !penalty.less(lazy::floor::<F>(words[0]));
                let exact = |[word]: [u64; 1]| self.settle(word, rate, within).to_bits();
                F::with_bits(repair(step.bits(), missed, [words[0]], exact))
                    .fma(self.sigma, self.origin)
            }
        };
        x.simd_max(self.support.0.simd_max(f64::MIN))
            .simd_min(self.support.1.simd_min(f64::MAX))
            .bits()
    }
}

mod functions;
