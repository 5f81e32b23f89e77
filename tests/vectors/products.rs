//! The multivariate normal's blocked arithmetic has the bits of the plain formulas.

use crate::{cloud, draws, rng};
use randist::{Dist, Simd};

/// Of this rank, with variances that differ, so that rows change places.
fn covariance(size: usize, rank: usize) -> Vec<f64> {
    let loadings: Vec<_> = cloud(size, rank).iter().map(|x| x - 0.4).collect();
    let row = |index: usize| &loadings[index * rank..][..rank];
    let entry = |at: usize| row(at / size).iter().zip(row(at % size)).map(|(x, y)| x * y).sum();
    (0..size * size).map(entry).collect()
}

/// Cholesky's method on the correlations, with pivoting, a column at a time. Gives the rows of the
/// factor, and the coordinate of each.
fn plain_factor(covariance: &[f64], size: usize) -> (Vec<Vec<f64>>, Vec<usize>) {
    let unit = |i: usize| covariance[i * (size + 1)].sqrt();
    let correlation = |i: usize, j: usize| match i == j {
        true => 1.0,
        false => covariance[i * size + j] / unit(i).min(unit(j)) / unit(i).max(unit(j)),
    };
    let mut rows: Vec<Vec<_>> =
        (0..size).map(|i| (0..size).map(|j| correlation(i, j)).collect()).collect();
    let mut coordinates: Vec<_> = (0..size).collect();
    for k in 0..size {
        let pivot =
            (k..size).fold(k, |best, i| if rows[i][i] > rows[best][best] { i } else { best });
        if rows[pivot][pivot] <= 8.0 * size as f64 * f64::EPSILON {
            rows.iter_mut().for_each(|row| row[k..].fill(0.0));
            break;
        }
        rows.swap(k, pivot);
        rows.iter_mut().for_each(|row| row.swap(k, pivot));
        coordinates.swap(k, pivot);
        let root = rows[k][k].sqrt();
        let column: Vec<_> = rows.iter().map(|row| row[k] / root).collect();
        for (row, &share) in rows.iter_mut().zip(&column).skip(k + 1) {
            row[k] = share;
            (k + 1..size).for_each(|j| row[j] -= share * column[j]);
        }
        rows[k][k] = root;
    }
    for (row, &coordinate) in rows.iter_mut().zip(&coordinates) {
        row.iter_mut().for_each(|entry| *entry *= unit(coordinate));
    }
    (rows, coordinates)
}

fn bits(values: &[f64]) -> Vec<u64> {
    values.iter().map(|x| x.to_bits()).collect()
}

#[test]
fn fills_of_every_size_give_the_sums_in_their_order() {
    let full = (1..=18).chain([31, 32, 33, 35, 36, 43, 64, 65, 101]).map(|size| (size, size + 2));
    for (size, rank) in full.chain([(9, 4), (40, 31), (40, 32), (75, 50)]) {
        let (mean, covariance) = (cloud(size, 1), covariance(size, rank));
        let dist = Dist::multivariate_normal(&mean, &covariance).unwrap();
        let (rows, coordinates) = plain_factor(&covariance, size);
        let normals = draws(&mut rng(3), &Dist::normal(0.0, 1.0).unwrap(), 590 * size);
        let mut expected = vec![0.0; normals.len()];
        for (point, z) in expected.chunks_mut(size).zip(normals.chunks(size)) {
            for (i, (row, &coordinate)) in rows.iter().zip(&coordinates).enumerate() {
                let sum = (0..i).rev().fold(row[i] * z[i], |sum, j| row[j].mul_add(z[j], sum));
                point[coordinate] = sum + mean[coordinate];
            }
        }
        for simd in [Simd::Scalar, Simd::Avx2, Simd::Avx512] {
            let mut source = rng(3);
            source.limit_simd(simd);
            let found = [1, 7, 8, 9, 13, 25, 527].map(|points| draws(&mut source, &dist, points));
            assert!(bits(&found.concat()) == bits(&expected), "{size}, {rank}, {simd:?}");
        }
        let mut floats = vec![0.0; expected.len()];
        rng(3).fill_f32(&dist, &mut floats).unwrap();
        assert!(floats.iter().zip(&expected).all(|(&float, &x)| float == x as f32), "{size}");
    }
}

#[test]
fn a_coordinate_of_no_variance_keeps_the_sign_of_its_zero() {
    for centre in [0.0, -0.0] {
        let factor = [0.0, 0.0, 1.0, 2.0];
        let dist = Dist::multivariate_normal_cholesky(&[centre, 1.0], &factor).unwrap();
        let mut singly = rng(4);
        let expected: Vec<_> = (0..200).flat_map(|_| draws(&mut singly, &dist, 1)).collect();
        assert!(bits(&draws(&mut rng(4), &dist, 200)) == bits(&expected), "{centre:?}");
    }
}
