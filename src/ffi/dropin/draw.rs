//! The one entry for every law whose parameters are a few numbers.

use super::engine::{Engine, RAN1V3};
use super::sources::SparePlace;
use super::{univariate, vector};
use crate::Error;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use std::ffi::c_int;

/// Draws one law in one way. It has the C convention so that the entry can end by jumping to it.
pub(super) type Way =
    unsafe extern "C" fn(Engine, SparePlace, *const f64, *mut f64) -> randist_status;

/// A law as the 2000 edition, the 2017 edition and `fast1` draw it.
pub(super) type Row = [Way; 3];

const FIRST_VECTOR: usize = univariate::ROWS.len();

static ROWS: [Row; FIRST_VECTOR + vector::ROWS.len()] = {
    let mut rows = [univariate::ROWS[0]; _];
    let (univariate, vector) = rows.split_at_mut(FIRST_VECTOR);
    univariate.copy_from_slice(&univariate::ROWS);
    vector.copy_from_slice(&vector::ROWS);
    rows
};

/// For Random.h: one variate of `law`, by `fast1` if `fast` and else by the engine's edition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_draw(
    engine: *mut u64,
    fast: c_int,
    law: c_int,
    spare: *mut f64,
    parameters: *const f64,
    out: *mut f64,
) -> randist_status {
    match ROWS.get(law as usize) {
        // SAFETY: the header's contract, with no pointer NULL that the way needs.
        Some(row) if !engine.is_null() && !parameters.is_null() && !out.is_null() => unsafe {
            let engine = Engine::new(engine).unwrap_unchecked();
            let way = if fast != 0 { 2 } else { usize::from(engine.kind() != RAN1V3) };
            row[way](engine, SparePlace::new(spare), parameters, out)
        },
        _ => refuse(law),
    }
}

#[cold]
#[inline(never)]
extern "C" fn refuse(law: c_int) -> randist_status {
    guard::status("Random", || match ROWS.get(law as usize) {
        Some(_) => Err(pointers::null("an array")),
        None => Err(Error::argument("law", law, "is newer than this library")),
    })
}
