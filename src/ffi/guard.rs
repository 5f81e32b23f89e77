//! Turns errors and panics into what a C function returns on failure, and keeps floating-point
//! exceptions from the caller.

use super::status::{RANDIST_OK, randist_status, record};
use crate::simd::traps;
use crate::{Error, ErrorKind, Result};
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A return type with a value that stands for failure.
pub(super) trait Failure {
    const FAILURE: Self;
}

macro_rules! failures {
    ($($type:ty = $value:expr),*) => {
        $(impl Failure for $type { const FAILURE: Self = $value; })*
    };
}
failures!(f64 = f64::NAN, i64 = i64::MIN, u32 = 0, u64 = 0, usize = 0, i32 = -1, () = ());

impl<T> Failure for *mut T {
    const FAILURE: Self = std::ptr::null_mut();
}

impl<T> Failure for *const T {
    const FAILURE: Self = std::ptr::null();
}

/// The body of a C function that returns a value or a handle.
#[inline(always)]
pub(super) fn value<T: Failure>(function: &str, body: impl FnOnce() -> Result<T>) -> T {
    traps::masked(|| unmasked_value(function, body))
}

/// The body of a C function that returns a status.
#[inline(always)]
pub(super) fn status(function: &str, body: impl FnOnce() -> Result<()>) -> randist_status {
    traps::masked(|| unmasked_status(function, body))
}

/// [`value`] for a short call that raises no floating-point exception, or masks traps itself.
#[inline(always)]
pub(super) fn unmasked_value<T: Failure>(function: &str, body: impl FnOnce() -> Result<T>) -> T {
    contain(body).unwrap_or_else(|error| {
        record(function, error);
        T::FAILURE
    })
}

/// [`status`] on the terms of [`unmasked_value`].
#[inline(always)]
pub(super) fn unmasked_status(function: &str, body: impl FnOnce() -> Result<()>) -> randist_status {
    contain(body).map_or_else(|error| record(function, error), |()| RANDIST_OK)
}

#[inline(always)]
fn contain<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| Err(internal(payload)))
}

#[cold]
fn internal(payload: Box<dyn Any + Send>) -> Error {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
    Error::new(ErrorKind::Internal, format!("internal error: {cause}"))
}

#[cfg(test)]
mod tests {
    use super::super::status::*;
    use std::ffi::CStr;

    #[test]
    fn a_panic_becomes_an_error() {
        assert!(super::value::<f64>("randist_example", || panic!("on purpose")).is_nan());
        assert_eq!(randist_last_status(), RANDIST_ERROR_INTERNAL);
        // SAFETY: the message is a terminated string that lives as long as this thread.
        let message = unsafe { CStr::from_ptr(randist_last_error()) };
        assert_eq!(message, c"randist_example: internal error: on purpose");
    }
}
