//! Goodness of fit and tail counts against `reference.tsv`.

use crate::cases::{Case, cases, sample, seeded};
use randist::{Dist, Rng};

const DRAWS: usize = 1_000_000;

/// Whether the sample is off the law: by chi-square, or by the count beyond any one point. A right
/// law fails about once in 10^5 samples.
fn is_off(values: &[f64], points: &[(f64, f64)]) -> bool {
    let mut counts = vec![0.0; points.len() + 1];
    for value in values {
        counts[points.partition_point(|(x, _)| x < value)] += 1.0;
    }
    let n = values.len() as f64;
    let (mut chi_square, mut below, mut before, mut worst_tail) = (0.0, 0.0, 0.0, 0f64);
    for (count, p) in counts.iter().zip(points.iter().map(|point| point.1).chain([1.0])) {
        chi_square += deviance(*count, n * (p - before));
        (below, before) = (below + count, p);
        worst_tail = worst_tail.max(deviance(below, n * p) + deviance(n - below, n * (1.0 - p)));
    }
    // Wilson and Hilferty's normal score.
    let spread = 2.0 / (9.0 * points.len() as f64);
    let score = ((chi_square / points.len() as f64).cbrt() - 1.0 + spread) / spread.sqrt();
    score > 4.6 || worst_tail > 27.0 || chi_square.is_nan()
}

/// The likelihood-ratio form of a chi-square term, which stays sound for small counts.
fn deviance(count: f64, expected: f64) -> f64 {
    2.0 * (expected - count + if count > 0.0 { count * (count / expected).ln() } else { 0.0 })
}

#[test]
fn every_law_fits_and_a_slightly_tilted_one_does_not() {
    let mut wrong = Vec::new();
    for (seed, Case { dist, points }) in cases().into_iter().enumerate() {
        let values = sample(&mut seeded(seed as u64), &dist, DRAWS);
        if is_off(&values, &points) {
            wrong.push(format!("{dist:?} does not fit"));
        }
        // This moves no probability by more than 0.5%.
        let tilt = |p: f64| p + 0.01 * (p * (1.0 - p)).sqrt();
        let tilted: Vec<_> =
            points.iter().map(|&(x, p)| (x, tilt(p))).filter(|point| point.1 < 1.0).collect();
        if !is_off(&values, &tilted) {
            wrong.push(format!("{dist:?} also fits a wrong law"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_law_has_points_to_fit() {
    let cases = cases();
    for name in crate::catalogue::univariate().map(|entry| entry.name) {
        let is_there = cases.iter().any(|case| case.dist.name() == name);
        assert!(is_there, "define {name} in tools/reference, and run `make reference-tables`");
    }
}

fn points_of(law: &str, parameters: &[f64]) -> Vec<(f64, f64)> {
    let is_it = |case: &Case| case.dist.name() == law && case.dist.parameters() == parameters;
    cases().into_iter().find(is_it).unwrap().points
}

#[test]
fn known_faults_would_be_caught() {
    let exponential = sample(&mut seeded(1), &Dist::exponential(0.0, 0.994).unwrap(), 4 * DRAWS);
    assert!(is_off(&exponential, &points_of("exponential", &[0.0, 1.0])));
    let no_tail =
        sample(&mut seeded(2), &Dist::truncated_normal(0.0, 1.0, -3.7, 3.7).unwrap(), 4 * DRAWS);
    assert!(is_off(&no_tail, &points_of("normal", &[0.0, 1.0])));
    let rounded_normal =
        sample(&mut seeded(3), &Dist::normal(800.5, 800f64.sqrt()).unwrap(), 4 * DRAWS);
    let rounded_normal: Vec<_> = rounded_normal.into_iter().map(f64::floor).collect();
    assert!(is_off(&rounded_normal, &points_of("poisson", &[800.0])));
}

#[test]
fn engines_with_few_good_bits_give_right_laws() {
    for engine in ["randu", "ansi_rand", "ran0", "ran1v3", "drand48", "mcg59", "mwc"] {
        for (law, parameters) in [
            ("normal", &[0.0, 1.0][..]),
            ("gamma", &[0.0, 1.0, 0.5]),
            ("uniform_discrete", &[1.0, 6.0]),
        ] {
            let dist = Dist::by_name(law, parameters).unwrap();
            let values = sample(&mut Rng::new(engine, 5).unwrap(), &dist, DRAWS / 4);
            assert!(!is_off(&values, &points_of(law, parameters)), "{dist:?} on {engine}");
        }
    }
}

#[test]
fn hypergeometric_has_its_exact_pmf_over_a_dense_grid() {
    let ln_factorial = |n: i64| libm::lgamma(n as f64 + 1.0);
    let ln_choose = |n, k| ln_factorial(n) - ln_factorial(k) - ln_factorial(n - k);
    let rng = &mut seeded(7);
    for total in [9, 100, 400] {
        let grid = || (1..total).step_by(total as usize / 9);
        for (n, marked) in grid().flat_map(|n| grid().map(move |marked| (n, marked))) {
            let mut sum = 0.0;
            let points = ((n + marked - total).max(0)..n.min(marked)).map(|k| {
                sum += (ln_choose(marked, k) + ln_choose(total - marked, n - k)
                    - ln_choose(total, n))
                .exp();
                (k as f64, sum)
            });
            let points: Vec<_> =
                points.filter(|point| (1e-4..1.0 - 1e-4).contains(&point.1)).collect();
            let dist = Dist::hypergeometric(n, total, marked).unwrap();
            assert!(!is_off(&sample(rng, &dist, DRAWS / 20), &points), "{dist:?}");
        }
    }
}
