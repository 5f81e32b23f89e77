//! Vector laws, random orders, and laws that come from data or from a user's density.

mod pairs;

mod arrays;

mod density;

mod data;

mod order;
