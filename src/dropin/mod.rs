//! The two editions of `Random.h`, on state that is plain data inside the C++ objects.
//!
//! Programs let threads race on one object. So nothing here trusts that data to stay put or to be
//! consistent: any bits in it give some variate, and no index is taken from it unmasked.
//!
//! The headers make the cheapest draws themselves, from the same data and with the same bits.
//!
//! Each module uses only those of the groups before its own.

pub(crate) mod call;
pub(crate) mod engine;
mod number;

mod fast;
mod original;
pub(crate) mod sources;

pub(crate) mod generator;
mod tables;

pub(crate) mod arrays;
mod files;
pub(crate) mod univariate;
pub(crate) mod vector;

pub(crate) mod memory;
