//! What the algorithms draw from. The editions differ in nothing but the type of their uniform.

use crate::{Error, ErrorKind, Result};

/// A uniform `u`, and every expression in which its precision matters. Each result is rounded to
/// a double once, at the end, and the operations run from left to right as written.
pub(crate) trait Unit: Copy {
    /// The nearest double. It can be 1 where `u` is not.
    fn rounded(self) -> f64;
    /// A number with the sign of `u - bound`.
    fn minus(self, bound: f64) -> f64;
    /// `offset + scale * u`
    fn affine(self, offset: f64, scale: f64) -> f64;
    /// `factor * u`, for a factor between 2^-900 and 2^900.
    fn times(self, factor: f64) -> f64;
    /// `offset + scale * u * other`
    fn product(self, other: Self, offset: f64, scale: f64) -> f64;
    /// `sin(angle * u)`
    fn sine(self, angle: f64) -> f64;
    /// `offset + scale * ln(u)`
    fn log(self, offset: f64, scale: f64) -> f64;
    /// `offset + scale * ln(-ln(u))`
    fn log_log(self, offset: f64, scale: f64) -> f64;
    /// `offset + scale * ln(1 / u - 1)`
    fn log_odds(self, offset: f64, scale: f64) -> f64;
    /// `offset + scale * sqrt(-ln(u))`
    fn root_log(self, offset: f64, scale: f64) -> f64;
    /// `u ^ exponent`
    fn power(self, exponent: f64) -> f64;
    /// `offset + scale * (-ln(u)) ^ exponent`
    fn power_log(self, offset: f64, scale: f64, exponent: f64) -> f64;
    /// `count * u`, truncated.
    fn index(self, count: u32) -> u32;
    /// `ln(u) / divisor`, truncated, or `i64::MAX` if that is too large.
    fn log_ratio(self, divisor: f64) -> i64;
}

/// The integer part of a number from 0 to 2^32, without the tests that a cast makes.
#[inline(always)]
pub(super) fn truncated(x: f64) -> u32 {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::{_mm_cvttsd_si64, _mm_set_sd};
        // SAFETY: every x86-64 processor has SSE2.
        unsafe { _mm_cvttsd_si64(_mm_set_sd(x)) as u32 }
    }
    #[cfg(not(target_arch = "x86_64"))]
    (x as u32)
}

/// The uniform of the 2000 edition. The functions are the platform's, as in the original.
impl Unit for f64 {
    #[inline]
    fn rounded(self) -> f64 {
        self
    }
    #[inline]
    fn minus(self, bound: f64) -> f64 {
        self - bound
    }
    #[inline]
    fn affine(self, offset: f64, scale: f64) -> f64 {
        offset + scale * self
    }
    #[inline]
    fn times(self, factor: f64) -> f64 {
        factor * self
    }
    #[inline]
    fn product(self, other: Self, offset: f64, scale: f64) -> f64 {
        offset + scale * self * other
    }
    #[inline]
    fn sine(self, angle: f64) -> f64 {
        (angle * self).sin()
    }
    #[inline]
    fn log(self, offset: f64, scale: f64) -> f64 {
        offset + scale * self.ln()
    }
    #[inline]
    fn log_log(self, offset: f64, scale: f64) -> f64 {
        offset + scale * (-self.ln()).ln()
    }
    #[inline]
    fn log_odds(self, offset: f64, scale: f64) -> f64 {
        offset + scale * (1.0 / self - 1.0).ln()
    }
    #[inline]
    fn root_log(self, offset: f64, scale: f64) -> f64 {
        offset + scale * (-self.ln()).sqrt()
    }
    #[inline]
    fn power(self, exponent: f64) -> f64 {
        self.powf(exponent)
    }
    #[inline]
    fn power_log(self, offset: f64, scale: f64, exponent: f64) -> f64 {
        offset + scale * (-self.ln()).powf(exponent)
    }
    #[inline]
    fn index(self, count: u32) -> u32 {
        truncated(f64::from(count) * self)
    }
    #[inline]
    fn log_ratio(self, divisor: f64) -> i64 {
        (self.ln() / divisor) as i64
    }
}

/// The second value of the polar method, as two factors: the scale is applied between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spare {
    pub(crate) coordinate: f64,
    pub(crate) stretch: f64,
}

impl Spare {
    #[inline(always)]
    pub(super) fn scaled(self, mu: f64, sigma: f64) -> f64 {
        mu + sigma * self.coordinate * self.stretch
    }

    /// As it is stored: a stretch of 0 stands for none.
    #[inline(always)]
    pub(crate) fn to_pair(spare: Option<Self>) -> [f64; 2] {
        spare.map_or([0.0; 2], |spare| [spare.coordinate, spare.stretch])
    }

    #[inline(always)]
    pub(crate) fn from_pair([coordinate, stretch]: [f64; 2]) -> Option<Self> {
        (stretch != 0.0).then_some(Self { coordinate, stretch })
    }
}

/// Every method here accepts at least one try in five, so only a broken source needs this many.
const MAX_TRIES: u32 = 100_000;

#[cold]
pub(super) fn never_accepted() -> Error {
    Error::new(ErrorKind::Convergence, "the generator is stuck: no draw was accepted")
}

/// Whether `u < p`. A program's own generator can give 1, and a certain event must still happen.
#[inline(always)]
pub(super) fn succeeds(u: impl Unit, p: f64) -> i64 {
    (u.minus(if p < 1.0 { p } else { 2.0 }) < 0.0).into()
}

/// A stream of uniforms, and a place for the spare normal.
pub(crate) trait Uniforms {
    type Unit: Unit;

    fn next(&mut self) -> Result<Self::Unit>;

    /// Stores `spare`, and returns what was there.
    fn swap_spare(&mut self, spare: Option<Spare>) -> Option<Spare>;

    /// Feeds uniforms to `wants_more` until it says no. A source can keep its state in registers.
    #[inline(always)]
    fn feed(&mut self, mut wants_more: impl FnMut(Self::Unit) -> bool) -> Result<()> {
        while wants_more(self.next()?) {}
        Ok(())
    }

    /// Feeds `count` uniforms to `take`.
    #[inline(always)]
    fn feed_exactly(&mut self, mut count: i64, mut take: impl FnMut(Self::Unit)) -> Result<()> {
        if count <= 0 {
            return Ok(());
        }
        self.feed(
            #[inline(always)]
            |u| {
                take(u);
                count -= 1;
                count > 0
            },
        )
    }

    /// How many of `count` trials succeed.
    #[inline(always)]
    fn successes(&mut self, count: i64, p: f64) -> Result<i64> {
        let mut found = 0;
        self.feed_exactly(count, |u| found += succeeds(u, p))?;
        Ok(found)
    }

    /// Repeats `attempt` until it has a value.
    #[inline(always)]
    fn retry<T>(&mut self, mut attempt: impl FnMut(&mut Self) -> Result<Option<T>>) -> Result<T> {
        for _ in 0..MAX_TRIES {
            if let Some(value) = attempt(self)? {
                return Ok(value);
            }
        }
        Err(never_accepted())
    }

    /// The next uniform that is `usable`, which all but the ends of the interval are.
    #[inline(always)]
    fn next_where(&mut self, usable: impl Fn(Self::Unit) -> bool) -> Result<Self::Unit> {
        self.retry(
            #[inline(always)]
            |source| Ok(Some(source.next()?).filter(|&u| usable(u))),
        )
    }

    #[inline(always)]
    fn positive(&mut self) -> Result<Self::Unit> {
        self.next_where(|u| u.rounded() > 0.0)
    }

    #[inline(always)]
    fn interior(&mut self) -> Result<Self::Unit> {
        self.next_where(|u| u.rounded() > 0.0 && u.minus(1.0) < 0.0)
    }

    /// The original's `uniform(low, high)`, which can round up to `high`.
    #[inline(always)]
    fn between(&mut self, low: f64, high: f64) -> Result<f64> {
        Ok(self.next()?.affine(low, high - low))
    }
}
