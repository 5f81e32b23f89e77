//! `log_cdf`, `log_sf` and `isf`, against mpmath and against formulas.

use crate::catalogue::univariate;
use crate::common::*;
use crate::laws::far_tails;
use randist::{Dist, ErrorKind};

pub fn log_tail(dist: &Dist, x: f64, is_upper: bool) -> f64 {
    if is_upper { dist.log_sf(x) } else { dist.log_cdf(x) }.unwrap()
}

/// A distribution, a point, whether the tail is the upper one, and its logarithm.
fn underflowing() -> impl Iterator<Item = (Dist, f64, bool, f64)> {
    let table = rows(include_str!("reference/log_tails.tsv"));
    assert!(table.len() > 200);
    table.into_iter().map(|(dist, [x, upper, ln])| (dist, x, upper == 1.0, ln))
}

#[test]
fn every_endless_tail_that_underflows_has_outside_values() {
    let table: Vec<_> = underflowing().collect();
    for dist in univariate().map(|entry| entry.dist()) {
        let (low, high) = dist.support().unwrap();
        for (is_upper, end, tail) in [(false, low, dist.cdf(-1e300)), (true, high, dist.sf(1e300))]
        {
            let is_held = table.iter().any(|row| row.0.name() == dist.name() && row.2 == is_upper);
            let is_needed = end.is_infinite() && tail == Ok(0.0);
            assert!(is_held || !is_needed, "{dist:?}: run `make reference-tables`");
        }
    }
}

#[test]
fn logarithms_hold_where_the_tails_underflow() {
    let mut misses = Misses::default();
    for (dist, x, is_upper, want) in underflowing() {
        misses.relative((&dist, x), log_tail(&dist, x, is_upper), want, 1e-12);
        misses.within((&dist, x, "other"), log_tail(&dist, x, !is_upper), -want.exp(), 1e-305);
    }
}

#[test]
fn logarithms_hold_where_the_tails_round_to_one() {
    let mut misses = Misses::default();
    for (dist, [x, _, cdf, sf]) in far_tails() {
        for (is_upper, tail, other) in [(false, cdf, sf), (true, sf, cdf)] {
            let want = if tail < other { tail.ln() } else { (-other).ln_1p() };
            misses.relative((&dist, x, is_upper), log_tail(&dist, x, is_upper), want, 1e-10);
        }
    }
}

#[test]
fn isf_inverts_the_table() {
    let mut misses = Misses::default();
    for (dist, [x, log_pdf, cdf, sf]) in far_tails().into_iter().filter(|row| row.1[2] > 1e-13) {
        // The table's probability is rounded, which moves its point by this much.
        let blur = f64::EPSILON * (sf.ln() - log_pdf).exp();
        if dist.is_discrete() {
            misses.within((&dist, cdf, sf), dist.isf(sf * (1.0 + 1e-10 * cdf)).unwrap(), x, 0.0);
            misses.within((&dist, x), dist.isf(dist.sf(x).unwrap()).unwrap(), x, 0.0);
        } else {
            misses.within(
                (&dist, sf),
                dist.isf(sf).unwrap(),
                x,
                1e-10 * x.abs() + 2.0 * blur + 5e-324,
            );
        }
    }
}

/// Both only rescale a far tail.
#[test]
fn truncations_and_mixtures_keep_the_logarithms() {
    let mut misses = Misses::default();
    for (dist, x, is_upper, want) in underflowing() {
        let median = dist.median().unwrap();
        let before = if dist.is_discrete() { median - 1.0 } else { median };
        let (half, mass) = match is_upper {
            true => (dist.truncated(median, INF), dist.sf(before)),
            false => (dist.truncated(-INF, median), dist.cdf(median)),
        };
        let got = log_tail(&half.unwrap(), x, is_upper);
        misses.relative((&dist, x, "truncated"), got, want - mass.unwrap().ln(), 1e-12);
        let point = Dist::normal(median, 0.0).unwrap();
        let mixed = Dist::mixture(&[dist.clone(), point, dist.clone()], &[1.0, 5.0, 2.0]).unwrap();
        let got = log_tail(&mixed, x, is_upper);
        misses.relative((&dist, x, "mixed"), got, want + 0.375f64.ln(), 1e-12);
    }
}

/// The exponential and the geometric forget how far out they were cut.
#[test]
fn a_truncation_can_itself_lie_where_the_tails_underflow() {
    let late = law("exponential 0 2").truncated(5000.0, 9000.0).unwrap();
    assert_close(late.log_sf(7000.0).unwrap(), -1000.0, 1e-12);
    assert_close(late.log_sf(8999.0).unwrap(), -2000.0 + 0.5f64.exp_m1().ln(), 1e-12);
    assert_close(late.log_cdf(6000.0).unwrap(), -(-500f64).exp(), 1e-9);
    assert_close(late.isf(1e-300).unwrap(), 5000.0 - 2.0 * 1e-300f64.ln(), 1e-12);
    let counts = law("geometric .5").truncated(3000.0, INF).unwrap();
    assert_close(counts.log_sf(4999.0).unwrap(), 2000.0 * 0.5f64.ln(), 1e-12);
    assert_eq!(counts.isf(1.5 * 0.5f64.powi(900)), Ok(3899.0));
}

#[test]
fn tables_have_far_tails_too() {
    let weighted = law("categorical 1e100 1e-150 1e-250");
    assert_close(weighted.log_sf(0.0).unwrap(), 1e-250f64.ln(), 1e-13);
    assert_eq!([1e-20, 1e-260, 0.0].map(|q| weighted.isf(q).unwrap()), [0.0, 1.0, 2.0]);
    let ramp = Dist::empirical(&[0.0, 1e100, 2e100], &[0.0, 0.25, 1.0]).unwrap();
    assert_close(ramp.log_cdf(1e-300).unwrap(), 0.25f64.ln() - 400.0 * 10f64.ln(), 1e-13);
    let ramp = Dist::empirical(&[-2.0, -1.0, 0.0], &[0.0, 0.5, 1.0]).unwrap();
    assert_close(ramp.isf(1e-200).unwrap(), -2e-200, 1e-12);
}

#[test]
fn a_point_too_many_deviations_away_has_no_tail() {
    let steep = law("truncated_normal 0 1e-300 900 1e176");
    assert_eq!([steep.cdf(3e175), steep.log_sf(3e175)], [Ok(1.0), Ok(-INF)]);
}

#[test]
fn ends_and_bad_arguments() {
    let (gamma, dice) = (law("gamma 1 2 3"), law("uniform_discrete 1 6"));
    assert_eq!([1.0, INF].map(|x| gamma.log_cdf(x).unwrap()), [-INF, 0.0]);
    assert_eq!([-INF, INF].map(|x| gamma.log_sf(x).unwrap()), [0.0, -INF]);
    assert_eq!([gamma.isf(0.0), gamma.isf(1.0)], [Ok(INF), Ok(1.0)]);
    assert_eq!([dice.log_sf(6.0), dice.isf(0.5), dice.isf(0.49)], [Ok(-INF), Ok(3.0), Ok(4.0)]);
    assert_fails(gamma.log_cdf(f64::NAN), ErrorKind::Argument, "x = NaN");
    assert_fails(gamma.isf(1.5), ErrorKind::Argument, "q = 1.5");
}
