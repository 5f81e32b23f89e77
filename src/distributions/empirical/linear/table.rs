//! The points of a piecewise-linear density, and its two tails at each.

use crate::distributions::arrays::{collected, extent};
use crate::error::{Result, try_filled};
use libm::{frexp, scalbn};
use std::iter::once;

/// Piece i runs from point i to point i + 1. The first and the last have width and height.
pub(super) struct Table {
    pub(super) x: Vec<f64>,
    /// The given heights times a power of two, so that small ones keep their digits.
    pub(super) heights: Vec<f64>,
    /// The probability of each piece.
    pub(super) masses: Vec<f64>,
    /// The tails. The smaller of the two at a point is summed from its own end.
    pub(super) below: Vec<f64>,
    pub(super) above: Vec<f64>,
    /// The area under `heights`, as a factor and a power of two.
    pub(super) area: (f64, i32),
    /// The power of two by which the heights were raised.
    gain: i32,
}

impl Table {
    /// For checked points. `None` if there is no area under them.
    pub(super) fn new(mut x: Vec<f64>, mut heights: Vec<f64>) -> Result<Option<Self>> {
        let gain = 1000 - frexp(extent(heights.iter().copied()).1).1;
        // Adding 0 turns -0 into 0.
        heights.iter_mut().for_each(|height| *height = scalbn(*height, gain) + 0.0);
        let mut filled = (0..x.len() - 1).filter(|&piece| area_of(&x, &heights, piece).0 > 0.0);
        let Some(first) = filled.next() else { return Ok(None) };
        let last = filled.next_back().unwrap_or(first);
        for column in [&mut x, &mut heights] {
            column.truncate(last + 2);
            column.drain(..first);
        }
        let areas = || (0..x.len() - 1).map(|piece| area_of(&x, &heights, piece));
        let power =
            areas().filter(|area| area.0 > 0.0).fold(i32::MIN, |most, area| most.max(area.1));
        let mut masses = collected(areas().map(|area| scalbn(area.0, area.1 - power)))?;
        let (mut below, mut above) = (try_filled(0.0, x.len())?, try_filled(0.0, x.len())?);
        let total = accumulate(masses.iter().zip(&mut below[1..]));
        accumulate(masses.iter().zip(&mut above).rev());
        masses.iter_mut().for_each(|mass| *mass /= total);
        let mut before = (0.0, 1.0);
        for (below, above) in below.iter_mut().zip(&mut above) {
            let small = below.min(*above) / total;
            let tails = if below <= above { (small, 1.0 - small) } else { (1.0 - small, small) };
            before = (tails.0.max(before.0), tails.1.min(before.1));
            (*below, *above) = before;
        }
        Ok(Some(Self { x, heights, masses, below, above, area: (total, power), gain }))
    }

    /// The part within an interval; `None` if it has no area.
    pub(super) fn within(&self, (low, high): (f64, f64)) -> Result<Option<Self>> {
        let (low, high) = (low.max(self.x[0]), high.min(self.x[self.masses.len()]));
        if low >= high {
            return Ok(None);
        }
        let inner = self.piece_after(low) + 1..self.piece_before(high) + 1;
        let ends = (self.height(inner.start - 1, low), self.height(inner.end - 1, high));
        let joined = |(first, last), column: &[f64]| {
            collected(once(first).chain(column[inner.clone()].iter().copied()).chain([last]))
        };
        Self::new(joined((low, high), &self.x)?, joined(ends, &self.heights)?)
    }

    /// The probability of a table that [`Table::within`] has made of this one.
    pub(super) fn mass_of(&self, part: &Self) -> f64 {
        scalbn(part.area.0 / self.area.0, part.area.1 - part.gain - self.area.1)
    }

    /// The piece that starts at `x` or runs through it; at the top of the support, the last.
    pub(super) fn piece_after(&self, x: f64) -> usize {
        self.x[1..self.masses.len()].partition_point(|&point| point <= x)
    }

    /// The piece that ends at `x` or runs through it; at the bottom of the support, the first.
    pub(super) fn piece_before(&self, x: f64) -> usize {
        self.x[1..self.masses.len()].partition_point(|&point| point < x)
    }

    /// The shares of a piece's width that lie before `x` and after it.
    pub(super) fn place(&self, piece: usize, x: f64) -> (f64, f64) {
        let (left, right) = (self.x[piece], self.x[piece + 1]);
        ((x - left) / (right - left), (right - x) / (right - left))
    }

    pub(super) fn height(&self, piece: usize, x: f64) -> f64 {
        let ((before, after), ends) = (self.place(piece, x), &self.heights[piece..]);
        // From the lower end, so that nothing cancels and a level piece stays level.
        let rise = (ends[1] - ends[0]).abs();
        if ends[0] <= ends[1] { ends[0] + rise * before } else { ends[1] + rise * after }
    }

    /// A piece's two heights as shares of their sum; zeros in a gap.
    pub(super) fn shares(&self, piece: usize) -> (f64, f64) {
        let (left, right) = (self.heights[piece], self.heights[piece + 1]);
        let sum = (left + right).max(0f64.next_up());
        (left / sum, right / sum)
    }

    pub(super) fn is_filled(&self, piece: usize) -> bool {
        area_of(&self.x, &self.heights, piece).0 > 0.0
    }
}

/// As a factor and a power of two, since the product could leave the range of a double.
fn area_of(x: &[f64], heights: &[f64], piece: usize) -> (f64, i32) {
    let (width, sum) = (frexp(x[piece + 1] - x[piece]), frexp(heights[piece] + heights[piece + 1]));
    (width.0 * sum.0, width.1 + sum.1 - 1)
}

/// Stores the running sums of the terms, with what rounding lost put back, and returns the last.
fn accumulate<'a>(terms: impl Iterator<Item = (&'a f64, &'a mut f64)>) -> f64 {
    let (mut sum, mut lost) = (0f64, 0.0);
    for (&term, running) in terms {
        let next = sum + term;
        (sum, lost) = (next, lost + (sum.min(term) - (next - sum.max(term))));
        *running = sum + lost;
    }
    sum + lost
}
