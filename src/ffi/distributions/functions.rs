//! The functions of a univariate law.

use super::object::query;
use crate::Dist;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};

macro_rules! functions {
    ($($(#[$doc:meta])* $function:ident = $method:ident($($argument:ident)?);)*) => {
        $($(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $function(dist: *const Dist $(, $argument: f64)?) -> f64 {
            // SAFETY: the header's contract.
            unsafe { query(stringify!($function), dist, |dist| dist.$method($($argument)?)) }
        })*
    };
}

functions! {
    /// The density at `x`, or for a discrete law the probability of `x`. This and the functions
    /// below fail for a vector law, and for a stable law that has no closed form.
    randist_pdf = pdf(x);
    /// The logarithm of `randist_pdf`, finite where that underflows.
    randist_log_pdf = log_pdf(x);
    /// P(X <= x).
    randist_cdf = cdf(x);
    /// P(X > x), precise where `randist_cdf` rounds to 1.
    randist_sf = sf(x);
    /// The least x with P(X <= x) >= p. At 0 and 1 it gives the ends of the support.
    randist_quantile = quantile(p);
    /// The mean. Where there is none it is NaN or infinite, and no error is set.
    randist_mean = mean();
    /// The variance. Where there is none it is NaN or infinite, and no error is set.
    randist_variance = variance();
    /// The quantile of 1/2.
    randist_median = median();
    /// The lowest point at which the density is highest; NaN, with no error, if it is flat.
    randist_mode = mode();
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
