//! Latin hypercube samples.

use super::whole_points;
use crate::Rng;
use crate::distributions::discrete::uniform_discrete::below;
use crate::error::{Result, require, try_filled};

/// Values drawn at a time.
const BATCH: usize = 256;

impl Rng {
    /// Fills `out` with a Latin hypercube sample, point after point: of its n points, one lies in
    /// each n-th of every axis. Each point is uniform in the unit cube, and no coordinate is 0 or
    /// 1. It takes two words for each value, whatever the method.
    ///
    /// # Errors
    /// The dimension is 0, `out` does not hold whole points, or the engine fails.
    pub fn latin_hypercube(&mut self, dimension: usize, out: &mut [f64]) -> Result<()> {
        require(dimension > 0, "dimension", dimension, "must be at least 1")?;
        let strata = Strata::new(whole_points(out.len(), dimension)?)?;
        let (mut stack, mut heap);
        // Where a draw can fail, nothing is written until all have been made.
        let room: &mut [[u64; 2]] = if out.len() <= BATCH || !self.source.can_fail() {
            stack = [[0; 2]; BATCH];
            &mut stack
        } else {
            heap = try_filled([0; 2], out.len())?;
            &mut heap
        };
        let (mut point, mut axis) = (0, 0);
        for start in (0..out.len()).step_by(room.len()) {
            let count = room.len().min(out.len() - start);
            self.u64_fill(room[..count].as_flattened_mut())?;
            // Each axis is shuffled as it grows, so that no permutation is stored.
            for (place, &[order, within]) in (start..).zip(&room[..count]) {
                let partner = below(order, point + 1) as usize * dimension + axis;
                out[place] = out[partner];
                out[partner] = strata.value(point, within);
                (point, axis) =
                    if axis + 1 < dimension { (point, axis + 1) } else { (point + 1, 0) };
            }
        }
        Ok(())
    }
}

/// Equal parts of the unit interval, each with a grid of 2^`bits` values.
struct Strata {
    bits: u32,
    divisor: f64,
}

impl Strata {
    /// A value stays a relative 2^-51 from the ends of its part. The rounding here, and that of a
    /// caller who multiplies by `count`, therefore cannot carry it into the next.
    fn new(count: usize) -> Result<Self> {
        let count =
            require((count as u64) < 1 << 48, "points", count as u64, "must be below 2^48")?;
        let bits = 49 - count.max(1).ilog2();
        Ok(Self { bits, divisor: (count << (bits + 1)) as f64 })
    }

    #[inline(always)]
    fn value(&self, part: u64, word: u64) -> f64 {
        let odd = part << (self.bits + 1) | word >> (63 - self.bits) | 1;
        odd as i64 as f64 / self.divisor
    }
}

#[cfg(test)]
mod tests {
    use super::Strata;

    #[test]
    fn the_extreme_words_stay_inside_their_part() {
        for count in (1..200).chain([(1 << 20) - 1, 1 << 20, 1_000_000_007, u32::MAX as usize]) {
            let (strata, n) = (Strata::new(count).unwrap(), count as u64);
            for (part, word) in [0, n / 3, n / 2, n - 1].iter().flat_map(|&k| [(k, 0), (k, !0)]) {
                let scaled = strata.value(part, word) * n as f64;
                assert!(part as f64 + 1.0 > scaled && scaled > part as f64, "{part} of {n}");
            }
        }
    }
}
