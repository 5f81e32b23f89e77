//! Vector laws, random orders, and laws that come from data or from a user's density.

mod pairs;

mod arrays;

mod density;

mod data;

mod order;

use super::status::randist_status;
use super::{guard, pointers};
use crate::{Result, Rng};

/// The body of a function that fills `count` elements of `out`.
#[inline(always)]
unsafe fn filling<T>(
    function: &str,
    rng: *mut Rng,
    out: *mut T,
    count: usize,
    fill: impl FnOnce(&mut Rng, &mut [T]) -> Result<()>,
) -> randist_status {
    guard::status(function, || {
        // SAFETY: the header's contract.
        unsafe { fill(pointers::exclusive("rng", rng)?, pointers::slice_mut("out", out, count)?) }
    })
}
