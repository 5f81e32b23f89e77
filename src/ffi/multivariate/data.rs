//! Laws that come from data. Each keeps its own copy.

use crate::Dist;
use crate::ffi::{guard, pointers};
use std::ffi::c_char;

/// The distribution whose distribution function joins `count` points `(x, cdf)` by straight lines.
/// Neither array falls, and `cdf` runs from 0 to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_empirical(
    x: *const f64,
    cdf: *const f64,
    count: usize,
) -> *mut Dist {
    guard::value("randist_dist_empirical", || {
        // SAFETY: the header's contract.
        let (x, cdf) =
            unsafe { (pointers::slice("x", x, count)?, pointers::slice("cdf", cdf, count)?) };
        Dist::empirical(x, cdf).map(pointers::handle)
    })
}

/// The distribution whose density joins `count` points `(x, density)` by straight lines. `x` does
/// not fall, and a repeated value makes a step. The area need not be 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_piecewise_linear(
    x: *const f64,
    density: *const f64,
    count: usize,
) -> *mut Dist {
    guard::value("randist_dist_piecewise_linear", || {
        // SAFETY: the header's contract.
        let (x, density) = unsafe {
            (pointers::slice("x", x, count)?, pointers::slice("density", density, count)?)
        };
        Dist::piecewise_linear(x, density).map(pointers::handle)
    })
}

/// One of `count` integers, with a chance in proportion to its weight. They can come in any order,
/// and the weights of a repeated value add up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_empirical_discrete(
    values: *const i64,
    weights: *const f64,
    count: usize,
) -> *mut Dist {
    guard::value("randist_dist_empirical_discrete", || {
        // SAFETY: the header's contract.
        let (values, weights) = unsafe {
            (pointers::slice("values", values, count)?, pointers::slice("weights", weights, count)?)
        };
        Dist::empirical_discrete(values, weights).map(pointers::handle)
    })
}

/// One row of a data set, with replacement. The `count` values are rows of `columns`, one after
/// another. `randist_fill_without_replacement` takes it too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_sample(
    values: *const f64,
    count: usize,
    columns: usize,
) -> *mut Dist {
    guard::value("randist_dist_sample", || {
        // SAFETY: the header's contract.
        Dist::sample(unsafe { pointers::slice("values", values, count) }?, columns)
            .map(pointers::handle)
    })
}

/// New points that follow a cloud of data without repeating it: each blends a random point's
/// nearest neighbours. The `count` values are points of `columns` coordinates, one after another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_stochastic_interpolation(
    points: *const f64,
    count: usize,
    columns: usize,
) -> *mut Dist {
    guard::value("randist_dist_stochastic_interpolation", || {
        // SAFETY: the header's contract.
        let points = unsafe { pointers::slice("points", points, count) }?;
        Dist::stochastic_interpolation(points, columns).map(pointers::handle)
    })
}

/// The distribution called `name`, from a text file. Its rows are: for "categorical" a weight; for
/// "empirical" x and the distribution function there; for "empirical_discrete" an integer and its
/// weight; for "piecewise_linear" x and the density there; for "sample" and
/// "stochastic_interpolation" a point of `columns` values. With `columns` 0, a point is a line of
/// the file. An error names file, line and cause.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_from_file(
    name: *const c_char,
    path: *const c_char,
    columns: usize,
) -> *mut Dist {
    guard::value("randist_dist_from_file", || {
        // SAFETY: the header's contract.
        let (name, path) =
            unsafe { (pointers::text("name", name)?, pointers::path("path", path)?) };
        Dist::from_file(name, path, (columns > 0).then_some(columns)).map(pointers::handle)
    })
}
