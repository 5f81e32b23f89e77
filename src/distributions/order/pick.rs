//! One index by weight, with no table.
//!
//! The index is by definition that of the plain loop: the first whose running sum, taken from the
//! left, exceeds a uniform times the whole sum. A long list is summed in parts instead, which finds
//! the same index unless the target is within rounding of a running sum; then the loop decides.

use super::weights::{are_plain, checked_sum, is_plain};
use crate::Result;
use crate::distributions::primitive::unit;
use crate::distributions::tame::settled;
use crate::engine::Source;
use crate::simd::traps;
use std::mem::MaybeUninit;

/// Below this sum, 2^-900, a uniform times the sum could lose bits.
const LEAST_SUM: f64 = f64::from_bits((1023 - 900) << 52);

/// The most weights that are summed one by one, and the most parts of a longer list.
const PARTS: usize = 32;

/// A part is a multiple of this long, so that its sum has that many independent chains.
const CHAINS: usize = 8;

/// `None`, with nothing drawn, unless the weights are few and plain and a word has been read ahead.
#[inline(always)]
pub(crate) fn pick_buffered(weights: &[f64], source: &mut Source) -> Option<usize> {
    let word = || source.buffered().map(|[word]| word);
    // Each of these lengths gets straight code.
    macro_rules! by_length {
        ($($length:literal)*) => {
            match weights.len() {
                $($length => of_few::<$length>(weights, word),)*
                _ => None,
            }
        };
    }
    by_length!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)
}

#[inline(always)]
fn of_few<const N: usize>(weights: &[f64], word: impl FnOnce() -> Option<u64>) -> Option<usize> {
    let weights: &[f64; N] = weights.first_chunk()?;
    // The caller has just stored them one by one, and a wider load would wait for those stores.
    // SAFETY: each pointer is a reference.
    let mut sums: [f64; N] =
        std::array::from_fn(|index| unsafe { std::ptr::read_volatile(&weights[index]) });
    if !settled(sums.iter().all(|&weight| is_plain(weight))) {
        return None;
    }
    for index in 1..N {
        sums[index] += sums[index - 1];
    }
    if sums[N - 1] < LEAST_SUM {
        return None;
    }
    Some(passed(&sums[..N - 1], target(word()?, sums[N - 1])))
}

/// It raises no floating-point exception.
#[inline(always)]
pub(crate) fn pick(weights: &[f64], source: &mut Source) -> Result<usize> {
    source.level().scalar(
        #[inline(always)]
        || if are_plain(weights) { of_plain(weights, source) } else { of_any(weights, source) },
    )
}

#[inline(always)]
fn of_plain(weights: &[f64], source: &mut Source) -> Result<usize> {
    let room = &mut [const { MaybeUninit::uninit() }; PARTS];
    let (mut sums, mut width) = running_sums(weights, 0.0, room);
    let total = sums.last().copied().unwrap_or(0.0);
    if total < LEAST_SUM {
        return of_any(weights, source);
    }
    let word = source.word()?;
    let target = target(word, total);
    if width == 1 {
        return Ok(passed(&sums[..sums.len() - 1], target));
    }
    // Each order of adding errs by less than n 2^-53 of the total, in a sum and in the target.
    let margin = total * (weights.len() as f64 * (4.0 * f64::EPSILON));
    let (mut first, mut part, mut before) = (0, weights, 0.0);
    loop {
        let index = passed(&sums[..sums.len() - 1], target);
        first += index * width;
        before = std::hint::select_unpredictable(index > 0, sums[index.saturating_sub(1)], before);
        if width == 1 {
            let is_sure = before + margin < target && target + margin < sums[index];
            return Ok(if is_sure { first } else { by_definition(weights, 1.0, word) });
        }
        part = &part[index * width..part.len().min((index + 1) * width)];
        (sums, width) = running_sums(part, before, room);
    }
}

/// The running sum after each part of `weights`, and the length of a part.
#[inline(always)]
fn running_sums<'a>(
    weights: &[f64],
    mut sum: f64,
    room: &'a mut [MaybeUninit<f64>; PARTS],
) -> (&'a [f64], usize) {
    let (mut len, mut width) = (0, 1);
    if weights.len() <= PARTS {
        for (slot, weight) in room.iter_mut().zip(weights) {
            sum += weight;
            slot.write(sum);
            len += 1;
        }
    } else {
        width = weights.len().div_ceil(PARTS * CHAINS) * CHAINS;
        let mut rest = weights;
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at(width.min(rest.len()));
            sum += quick_sum(part);
            room[len].write(sum);
            len += 1;
        }
    }
    // SAFETY: the first `len` slots have just been written.
    (unsafe { std::slice::from_raw_parts(room.as_ptr().cast(), len) }, width)
}

#[inline(always)]
fn quick_sum(weights: &[f64]) -> f64 {
    let (groups, rest) = weights.as_chunks::<CHAINS>();
    let mut chains = [0.0; CHAINS];
    for group in groups {
        chains = std::array::from_fn(|chain| chains[chain] + group[chain]);
    }
    let [a, b, c, d] = std::array::from_fn(|chain| chains[chain] + chains[chain + 4]);
    rest.iter().fold((a + c) + (b + d), |sum, weight| sum + weight)
}

/// Less than `total`, even if the caller has the processor round upward.
#[inline(always)]
fn target(word: u64, total: f64) -> f64 {
    f64::from_bits((unit::half_open::<f64>(word) * total).to_bits().min(total.to_bits() - 1))
}

/// How many sums do not exceed `target`. There is no branch, as the answer is random.
#[inline(always)]
fn passed(sums: &[f64], target: f64) -> usize {
    sums.iter().map(|sum| usize::from(sum.to_bits() <= target.to_bits())).sum()
}

#[cold]
#[inline(never)]
fn of_any(weights: &[f64], source: &mut Source) -> Result<usize> {
    traps::masked(|| {
        let scale = if checked_sum(weights)? < LEAST_SUM { 1.0 / LEAST_SUM } else { 1.0 };
        Ok(by_definition(weights, scale, source.word()?))
    })
}

/// `scale` is a power of two.
#[cold]
#[inline(never)]
fn by_definition(weights: &[f64], scale: f64, word: u64) -> usize {
    let sums = weights.iter().scan(0.0, |sum, weight| {
        *sum += weight * scale;
        Some(*sum)
    });
    let target = target(word, sums.clone().last().unwrap_or(1.0));
    sums.take_while(|&sum| sum <= target).count()
}
