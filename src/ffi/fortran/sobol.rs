//! A Sobol sequence inside an array: the mark, then its table.

use super::pure::report;
use super::{mark, unmarked};
use crate::Sobol;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::quasi::Table;
use crate::simd::Level;
use std::ffi::c_void;

/// For the Fortran module only: `randist_fortran_store` for a Sobol sequence.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_store_sobol(
    sobol: *const Sobol,
    words: *mut u64,
    capacity: usize,
) -> usize {
    guard::unmasked_value("randist_fortran_store_sobol", || {
        // SAFETY: the header's contract.
        let (sobol, words) = unsafe {
            (pointers::shared("sobol", sobol)?, pointers::slice_mut("words", words, capacity)?)
        };
        let needed = 1 + sobol.words().len();
        if let Some([first, rest @ ..]) = words.get_mut(..needed) {
            *first = mark();
            rest.copy_from_slice(sobol.words());
        }
        Ok(needed)
    })
}

/// For the Fortran module only: `randist_sobol_fill` of `n` doubles, from the sequence in `words`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_sobol_fill(
    words: *const u64,
    count: usize,
    first: u64,
    out: *mut c_void,
    n: usize,
    status: *mut randist_status,
) {
    // SAFETY: the header's contract.
    let outcome = guard::unmasked_status("randist_sobol_fill", || unsafe {
        let table = Table::new(unmarked(pointers::slice("words", words, count)?)?)?;
        table.fill(Level::active(), first, pointers::slice_mut("out", out.cast(), n)?)
    });
    // SAFETY: the header's contract.
    unsafe { report(status, outcome) };
}
