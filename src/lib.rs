//! Random variates for Monte Carlo simulation: exact distributions, vectorised fills, and the same
//! bits from a seed however they are computed.
//!
//! An [`Rng`] is an [engine] and a [`Method`]. It has a single call and a fill for each
//! distribution. A [`Dist`] is a distribution with its parameters, for other output types, parallel
//! fills, densities and quantiles. [`stats`] fits and tests them, and integrates.
//!
//! ```
//! use randist::{Dist, Rng};
//!
//! let mut rng = Rng::new("ars7", 42)?;
//! let mut filled = [0.0; 100];
//! rng.clone().fill(&Dist::gamma(0.0, 2.0, 3.0)?, &mut filled)?;
//! assert_eq!(rng.gamma(0.0, 2.0, 3.0)?, filled[0]);
//! # Ok::<(), randist::Error>(())
//! ```

mod classic;
mod data;
mod distributions;
mod dropin;
pub mod engine;
mod error;
mod ffi;
mod math;
mod quasi;
mod rng;
mod simd;
pub mod stats;

pub use distributions::Dist;
pub use error::{Error, ErrorKind, Result};
pub use quasi::Sobol;
pub use rand_core;
pub use rng::{Method, Rng};
pub use simd::Simd;
