//! The multivariate hypergeometric distribution.

use crate::fit::{cells, moments, tells_apart_named};
use crate::rng;

const NAME: &str = "multivariate_hypergeometric";

fn ways(items: usize, drawn: usize) -> f64 {
    (0..drawn).map(|k| items.saturating_sub(k) as f64 / (k + 1) as f64).product()
}

#[test]
fn joint_probabilities() {
    let weight =
        |i, j| if i + j > 9 { 0.0 } else { ways(50, i) * ways(4, j) * ways(30, 9 - i - j) };
    let weights: Vec<f64> = (0..100).map(|cell| weight(cell / 10, cell % 10)).collect();
    tells_apart_named(NAME, &[9.0, 50.0, 4.0, 30.0], &[9.0, 51.0, 4.0, 30.0], |values| {
        cells(values.chunks(3).map(|k| (10.0 * k[0] + k[1]) as usize), &weights)
    });
}

#[test]
fn joint_probabilities_of_few_drawn_or_few_left_behind() {
    let chance = |cell: usize| {
        let (i, j, k) = (cell / 25, cell / 5 % 5, cell % 5);
        let first = ways(30, i) * ways(2, j) * ways(0, k);
        4usize.checked_sub(i + j + k).map_or(0.0, |last| first * ways(11, last))
    };
    let weights: Vec<f64> = (0..125).map(chance).collect();
    let cell = |k: [f64; 3]| (25.0 * k[0] + 5.0 * k[1] + k[2]) as usize;
    let urn = |n, last| [n, 30.0, 2.0, 0.0, last];
    tells_apart_named(NAME, &urn(4.0, 11.0), &urn(4.0, 12.0), |values| {
        cells(values.chunks(4).map(|k| cell([k[0], k[1], k[2]])), &weights)
    });
    tells_apart_named(NAME, &urn(39.0, 11.0), &urn(40.0, 12.0), |values| {
        cells(values.chunks(4).map(|k| cell([30.0 - k[0], 2.0 - k[1], k[2]])), &weights)
    });
}

#[test]
fn means_and_covariances() {
    for (n, counts) in [(900.0, [700.0, 40.0, 300.0, 200.0]), (4e14, [5e14, 9.0, 1e14, 3e14])] {
        let total: f64 = counts.iter().sum();
        let shares = counts.map(|count| count / total);
        let spread = n * (total - n) / (total - 1.0);
        let with = |second| [n, counts[0], second, counts[2], counts[3]];
        tells_apart_named(NAME, &with(counts[1]), &with(counts[1] + 1.0), |values| {
            moments(values, &shares.map(|share| n * share), |i, j| {
                spread * shares[i] * (f64::from(i == j) - shares[j])
            })
        });
    }
}

/// The univariate sampler is held to SciPy, and shares no arithmetic with the narrow lanes here.
#[test]
fn each_count_is_the_hypergeometric_of_what_is_left() {
    let mut source = rng(9);
    for case in 0..400 {
        let mut size = |most: i64| source.uniform_discrete(0, most).unwrap();
        let counts = [(); 4].map(|()| {
            let bits = size([4, 9, 14, 51][case % 4]);
            size(1 << bits)
        });
        let total: i64 = counts.iter().sum();
        let n = if case % 3 == 0 { size(total.min(300)) } else { size(total) };
        if n.min(total - n) <= 4 {
            continue; // These are picked one by one.
        }
        let (mut filled, mut chain) = ([0; 4 * 203], rng(1));
        rng(1).multivariate_hypergeometric_fill(n, &counts, &mut filled).unwrap();
        for drawn in filled.chunks(4) {
            let (mut left, mut total) = (n, total);
            for (&own, &count) in counts.iter().zip(drawn) {
                assert_eq!(chain.hypergeometric(left, total, own), Ok(count), "{n} of {counts:?}");
                (left, total) = (left - count, total - own);
            }
        }
    }
}
