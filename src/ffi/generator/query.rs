//! What a generator can say about itself.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Rng;
use crate::{Error, ErrorKind};
use std::ffi::c_char;

/// The name of the generator's engine, valid until the generator is freed. NULL on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_get_engine(rng: *const Rng) -> *const c_char {
    guard::value("randist_get_engine", || {
        // SAFETY: the header's contract.
        Ok(unsafe { pointers::shared("rng", rng) }?.engine().c_name().as_ptr())
    })
}

/// The name of the generator's method, a constant string. NULL on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_get_method(rng: *const Rng) -> *const c_char {
    guard::value("randist_get_method", || {
        // SAFETY: the header's contract.
        Ok(unsafe { pointers::shared("rng", rng) }?.method().c_name().as_ptr())
    })
}

/// Stores the seed that the generator started from. An error if it was made from state words, or
/// if its engine has no state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_get_seed(rng: *const Rng, seed: *mut u64) -> randist_status {
    guard::status("randist_get_seed", || {
        // SAFETY: the header's contract.
        let (rng, seed) =
            unsafe { (pointers::shared("rng", rng)?, pointers::exclusive("seed", seed)?) };
        let unseeded =
            || Error::new(ErrorKind::Unsupported, "the generator was not made from a seed");
        *seed = rng.seed().ok_or_else(unseeded)?;
        Ok(())
    })
}

/// Returns how many words describe the engine's position, or 0 on failure, and stores them if
/// `capacity` is at least that. `randist_from_state` carries on from them. They leave out the
/// method and any spare value; `randist_save` holds everything.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_get_state(
    rng: *const Rng,
    words: *mut u64,
    capacity: usize,
) -> usize {
    guard::value("randist_get_state", || {
        // SAFETY: the header's contract.
        let (rng, words) = unsafe {
            (pointers::shared("rng", rng)?, pointers::slice_mut("words", words, capacity)?)
        };
        let state = rng.state()?;
        if let Some(words) = words.get_mut(..state.len()) {
            words.copy_from_slice(&state);
        }
        Ok(state.len())
    })
}
