//! The discrete laws. Parameters are already checked.

use super::extended::half_to;
use super::uniforms::{Uniforms, Unit, never_accepted, succeeds};
use crate::{Error, ErrorKind, Result};

#[inline]
pub(crate) fn bernoulli(source: &mut impl Uniforms, p: f64) -> Result<i64> {
    Ok(succeeds(source.next()?, p))
}

#[inline]
pub(crate) fn binomial(source: &mut impl Uniforms, n: i64, p: f64) -> Result<i64> {
    source.successes(n, p)
}

#[inline]
pub(crate) fn hypergeometric(
    source: &mut impl Uniforms,
    n: i64,
    total: i64,
    marked: i64,
) -> Result<i64> {
    let (mut left, mut found) = (total, 0);
    source.feed_exactly(n, |u| {
        found += succeeds(u, (marked - found) as f64 / left as f64);
        left -= 1;
    })?;
    Ok(found)
}

/// Adds the failures before each of `s` successes to `start`.
#[inline(always)]
fn add_failures(source: &mut impl Uniforms, start: i64, s: i64, p: f64) -> Result<i64> {
    // `1 - p` keeps few bits of so small a p, whose variates the original's `int` cannot hold.
    let ln_failure = if p < half_to(40) { (-p).ln_1p() } else { (1.0 - p).ln() };
    let mut total = start;
    for _ in 0..s {
        total = total.saturating_add(source.positive()?.log_ratio(ln_failure));
    }
    if total == i64::MAX {
        return Err(Error::new(ErrorKind::Range, "the variate does not fit in 64 bits"));
    }
    Ok(total)
}

#[inline]
pub(crate) fn geometric(source: &mut impl Uniforms, p: f64) -> Result<i64> {
    add_failures(source, 0, 1, p)
}

#[inline]
pub(crate) fn negative_binomial(source: &mut impl Uniforms, s: i64, p: f64) -> Result<i64> {
    add_failures(source, 0, s, p)
}

#[inline]
pub(crate) fn pascal(source: &mut impl Uniforms, s: i64, p: f64) -> Result<i64> {
    add_failures(source, s, s, p)
}

/// Above this, `exp(-mu)` is too near underflow.
pub(crate) const MAX_POISSON_MEAN: f64 = 700.0;

#[inline]
pub(crate) fn poisson(source: &mut impl Uniforms, mu: f64) -> Result<i64> {
    // Scaling both sides changes no rounding, and keeps them far from underflow.
    const SCALE: f64 = 1.0 / half_to(256);
    const IMPOSSIBLE: i64 = 100_000;
    let threshold = if mu > 0.0 { (-mu).exp() * SCALE } else { f64::INFINITY };
    let (mut product, mut events) = (SCALE, -1);
    source.feed(
        #[inline(always)]
        |u| {
            product = u.times(product);
            events += 1;
            product >= threshold && events < IMPOSSIBLE
        },
    )?;
    if events < IMPOSSIBLE { Ok(events) } else { Err(never_accepted()) }
}

/// One of `0..count`, for a positive count.
#[inline(always)]
pub(super) fn index(source: &mut impl Uniforms, count: u32) -> Result<u32> {
    source.retry(
        #[inline(always)]
        |source| Ok(Some(source.next()?.index(count)).filter(|&index| index < count)),
    )
}

#[inline]
pub(crate) fn uniform_discrete(source: &mut impl Uniforms, i: i64, j: i64) -> Result<i64> {
    Ok(i + i64::from(index(source, (j - i + 1) as u32)?))
}

/// Adds `n` trials to `counts` through `add_one`. The probabilities sum to 1 but for rounding.
#[inline]
pub(crate) fn multinomial(
    source: &mut impl Uniforms,
    n: i64,
    probabilities: &[f64],
    mut add_one: impl FnMut(usize),
) -> Result<()> {
    // The last possible outcome takes whatever rounding leaves over.
    let last = probabilities.iter().rposition(|&p| p > 0.0).unwrap_or(0);
    let before_last = &probabilities[..last];
    source.feed_exactly(n, |u| {
        let (u, mut edge, mut outcome) = (u.rounded(), 0.0, 0);
        // Counting without a branch wins within a short run.
        for run in before_last.chunks(8) {
            for p in run {
                edge += p;
                outcome += usize::from(edge <= u);
            }
            if edge > u {
                break;
            }
        }
        add_one(outcome);
    })
}
