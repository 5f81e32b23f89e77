//! The Kolmogorov-Smirnov test of two samples.

use super::{Test, kolmogorov};
use crate::Result;
use crate::error::{try_filled, try_with_capacity};
use crate::math::special::ln_hypergeometric_pmf;
use crate::stats::sample;

/// The product of the sizes up to which the p-value is exact. The work there is like that of sorting.
const EXACT_UP_TO: u128 = 10_000_000_000;

/// The Kolmogorov-Smirnov test of whether two samples come from one distribution. The statistic is
/// the greatest distance between their distribution functions.
///
/// The p-value is exact, with or without ties, while the product of the sizes is at most 10^10.
/// Above that it is right to about 0.001, but too large if many values are equal.
///
/// # Errors
/// A sample is empty, or has a value that is not finite.
pub fn test_ks_two_sample(data: &[f64], other: &[f64]) -> Result<Test> {
    sample::check(data, 1)?;
    sample::check_named(("other", "m"), other, 1)?;
    let (few, many) = if data.len() <= other.len() { (data, other) } else { (other, data) };
    let (few, many) = (sample::sorted(few)?, sample::sorted(many)?);
    let sizes = Sizes { n: few.len(), m: many.len() };
    let widest = corners(&few, &many).map(|corner| (sizes.gap(corner), corner)).max();
    let (gap, (i, j)) = widest.unwrap_or_default();
    let (n, m) = (sizes.n as f64, sizes.m as f64);
    let (statistic, effective) = (gap as f64 / (n * m), n * m / (n + m));
    let p_value = if gap == 0 {
        1.0
    } else if effective * statistic * statistic > 400.0 {
        // Serfling's bound underflows.
        0.0
    } else if sizes.n as u128 * sizes.m as u128 <= EXACT_UP_TO {
        // The p-value is at least the chance of the corner that the data reached.
        let least = libm::exp(ln_hypergeometric_pmf(i as f64, (i + j) as f64, n + m, n));
        let stops = &mut corners(&few, &many).map(|(i, j)| i + j);
        sizes.chance_of(gap, stops, (1e-20 * least).max(f64::MIN_POSITIVE))?
    } else {
        kolmogorov::p_value(effective.round() as usize, statistic)
    };
    Ok(Test { statistic, p_value: p_value.clamp(0.0, 1.0) })
}

/// For each distinct value in turn, how many of each sorted sample are at most that.
fn corners(x: &[f64], y: &[f64]) -> impl Iterator<Item = (usize, usize)> {
    let (mut i, mut j) = (0, 0);
    std::iter::from_fn(move || {
        let value = x.get(i).into_iter().chain(y.get(j)).copied().reduce(f64::min)?;
        i += x[i..].iter().take_while(|&&each| each == value).count();
        j += y[j..].iter().take_while(|&&each| each == value).count();
        Some((i, j))
    })
}

struct Sizes {
    n: usize,
    m: usize,
}

impl Sizes {
    /// The distance at a corner times both sizes, which makes it whole and comparisons exact.
    fn gap(&self, (i, j): (usize, usize)) -> u128 {
        (i as u128 * self.m as u128).abs_diff(j as u128 * self.n as u128)
    }

    /// The chance that dealing the pooled values at random into two samples gives a gap this wide.
    /// It shows only at the `stops`, where a run of ties ends.
    ///
    /// The chances of reaching it are added up, not taken from 1, so a small total keeps its digits.
    fn chance_of(
        &self,
        gap: u128,
        stops: &mut dyn Iterator<Item = usize>,
        negligible: f64,
    ) -> Result<f64> {
        // `chances[i]` is that of having dealt `i` to the first sample with no gap so wide. Only
        // those in `low..high` count.
        let (mut chances, mut next) = (try_filled(0.0, self.n + 2)?, try_filled(0.0, self.n + 2)?);
        let mut wanted = try_with_capacity(self.n + 1)?;
        wanted.extend((0..=self.n).rev().map(|count| count as f64));
        chances[0] = 1.0;
        let (mut low, mut high, mut dealt, mut total) = (0, 1, 0, 0.0);
        for stop in stops {
            while dealt < stop && low < high {
                let left = (self.n + self.m - dealt) as f64;
                deal(&chances[low..high], &wanted[low..high], left, &mut next[low..=high]);
                std::mem::swap(&mut chances, &mut next);
                (high, dealt) = (high + 1, dealt + 1);
                let mut ends = |i: usize| {
                    let is_reached = dealt == stop && self.gap((i, dealt - i)) >= gap;
                    total += if is_reached { chances[i] } else { 0.0 };
                    is_reached || chances[i] < negligible
                };
                while low < high && ends(low) {
                    low += 1;
                }
                while low < high && ends(high - 1) {
                    high -= 1;
                }
            }
        }
        Ok(total)
    }
}

/// Deals one of the `left` values, of which the first sample still has room for `wanted`.
fn deal(chances: &[f64], wanted: &[f64], left: f64, next: &mut [f64]) {
    let (share, last) = (1.0 / left, chances.len() - 1);
    let stays = chances.iter().zip(wanted).map(|(chance, wanted)| chance * (left - wanted));
    let moves = chances.iter().zip(wanted).map(|(chance, wanted)| chance * wanted);
    for (next, (stays, moves)) in next[1..].iter_mut().zip(stays.skip(1).zip(moves)) {
        *next = (stays + moves) * share;
    }
    next[0] = chances[0] * (left - wanted[0]) * share;
    next[last + 1] = chances[last] * wanted[last] * share;
}
