//! Drawing from distribution objects.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::Lent;
use crate::simd::traps::masked;
use crate::{Dist, Result, Rng};

#[inline(always)]
unsafe fn handles<'a>(rng: *mut Rng, dist: *const Dist) -> Result<(&'a mut Rng, &'a Dist)> {
    // SAFETY: the header's contract.
    unsafe { Ok((pointers::exclusive("rng", rng)?, pointers::shared("dist", dist)?)) }
}

/// The law, if it runs a user's density. That may draw too, so the generator must be lent.
#[inline(always)]
unsafe fn with_density<'a>(dist: *const Dist) -> Option<&'a Dist> {
    // SAFETY: the header's contract.
    unsafe { dist.as_ref() }.filter(|dist| dist.short().limit == 0 && dist.sampler().may_fail())
}

type LentFill<'a, T> = fn(Lent<'a>, &Dist, &mut [T]) -> Result<()>;

#[inline(always)]
unsafe fn fill<T>(
    function: &str,
    (rng, dist): (*mut Rng, *const Dist),
    (out, n): (*mut T, usize),
    draw: impl FnOnce(&mut Rng, &Dist, &mut [T]) -> Result<()>,
    lent: Option<LentFill<T>>,
) -> randist_status {
    guard::unmasked_status(function, || {
        // SAFETY: the header's contract.
        if let Some((dist, lent)) = unsafe { with_density(dist) }.zip(lent) {
            // SAFETY: as above.
            return masked(|| unsafe {
                lent(pointers::lent(rng)?, dist, pointers::slice_mut("out", out, n)?)
            });
        }
        // SAFETY: the header's contract.
        let ((rng, dist), out) =
            unsafe { (handles(rng, dist)?, pointers::slice_mut("out", out, n)?) };
        draw(rng, dist, out)
    })
}

/// One variate of a univariate distribution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_draw(rng: *mut Rng, dist: *const Dist) -> f64 {
    #[inline(never)]
    unsafe extern "C" fn general(rng: *mut Rng, dist: *const Dist) -> f64 {
        // SAFETY: the header's contract.
        guard::unmasked_value("randist_draw", || unsafe {
            match with_density(dist) {
                Some(dist) => masked(|| pointers::lent(rng)?.draw(dist)),
                None => handles(rng, dist).and_then(|(rng, dist)| rng.draw(dist)),
            }
        })
    }

    // SAFETY: the header's contract.
    unsafe {
        if let (Some(rng), Some(dist)) = (rng.as_mut(), dist.as_ref())
            && let Some(value) = rng.draw_buffered(dist)
        {
            return value;
        }
        general(rng, dist)
    }
}

/// Writes `n` values from any distribution. Each variate of a vector distribution takes
/// `randist_dist_dimension` consecutive values, and `n` must be a multiple of that. Integers beyond
/// 2^53 are rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill(
    rng: *mut Rng,
    dist: *const Dist,
    out: *mut f64,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { fill("randist_fill", (rng, dist), (out, n), Rng::fill, Some(Lent::fill)) }
}

/// The values of `randist_fill`, rounded and kept finite and inside the support.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_f32(
    rng: *mut Rng,
    dist: *const Dist,
    out: *mut f32,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { fill("randist_fill_f32", (rng, dist), (out, n), Rng::fill_f32, Some(Lent::fill_f32)) }
}

/// The values of `randist_fill` for a discrete distribution, exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_i64(
    rng: *mut Rng,
    dist: *const Dist,
    out: *mut i64,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { fill("randist_fill_i64", (rng, dist), (out, n), Rng::fill_i64, None) }
}

/// The array and the final state of `randist_fill`, from up to `threads` threads; 0 means one for
/// each core. All of them have ended when it returns. The caller's thread does it all under a
/// classic method, with a callback, or on an engine that does not jump quickly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_parallel(
    rng: *mut Rng,
    dist: *const Dist,
    out: *mut f64,
    n: usize,
    threads: usize,
) -> randist_status {
    let draw = |rng: &mut Rng, dist: &Dist, out: &mut [f64]| {
        masked(|| rng.fill_parallel(dist, out, threads))
    };
    // SAFETY: the header's contract.
    unsafe { fill("randist_fill_parallel", (rng, dist), (out, n), draw, Some(Lent::fill)) }
}

/// Moves past `n` `fast1` variates (whole vectors, for a vector distribution), in logarithmic time
/// on an engine that jumps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_skip(rng: *mut Rng, dist: *const Dist, n: u64) -> randist_status {
    guard::status("randist_skip", || {
        // SAFETY: the header's contract.
        unsafe { handles(rng, dist) }.and_then(|(rng, dist)| rng.skip(dist, n))
    })
}
