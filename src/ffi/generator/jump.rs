//! Jumps.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Rng;

/// Moves ahead by `n` native outputs (see `randist_native`), in logarithmic time. The shuffled
/// engines step instead, up to 2^30 outputs. No jump touches a spare value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jump_ahead(rng: *mut Rng, n: u64) -> randist_status {
    guard::unmasked_status("randist_jump_ahead", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.jump_ahead(n)
    })
}

/// Undoes `randist_jump_ahead`. The shuffled engines cannot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jump_back(rng: *mut Rng, n: u64) -> randist_status {
    guard::unmasked_status("randist_jump_back", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.jump_back(n)
    })
}

/// Moves ahead by 2^e + c native outputs, for any `e`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jump_ahead_pow2(rng: *mut Rng, e: u64, c: u64) -> randist_status {
    guard::unmasked_status("randist_jump_ahead_pow2", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.jump_ahead_pow2(e, c)
    })
}

/// Undoes `randist_jump_ahead_pow2`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jump_back_pow2(rng: *mut Rng, e: u64, c: u64) -> randist_status {
    guard::unmasked_status("randist_jump_back_pow2", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.jump_back_pow2(e, c)
    })
}

/// Moves ahead by a whole period, after which the same outputs follow. An error where the period
/// is not known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jump_cycle(rng: *mut Rng) -> randist_status {
    guard::unmasked_status("randist_jump_cycle", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.jump_cycle()
    })
}
