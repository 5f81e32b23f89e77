//! The slivers and the tail hold about 0.2% of the draws, so they are counted on their own.

use super::*;
use std::f64::consts::FRAC_1_SQRT_2;

const DRAWS: usize = 4_000_000;

/// The normal score of chi-square for draws from the spare slots, against the law less its layers.
/// Each sliver is cut in three, and the tail in twelve.
fn score(table: &Ziggurat, beyond: fn(f64) -> f64, draw: impl Fn(u64) -> f64) -> f64 {
    let layers = table.layers as usize;
    let widths: Vec<f64> =
        table.widths[..=layers].iter().map(|&bits| f64::from_bits(bits)).collect();
    let thirds = widths
        .windows(2)
        .rev()
        .flat_map(|ends| [0.0, 1.0, 2.0].map(|third| ends[1] + (ends[0] - ends[1]) * third / 3.0));
    let edges: Vec<f64> =
        thirds.chain((0..12).map(|step| widths[0] * (1.0 + 0.04 * f64::from(step)))).collect();
    let left_beyond = |x: f64| {
        let in_layers: f64 = widths[..layers].iter().map(|width| (1.0 - x / width).max(0.0)).sum();
        (beyond(x) * SLOTS as f64 - in_layers) / (SLOTS - layers) as f64
    };
    let mut counts = vec![0.0; edges.len()];
    for index in 0..DRAWS as u64 {
        // Consecutive words, which is the hardest input for the hash.
        let value = draw(index << 11 | (table.layers + index % (SLOTS - layers) as u64));
        counts[edges.partition_point(|&edge| edge <= value.abs()) - 1] += 1.0;
    }
    let shares: Vec<f64> = edges.iter().map(|&x| left_beyond(x)).chain([0.0]).collect();
    let expected = shares.windows(2).map(|ends| DRAWS as f64 * (ends[0] - ends[1]));
    let chi_square: f64 =
        expected.zip(&counts).map(|(expected, count)| (count - expected).powi(2) / expected).sum();
    (chi_square - edges.len() as f64) / (2.0 * edges.len() as f64).sqrt()
}

#[test]
fn normal_slivers_and_tail_have_the_right_counts() {
    let beyond = |x| libm::erfc(x * FRAC_1_SQRT_2);
    assert!(score(&NORMAL, beyond, normal).abs() < 4.0);
    assert!(score(&NORMAL, beyond, |word| normal::<f64>(word) * 1.0001) > 10.0);
}

#[test]
fn exponential_slivers_and_tail_have_the_right_counts() {
    let beyond = |x: f64| libm::exp(-x);
    assert!(score(&EXPONENTIAL, beyond, exponential).abs() < 4.0);
    assert!(score(&EXPONENTIAL, beyond, |word| exponential::<f64>(word) * 1.0001) > 10.0);
}
