//! Stops an engine's callback that draws from its own generator, which would never end.

use crate::{Error, ErrorKind, Result, Rng};
use std::cell::Cell;
use std::ptr;
use std::sync::atomic::{AtomicU64, Ordering};

/// A callback that is running on this thread.
struct Frame {
    engine: u64,
    is_reentered: Cell<bool>,
    outer: *const Frame,
}

thread_local!(static INNERMOST: Cell<*const Frame> = const { Cell::new(ptr::null()) });

impl Drop for Frame {
    fn drop(&mut self) {
        INNERMOST.set(self.outer);
    }
}

/// `fill`, but a call of it or of a clone from within itself fails. So does the outer call, since
/// the callback may not have noticed.
pub(super) fn refused(
    fill: impl Fn(&mut [u64]) -> Result<()> + Clone,
) -> impl Fn(&mut [u64]) -> Result<()> + Clone {
    static ENGINES: AtomicU64 = AtomicU64::new(0);
    let engine = ENGINES.fetch_add(1, Ordering::Relaxed);
    move |words| {
        let mut running = INNERMOST.get();
        // SAFETY: a frame lives on this thread's stack, and leaves the list when it is dropped.
        while let Some(frame) = unsafe { running.as_ref() } {
            if frame.engine == engine {
                frame.is_reentered.set(true);
                return Err(recursion());
            }
            running = frame.outer;
        }
        let frame = Frame { engine, is_reentered: Cell::new(false), outer: INNERMOST.get() };
        INNERMOST.set(&raw const frame);
        let outcome = fill(words);
        if frame.is_reentered.get() { Err(recursion()) } else { outcome }
    }
}

impl Rng {
    /// Goes to where a clone of this generator stands. An engine without a state is not replaced:
    /// its callback may be running further up the stack, and must not be freed.
    pub(super) fn restore(&mut self, clone: Self) {
        if self.source.can_fail() {
            self.set_method(clone.method);
            self.classic = clone.classic;
        } else {
            *self = clone;
        }
    }
}

fn recursion() -> Error {
    Error::new(ErrorKind::Source, "the engine's callback drew from its own generator, or a clone")
}
