//! Integration and resampling of the caller's function.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Lent;
use crate::simd::traps;
use crate::stats::{self, Estimate, Function};
use crate::{Dist, Result, Rng};
use std::ffi::c_void;

/// An integrand at the point `x[0]` to `x[n - 1]`, or a statistic of those values. A result that is
/// not finite stops the call with `RANDIST_ERROR_SOURCE`. It runs on the caller's thread, and can
/// draw from the generator that the call was given, but must not free it.
pub type randist_sample_fn =
    Option<unsafe extern "C" fn(x: *const f64, n: usize, context: *mut c_void) -> f64>;

/// A value computed from random points or from a sample, with its uncertainty.
#[repr(C)]
pub struct randist_estimate {
    /// The integral, or the statistic of the whole sample.
    pub value: f64,
    /// The standard deviation of `value`, as estimated.
    pub standard_error: f64,
    /// The estimated bias: `value - bias` is the corrected value. It is 0 for an integral.
    pub bias: f64,
}

/// The caller's function, with the name of its parameter and its context.
type Callback = (&'static str, randist_sample_fn, *mut c_void);

/// # Safety
/// The header's contract for the callback and `result`.
unsafe fn run(
    function: &str,
    (name, callback, context): Callback,
    result: *mut randist_estimate,
    body: &dyn Fn(Function) -> Result<Estimate>,
) -> randist_status {
    guard::status(function, || {
        let callback = callback.ok_or_else(|| pointers::null(name))?;
        // SAFETY: this function's contract.
        let result = unsafe { pointers::exclusive("result", result) }?;
        // SAFETY: the callback gets what its type promises: `n` values and its own context.
        let mut call =
            |x: &[f64]| traps::as_caller(|| unsafe { callback(x.as_ptr(), x.len(), context) });
        let Estimate { value, standard_error, bias } = body(&mut call)?;
        *result = randist_estimate { value, standard_error, bias };
        Ok(())
    })
}

type Integrator<'a> = &'a dyn Fn(Lent, Function, &[f64], &[f64]) -> Result<Estimate>;

/// # Safety
/// The header's contract for each pointer.
unsafe fn over_box(
    function: &str,
    rng: *mut Rng,
    (f, context): (randist_sample_fn, *mut c_void),
    (min, max, dimension): (*const f64, *const f64, usize),
    result: *mut randist_estimate,
    integrate: Integrator,
) -> randist_status {
    // SAFETY: this function's contract.
    unsafe {
        run(function, ("f", f, context), result, &|f| {
            let (min, max) =
                (pointers::slice("min", min, dimension)?, pointers::slice("max", max, dimension)?);
            integrate(pointers::lent(rng)?, f, min, max)
        })
    }
}

/// The integral of `f` over the box from `min` to `max`, each of `dimension` values, from `samples`
/// uniform points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_integrate(
    rng: *mut Rng,
    f: randist_sample_fn,
    context: *mut c_void,
    min: *const f64,
    max: *const f64,
    dimension: usize,
    samples: u64,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        over_box(
            "randist_integrate",
            rng,
            (f, context),
            (min, max, dimension),
            result,
            &|rng, f, min, max| stats::plain(rng, f, min, max, samples),
        )
    }
}

/// As `randist_integrate`, with the points shared among the cells of a grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_integrate_stratified(
    rng: *mut Rng,
    f: randist_sample_fn,
    context: *mut c_void,
    min: *const f64,
    max: *const f64,
    dimension: usize,
    samples: u64,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        over_box(
            "randist_integrate_stratified",
            rng,
            (f, context),
            (min, max, dimension),
            result,
            &|rng, f, min, max| stats::stratified(rng, f, min, max, samples),
        )
    }
}

/// As `randist_integrate`, on 32 independent scramblings of Sobol's sequence, in up to 1110
/// dimensions. `samples` is at least 32, and a power of two does best. Past six dimensions its
/// direction numbers are arbitrary; `randist_sobol_new` has Joe and Kuo's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_integrate_quasi(
    rng: *mut Rng,
    f: randist_sample_fn,
    context: *mut c_void,
    min: *const f64,
    max: *const f64,
    dimension: usize,
    samples: u64,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        over_box(
            "randist_integrate_quasi",
            rng,
            (f, context),
            (min, max, dimension),
            result,
            &|rng, f, min, max| stats::quasi(rng, f, min, max, samples),
        )
    }
}

/// As `randist_integrate`, with each coordinate drawn from its own of the `dimension` proposals,
/// truncated to that side of the box. A proposal has a density that is positive all along its side.
/// The sides can be infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_integrate_importance(
    rng: *mut Rng,
    proposals: *const *const Dist,
    f: randist_sample_fn,
    context: *mut c_void,
    min: *const f64,
    max: *const f64,
    dimension: usize,
    samples: u64,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        over_box(
            "randist_integrate_importance",
            rng,
            (f, context),
            (min, max, dimension),
            result,
            &|rng, f, min, max| {
                stats::weighted(
                    rng,
                    &super::dists("proposals", proposals, dimension)?,
                    f,
                    min,
                    max,
                    samples,
                )
            },
        )
    }
}

/// `statistic` of the data, with its standard error and bias over `resamples` samples drawn from
/// them with replacement. The `n` values are rows of `columns` values, and a row stays together.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_bootstrap(
    rng: *mut Rng,
    statistic: randist_sample_fn,
    context: *mut c_void,
    data: *const f64,
    n: usize,
    columns: usize,
    resamples: u64,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        run("randist_bootstrap", ("statistic", statistic, context), result, &|statistic| {
            let (rng, data) = (pointers::lent(rng)?, pointers::slice("data", data, n)?);
            stats::resampled(rng, statistic, data, columns, resamples)
        })
    }
}

/// `statistic` of the data, with its standard error and bias from leaving out each row in turn. The
/// `n` values are rows of `columns` values. For a median or another quantile use the bootstrap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_jackknife(
    statistic: randist_sample_fn,
    context: *mut c_void,
    data: *const f64,
    n: usize,
    columns: usize,
    result: *mut randist_estimate,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        run("randist_jackknife", ("statistic", statistic, context), result, &|statistic| {
            stats::jackknife(statistic, pointers::slice("data", data, n)?, columns)
        })
    }
}
