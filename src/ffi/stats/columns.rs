//! A column of a data file.

use crate::error::require;
use crate::ffi::{guard, pointers};
use crate::{Result, stats};
use std::ffi::c_char;

/// Reads column `index`, counted from 0, of a text file into `out`, and returns the number of rows,
/// or 0 on failure. Only that column must be numbers. With a `capacity` of 0 it only counts the
/// rows; any other that is too small is an error. `columns` is the number that each row must have,
/// or 0 if it is not known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_read_column(
    path: *const c_char,
    columns: usize,
    index: usize,
    out: *mut f64,
    capacity: usize,
) -> usize {
    guard::value("randist_read_column", || {
        // SAFETY: the header's contract.
        let (path, out) =
            unsafe { (pointers::path("path", path)?, pointers::slice_mut("out", out, capacity)?) };
        store(&stats::read_column(path, index, super::unless_zero(columns))?, out)
    })
}

/// As `randist_read_column`, for the column whose header is `name`, in any letter case.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_read_named_column(
    path: *const c_char,
    name: *const c_char,
    out: *mut f64,
    capacity: usize,
) -> usize {
    guard::value("randist_read_named_column", || {
        // SAFETY: the header's contract.
        let (path, name) =
            unsafe { (pointers::path("path", path)?, pointers::text("name", name)?) };
        // SAFETY: the header's contract.
        let out = unsafe { pointers::slice_mut("out", out, capacity) }?;
        store(&stats::read_named_column(path, name)?, out)
    })
}

fn store(column: &[f64], out: &mut [f64]) -> Result<usize> {
    if !out.is_empty() {
        let rule = format!("must be at least the number of rows, {}", column.len());
        require(out.len() >= column.len(), "capacity", out.len(), &rule)?;
        out[..column.len()].copy_from_slice(column);
    }
    Ok(column.len())
}
