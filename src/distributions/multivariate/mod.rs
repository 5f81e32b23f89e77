//! Laws whose variates are vectors.

pub(crate) mod dirichlet;
mod multinomial;
pub(crate) mod normal;
pub(crate) mod planar;
mod rows;
pub(crate) mod sphere;

pub(crate) use multinomial::Multinomial;
pub(crate) use planar::{Pair, Planar};
pub(crate) use sphere::Sphere;
