//! The methods of the headers' class `Random`.

use super::engine_at;
use crate::classic::sobol::avoidance_directions;
use crate::dropin::call::{Guard, Options};
use crate::dropin::engine::Engine;
use crate::dropin::memory::{METHODS, Memory};
use crate::dropin::sources::SparePlace;
use crate::dropin::vector::Out;
use crate::dropin::{arrays, univariate, vector};
use crate::ffi::status::{RANDIST_OK, randist_last_status, randist_status};
use crate::ffi::{guard, pointers};
use crate::{Error, Result};
use std::ffi::c_int;

/// For Random.h: the direction numbers of `avoidance`, 32 for each coordinate. Every object refers
/// to them, so that a program does not load with a library that is older than its header.
#[unsafe(no_mangle)]
pub static randist_dropin_directions: [u32; 192] = avoidance_directions();

/// The drop-in masks floating-point traps itself, where it needs to.
struct Unmasked;

impl Guard for Unmasked {
    #[inline(always)]
    fn value(method: &str, body: impl FnOnce() -> Result<u64>) -> u64 {
        guard::unmasked_value(method, body)
    }

    #[inline(always)]
    fn status(method: &str, body: impl FnOnce() -> Result<c_int>) -> c_int {
        let mut passed_on = RANDIST_OK;
        match guard::unmasked_status(method, || body().map(|status| passed_on = status)) {
            RANDIST_OK => passed_on,
            failure => failure,
        }
    }
}

/// Records that a pointer is NULL, or else that there is no such law.
#[cold]
#[inline(never)]
extern "C" fn refuse(has_null: bool, law: c_int) -> u64 {
    guard::unmasked_value("Random", || match has_null {
        true => Err(pointers::null("an array")),
        false => Err(Error::argument("law", law, "is newer than this library")),
    })
}

/// For Random.h: the inverted bits of one variate of `law`, or 0 for a failure. The law takes as
/// many parameters as it has. `fast` holds the bits of `Code::options`.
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
    let (Some(engine), spare) = (unsafe { (Engine::new(engine), SparePlace::new(spare)) }) else {
        return refuse(true, law);
    };
    univariate::draw::<Unmasked>(engine, Options(fast), law as u32, spare, [p1, p2, p3, p4])
        .unwrap_or_else(|| refuse(false, law))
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
    #[cold]
    #[inline(never)]
    extern "C" fn refused(has_null: bool, law: c_int) -> randist_status {
        refuse(has_null, law);
        randist_last_status()
    }
    // SAFETY: the header's contract.
    let (Some(engine), spare, Some(out)) =
        (unsafe { (Engine::new(engine), SparePlace::new(spare), Out::new(out)) })
    else {
        return refused(true, law);
    };
    vector::draw::<Unmasked>(engine, Options(fast), law as u32, spare, [p1, p2, p3, p4, p5], out)
        .unwrap_or_else(|| refused(false, law))
}

/// For Random.h: `multinomial`, with `m` outcomes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_multinomial(
    engine: *mut u64,
    fast: c_int,
    n: c_int,
    p: *const f64,
    counts: *mut c_int,
    m: c_int,
) -> randist_status {
    guard::unmasked_status("Random::multinomial", || {
        let m = m.max(0) as usize;
        // SAFETY: the header's contract.
        let (engine, p, counts) = unsafe {
            let counts = pointers::slice_mut("count", counts, m)?;
            (engine_at(engine)?, pointers::slice("p", p, m)?, counts)
        };
        arrays::multinomial(engine, Options(fast), n.into(), p, counts)
    })
}

/// For Random.h: `corrDist`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_correlate(
    engine: *mut u64,
    fast: c_int,
    spare: *mut f64,
    rank_corr: f64,
    x: *mut f64,
    x_count: usize,
    y: *mut f64,
    y_count: usize,
) -> randist_status {
    guard::unmasked_status("Random::corrDist", || {
        // SAFETY: the header's contract; two different vectors do not overlap.
        let (engine, spare, y, x) = unsafe {
            let y = (x != y).then(|| pointers::slice_mut("y", y, y_count)).transpose()?;
            (engine_at(engine)?, SparePlace::new(spare), y, pointers::slice_mut("x", x, x_count)?)
        };
        arrays::correlate(engine, Options(fast), spare, rank_corr, x, y)
    })
}

/// For Random.h: one variate of avoidance, or of a law from a data file. One value comes back as
/// from `randist_dropin_draw`; several go to `out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_recall(
    engine: *mut u64,
    flags: c_int,
    law: c_int,
    memory: *mut u64,
    out: *mut f64,
    count: i64,
) -> u64 {
    let Some(method) = METHODS.get(law as usize) else { return refuse(false, law) };
    guard::unmasked_value(method.name, || {
        // SAFETY: the header's contract.
        let (engine, memory, out) = unsafe {
            let out = pointers::slice_mut("x", out, count.max(0) as usize)?;
            (engine_at(engine)?, pointers::shared("memory", memory.cast::<Memory>())?, out)
        };
        method.draw(engine, Options(flags), memory, out)
    })
}

/// For Random.h: makes one object's `memory` a copy of another's, or empty if `original` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_assign(
    memory: *mut u64,
    original: *mut u64,
) -> randist_status {
    guard::unmasked_status("Random", || {
        // SAFETY: the header's contract.
        let (memory, original) = unsafe {
            let memory = pointers::shared("memory", memory.cast::<Memory>())?;
            (memory, original.cast::<Memory>().as_ref())
        };
        memory.assign(original)
    })
}
