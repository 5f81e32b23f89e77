use crate::common::*;
use randist::ErrorKind;
use randist::stats::test_ks_two_sample;

#[test]
fn statistics_and_p_values_agree_with_scipy_and_with_counts() {
    let mut misses = Misses::default();
    for row in fields(include_str!("reference/two_samples.tsv")) {
        let [n, m, shift, step, statistic, p_value] = numbers(&row.join(" "))[..] else { panic!() };
        let rounded = |x: f64| if step > 0.0 { (x / step).floor() } else { x };
        let x = Vec::from_iter((0..n as u32).map(|i| rounded((f64::from(i) + 0.25) / n)));
        let y =
            Vec::from_iter((0..m as u32).rev().map(|j| rounded((f64::from(j) + 0.5) / m + shift)));
        let test = test_ks_two_sample(&x, &y).unwrap();
        misses.relative(&row, test.statistic, statistic, 1e-12);
        let allowed = if n * m <= 1e10 { 1e-10 * p_value } else { (0.03 * p_value).min(1.5e-3) };
        misses.within(&row, test.p_value, p_value, allowed);
        misses.relative(&row, test_ks_two_sample(&y, &x).unwrap().p_value, test.p_value, 1e-12);
    }
}

/// The definition: the share of all the splits of the pooled values that are as far apart.
#[test]
fn tied_p_values_are_those_of_every_split() {
    let pool = [-1.0, -0.0, 0.0, 0.0, 2.0, 3.0, 3.0, 3.0, 3.0, 8.0, 9.0];
    for n in 1..pool.len() as u32 {
        let split = |mask: u32| {
            let part = |bit| (0..pool.len()).filter(move |i| mask >> i & 1 == bit).map(|i| pool[i]);
            let (x, y) = (Vec::from_iter(part(1)), Vec::from_iter(part(0)));
            let share =
                |of: &[f64], v| of.iter().filter(|&&x| x <= v).count() as f64 / of.len() as f64;
            let distance =
                pool.iter().map(|&v| (share(&x, v) - share(&y, v)).abs()).fold(0.0, f64::max);
            (distance, test_ks_two_sample(&x, &y).unwrap())
        };
        let splits = Vec::from_iter(
            (0..1u32 << pool.len()).filter(|mask| mask.count_ones() == n).map(split),
        );
        for (distance, test) in &splits {
            let as_far = splits.iter().filter(|other| other.0 > distance - 1e-9).count();
            assert_close(test.statistic, *distance, 1e-13);
            assert_close(test.p_value, as_far as f64 / splits.len() as f64, 1e-13);
        }
    }
}

#[test]
fn equal_and_distant_samples_have_the_extreme_p_values() {
    let same = test_ks_two_sample(&[4.0; 3], &[4.0; 50]).unwrap();
    assert_eq!((same.statistic, same.p_value), (0.0, 1.0));
    let apart = test_ks_two_sample(&[-f64::MAX; 5000], &[f64::MAX; 5000]).unwrap();
    assert_eq!((apart.statistic, apart.p_value), (1.0, 0.0));
}

#[test]
fn it_tells_close_counts_apart() {
    let p_value = |other: &str| {
        let (x, y) = (draws(&law("poisson 4"), 1, 10_000), draws(&law(other), 2, 20_000));
        test_ks_two_sample(&x, &y).unwrap().p_value
    };
    assert!(p_value("poisson 4") > 0.01 && p_value("poisson 4.15") < 1e-3);
}

#[test]
fn bad_samples_are_refused() {
    assert_fails(test_ks_two_sample(&[], &[1.0]), ErrorKind::Argument, "n = 0");
    assert_fails(test_ks_two_sample(&[1.0], &[]), ErrorKind::Argument, "m = 0");
    assert_fails(test_ks_two_sample(&[INF], &[1.0]), ErrorKind::Argument, "data[0] = inf");
    assert_fails(
        test_ks_two_sample(&[1.0], &[1.0, f64::NAN]),
        ErrorKind::Argument,
        "other[1] = NaN",
    );
}
