//! Status codes, the last error, and facts about the library.

use crate::{Error, ErrorKind, Simd};
use std::cell::Cell;
use std::ffi::{c_char, c_int};

/// `RANDIST_OK`, or one of the `RANDIST_ERROR_*` codes. Later releases may add codes.
pub type randist_status = c_int;

/// Success.
pub const RANDIST_OK: randist_status = 0;
/// An argument breaks a rule.
pub const RANDIST_ERROR_ARGUMENT: randist_status = 1;
/// This engine, method or distribution cannot do what was asked.
pub const RANDIST_ERROR_UNSUPPORTED: randist_status = 2;
/// A result does not fit its type, or a finite sequence is used up.
pub const RANDIST_ERROR_RANGE: randist_status = 3;
/// The request is too large to allocate.
pub const RANDIST_ERROR_MEMORY: randist_status = 4;
/// A file cannot be read or written.
pub const RANDIST_ERROR_IO: randist_status = 5;
/// A data set or checkpoint is malformed.
pub const RANDIST_ERROR_DATA: randist_status = 6;
/// A callback, the hardware or the operating system failed to deliver.
pub const RANDIST_ERROR_SOURCE: randist_status = 7;
/// An iteration did not converge, or a sampler never accepted.
pub const RANDIST_ERROR_CONVERGENCE: randist_status = 8;
/// A fault in the library. Please report it.
pub const RANDIST_ERROR_INTERNAL: randist_status = 9;

const MESSAGE_BYTES: usize = 2048;

// Plain data with no destructor, so calls from a program's exit handlers still find it.
thread_local! {
    static STATUS: Cell<randist_status> = const { Cell::new(RANDIST_OK) };
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// Makes `error` this thread's last error.
#[cold]
#[inline(never)]
pub(super) fn record(function: &str, error: Error) -> randist_status {
    let status = match error.kind() {
        ErrorKind::Argument => RANDIST_ERROR_ARGUMENT,
        ErrorKind::Unsupported => RANDIST_ERROR_UNSUPPORTED,
        ErrorKind::Range => RANDIST_ERROR_RANGE,
        ErrorKind::Memory => RANDIST_ERROR_MEMORY,
        ErrorKind::Io => RANDIST_ERROR_IO,
        ErrorKind::Data => RANDIST_ERROR_DATA,
        ErrorKind::Source => RANDIST_ERROR_SOURCE,
        ErrorKind::Convergence => RANDIST_ERROR_CONVERGENCE,
        ErrorKind::Internal => RANDIST_ERROR_INTERNAL,
    };
    let text = format!("{function}: {error}").replace('\0', "\\0");
    let fits = (0..MESSAGE_BYTES).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let mut message = [0; MESSAGE_BYTES];
    message[..fits].copy_from_slice(&text.as_bytes()[..fits]);
    MESSAGE.set(message);
    STATUS.set(status);
    status
}

/// The message of this thread's last failed call, or "". It names the function, the parameter, its
/// value and the rule. A call that succeeds leaves it alone; the next failure overwrites it.
#[unsafe(no_mangle)]
pub extern "C" fn randist_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// The status of this thread's last failed call, or `RANDIST_OK`.
#[unsafe(no_mangle)]
pub extern "C" fn randist_last_status() -> randist_status {
    STATUS.get()
}

/// Forgets this thread's last error, so that one check can follow many draws.
#[unsafe(no_mangle)]
pub extern "C" fn randist_clear_error() {
    STATUS.set(RANDIST_OK);
    MESSAGE.with(|message| {
        let bytes: &Cell<[u8]> = message;
        bytes.as_slice_of_cells()[0].set(0);
    });
}

/// The instruction set in use: "scalar", "neon", "avx2" or "avx512". The environment variable
/// `RANDIST_SIMD`, read once, caps it. All of them give the same values.
#[unsafe(no_mangle)]
pub extern "C" fn randist_simd() -> *const c_char {
    Simd::active().c_name().as_ptr()
}

/// The version of the library that is running, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn randist_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
