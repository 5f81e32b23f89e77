//! The moments of a tail so far out that rounding swamps the differences of its log density.
//! There the density is exponential, at a rate that shows over a much longer step.

use super::moments::{noise, spacing};
use crate::distributions::Law;

pub(super) struct Decay {
    /// From the peak to the mean.
    pub(super) distance: f64,
    pub(super) variance: f64,
    /// The relative error of both, roughly.
    pub(super) doubt: f64,
}

impl Decay {
    /// For an interval of this `length` that runs from `peak` away from the mode. `None` where the
    /// density is precise enough, or is nothing like an exponential.
    pub(super) fn new(law: &dyn Law, peak: f64, length: f64) -> Option<Self> {
        let top = law.hump().map_or_else(|| law.mode(), |hump| hump.peak);
        let (way, noise) = (top - peak, noise(law, peak));
        if !(1e-9..f64::INFINITY).contains(&noise) {
            return None;
        }
        let unit = f64::from(law.is_discrete());
        let rise = |step: f64| law.ln_pdf_at(peak + step.copysign(way)) - law.ln_pdf_at(peak);
        let steps =
            std::iter::successors(Some(spacing(law, peak).max(unit)), |step| Some(2.0 * step));
        let rises = steps.take_while(|step| 2.0 * step < way.abs()).map(|step| (step, rise(step)));
        // A short step is lost in the noise, and over a long one the density bends.
        let fits = rises.filter(|&(_, once)| once > noise).take(40).map(|(step, once)| {
            let bend = rise(2.0 * step) - 2.0 * once;
            let rate = (once - 0.5 * bend) / step;
            let (reach, bent) = ((1.0 / rate).min(length).max(unit) / step, bend / once);
            (rate, 4.0 * noise / once + bent * bent + 4.0 * (bend.abs() + noise) * reach * reach)
        });
        let (rate, doubt) = fits.filter(|fit| fit.1 < 0.1).min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (distance, variance) = moments(rate, length + unit, unit);
        Some(Self { distance, variance, doubt })
    }
}

/// Of an exponential law cut off at `length`; or of a geometric one, where `unit` is 1 and not 0.
fn moments(rate: f64, length: f64, unit: f64) -> (f64, f64) {
    let folds = rate * length;
    if folds < 1e-3 {
        let variance = (length * length - unit) / 12.0;
        return (0.5 * (length - unit) - rate * variance, variance);
    }
    let geometric = |step: f64| {
        let deviation = 0.5 * step / libm::sinh(0.5 * rate * step);
        (step / libm::expm1(rate * step), deviation * deviation)
    };
    let whole = if unit > 0.0 { geometric(1.0) } else { (1.0 / rate, 1.0 / rate / rate) };
    let cut = if folds.is_finite() { geometric(length) } else { (0.0, 0.0) };
    (whole.0 - cut.0, whole.1 - cut.1)
}
