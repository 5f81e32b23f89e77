use crate::common::*;
use randist::ErrorKind;
use randist::stats::{bootstrap, jackknife};

fn mean(x: &[f64]) -> f64 {
    x.iter().sum::<f64>() / x.len() as f64
}

/// Divided by n, and so biased.
fn variance(x: &[f64]) -> f64 {
    let centre = mean(x);
    x.iter().map(|x| (x - centre).powi(2)).sum::<f64>() / x.len() as f64
}

#[test]
fn the_mean_and_the_variance_have_their_textbook_errors() {
    let data = fixed_sample("gamma");
    let (n, spread) = (data.len() as f64, variance(&data));
    let of_mean = jackknife(mean, &data, 1).unwrap();
    assert_eq!(of_mean.value, mean(&data));
    assert_close(of_mean.standard_error, (spread / (n - 1.0)).sqrt(), 1e-11);
    assert_close(jackknife(variance, &data, 1).unwrap().bias, -spread / (n - 1.0), 1e-9);

    assert_close(
        bootstrap(&mut rng(1), mean, &data, 1, 40_000).unwrap().standard_error,
        (spread / n).sqrt(),
        0.015,
    );
    let few = &data[..8];
    assert_close(
        bootstrap(&mut rng(1), variance, few, 1, 100_000).unwrap().bias,
        -variance(few) / 8.0,
        0.05,
    );
}

#[test]
fn error_bars_cover_the_truth_at_their_nominal_rate() {
    let ratio = |rows: &[f64]| {
        rows.iter().step_by(2).sum::<f64>() / rows[1..].iter().step_by(2).sum::<f64>()
    };
    let mut covered = [0; 2];
    for seed in 0..1000 {
        // Two columns that go together, whose means are 6 and 3.
        let mut rows = draws(&law("gamma 0 1 3"), seed, 200);
        rows.chunks_exact_mut(2).for_each(|row| row[0] += row[1]);
        let estimates =
            [bootstrap(&mut rng(!seed), ratio, &rows, 2, 100), jackknife(ratio, &rows, 2)];
        for (count, estimate) in covered.iter_mut().zip(estimates.map(Result::unwrap)) {
            *count += u32::from((estimate.value - 2.0).abs() < 1.96 * estimate.standard_error);
        }
    }
    assert!(covered.iter().all(|count| (922..=970).contains(count)), "{covered:?}");
}

#[test]
fn the_jackknife_leaves_out_each_row_and_keeps_the_order() {
    let mut seen = Vec::new();
    let record = |x: &[f64]| {
        seen.push(x.iter().map(f64::to_string).collect::<String>());
        0.0
    };
    jackknife(record, &numbers("1 2 3 4 5 6"), 2).unwrap();
    assert_eq!(seen, ["123456", "3456", "1256", "1234"]);
}

#[test]
fn bad_samples_and_statistics_are_refused() {
    let (data, mut used) = ([1.0, 2.0, 3.0], rng(1));
    assert_fails(jackknife(mean, &data, 0), ErrorKind::Argument, "columns = 0");
    assert_fails(jackknife(mean, &data, 2), ErrorKind::Argument, "multiple of columns");
    assert_fails(jackknife(mean, &data, 3), ErrorKind::Argument, "must be at least 6");
    assert_fails(bootstrap(&mut used, mean, &data, 1, 1), ErrorKind::Argument, "resamples = 1");
    let precision = |x: &[f64]| 1.0 / variance(x);
    assert_fails(bootstrap(&mut used, precision, &data, 1, 999), ErrorKind::Source, "returned inf");
    assert_eq!(used.u64(), rng(1).u64());
}
