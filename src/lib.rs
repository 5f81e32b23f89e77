//! Random variates for Monte Carlo simulation.

mod classic;
mod data;
mod dist;
pub mod engine;
mod error;
mod ffi;
mod math;
mod rng;
mod simd;
pub mod stats;

pub use dist::Dist;
pub use error::{Error, ErrorKind, Result};
pub use rand_core;
pub use rng::{Method, Rng};
pub use simd::Simd;
