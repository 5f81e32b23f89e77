//! Mathematics with no randomness in it.

pub(crate) mod alias;
pub(crate) mod elementary;
pub(crate) mod jump;
#[cfg(all(windows, target_env = "gnu", target_arch = "x86_64"))]
mod mingw;
pub(crate) mod special;
