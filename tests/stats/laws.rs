//! The functions of the univariate catalogue.

use crate::common::*;
use randist::{Dist, ErrorKind};

fn conformance() -> Vec<(Dist, [f64; 4])> {
    rows(include_str!("../conformance/laws.tsv"))
}

fn far_tails() -> Vec<(Dist, [f64; 4])> {
    rows(include_str!("reference/tails.tsv"))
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
        if *sf > 1e-13 {
            let allowed = if dist.is_discrete() { 0.0 } else { 1e-10 * x.abs() + 2.0 * blur };
            misses.within((dist, cdf), dist.quantile(*cdf).unwrap(), *x, allowed);
        }
    }
}

#[test]
fn supports_moments_medians_and_modes_match_scipy() {
    let mut misses = Misses::default();
    for (dist, want) in rows::<6>(include_str!("reference/moments.tsv")) {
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

/// Laws with every parameter at a size that is tiny, ordinary or huge.
pub fn extreme_laws() -> Vec<Dist> {
    let sizes = ["0", "1e-300", "1e-9", ".5", "1", "3", "1e9", "1e15", "1e300"];
    let shapes = "arcsine 0 X; beta X Y 0 1; cauchy X Y; chi_square X; cosine 0 X; double_log 0 X; \
        erlang X Y; exponential X Y; extreme_value X Y; f_ratio X Y; gamma 0 X Y; gumbel X Y; \
        laplace X Y; levy X Y; logarithmic 0 X; logistic X Y; lognormal 0 X Y; normal X Y; \
        parabolic 0 X; pareto X; pearson5 X Y; pearson6 1 X Y; power X; raab_green 0 X; \
        rayleigh X Y; student_t X; triangular 0 X Y; truncated_normal 0 X Y inf; uniform X Y; \
        weibull 0 X Y; bernoulli X; binomial X Y; geometric X; hypergeometric X 1e15 Y; \
        negative_binomial X Y; pascal X Y; poisson X; uniform_discrete X Y";
    let mut descriptions = std::collections::BTreeSet::new();
    for shape in shapes.split("; ") {
        descriptions.extend(
            sizes.iter().flat_map(|x| sizes.map(|y| shape.replace('X', x).replace('Y', y))),
        );
    }
    let build = |text: &String| {
        let (name, parameters) = text.split_once(' ')?;
        Dist::by_name(name, &numbers(parameters)).ok()
    };
    descriptions.iter().filter_map(build).collect()
}

/// What is wrong with a law's functions, judged only by each other.
pub fn disorder(dist: &Dist) -> Option<String> {
    let (low, high) = dist.support().unwrap();
    let mut last = low;
    for p in [0.0, 1e-200, 1e-9, 0.3, 0.5, 0.9, 1.0 - 1e-12, 1.0] {
        let x = dist.quantile(p).unwrap();
        if !(last - 1e-12 * last.abs() <= x && x <= high || x == last) {
            return Some(format!("quantile({p:e}) = {x:e} after {last:e}"));
        }
        let [log_pdf, cdf, sf] = [Dist::log_pdf, Dist::cdf, Dist::sf].map(|f| f(dist, x).unwrap());
        if log_pdf.is_nan() || !(cdf >= 0.0 && sf >= 0.0 && (cdf + sf - 1.0).abs() < 1e-12) {
            return Some(format!("at {x:e}: log pdf {log_pdf:e}, cdf {cdf:e}, sf {sf:e}"));
        }
        last = x;
    }
    let [mean, mode, variance] = [Dist::mean, Dist::mode, Dist::variance].map(|f| f(dist).unwrap());
    let strays = |x: f64| x < low || x > high;
    let lacks_moments = low.is_finite() && high.is_finite() && (mean + variance).is_nan();
    (strays(mean) || strays(mode) || variance < 0.0 || lacks_moments)
        .then(|| format!("mean {mean:e}, mode {mode:e}, variance {variance:e}"))
}

#[test]
fn extreme_parameters_give_orderly_functions() {
    let laws = extreme_laws();
    let faults: Vec<_> =
        laws.iter().filter_map(|dist| Some(format!("{dist:?}: {}", disorder(dist)?))).collect();
    assert!(laws.len() > 1000 && faults.is_empty(), "{}", faults.join("\n"));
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
