//! A density of straight pieces, inverted with the help of a guide table.

mod functions;
mod table;

use super::Empirical;
use crate::distributions::arrays::collected;
use crate::distributions::kernel::{Kernel, Words, run};
use crate::distributions::origin::{Origin, same_length};
use crate::distributions::primitive::{repair, unit};
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Law, Sampler, short_draws, tame};
use crate::error::{Result, try_copied};
use crate::simd::slots::as_bits;
use crate::simd::{Level, Mask, Real, Word};
use table::Table;

pub(crate) struct PiecewiseLinear {
    table: Table,
    /// Each piece's left height, as a share of the sum of its two.
    tilts: Vec<f64>,
    /// The piece in which each of 2^k equal cells of probability starts. It only saves searching.
    guide: Vec<u64>,
}

impl PiecewiseLinear {
    fn new(table: Table) -> Result<Self> {
        let pieces = table.x.len() - 1;
        // Many cells a piece leave few lanes to repair, but a large table must stay in cache.
        let cells = pieces.saturating_mul(64).min(1 << 16).max(pieces).next_power_of_two();
        let mut piece = 0;
        let guide = collected((0..cells).map(|cell| {
            while table.below[piece + 1] <= cell as f64 / cells as f64 {
                piece += 1;
            }
            piece as u64
        }))?;
        let tilts = collected((0..pieces).map(|piece| table.shares(piece).0))?;
        Ok(Self { table, tilts, guide })
    }

    /// The part within an interval, which is again of straight pieces; `None` if it has no area.
    pub(crate) fn within(&self, interval: (f64, f64)) -> Result<Option<Self>> {
        self.table.within(interval)?.map(Self::new).transpose()
    }

    #[inline(always)]
    fn cell<W: Word>(&self, word: W) -> W {
        word.shr(64 - self.guide.len().ilog2())
    }

    fn search(&self, word: u64) -> u64 {
        let (p, cell) = (unit::open::<f64>(word), self.cell(word) as usize);
        let first = self.guide[cell] as usize;
        let last = self.guide.get(cell + 1).map_or(self.tilts.len() - 1, |&piece| piece as usize);
        (first + self.table.below[first + 1..=last].partition_point(|&level| level < p)) as u64
    }
}

fn check(x: &[f64], density: &[f64], origin: Origin) -> Result<()> {
    same_length("density", density.len(), "x", x.len())?;
    if x.len() < 2 {
        return Err(origin.whole(format!("length of x = {}: must be at least 2", x.len())));
    }
    origin.finite("x", x)?;
    origin.weights("density", density)?;
    for row in 1..x.len() {
        if x[row] < x[row - 1] {
            let rule = format!("must not fall, but it was {:?}", x[row - 1]);
            return Err(origin.fault("x", row, x[row], &rule));
        }
        if x[row] - x[0] > f64::MAX {
            let rule = "must be within the range of a double from the first";
            return Err(origin.fault("x", row, x[row], rule));
        }
    }
    Ok(())
}

impl Dist {
    /// The distribution whose density joins the points `(x, density)` by straight lines. `x` does
    /// not fall, and a repeated value makes a step. The area need not be 1.
    ///
    /// # Errors
    ///
    /// If the lengths differ or are below 2, a value is not finite, `x` falls, a density is
    /// negative, or there is no area.
    pub fn piecewise_linear(x: &[f64], density: &[f64]) -> Result<Self> {
        Self::piecewise_linear_from(try_copied(x)?, try_copied(density)?, Origin::Array)
    }

    pub(super) fn piecewise_linear_from(
        x: Vec<f64>,
        density: Vec<f64>,
        origin: Origin,
    ) -> Result<Self> {
        const NAME: &str = "piecewise_linear";
        check(&x, &density, origin)?;
        let parameters = collected(x.iter().zip(&density).flat_map(|(&x, &height)| [x, height]))?;
        if x.first() == x.last() {
            let point = Empirical::new(vec![x[0]; 2], vec![0.0, 1.0], origin)?;
            return Ok(Self::from_sampler(NAME, parameters, point));
        }
        let table = Table::new(x, density)?
            .ok_or_else(|| origin.whole("density: the area under it must be greater than 0"))?;
        Ok(Self::from_sampler(NAME, parameters, PiecewiseLinear::new(table)?))
    }
}

impl Kernel for PiecewiseLinear {
    const WORDS: usize = 1;

    /// The root of the piece's quadratic, in a form that subtracts nothing. The piece has
    /// `bottom < p <= top`, so the divisor is never 0.
    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let (x, below) = (as_bits(&self.table.x), as_bits(&self.table.below));
        let (p, mut piece) = (unit::open::<F>(words[0]), self.cell(words[0]).gather(&self.guide));
        let mut top = F::with_bits(piece.gather(&below[1..]));
        if top.less(p).any() {
            piece = repair(piece, top.less(p), [words[0]], |[word]| self.search(word));
            top = F::with_bits(piece.gather(&below[1..]));
        }
        let bottom = F::with_bits(piece.gather(below));
        let (passed, ahead, mass) = (p - bottom, top - p, top - bottom);
        let a = F::with_bits(piece.gather(as_bits(&self.tilts)));
        let b = F::from(1.0) - a;
        let along = passed / a.fma(mass, ((a * a).fma(ahead, b * b * passed) * mass).sqrt());
        let (left, right) = (F::with_bits(piece.gather(x)), F::with_bits(piece.gather(&x[1..])));
        along.fma(right - left, left).simd_min(right).bits()
    }
}

impl Sampler for PiecewiseLinear {
    fn words(&self) -> usize {
        1
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        run(self, level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        if tame::are_moderate(&self.table.x) { SHORT } else { 0 }
    }

    short_draws!(|this| this);

    fn bounds(&self, _: usize) -> (f64, f64) {
        self.table.support()
    }

    fn law(&self) -> Option<&dyn Law> {
        Some(&self.table)
    }
}
