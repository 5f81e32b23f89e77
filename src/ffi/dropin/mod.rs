//! What the two editions of `Random.h` call. Their state is plain data inside the C++ objects.
//!
//! Programs let threads race on one object. So nothing here trusts that data to stay put or to be
//! consistent: any bits in it give some variate, and no index is taken from it unmasked.

mod arrays;
mod draw;
mod engine;
mod engine_calls;
mod files;
mod memory;
mod sources;
mod univariate;
mod vector;
