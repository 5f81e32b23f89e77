//! The mean and the variance of a truncated law. Each is `None` where doubles cannot resolve it.

use super::decay::Decay;
use super::mass::{self, Integrals};
use super::{Truncated, cells};
use crate::distributions::Law;
use crate::distributions::derived::{law_of, ln_add};
use libm::{exp, log};

pub(super) type Moments = (Option<f64>, Option<f64>);

/// A moment that may be off by a greater share than this is refused.
const TOLERANCE: f64 = 1e-6;

impl Truncated {
    pub(super) fn moments(&self) -> Moments {
        let (base, (low, high)) = (law_of(&self.base), self.support);
        let of = |law: &dyn Law| (Some(law.mean()), Some(law.variance()));
        if let Some(excerpt) = &self.excerpt {
            return of(&**excerpt);
        } else if low == high {
            return (Some(low), Some(0.0));
        } else if self.support == base.support() {
            return of(base);
        }
        let between_poles = cells::dips(base).then(|| base.support().0.midpoint(base.support().1));
        let dip = between_poles.or_else(|| Some(base.hump()?.dip));
        if let Some(middle) = dip.filter(|&dip| low < dip && dip < high) {
            return joined(base, [(low, middle), (middle, high)]);
        }
        match one_peak(base, self.support) {
            // Too narrow to integrate, and clear of both ends.
            (_, None) if self.shares.below + self.shares.above == 0.0 && is_narrow(base) => {
                of(base)
            }
            found => found,
        }
    }
}

fn is_narrow(law: &dyn Law) -> bool {
    law.variance().sqrt() < TOLERANCE * law.mean().abs()
}

fn joined(law: &dyn Law, halves: [(f64, f64); 2]) -> Moments {
    let [first, second] = halves.map(|half| one_peak(law, half));
    let [ln_first, ln_second] = halves.map(|half| mass::ln_between(law, half));
    let shares = [ln_first, ln_second].map(|ln| exp(ln - ln_add(ln_first, ln_second)));
    let mixed = |(first, second): (f64, f64)| shares[0] * first + shares[1] * second;
    let means = first.0.zip(second.0);
    let variance = first.1.zip(second.1).zip(means).map(|(variances, (left, right))| {
        mixed(variances) + shares[0] * (right - left) * (shares[1] * (right - left))
    });
    (means.map(mixed), variance)
}

fn one_peak(law: &dyn Law, (low, high): (f64, f64)) -> Moments {
    let centred = mass::centred(law, (low, high));
    let (origin, law) = centred.as_ref().map_or((0.0, law), |(origin, law)| (*origin, &**law));
    let interval = (low - origin, high - origin);
    let peak = cells::peak(law, interval);
    let place = |offset: f64| (origin + (peak + offset)).clamp(low, high);
    let is_end = peak == interval.0 || peak == interval.1;
    let decay = is_end.then(|| Decay::new(law, peak, high - low)).flatten();
    let (mut mean, mut variance) = match &decay {
        Some(decay) if decay.doubt < noise(law, peak).min(TOLERANCE) => (None, None),
        _ => integrated(law, interval, &place),
    };
    if let Some(Decay { distance, variance: spread, doubt }) = decay {
        let centre = place(if peak == interval.0 { distance } else { -distance });
        let is_sure = doubt <= TOLERANCE;
        mean = mean.or((is_sure || is_negligible(doubt * distance, centre)).then_some(centre));
        variance = variance.or((is_sure || spread == 0.0).then_some(spread));
    }
    let width = high - low;
    (
        mean.or(is_negligible(width, peak).then_some(place(0.0))),
        variance.or((width * width == 0.0).then_some(0.0)),
    )
}

fn is_negligible(error: f64, mean: f64) -> bool {
    error < 1e-3 * TOLERANCE * mean.abs()
}

/// About the peak, which is within two standard deviations of the mean, so that little cancels.
fn integrated(law: &dyn Law, interval: (f64, f64), place: &dyn Fn(f64) -> f64) -> Moments {
    let integrals = Integrals::new(law, interval);
    let (peak, ln_mass) = (integrals.peak(), mass::ln_between(law, interval));
    // Among the least doubles there are too few points to integrate the probability.
    let is_sparse = peak.is_subnormal() && noise(law, peak) > TOLERANCE;
    if is_sparse && !mass::is_precise(mass::difference(law, interval)) {
        return (None, None);
    }
    let sides = |power| {
        let side = |end| Some(ln_side(law, &integrals, end, power, ln_mass)? - ln_mass);
        side(interval.0).zip(side(interval.1))
    };
    let Some((ln_left, ln_right)) = sides(1) else { return (None, None) };
    let (offset, spread) = (exp(ln_right) - exp(ln_left), exp(ln_add(ln_left, ln_right)));
    if offset.is_infinite() {
        let is_true = !law.mean().is_finite() || noise(law, peak) <= TOLERANCE;
        return (is_true.then_some(offset), is_true.then_some(f64::INFINITY));
    }
    let typical = peak + if ln_left > ln_right { -spread } else { spread };
    let noise = noise(law, if law.is_discrete() { typical.round() } else { typical });
    let is_all_at_a_pole = spread < f64::MIN_POSITIVE && law.ln_pdf_at(peak) == f64::INFINITY;
    let (mean, is_smooth) = (place(offset), noise <= TOLERANCE || is_all_at_a_pole);
    let is_close = is_negligible(spread + spacing(law, peak), mean);
    let variance = is_smooth.then(|| sides(2)).flatten().map(|(ln_left, ln_right)| {
        let deviation = exp(0.5 * ln_add(ln_left, ln_right));
        (deviation - offset) * (deviation + offset)
    });
    (Some(mean).filter(|_| is_smooth || is_close), variance.filter(|variance| *variance >= 0.0))
}

/// The least step from `x` that the density sees.
pub(super) fn spacing(law: &dyn Law, x: f64) -> f64 {
    let (low, high) = law.support();
    let to_end = Some((x - low).min(high - x)).filter(|length| length.is_finite());
    let size = x.abs().max(to_end.unwrap_or(0.0));
    size.next_up() - size
}

/// The error that rounding leaves in the log density at `x`.
pub(super) fn noise(law: &dyn Law, x: f64) -> f64 {
    let (here, step) = (law.ln_pdf_at(x), spacing(law, x));
    let is_exact = law.is_discrete() && step <= 1.0;
    let next = if x + step < law.support().1 { x + step } else { x - step };
    let jump = if is_exact { 0.0 } else { law.ln_pdf_at(next) - here };
    jump.abs() + 4.0 * f64::EPSILON * here.abs()
}

/// The logarithm of a moment about the peak, on the side of `end`. What lies beyond the greatest
/// double is taken in closed form, if the density there is a power.
fn ln_side(
    law: &dyn Law,
    integrals: &Integrals,
    end: f64,
    power: i32,
    ln_mass: f64,
) -> Option<f64> {
    const STRIDE: f64 = 1e10;
    let walked = || Some(integrals.ln_moment(end, power)).filter(|sum| sum.1).map(|sum| sum.0);
    if end.is_finite() {
        return walked();
    }
    // The integrand per unit of ln |x|, and the rate at which it falls.
    let ln_term = |x: f64| law.ln_pdf_at(x.copysign(end)) + f64::from(power + 1) * log(x);
    let fall = |x: f64| (ln_term(x / STRIDE) - ln_term(x)) / log(STRIDE);
    let (ln_last, rate) = (ln_term(f64::MAX), fall(f64::MAX));
    let whole = if power == 1 { law.mean() } else { law.variance() };
    if rate < 1e-12 && !whole.is_finite() {
        return Some(f64::INFINITY);
    }
    let ln_within = walked()?;
    let matters = ln_last > ln_within - 60.0;
    if !matters || exp(ln_within - ln_mass).is_infinite() {
        return Some(ln_within);
    }
    let ln_beyond = ln_last - log(rate);
    let ln_total = ln_add(ln_within, ln_beyond);
    let doubt = (fall(f64::MAX / STRIDE) / rate - 1.0).abs() + integrals.peak().abs() / f64::MAX;
    (doubt * exp(ln_beyond - ln_total) <= TOLERANCE).then_some(ln_total)
}
