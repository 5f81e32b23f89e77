//! Drawing from the base law until a value lands in the interval.

use super::Truncated;
use crate::distributions::Sampler;
use crate::distributions::derived::{BATCH, BATCH_WORDS, batch_size, every_index, keep, map_some};
use crate::distributions::primitive::Side;
use crate::simd::Level;
use crate::{Error, ErrorKind, Result};

/// At the least likely interval that is allowed, this many fail once in 10^40 draws.
const MAX_TRIES: u32 = 1 << 17;

pub(super) fn map(part: &Truncated, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
    let (sampler, stride) = (part.base.sampler(), part.words());
    sampler.map(level, words, out)?;
    let misses = misses(part);
    if !out.iter().any(|&slot| misses(slot)) {
        return Ok(());
    }
    // The interval salts the side stream, which the base law or an inner truncation may use too.
    let salt = Side::new(&[part.support.0.to_bits(), part.support.1.to_bits()]).word();
    let (batch, scratch) = (batch_size(stride), &mut ([0; BATCH_WORDS], [0; BATCH]));
    for (words, out) in words.chunks(batch * stride).zip(out.chunks_mut(batch)) {
        let (mut indices, mut pending) = (every_index(), out.len());
        let mut sides = [const { None }; BATCH];
        for tries in 1.. {
            pending = keep(&mut indices[..pending], |index| misses(out[index]));
            if pending == 0 {
                break;
            } else if tries == MAX_TRIES {
                let message = format!("no draw of {:?} lands in the interval", part.base);
                return Err(Error::new(ErrorKind::Convergence, message));
            }
            let supply = |index: usize, fresh: &mut [u64]| {
                let own = &words[index * stride..][..stride];
                let side =
                    sides[index].get_or_insert_with(|| Side::new(&[Side::new(own).word(), salt]));
                fresh.fill_with(|| side.word());
            };
            map_some(sampler, level, &indices[..pending], supply, scratch, out)?;
        }
    }
    Ok(())
}

/// Whether a slot's value lies outside the interval.
fn misses(part: &Truncated) -> impl Fn(u64) -> bool {
    let ((low, high), is_integer) = (part.support, part.is_integer());
    let (first, last) = (low as i64, high as i64);
    move |slot| {
        if is_integer {
            ((slot as i64) < first) | (slot as i64 > last)
        } else {
            (f64::from_bits(slot) < low) | (f64::from_bits(slot) > high)
        }
    }
}

/// For a law without functions: a fixed trial must land in the interval once in a thousand draws.
pub(super) fn check_likely(part: &Truncated) -> Result<()> {
    const HITS: usize = 100;
    const TRIAL: usize = 1000 * HITS;
    let (misses, side, batch) = (misses(part), &mut Side::new(&[0]), batch_size(part.words()));
    let (scratch, mut out, mut hits) = (&mut ([0; BATCH_WORDS], [0; BATCH]), [0; BATCH], 0);
    for _ in 0..TRIAL / batch {
        let supply = |_, fresh: &mut [u64]| fresh.fill_with(|| side.word());
        map_some(
            part.base.sampler(),
            Level::active(),
            &every_index()[..batch],
            supply,
            scratch,
            &mut out,
        )?;
        hits += out[..batch].iter().filter(|&&slot| !misses(slot)).count();
        if hits >= HITS {
            return Ok(());
        }
    }
    let (base, (low, high)) = (&part.base, part.support);
    let message = format!(
        "not available: [{low:?}, {high:?}] holds less than a thousandth of {base:?}, \
         which has no closed form"
    );
    Err(Error::new(ErrorKind::Unsupported, message))
}
