//! The arithmetic that moves a recurrence many steps at once.

mod distance;
pub(crate) mod modular;

pub(crate) use distance::Distance;
