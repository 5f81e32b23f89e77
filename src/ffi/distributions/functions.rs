//! The functions of a univariate law.

use super::object::query;
use crate::distributions::Function;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::simd::Level;
use crate::{Dist, Error};

macro_rules! functions {
    ($($(#[$doc:meta])* $function:ident = $method:ident($($argument:ident)?) $(or $tame:ident($same:ident))?;)*) => {
        $($(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $function(dist: *const Dist $(, $argument: f64)?) -> f64 {
            $(// SAFETY: the header's contract.
            if let Some(dist) = unsafe { dist.as_ref() }
                && let Some(value) = dist.evaluate_tamely(Function::$tame, $same)
            {
                return value;
            })?
            // SAFETY: the header's contract.
            unsafe { query(stringify!($function), dist, |dist| dist.$method($($argument)?)) }
        })*
    };
}

functions! {
    /// The density at `x`, or for a discrete distribution the probability of `x`. This and the
    /// functions below fail for a vector distribution, and for a stable distribution that has no
    /// closed form.
    randist_pdf = pdf(x);
    /// The logarithm of `randist_pdf`, finite where that underflows.
    randist_log_pdf = log_pdf(x);
    /// P(X <= x).
    randist_cdf = cdf(x);
    /// P(X > x), precise where `randist_cdf` rounds to 1.
    randist_sf = sf(x);
    /// The logarithm of `randist_cdf`, precise where that underflows or rounds to 1.
    randist_log_cdf = log_cdf(x);
    /// The logarithm of `randist_sf`, precise where that underflows or rounds to 1.
    randist_log_sf = log_sf(x);
    /// The least x with P(X <= x) >= p. At 0 and 1 it gives the ends of the support.
    randist_quantile = quantile(p) or Quantile(p);
    /// The least x with P(X > x) <= q: the quantile of 1 - q, precise where that rounds to 1.
    randist_isf = isf(q) or Isf(q);
    /// The mean. Where there is none it is NaN or infinite, and no error is set.
    randist_mean = mean();
    /// The variance. Where there is none it is NaN or infinite, and no error is set.
    randist_variance = variance();
    /// The quantile of 1/2.
    randist_median = median();
    /// The lowest point at which the density is highest; NaN, with no error, if it is flat.
    randist_mode = mode();
}

macro_rules! fills {
    ($($(#[$doc:meta])* $name:ident = $function:ident($argument:ident);)*) => {
        $($(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $name(
            dist: *const Dist,
            $argument: *const f64,
            out: *mut f64,
            n: usize,
        ) -> randist_status {
            // SAFETY: the header's contract.
            unsafe { fill(stringify!($name), Function::$function, dist, $argument, out, n) }
        })*
    };
}

fills! {
    /// `randist_pdf` of `n` values, with the same bits. `out` may be the very array of the values.
    /// If any of them is refused, nothing is written.
    randist_pdf_fill = Pdf(x);
    /// `randist_log_pdf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_log_pdf_fill = LogPdf(x);
    /// `randist_cdf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_cdf_fill = Cdf(x);
    /// `randist_sf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_sf_fill = Sf(x);
    /// `randist_log_cdf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_log_cdf_fill = LogCdf(x);
    /// `randist_log_sf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_log_sf_fill = LogSf(x);
    /// `randist_quantile` of `n` values, on the terms of `randist_pdf_fill`. It turns uniform
    /// points into variates, and for the normal distribution uses vector instructions.
    randist_quantile_fill = Quantile(p);
    /// `randist_isf` of `n` values, on the terms of `randist_pdf_fill`.
    randist_isf_fill = Isf(q);
}

unsafe fn fill(
    name: &str,
    function: Function,
    dist: *const Dist,
    arguments: *const f64,
    out: *mut f64,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract; and the two slices are made only if they lie apart.
    guard::status(name, || unsafe {
        let dist = pointers::shared("dist", dist)?;
        let given = pointers::slice(function.argument(), arguments, n)?;
        let gap = arguments.addr().abs_diff(out.addr());
        if gap != 0 && gap < size_of_val(given) {
            let rule = format!("must be {} itself, or not overlap it", function.argument());
            return Err(Error::argument("out", out, &rule));
        }
        let given = (gap != 0).then_some(given);
        dist.evaluate_all(function, Level::active(), given, pointers::slice_mut("out", out, n)?)
    })
}

/// Writes the lowest and the highest possible value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_support(
    dist: *const Dist,
    min: *mut f64,
    max: *mut f64,
) -> randist_status {
    guard::status("randist_support", || {
        // SAFETY: the header's contract.
        let (dist, min, max) = unsafe {
            (
                pointers::shared("dist", dist)?,
                pointers::exclusive("min", min)?,
                pointers::exclusive("max", max)?,
            )
        };
        (*min, *max) = dist.support()?;
        Ok(())
    })
}
