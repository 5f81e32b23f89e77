//! The entry points of the two editions of `Random.h`.

mod draws;
mod engines;

use super::pointers;
use crate::Result;
use crate::dropin::engine::Engine;

/// `words` is NULL, or the state that a header's object holds.
#[inline(always)]
unsafe fn engine_at(words: *mut u64) -> Result<Engine> {
    // SAFETY: the same contract.
    unsafe { Engine::new(words) }.ok_or_else(|| pointers::null("engine"))
}
