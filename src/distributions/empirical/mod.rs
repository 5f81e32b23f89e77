//! Laws that come from a table of weights or from data.

mod atoms;
mod file;
mod interpolation;
mod linear;
mod piecewise;
mod sample;
mod weighted;

pub(super) use file::of_pairs;
pub(crate) use interpolation::Interpolation;
pub(crate) use linear::PiecewiseLinear;
pub(crate) use piecewise::Empirical;
pub(crate) use sample::Sample;
pub(crate) use weighted::{Categorical, EmpiricalDiscrete};
