//! Distributions made from others.

use crate::Dist;
use crate::ffi::{guard, pointers};

/// A univariate distribution kept within `[min, max]`, both ends included. Either end can be
/// infinite. An interval without probability is an error. The result does not need `dist` to live
/// on; release it with `randist_dist_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_truncated(
    dist: *const Dist,
    min: f64,
    max: f64,
) -> *mut Dist {
    guard::value("randist_dist_truncated", || {
        // SAFETY: the header's contract.
        unsafe { pointers::shared("dist", dist) }?.truncated(min, max).map(pointers::handle)
    })
}

/// The distribution that draws from one of `count` univariate `components`, chosen in proportion
/// to `weights`. It is discrete if they all are. The result does not need the components to live
/// on; release it with `randist_dist_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_mixture(
    components: *const *const Dist,
    weights: *const f64,
    count: usize,
) -> *mut Dist {
    guard::value("randist_dist_mixture", || {
        // SAFETY: the header's contract.
        let (weights, components) = unsafe {
            (
                pointers::slice("weights", weights, count)?,
                super::dists("components", components, count)?,
            )
        };
        Dist::mixture(&components, weights).map(pointers::handle)
    })
}
