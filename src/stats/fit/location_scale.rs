//! Maximum likelihood for a location and a scale on the whole line.

use super::problem::no_convergence;
use super::root::only_root;
use crate::Result;
use crate::stats::sample::{self, mean_of};
use libm::{exp, log};

/// The location and the scale, where they are held.
pub(super) type Held = (Option<f64>, Option<f64>);

pub(super) fn normal(data: &[f64], (mu, sigma): Held) -> [f64; 2] {
    let mu = mu.unwrap_or_else(|| sample::mean(data));
    [mu, sigma.unwrap_or_else(|| sample::deviation(data, mu))]
}

pub(super) fn laplace(data: &[f64], (a, _): Held) -> Result<[f64; 2]> {
    let a = a.map_or_else(|| sample::median(data), Ok)?;
    Ok([a, mean_of(data, |x| (x - a).abs())])
}

/// The law of the smallest extreme value, which is also that of a Weibull variate's logarithm.
pub(super) fn extreme_value(data: &[f64], (a, b): Held) -> Result<[f64; 2]> {
    // Exponentials are taken from the top, so that none overflows.
    let top = sample::extremes(data).1;
    let rise =
        |b: f64| a.map_or_else(|| b * log(mean_of(data, |x| exp((x - top) / b))), |a| a - top);
    let mut slope = |b: f64| {
        let rise = rise(b);
        Ok(mean_of(data, |x| (x - top - rise) / b * libm::expm1((x - top - rise) / b)) - 1.0)
    };
    let start = || normal(data, (a, None))[1];
    let b = b.map_or_else(|| only_root("the scale", start(), &mut slope), Ok)?;
    Ok([top + rise(b), b])
}

pub(super) fn gumbel(data: &[f64], (a, b): Held) -> Result<[f64; 2]> {
    let [a, b] = extreme_value(&sample::mapped(data, |x| -x)?, (a.map(|a| -a), b))?;
    Ok([-a, b])
}

pub(super) fn cauchy(data: &[f64], held: Held) -> Result<[f64; 2]> {
    reweighted(data, held, |z| 2.0 / (1.0 + z * z))
}

pub(super) fn logistic(data: &[f64], held: Held) -> Result<[f64; 2]> {
    reweighted(data, held, |z| if z == 0.0 { 0.5 } else { libm::tanh(0.5 * z) / z })
}

/// The EM iteration for a law that is a mixture of normals of one mean. `weight(z)` is minus the
/// slope of the log density, over z. Each step raises the likelihood.
fn reweighted(data: &[f64], held: Held, weight: fn(f64) -> f64) -> Result<[f64; 2]> {
    const MAX_STEPS: u32 = 2000;
    // Centred, so that steps far below the spacing of the data still count.
    let origin = held.0.map_or_else(|| sample::median(data), Ok)?;
    let data = sample::mapped(data, |x| x - origin)?;
    let typical = sample::median(&sample::mapped(&data, f64::abs)?)?;
    let typical = if typical > 0.0 { typical } else { mean_of(&data, f64::abs) };
    let (mut a, mut b) = (0.0, held.1.unwrap_or(typical));
    for _ in 0..MAX_STEPS {
        let mut sums = [0.0; 3];
        for x in &data {
            let z = ((x - a) / b).clamp(-1e150, 1e150);
            let weight = weight(z);
            sums = [sums[0] + weight, sums[1] + weight * z, sums[2] + weight * z * z];
        }
        let shift = if held.0.is_some() { 0.0 } else { sums[1] / sums[0] };
        let square = (sums[2] - shift * sums[1]) / data.len() as f64;
        let stretch = if held.1.is_some() { 1.0 } else { square.sqrt() };
        (a, b) = (a + b * shift, b * stretch);
        if shift.abs().max((stretch - 1.0).abs()) < 1e-12 && b.is_normal() {
            return Ok([origin + a, b]);
        } else if !b.is_normal() {
            break;
        }
    }
    Err(no_convergence("the location and the scale do not settle; are half of the data equal?"))
}
