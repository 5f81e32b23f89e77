//! Covariance matrices that rounding has left just short of semi-definite.

use crate::common::*;
use randist::{Dist, ErrorKind};

/// The covariance that the sampler has, exactly. A variate is the factor times the normals of the
/// same words, so with one normal at a time away from 0 the variates are the factor's columns.
fn covariance_drawn(dist: &Dist) -> Vec<f64> {
    let (size, mut sums) = (dist.dimension(), vec![0.0; dist.dimension().pow(2)]);
    let draw = |dist: &Dist, place: usize| {
        let mut values = vec![0.0; size];
        let mut rng = randist::Rng::from_callback(move |words| {
            words.fill(0x7fff_ffff_ffff_f010);
            words[place % words.len()] =
                if place < size { 0x3000_0000_0000_0010 } else { words[0] };
            Ok(())
        });
        rng.fill(dist, &mut values).unwrap();
        values
    };
    let step = draw(&law("normal 0 1"), 0)[0] - draw(&law("normal 0 1"), size)[0];
    let rest = draw(dist, size);
    for place in 0..size {
        let column: Vec<f64> =
            draw(dist, place).iter().zip(&rest).map(|(x, rest)| (x - rest) / step).collect();
        for (at, sum) in sums.iter_mut().enumerate() {
            *sum += column[at / size] * column[at % size];
        }
    }
    sums
}

#[test]
fn smooth_kernels_in_single_precision_are_accepted_and_kept() {
    for (size, length, variance) in
        [(50, 2.45, 1.0), (50, 2.6, 1.0), (20, 4.0, 1.0), (100, 3.0, 3e8), (200, 40.0, 1e-9)]
    {
        let kernel = |at: usize| {
            let distance = ((at / size) as f64 - (at % size) as f64) / length;
            f64::from((variance * (-0.5 * distance * distance).exp()) as f32)
        };
        let matrix: Vec<f64> = (0..size * size).map(kernel).collect();
        let dist = Dist::multivariate_normal(&vec![0.0; size], &matrix).unwrap();
        for (got, want) in covariance_drawn(&dist).iter().zip(&matrix) {
            assert!((got - want).abs() < 2e-7 * (size as f64).sqrt() * variance, "{size} {length}");
        }
    }
}

#[test]
fn the_least_eigenvalue_decides() {
    // With every correlation r, the least eigenvalue is 1 + (size - 1) r.
    let size = 30;
    let with_least = |eigenvalue: f64| {
        let entry = |at| if at % (size + 1) == 0 { 1.0 } else { (eigenvalue - 1.0) / 29.0 };
        Dist::multivariate_normal(&[0.0; 30], &(0..size * size).map(entry).collect::<Vec<_>>())
    };
    assert!(with_least(-1e-7).is_ok());
    assert_fails(with_least(-1e-6), ErrorKind::Argument, "positive semi-definite");
}
