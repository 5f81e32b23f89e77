//! The `fast1` fill: blocks of engine words, mapped by a sampler.

use crate::distributions::Sampler;
use crate::distributions::kernel::GROUP;
use crate::engine::Source;
use crate::error::Result;
use crate::simd::scratch::{BLOCK, Block, with_scratch};
use crate::simd::stream::{LINE, Streamer};
use crate::simd::{MAX_LANES, Sink};

/// An array of this many values (32 MiB) would not stay in the cache.
const HUGE: usize = 1 << 22;
/// Fewer values than this do not repay handing the read-ahead back.
const FEWEST_FUSED: usize = 128;

/// `slots` holds a whole number of variates.
#[inline]
pub(super) fn fill_fast(
    source: &mut Source,
    sampler: &dyn Sampler,
    slots: &mut [u64],
) -> Result<()> {
    if slots.len() >= HUGE && sampler.dimension() == 1 {
        fill_streamed(source, sampler, slots)
    } else {
        fill_cached(source, sampler, slots)
    }
}

#[inline(never)]
fn fill_streamed(source: &mut Source, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
    let (head, lines) = slots.split_at_mut(slots.as_ptr().align_offset(8 * LINE).min(LINE));
    fill_cached(source, sampler, head)?;
    let (mut block, streamer) = (Block([0; BLOCK]), Streamer(source.level()));
    let mapped = fill_fused(source, sampler, Sink::Streamed(lines, &streamer));
    lines[mapped..].chunks_mut(BLOCK).try_for_each(|to| {
        let values = &mut block.0[..to.len()];
        fill_cached(source, sampler, values).map(|()| streamer.copy(values, to))
    })
}

/// Has the engine itself fill a front part of the sink, if it can, and says how long that is.
#[inline]
pub(super) fn fill_fused(source: &mut Source, sampler: &dyn Sampler, sink: Sink) -> usize {
    if sink.len() < FEWEST_FUSED {
        return 0;
    }
    sampler.fused_map().map_or(0, |map| source.fill_fused(&map, sink))
}

fn fill_cached(source: &mut Source, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
    let mapped = fill_fused(source, sampler, Sink::Slots(slots));
    let slots = &mut slots[mapped..];
    // The wait for the output's memory then passes while the engine computes.
    if let Some(map) = sampler.in_place() {
        return slots.chunks_mut(map.batch()).try_for_each(|slots| {
            source.fill_words(slots).map(|()| map.map_in_place(source.level(), slots))
        });
    }
    let (stride, dimension) = (sampler.words(), sampler.dimension());
    let variates = if dimension == 1 { slots.len() } else { slots.len() / dimension };
    let batch = match variates.saturating_mul(stride) {
        0 => return Ok(()),
        1..=BLOCK => variates,
        _ if stride * GROUP <= BLOCK => BLOCK / stride / GROUP * GROUP,
        _ if stride * MAX_LANES <= BLOCK => BLOCK / stride / MAX_LANES * MAX_LANES,
        _ => (BLOCK / stride).max(1),
    };
    with_scratch(batch * stride, |scratch| {
        let (mut left, mut rest) = (variates, slots);
        while left > 0 {
            let count = left.min(batch);
            let (words, out);
            (words, (out, rest)) =
                (&mut scratch[..count * stride], rest.split_at_mut(count * dimension));
            source.fill_words(words)?;
            sampler.map(source.level(), words, out)?;
            left -= count;
        }
        Ok(())
    })
}
