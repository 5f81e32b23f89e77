//! The distribution functions of the tabulated laws, against values worked out by hand.

use crate::{law, refused};
use randist::Dist;

#[track_caller]
fn check(dist: &Dist, points: &[[f64; 3]], quantiles: &[[f64; 2]], summary: [f64; 5]) {
    let close = |got: f64, want: f64| got == want || (got - want).abs() <= 1e-14 * want.abs();
    for &[x, pdf, cdf] in points {
        let got = [dist.pdf(x), dist.log_pdf(x).map(f64::exp), dist.cdf(x), dist.sf(x)]
            .map(Result::unwrap);
        assert!(
            got.iter().zip([pdf, pdf, cdf, 1.0 - cdf]).all(|(&a, b)| close(a, b)),
            "at {x}: {got:?}"
        );
    }
    for &[p, x] in quantiles {
        assert!(close(dist.quantile(p).unwrap(), x), "at {p}: {:?}", dist.quantile(p));
    }
    let (low, high) = dist.support().unwrap();
    let got = [low, high, dist.mean().unwrap(), dist.variance().unwrap(), dist.mode().unwrap()];
    assert!(got.iter().zip(summary).all(|(&a, b)| close(a, b)), "{got:?}");
}

#[test]
fn categorical() {
    check(
        &law("categorical", &[0.0, 1.0, 0.0, 3.0, 0.0]),
        &[[0.0, 0.0, 0.0], [1.0, 0.25, 0.25], [1.5, 0.0, 0.25], [2.0, 0.0, 0.25], [3.0, 0.75, 1.0]],
        &[[0.0, 1.0], [0.25, 1.0], [0.26, 3.0], [1.0, 3.0]],
        [1.0, 3.0, 2.5, 0.75, 3.0],
    );
    assert_eq!(law("categorical", &[1.0, 1e-40]).sf(0.0), Ok(1e-40));
}

#[test]
fn empirical_discrete() {
    check(
        &law("empirical_discrete", &[5.0, 1.0, -3.0, 2.0, 5.0, 1.0, 1.0, 4.0]),
        &[
            [-4.0, 0.0, 0.0],
            [-3.0, 0.25, 0.25],
            [1.0, 0.5, 0.75],
            [4.0, 0.0, 0.75],
            [5.0, 0.25, 1.0],
        ],
        &[[0.1, -3.0], [0.75, 1.0], [0.76, 5.0]],
        [-3.0, 5.0, 1.0, 8.0, 1.0],
    );
}

#[test]
fn sample() {
    check(
        &law("sample", &[1.0, 2.5, 0.5, 2.5, 4.5]),
        &[[0.4, 0.0, 0.0], [0.5, 0.25, 0.25], [2.4, 0.0, 0.25], [2.5, 0.5, 0.75], [4.5, 0.25, 1.0]],
        &[[0.25, 0.5], [0.5, 2.5], [0.9, 4.5]],
        [0.5, 4.5, 2.5, 2.0, 2.5],
    );
    check(
        &law("sample", &[1.0, 0.3, 0.3]),
        &[[0.3, 1.0, 1.0]],
        &[[0.5, 0.3]],
        [0.3, 0.3, 0.3, 0.0, 0.3],
    );
    refused(law("sample", &[2.0, 0.3, 0.3]).mean(), &["not univariate"]);
}

#[test]
fn empirical() {
    // Half on [0, 2] and half on [3, 4], with idle rows at both ends.
    check(
        &Dist::empirical(&[-1.0, 0.0, 2.0, 3.0, 4.0, 9.0], &[0.0, 0.0, 0.5, 0.5, 1.0, 1.0])
            .unwrap(),
        &[
            [-0.5, 0.0, 0.0],
            [0.0, 0.25, 0.0],
            [1.0, 0.25, 0.25],
            [2.5, 0.0, 0.5],
            [3.5, 0.5, 0.75],
            [4.0, 0.5, 1.0],
        ],
        &[[0.0, 0.0], [0.125, 0.5], [0.5, 2.0], [0.75, 3.5], [1.0, 4.0]],
        [0.0, 4.0, 2.25, 85.0 / 48.0, 3.0],
    );
    // Half at 0, and half on [0, 1].
    check(
        &Dist::empirical(&[0.0, 0.0, 1.0], &[0.0, 0.5, 1.0]).unwrap(),
        &[[0.0, f64::INFINITY, 0.5], [0.5, 0.5, 0.75]],
        &[[0.3, 0.0], [0.75, 0.5]],
        [0.0, 1.0, 0.25, 5.0 / 48.0, 0.0],
    );
}

#[test]
fn a_flat_law_has_no_mode() {
    for dist in [law("categorical", &[2.0, 2.0]), law("empirical", &[0.0, 0.0, 1.0, 0.5, 2.0, 1.0])]
    {
        assert!(dist.mode().unwrap().is_nan());
    }
}
