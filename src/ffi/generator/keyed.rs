//! Streams by their index.

use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::rng::keyed_length;
use crate::{Dist, Rng};

/// Makes the generator equal to `randist_new_stream` of its engine and seed, jumped ahead by
/// `position` native outputs. It keeps its method, and allocates nothing. Only a counter engine can
/// seek. One that was made from state words keeps their key.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_seek(rng: *mut Rng, stream: u64, position: u64) -> randist_status {
    guard::unmasked_status("randist_seek", || {
        // SAFETY: the header's contract.
        unsafe { pointers::exclusive("rng", rng) }?.seek(stream, position)
    })
}

/// Stores the stream and the position from which `randist_seek` carries on. They leave out a
/// classic method's spare value, and the places in the avoidance and Tausworthe sequences.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_tell(
    rng: *const Rng,
    stream: *mut u64,
    position: *mut u64,
) -> randist_status {
    guard::unmasked_status("randist_tell", || {
        // SAFETY: the header's contract.
        let (rng, stream, position) = unsafe {
            (
                pointers::shared("rng", rng)?,
                pointers::exclusive("stream", stream)?,
                pointers::exclusive("position", position)?,
            )
        };
        (*stream, *position) = rng.tell()?;
        Ok(())
    })
}

/// For each of `count` stream indices in turn, writes that stream's variates number `first` to
/// `first + each - 1`: those of `randist_new_stream`, `randist_skip` and `randist_fill`. So `out`
/// takes `count * each * randist_dist_dimension(dist)` values. It needs a counter engine and
/// `fast1`. It does not change the generator, so threads can share one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fill_keyed(
    rng: *const Rng,
    dist: *const Dist,
    streams: *const u64,
    count: usize,
    first: u64,
    each: usize,
    out: *mut f64,
) -> randist_status {
    guard::unmasked_status("randist_fill_keyed", || {
        // SAFETY: the header's contract.
        let (rng, dist, streams) = unsafe {
            (
                pointers::shared("rng", rng)?,
                pointers::shared("dist", dist)?,
                pointers::slice("streams", streams, count)?,
            )
        };
        let length = keyed_length(count, each, dist.short().dimension)?;
        // SAFETY: the header's contract.
        let out = unsafe { pointers::slice_mut("out", out, length) }?;
        if dist.short().limit == 0 && dist.sampler().may_fail() {
            // A user's density may draw from the generator, which must not be borrowed then.
            return rng.clone().fill_keyed(dist, streams, first, each, out);
        }
        rng.fill_keyed(dist, streams, first, each, out)
    })
}
