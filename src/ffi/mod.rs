//! The C ABI: pointers, status and the panic guard. Doc comments here become `randist.h`.
//!
//! Every function is `unsafe` on the same terms, stated at the top of that header: a pointer is
//! NULL or valid for its stated length, and a handle comes from this library and is not yet freed.
#![allow(non_camel_case_types)]

mod guard;
mod pointers;
mod status;

mod distributions;
mod dropin;
mod fortran;
mod generator;
mod inline;
mod multivariate;
mod quasi;
mod sequences;
mod stats;

use crate::{Result, Rng};
use status::randist_status;

/// The body of a function that fills `count` elements of `out`. The generator masks traps itself
/// where it must.
#[inline(always)]
unsafe fn filling<T>(
    function: &str,
    rng: *mut Rng,
    out: *mut T,
    count: usize,
    fill: impl FnOnce(&mut Rng, &mut [T]) -> Result<()>,
) -> randist_status {
    guard::unmasked_status(function, || {
        // SAFETY: the header's contract.
        unsafe { fill(pointers::exclusive("rng", rng)?, pointers::slice_mut("out", out, count)?) }
    })
}
