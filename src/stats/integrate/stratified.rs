//! Integration on a grid of equal cells, each with its own points.

use super::{Integrand, check_samples};
use crate::distributions::primitive::unit;
use crate::error::try_filled;
use crate::rng::Lent;
use crate::stats::estimate::{Estimate, Function, Moments, Norm};
use crate::{Result, Rng};

/// A step in the integrand shows only in the slice of cells that holds it. With fewer points than
/// this in a slice, the error bar would often miss it.
const SLICE_POINTS: u64 = 128;

/// As [`integrate`](super::integrate), with the points shared among the cells of a grid. The grid
/// is as fine as leaves two points in each cell, from which the error is estimated.
///
/// # Errors
/// Those of [`integrate`](super::integrate).
pub fn integrate_stratified(
    rng: &mut Rng,
    mut f: impl FnMut(&[f64]) -> f64,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    stratified(rng.into(), &mut f, min, max, samples)
}

pub(crate) fn stratified(
    rng: Lent,
    f: Function,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    let mut integrand = Integrand::new(f, min, max)?;
    let slices = grid(integrand.dimension(), check_samples(samples, 2)?)?;
    let cells: u64 = slices.iter().product();
    let mut corner = try_filled(0, slices.len())?;
    rng.all_or_nothing(|rng| {
        let (mut means, mut error) = (Moments::default(), Norm::default());
        for cell in 0..cells {
            let mut values = Moments::default();
            for _ in 0..samples / cells + u64::from(cell < samples % cells) {
                values.add(integrand.at(|axis| {
                    let inside: f64 = unit::open(rng.word()?);
                    Ok((corner[axis] as f64 + inside) / slices[axis] as f64)
                })?);
            }
            means.add(values.mean);
            error.add(values.error_of_mean());
            advance(&mut corner, &slices);
        }
        integrand.estimate(means.mean, error.value() / cells as f64)
    })
}

/// The number of slices along each axis: as equal as they can be, and as many.
fn grid(dimension: usize, samples: u64) -> Result<Vec<u64>> {
    let mut slices = try_filled(1, dimension)?;
    let mut cells = samples / 2;
    for (axis, count) in slices.iter_mut().enumerate().rev() {
        let root = libm::pow(cells as f64 + 0.5, 1.0 / (axis + 1) as f64) as u64;
        *count = root.min(samples / SLICE_POINTS).clamp(1, cells);
        cells /= *count;
    }
    Ok(slices)
}

fn advance(corner: &mut [u64], slices: &[u64]) {
    for (index, &count) in corner.iter_mut().zip(slices) {
        *index = (*index + 1) % count;
        if *index > 0 {
            return;
        }
    }
}
