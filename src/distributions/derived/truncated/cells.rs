//! Cutting an interval into cells over each of which a smooth density changes little.

use crate::distributions::Law;
use crate::distributions::derived::ln_add;

/// A cell this many e-folds below the total so far ends a walk.
const NEGLIGIBLE: f64 = 48.0;

/// From next to `from` up or down to `to`. For a discrete law its width is a power of two.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) from: f64,
    pub(super) to: f64,
    /// The greater of the log densities at the two ends.
    pub(super) ln_top: f64,
}

/// A walk outward from the highest point of an interval.
pub(super) struct Walk<'a> {
    law: &'a dyn Law,
    pub(super) peak: f64,
    /// The most that the log density may change across a cell.
    max_drop: f64,
    /// Where the density is 0 or infinite. Cells shrink toward these points.
    singular: [Option<f64>; 3],
}

/// Whether the density has a pole at each end of the support.
pub(super) fn dips(law: &dyn Law) -> bool {
    let (start, end) = law.support();
    law.ln_pdf_at(start) == f64::INFINITY && law.ln_pdf_at(end) == f64::INFINITY
}

/// The rough mode, on which seeded values rest, unless it misses the top.
fn summit(law: &dyn Law) -> f64 {
    let (rough, mode) = (law.rough_mode(), law.mode());
    if !mode.is_nan() && law.ln_pdf_at(rough) < law.ln_pdf_at(mode) - 1e-6 { mode } else { rough }
}

/// Where the density is highest in an interval. A flat one has its peak at `low`. A hump comes
/// before a pole, since a cell that held it would not be highest at an end.
pub(super) fn peak(law: &dyn Law, interval: (f64, f64)) -> f64 {
    match law.hump() {
        Some(hump) if hump.dip < interval.1 => hump.peak.max(interval.0).min(interval.1),
        Some(_) => interval.0,
        None => highest(law, summit(law), interval),
    }
}

pub(super) fn highest(law: &dyn Law, mode: f64, (low, high): (f64, f64)) -> f64 {
    let nearest = mode.max(low).min(high);
    let rival = if dips(law) { Some(high) } else { law.hump().map(|h| h.peak.max(low).min(high)) };
    rival.filter(|&x| law.ln_pdf_at(x) > law.ln_pdf_at(nearest)).unwrap_or(nearest)
}

impl<'a> Walk<'a> {
    pub(super) fn new(law: &'a dyn Law, interval: (f64, f64), max_drop: f64) -> Self {
        let points = [law.support().0, law.support().1, summit(law)];
        let singular =
            points.map(|x| (x.is_finite() && law.ln_pdf_at(x).is_infinite()).then_some(x));
        Self { law, peak: peak(law, interval), max_drop, singular }
    }

    /// Sums `ln_term(cell)` from the peak to `end`, in logarithms, until the rest is negligible.
    /// Also tells whether that took no more than `budget` cells.
    pub(super) fn sum(
        &self,
        end: f64,
        budget: usize,
        ln_term: &mut dyn FnMut(Cell) -> f64,
    ) -> (f64, bool) {
        let end = end.clamp(f64::MIN, f64::MAX);
        let (mut from, mut ln_from) = (self.peak, self.law.ln_pdf_at(self.peak));
        let (mut width, mut total) = (self.first_width(end, ln_from), f64::NEG_INFINITY);
        for _ in 0..budget {
            if from == end {
                return (total, true);
            }
            let (to, ln_to) = loop {
                let (to, is_least) = self.step(from, end, width);
                let ln_to = self.law.ln_pdf_at(to);
                width = (to - from).abs();
                if is_least || self.is_gentle(ln_from, ln_to) {
                    break (to, ln_to);
                }
                width *= 0.5;
            };
            let term = ln_term(Cell { from, to, ln_top: ln_from.max(ln_to) });
            total = ln_add(total, term);
            if term < total - NEGLIGIBLE || ln_to == f64::NEG_INFINITY {
                return (total, true);
            }
            (from, ln_from, width) = (to, ln_to, 2.0 * width);
        }
        (total, false)
    }

    fn is_gentle(&self, ln_from: f64, ln_to: f64) -> bool {
        ln_from == f64::INFINITY || (ln_from - ln_to).abs() <= self.max_drop
    }

    /// The widest power of two that makes a gentle first cell.
    fn first_width(&self, end: f64, ln_peak: f64) -> f64 {
        let holds = |exponent| {
            let to = self.step(self.peak, end, libm::scalbn(1.0, exponent)).0;
            self.is_gentle(ln_peak, self.law.ln_pdf_at(to))
        };
        let bits = (0..11).rev().map(|bit| 1 << bit);
        libm::scalbn(
            1.0,
            bits.fold(-1025, |found, bit| found + bit * i32::from(holds(found + bit))),
        )
    }

    /// The far end of a cell of at most this width, and whether no cell could be narrower.
    fn step(&self, from: f64, end: f64, width: f64) -> (f64, bool) {
        let (direction, mut width) = ((end - from).signum(), width.min(self.law.widest_cell(from)));
        for point in self.singular.into_iter().flatten() {
            let ahead = (point - from) * direction;
            width = width.min(if ahead > 0.0 { 0.75 * ahead } else { -3.0 * ahead });
        }
        let mut least = (if end > from { from.next_up() } else { from.next_down() } - from).abs();
        if self.law.is_discrete() {
            least = least.max(1.0);
            width = libm::scalbn(1.0, libm::ilogb(width.min((end - from).abs()).max(1.0)));
        }
        let to = from + direction * width.max(least);
        // Rounding may widen a cell, so halving one of a few steps might not shrink it.
        (if end > from { to.min(end) } else { to.max(end) }, width < 2.0 * least)
    }
}
