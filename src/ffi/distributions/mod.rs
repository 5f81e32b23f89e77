//! Distributions: the univariate catalogue, objects, drawing from them, and their functions.

mod laws;

mod object;

mod draw;

pub(super) mod each;

mod functions;
