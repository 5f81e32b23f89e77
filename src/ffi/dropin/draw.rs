//! The entries for the laws whose parameters are a few numbers. A draw takes a few nanoseconds, so
//! parameters and values stay in registers, and each entry ends by jumping to the law's own code.

use super::engine::{Engine, RAN1V3};
use super::sources::SparePlace;
use super::{univariate, vector};
use crate::ffi::status::{randist_last_status, randist_status};
use crate::ffi::{guard, pointers};
use crate::simd::{Level, Simd};
use crate::{Error, Result};
use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A law's function for the 2000 edition, for the 2017 edition and for `fast1`.
pub(super) type Row<Way> = [Way; 3];

#[inline(always)]
fn column(engine: Engine, fast: c_int) -> usize {
    if fast != 0 { 2 } else { usize::from(engine.kind() != RAN1V3) }
}

/// The body of a function that returns a variate. A program built with `-ffast-math` cannot see a
/// NaN, so the bits go back inverted in an integer, which is 0 for a failure.
#[inline(always)]
pub(super) fn inverted(function: &str, body: impl FnOnce() -> Result<f64>) -> u64 {
    guard::value(
        function,
        #[inline(always)]
        || body().map(|value| !value.to_bits()),
    )
}

/// Whether the level in use is known to have FMA. Asking `Level` itself can call its initialiser,
/// for the sake of which every draw would save its parameters to the stack.
pub(super) static FUSED: AtomicBool = AtomicBool::new(false);

pub(super) fn note_level() {
    if Level::active().simd() != Simd::Scalar {
        FUSED.store(true, Relaxed);
    }
}

/// Evaluates `$body` with FMA as one instruction where the processor has it. Unlike a closure's,
/// the arguments stay in registers.
macro_rules! with_fma {
    (($($name:ident: $type:ty),*) -> $value:ty = $body:expr) => {{
        #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma,bmi1,bmi2"))]
        unsafe fn fused($($name: $type),*) -> Result<$value> {
            $body
        }

        #[cold]
        #[inline(never)]
        fn portable($($name: $type),*) -> Result<$value> {
            super::draw::note_level();
            $body
        }

        if super::draw::FUSED.load(std::sync::atomic::Ordering::Relaxed) {
            // SAFETY: every level above `Scalar` has these features.
            unsafe { fused($($name),*) }
        } else {
            portable($($name),*)
        }
    }};
}
pub(super) use with_fma;

/// For Random.h: the inverted bits of one variate of `law`, by `fast1` if `fast` and else by the
/// engine's edition. The law takes as many parameters as it has.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_draw(
    engine: *mut u64,
    fast: c_int,
    law: c_int,
    spare: *mut f64,
    p1: f64,
    p2: f64,
    p3: f64,
    p4: f64,
) -> u64 {
    // SAFETY: the header's contract.
    unsafe {
        match (univariate::ROWS.get(law as usize), Engine::unless_null(engine)) {
            (Some(row), Some(engine)) => {
                row[column(engine, fast)](engine, SparePlace::new(spare), p1, p2, p3, p4)
            }
            (row, _) => refuse(row.is_some(), law),
        }
    }
}

/// For Random.h: as `randist_dropin_draw`, for a law of several values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_draw_vector(
    engine: *mut u64,
    fast: c_int,
    law: c_int,
    spare: *mut f64,
    p1: f64,
    p2: f64,
    p3: f64,
    p4: f64,
    p5: f64,
    out: *mut f64,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        match (vector::ROWS.get(law as usize), Engine::unless_null(engine)) {
            (Some(row), Some(engine)) if !out.is_null() => {
                row[column(engine, fast)](engine, SparePlace::new(spare), p1, p2, p3, p4, p5, out)
            }
            (row, _) => {
                refuse(row.is_some(), law);
                randist_last_status()
            }
        }
    }
}

/// Records that a pointer is NULL, or if not `known`, that there is no such law.
#[cold]
#[inline(never)]
pub(super) extern "C" fn refuse(known: bool, law: c_int) -> u64 {
    guard::value("Random", || match known {
        true => Err(pointers::null("an array")),
        false => Err(Error::argument("law", law, "is newer than this library")),
    })
}
