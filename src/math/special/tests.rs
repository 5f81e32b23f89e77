use super::*;

fn evaluate(law: &str, arguments: &[f64]) -> (Tails, f64) {
    match (law, arguments) {
        ("normal", &[z]) => (normal_tails(z), -0.5 * z * z - LN_SQRT_TAU),
        ("gamma", &[a, x]) => (gamma_tails(a, x), ln_gamma_pdf(a, x)),
        ("beta", &[a, b, x]) => (beta_tails(a, b, x, 1.0 - x), ln_beta_pdf(a, b, x, 1.0 - x)),
        ("poisson", &[k, mu]) => (poisson_tails(k, mu), ln_poisson_pmf(k, mu)),
        ("binomial", &[k, n, p]) => (binomial_tails(k, n, p), ln_binomial_pmf(k, n, p)),
        ("hypergeometric", &[k, n, total, marked]) => {
            (hypergeometric_tails(k, n, total, marked), ln_hypergeometric_pmf(k, n, total, marked))
        }
        _ => panic!("no law {law} with {arguments:?}"),
    }
}

#[test]
fn matches_high_precision_values() {
    let rows = include_str!("reference.tsv").lines().filter(|line| !line.starts_with('#'));
    assert_eq!(rows.clone().count(), 230);
    for row in rows {
        let (law, rest) = row.split_once('\t').unwrap();
        let numbers: Vec<f64> = rest.split_whitespace().map(|x| x.parse().unwrap()).collect();
        let (arguments, expected) = numbers.split_at(numbers.len() - 3);
        let ((lower, upper), ln) = evaluate(law, arguments);
        for (got, want) in [(lower, expected[0]), (upper, expected[1])] {
            let tolerance = if want > 1e-20 { 4e-14 } else { 3e-13 };
            assert!((got - want).abs() <= tolerance * want.max(1e-300), "{row}: {got:e}");
        }
        assert!((ln - expected[2]).abs() <= 1e-14 * expected[2].abs().max(1.0), "{row}: {ln}");
    }
}

#[test]
fn logarithms_match_high_precision_values() {
    for (got, want) in [
        (ln_beta(0.3, 2.5), 0.8637780733032479),
        (ln_beta(2.5, 1000000000000000.0), -86.06225811680379),
        (ln_beta(40.0, 1000000000.0), -722.2988739972129),
        (ln_beta(1000000000000.0, 3000000000000.0), -2249340578487.9863),
    ] {
        assert!((got / want - 1.0).abs() < 1e-14, "{got} for {want}");
    }
}

/// Along rising points, the tails are probabilities that add to 1 and never turn back.
fn assert_orderly(law: &str, points: impl IntoIterator<Item = Vec<f64>>) {
    let mut before = (0.0, 1.0);
    for arguments in points {
        let ((lower, upper), ln) = evaluate(law, &arguments);
        let rises = lower + 1e-320 >= before.0 * (1.0 - 1e-12)
            && upper <= before.1 * (1.0 + 1e-12) + 1e-320;
        let whole = lower >= 0.0 && upper >= 0.0 && (lower + upper - 1.0).abs() < 1e-15;
        assert!(rises && whole && !ln.is_nan(), "{law}{arguments:?}: {lower:e} {upper:e} {ln}");
        before = (lower, upper);
    }
}

#[test]
fn extreme_arguments_give_probabilities() {
    let unit = [0.0, 5e-324, 1e-310, 1e-160, 1e-17, 1e-3, 0.5, 0.9, 1.0 - 1e-16, 1.0];
    let shapes = [&unit[1..], &[2.0, 9.5, 10.0, 20.0, 1e3, 9e15, 1e160, 1e308, f64::MAX]].concat();
    let line = [&[f64::NEG_INFINITY, -1.0, 0.0], &shapes[..], &[f64::INFINITY]].concat();
    let counts = [0.0, 1.0, 2.0, 11.0, 1e4, 1e9, 4e15, 2f64.powi(53) - 1.0, 2f64.powi(53)];
    let outcomes = [&[-1.0], &counts[..], &[f64::INFINITY]].concat();
    assert_orderly("normal", line.iter().map(|&z| vec![z]));
    for &a in &shapes {
        assert_orderly("gamma", line.iter().map(|&x| vec![a, x]));
        assert_orderly("poisson", outcomes.iter().map(|&k| vec![k, a]));
        for &b in &shapes {
            assert_orderly("beta", unit.map(|x| vec![a, b, x]));
            assert!(!ln_beta(a, b).is_nan(), "{a} {b}");
        }
    }
    assert_orderly("poisson", outcomes.iter().map(|&k| vec![k, 0.0]));
    for (i, &total) in counts.iter().enumerate() {
        for p in unit {
            assert_orderly("binomial", outcomes.iter().map(|&k| vec![k, total, p]));
        }
        for (&n, &marked) in counts[..=i].iter().flat_map(|n| counts[..=i].iter().zip([n; 9])) {
            assert_orderly("hypergeometric", outcomes.iter().map(|&k| vec![k, n, total, marked]));
        }
    }
}

/// Walks across every switch of algorithm.
#[test]
fn steps_of_the_tails_are_the_masses() {
    for (law, parameters, ks) in [
        ("poisson", &[0.7][..], 0..30),
        ("poisson", &[25.0], 0..120),
        ("poisson", &[400.0], 100..900),
        ("binomial", &[90.0, 0.3], 0..91),
        ("binomial", &[1e15, 3e-14], 0..150),
        ("hypergeometric", &[49.0, 100.0, 50.0], 0..50),
        ("hypergeometric", &[33_500.0, 67_000.0, 33_400.0], 16_000..17_400),
    ] {
        let at = |k: i32| evaluate(law, &[&[f64::from(k)], parameters].concat());
        for k in ks {
            let ((before, _), (after, ln_mass)) = (at(k - 1), at(k));
            let (big, small) =
                if after.0 < 0.5 { (after.0, before.0) } else { (before.1, after.1) };
            assert!((big - small - ln_mass.exp()).abs() < 2e-13 * big, "{law}{parameters:?} {k}");
        }
    }
}
