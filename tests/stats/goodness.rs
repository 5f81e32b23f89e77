use crate::common::*;
use randist::stats::{Test, test_chi_square, test_ks, test_runs_up, test_serial};
use randist::{ErrorKind, Result, Rng};

#[test]
fn statistics_and_p_values_agree_with_scipy() {
    let mut misses = Misses::default();
    for (dist, want) in rows::<4>(include_str!("reference/goodness.tsv")) {
        let data = fixed_sample(dist.name());
        let (ks, chi) =
            (test_ks(&dist, &data).unwrap(), test_chi_square(&dist, &data, Some(10), 1).unwrap());
        for (got, want) in
            [ks.statistic, ks.p_value, chi.statistic, chi.p_value].into_iter().zip(want)
        {
            misses.relative(&dist, got, want, 1e-7);
        }
    }
}

/// From `scipy.stats.kstwo.sf`, which is itself an approximation above n = 140.
#[test]
fn kolmogorov_p_values_hold_at_every_size() {
    let mut misses = Misses::default();
    for (n, d, p) in [
        (1, 0.7, 0.6),
        (2, 0.4, 0.82),
        (5, 0.3, 0.664),
        (10, 0.6, 0.0005681672),
        (20, 0.06, 0.9999938473060527),
        (100, 0.1, 0.2526927570063874),
        (140, 0.14, 0.007416600736368014),
        (140, 0.2, 2.1981563302200222e-05),
        (1000, 0.03, 0.3226902143914636),
        (4000, 0.02, 0.08043072865191048),
        (4001, 0.012, 0.6075788821097027),
        (100_000, 0.003, 0.3284563327726956),
        (100_000, 0.02, 3.5372711931479597e-35),
    ] {
        let data: Vec<f64> = (1..=n).map(|i| (f64::from(i) / f64::from(n) - d).max(0.0)).collect();
        let test = test_ks(&law("uniform 0 1"), &data).unwrap();
        misses.relative(n, test.statistic, d, 1e-12);
        misses.relative((n, d), test.p_value, p, if n > 140 { 2e-5 } else { 1e-7 });
    }
}

#[test]
fn discrete_laws_are_tested_at_their_atoms() {
    let rolls = [[1.0; 8].as_slice(), &[2.0; 12], &[3.0; 10]].concat();
    let die = law("uniform_discrete 1 3");
    let chi = test_chi_square(&die, &rolls, None, 0).unwrap();
    assert_close(chi.statistic, 0.8, 1e-12);
    assert_close(chi.p_value, (-0.4f64).exp(), 1e-12);
    assert_close(test_ks(&die, &rolls).unwrap().statistic, 2.0 / 30.0, 1e-12);
    // The rare value lies below every quantile that marks a bin.
    let coins = [[0.0; 20].as_slice(), &[1.0; 980]].concat();
    assert_close(
        test_chi_square(&law("bernoulli .99"), &coins, None, 0).unwrap().statistic,
        10.0 + 100.0 / 990.0,
        1e-12,
    );
    for stray in [2.5, 4.0] {
        assert_eq!(
            test_chi_square(&die, &[&rolls[..], &[stray]].concat(), None, 0).unwrap().p_value,
            0.0
        );
    }
}

#[test]
fn counts_that_do_not_fit_an_integer_share_one_bin() {
    let heavy = law("zipf 1.05");
    let mixed = randist::Dist::mixture(&[heavy.clone(), law("poisson 3")], &[3.0, 1.0]).unwrap();
    let p_value = |dist, data: &[f64]| test_chi_square(dist, data, None, 0).unwrap().p_value;
    let (heavier, cut) = (law("zipf 1.01"), heavy.truncated(10.0, 1e30).unwrap());
    for dist in [&heavy, &heavier, &cut, &mixed] {
        assert!(p_value(dist, &draws(dist, 1, 20_000)) > 1e-3, "{dist:?}");
    }
    assert!(p_value(&heavy, &draws(&law("zipf 1.055"), 1, 20_000)) < 1e-6);
}

#[test]
fn p_values_are_uniform_when_the_hypothesis_holds() {
    type Check<'a> = &'a dyn Fn(&[f64]) -> Result<Test>;
    let (gamma, poisson, uniform) = (law("gamma 0 1 2"), law("poisson 7"), law("uniform 0 1"));
    let cases: [(_, _, Check); 6] = [
        (&gamma, 30, &|data| test_ks(&gamma, data)),
        (&gamma, 500, &|data| test_chi_square(&gamma, data, None, 0)),
        (&poisson, 500, &|data| test_chi_square(&poisson, data, None, 0)),
        (&uniform, 3000, &|data| test_serial(data, 2, None)),
        (&uniform, 3000, &|data| test_serial(data, 3, None)),
        (&uniform, 20_000, &test_runs_up),
    ];
    for (index, (dist, n, test)) in cases.into_iter().enumerate() {
        let p: Vec<f64> =
            (0..1000).map(|seed| test(&draws(dist, seed, n)).unwrap().p_value).collect();
        let rejected = p.iter().filter(|&&p| p < 0.05).count();
        assert!((28..=75).contains(&rejected), "case {index}: {rejected}");
        assert!(test_ks(&uniform, &p).unwrap().statistic < 0.07, "case {index}");
    }
}

/// The engine's own outputs: `fast1` would hash several into each uniform, and hide the planes.
fn raw_uniforms(engine: &str) -> Vec<f64> {
    let mut rng = Rng::new(engine, 1).unwrap();
    let range = 2f64.powi(rng.engine().output_bits() as i32);
    (0..300_000).map(|_| rng.native().unwrap() as f64 / range).collect()
}

#[test]
fn triples_expose_randu_and_pass_the_default_engine() {
    let (randu, default) = (raw_uniforms("randu"), raw_uniforms("ars7"));
    assert!(test_serial(&randu, 2, None).unwrap().p_value > 0.01);
    assert!(test_serial(&randu, 3, None).unwrap().p_value < 1e-100);
    for values in [default, draws(&law("uniform 0 1"), 1, 300_000)] {
        assert!(test_serial(&values, 3, None).unwrap().p_value > 0.01);
    }
}

#[test]
fn runs_expose_a_slight_dependence() {
    let mut values = draws(&law("normal 0 1"), 2, 200_000);
    assert!(test_runs_up(&values).unwrap().p_value > 0.01);
    (1..values.len()).for_each(|i| values[i] += 0.05 * values[i - 1]);
    assert!(test_runs_up(&values).unwrap().p_value < 1e-6);
}

#[test]
fn unsound_tests_are_refused() {
    use ErrorKind::{Argument, Data, Unsupported};
    let (uniform, data) = (law("uniform 0 1"), [0.5; 100]);
    assert_fails(test_ks(&uniform, &[]), Argument, "n = 0");
    assert_fails(test_ks(&uniform, &[INF]), Argument, "data[0] = inf");
    assert_fails(test_ks(&law("stable 1.5 0 0 1"), &data), Unsupported, "not available");
    assert_fails(test_chi_square(&uniform, &data, Some(21), 0), Argument, "from 2 to 20");
    assert_fails(test_chi_square(&uniform, &data, Some(4), 3), Argument, "fitted = 3");
    assert_fails(test_chi_square(&law("bernoulli .01"), &data, None, 0), Data, "too few data");
    assert_fails(test_serial(&data, 0, None), Argument, "dimension = 0");
    assert_fails(test_serial(&data, 3, None), Argument, "must be at least 120");
    assert_fails(test_serial(&data, 2, Some(usize::MAX)), Argument, "from 2 to 5");
    assert_fails(test_serial(&[1.5; 100], 2, None), Data, "must be from 0 to 1");
    assert_fails(test_runs_up(&data), Argument, "must be at least 4000");
}

#[test]
fn an_impossible_sample_has_a_p_value_of_plain_zero() {
    assert_eq!(test_ks(&law("uniform 0 1"), &[2.0, 3.0]).unwrap().p_value.to_bits(), 0);
}
