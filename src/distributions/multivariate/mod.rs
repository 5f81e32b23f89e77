//! Laws whose variates are vectors.

pub(crate) mod dirichlet;
pub(crate) mod hypergeometric;
mod multinomial;
pub(crate) mod normal;
mod picks;
pub(crate) mod planar;
pub(crate) mod rotation;
mod rows;
pub(crate) mod sphere;
pub(crate) mod wishart;

pub(crate) use multinomial::Multinomial;
pub(crate) use planar::{Pair, Planar};
pub(crate) use rows::few_values;
pub(crate) use sphere::Sphere;
