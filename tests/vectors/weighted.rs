//! Choices by weight: one index, and several without replacement.

use crate::fit::*;
use crate::{cloud, refused, rng, scripted};
use randist::{Rng, Simd};

const LENGTHS: [usize; 19] =
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 31, 32, 33, 100, 256, 257, 1500, 9000];

/// Uneven, with a few of 0.
fn uneven(n: usize) -> Vec<f64> {
    let weight = |(index, u): (usize, f64)| if index % 5 == 2 { 0.0 } else { u * u * u };
    cloud(n, 1).into_iter().enumerate().map(weight).collect()
}

/// The loop that a user would write.
fn by_hand(source: &mut Rng, weights: &[f64]) -> i64 {
    let target = source.unit_closed_open().unwrap() * weights.iter().sum::<f64>();
    let mut sum = 0.0;
    let passes = |weight: &f64| {
        sum += weight;
        sum > target
    };
    weights.iter().position(passes).unwrap() as i64
}

fn chosen(source: &mut Rng, weights: &[f64], m: usize) -> Vec<i64> {
    let mut indices = vec![-1; m];
    source.choose_weighted(weights, &mut indices).unwrap();
    indices
}

#[test]
fn a_pick_follows_the_weights() {
    for n in [4, 20, 100] {
        let (mut source, mut weights) = (rng(1), uneven(n));
        let picks: Vec<_> =
            (0..VARIATES).map(|_| source.pick(&weights).unwrap() as usize).collect();
        assert_fits("pick", cells(picks.iter().copied(), &weights));
        weights.iter_mut().step_by(2).for_each(|weight| *weight *= 1.08);
        assert_caught("pick", cells(picks.into_iter(), &weights));
    }
}

#[test]
fn a_pick_is_that_of_the_plain_loop() {
    for (n, simd) in LENGTHS.into_iter().flat_map(|n| [(n, Simd::Scalar), (n, Simd::active())]) {
        let (mut ours, mut theirs, weights) = (rng(2), rng(2), uneven(n));
        ours.limit_simd(simd);
        for _ in 0..600 {
            assert_eq!(ours.pick(&weights), Ok(by_hand(&mut theirs, &weights)), "{n} weights");
        }
        assert_eq!(ours.u64(), theirs.u64());
    }
}

/// There a sum in another order would give the neighbouring index.
#[test]
fn so_is_one_within_rounding_of_a_running_sum() {
    for n in LENGTHS {
        let weights = uneven(n);
        let total: f64 = weights.iter().sum();
        let mut words = vec![0, u64::MAX];
        for end in (1..n).step_by(n / 40 + 1) {
            let word = (weights[..end].iter().sum::<f64>() / total * 2f64.powi(64)) as u64;
            words.extend((-4..=4).map(|step| word.saturating_add_signed(step << 11)));
        }
        let (mut ours, mut theirs) = (scripted(words.clone()), scripted(words.clone()));
        for word in words {
            assert_eq!(ours.pick(&weights), Ok(by_hand(&mut theirs, &weights)), "{n}: {word:x}");
        }
    }
}

#[test]
fn a_weight_of_zero_is_never_chosen() {
    for n in [3, 20, 300] {
        let mut weights = vec![0.0; n];
        (weights[1], weights[n - 1]) = (0.3, -0.0);
        for word in [0, u64::MAX, 1 << 63] {
            assert_eq!(scripted(vec![word]).pick(&weights), Ok(1));
            assert_eq!(chosen(&mut scripted(vec![word]), &weights, 1), [1]);
        }
    }
}

/// A power of two changes no ratio of these weights, even among the subnormal numbers.
#[test]
fn the_scale_of_the_weights_has_no_say() {
    let outcome = |n: usize, scale: f64| {
        let weights: Vec<f64> = (0..n).map(|index| (index * 7 % 11) as f64 * scale).collect();
        let source = &mut rng(3);
        let picks: Vec<_> = (0..200).map(|_| source.pick(&weights).unwrap()).collect();
        (picks, chosen(source, &weights, n / 2))
    };
    for n in [6, 300] {
        for scale in [5e-324, f64::MIN_POSITIVE / 4.0, 2f64.powi(-905), 2f64.powi(1010)] {
            assert_eq!(outcome(n, scale), outcome(n, 1.0), "{scale:e}");
        }
    }
    assert_eq!(chosen(&mut rng(3), &[5e-324, 1e300, 1e-200, 1.0], 4), [1, 3, 2, 0]);
}

#[test]
fn each_choice_is_by_weight_among_those_left() {
    let source = &mut rng(4);
    let mut weights = [1.0, 4.0, 0.0, 2.5, 0.5];
    let rows: Vec<_> = (0..VARIATES).map(|_| chosen(source, &weights, 3)).collect();
    let misfit = |weights: &[f64; 5]| {
        let chance = |cell: usize| {
            let mut left = *weights;
            let next = |index: usize| {
                let total: f64 = left.iter().sum();
                std::mem::take(&mut left[index]) / total
            };
            [cell / 25, cell / 5 % 5, cell % 5].map(next).iter().product()
        };
        let chances: Vec<f64> = (0..125).map(chance).collect();
        cells(rows.iter().map(|row| (25 * row[0] + 5 * row[1] + row[2]) as usize), &chances)
    };
    assert_fits("weighted choice", misfit(&weights));
    weights[4] *= 1.06;
    assert_caught("weighted choice", misfit(&weights));
}

/// Efraimidis and Spirakis's method with a full sort, for lists that span several batches.
#[test]
fn a_choice_is_the_order_of_exponential_times() {
    for (n, simd) in LENGTHS.into_iter().flat_map(|n| [(n, Simd::Scalar), (n, Simd::active())]) {
        let (weights, mut times, mut theirs) = (uneven(n), vec![0.0; n], rng(5));
        theirs.exponential_fill(0.0, 1.0, &mut times).unwrap();
        let mut order: Vec<usize> = (0..n).filter(|&index| weights[index] > 0.0).collect();
        order.sort_by(|&i, &j| (times[i] / weights[i]).total_cmp(&(times[j] / weights[j])));
        let next = theirs.u64();
        for m in [1, order.len().div_ceil(10), order.len()] {
            let mut ours = rng(5);
            ours.limit_simd(simd);
            let indices = chosen(&mut ours, &weights, m);
            assert!(indices.iter().map(|&index| index as usize).eq(order[..m].iter().copied()));
            assert_eq!(ours.u64(), next);
        }
    }
}

#[test]
fn bad_weights_are_refused_and_change_nothing() {
    let (mut source, mut out) = (rng(6), [7; 2]);
    source.u64().unwrap();
    let mut untouched = source.clone();
    for n in [3, 20, 300] {
        for bad in [-1.0, -5e-324, f64::NAN, f64::INFINITY] {
            let mut weights = vec![1.0; n];
            weights[n - 1] = bad;
            refused(source.pick(&weights), &["weights"]);
            refused(source.choose_weighted(&weights, &mut out), &["weights"]);
        }
        refused(source.pick(&vec![0.0; n]), &["weights"]);
        refused(source.pick(&vec![f64::MAX; n]), &["weights"]);
    }
    refused(source.pick(&[]), &["weights"]);
    refused(source.choose_weighted(&[0.0, 2.0, 0.0], &mut out), &["m = 2", "which is 1"]);
    source.choose_weighted(&[1.0, 2.0], &mut []).unwrap();
    assert_eq!((out, source.u64()), ([7; 2], untouched.u64()));
}
