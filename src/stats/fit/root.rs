//! Where the slope of a likelihood crosses 0 along one positive parameter.

use super::problem::no_convergence;
use crate::Result;

/// NaN ends a search.
pub(super) type Slope<'a> = &'a mut dyn FnMut(f64) -> Result<f64>;

/// The end of a search.
#[derive(Clone, Copy)]
pub(super) enum Summit {
    At(f64),
    /// The likelihood was still rising at this limit.
    Beyond(f64),
}

/// The root of a slope that falls through 0 once, for a parameter called `name`.
pub(super) fn only_root(name: &str, start: f64, slope: Slope) -> Result<f64> {
    match climb(start, (f64::MIN_POSITIVE, f64::MAX), true, slope)? {
        Summit::At(root) => Ok(root),
        Summit::Beyond(_) => {
            Err(no_convergence(&format!("the likelihood has no maximum in {name}")))
        }
    }
}

/// Walks uphill from `start` by factors of 2 to the first maximum within the limits. Where there
/// is only one, the walk `hurries` by squaring its factor.
fn climb(start: f64, (least, most): (f64, f64), hurries: bool, slope: Slope) -> Result<Summit> {
    let mut here = (start, slope(start)?);
    let mut factor: f64 = if here.1 > 0.0 { 2.0 } else { 0.5 };
    loop {
        let x = here.0 * factor;
        if here.1 == 0.0 {
            return Ok(Summit::At(here.0));
        } else if here.1.is_nan() || !(least..=most).contains(&x) {
            return Ok(Summit::Beyond(here.0));
        }
        let next = (x, slope(x)?);
        if next.1 * here.1.signum() < 0.0 {
            return refine(here, next, slope).map(Summit::At);
        }
        here = next;
        if hurries {
            factor = (factor * factor).clamp(1e-20, 1e20);
        }
    }
}

/// False position with the Illinois rule, between two `(x, slope)` of opposite sign.
fn refine(mut kept: (f64, f64), mut last: (f64, f64), slope: Slope) -> Result<f64> {
    /// After this many steps only halving is used, which always ends.
    const SECANT_STEPS: u32 = 30;
    for step in 0.. {
        if last.1 == 0.0 || (last.0 - kept.0).abs() <= 1e-14 * last.0 {
            break;
        }
        let share = last.1 / (last.1 - kept.1);
        let share = if step < SECANT_STEPS && share > 0.0 && share < 1.0 { share } else { 0.5 };
        let is_wide = !(0.25..=4.0).contains(&(kept.0 / last.0));
        let x = if is_wide {
            last.0.sqrt() * kept.0.sqrt()
        } else {
            last.0 + share * (kept.0 - last.0)
        };
        if x == last.0 {
            break;
        }
        let next = (x, slope(x)?);
        kept = if (next.1 > 0.0) == (last.1 > 0.0) { (kept.0, 0.5 * kept.1) } else { last };
        last = next;
    }
    Ok(last.0)
}

/// The gap between the data and a free end of the support. `nearest` is the value next to that
/// end, and `range` that of the data.
///
/// The likelihood may grow without bound as the gap closes, so the search comes from outside.
pub(super) fn best_gap(nearest: f64, range: f64, slope: Slope) -> Result<Summit> {
    let least = (nearest.abs() * f64::EPSILON * 4.0).max(range * 1e-30).max(f64::MIN_POSITIVE);
    let limits = (least, range * 1e4);
    match climb(range, limits, false, slope)? {
        Summit::Beyond(end) => Ok(scan(limits, slope)?.map_or(Summit::Beyond(end), Summit::At)),
        found => Ok(found),
    }
}

/// The outermost maximum within the limits. It may lie on the side that a climb left behind, or so
/// close to a minimum that no step falls between them. The slope then turns just across 0.
fn scan((least, most): (f64, f64), slope: Slope) -> Result<Option<f64>> {
    // By the logarithm of the gap, the slope levels off at both ends.
    let slope = &mut |gap: f64| Ok(gap * slope(gap)?);
    let mut seen = [(f64::NAN, f64::NAN); 3];
    let gaps = std::iter::successors(Some(most), |gap| Some(0.5 * gap));
    for gap in gaps.take_while(|&gap| gap >= least && gap.is_finite()) {
        seen = [(gap, slope(gap)?), seen[0], seen[1]];
        let [inner, middle, outer] = seen;
        let sign = middle.1.signum();
        let is_farther = |other: (f64, f64)| (other.1 - middle.1) * sign > 1e-9 * middle.1.abs();
        if inner.1 > 0.0 && middle.1 < 0.0 {
            return refine(inner, middle, slope).map(Some);
        } else if is_farther(outer)
            && (is_farther(inner) || inner.1.is_nan() && sign < 0.0)
            && let Some(across) = crossing([inner, middle, outer], slope)?
        {
            return refine(across, if sign < 0.0 { outer } else { inner }, slope).map(Some);
        } else if inner.1.is_nan() {
            break;
        }
    }
    Ok(None)
}

/// Golden-section search for a slope of the other sign, around the middle one of three
/// `(x, slope)`, which is the nearest to 0.
fn crossing(points: [(f64, f64); 3], slope: Slope) -> Result<Option<(f64, f64)>> {
    let [(mut low, _), mut best, (mut high, _)] = points;
    while high - low > 1e-4 * high {
        let far = if high - best.0 > best.0 - low { high } else { low };
        let x = best.0 + 0.382 * (far - best.0);
        let next = (x, slope(x)?);
        if next.1 * best.1.signum() < 0.0 {
            return Ok(Some(next));
        }
        let is_better = next.1.abs() < best.1.abs();
        let dropped = if is_better { std::mem::replace(&mut best, next) } else { next };
        *(if dropped.0 < best.0 { &mut low } else { &mut high }) = dropped.0;
    }
    Ok(None)
}

impl Summit {
    pub(super) fn reached(self) -> f64 {
        let (Self::At(x) | Self::Beyond(x)) = self;
        x
    }

    /// The gap to the end called `name`, if it is a true maximum.
    pub(super) fn gap(self, name: &str, range: f64) -> Result<f64> {
        let Self::Beyond(gap) = self else { return Ok(self.reached()) };
        let way = if gap <= range { "nears" } else { "moves away from" };
        Err(no_convergence(&format!(
            "the likelihood keeps rising as {name} {way} the data; hold {name}"
        )))
    }
}
