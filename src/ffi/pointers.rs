//! Checked views of the caller's pointers. `name` is the parameter's, for the error message.
//!
//! # Safety
//! Each function needs a pointer that is NULL or valid, for the length given, while the result
//! lives; a mutable result also needs that nothing else touches that memory.

use crate::rng::Lent;
use crate::{Error, ErrorKind, Result, Rng};
use std::ffi::{CStr, c_char};
use std::path::Path;
use std::ptr::NonNull;

#[cold]
pub(super) fn null(name: &str) -> Error {
    Error::new(ErrorKind::Argument, format!("{name} = NULL: must not be NULL"))
}

#[inline(always)]
pub(super) unsafe fn shared<'a, T>(name: &str, pointer: *const T) -> Result<&'a T> {
    // SAFETY: the module's contract.
    unsafe { pointer.as_ref() }.ok_or_else(|| null(name))
}

#[inline(always)]
pub(super) unsafe fn exclusive<'a, T>(name: &str, pointer: *mut T) -> Result<&'a mut T> {
    // SAFETY: the module's contract.
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

/// For a call that runs a callback, which may use the generator too.
pub(super) unsafe fn lent<'a>(rng: *mut Rng) -> Result<Lent<'a>> {
    // SAFETY: the module's contract.
    NonNull::new(rng).map(|rng| unsafe { Lent::new(rng) }).ok_or_else(|| null("rng"))
}

/// No address space is larger, so a longer array is a negative or uninitialised length.
const MAX_BYTES: usize = if usize::BITS > 32 { (1u64 << 56) as usize } else { isize::MAX as usize };

#[inline(always)]
fn check_array<T>(name: &str, pointer: *const T, len: usize) -> Result<()> {
    if pointer.is_null() {
        Err(null(name))
    } else if len > MAX_BYTES / size_of::<T>().max(1) {
        Err(Error::argument(&format!("length of {name}"), len, "is more than memory can hold"))
    } else if !pointer.is_aligned() {
        Err(Error::argument(name, pointer, "must be aligned for its type"))
    } else {
        Ok(())
    }
}

/// NULL with length 0 is the empty slice.
#[inline(always)]
pub(super) unsafe fn slice<'a, T>(name: &str, pointer: *const T, len: usize) -> Result<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check_array(name, pointer, len)?;
    // SAFETY: not NULL, aligned and of a possible size; the rest is the module's contract.
    Ok(unsafe { std::slice::from_raw_parts(pointer, len) })
}

/// NULL with length 0 is the empty slice.
#[inline(always)]
pub(super) unsafe fn slice_mut<'a, T>(
    name: &str,
    pointer: *mut T,
    len: usize,
) -> Result<&'a mut [T]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check_array(name, pointer, len)?;
    // SAFETY: not NULL, aligned and of a possible size; the rest is the module's contract.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, len) })
}

#[inline]
pub(super) unsafe fn c_string<'a>(name: &str, pointer: *const c_char) -> Result<&'a CStr> {
    if pointer.is_null() {
        return Err(null(name));
    }
    // SAFETY: not NULL; by the module's contract it is a terminated string.
    Ok(unsafe { CStr::from_ptr(pointer) })
}

pub(super) unsafe fn text<'a>(name: &str, pointer: *const c_char) -> Result<&'a str> {
    // SAFETY: the module's contract.
    let string = unsafe { c_string(name, pointer) }?;
    string.to_str().map_err(|_| Error::argument(name, string, "must be UTF-8"))
}

pub(super) unsafe fn path<'a>(name: &str, pointer: *const c_char) -> Result<&'a Path> {
    #[cfg(unix)]
    {
        use std::os::unix::ffi::OsStrExt;
        // SAFETY: the module's contract.
        let string = unsafe { c_string(name, pointer) }?;
        Ok(Path::new(std::ffi::OsStr::from_bytes(string.to_bytes())))
    }
    #[cfg(not(unix))]
    // SAFETY: the module's contract.
    Ok(Path::new(unsafe { text(name, pointer) }?))
}

/// Hands `value` to the caller, who returns it through [`free`].
pub(super) fn handle<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

/// `pointer` is NULL or comes from [`handle`], and is not used again.
pub(super) unsafe fn free<T>(pointer: *mut T) {
    if !pointer.is_null() {
        // SAFETY: it came from `Box::into_raw`, and the caller gives it up.
        drop(unsafe { Box::from_raw(pointer) });
    }
}
