//! Maximal avoidance and Tausworthe bits.

use super::status::randist_status;
use super::{filling, guard, pointers};
use crate::Rng;

/// The next point of maximal avoidance (Sobol's sequence) in one dimension: 0.5, 0.25, 0.75...
/// It takes nothing from the engine, and depends on neither the seed nor the method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_avoidance(rng: *mut Rng) -> f64 {
    guard::unmasked_value("randist_avoidance", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.avoidance()
    })
}

/// Point after point of maximal avoidance, inside the unit cube of 1 to 6 dimensions; `count` is a
/// multiple of `dimension`. The sequence ends after 2^30 - 1 points. Keep to one dimension with a
/// generator: as in Random.h, a coordinate that a draw leaves out falls out of step.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_avoidance_fill(
    rng: *mut Rng,
    dimension: usize,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_avoidance_fill", rng, out, count, |rng, out| {
            rng.avoidance_fill(dimension, out)
        })
    }
}

/// The next bit, 0 or 1, of Tausworthe's shift register of `1 <= n <= 32` bits. It has period
/// 2^n - 1. The seed starts it, and it takes nothing from the engine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_tausworthe(rng: *mut Rng, n: i64) -> i64 {
    guard::unmasked_value("randist_tausworthe", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.tausworthe(n)
    })
}

/// The same values as `count` calls of `randist_tausworthe`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_tausworthe_fill(
    rng: *mut Rng,
    n: i64,
    out: *mut i64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_tausworthe_fill", rng, out, count, |rng, out| rng.tausworthe_fill(n, out))
    }
}

/// Steps the register of `randist_tausworthe`, and gives all its `n` bits. Each value from 1 to
/// 2^n - 1 comes once in a period.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_tausworthe_word(rng: *mut Rng, n: i64) -> i64 {
    guard::unmasked_value("randist_tausworthe_word", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.tausworthe_word(n)
    })
}

/// The same values as `count` calls of `randist_tausworthe_word`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_tausworthe_word_fill(
    rng: *mut Rng,
    n: i64,
    out: *mut i64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_tausworthe_word_fill", rng, out, count, |rng, out| {
            rng.tausworthe_word_fill(n, out)
        })
    }
}
