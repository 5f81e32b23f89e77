//! Generators and distributions as plain arrays of words, for the Fortran module.
//!
//! Fortran compilers copy derived types bytewise in many places (array constructors, `source=`,
//! `firstprivate`) and skip finalisers in others, so a type that owned a handle would leak or free
//! it twice. An allocatable array is copied and freed correctly everywhere.

mod dist;
mod each;
mod floats;
mod generator;
mod pure;
mod sobol;

use crate::{Error, ErrorKind, Result};

/// Begins every array. Being an address, it also tells this process's arrays from another's.
fn mark() -> u64 {
    static ANCHOR: u8 = 0;
    (&raw const ANCHOR).addr() as u64
}

/// What follows the mark.
#[inline]
fn unmarked(words: &[u64]) -> Result<&[u64]> {
    match words {
        [first, rest @ ..] if *first == mark() && !rest.is_empty() => Ok(rest),
        _ => Err(foreign(words.len())),
    }
}

#[cold]
fn foreign(count: usize) -> Error {
    if count == 0 {
        return Error::new(ErrorKind::Argument, "the variable has not been given a value");
    }
    Error::argument("count", count, "the words must be those that this process stored")
}
