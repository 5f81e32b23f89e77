//! The list of engines, and what each can do.

use super::engine_name;
use crate::engine::{self, Info};
use crate::error::require;
use crate::ffi::guard::{self, Failure};
use std::ffi::{c_char, c_int};

/// How many engines `randist_engine_name` lists. Later releases may add more.
#[unsafe(no_mangle)]
pub extern "C" fn randist_engine_count() -> usize {
    engine::all().len()
}

/// The name of engine `index`, a constant string, or NULL past the last. Engine 0 is the default.
/// Besides these, a name such as "lcg(16807,0,2^31-1)" selects any linear congruential generator.
#[unsafe(no_mangle)]
pub extern "C" fn randist_engine_name(index: usize) -> *const c_char {
    guard::value("randist_engine_name", || {
        require(
            index < engine::all().len(),
            "index",
            index,
            "must be below randist_engine_count()",
        )?;
        Ok(engine::all()[index].c_name().as_ptr())
    })
}

unsafe fn describe<T: Failure>(function: &str, engine: *const c_char, fact: fn(&Info) -> T) -> T {
    // SAFETY: the header's contract.
    guard::value(function, || Ok(fact(&engine::find(unsafe { engine_name(engine) }?)?)))
}

/// One line on an engine, a constant string. NULL for an unknown name. Here and below, a NULL
/// `engine` is the default.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_description(engine: *const c_char) -> *const c_char {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_description", engine, |info| info.c_description().as_ptr()) }
}

/// The width of one native output, the unit that jumps count. -1 for an unknown name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_output_bits(engine: *const c_char) -> c_int {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_output_bits", engine, |info| info.output_bits() as c_int) }
}

/// The base-2 logarithm of the period, in native outputs. NaN if the period or the name is unknown.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_period_log2(engine: *const c_char) -> f64 {
    // SAFETY: the header's contract.
    unsafe {
        describe("randist_engine_period_log2", engine, |info| {
            info.period_log2().unwrap_or(f64::NAN)
        })
    }
}

/// How many words its published state or seed has, for `randist_from_state`: 0 for an engine that
/// has no state, and so cannot be seeded or saved. -1 for an unknown name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_state_words(engine: *const c_char) -> c_int {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_state_words", engine, |info| info.state_words() as c_int) }
}

/// 1 if the engine jumps ahead in logarithmic time, otherwise 0. -1 for an unknown name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_jumps_ahead(engine: *const c_char) -> c_int {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_jumps_ahead", engine, |info| info.jumps_ahead().into()) }
}

/// 1 if the engine jumps back, otherwise 0. -1 for an unknown name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_jumps_back(engine: *const c_char) -> c_int {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_jumps_back", engine, |info| info.jumps_back().into()) }
}

/// The largest index that `randist_new_stream` takes. For an unknown name it returns 0 and sets
/// the last status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_last_stream(engine: *const c_char) -> u64 {
    // SAFETY: the header's contract.
    unsafe { describe("randist_engine_last_stream", engine, Info::last_stream) }
}

/// 1 if the engine is fit for new work; 0 if it is here to replay old results, or to teach. -1 for
/// an unknown name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_engine_is_recommended(engine: *const c_char) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        describe("randist_engine_is_recommended", engine, |info| info.is_recommended().into())
    }
}
