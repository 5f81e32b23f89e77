//! A single call and a fill for each law whose parameters or variates are arrays of any length.

use crate::ffi::filling;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::{Dist, Result, Rng};

/// An index from 0 to `categories - 1`, with a chance in proportion to its weight. The weights are
/// not negative, and need not add up to 1. Each call reads them all: for many draws from many
/// weights use the fill, or `randist_dist_new("categorical", weights, categories)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_categorical(
    rng: *mut Rng,
    weights: *const f64,
    categories: usize,
) -> i64 {
    guard::unmasked_value("randist_categorical", || {
        // SAFETY: the header's contract.
        unsafe {
            pointers::exclusive("rng", rng)?
                .categorical(pointers::slice("weights", weights, categories)?)
        }
    })
}

/// The same values as `count` calls of `randist_categorical`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_categorical_fill(
    rng: *mut Rng,
    weights: *const f64,
    categories: usize,
    out: *mut i64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_categorical_fill", rng, out, count, |rng, out| {
            rng.categorical_fill(pointers::slice("weights", weights, categories)?, out)
        })
    }
}

/// An entry gives a law's two C functions, their parameters, the one of those that is the length
/// of a variate, the type of a value, and the generator's method with its arguments.
macro_rules! exports {
    ($($(#[$doc:meta])* $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> [$value:ty; $len:ident] = $method:ident($($argument:expr),*);)*) => {
        $($(#[$doc])*
        /// `out` gets `dimension` values.
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: $type,)* out: *mut $value) -> randist_status {
            // SAFETY: the header's contract.
            unsafe { filling(stringify!($law), rng, out, $len, |rng, out| rng.$method($($argument,)* out)) }
        }

        #[doc = concat!(" The same values as `count / dimension` calls of `", stringify!($law), "`.")]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $fill(
            rng: *mut Rng,
            $($name: $type,)*
            out: *mut $value,
            count: usize,
        ) -> randist_status {
            // SAFETY: the header's contract.
            unsafe { filling(stringify!($fill), rng, out, count, |rng, out| rng.$method($($argument,)* out)) }
        })*
    };
}

exports! {
    /// The Dirichlet distribution: shares that add up to 1, for `dimension` shapes `alpha >= 0`.
    randist_dirichlet randist_dirichlet_fill(alpha: *const f64, dimension: usize)
        -> [f64; dimension] = dirichlet_fill(pointers::slice("alpha", alpha, dimension)?);

    /// How often each of `dimension` outcomes comes up in `n <= 2^53` trials. The probabilities `p`
    /// add up to 1, to within 1e-7.
    randist_multinomial randist_multinomial_fill(n: i64, p: *const f64, dimension: usize)
        -> [i64; dimension] = multinomial_fill(n, pointers::slice("p", p, dimension)?);

    /// How many items of each of `dimension` kinds are among `n` that are drawn without
    /// replacement. There are `counts` items of each kind, and at most 2^53 in all.
    randist_multivariate_hypergeometric randist_multivariate_hypergeometric_fill(n: i64, counts: *const i64, dimension: usize)
        -> [i64; dimension] = multivariate_hypergeometric_fill(n, pointers::slice("counts", counts, dimension)?);

    /// The normal distribution of a mean and a `dimension` by `dimension` covariance matrix, which
    /// can be singular. Each call reads the whole matrix, and factors it unless it has come up
    /// lately.
    randist_multivariate_normal randist_multivariate_normal_fill(mean: *const f64, dimension: usize, covariance: *const f64)
        -> [f64; dimension] = multivariate_normal_fill(
            pointers::slice("mean", mean, dimension)?, square("covariance", covariance, dimension)?);

    /// The distribution of `mean + L z` for standard normals z. `factor` is the lower triangular
    /// `dimension` by `dimension` matrix L, row after row, with its zeros.
    randist_multivariate_normal_cholesky randist_multivariate_normal_cholesky_fill(mean: *const f64, dimension: usize, factor: *const f64)
        -> [f64; dimension] = multivariate_normal_cholesky_fill(
            pointers::slice("mean", mean, dimension)?, square("factor", factor, dimension)?);

    /// A point that is uniform on the surface of the unit sphere.
    randist_spherical_nd randist_spherical_nd_fill(dimension: usize)
        -> [f64; dimension] = spherical_nd_fill(dimension);
}

/// A rotation of space, uniform over all rotations. `out` gets the 4 values of a unit quaternion,
/// `(w, x, y, z)`: the scalar part comes first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_uniform_rotation(rng: *mut Rng, out: *mut f64) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_uniform_rotation", rng, out, 4, Rng::uniform_rotation_fill) }
}

/// The same values as `count / 4` calls of `randist_uniform_rotation`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_uniform_rotation_fill(
    rng: *mut Rng,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_uniform_rotation_fill", rng, out, count, Rng::uniform_rotation_fill) }
}

/// A symmetric matrix from the Wishart distribution, whose mean is `df` times `covariance`. Both
/// matrices are `order` by `order`, and the covariance can be singular. `df` is greater than
/// `order - 1`, or is any whole number from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_wishart(
    rng: *mut Rng,
    df: f64,
    covariance: *const f64,
    order: usize,
    out: *mut f64,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_wishart", rng, out, order.saturating_mul(order), |rng, out| {
            rng.wishart_fill(df, square("covariance", covariance, order)?, out)
        })
    }
}

/// The same values as `count / (order * order)` calls of `randist_wishart`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_wishart_fill(
    rng: *mut Rng,
    df: f64,
    covariance: *const f64,
    order: usize,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_wishart_fill", rng, out, count, |rng, out| {
            rng.wishart_fill(df, square("covariance", covariance, order)?, out)
        })
    }
}

unsafe fn square<'a>(name: &str, matrix: *const f64, dimension: usize) -> Result<&'a [f64]> {
    // SAFETY: the header's contract.
    unsafe { pointers::slice(name, matrix, dimension.saturating_mul(dimension)) }
}

/// The distribution of `randist_multivariate_normal`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_multivariate_normal(
    mean: *const f64,
    dimension: usize,
    covariance: *const f64,
) -> *mut Dist {
    // SAFETY: the header's contract.
    guard::value("randist_dist_multivariate_normal", || unsafe {
        let covariance = square("covariance", covariance, dimension)?;
        Dist::multivariate_normal(pointers::slice("mean", mean, dimension)?, covariance)
            .map(pointers::handle)
    })
}

/// The distribution of `randist_multivariate_normal_cholesky`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dist_multivariate_normal_cholesky(
    mean: *const f64,
    dimension: usize,
    factor: *const f64,
) -> *mut Dist {
    // SAFETY: the header's contract.
    guard::value("randist_dist_multivariate_normal_cholesky", || unsafe {
        let factor = square("factor", factor, dimension)?;
        Dist::multivariate_normal_cholesky(pointers::slice("mean", mean, dimension)?, factor)
            .map(pointers::handle)
    })
}

/// The log density of a multivariate normal distribution, from either of its constructors, at the
/// point `x`. A singular covariance has no density, and gives `RANDIST_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_joint_log_pdf(dist: *const Dist, x: *const f64) -> f64 {
    // SAFETY: the header's contract.
    guard::value("randist_joint_log_pdf", || unsafe {
        let dist = pointers::shared("dist", dist)?;
        dist.joint_log_pdf(pointers::slice("x", x, dist.dimension())?)
    })
}

/// `randist_joint_log_pdf` at `count` points, which follow one another in `x`. `out` gets `count`
/// values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_joint_log_pdf_fill(
    dist: *const Dist,
    x: *const f64,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    guard::status("randist_joint_log_pdf_fill", || unsafe {
        let dist = pointers::shared("dist", dist)?;
        let x = pointers::slice("x", x, count.saturating_mul(dist.dimension()))?;
        dist.joint_log_pdf_fill(x, pointers::slice_mut("out", out, count)?)
    })
}
