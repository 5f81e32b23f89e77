//! Monte Carlo integration over a box. Points come from the engine's raw words, so the generator's
//! method makes no difference.

mod importance;
mod quasi;
mod stratified;

pub use importance::integrate_importance;
pub use quasi::integrate_quasi;
pub use stratified::integrate_stratified;
pub(crate) use {importance::weighted, quasi::quasi, stratified::stratified};

use super::estimate::{Estimate, Function, Moments, evaluate};
use crate::distributions::check;
use crate::distributions::primitive::unit;
use crate::error::{require, try_filled};
use crate::rng::Lent;
use crate::{Result, Rng};

/// The integral of `f` over the box from `min` to `max`, from `samples` uniform points.
///
/// A value of `f` that is not finite is an error, and leaves the generator where it was.
///
/// # Errors
/// The box is not valid, the samples are too few, `f` is not finite at a point, or [the engine
/// fails](crate::Rng#errors).
pub fn integrate(
    rng: &mut Rng,
    mut f: impl FnMut(&[f64]) -> f64,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    plain(rng.into(), &mut f, min, max, samples)
}

pub(crate) fn plain(
    rng: Lent,
    f: Function,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    let mut integrand = Integrand::new(f, min, max)?;
    check_samples(samples, 2)?;
    rng.all_or_nothing(|rng| {
        let mut values = Moments::default();
        for _ in 0..samples {
            values.add(integrand.at(|_| rng.word().map(unit::open))?);
        }
        integrand.estimate(values.mean, values.error_of_mean())
    })
}

fn check_samples(samples: u64, least: u64) -> Result<u64> {
    let rule = format!("must be from {least} to 2^53");
    require((least..=1 << 53).contains(&samples), "samples", samples, &rule)
}

fn dimension(min: &[f64], max: &[f64]) -> Result<usize> {
    require(max.len() == min.len(), "length of max", max.len(), "must be that of min")?;
    require(!min.is_empty(), "dimension", min.len(), "must be at least 1")
}

/// A function on a finite box, seen from the unit cube.
struct Integrand<'a> {
    f: Function<'a>,
    min: &'a [f64],
    max: &'a [f64],
    point: Vec<f64>,
}

impl<'a> Integrand<'a> {
    fn new(f: Function<'a>, min: &'a [f64], max: &'a [f64]) -> Result<Self> {
        for axis in 0..dimension(min, max)? {
            let (low, high) = (format!("min[{axis}]"), format!("max[{axis}]"));
            check::named_interval((&low, min[axis]), (&high, max[axis]))?;
        }
        Ok(Self { f, min, max, point: try_filled(0.0, min.len())? })
    }

    fn dimension(&self) -> usize {
        self.point.len()
    }

    /// The value at the point that lies `share(axis)` of the way along each axis.
    fn at(&mut self, mut share: impl FnMut(usize) -> Result<f64>) -> Result<f64> {
        for (axis, x) in self.point.iter_mut().enumerate() {
            let (low, high) = (self.min[axis], self.max[axis]);
            *x = (low + (high - low) * share(axis)?).min(high);
        }
        evaluate(self.f, &self.point)
    }

    /// The integral, from the function's mean and the error of that.
    fn estimate(&self, mean: f64, error: f64) -> Result<Estimate> {
        let sides = || self.min.iter().zip(self.max).map(|(low, high)| high - low);
        let times_volume = |height: f64| sides().fold(height, |product, side| product * side);
        Estimate::new(times_volume(mean), times_volume(error), 0.0)
    }
}
