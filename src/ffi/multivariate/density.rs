//! A user's density.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::simd::traps;
use crate::{Dist, Result, Rng};
use std::ffi::c_void;

/// The caller's density at `x`, up to a constant factor. NaN fails the draw with
/// `RANDIST_ERROR_SOURCE`. It can draw from the generator that is drawing, but must not free it.
pub type randist_density_fn = Option<unsafe extern "C" fn(x: f64, context: *mut c_void) -> f64>;

struct Callback(unsafe extern "C" fn(f64, *mut c_void) -> f64, *mut c_void);

// SAFETY: the header tells the caller that the function runs on every thread that draws.
unsafe impl Send for Callback {}
// SAFETY: as above.
unsafe impl Sync for Callback {}

impl Callback {
    fn at(&self, x: f64) -> f64 {
        // SAFETY: the function gets what its type promises: a number and its own context.
        traps::as_caller(|| unsafe { self.0(x, self.1) })
    }
}

fn law(
    density: randist_density_fn,
    context: *mut c_void,
    [x_min, x_max, y_min, y_max]: [f64; 4],
) -> Result<Dist> {
    let callback = Callback(density.ok_or_else(|| pointers::null("density"))?, context);
    Dist::user_density(move |x| Ok(callback.at(x)), x_min, x_max, y_min, y_max)
}

/// The distribution on `[x_min, x_max]` whose density is in proportion to the height of `density`
/// above `y_min`, which is usually 0. It fails if `density` returns NaN or exceeds `y_max`, and if
/// 10^7 points of the box in a row miss it. A classic method cuts the density off at `y_max`
/// instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_user_density(
    rng: *mut Rng,
    density: randist_density_fn,
    context: *mut c_void,
    x_min: f64,
    x_max: f64,
    y_min: f64,
    y_max: f64,
) -> f64 {
    guard::value("randist_user_density", || {
        // SAFETY: the header's contract.
        unsafe { pointers::lent(rng) }?.draw(&law(density, context, [x_min, x_max, y_min, y_max])?)
    })
}

/// The same values as `count` calls of `randist_user_density`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_user_density_fill(
    rng: *mut Rng,
    density: randist_density_fn,
    context: *mut c_void,
    x_min: f64,
    x_max: f64,
    y_min: f64,
    y_max: f64,
    out: *mut f64,
    count: usize,
) -> randist_status {
    guard::status("randist_user_density_fill", || {
        // SAFETY: the header's contract.
        let (rng, out) = unsafe { (pointers::lent(rng)?, pointers::slice_mut("out", out, count)?) };
        rng.fill(&law(density, context, [x_min, x_max, y_min, y_max])?, out)
    })
}

/// The distribution of `randist_user_density`. `density` runs on each thread that draws from it,
/// and `context` must outlive the distribution and its clones. It has no distribution functions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_user_density(
    density: randist_density_fn,
    context: *mut c_void,
    x_min: f64,
    x_max: f64,
    y_min: f64,
    y_max: f64,
) -> *mut Dist {
    guard::value("randist_dist_user_density", || {
        law(density, context, [x_min, x_max, y_min, y_max]).map(pointers::handle)
    })
}
