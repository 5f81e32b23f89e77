//! Joint laws, marginals and covariances against their formulas. Each test also has to catch a
//! law that is slightly wrong.

use crate::fit::*;
use crate::{draws, law, rng};
use randist::Dist;
use std::f64::consts::{PI, TAU};

fn share(x: f64, low: f64, high: f64) -> f64 {
    (x - low) / (high - low)
}

/// For a round law of the given variance that was sheared by `r`, scaled by (2, 0.5) and moved to
/// (1, -3). `unfold` gets the round point.
fn sheared(r: f64, variance: f64, unfold: fn(f64, f64) -> [f64; 2]) -> impl Fn(&[f64]) -> f64 {
    move |values| {
        let joint = plane(values, 2, |p| {
            let (x, y) = ((p[0] - 1.0) / 2.0, (p[1] + 3.0) / 0.5);
            unfold(x, (y - r * x) / (1.0 - r * r).sqrt())
        });
        worst([joint, moments(values, &[1.0, -3.0], |i, j| variance * [[4.0, r], [r, 0.25]][i][j])])
    }
}

#[test]
fn normal_pairs() {
    let misfit = |r| sheared(r, 1.0, |x, y| [normal_cdf(x), normal_cdf(y)]);
    tells_apart_named(
        "bivariate_normal",
        &[1.0, 2.0, -3.0, 0.5],
        &[1.0, 2.02, -3.0, 0.5],
        misfit(0.0),
    );
    for (r, wrong) in [(0.6, 0.615), (-0.999, -0.99895)] {
        tells_apart_named(
            "corr_normal",
            &[r, 1.0, 2.0, -3.0, 0.5],
            &[wrong, 1.0, 2.0, -3.0, 0.5],
            misfit(r),
        );
    }
}

#[test]
fn ellipses() {
    let misfit = |r| sheared(r, 0.25, |x, y| [x * x + y * y, share(y.atan2(x), -PI, PI)]);
    tells_apart_named(
        "bivariate_uniform",
        &[-1.0, 3.0, -3.5, -2.5],
        &[-1.0, 2.99, -3.5, -2.5],
        misfit(0.0),
    );
    tells_apart_named(
        "corr_uniform",
        &[-0.75, -1.0, 3.0, -3.5, -2.5],
        &[-0.755, -1.0, 3.0, -3.5, -2.5],
        misfit(-0.75),
    );
}

#[test]
fn sectors() {
    for unit in [1.0, 1e-200, 1e200] {
        let unfold = |p: &[f64]| [share((p[0] / unit).powi(2), 1.0, 9.0), share(p[1], -1.0, 4.0)];
        let (right, wrong) = ([unit, 3.0 * unit, -1.0, 4.0], [1.005 * unit, 3.0 * unit, -1.0, 4.0]);
        tells_apart_named("circular_uniform", &right, &wrong, |values| plane(values, 2, unfold));
    }
}

#[test]
fn patches_of_the_sphere() {
    for (low, high, wrong) in [(0.0, PI, 3.08), (0.4, 2.0, 1.998), (2.0, 3.0, 2.99)] {
        let unfold = |p: &[f64]| [share(p[0].cos(), high.cos(), f64::cos(low)), p[1] / TAU];
        let misfit = |values: &[f64]| plane(values, 2, unfold);
        tells_apart_named("spherical", &[low, high, 0.0, TAU], &[low, wrong, 0.0, TAU], misfit);
    }
}

/// These caps are flat discs, across which cos(theta) does not change at all in double precision.
#[test]
fn tiny_caps_at_both_poles() {
    for (low, high, pole) in [(0.0, 1e-9, 0.0), (0.0, 1e-200, 0.0), (PI - 1e-9, PI, PI)] {
        let values = draws(&mut rng(3), &law("spherical", &[low, high, 0.0, 1.0]), VARIATES);
        assert_fits("a cap", plane(&values, 2, |p| [((p[0] - pole) / (high - low)).powi(2), p[1]]));
    }
}

#[test]
fn spheres() {
    let squashed = |values: &[f64]| values.iter().map(|x| x * 0.998).collect::<Vec<_>>();
    // By Archimedes' theorem the height is uniform.
    let misfit = |values: &[f64]| {
        plane(values, 3, |p| [share(p[2], -1.0, 1.0), share(p[1].atan2(p[0]), -PI, PI)])
    };
    let values = draws(&mut rng(4), &law("spherical_nd", &[3.0]), VARIATES);
    assert_fits("the sphere", misfit(&values));
    assert_caught("sphere", misfit(&squashed(&values)));
    for dimension in [1, 2, 7] {
        let values = draws(&mut rng(5), &Dist::spherical_nd(dimension).unwrap(), VARIATES / 4);
        let covariance = |i, j| if i == j { 1.0 / dimension as f64 } else { 0.0 };
        assert_fits("a sphere", moments(&values, &vec![0.0; dimension], covariance));
        assert!(
            values
                .chunks(dimension)
                .all(|p| (p.iter().map(|x| x * x).sum::<f64>() - 1.0).abs() < 1e-15)
        );
    }
}

/// Each share is a beta, independent of how the later ones divide the rest.
#[test]
fn dirichlet() {
    for alpha in [[0.3, 0.7, 0.5], [1.0, 0.2, 2.5], [40.0, 3.0, 1e4], [0.999, 1.001, 1.0]] {
        let total: f64 = alpha.iter().sum();
        let first = Dist::beta(alpha[0], total - alpha[0], 0.0, 1.0).unwrap();
        let second = Dist::beta(alpha[1], alpha[2], 0.0, 1.0).unwrap();
        let mean = alpha.map(|shape| shape / total);
        let covariance = |i: usize, j| mean[i] * (f64::from(i == j) - mean[j]) / (total + 1.0);
        tells_apart_named("dirichlet", &alpha, &[alpha[0] * 1.03, alpha[1], alpha[2]], |values| {
            let unfold =
                |p: &[f64]| [first.cdf(p[0]).unwrap(), second.cdf(p[1] / (p[1] + p[2])).unwrap()];
            worst([plane(values, 3, unfold), moments(values, &mean, covariance)])
        });
    }
}

#[test]
fn dirichlet_of_tiny_shapes_picks_a_corner_by_weight() {
    for tiny in [1e-4, 1e-49, 1e-320] {
        let misfit = |values: &[f64]| {
            assert!(values.chunks(3).all(|p| p[1] == 0.0 && (p[0] + p[2] - 1.0).abs() < 1e-15));
            cells(values.chunks(3).map(|p| usize::from(p[2] > 0.5)), &[1.0, 3.0])
        };
        tells_apart_named("dirichlet", &[tiny, 0.0, 3.0 * tiny], &[tiny, 0.0, 3.15 * tiny], misfit);
    }
    // A negligible shape must not disturb the others.
    let misfit = |values: &[f64]| uniform(values.chunks(3).map(|p| p[1].sqrt().asin() * 2.0 / PI));
    tells_apart_named("dirichlet", &[5e-324, 0.5, 0.5], &[5e-324, 0.52, 0.5], misfit);
}

#[test]
fn multinomial_joint_probabilities() {
    let p: [f64; 3] = [0.6, 0.15, 0.25];
    let term = |i: usize, count: usize| p[i].powi(count as i32) / libm::tgamma(count as f64 + 1.0);
    let chance = |a, b| if a + b > 5 { 0.0 } else { term(0, a) * term(1, b) * term(2, 5 - a - b) };
    let chances: Vec<f64> = (0..36).map(|cell| chance(cell / 6, cell % 6)).collect();
    tells_apart_named(
        "multinomial",
        &[5.0, 0.6, 0.15, 0.25],
        &[5.0, 0.6, 0.154, 0.246],
        |values| cells(values.chunks(3).map(|k| (6.0 * k[0] + k[1]) as usize), &chances),
    );
}

/// The trials left for the second count fall on both sides of the binomial's switch of algorithm.
#[test]
fn multinomial_marginals_are_binomial() {
    let cell = |k: f64| (k.clamp(15.0, 52.0) - 15.0) as usize;
    let mut chances = [0.0; 38];
    for k in (0..=128).map(f64::from) {
        let ways = libm::lgamma(129.0) - libm::lgamma(k + 1.0) - libm::lgamma(129.0 - k);
        chances[cell(k)] += ways.exp() * 0.25f64.powf(k) * 0.75f64.powf(128.0 - k);
    }
    tells_apart_named(
        "multinomial",
        &[128.0, 0.5, 0.25, 0.25],
        &[128.0, 0.5, 0.251, 0.249],
        |values| worst([1, 2].map(|i| cells(values.chunks(3).map(|k| cell(k[i])), &chances))),
    );
}

#[test]
fn multinomial_moments() {
    let cases = [
        (80.0, [0.3, 0.0, 0.45, 0.25], 2e-3),
        (1e15, [0.1, 0.2, 0.3, 0.4], 1e-9),
        // 1 - p[0] is the sum of the others only to within 10%.
        (4e15, [1.0, 2e-16, 5e-16, 3e-16], 2e-17),
    ];
    for (n, p, shift) in cases {
        let rest = |i: usize| (0..4).filter(|&j| j != i).map(|j| p[j]).sum::<f64>();
        let covariance = |i: usize, j: usize| n * p[i] * if i == j { rest(i) } else { -p[j] };
        let mean = p.map(|chance| n * chance);
        let wrong = [n, p[0], p[1], p[2] + shift, p[3] - shift];
        tells_apart_named("multinomial", &[n, p[0], p[1], p[2], p[3]], &wrong, |values| {
            assert!(values.chunks(4).all(|k| k.iter().sum::<f64>() == n));
            // The first count follows from the others.
            let others: Vec<f64> = values.chunks(4).flat_map(|k| &k[1..]).copied().collect();
            moments(&others, &mean[1..], |i, j| covariance(i + 1, j + 1))
        });
    }
}

fn gram(rows: &[f64], size: usize) -> Vec<f64> {
    let rows: Vec<_> = rows.chunks(rows.len() / size).collect();
    let dot = |at: usize| rows[at / size].iter().zip(rows[at % size]).map(|(a, b)| a * b).sum();
    (0..size * size).map(dot).collect()
}

#[test]
fn multivariate_normal() {
    let mean = [1.0, -2e6, 0.0, 5e-9];
    let factor = [
        [2.0, 0.0, 0.0, 0.0],
        [1.9e6, 4e5, 0.0, 0.0],
        [-0.3, 0.2, 1.0, 0.0],
        [1e-9, -2e-9, 1e-9, 3e-9],
    ];
    let covariance = gram(factor.as_flattened(), 4);
    let misfit = |values: &[f64]| {
        let joint = plane(values, 4, |p| {
            let z = (p[0] - 1.0) / 2.0;
            [normal_cdf(z), normal_cdf((p[1] + 2e6 - 1.9e6 * z) / 4e5)]
        });
        worst([joint, moments(values, &mean, |i, j| covariance[4 * i + j])])
    };
    let mut wrong = factor;
    wrong[3][2] *= 1.08;
    let from_factor = |factor: [[f64; 4]; 4]| {
        Dist::multivariate_normal_cholesky(&mean, factor.as_flattened()).unwrap()
    };
    tells_apart(&from_factor(factor), &from_factor(wrong), misfit);
    let from_covariance = |factor: [[f64; 4]; 4]| {
        Dist::multivariate_normal(&mean, &gram(factor.as_flattened(), 4)).unwrap()
    };
    tells_apart(&from_covariance(factor), &from_covariance(wrong), misfit);
}

#[test]
fn a_singular_covariance_keeps_its_constraints() {
    // Of rank 2: the second coordinate is constant, the third is 3 times the first, and the last
    // is the sum of the first and the fourth.
    let covariance = gram(&[0.1, 0.7, 0.0, 0.0, 0.3, 2.1, -1.3, 0.2, -1.2, 0.9], 5);
    let mean = [0.0, 4.0, 0.0, 0.0, 0.0];
    let values =
        draws(&mut rng(6), &Dist::multivariate_normal(&mean, &covariance).unwrap(), VARIATES);
    assert_fits("a singular normal", moments(&values, &mean, |i, j| covariance[5 * i + j]));
    for p in values.chunks(5) {
        assert!(
            p[1] == 4.0 && (p[2] - 3.0 * p[0]).abs() < 1e-13 && (p[4] - p[0] - p[3]).abs() < 1e-13,
            "{p:?}"
        );
    }
}

/// Recovers the factor F from draws and the normals behind them, and checks F times its transpose.
#[test]
fn covariances_of_every_rank_are_factored() {
    for (size, rank) in [(1, 1), (6, 1), (6, 5), (12, 12), (40, 7), (40, 39)] {
        let mut loadings = vec![0.0; size * rank];
        rng(7).normal_fill(0.0, 1.0, &mut loadings).unwrap();
        let covariance = gram(&loadings, size);
        let dist = Dist::multivariate_normal(&vec![0.0; size], &covariance).unwrap();
        // The draws are X = F Z. With Z square, F = X Z^-1, by Gauss-Jordan elimination.
        let (mut x, mut z) = (draws(&mut rng(8), &dist, size), vec![0.0; size * size]);
        rng(8).normal_fill(0.0, 1.0, &mut z).unwrap();
        for step in 0..size {
            let height = |row: &usize| z[row * size + step].abs().to_bits();
            let pivot = (step..size).max_by_key(height).unwrap();
            let multiples: Vec<f64> = (0..size).map(|row| z[row * size + step]).collect();
            for matrix in [&mut x, &mut z] {
                for column in 0..size {
                    let unit = matrix[pivot * size + column] / multiples[pivot];
                    (0..size).for_each(|row| matrix[row * size + column] -= multiples[row] * unit);
                    matrix[pivot * size + column] = unit;
                    matrix.swap(pivot * size + column, step * size + column);
                }
            }
        }
        let factor: Vec<f64> = (0..size * size).map(|at| x[at % size * size + at / size]).collect();
        let error = worst(gram(&factor, size).iter().zip(&covariance).map(|(a, b)| (a - b).abs()));
        assert!(error < 1e-10, "size {size}, rank {rank}: off by {error}");
    }
}
