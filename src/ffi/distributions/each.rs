//! Fills in which each element has parameters of its own.

use crate::distributions::each::{Column, Columns, MAX_PARAMETERS};
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::{Elementwise, Output};
use crate::{Error, Result, Rng};
use std::ffi::c_char;

/// The arguments that name the law and give its parameters.
pub(in crate::ffi) struct Given {
    pub(in crate::ffi) name: *const c_char,
    pub(in crate::ffi) params: *const *const f64,
    pub(in crate::ffi) strides: *const usize,
    pub(in crate::ffi) count: usize,
}

/// Traps are masked by the generator, where they must be.
unsafe fn fill(rng: *mut Rng, given: Given, output: Output, out: *mut u64, n: usize) -> Result<()> {
    // SAFETY: the header's contract.
    unsafe {
        with_columns(rng, given, output, (out, n), |rng, law, columns, slots| {
            rng.fill_by_columns(law, columns, output, slots)
        })
    }
}

/// Checks the pointers, and calls `draw` with columns that do not overlap the output.
#[inline(always)]
pub(in crate::ffi) unsafe fn with_columns<T>(
    rng: *mut Rng,
    given: Given,
    output: Output,
    (out, n): (*mut T, usize),
    draw: impl FnOnce(&mut Rng, &Elementwise, &Columns, &mut [T]) -> Result<()>,
) -> Result<()> {
    // SAFETY: the header's contract.
    let (rng, name) =
        unsafe { (pointers::exclusive("rng", rng)?, pointers::c_string("name", given.name)?) };
    let law = Elementwise::named(name.to_bytes(), given.count, output)?;
    // SAFETY: as above.
    let (params, strides) = unsafe {
        (
            pointers::slice("params", given.params, given.count)?,
            pointers::slice("strides", given.strides, given.count)?,
        )
    };
    let Some(last) = n.checked_sub(1) else { return Ok(()) };
    // SAFETY: as above. The view ends here, before any parameter is looked at.
    let written = unsafe { pointers::slice("out", out, n) }?.as_ptr_range();
    let mut columns = Columns::default();
    let mut is_overwritten = [false; MAX_PARAMETERS];
    for (index, ((&first, &stride), name)) in
        params.iter().zip(strides).zip(law.parameters()).enumerate()
    {
        let span = last.checked_mul(stride).and_then(|offset| offset.checked_add(1));
        let span = span.ok_or_else(|| too_far(name, stride))?;
        // SAFETY: the header's contract.
        let values = unsafe { pointers::slice(name, first, span) }?;
        let read = values.as_ptr_range();
        is_overwritten[index] = read.start < written.end.cast() && written.start.cast() < read.end;
        columns[index] = Column { values, stride };
    }
    let draw = |columns: &Columns| {
        // SAFETY: the header's contract; and no column that is passed here overlaps the output.
        draw(rng, law, columns, unsafe { pointers::slice_mut("out", out, n) }?)
    };
    if is_overwritten == [false; MAX_PARAMETERS] {
        return draw(&columns);
    }
    let mut copies = [const { Vec::new() }; MAX_PARAMETERS];
    for ((column, copy), is_overwritten) in columns.iter_mut().zip(&mut copies).zip(is_overwritten)
    {
        if is_overwritten {
            *copy = column.packed()?;
            *column = Column { values: copy, stride: column.stride.min(1) };
        }
    }
    draw(&columns)
}

#[cold]
fn too_far(name: &str, stride: usize) -> Error {
    Error::argument(&format!("stride of {name}"), stride, "reaches further than memory can hold")
}

/// The values of `n` single calls of the distribution called `name`, each with its own parameters.
/// Of the `count` parameters that its function takes, number `j` is `params[j][i * strides[j]]` for
/// element `i`, so a stride of 0 repeats one value. An element whose parameters are not valid is an
/// error that gives its index, and nothing is drawn. `out` may overlap a parameter, which is then
/// copied first. Integer variates beyond 2^53 are rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_each(
    rng: *mut Rng,
    name: *const c_char,
    params: *const *const f64,
    strides: *const usize,
    count: usize,
    out: *mut f64,
    n: usize,
) -> randist_status {
    let given = Given { name, params, strides, count };
    // SAFETY: the header's contract.
    guard::unmasked_status("randist_fill_each", || unsafe {
        fill(rng, given, Output::Reals, out.cast(), n)
    })
}

/// The values of `randist_fill_each` for a discrete distribution, exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_each_i64(
    rng: *mut Rng,
    name: *const c_char,
    params: *const *const f64,
    strides: *const usize,
    count: usize,
    out: *mut i64,
    n: usize,
) -> randist_status {
    let given = Given { name, params, strides, count };
    // SAFETY: the header's contract.
    guard::unmasked_status("randist_fill_each_i64", || unsafe {
        fill(rng, given, Output::Integers, out.cast(), n)
    })
}
