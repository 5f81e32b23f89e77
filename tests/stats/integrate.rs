use crate::common::*;
use randist::stats::{self, Estimate};
use randist::{Dist, ErrorKind, Result, Rng};
use std::f64::consts::PI;

const METHODS: [&str; 4] = ["plain", "stratified", "quasi", "importance"];

/// Over the unit cube. The proposals are exponential.
fn by(
    method: &str,
    rng: &mut Rng,
    f: impl FnMut(&[f64]) -> f64,
    dimension: usize,
    samples: u64,
) -> Result<Estimate> {
    let (min, max) = (&vec![0.0; dimension], &vec![1.0; dimension]);
    match method {
        "plain" => stats::integrate(rng, f, min, max, samples),
        "stratified" => stats::integrate_stratified(rng, f, min, max, samples),
        "quasi" => stats::integrate_quasi(rng, f, min, max, samples),
        _ => stats::integrate_importance(
            rng,
            &vec![law("exponential 0 2"); dimension],
            f,
            min,
            max,
            samples,
        ),
    }
}

fn decay(x: &[f64]) -> f64 {
    (-x.iter().sum::<f64>()).exp()
}

fn ball(x: &[f64]) -> f64 {
    f64::from(x.iter().map(|x| x * x).sum::<f64>() < 1.0)
}

#[test]
fn error_bars_cover_the_truth_at_their_nominal_rate() {
    const SEEDS: u64 = 600;
    let side = 1.0 - (-1f64).exp();
    let mut misses = Misses::default();
    for (name, f, dimension, samples, truth) in [
        ("smooth", decay as fn(&[f64]) -> f64, 1, 2048, side),
        ("smooth", decay, 2, 2048, side.powi(2)),
        ("smooth", decay, 12, 1500, side.powi(12)),
        ("ball", ball, 3, 2048, PI / 6.0),
        ("step", |x| f64::from(x[0] < 0.3), 1, 2000, 0.3),
    ] {
        for method in METHODS {
            let score = |seed| {
                let estimate = by(method, &mut rng(seed), f, dimension, samples).unwrap();
                (estimate.value - truth) / estimate.standard_error
            };
            let scores: Vec<f64> = (0..SEEDS).map(score).collect();
            // Bars a fifth too short or a quarter too long would fall outside these bounds.
            for (width, rate, allowed) in [(1.0, 0.683, 0.07), (2.0, 0.954, 0.035)] {
                let covered = scores.iter().filter(|score| score.abs() < width).count();
                misses.within(
                    (name, dimension, method, width),
                    covered as f64 / SEEDS as f64,
                    rate,
                    allowed,
                );
            }
        }
    }
}

#[test]
fn each_refinement_beats_plain_sampling() {
    let errors =
        METHODS.map(|method| by(method, &mut rng(1), decay, 3, 1 << 15).unwrap().standard_error);
    let gains = errors.map(|error| errors[0] / error);
    assert!(gains[1] > 15.0 && gains[2] > 30.0 && gains[3] > 1.8, "{gains:?}");
    // The variance of a product of exponentials is known.
    let moment = |power: f64| ((1.0 - (-power).exp()) / power).powi(3);
    assert_close(errors[0], ((moment(2.0) - moment(1.0).powi(2)) / 32768.0).sqrt(), 0.03);

    let sum = |x: &[f64]| x.iter().sum();
    let wide = by("quasi", &mut rng(1), sum, 1110, 4096).unwrap();
    assert!(
        (wide.value - 555.0).abs() < 4.0 * wide.standard_error && wide.standard_error < 0.003,
        "{wide:?}"
    );
}

#[test]
fn the_callback_runs_once_a_sample_inside_the_box() {
    for method in METHODS {
        let mut calls = 0;
        let count = |x: &[f64]| {
            calls += u32::from(x.len() == 2 && x.iter().all(|x| (0.0..=1.0).contains(x)));
            1.0
        };
        by(method, &mut rng(1), count, 2, 1237).unwrap();
        assert_eq!(calls, 1237, "{method}");
    }
}

#[test]
fn volumes_infinite_sides_and_extreme_sizes() {
    let volume = stats::integrate(&mut rng(1), |_| 2.0, &[-1.0, 3.0], &[2.0, 7.0], 10);
    assert_eq!(volume, Ok(Estimate { value: 24.0, standard_error: 0.0, bias: 0.0 }));
    let bell = |x: &[f64]| (-x[0] * x[0] - x[1]).exp();
    let proposals = [law("cauchy 0 1"), law("exponential 0 1")];
    let open = stats::integrate_importance(
        &mut rng(1),
        &proposals,
        bell,
        &[-INF, 2.0],
        &[INF, INF],
        20_000,
    )
    .unwrap();
    assert!((open.value - PI.sqrt() * (-2f64).exp()).abs() < 4.0 * open.standard_error);
    assert!(open.standard_error < 0.01 * open.value);
    for (method, size) in METHODS.into_iter().flat_map(|method| [(method, 1e-250), (method, 1e250)])
    {
        let error =
            |size: f64| by(method, &mut rng(1), |x| size * x[0], 1, 999).unwrap().standard_error;
        assert_close(error(size), size * error(1.0), 1e-9);
    }
}

#[test]
fn a_failure_leaves_the_generator_alone() {
    for method in METHODS {
        let mut used = rng(1);
        let f = |x: &[f64]| if x[0] > 0.99 { f64::NAN } else { 1.0 };
        assert_fails(
            by(method, &mut used, f, 1, 9999),
            ErrorKind::Source,
            "returned NaN for [0.99",
        );
        assert_fails(by(method, &mut used, decay, 1, 1), ErrorKind::Argument, "samples = 1");
        assert_fails(by(method, &mut used, decay, 1, u64::MAX), ErrorKind::Argument, "samples");
        assert_fails(by(method, &mut used, decay, 0, 99), ErrorKind::Argument, "dimension = 0");
        assert_eq!(used.u64(), rng(1).u64());
        assert_ne!(by(method, &mut used, decay, 1, 99), by(method, &mut used, decay, 1, 99));
    }
    let plain = |min: &[f64], max: &[f64]| stats::integrate(&mut rng(1), |_| 1e300, min, max, 9);
    assert_fails(plain(&[0.0], &[INF]), ErrorKind::Argument, "max[0] = inf");
    assert_fails(plain(&[1.0], &[0.0]), ErrorKind::Argument, "must be at least min[0]");
    assert_fails(plain(&[0.0], &[1.0, 1.0]), ErrorKind::Argument, "length of max");
    assert_fails(plain(&[0.0], &[1e300]), ErrorKind::Range, "overflows");
    assert_fails(by("quasi", &mut rng(1), decay, 1111, 99), ErrorKind::Argument, "at most 1110");
    let weighted = |proposal: Dist| {
        stats::integrate_importance(&mut rng(1), &[proposal], decay, &[0.0], &[2.0], 9)
    };
    assert_fails(weighted(law("uniform 0 1")), ErrorKind::Argument, "must cover its side");
    assert_fails(weighted(law("poisson 1")), ErrorKind::Argument, "must be continuous");
}
