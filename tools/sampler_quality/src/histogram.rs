//! Counts in bins that are a thousandth of their distance from an origin wide, and their tests.

use randist::{Dist, Result};

/// A bin is a double's sign, exponent and leading 10 bits.
const SHIFT: u32 = 42;
const BINS: usize = 1 << (64 - SHIFT);
/// Neighbours are merged until they expect this many.
const LEAST_EXPECTED: f64 = 100.0;

pub struct Histogram {
    origin: f64,
    counts: Vec<u64>,
}

pub struct Verdict {
    pub bins: usize,
    /// The chance of so large a chi-square.
    pub p_value: f64,
    /// The largest departure, in standard deviations, of the count beyond any edge.
    pub worst_tail: f64,
}

impl Verdict {
    pub fn passes(&self) -> bool {
        self.p_value > 1e-4 && self.worst_tail < 5.5
    }
}

impl Histogram {
    /// For a discrete law the origin lies half way between two integers.
    pub fn new(origin: f64) -> Self {
        Self { origin, counts: vec![0; BINS] }
    }

    pub fn add<'a>(&mut self, values: impl Iterator<Item = &'a f64>) {
        for value in values {
            self.counts[((value - self.origin).to_bits() >> SHIFT) as usize] += 1;
        }
    }

    /// Pairs of a count and its expectation, from left to right.
    fn merged(&self, law: &Dist) -> Result<Vec<(f64, f64)>> {
        let total = self.counts.iter().sum::<u64>() as f64;
        let edge = |bin: usize| f64::from_bits((bin as u64) << SHIFT);
        let negative = (BINS / 2..BINS).rev().map(|bin| (bin, edge(bin)));
        let rising = negative.chain((0..BINS / 2).map(|bin| (bin, edge(bin + 1))));
        let (mut merged, mut seen, mut count, mut before) = (Vec::new(), 0.0, 0.0, 0.0);
        for (bin, upper) in rising.filter(|&(bin, _)| self.counts[bin] > 0) {
            count += self.counts[bin] as f64;
            let expected = total * law.cdf(self.origin + upper)?;
            if expected - before >= LEAST_EXPECTED && total - expected >= LEAST_EXPECTED {
                merged.push((count, expected - before));
                (seen, count, before) = (seen + count, 0.0, expected);
            }
        }
        merged.push((total - seen, total - before));
        Ok(merged)
    }

    pub fn against(&self, law: &Dist) -> Result<Verdict> {
        let merged = self.merged(law)?;
        let total: f64 = merged.iter().map(|bin| bin.0).sum();
        let chi_square =
            merged.iter().map(|(count, expected)| (count - expected).powi(2) / expected).sum();
        let (mut excess, mut below, mut worst_tail) = (0.0, 0.0, 0f64);
        for (count, expected) in &merged[..merged.len() - 1] {
            (excess, below) = (excess + count - expected, below + expected);
            worst_tail = worst_tail.max(excess.abs() / (below * (1.0 - below / total)).sqrt());
        }
        let p_value = Dist::chi_square(merged.len() as f64 - 1.0)?.sf(chi_square)?;
        Ok(Verdict { bins: merged.len(), p_value, worst_tail })
    }
}
