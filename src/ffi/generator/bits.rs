//! Raw bits.

use crate::ffi::status::randist_status;
use crate::ffi::{filling, guard, pointers};
use crate::rng::Rng;

/// 32 uniform bits: on a 32-bit engine, its next output. On failure it returns 0 and sets the
/// last status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_u32(rng: *mut Rng) -> u32 {
    // SAFETY: the header's contract.
    guard::unmasked_value("randist_u32", || unsafe { pointers::exclusive("rng", rng) }?.u32())
}

/// 64 uniform bits: a 64-bit engine's next output, or a 32-bit engine's next two, low then high.
/// The small congruential engines, "mwc" and "mrg32k3a" give a hash of outputs. On failure it returns
/// 0 and sets the last status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_u64(rng: *mut Rng) -> u64 {
    // SAFETY: the header's contract.
    guard::unmasked_value("randist_u64", || unsafe { pointers::exclusive("rng", rng) }?.u64())
}

/// The engine's next output as its authors define it, of `randist_engine_output_bits` bits: the
/// unit that jumps count. On failure it returns 0 and sets the last status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_native(rng: *mut Rng) -> u64 {
    // SAFETY: the header's contract.
    guard::unmasked_value("randist_native", || unsafe { pointers::exclusive("rng", rng) }?.native())
}

/// The same values as `n` calls of `randist_u32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_u32_fill(
    rng: *mut Rng,
    out: *mut u32,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_u32_fill", rng, out, n, Rng::u32_fill) }
}

/// The same values as `n` calls of `randist_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_u64_fill(
    rng: *mut Rng,
    out: *mut u64,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_u64_fill", rng, out, n, Rng::u64_fill) }
}

/// The same values as `n` calls of `randist_native`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_native_fill(
    rng: *mut Rng,
    out: *mut u64,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_native_fill", rng, out, n, Rng::native_fill) }
}
