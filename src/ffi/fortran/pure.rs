//! What the module's pure procedures call. A pure function could not write to an array, so these
//! return nothing, and store their status where `status` points, if it is not NULL.

use super::{dist, foreign, generator};
use crate::distributions::Function;
use crate::ffi::status::{randist_last_error, randist_status};
use crate::ffi::{guard, pointers};
use crate::simd::Level;
use crate::{Error, Result, Rng};
use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_int, c_void};

pub(super) unsafe fn report(status: *mut randist_status, outcome: randist_status) {
    // SAFETY: the header's contract.
    if let Some(status) = unsafe { status.as_mut() } {
        *status = outcome;
    }
}

/// For the Fortran module only. The last error's message, cut or padded with blanks to `length`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_message(text: *mut c_char, length: usize) {
    guard::unmasked_value("randist_fortran_message", || {
        // SAFETY: the header's contract; and the message is a terminated string of this thread's.
        let (text, message) = unsafe {
            (pointers::slice_mut("text", text, length)?, CStr::from_ptr(randist_last_error()))
        };
        let padded = message.to_bytes().iter().chain(std::iter::repeat(&b' '));
        text.iter_mut().zip(padded).for_each(|(letter, &byte)| *letter = byte as c_char);
        Ok(())
    });
}

/// For the Fortran module only. Replaces each value by a function of it, or by NaN where that
/// fails. The functions, from 0, are the pdf, log_pdf, cdf, sf, quantile, log_cdf, log_sf and isf.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_evaluate(
    words: *const u64,
    count: usize,
    which: c_int,
    values: *mut f64,
    n: usize,
    status: *mut randist_status,
) {
    const FUNCTIONS: [(&str, Function); 8] = [
        ("randist_pdf", Function::Pdf),
        ("randist_log_pdf", Function::LogPdf),
        ("randist_cdf", Function::Cdf),
        ("randist_sf", Function::Sf),
        ("randist_quantile", Function::Quantile),
        ("randist_log_cdf", Function::LogCdf),
        ("randist_log_sf", Function::LogSf),
        ("randist_isf", Function::Isf),
    ];
    let chosen = FUNCTIONS.get(which as usize);
    let outcome = guard::status(chosen.map_or("randist_fortran_evaluate", |named| named.0), || {
        let &(_, function) =
            chosen.ok_or_else(|| Error::argument("which", which, "must be 0 to 7"))?;
        // SAFETY: the header's contract.
        let (words, values) = unsafe {
            (pointers::slice("words", words, count)?, pointers::slice_mut("values", values, n)?)
        };
        let dist = dist::load(words).inspect_err(|_| values.fill(f64::NAN))?;
        if n > 1 && dist.evaluate_all(function, Level::active(), None, values).is_ok() {
            return Ok(());
        }
        let mut first_error = None;
        for value in values {
            *value = dist.evaluate(function, *value).unwrap_or_else(|error| {
                first_error.get_or_insert(error);
                f64::NAN
            });
        }
        first_error.map_or(Ok(()), Err)
    });
    // SAFETY: the header's contract.
    unsafe { report(status, outcome) };
}

/// Lends a generator that has never drawn, and so is only its seed and `names`: those of the
/// engine and the method, each padded with blanks. A loop over particles makes it just once.
fn seeded(names: &str, seed: u64, read: impl Fn(&Rng) -> Result<()>) -> Result<()> {
    thread_local!(static LAST: RefCell<Option<(String, Box<Rng>)>> = const { RefCell::new(None) });
    let make = || {
        let mut words = names.split_whitespace();
        let mut rng = Rng::new(words.next().ok_or_else(|| foreign(0))?, seed)?;
        rng.set_method(words.next().map(str::parse).transpose()?.unwrap_or_default());
        Ok(Box::new(rng))
    };
    let kept = LAST.try_with(|last| match &mut *last.borrow_mut() {
        Some((known, rng)) if known == names && rng.seed() == Some(seed) => read(rng),
        last => read(&last.insert((names.to_owned(), make()?)).1),
    });
    kept.unwrap_or_else(|_| read(&*make()?))
}

/// For the Fortran module only: `randist_fill_keyed` of `n` doubles. The generator is in `words` if
/// there are any; or else is `rng`; or else has these `names` and this `seed`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_fill_keyed(
    words: *const u64,
    count: usize,
    rng: *const Rng,
    names: *const c_char,
    seed: u64,
    dist_words: *const u64,
    dist_count: usize,
    streams: *const u64,
    stream_count: usize,
    first: u64,
    out: *mut c_void,
    n: usize,
    status: *mut randist_status,
) {
    // SAFETY: the header's contract.
    let outcome = guard::status("randist_fill_keyed", || unsafe {
        let dist = dist::load(pointers::slice("dist_words", dist_words, dist_count)?)?;
        let streams = pointers::slice("streams", streams, stream_count)?;
        let point = dist.dimension().saturating_mul(streams.len());
        if !n.is_multiple_of(point) {
            let rule = format!("must be a multiple of {point}, the streams times the dimension");
            return Err(Error::argument("size of x", n, &rule));
        }
        let each = n.checked_div(point).unwrap_or(0);
        let fill = |rng: &Rng| {
            rng.fill_keyed(&dist, streams, first, each, pointers::slice_mut("out", out.cast(), n)?)
        };
        match (count, rng.as_ref()) {
            (0, Some(rng)) => fill(rng),
            (0, None) => seeded(pointers::text("names", names)?, seed, fill),
            _ => generator::viewed(pointers::slice("words", words, count)?, fill),
        }
    });
    // SAFETY: the header's contract.
    unsafe { report(status, outcome) };
}
