//! Checkpoints.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Rng;
use std::ffi::{CStr, c_char};

/// Writes a checkpoint: one line of ASCII, with no spaces or newline, that holds the whole
/// generator. As `snprintf` does, it stores at most `capacity` bytes, the terminator included, and
/// returns the length of the whole line; so NULL and 0 ask for the length. Returns 0 on failure:
/// an engine with no state has no checkpoint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_save(
    rng: *const Rng,
    text: *mut c_char,
    capacity: usize,
) -> usize {
    guard::value("randist_save", || {
        // SAFETY: the header's contract.
        let (rng, text) = unsafe {
            (pointers::shared("rng", rng)?, pointers::slice_mut("text", text.cast(), capacity)?)
        };
        let line = rng.save()?;
        if let Some(room) = capacity.checked_sub(1) {
            let stored = room.min(line.len());
            text[..stored].copy_from_slice(&line.as_bytes()[..stored]);
            text[stored] = 0;
        }
        Ok(line.len())
    })
}

/// The generator that `randist_save` described. White space around the text is ignored. Text that
/// is cut short, altered or of a newer version gives NULL and `RANDIST_ERROR_DATA`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_load(text: *const c_char) -> *mut Rng {
    guard::value("randist_load", || {
        if text.is_null() {
            return Err(pointers::null("text"));
        }
        // SAFETY: not NULL, so by the header's contract a terminated string.
        Rng::load_bytes(unsafe { CStr::from_ptr(text) }.to_bytes()).map(pointers::handle)
    })
}

/// Writes a checkpoint to a file. Whenever the program is stopped, the file holds either what it
/// held before or the whole new line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_save_file(rng: *const Rng, path: *const c_char) -> randist_status {
    guard::status("randist_save_file", || {
        // SAFETY: the header's contract.
        unsafe { pointers::shared("rng", rng)?.save_file(pointers::path("path", path)?) }
    })
}

/// Loads the checkpoint in a file. Returns NULL with `RANDIST_ERROR_IO` if the file cannot be read,
/// and with `RANDIST_ERROR_DATA` if it holds no sound checkpoint.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_load_file(path: *const c_char) -> *mut Rng {
    guard::value("randist_load_file", || {
        // SAFETY: the header's contract.
        Rng::load_file(unsafe { pointers::path("path", path) }?).map(pointers::handle)
    })
}
