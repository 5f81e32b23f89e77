//! The piecewise-linear density.

use crate::fit::{tells_apart, tells_apart_named, uniform};
use crate::{cloud, draws, law, rng, scripted, table};
use randist::Dist;

#[track_caller]
fn assert_near(got: f64, want: f64, error: f64, what: &str) {
    assert!(got == want || (got - want).abs() <= error, "{what}: {got:e}, not {want:e}");
}

#[test]
fn the_functions_agree_with_mpmath() {
    for row in table(include_str!("reference/linear.tsv")) {
        let dist = law("piecewise_linear", &row[0]);
        for (got, &want) in [dist.mean(), dist.variance()].into_iter().zip(&row[1]) {
            assert_near(got.unwrap(), want, 1e-14 * want.abs(), &format!("a moment of {dist:?}"));
        }
        for &[x, ln_pdf, ln_cdf, ln_sf] in row[2].as_chunks().0 {
            let what = format!("{dist:?} at {x:e}");
            let error = |ln: f64| 2e-15 * ln.abs().max(1.0);
            let logs = [dist.log_pdf(x), dist.log_cdf(x), dist.log_sf(x)];
            for (got, ln) in logs.into_iter().zip([ln_pdf, ln_cdf, ln_sf]) {
                assert_near(got.unwrap(), ln, error(ln), &what);
            }
            for (got, ln) in [(dist.pdf(x), ln_pdf), (dist.cdf(x), ln_cdf), (dist.sf(x), ln_sf)] {
                assert_near(got.unwrap(), ln.exp(), error(ln) * ln.exp() + 1e-320, &what);
            }
        }
        for &[p, below, above] in row[3].as_chunks().0 {
            let what = format!("{dist:?} at p = {p:e}");
            assert_near(dist.quantile(p).unwrap(), below, 1e-14 * below.abs(), &what);
            assert_near(dist.isf(p).unwrap(), above, 1e-14 * above.abs(), &what);
        }
    }
}

#[test]
fn steps_gaps_and_idle_rows() {
    // Half on [0, 1] and half on [2, 4].
    let x = [-5.0, 0.0, 0.0, 1.0, 1.0, 2.0, 4.0, 4.0, 9.0];
    let dist = Dist::piecewise_linear(&x, &[0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0]).unwrap();
    assert_eq!((dist.support(), dist.mode()), (Ok((0.0, 4.0)), Ok(0.0)));
    assert_eq!([1.0, 1.5, 3.0].map(|x| dist.pdf(x)), [0.5, 0.0, 0.25].map(Ok));
    assert_eq!((dist.cdf(1.5), dist.median(), dist.quantile(0.625)), (Ok(0.5), Ok(1.0), Ok(3.0)));
    assert!(law("piecewise_linear", &[0.0, 2.0, 1.0, 2.0, 3.0, 2.0]).mode().unwrap().is_nan());
    assert_eq!(draws(&mut rng(1), &law("piecewise_linear", &[3.0, 1.0, 3.0, 2.0]), 2), [3.0; 2]);
}

#[test]
fn variates_follow_the_density() {
    let points = |last| [0.0, 0.0, 1.0, 2.0, 1.0, 0.0, 2.0, 0.0, 2.0, 3.0, 3.0, last];
    let area = |x: f64| if x <= 1.0 { x * x } else { 1.0 + (x - 2.0) * (5.0 - x) };
    tells_apart_named("piecewise_linear", &points(1.0), &points(1.1), |values| {
        assert!(values.iter().all(|&x| x <= 1.0 || x >= 2.0));
        uniform(values.iter().map(|&x| area(x) / 3.0))
    });
}

#[test]
fn a_variate_is_the_quantile_of_its_word() {
    // The heights span many decades, so that some cells of the guide table hold many pieces.
    let heights: Vec<f64> = cloud(3000, 1).iter().map(|u| u.powi(40)).collect();
    let x: Vec<f64> = (1..=3000).map(f64::from).collect();
    let dist = Dist::piecewise_linear(&x, &heights).unwrap();
    let mut source = rng(5);
    let words: Vec<u64> = (0..5000).map(|_| source.u64().unwrap()).chain([0, u64::MAX]).collect();
    let levels = draws(&mut scripted(words.clone()), &law("unit_open", &[]), words.len());
    for (x, p) in draws(&mut scripted(words), &dist, levels.len()).into_iter().zip(levels) {
        assert_near(dist.cdf(x).unwrap(), p, 1e-13, "the level of a variate");
    }
}

#[test]
fn a_truncation_is_the_density_of_its_part() {
    let whole = law("piecewise_linear", &[0.0, 1.0, 1.0, 1e-200, 2.0, 0.0, 4.0, 4e-200, 5.0, 0.0]);
    let part = whole.truncated(1.5, 3.0).unwrap();
    // Triangles of areas 1/8 and 1.
    assert_near(part.cdf(2.0).unwrap(), 1.0 / 9.0, 1e-16, "the cdf");
    assert_near(part.mean().unwrap(), (5.0 / 3.0 + 8.0 * 8.0 / 3.0) / 9.0, 1e-15, "the mean");
    let area = |x: f64| 0.125 + (x - 2.0).powi(2) * if x < 2.0 { -0.5 } else { 1.0 };
    tells_apart(&part, &whole.truncated(1.5, 2.99).unwrap(), |values| {
        uniform(values.iter().map(|&x| area(x) / 1.125))
    });
}
