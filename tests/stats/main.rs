//! The distribution functions, derived laws and `stats`, against figures from outside the library.
//! The scripts in `reference` made the tables there.

mod appendix;
mod common;
mod covariance;
mod fit;
mod goodness;
mod integrate;
mod laws;
mod mixture;
mod resample;
mod truncated;
