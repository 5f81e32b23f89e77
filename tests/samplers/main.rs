//! The `fast1` samplers of the univariate catalogue.

mod allocation;
mod cases;
#[path = "../catalogue/mod.rs"]
mod catalogue;
mod each;
mod entries;
mod extremes;
mod fit;
mod hard_cases;
mod identity;
#[allow(unused)] // Only one of its macros is needed.
#[path = "../../src/distributions/catalogue.rs"]
mod macros;
mod parallel;
mod pins;
