//! The multivariate normal's log density.

use crate::{banded, draws, law, refused, rng, table};
use randist::Dist;
use std::f64::consts::TAU;

fn log_pdfs(dist: &Dist, x: &[f64]) -> randist::Result<Vec<f64>> {
    let mut values = vec![f64::NAN; x.len() / dist.dimension()];
    dist.joint_log_pdf_fill(x, &mut values).map(|()| values)
}

#[test]
fn it_agrees_with_mpmath() {
    for row in table(include_str!("reference/normal.tsv")) {
        let dist = Dist::multivariate_normal(&row[0], &row[1]).unwrap();
        for (got, want) in log_pdfs(&dist, &row[2]).unwrap().into_iter().zip(&row[3]) {
            assert!((got / want - 1.0).abs() < 1e-13, "{dist:?}: {got}, not {want}");
        }
    }
}

#[test]
fn a_factor_can_have_a_negative_diagonal() {
    let dist = Dist::multivariate_normal_cholesky(&[1.0, 2.0], &[-2.0, 0.0, 1.0, 3.0]).unwrap();
    // This point is the mean plus the factor times (1, 2).
    let got = log_pdfs(&dist, &[-1.0, 9.0]).unwrap()[0];
    assert!((got + 2.5 + (6.0 * TAU).ln()).abs() < 1e-14, "{got}");
}

#[test]
fn many_points_give_the_bits_of_one() {
    for size in [1, 3, 20] {
        let dist = Dist::multivariate_normal(&vec![0.5; size], &banded(size)).unwrap();
        let mut x = draws(&mut rng(1), &dist, 101);
        (x[0], x[size], x[100 * size]) = (f64::INFINITY, -f64::MAX, f64::NEG_INFINITY);
        let all = log_pdfs(&dist, &x).unwrap();
        assert_eq!([all[0], all[1], all[100]], [f64::NEG_INFINITY; 3]);
        assert!(x.chunks(size).zip(all).all(|(x, value)| dist.joint_log_pdf(x) == Ok(value)));
    }
}

#[test]
fn refusals() {
    let plane = law("multivariate_normal", &[0.0, 0.0, 1.0, 0.0, 0.0, 1.0]);
    refused(log_pdfs(&plane, &[0.0, f64::NAN]), &["x[1] = NaN"]);
    refused(log_pdfs(&plane, &[0.0; 3]), &["length of x = 3"]);
    refused(log_pdfs(&law("dirichlet", &[1.0, 1.0]), &[0.5; 2]), &["not available for dirichlet"]);
    refused(log_pdfs(&law("multivariate_normal_cholesky", &[0.0, 0.0]), &[0.0]), &["singular"]);
    // Rounding leaves each of these matrices of rank 2 a little to one side of singular.
    for k in 1..200 {
        let root = [0.1, 0.7, 0.3, f64::from(k) / 7.0, 1.1, -0.9];
        let entry =
            |i: usize, j: usize| root[2 * i] * root[2 * j] + root[2 * i + 1] * root[2 * j + 1];
        let covariance: Vec<f64> = (0..9).map(|at| entry(at / 3, at % 3)).collect();
        let flat = Dist::multivariate_normal(&[0.0; 3], &covariance).unwrap();
        refused(log_pdfs(&flat, &[0.0; 3]), &["singular"]);
    }
}
