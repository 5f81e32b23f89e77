//! Fitting a distribution to data.

use crate::error::{require, try_with_capacity};
use crate::ffi::{guard, pointers};
use crate::stats;
use crate::{Dist, Result};
use std::ffi::c_char;

type Method<'a> = &'a dyn Fn(&str, &[f64], &[(&str, f64)]) -> Result<Dist>;

/// # Safety
/// The header's contract for each pointer.
unsafe fn fit_by(
    method: Method,
    name: *const c_char,
    (data, n): (*const f64, usize),
    (held, values, count): (*const c_char, *const f64, usize),
) -> Result<*mut Dist> {
    // SAFETY: this function's contract.
    let (name, data, values, held) = unsafe {
        (
            pointers::text("name", name)?,
            pointers::slice("data", data, n)?,
            pointers::slice("values", values, count)?,
            if held.is_null() && count == 0 { "" } else { pointers::text("held", held)? },
        )
    };
    let names = held.split([',', ' ']).filter(|name| !name.is_empty());
    let rule = format!("must be the number of names in held = {held:?}");
    require(names.clone().count() == count, "count", count, &rule)?;
    let mut pairs = try_with_capacity(count)?;
    pairs.extend(names.zip(values.iter().copied()));
    method(name, data, &pairs).map(pointers::handle)
}

/// The distribution called `name` under which the data are most likely, or NULL on failure. Read
/// it with `randist_dist_parameters` and `randist_log_likelihood`, and release it with
/// `randist_dist_free`.
///
/// `held` names the parameters to keep fixed, such as "a" or "min,max", and `values` gives their
/// `count` values. With a `count` of 0, both can be NULL. Data outside the support, constant data
/// and a likelihood without a maximum are errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fit(
    name: *const c_char,
    data: *const f64,
    n: usize,
    held: *const c_char,
    values: *const f64,
    count: usize,
) -> *mut Dist {
    // SAFETY: the header's contract.
    guard::value("randist_fit", || unsafe {
        fit_by(&stats::fit, name, (data, n), (held, values, count))
    })
}

/// As `randist_fit`, by least squares on the distribution function made straight, with the sorted
/// data at F = i / n. A free end of the support may come out inside the data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fit_regression(
    name: *const c_char,
    data: *const f64,
    n: usize,
    held: *const c_char,
    values: *const f64,
    count: usize,
) -> *mut Dist {
    // SAFETY: the header's contract.
    guard::value("randist_fit_regression", || unsafe {
        fit_by(&stats::fit_regression, name, (data, n), (held, values, count))
    })
}

/// As `randist_fit`, for right-censored lifetimes: `data` are the `n` that ended, and `censored`
/// the ages of `m` units that were still working when last seen. `n` is at least 1. `name` is
/// "exponential", "gamma", "lognormal", "normal" or "weibull".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fit_censored(
    name: *const c_char,
    data: *const f64,
    n: usize,
    censored: *const f64,
    m: usize,
    held: *const c_char,
    values: *const f64,
    count: usize,
) -> *mut Dist {
    // SAFETY: the header's contract.
    guard::value("randist_fit_censored", || unsafe {
        let censored = pointers::slice("censored", censored, m)?;
        let method: Method = &|name, data, held| stats::fit_censored(name, data, censored, held);
        fit_by(method, name, (data, n), (held, values, count))
    })
}

/// The sum of `randist_log_pdf` over the data: minus infinity if `dist` cannot give one of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_log_likelihood(
    dist: *const Dist,
    data: *const f64,
    n: usize,
) -> f64 {
    // SAFETY: the header's contract.
    guard::value("randist_log_likelihood", || unsafe {
        stats::log_likelihood(pointers::shared("dist", dist)?, pointers::slice("data", data, n)?)
    })
}
