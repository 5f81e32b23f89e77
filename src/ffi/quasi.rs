//! Sobol points and Latin hypercube samples.

use super::status::randist_status;
use super::{guard, pointers};
use crate::{Rng, Sobol};

/// Sobol's sequence in 1 to 21201 dimensions, with Joe and Kuo's direction numbers, or NULL on
/// failure. Release it with `randist_sobol_free`.
///
/// With a NULL `rng` the points are those of SciPy's `qmc.Sobol(dimension, scramble=False)`, and
/// the first is the origin. Otherwise they are scrambled with 52 words of `rng` for each dimension:
/// each point is then uniform, and no coordinate is 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_sobol_new(dimension: usize, rng: *mut Rng) -> *mut Sobol {
    guard::value("randist_sobol_new", || {
        // SAFETY: the header's contract.
        let sobol = match unsafe { rng.as_mut() } {
            Some(rng) => Sobol::scrambled(dimension, rng),
            None => Sobol::new(dimension),
        };
        sobol.map(pointers::handle)
    })
}

/// Point after point, from number `first` on, counting from 0. `count` is the number of doubles, a
/// multiple of the dimension. Any `first` is reached at once, and `sobol` does not change. There
/// are 2^52 points; to pass the last is `RANDIST_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_sobol_fill(
    sobol: *const Sobol,
    first: u64,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    guard::unmasked_status("randist_sobol_fill", || unsafe {
        pointers::shared("sobol", sobol)?.fill(first, pointers::slice_mut("out", out, count)?)
    })
}

/// Releases a sequence. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_sobol_free(sobol: *mut Sobol) {
    // SAFETY: the header's contract.
    unsafe { pointers::free(sobol) }
}

/// A Latin hypercube sample of n = `count / dimension` points, one after another: one lies in each
/// n-th of every axis. Each point is uniform in the unit cube, and no coordinate is 0 or 1. It
/// takes two words for each value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_latin_hypercube(
    rng: *mut Rng,
    dimension: usize,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    guard::status("randist_latin_hypercube", || unsafe {
        let out = pointers::slice_mut("out", out, count)?;
        pointers::exclusive("rng", rng)?.latin_hypercube(dimension, out)
    })
}
