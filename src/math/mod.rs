//! Mathematics with no randomness in it.

pub(crate) mod alias;
pub(crate) mod elementary;
pub(crate) mod jump;
pub(crate) mod special;
