//! The members of the headers' engines.

use super::engine_at;
use crate::classic::{Extended, Register};
use crate::dropin::engine::Callback;
use crate::dropin::generator;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use std::ffi::{c_int, c_void};

/// Writes a uniform to `parts[0]`, and to `parts[1]` whatever a double cannot hold of it. Returns
/// 0, or anything else to fail.
pub type randist_dropin_uniform =
    Option<unsafe extern "C" fn(context: *mut c_void, parts: *mut f64) -> c_int>;

/// The `randist_dropin_` functions serve the two editions of Random.h, and are not for programs to
/// call. Their codes and the sizes of their arrays are in randist_dropin/support.h.
///
/// Makes `engine` one of this `kind`, started from `seed`. `bits`, unless it is NULL, gets the
/// start of the Tausworthe register.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_seed(
    engine: *mut u64,
    kind: c_int,
    seed: i64,
    bits: *mut u32,
) -> randist_status {
    guard::unmasked_status("Random", || {
        // SAFETY: the header's contract; a register is one `u32`.
        let (engine, bits) = unsafe { (engine_at(engine)?, bits.cast::<Register>().as_mut()) };
        let start = generator::seed(engine, kind, seed)?;
        if let Some(register) = bits {
            *register = start;
        }
        Ok(())
    })
}

/// For Random.h: makes `engine` call a program's own generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_attach(
    engine: *mut u64,
    uniform: randist_dropin_uniform,
    context: *mut c_void,
) -> randist_status {
    guard::unmasked_status("Random", || {
        let function = uniform.ok_or_else(|| pointers::null("uniform"))?;
        // SAFETY: the header's contract.
        unsafe { engine_at(engine) }?.attach(Callback { function, context });
        Ok(())
    })
}

/// For Random.h: `setState`. `stuck` says whether a part of the engine will never change.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_set_state(
    engine: *mut u64,
    words: *const u64,
    count: usize,
    stuck: *mut c_int,
) -> randist_status {
    guard::unmasked_status("setState", || {
        // SAFETY: the header's contract.
        let (engine, words, stuck) = unsafe {
            let stuck = pointers::exclusive("stuck", stuck)?;
            (engine_at(engine)?, pointers::slice("words", words, count)?, stuck)
        };
        generator::set_state(engine, words).map(|is_stuck| *stuck = is_stuck.into())
    })
}

/// For Random.h: `getState`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_get_state(
    engine: *mut u64,
    words: *mut u64,
    count: usize,
) -> randist_status {
    guard::unmasked_status("getState", || {
        // SAFETY: the header's contract.
        let (engine, words) =
            unsafe { (engine_at(engine)?, pointers::slice_mut("words", words, count)?) };
        generator::get_state(engine, words)
    })
}

/// For Random.h: the next output, or if `bits` is 32, the engine's own 32-bit draw.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_step(engine: *mut u64, bits: c_int) -> u64 {
    // SAFETY: the header's contract.
    guard::unmasked_value("Generator", || generator::step(unsafe { engine_at(engine) }?, bits))
}

/// For Random.h: a jump of `c` or 2^e + c steps, or of a cycle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_jump(
    engine: *mut u64,
    how: c_int,
    e: u64,
    c: u64,
) -> randist_status {
    guard::unmasked_status("Generator", || {
        // SAFETY: the header's contract.
        generator::jump(unsafe { engine_at(engine) }?, how, e, c)
    })
}

/// For Random.h: `min + (max - min) * (head + tail)`, in long double if `extended`.
#[unsafe(no_mangle)]
pub extern "C" fn randist_dropin_stretch(
    min: f64,
    max: f64,
    head: f64,
    tail: f64,
    extended: c_int,
) -> f64 {
    generator::stretch(min, max, Extended { head, tail }, extended != 0)
}

/// For Random.h: steps a Tausworthe register of `n` bits, and returns them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_tausworthe(bits: *mut u32, n: u32) -> i64 {
    guard::unmasked_value("Random::tausworthe", || {
        // SAFETY: the header's contract; a register is one `u32`.
        let register = unsafe { pointers::exclusive("bits", bits.cast::<Register>()) }?;
        generator::tausworthe(register, n).map(i64::from)
    })
}
