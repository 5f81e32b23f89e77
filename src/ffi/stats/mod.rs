//! Derived laws, fitting, tests of a sample, integration and resampling.

mod columns;
mod derived;
mod estimate;
mod fit;
mod goodness;

use super::pointers;
use crate::error::try_with_capacity;
use crate::{Dist, Result};

/// Copies of the distributions behind an array of handles.
///
/// # Safety
/// As for [`pointers::slice`], and each element is NULL or a live handle.
unsafe fn dists(name: &str, handles: *const *const Dist, count: usize) -> Result<Vec<Dist>> {
    // SAFETY: this function's contract.
    let handles = unsafe { pointers::slice(name, handles, count) }?;
    let mut dists = try_with_capacity(count)?;
    for (index, &handle) in handles.iter().enumerate() {
        // SAFETY: this function's contract.
        let dist = unsafe { handle.as_ref() };
        dists.push(dist.ok_or_else(|| pointers::null(&format!("{name}[{index}]")))?.clone());
    }
    Ok(dists)
}

/// C has no `Option`: a count of 0 leaves the choice to the library.
fn unless_zero(count: usize) -> Option<usize> {
    (count > 0).then_some(count)
}
