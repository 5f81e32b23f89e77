//! Making and describing distribution objects.

use crate::ffi::{guard, pointers};
use crate::{Dist, Result};
use std::ffi::{c_char, c_int};

/// The body of a function that reads one fact from a distribution.
#[inline(always)]
pub(super) unsafe fn query<T: guard::Failure>(
    function: &str,
    dist: *const Dist,
    read: impl FnOnce(&Dist) -> Result<T>,
) -> T {
    // SAFETY: the header's contract.
    guard::value(function, || read(unsafe { pointers::shared("dist", dist) }?))
}

/// The distribution called `name`, such as "gamma", with the `count` parameters that its own
/// function takes, in that order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_new(
    name: *const c_char,
    params: *const f64,
    count: usize,
) -> *mut Dist {
    guard::value("randist_dist_new", || {
        // SAFETY: the header's contract.
        let (name, params) =
            unsafe { (pointers::text("name", name)?, pointers::slice("params", params, count)?) };
        Dist::by_name(name, params).map(pointers::handle)
    })
}

/// A second handle to the same distribution, to be freed on its own. No table is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_clone(dist: *const Dist) -> *mut Dist {
    // SAFETY: the header's contract.
    unsafe { query("randist_dist_clone", dist, |dist| Ok(pointers::handle(dist.clone()))) }
}

/// Frees a distribution. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_free(dist: *mut Dist) {
    guard::value("randist_dist_free", || {
        // SAFETY: the header's contract.
        unsafe { pointers::free(dist) };
        Ok(())
    });
}

/// The name of the distribution. The string lives as long as the handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_name(dist: *const Dist) -> *const c_char {
    // SAFETY: the header's contract.
    unsafe { query("randist_dist_name", dist, |dist| Ok(dist.c_name().as_ptr())) }
}

/// Writes up to `capacity` parameters, as `randist_dist_new` takes them, and returns how many the
/// distribution has. A truncation gives its interval, a mixture its weights and a user's density
/// its box. On failure it returns 0 and sets the last status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_parameters(
    dist: *const Dist,
    out: *mut f64,
    capacity: usize,
) -> usize {
    guard::value("randist_dist_parameters", || {
        // SAFETY: the header's contract.
        let (dist, out) = unsafe {
            (pointers::shared("dist", dist)?, pointers::slice_mut("out", out, capacity)?)
        };
        out.iter_mut().zip(dist.parameters()).for_each(|(item, &parameter)| *item = parameter);
        Ok(dist.parameters().len())
    })
}

/// The number of values in one variate; 0 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_dimension(dist: *const Dist) -> usize {
    // SAFETY: the header's contract.
    unsafe { query("randist_dist_dimension", dist, |dist| Ok(dist.dimension())) }
}

/// 1 if the values are integers, 0 if not, -1 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_is_discrete(dist: *const Dist) -> c_int {
    // SAFETY: the header's contract.
    unsafe { query("randist_dist_is_discrete", dist, |dist| Ok(c_int::from(dist.is_discrete()))) }
}

/// The number of 64-bit engine words that one `fast1` variate takes; 0 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_words(dist: *const Dist) -> usize {
    // SAFETY: the header's contract.
    unsafe { query("randist_dist_words", dist, |dist| Ok(dist.words())) }
}
