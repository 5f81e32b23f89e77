//! Points that fill the unit cube more evenly than random ones.

mod directions;
mod latin;
mod sobol;
mod table;

pub use sobol::Sobol;
pub(crate) use table::Table;

use crate::Result;

/// The number of points in `count` values.
#[inline(always)]
fn whole_points(count: usize, dimension: usize) -> Result<usize> {
    #[cold]
    fn ragged(count: usize, dimension: usize) -> crate::Error {
        let rule = format!("must be a multiple of the dimension, {dimension}");
        crate::Error::argument("count", count, &rule)
    }
    let is_whole = count.is_multiple_of(dimension);
    if is_whole { Ok(count / dimension) } else { Err(ragged(count, dimension)) }
}
