//! The two editions' algorithms, frozen.

mod state;

pub(crate) use state::State;
