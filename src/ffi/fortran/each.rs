//! Single-precision fills in which each element has parameters of its own.

use crate::Rng;
use crate::ffi::distributions::each::{Given, with_columns};
use crate::ffi::guard;
use crate::ffi::status::randist_status;
use crate::rng::Output;
use std::ffi::c_char;

/// For the Fortran module and the C++ headers only: the values of `randist_fill_each`, each rounded
/// and kept finite and inside its own support, as by `randist_fill_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_fill_each_f32(
    rng: *mut Rng,
    name: *const c_char,
    params: *const *const f64,
    strides: *const usize,
    count: usize,
    out: *mut f32,
    n: usize,
) -> randist_status {
    let given = Given { name, params, strides, count };
    // SAFETY: the header's contract.
    guard::unmasked_status("randist_fortran_fill_each_f32", || unsafe {
        with_columns(rng, given, Output::Reals, (out, n), Rng::fill_f32_by_columns)
    })
}
