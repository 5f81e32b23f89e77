//! The array forms of the functions.

use crate::catalogue::univariate;
use crate::common::*;
use randist::{Dist, ErrorKind, Result};

type Forms = (fn(&Dist, f64) -> Result<f64>, fn(&Dist, &mut [f64]) -> Result<()>);

const OF_POINTS: [Forms; 6] = [
    (Dist::pdf, Dist::pdf_in_place),
    (Dist::log_pdf, Dist::log_pdf_in_place),
    (Dist::cdf, Dist::cdf_in_place),
    (Dist::sf, Dist::sf_in_place),
    (Dist::log_cdf, Dist::log_cdf_in_place),
    (Dist::log_sf, Dist::log_sf_in_place),
];
const INVERSES: [Forms; 2] =
    [(Dist::quantile, Dist::quantile_in_place), (Dist::isf, Dist::isf_in_place)];

#[test]
fn an_array_has_the_bits_of_single_calls() {
    let mixed = Dist::mixture(&[law("normal 0 1"), law("poisson 3")], &[1.0, 2.0]).unwrap();
    let derived = [mixed, law("normal 0 1").truncated(1.0, 3.0).unwrap()];
    let laws = univariate().map(|entry| entry.dist()).chain(derived);
    for dist in laws.filter(|dist| dist.cdf(0.0).is_ok()) {
        let points = [draws(&dist, 1, 5), vec![-INF, -1e9, 1e9, INF]].concat();
        let levels = vec![0.0, 1e-200, 0.01, 0.5, 0.7, 1.0];
        for (forms, given) in [(&OF_POINTS[..], points), (&INVERSES[..], levels)] {
            for (single, in_place) in forms {
                let mut values = given.clone();
                in_place(&dist, &mut values).unwrap();
                for (x, y) in given.iter().zip(values) {
                    assert_eq!(y.to_bits(), single(&dist, *x).unwrap().to_bits(), "{dist:?} {x}");
                }
            }
        }
    }
}

#[test]
fn one_bad_value_leaves_the_whole_array_alone() {
    let (normal, mut values) = (law("normal 0 1"), vec![0.25; 3000]);
    values[2999] = 1.5;
    assert_fails(normal.quantile_in_place(&mut values), ErrorKind::Argument, "p[2999] = 1.5");
    values[2999] = -1e-300;
    assert_fails(normal.isf_in_place(&mut values), ErrorKind::Argument, "q[2999] = -1e-300");
    values[2999] = f64::NAN;
    assert_fails(normal.log_sf_in_place(&mut values), ErrorKind::Argument, "x[2999] = NaN");
    assert_eq!(values[..2999], [0.25; 2999]);
    let stable = law("stable 1.5 0 3 1");
    assert_fails(stable.cdf_in_place(&mut []), ErrorKind::Unsupported, "not available");
    assert_eq!(normal.quantile_in_place(&mut []), Ok(()));
}
