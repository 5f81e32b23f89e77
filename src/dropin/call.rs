//! What comes with every call from a header: its options, and a way to report a failure.

use crate::Result;
use std::ffi::c_int;

/// The macros that the program was compiled with, as in `include/randist_dropin/support.h`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Options(pub(crate) c_int);

impl Options {
    const FAST: c_int = 1;
    const ISOLATE: c_int = 2;
    const UNCHECKED: c_int = 4;
    /// Set by the library alone.
    const MASKED: c_int = 1 << 30;

    #[inline(always)]
    pub(super) fn is_fast(self) -> bool {
        self.0 & Self::FAST != 0
    }

    #[inline(always)]
    pub(super) fn is_isolated(self) -> bool {
        self.0 & Self::ISOLATE != 0
    }

    #[inline(always)]
    pub(super) fn is_unchecked(self) -> bool {
        self.0 & Self::UNCHECKED != 0
    }

    /// Whether floating-point traps are masked, so that extreme parameters are safe.
    #[inline(always)]
    pub(super) fn is_masked(self) -> bool {
        self.0 & Self::MASKED != 0
    }

    pub(super) fn masked(self) -> Self {
        Self(self.0 | Self::MASKED)
    }
}

/// Turns an error or a panic into what the header expects. A draw takes a few nanoseconds, so each
/// method has its own copy of this, and the entry point only jumps to the method.
pub(crate) trait Guard {
    /// 0 for a failure.
    fn value(method: &str, body: impl FnOnce() -> Result<u64>) -> u64;
    /// The status of a failure, or else the one that `body` passes on.
    fn status(method: &str, body: impl FnOnce() -> Result<c_int>) -> c_int;
}
