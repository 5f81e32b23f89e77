//! Vector laws, random orders, and laws that come from data or from a user's density.

mod atoms;
mod choose;
mod density;
pub(crate) mod dirichlet;
mod empirical;
mod interpolation;
mod multinomial;
mod named;
pub(crate) mod normal;
mod origin;
pub(crate) mod planar;
mod rows;
mod sample;
mod scores;
mod sphere;
mod swaps;
mod weighted;

pub(crate) use choose::Choose;
pub(crate) use density::UserDensity;
pub(crate) use empirical::Empirical;
pub(crate) use interpolation::Interpolation;
pub(crate) use multinomial::Multinomial;
pub(super) use named::by_name;
pub(crate) use planar::{Pair, Planar};
pub(crate) use sample::Sample;
pub(crate) use scores::Scores;
pub(crate) use sphere::Sphere;
pub(crate) use swaps::Swaps;
pub(crate) use weighted::{Categorical, EmpiricalDiscrete};

use crate::error::{Result, try_with_capacity};

/// The relative error forgiven in a sum of probabilities or in a covariance: enough for numbers
/// that were once single precision.
const ROUNDING: f64 = 1e-7;

/// `collect` that reports a failed allocation.
fn collected<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let mut all = try_with_capacity(items.size_hint().0)?;
    all.extend(items);
    Ok(all)
}

/// The least and the greatest value.
fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let empty = (f64::INFINITY, f64::NEG_INFINITY);
    values.fold(empty, |(low, high), x| {
        (if x < low { x } else { low }, if x > high { x } else { high })
    })
}

/// One column of a table that is stored row after row.
fn column(values: &[f64], columns: usize, index: usize) -> impl Iterator<Item = f64> + Clone {
    values.iter().skip(index).step_by(columns).copied()
}
