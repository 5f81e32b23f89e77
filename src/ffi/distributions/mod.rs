//! Distributions: the univariate catalogue, objects, drawing from them, and their functions.

mod laws;

mod object;

mod draw;

mod each;

mod functions;
