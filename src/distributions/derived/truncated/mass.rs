//! The probability of an interval, also where the tails underflow or their difference cancels.

use super::cells::{self, Cell, Walk};
use super::{Truncated, is_smooth};
use crate::distributions::derived::{law_of, ln_add};
use crate::distributions::{Dist, Law};
use crate::math::special::gauss_legendre;
use libm::{exp, expm1, log};

impl Truncated {
    /// The logarithm of the base law's probability from `low` to `high`, both included.
    pub(super) fn ln_mass_between(&self, low: f64, high: f64) -> f64 {
        ln_mass_of(&self.base, (low, high))
    }
}

fn ln_mass_of(dist: &Dist, interval: (f64, f64)) -> f64 {
    let law = law_of(dist);
    if is_smooth(dist) {
        ln_between(law, interval)
    } else {
        log(difference(law, interval).0.max(0.0))
    }
}

/// [`ln_mass_of`], from the logarithms of the tails unless those cancel. It is the better of the two
/// at the limits of the range of doubles, but seeded values rest on the other.
pub(super) fn ln_faint_mass(dist: &Dist, (low, high): (f64, f64)) -> f64 {
    let law = law_of(dist);
    let before = if law.has_atoms() { low.next_down() } else { low };
    let is_upper = law.tails_at(high).0 >= law.tails_at(before).1;
    let (inner, outer) = if is_upper { (before, high) } else { (high, before) };
    let ln_whole = law.ln_tail_at(inner, is_upper);
    match -expm1(law.ln_tail_at(outer, is_upper) - ln_whole) {
        share if share > 1.0 / 64.0 => ln_whole + log(share),
        _ => ln_mass_of(dist, (low, high)),
    }
}

/// The logarithm of P(X > x) or of P(X <= x), also where that underflows.
pub(in crate::distributions::derived) fn ln_tail(dist: &Dist, x: f64, is_upper: bool) -> f64 {
    let law = law_of(dist);
    let ((low, high), (up_to, after)) = (law.support(), split(law, x));
    let side = if is_upper { (after.max(low), high) } else { (low, up_to.min(high)) };
    match dist.borrowed().downcast::<Truncated>() {
        _ if side.0 > side.1 || is_upper && x >= high => f64::NEG_INFINITY,
        Some(part) => ln_mass_of(&part.base, side) - part.ln_mass,
        None => ln_mass_of(dist, side),
    }
}

/// The last point of the lower tail at `x`, and the first of the upper.
pub(super) fn split(law: &dyn Law, x: f64) -> (f64, f64) {
    let after = if law.has_atoms() { x.next_up() } else { x };
    if law.is_discrete() { (x.floor(), after.ceil()) } else { (x, after) }
}

/// The logarithm of an interval's probability under a smooth law.
pub(in crate::distributions) fn ln_between(law: &dyn Law, (low, high): (f64, f64)) -> f64 {
    let (mass, whole) = difference(law, (low, high));
    if is_precise((mass, whole)) || out_of_range(law, (low, high)) > 1e-10 * mass.max(1e-310) {
        return log(mass);
    } else if low <= law.support().0 && law.hump().is_some() {
        // No walk over cells finds all that such a pole holds.
        return law.ln_tail_at(high, false);
    }
    let centred = centred(law, (low, high)).filter(|_| is_coarse(law, (low, high)));
    let (origin, law) = centred.as_ref().map_or((0.0, law), |(origin, law)| (*origin, &**law));
    let (low, high) = (low - origin, high - origin);
    let integrals = Integrals::new(law, (low, high));
    let at_peak =
        if law.is_discrete() { law.ln_pdf_at(integrals.peak()) } else { f64::NEG_INFINITY };
    let sides = ln_add(integrals.ln_moment(low, 0).0, integrals.ln_moment(high, 0).0);
    // Rounding can swamp a huge log density.
    Some(ln_add(at_peak, sides))
        .filter(|&ln| ln < log(whole.max(1e-280)))
        .unwrap_or(f64::NEG_INFINITY)
}

/// The probability beyond the greatest double, which no walk over cells reaches.
fn out_of_range(law: &dyn Law, (low, high): (f64, f64)) -> f64 {
    let below = if low.is_infinite() { law.tails_at(f64::MIN).0 } else { 0.0 };
    below + if high.is_infinite() { law.tails_at(f64::MAX).1 } else { 0.0 }
}

/// Whether the doubles around the peak are too far apart for the density.
fn is_coarse(law: &dyn Law, (low, high): (f64, f64)) -> bool {
    let peak = cells::peak(law, (low, high));
    let jump = |x: f64| (law.ln_pdf_at(x) - law.ln_pdf_at(peak)).abs();
    let is_steep = |x: f64| (1e-10..f64::INFINITY).contains(&jump(x));
    is_steep(peak.next_up())
        || is_steep(peak.next_down())
        || peak.next_up() - peak > 1e-6 * (high - low) && jump(low.midpoint(high)) > 1e-3
}

/// [`Law::centred`], where that puts more doubles around the interval's peak.
pub(super) fn centred(law: &dyn Law, interval: (f64, f64)) -> Option<(f64, Box<dyn Law + '_>)> {
    let peak = cells::peak(law, interval);
    law.centred(peak).filter(|(origin, _)| (peak - origin).abs() < 0.5 * peak.abs())
}

/// An interval's probability as a difference of tails, and the greater of those two.
pub(super) fn difference(law: &dyn Law, (low, high): (f64, f64)) -> (f64, f64) {
    let ((below, from), (up_to, above)) = (law.tails_before(low), law.tails_at(high));
    if up_to < from { (up_to - below, up_to) } else { (from - above, from) }
}

pub(super) fn is_precise((mass, whole): (f64, f64)) -> bool {
    mass > 1e-290 && mass > whole / 64.0
}

/// Integrals or sums of a smooth density, outward from its peak in an interval.
pub(super) struct Integrals<'a> {
    law: &'a dyn Law,
    walk: Walk<'a>,
}

impl<'a> Integrals<'a> {
    pub(super) fn new(law: &'a dyn Law, interval: (f64, f64)) -> Self {
        Self { law, walk: Walk::new(law, interval, 2.0) }
    }

    pub(super) fn peak(&self) -> f64 {
        self.walk.peak
    }

    /// The logarithm of the integral of `|x - peak|^power` times the density, from next to the
    /// peak to `end`; and whether the walk got there.
    pub(super) fn ln_moment(&self, end: f64, power: i32) -> (f64, bool) {
        /// Enough for a density like x^-4 from the least double to the greatest.
        const BUDGET: usize = 8192;
        self.walk.sum(end, BUDGET, &mut |cell| self.ln_cell(cell, power))
    }

    fn ln_cell(&self, Cell { from, to, ln_top }: Cell, power: i32) -> f64 {
        // The sliver next to a pole is left out.
        if ln_top.is_infinite() {
            return f64::NEG_INFINITY;
        }
        let (reach, width) = ((to - self.peak()).abs(), (to - from).abs());
        let height = |share: f64| {
            let x = from + share * (to - from);
            let lever = ((from - self.peak()).abs() + share * width) / reach;
            (0..power).fold(exp((self.law.ln_pdf_at(x) - ln_top).min(1.0)), |y, _| y * lever)
        };
        let mean = if self.law.is_discrete() {
            lattice_mean(width, &height)
        } else {
            gauss_legendre(0.0, 1.0).map(|(share, weight)| weight * height(share)).sum()
        };
        ln_top + log(mean) + log(width) + f64::from(power) * log(reach)
    }
}

/// The mean of a smooth `f` at `1 / count`, `2 / count`, ..., 1, for `count` a power of two.
///
/// Trapezoid sums are a series in the square of their step, so a few coarse ones extrapolate to the
/// finest, as in Romberg's method. Up to 64 terms that is the sum itself.
fn lattice_mean(count: f64, f: &dyn Fn(f64) -> f64) -> f64 {
    const LEVELS: usize = 7;
    let levels = LEVELS.min(libm::ilogb(count) as usize + 1);
    let (first, last) = (f(0.0), f(1.0));
    let step = |level: usize| 1.0 / f64::from(1 << level);
    let mut sums = [0.5 * (first + last); LEVELS];
    for level in 1..levels {
        let new_points = (1..1 << level).step_by(2).map(|odd| f(f64::from(odd) * step(level)));
        sums[level] = 0.5 * sums[level - 1] + step(level) * new_points.sum::<f64>();
    }
    let gap = |level: usize| step(level) * step(level) - 1.0 / (count * count);
    for order in 1..levels {
        for level in 0..levels - order {
            let (coarse, fine) = (gap(level), gap(level + order));
            sums[level] =
                sums[level + 1] + (sums[level + 1] - sums[level]) * fine / (coarse - fine);
        }
    }
    sums[0] + 0.5 * (last - first) / count
}
