//! Fitting, tests of a sample, integration and resampling.
pub use crate::data::Table;
