//! A distribution function of straight pieces, inverted with the help of a guide table.

use crate::distributions::arrays::{ROUNDING, collected};
use crate::distributions::kernel::{Kernel, Words, run};
use crate::distributions::law::Excerpt;
use crate::distributions::origin::{Origin, same_length};
use crate::distributions::primitive::{repair, unit};
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Law, Sampler, short_draws, solve, tame};
use crate::error::{Result, try_copied, try_with_capacity};
use crate::simd::slots::as_bits;
use crate::simd::{Level, Real, Word};

/// Piece i runs from point i to point i + 1. A flat one is a gap, and an upright one an atom.
pub(crate) struct Empirical {
    pub(crate) x: Vec<f64>,
    pub(crate) cdf: Vec<f64>,
    /// The piece in which each of 2^k equal cells of probability starts. It only saves searching.
    guide: Vec<u64>,
    /// Whether the distribution function rises straight up anywhere.
    jumps: bool,
    /// The relative error of the levels: 0 where they are the user's own.
    error: f64,
}

impl Empirical {
    pub(super) fn new(x: Vec<f64>, mut cdf: Vec<f64>, origin: Origin) -> Result<Self> {
        check(&x, &cdf, origin)?;
        let last = cdf.len() - 1;
        let end = cdf[last];
        cdf.iter_mut().filter(|level| **level >= end.min(1.0)).for_each(|level| *level = 1.0);
        // Sixteen cells a piece leave few lanes to repair, but a large table must stay in cache.
        let cells = last.saturating_mul(16).min(1 << 16).max(last).next_power_of_two();
        let mut piece = 0;
        let guide = collected((0..cells).map(|cell| {
            while cdf[piece + 1] <= cell as f64 / cells as f64 {
                piece += 1;
            }
            piece as u64
        }))?;
        let jumps = (1..=last).any(|end| x[end - 1] == x[end] && cdf[end - 1] < cdf[end]);
        Ok(Self { x, cdf, guide, jumps, error: 0.0 })
    }

    #[inline(always)]
    fn cell<W: Word>(&self, word: W) -> W {
        word.shr(64 - self.guide.len().ilog2())
    }

    /// The value at probability `p`, and the lanes in which `p` lies beyond the piece.
    #[inline(always)]
    fn along<F: Real>(&self, piece: F::Word, p: F) -> (F, F::Mask) {
        let (x, cdf) = (as_bits(&self.x), as_bits(&self.cdf));
        let (left, right) = (F::with_bits(piece.gather(x)), F::with_bits(piece.gather(&x[1..])));
        let (bottom, top) =
            (F::with_bits(piece.gather(cdf)), F::with_bits(piece.gather(&cdf[1..])));
        (((p - bottom) / (top - bottom)).fma(right - left, left).simd_min(right), !p.less(top))
    }

    fn search(&self, word: u64) -> f64 {
        let (p, cell) = (unit::half_open::<f64>(word), self.cell(word) as usize);
        let first = self.guide[cell] as usize;
        let last = self.guide.get(cell + 1).map_or(self.cdf.len() - 2, |&piece| piece as usize);
        let piece = first + self.cdf[first + 1..=last].partition_point(|&level| level <= p);
        self.along::<f64>(piece as u64, p).0
    }

    /// The ends and the probability of each piece that has any.
    fn pieces(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        let all = self.x.windows(2).zip(self.cdf.windows(2));
        all.map(|(x, cdf)| (x[0], x[1], cdf[1] - cdf[0])).filter(|piece| piece.2 > 0.0)
    }
}

fn check(x: &[f64], cdf: &[f64], origin: Origin) -> Result<()> {
    same_length("cdf", cdf.len(), "x", x.len())?;
    origin.finite("x", x)?;
    origin.each(
        "cdf",
        cdf,
        |level| (0.0..=1.0 + ROUNDING).contains(&level),
        "must be from 0 to 1",
    )?;
    if cdf[0] != 0.0 {
        return Err(origin.fault("cdf", 0, cdf[0], "the CDF must start at 0"));
    }
    let last = x.len() - 1;
    for row in 1..=last {
        if cdf[row] < cdf[row - 1] {
            let rule = format!("the CDF must not fall, but it was {:?}", cdf[row - 1]);
            return Err(origin.fault("cdf", row, cdf[row], &rule));
        }
        if x[row] < x[row - 1] {
            return Err(origin.fault(
                "x",
                row,
                x[row],
                &format!("must not fall, but it was {:?}", x[row - 1]),
            ));
        }
        if x[row] - x[row - 1] > f64::MAX {
            return Err(origin.fault(
                "x",
                row,
                x[row],
                "must be within the range of a double from the one before",
            ));
        }
    }
    if cdf[last] < 1.0 - ROUNDING {
        return Err(origin.fault("cdf", last, cdf[last], "the CDF must end at 1"));
    }
    Ok(())
}

impl Dist {
    /// The distribution whose distribution function joins the points `(x, cdf)` by straight lines.
    /// Neither column falls, and `cdf` runs from 0 to 1.
    ///
    /// # Errors
    /// The lengths differ, a value is not finite, or the points do not make a distribution
    /// function.
    pub fn empirical(x: &[f64], cdf: &[f64]) -> Result<Self> {
        Self::empirical_from(try_copied(x)?, try_copied(cdf)?, Origin::Array)
    }

    pub(super) fn empirical_from(x: Vec<f64>, cdf: Vec<f64>, origin: Origin) -> Result<Self> {
        let parameters = collected(x.iter().zip(&cdf).flat_map(|(&x, &level)| [x, level]))?;
        Ok(Self::from_sampler("empirical", parameters, Empirical::new(x, cdf, origin)?))
    }
}

impl Kernel for Empirical {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let piece = self.cell(words[0]).gather(&self.guide);
        let (quick, missed) = self.along::<F>(piece, unit::half_open(words[0]));
        repair(quick.bits(), missed, [words[0]], |[word]| self.search(word).to_bits())
    }
}

impl Sampler for Empirical {
    fn words(&self) -> usize {
        1
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        run(self, level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        let is_step = |pair: &[f64]| pair[0] == pair[1] || tame::is_scale(pair[1] - pair[0]);
        let is_tame = tame::are_moderate(&self.x) && self.cdf.windows(2).all(is_step);
        if is_tame { SHORT } else { 0 }
    }

    short_draws!(|this| this);

    fn bounds(&self, _: usize) -> (f64, f64) {
        self.support()
    }

    fn law(&self) -> Option<&dyn Law> {
        Some(self)
    }
}

impl Law for Empirical {
    fn excerpt(&self, (low, high): (f64, f64)) -> Result<Option<Excerpt>> {
        let clipped = self.pieces().filter_map(|(left, right, mass)| {
            let (from, to) = (left.max(low), right.min(high));
            let mass = if left < right { mass * ((to - from) / (right - left)) } else { mass };
            (from <= to && mass > 0.0).then_some((from, to, mass))
        });
        let (mut x, mut cdf) =
            (try_with_capacity(2 * self.x.len())?, try_with_capacity(2 * self.x.len())?);
        let mut total = 0.0;
        for (from, to, mass) in clipped {
            x.extend([from, to]);
            cdf.extend([total, total + mass]);
            total += mass;
        }
        if total == 0.0 {
            return Ok(None);
        }
        cdf.iter_mut().for_each(|level| *level /= total);
        let part = Self::new(try_copied(&x)?, try_copied(&cdf)?, Origin::Array)?;
        Ok(Some((Box::new(Self { error: solve::TAIL_ERROR, ..part }), total)))
    }

    fn has_atoms(&self) -> bool {
        self.jumps
    }

    fn has_density(&self) -> bool {
        true
    }

    fn support(&self) -> (f64, f64) {
        let last = self.cdf.partition_point(|&level| level < 1.0);
        (self.x[self.guide[0] as usize], self.x[last])
    }

    fn pdf(&self, x: f64) -> f64 {
        let (first, end) =
            (self.x.partition_point(|&knot| knot < x), self.x.partition_point(|&knot| knot <= x));
        if first < end && self.cdf[first] < self.cdf[end - 1] {
            return f64::INFINITY;
        }
        // At a point, the piece on its right; but at the top of the support, that on its left.
        let right = if x < self.support().1 { end } else { first };
        (self.cdf[right] - self.cdf[right - 1]) / (self.x[right] - self.x[right - 1])
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        libm::log(self.pdf(x))
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let right = self.x.partition_point(|&knot| knot <= x).clamp(1, self.x.len() - 1);
        let (start, end) = (self.x[right - 1], self.x[right]);
        let (bottom, top) = (self.cdf[right - 1], self.cdf[right]);
        let share = |length: f64| (top - bottom) * (length / (end - start));
        ((bottom + share(x - start)).min(top), (1.0 - top) + share(end - x))
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        let right = self.x.partition_point(|&knot| knot <= x).clamp(1, self.x.len() - 1);
        let (start, end) = (self.x[right - 1], self.x[right]);
        let (bottom, top) = (self.cdf[right - 1], self.cdf[right]);
        let (whole, length) = if is_upper { (1.0 - top, end - x) } else { (bottom, x - start) };
        let ln_share = libm::log(top - bottom) + libm::log(length) - libm::log(end - start);
        Some(crate::math::special::ln_add(libm::log(whole), ln_share))
    }

    fn rough_quantile(&self, p: f64, _: f64) -> f64 {
        self.along::<f64>(self.cdf.partition_point(|&level| level < p) as u64 - 1, p).0
    }

    /// From the nearer end of the piece.
    fn quantile(&self, p: f64, q: f64) -> f64 {
        let least = p - self.error * p.min(1e9 * q);
        let end = self.cdf.partition_point(|&level| level < least);
        let (bottom, top) = (self.cdf[end - 1], self.cdf[end]);
        let left_over = if top == 1.0 { q } else { (top - p).max(0.0) };
        if p - bottom <= left_over {
            return self.along::<f64>(end as u64 - 1, p).0;
        }
        self.x[end] - left_over / (top - bottom) * (self.x[end] - self.x[end - 1])
    }

    fn mean(&self) -> f64 {
        self.pieces().map(|(left, right, mass)| mass * left.midpoint(right)).sum()
    }

    fn variance(&self) -> f64 {
        let mean = self.mean();
        let about_mean = |(left, right, mass): (f64, f64, f64)| {
            let (offset, width) = (left.midpoint(right) - mean, right - left);
            mass * (offset * offset + width * width / 12.0)
        };
        self.pieces().map(about_mean).sum()
    }

    fn mode(&self) -> f64 {
        let densities = || self.pieces().map(|(left, right, mass)| (left, mass / (right - left)));
        let (mode, peak) = densities()
            .fold((f64::NAN, -1.0), |best, next| if next.1 > best.1 { next } else { best });
        let is_flat = peak.is_finite() && densities().all(|(_, density)| density == peak);
        if is_flat { f64::NAN } else { mode }
    }
}
