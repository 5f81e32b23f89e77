//! Tests of a sample.

use super::unless_zero;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::stats::{self, Test};
use crate::{Dist, Result};

/// The outcome of a test of a sample.
#[repr(C)]
pub struct randist_test {
    /// The test's measure of the departure.
    pub statistic: f64,
    /// The chance of a statistic at least this large if the hypothesis holds.
    pub p_value: f64,
}

/// # Safety
/// The header's contract for `data` and `result`.
unsafe fn run(
    function: &str,
    (data, n): (*const f64, usize),
    result: *mut randist_test,
    test: &dyn Fn(&[f64]) -> Result<Test>,
) -> randist_status {
    guard::status(function, || {
        // SAFETY: this function's contract.
        let (data, result) =
            unsafe { (pointers::slice("data", data, n)?, pointers::exclusive("result", result)?) };
        let Test { statistic, p_value } = test(data)?;
        *result = randist_test { statistic, p_value };
        Ok(())
    })
}

/// The Kolmogorov-Smirnov test of the data against a univariate distribution. The statistic is the
/// greatest distance between their distribution functions. The p-value is too large if `dist` is
/// discrete, or was fitted to these data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_test_ks(
    dist: *const Dist,
    data: *const f64,
    n: usize,
    result: *mut randist_test,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        run("randist_test_ks", (data, n), result, &|data| {
            stats::test_ks(pointers::shared("dist", dist)?, data)
        })
    }
}

/// The Kolmogorov-Smirnov test of whether two samples come from one distribution. The p-value is
/// exact, with or without ties, while `n * m` is at most 10^10. Above that it is right to about
/// 0.001, but too large if many values are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_test_ks_two_sample(
    data: *const f64,
    n: usize,
    other: *const f64,
    m: usize,
    result: *mut randist_test,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        run("randist_test_ks_two_sample", (data, n), result, &|data| {
            stats::test_ks_two_sample(data, pointers::slice("other", other, m)?)
        })
    }
}

/// Pearson's chi-square test of the data against a univariate distribution, in `bins` bins that are
/// as equally likely as it allows: from 2 to n / 5, or 0 for about 2 n^0.4. `fitted` is the number
/// of parameters that were estimated from these data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_test_chi_square(
    dist: *const Dist,
    data: *const f64,
    n: usize,
    bins: usize,
    fitted: usize,
    result: *mut randist_test,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        run("randist_test_chi_square", (data, n), result, &|data| {
            stats::test_chi_square(pointers::shared("dist", dist)?, data, unless_zero(bins), fitted)
        })
    }
}

/// The serial test of uniforms on [0, 1]: successive tuples of `dimension` values are counted on a
/// grid with `bins` along each axis. Each cell must expect 2 tuples; 0 bins chooses the finest
/// grid in which it expects 5.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_test_serial(
    data: *const f64,
    n: usize,
    dimension: usize,
    bins: usize,
    result: *mut randist_test,
) -> randist_status {
    let test = |data: &[f64]| stats::test_serial(data, dimension, unless_zero(bins));
    // SAFETY: the header's contract.
    unsafe { run("randist_test_serial", (data, n), result, &test) }
}

/// The runs-up test of at least 4000 values: whether the lengths of the rising stretches are those
/// of independent values from a continuous distribution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_test_runs_up(
    data: *const f64,
    n: usize,
    result: *mut randist_test,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { run("randist_test_runs_up", (data, n), result, &stats::test_runs_up) }
}
