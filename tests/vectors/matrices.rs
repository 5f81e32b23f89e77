//! Wishart matrices and rotations.

use crate::fit::{assert_caught, assert_fits, moments, plane, tells_apart, uniform, worst};
use crate::{banded, draws, law, rng};
use randist::Dist;
use std::f64::consts::{PI, TAU};

#[test]
fn wishart_means_and_covariances() {
    let singular = vec![1.0, 2.0, 0.0, 2.0, 4.0, 0.0, 0.0, 0.0, 3.0];
    for (df, scale) in [(2.25, banded(3)), (2.0, banded(3)), (4.0, singular)] {
        let mean: Vec<f64> = scale.iter().map(|entry| df * entry).collect();
        let wider: Vec<f64> = scale.iter().map(|entry| 1.015 * entry).collect();
        let [right, wrong] = [&scale, &wider].map(|scale| Dist::wishart(df, scale).unwrap());
        let at = |i, j| -> f64 { scale[3 * i + j] };
        tells_apart(&right, &wrong, |values| {
            moments(values, &mean, |first, second| {
                let (i, j, k, l) = (first / 3, first % 3, second / 3, second % 3);
                df * (at(i, k) * at(j, l) + at(i, l) * at(j, k))
            })
        });
    }
}

/// The variance of each coordinate, given the earlier ones: the pivots of Gaussian elimination.
fn pivots(matrix: &[f64]) -> Vec<f64> {
    let (order, mut cells) = (matrix.len().isqrt(), matrix.to_vec());
    for k in 0..order {
        for i in k + 1..order {
            let factor = cells[i * order + k] / cells[k * order + k];
            (k..order).for_each(|j| cells[i * order + j] -= factor * cells[k * order + j]);
        }
    }
    cells.into_iter().step_by(order + 1).collect()
}

/// Against the covariance's own, pivot k is chi-square with `df - k` degrees of freedom, and the
/// sum of all entries with `df`. The sampler takes the coordinates in another order.
#[test]
fn wishart_pivots_and_sums_are_chi_square() {
    for (order, df, more) in [(1, 0.3, 0.03), (4, 4.5, 0.15), (15, 17.0, 0.25)] {
        let scale = banded(order);
        let summary = |matrix: &[f64]| [pivots(matrix), vec![matrix.iter().sum()]].concat();
        let misfit = |drawn_df| {
            let values = draws(&mut rng(1), &Dist::wishart(drawn_df, &scale).unwrap(), 20_000);
            let summaries: Vec<_> = values.chunks(scale.len()).map(summary).collect();
            worst(summary(&scale).into_iter().enumerate().map(|(k, unit)| {
                let chi_square = law("gamma", &[0.0, 2.0 * unit, (df - (k % order) as f64) / 2.0]);
                let levels: Vec<_> =
                    summaries.iter().map(|all| chi_square.cdf(all[k]).unwrap()).collect();
                uniform(levels.iter().copied())
            }))
        };
        assert_fits("wishart", misfit(df));
        assert_caught("wishart", misfit(df + more));
    }
}

#[test]
fn a_wishart_of_few_degrees_has_that_rank() {
    assert_eq!(draws(&mut rng(1), &Dist::wishart(0.0, &banded(3)).unwrap(), 20), [0.0; 180]);
    for matrix in draws(&mut rng(1), &Dist::wishart(1.0, &banded(3)).unwrap(), 100).chunks(9) {
        for (i, j) in [(0, 1), (0, 2), (1, 2)] {
            let ratio = matrix[3 * i + j] * matrix[3 * j + i] / (matrix[4 * i] * matrix[4 * j]);
            assert!((ratio - 1.0).abs() < 1e-14, "{matrix:?}");
        }
    }
}

/// A uniform rotation has an angle t of distribution function (t - sin t) / pi, and takes an axis
/// to a uniform direction.
fn rotation_misfit(values: &[f64]) -> f64 {
    let angles = values.chunks(4).map(|q| 2.0 * q[0].abs().acos());
    let image = plane(values, 4, |q| {
        let (w, x, y, z) = (q[0], q[1], q[2], q[3]);
        [x * x + y * y, (y * z - w * x).atan2(x * z + w * y) / TAU + 0.5]
    });
    worst([uniform(angles.map(|t| (t - t.sin()) / PI)), image])
}

#[test]
fn rotations_are_uniform() {
    let mut values = draws(&mut rng(1), &law("uniform_rotation", &[]), 400_000);
    assert_fits("rotation", rotation_misfit(&values));
    assert_eq!(rng(1).uniform_rotation().unwrap(), values[..4]);
    for q in values.chunks_mut(4) {
        q[0] *= 1.03;
        let length = q.iter().map(|x| x * x).sum::<f64>().sqrt();
        q.iter_mut().for_each(|x| *x /= length);
    }
    assert_caught("rotation", rotation_misfit(&values));
}
