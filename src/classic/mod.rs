//! The two editions' algorithms, frozen.
//!
//! The order of every operation is the original's, because it decides the last bit. Each algorithm
//! is written once, over [`Uniforms`].

pub(crate) mod catalogue;
pub(crate) mod continuous;
pub(crate) mod discrete;
mod enclosure;
mod extended;
pub(crate) mod gamma;
mod log_tables;
mod replay;
pub(crate) mod sobol;
mod state;
pub(crate) mod tabulated;
mod tausworthe;
mod uniforms;
pub(crate) mod vector;

pub(crate) use extended::Extended;
pub(crate) use replay::{Replay, under_density};
pub(crate) use state::State;
pub(crate) use tausworthe::Register;
pub(crate) use uniforms::{Spare, Uniforms, Unit};
