//! The functions of the univariate catalogue.

use crate::catalogue::univariate;
use crate::common::*;
use crate::extremes::laws_of;
use randist::{Dist, ErrorKind};

/// Below this upper tail, a distribution function is too near to 1 to give its point back.
const LEAST_INVERTED: f64 = 1e-13;

fn conformance() -> Vec<(Dist, [f64; 4])> {
    rows(include_str!("../conformance/laws.tsv"))
}

pub fn far_tails() -> Vec<(Dist, [f64; 4])> {
    rows(concat!(include_str!("reference/tails.tsv"), include_str!("reference/extremes.tsv")))
}

fn moments() -> Vec<(Dist, [f64; 6])> {
    rows(include_str!("reference/moments.tsv"))
}

/// A row of the tails holds the density, both tails and the quantile; one of the moments, the rest.
#[test]
fn every_function_of_every_law_has_outside_values() {
    let (tails, moments) = (far_tails(), moments());
    for entry in univariate() {
        let name = entry.name;
        let advice = format!("define {name} in tools/reference, and run `make reference-tables`");
        let rows = || moments.iter().filter(|row| row.0.name() == name);
        let is_inverted =
            |row: &(Dist, [f64; 4])| row.0.name() == name && row.1[3] > LEAST_INVERTED;
        assert!(tails.iter().any(is_inverted) && rows().count() > 0, "{advice}");
        // Infinity and NaN say nothing about a formula.
        for (column, function) in
            [(2, Dist::mean as fn(&Dist) -> _), (3, Dist::variance), (5, Dist::mode)]
        {
            let can_be_finite = laws_of(entry, 20).iter().any(|dist| {
                dist.support().is_ok_and(|(low, high)| low < high)
                    && function(dist).is_ok_and(f64::is_finite)
            });
            let is_held = rows().any(|row| row.1[column].is_finite());
            assert!(is_held || !can_be_finite, "column {column} is never finite: {advice}");
        }
    }
}

#[test]
fn every_row_of_the_conformance_table_holds() {
    let (table, mut misses) = (conformance(), Misses::default());
    assert!(table.len() > 200);
    for (dist, [x, pdf, cdf, sf]) in &table {
        misses.relative((dist, "pdf", x), dist.pdf(*x).unwrap(), *pdf, 1e-10);
        misses.within((dist, "log pdf", x), dist.log_pdf(*x).unwrap(), pdf.ln(), 1e-10);
        misses.relative((dist, "cdf", x), dist.cdf(*x).unwrap(), *cdf, 1e-10);
        misses.relative((dist, "sf", x), dist.sf(*x).unwrap(), *sf, 1e-10);
    }
}

#[test]
fn far_tails_keep_their_digits() {
    let mut misses = Misses::default();
    for (dist, [x, log_pdf, cdf, sf]) in &far_tails() {
        if log_pdf.abs() < 700.0 {
            misses.relative((dist, "pdf", x), dist.pdf(*x).unwrap(), log_pdf.exp(), 1e-10);
        }
        misses.within((dist, "log pdf", x), dist.log_pdf(*x).unwrap(), *log_pdf, 1e-10);
        misses.relative((dist, "cdf", x), dist.cdf(*x).unwrap(), *cdf, 1e-10);
        misses.relative((dist, "sf", x), dist.sf(*x).unwrap(), *sf, 1e-10);
    }
}

#[test]
fn the_quantile_inverts_both_tables() {
    let mut misses = Misses::default();
    for (dist, [x, _, cdf, sf]) in conformance().iter().chain(&far_tails()) {
        // The table's probability is rounded, which moves its quantile by this much.
        let blur = f64::EPSILON * cdf / dist.pdf(*x).unwrap();
        if *sf > LEAST_INVERTED {
            let allowed = if dist.is_discrete() { 0.0 } else { 1e-10 * x.abs() + 2.0 * blur };
            misses.within((dist, cdf), dist.quantile(*cdf).unwrap(), *x, allowed);
        }
    }
}

#[test]
fn supports_moments_medians_and_modes_match_scipy() {
    let mut misses = Misses::default();
    for (dist, want) in moments() {
        let (low, high) = dist.support().unwrap();
        let got = [Ok(low), Ok(high), dist.mean(), dist.variance(), dist.median(), dist.mode()];
        let names = ["lowest", "highest", "mean", "variance", "median", "mode"];
        for ((name, got), want) in names.iter().zip(got).zip(want) {
            misses.within((&dist, name), got.unwrap(), want, 1e-10 * want.abs() + 1e-15);
        }
    }
}

#[test]
fn a_stable_law_has_functions_only_in_closed_form() {
    for (stable, same) in [
        ("stable 2 .3 1 2", format!("normal 1 {}", 8f64.sqrt())),
        ("stable 1 0 1 2", "cauchy 1 2".into()),
        ("stable .5 1 1 2", "levy 1 2".into()),
    ] {
        for function in [Dist::pdf, Dist::cdf, Dist::sf] {
            assert_close(
                function(&law(stable), 2.5).unwrap(),
                function(&law(&same), 2.5).unwrap(),
                1e-14,
            );
        }
        assert_close(law(stable).quantile(0.2).unwrap(), law(&same).quantile(0.2).unwrap(), 1e-14);
    }
    assert_close(
        law("stable .5 -1 0 2").cdf(-3.0).unwrap(),
        law("levy 0 2").sf(3.0).unwrap(),
        1e-14,
    );
    assert_fails(law("stable 1.5 0 3 1").cdf(0.0), ErrorKind::Unsupported, "not available");
    assert_eq!(law("stable 1.5 0 3 1").mean(), Ok(3.0));
}

#[test]
fn points_outside_the_support_and_bad_points() {
    let (gamma, poisson) = (law("gamma 1 2 3"), law("poisson 4"));
    assert_eq!(
        [gamma.pdf(0.5), gamma.cdf(-INF), gamma.sf(INF), poisson.pdf(2.5)],
        [const { Ok(0.0) }; 4]
    );
    assert_eq!(poisson.cdf(2.5), poisson.cdf(2.0));
    assert_eq!([gamma.quantile(0.0), gamma.quantile(1.0)], [Ok(1.0), Ok(INF)]);
    assert_fails(gamma.cdf(f64::NAN), ErrorKind::Argument, "x = NaN");
    assert_fails(gamma.quantile(1.5), ErrorKind::Argument, "p = 1.5");
}

#[test]
fn students_t_without_a_mean_is_centred() {
    for df in ["1", "0.5", "1e-3"] {
        assert_eq!(law(&format!("student_t {df}")).median(), Ok(0.0));
    }
    assert_eq!(law("student_t 5e-324").cdf(-1e200), Ok(0.5));
}
