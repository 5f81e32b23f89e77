//! Random orders and choices.

use crate::distributions::order::pick_buffered;
use crate::error::require;
use crate::ffi::filling;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::{Dist, Rng};
use std::ffi::c_void;
use std::mem::MaybeUninit;

/// An item may have padding.
type Byte = MaybeUninit<u8>;

/// Puts `count` items of `size` bytes each in random order. The order does not depend on `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_shuffle(
    rng: *mut Rng,
    items: *mut c_void,
    count: usize,
    size: usize,
) -> randist_status {
    guard::unmasked_status("randist_shuffle", || {
        let len = count.saturating_mul(require(size > 0, "size", size, "must be at least 1")?);
        // SAFETY: the header's contract.
        let (rng, bytes) = unsafe {
            (
                pointers::exclusive("rng", rng)?,
                pointers::slice_mut("items", items.cast::<Byte>(), len)?,
            )
        };
        match size {
            4 => rng.shuffle(bytes.as_chunks_mut::<4>().0),
            8 => rng.shuffle(bytes.as_chunks_mut::<8>().0),
            _ => rng.shuffle_by(count, |upper, lower| {
                let (front, back) = bytes.split_at_mut(upper * size);
                if lower < upper {
                    front[lower * size..][..size].swap_with_slice(&mut back[..size]);
                }
            }),
        }
    })
}

/// `m` different integers from 0 to `n - 1`, in random order. Time and memory depend on `m` alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_choose(
    rng: *mut Rng,
    n: i64,
    out: *mut i64,
    m: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe { filling("randist_choose", rng, out, m, |rng, out| rng.choose(n, out)) }
}

/// An index from 0 to `n - 1`, with a chance in proportion to its weight, for weights that change
/// at every call. They are not negative, and need not add up to 1; a weight of 0 is never picked.
/// For many draws from the same weights, use the "categorical" distribution, whose values differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_pick(rng: *mut Rng, weights: *const f64, n: usize) -> i64 {
    #[inline(never)]
    unsafe extern "C" fn general(rng: *mut Rng, weights: *const f64, n: usize) -> i64 {
        guard::unmasked_value("randist_pick", || {
            // SAFETY: the header's contract.
            unsafe {
                pointers::exclusive("rng", rng)?.pick(pointers::slice("weights", weights, n)?)
            }
        })
    }

    // A few plain weights leave only arithmetic, with nothing to guard.
    // SAFETY: the pointers are checked as `pointers` does; the rest is the header's contract.
    unsafe {
        if let Some(rng) = rng.as_mut()
            && n <= 8
            && !weights.is_null()
            && weights.is_aligned()
            && let Some(index) =
                pick_buffered(std::slice::from_raw_parts(weights, n), &mut rng.source)
        {
            return index as i64;
        }
        general(rng, weights, n)
    }
}

/// `m` different indices from 0 to `n - 1`. Each in turn is one of those left, with a chance in
/// proportion to its weight, so at least `m` of the `n` weights must be above 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_choose_weighted(
    rng: *mut Rng,
    weights: *const f64,
    n: usize,
    out: *mut i64,
    m: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_choose_weighted", rng, out, m, |rng, out| {
            rng.choose_weighted(pointers::slice("weights", weights, n)?, out)
        })
    }
}

/// As `randist_fill` for a "sample" distribution, but no row comes twice. Every call starts from
/// the whole data set; to ask for more rows than it has is `RANDIST_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_without_replacement(
    rng: *mut Rng,
    dist: *const Dist,
    out: *mut f64,
    count: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_fill_without_replacement", rng, out, count, |rng, out| {
            rng.fill_without_replacement(pointers::shared("dist", dist)?, out)
        })
    }
}

/// Reorders two samples of `count` values so that their Spearman rank correlation is
/// `-1 <= rank_corr <= 1`, to within sampling error. Each keeps its values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_corr_dist(
    rng: *mut Rng,
    rank_corr: f64,
    x: *mut f64,
    y: *mut f64,
    count: usize,
) -> randist_status {
    guard::status("randist_corr_dist", || {
        require(x != y || x.is_null() || count == 0, "y", y, "must not be the same array as x")?;
        // SAFETY: the header's contract.
        unsafe {
            let (x, y) = (pointers::slice_mut("x", x, count)?, pointers::slice_mut("y", y, count)?);
            pointers::exclusive("rng", rng)?.corr_dist(rank_corr, x, y)
        }
    })
}
