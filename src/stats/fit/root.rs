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
    climb(range, (least, range * 1e4), false, slope)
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
