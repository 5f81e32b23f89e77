//! With extreme parameters and engine words, a law is either refused or stays in its support.

use crate::{draws, law, rng, scripted};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use randist::{Dist, Simd};
use std::cell::Cell;
use std::f64::consts::PI;

const CASES: u32 = 3000;

fn size() -> impl Strategy<Value = f64> {
    select(vec![
        0.0,
        5e-324,
        1e-308,
        1e-160,
        1e-17,
        1e-4,
        0.5,
        1.0 - f64::EPSILON / 2.0,
        1.0,
        2.0,
        PI,
        1e15,
        1e160,
        1e305,
        f64::MAX,
    ])
}

fn number() -> impl Strategy<Value = f64> {
    let invalid = select(vec![f64::NAN, f64::INFINITY, f64::NEG_INFINITY]);
    prop_oneof![24 => size(), 6 => size().prop_map(|x| -x), 1 => invalid]
}

fn words() -> impl Strategy<Value = Vec<u64>> {
    let edges = select(vec![0, u64::MAX, 1, 1 << 63, u64::MAX >> 1, 0xfff, !0xfff, 1 << 62]);
    vec(prop_oneof![3 => edges, 1 => any::<u64>()], 1..6)
}

/// `inside` gets the parameters and one variate.
#[track_caller]
fn check(
    name: &str,
    parameters: impl Strategy<Value = Vec<f64>>,
    inside: impl Fn(&[f64], &[f64]) -> bool,
) {
    let config = Config {
        cases: CASES,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let accepted = Cell::new(0);
    let outcome = TestRunner::new(config).run(&(parameters, words()), |(parameters, words)| {
        let Ok(dist) = Dist::by_name(name, &parameters) else { return Ok(()) };
        prop_assert!(parameters.iter().all(|x| x.is_finite()));
        accepted.set(accepted.get() + 1);
        let values = draws(&mut scripted(words.clone()), &dist, 9);
        for point in values.chunks(dist.dimension()) {
            prop_assert!(
                point.iter().all(|x| x.is_finite()) && inside(&parameters, point),
                "{point:?}"
            );
        }
        let mut scalar = scripted(words);
        scalar.limit_simd(Simd::Scalar);
        prop_assert!(
            draws(&mut scalar, &dist, 9)
                .iter()
                .zip(&values)
                .all(|(a, b)| a.to_bits() == b.to_bits())
        );
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{name}: {failure}"));
    assert!(accepted.get() > CASES / 50, "{name} took only {} cases", accepted.get());
}

/// For parameters that end with two ranges.
fn in_box(parameters: &[f64], point: &[f64]) -> bool {
    parameters[parameters.len() - 4..]
        .chunks(2)
        .zip(point)
        .all(|(side, x)| (side[0]..=side[1]).contains(x))
}

#[test]
fn pairs() {
    check("bivariate_normal", vec(number(), 4), |p, x| p[1] > 0.0 || x[0] == p[0]);
    check("corr_normal", vec(number(), 5), |p, x| p[4] > 0.0 || x[1] == p[3]);
    check("bivariate_uniform", vec(number(), 4), in_box);
    check("corr_uniform", vec(number(), 5), in_box);
    for name in ["circular_uniform", "spherical"] {
        check(name, vec(number(), 4), |p, x| in_box(p, x) && (x[1] < p[3] || p[2] == p[3]));
    }
}

#[test]
fn spheres_and_simplices() {
    let is_one = |sum: f64| (sum - 1.0).abs() < 1e-14;
    let dimensions = prop_oneof![(0..20).prop_map(f64::from), Just(0.5), Just(1e15)];
    check("spherical_nd", vec(dimensions, 1), |_, x| is_one(x.iter().map(|x| x * x).sum()));
    check("dirichlet", vec(number(), 0..5), |alpha, x| {
        is_one(x.iter().sum())
            && alpha.iter().zip(x).all(|(&shape, &x)| x >= 0.0 && (shape > 0.0 || x == 0.0))
    });
}

#[test]
fn counts() {
    let trials = select(vec![0.0, 1.0, 30.0, 70.0, 1e6, 2f64.powi(53), 1e19, -1.0, 0.5]);
    let scaled = (trials, vec(size(), 1..5)).prop_map(|(n, weights)| {
        let sum: f64 = weights.iter().sum();
        [n].into_iter().chain(weights.iter().map(|weight| weight / sum)).collect()
    });
    check("multinomial", scaled, |p, k| {
        k.iter().sum::<f64>() == p[0]
            && p[1..].iter().zip(k).all(|(&p, &k)| k >= 0.0 && (p > 0.0 || k == 0.0))
    });
    check("categorical", vec(number(), 0..7), |weights, k| weights[k[0] as usize] > 0.0);
    let rows = vec(((-3..3).prop_map(f64::from), number()), 0..5);
    let flat = rows.prop_map(|rows| rows.into_iter().flat_map(<[f64; 2]>::from).collect());
    check("empirical_discrete", flat, |rows, k| {
        rows.chunks(2).any(|row| row[0] == k[0] && row[1] > 0.0)
    });
}

#[test]
fn normals() {
    let symmetric = vec(number(), 5).prop_map(|p| vec![p[0], p[1], p[2], p[3], p[3], p[4]]);
    check("multivariate_normal", symmetric, |p, x| p[2] > 0.0 || x[0] == p[0]);
    let lower = vec(number(), 5).prop_map(|p| vec![p[0], p[1], p[2], 0.0, p[3], p[4]]);
    check("multivariate_normal_cholesky", lower, |p, x| p[2] != 0.0 || x[0] == p[0]);
}

#[test]
fn urns_and_matrices() {
    let count =
        || select(vec![0.0, 1.0, 2.0, 65.0, 130.0, 1e6, 2f64.powi(51), 2f64.powi(53), -1.0]);
    check("multivariate_hypergeometric", vec(count(), 1..6), |p, k| {
        k.iter().sum::<f64>() == p[0]
            && p[1..].iter().zip(k).all(|(&own, k)| (0.0..=own).contains(k))
    });
    check("uniform_rotation", Just(Vec::new()), |_, q| {
        (q.iter().map(|x| x * x).sum::<f64>() - 1.0).abs() < 1e-15
    });
    check("wishart", vec(number(), 2), |p, w| w[0] >= 0.0 && (p[0] > 0.0 || w[0] == 0.0));
    let symmetric = vec(number(), 4).prop_map(|p| vec![p[0], p[1], p[2], p[2], p[3]]);
    check("wishart", symmetric, |p, w| {
        // Adding the least normal double allows for a square that underflows.
        let root = |square: f64| (square + f64::MIN_POSITIVE).sqrt();
        let is_definite = w[1].abs() <= root(w[0]) * root(w[3]) * (1.0 + 1e-14);
        w[1] == w[2] && is_definite && (p[1] > 0.0 || w[0] == 0.0)
    });
}

#[test]
fn tables() {
    let points = (vec(number(), 4), vec(size(), 4)).prop_map(|(mut x, heights)| {
        x.sort_by(f64::total_cmp);
        x.into_iter().zip(heights).flat_map(<[f64; 2]>::from).collect()
    });
    check("piecewise_linear", points, |p, x| {
        (0..3)
            .any(|i| p[2 * i + 1] + p[2 * i + 3] > 0.0 && (p[2 * i]..=p[2 * i + 2]).contains(&x[0]))
    });
    let table = (vec(number(), 4), vec(size(), 2)).prop_map(|(mut x, mut levels)| {
        x.sort_by(f64::total_cmp);
        levels.sort_by(f64::total_cmp);
        vec![x[0], 0.0, x[1], levels[0].min(1.0), x[2], levels[1].min(1.0), x[3], 1.0]
    });
    check("empirical", table, |p, x| {
        (0..3).any(|i| p[2 * i + 1] < p[2 * i + 3] && (p[2 * i]..=p[2 * i + 2]).contains(&x[0]))
    });
    let points = || {
        ((0..4).prop_map(f64::from), vec(number(), 0..25))
            .prop_map(|(columns, values)| [vec![columns], values].concat())
    };
    check("sample", points(), |p, x| p[1..].chunks(x.len()).any(|row| row == x));
    check("stochastic_interpolation", points(), |p, x| p.len() > 1 + x.len() || p[1..] == *x);
}

#[test]
fn a_density_goes_on_past_words_that_always_miss() {
    let dist = Dist::user_density(|x| Ok(1.0 - x * x), -1.0, 1.0, 0.0, 1.0).unwrap();
    for word in [0, u64::MAX] {
        assert!(scripted(vec![word]).draw(&dist).unwrap().abs() < 1.0);
    }
}

#[test]
fn perfect_correlation_is_a_line() {
    for r in [-1.0, 1.0] {
        for dist in [
            law("corr_normal", &[r, 0.0, 1.0, 0.0, 1.0]),
            law("corr_uniform", &[r, -1.0, 1.0, -1.0, 1.0]),
        ] {
            assert!(
                draws(&mut rng(1), &dist, 1000).chunks(2).all(|p| p[1] == r * p[0] && p[0] != 0.0)
            );
        }
    }
}
