//! Random orders: shuffles, choices without replacement, and rank correlation.

mod choose;
mod scores;
mod swaps;

pub(crate) use choose::Choose;
pub(crate) use scores::Scores;
pub(crate) use swaps::Swaps;
