//! The distribution functions, derived laws and `stats`, against figures from outside the library.
//! `make reference-tables` writes the tables in `reference`.

mod appendix;
mod arrays;
#[path = "../catalogue/mod.rs"]
mod catalogue;
mod censored;
mod common;
mod counts;
mod covariance;
mod extremes;
mod fit;
mod goodness;
mod hard_cases;
mod humps;
mod integrate;
mod laws;
mod log_tails;
mod mixture;
mod quasi;
mod resample;
mod sweep;
mod tail_sweep;
mod truncated;
mod two_sample;
