//! Generators: making them, raw bits, jumps, checkpoints and the list of engines.

mod bits;
mod checkpoint;
mod create;
mod engines;
mod jump;
mod keyed;
mod query;

use super::pointers;
use crate::{Result, engine};
use std::ffi::c_char;

/// An engine's name, where NULL stands for the default.
unsafe fn engine_name<'a>(engine: *const c_char) -> Result<&'a str> {
    // SAFETY: the caller's pointer is NULL or a terminated string.
    if engine.is_null() { Ok(engine::DEFAULT) } else { unsafe { pointers::text("engine", engine) } }
}
