//! Distributions: the univariate catalogue, objects, drawing from them, and their functions.

mod laws;

mod object;

mod draw;

mod functions;

use super::status::randist_status;
use super::{guard, pointers};
use crate::{Result, Rng};

/// The body of a function that draws `count` values into `out` by a method of [`Rng`] that masks
/// traps itself where it must.
#[inline(always)]
pub(super) unsafe fn drawing<T>(
    function: &str,
    rng: *mut Rng,
    out: *mut T,
    count: usize,
    draw: impl FnOnce(&mut Rng, &mut [T]) -> Result<()>,
) -> randist_status {
    guard::unmasked_status(function, || {
        // SAFETY: the header's contract.
        unsafe { draw(pointers::exclusive("rng", rng)?, pointers::slice_mut("out", out, count)?) }
    })
}
