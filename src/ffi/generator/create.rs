//! Making, copying and freeing generators.

use super::engine_name;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Rng;
use crate::simd::traps;
use crate::{Error, ErrorKind};
use std::ffi::{c_char, c_int, c_void};

/// The memory comes first, so that the generator can be built where it will stay.
fn new_stream(engine: &str, seed: u64, index: u64) -> crate::Result<*mut Rng> {
    let room = Box::new_uninit();
    Ok(Box::into_raw(Box::write(room, Rng::new_stream(engine, seed, index)?)))
}

/// A generator on the named engine, or on "ars7" if `engine` is NULL. Any seed will do: it is
/// hashed to a good state. Returns NULL on failure. Release it with `randist_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_new(engine: *const c_char, seed: u64) -> *mut Rng {
    guard::unmasked_value("randist_new", || {
        // SAFETY: the header's contract.
        new_stream(unsafe { engine_name(engine) }?, seed, 0)
    })
}

/// Stream `index` of a seed. Streams of one seed do not overlap, and stream 0 is `randist_new`.
/// The index goes up to `randist_engine_last_stream`: on the default engine, any index works.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_new_stream(
    engine: *const c_char,
    seed: u64,
    index: u64,
) -> *mut Rng {
    guard::unmasked_value("randist_new_stream", || {
        // SAFETY: the header's contract.
        new_stream(unsafe { engine_name(engine) }?, seed, index)
    })
}

/// A generator with a seed from the operating system. `randist_get_seed` reports it, so that the
/// run can be repeated with `randist_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_from_entropy(engine: *const c_char) -> *mut Rng {
    guard::value("randist_from_entropy", || {
        // SAFETY: the header's contract.
        Rng::from_entropy(unsafe { engine_name(engine) }?).map(pointers::handle)
    })
}

/// A generator from the engine's published state words, one to an element and unhashed, or from
/// the words of `randist_get_state`. A state in which the engine would be stuck is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_from_state(
    engine: *const c_char,
    words: *const u64,
    count: usize,
) -> *mut Rng {
    guard::value("randist_from_state", || {
        // SAFETY: the header's contract.
        let (engine, words) =
            unsafe { (engine_name(engine)?, pointers::slice("words", words, count)?) };
        Rng::from_state(engine, words).map(pointers::handle)
    })
}

/// The caller's own engine. It stores 64 uniform bits in each of `words[0]` to `words[n - 1]` and
/// returns 0, or returns anything else to fail the draw with `RANDIST_ERROR_SOURCE`. So does a
/// draw from its own generator, or from a clone of that.
pub type randist_engine_fn =
    Option<unsafe extern "C" fn(words: *mut u64, n: usize, context: *mut c_void) -> c_int>;

/// The caller's pointer, which only the caller's function looks behind.
#[derive(Clone, Copy)]
struct Context(*mut c_void);

// SAFETY: the header tells the caller that the function runs on whichever thread draws.
unsafe impl Send for Context {}
// SAFETY: as above.
unsafe impl Sync for Context {}

/// A generator on the caller's own engine. `fill` runs on the thread that draws, and is asked for
/// no more words than are used. Clones share `context`, which must outlive them all, and
/// nothing locks it. Such a generator cannot jump or be saved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_from_callback(
    fill: randist_engine_fn,
    context: *mut c_void,
) -> *mut Rng {
    guard::value("randist_from_callback", || {
        let fill = fill.ok_or_else(|| pointers::null("fill"))?;
        let context = Context(context);
        Ok(pointers::handle(Rng::from_shared_callback(move |words| {
            // Naming the wrapper moves it, and not the bare pointer, into the closure.
            let context = &context;
            // SAFETY: the function gets what its type promises: `n` words and its own context.
            match traps::as_caller(|| unsafe { fill(words.as_mut_ptr(), words.len(), context.0) }) {
                0 => Ok(()),
                code => Err(Error::new(
                    ErrorKind::Source,
                    format!("the engine's callback returned {code}"),
                )),
            }
        })))
    })
}

/// An independent copy that will draw the same values, or NULL on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_clone(rng: *const Rng) -> *mut Rng {
    guard::unmasked_value("randist_clone", || {
        // SAFETY: the header's contract.
        let rng = unsafe { pointers::shared("rng", rng) }?;
        Ok(Box::into_raw(Box::write(Box::new_uninit(), rng.clone())))
    })
}

/// Releases a generator. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_free(rng: *mut Rng) {
    // SAFETY: the header's contract.
    unsafe { pointers::free(rng) }
}

/// Chooses how later variates are made: "fast1" (the default), "classic2017" or "classic2000".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_set_method(
    rng: *mut Rng,
    method: *const c_char,
) -> randist_status {
    guard::status("randist_set_method", || {
        // SAFETY: the header's contract.
        let (rng, method) =
            unsafe { (pointers::exclusive("rng", rng)?, pointers::text("method", method)?) };
        rng.set_method(method.parse()?);
        Ok(())
    })
}
