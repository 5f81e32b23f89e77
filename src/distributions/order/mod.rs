//! Random orders: shuffles, choices by weight or without replacement, and rank correlation.

mod choose;
mod pick;
mod race;
mod scores;
mod swaps;
mod weights;

pub(crate) use choose::Choose;
pub(crate) use pick::{pick, pick_buffered};
pub(crate) use race::first_arrivals;
pub(crate) use scores::Scores;
pub(crate) use swaps::Swaps;
