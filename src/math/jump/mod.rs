//! The arithmetic that moves a recurrence many steps at once.

mod binary;
mod carry;
mod dense;
mod distance;
mod modular;
mod polynomial;

pub(crate) use binary::Field;
pub(crate) use carry::MultiplyWithCarry;
pub(crate) use dense::DenseModulus;
pub(crate) use distance::Distance;
pub(crate) use modular::{Affine, Modulus};
pub(crate) use polynomial::SparseModulus;
