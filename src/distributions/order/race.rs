//! Indices by weight without replacement, after Efraimidis and Spirakis.
//!
//! Each index waits an exponential time at the rate of its weight. The next to arrive is then always
//! one of those left, with a chance in proportion to its weight. A tie goes to the lower index.

use super::weights::{are_plain, checked_sum};
use crate::distributions::continuous::exponential;
use crate::distributions::kernel::Kernel;
use crate::engine::Source;
use crate::error::{Error, Result};
use crate::simd::scratch::with_scratch;
use crate::simd::traps;

/// Times drawn at once.
const BATCH: usize = 256;

/// The time of a weight of 0.
const NEVER: u64 = u64::MAX;

/// A time and an index.
type Arrival = [u64; 2];

/// The first to arrive, in order. It takes a word for each weight, unless `out` is empty.
pub(crate) fn first_arrivals(weights: &[f64], source: &mut Source, out: &mut [i64]) -> Result<()> {
    let (wanted, level) = (out.len(), source.level());
    let (are_plain, positive) = level.scalar(
        #[inline(always)]
        || (are_plain(weights), weights.iter().filter(|weight| weight.to_bits() << 1 != 0).count()),
    );
    if !are_plain {
        traps::masked(|| if positive > 0 { checked_sum(weights).map(drop) } else { Ok(()) })?;
    }
    if wanted > positive {
        let rule = format!("must be at most the number of weights above 0, which is {positive}");
        return Err(Error::argument("m", wanted, &rule));
    } else if wanted == 0 {
        return Ok(());
    }
    let standard = exponential::new(0.0, 1.0)?;
    // One spare place, since every arrival is written before it is judged.
    with_scratch(2 * (positive + 1).min(2 * wanted + 16), |room| {
        let mut leaders = Leaders { room: room.as_chunks_mut().0, len: 0, wanted, limit: NEVER };
        let mut times = [0; BATCH];
        for (first, weights) in (0..).step_by(BATCH).zip(weights.chunks(BATCH)) {
            let times = &mut times[..weights.len()];
            source.fill_words(times)?;
            standard.map_in_place(level, times);
            level.scalar(
                #[inline(always)]
                || times.iter_mut().zip(weights).for_each(|(t, &w)| *t = at_rate(*t, w)),
            );
            (first..).zip(times).for_each(|(index, time)| leaders.offer([*time, index]));
        }
        leaders.trim();
        leaders.room[..wanted].sort_unstable_by(in_order);
        out.iter_mut().zip(leaders.room).for_each(|(index, arrival)| *index = arrival[1] as i64);
        Ok(())
    })
}

/// An exponential variate over a weight, as a double with no sign and a twelfth bit of exponent, so
/// that no weight makes it overflow or underflow. Such numbers are ordered as their bits are.
#[inline(always)]
fn at_rate(exponential: u64, weight: f64) -> u64 {
    const FRACTION: u64 = u64::MAX >> 12;
    const ONE: u64 = 1f64.to_bits();
    let bits = weight.abs().to_bits();
    // A subnormal number's bits count its steps of 2^-1074.
    let steps = f64::from_bits(bits & FRACTION | (1075 << 52)) - (1u64 << 52) as f64;
    let bits = if bits > FRACTION { bits } else { steps.to_bits().wrapping_sub(1074 << 52) };
    let quotient = f64::from_bits(exponential) / f64::from_bits(bits & FRACTION | ONE);
    let time = quotient.to_bits().wrapping_add(2 * ONE).wrapping_sub(bits & !FRACTION);
    if weight.to_bits() << 1 == 0 { NEVER } else { time }
}

fn in_order(first: &Arrival, second: &Arrival) -> std::cmp::Ordering {
    let joined = |&[time, index]: &Arrival| u128::from(time) << 64 | u128::from(index);
    joined(first).cmp(&joined(second))
}

/// The arrivals that may yet be among the first `wanted`.
struct Leaders<'a> {
    room: &'a mut [Arrival],
    len: usize,
    wanted: usize,
    /// No time from here on can be.
    limit: u64,
}

impl Leaders<'_> {
    #[inline(always)]
    fn offer(&mut self, arrival: Arrival) {
        self.room[self.len] = arrival;
        self.len += usize::from(arrival[0] < self.limit);
        if self.len == self.room.len() {
            self.trim();
        }
    }

    /// Keeps just the first `wanted`.
    fn trim(&mut self) {
        let last = self.room[..self.len].select_nth_unstable_by(self.wanted - 1, in_order).1;
        (self.len, self.limit) = (self.wanted, last[0]);
    }
}
