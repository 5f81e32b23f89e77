use crate::common::*;
use crate::fit::pairs;
use randist::stats::{fit, fit_censored, log_likelihood};
use randist::{Dist, ErrorKind};

fn likelihood(dist: &Dist, data: &[f64], censored: &[f64]) -> f64 {
    let survivors: f64 = censored.iter().map(|&x| dist.log_sf(x).unwrap()).sum();
    log_likelihood(dist, data).unwrap() + survivors
}

#[test]
fn fits_agree_with_mpmath() {
    let mut misses = Misses::default();
    for row in fields(include_str!("reference/censored.tsv")) {
        let [name, parameters, held, data, counted] = row[..] else { panic!("{row:?}") };
        let repeated = |(x, count): (&str, f64)| vec![x.parse().unwrap(); count as usize];
        let censored = Vec::from_iter(pairs(counted).into_iter().flat_map(repeated));
        let what = (name, parameters, held);
        let dist = fit_censored(name, &numbers(data), &censored, &pairs(held))
            .unwrap_or_else(|error| panic!("{what:?}: {error}"));
        for (&got, want) in dist.parameters().iter().zip(numbers(parameters)) {
            misses.relative(what, got, want, if name == "gamma" { 1e-8 } else { 1e-11 });
        }
    }
}

#[test]
fn without_survivors_it_is_the_plain_fit() {
    let mut misses = Misses::default();
    for row in fields(include_str!("reference/fits.tsv")).filter(|row| row[2] == "likelihood") {
        let (name, held) = (row[0], pairs(row[3]));
        if !["exponential", "gamma", "lognormal", "normal", "weibull"].contains(&name) {
            continue;
        }
        let data = fixed_sample(name);
        let plain = fit(name, &data, &held).unwrap();
        // A unit that left before any could fail tells nothing.
        for censored in [&[][..], &[-1e300]] {
            let dist = fit_censored(name, &data, censored, &held).unwrap();
            for (&got, &want) in dist.parameters().iter().zip(plain.parameters()) {
                misses.relative((name, &held), got, want, 1e-10);
            }
        }
    }
}

#[test]
fn an_exponential_starts_at_the_first_failure() {
    let dist = fit_censored("exponential", &[5.0, 3.0], &[1.0, 10.0], &[]).unwrap();
    assert_eq!(dist.parameters(), [3.0, 4.5]);
    let dist = fit_censored("exponential", &[5.0], &[1.0, 5.0], &[("a", 0.0)]).unwrap();
    assert_eq!(dist.parameters(), [0.0, 11.0]);
}

#[test]
fn a_fit_is_a_maximum_at_any_scale_and_share_of_failures() {
    for description in [
        "exponential 0 1e300",
        "gamma 0 1e-100 .05",
        "gamma 0 1e200 1e8",
        "gamma 0 3 1",
        "lognormal 0 -300 40",
        "lognormal 0 2 1e-7",
        "normal 1e9 1e-2",
        "normal 0 1e-300",
        "normal 1e305 1e304",
        "weibull 0 1e-100 .05",
        "weibull 0 1e250 1e5",
    ] {
        let truth = law(description);
        let held = if truth.name() == "normal" { &[][..] } else { &[("a", 0.0)] };
        for share in [0.03, 0.5, 0.99] {
            let end = truth.quantile(share).unwrap();
            let data = Vec::from_iter(draws(&truth, 1, 400).into_iter().filter(|&x| x <= end));
            let censored = vec![end; 400 - data.len()];
            let dist = fit_censored(truth.name(), &data, &censored, held)
                .unwrap_or_else(|error| panic!("{description}, {share}: {error}"));
            let best = likelihood(&dist, &data, &censored);
            assert!(best >= likelihood(&truth, &data, &censored), "{description}, {share}");
            for (k, factor) in
                (held.len()..dist.parameters().len()).flat_map(|k| [(k, 0.999), (k, 1.001)])
            {
                let mut moved = dist.parameters().to_vec();
                moved[k] *= factor;
                let moved = Dist::by_name(truth.name(), &moved).unwrap();
                assert!(best >= likelihood(&moved, &data, &censored), "{dist:?}, {moved:?}");
            }
        }
    }
}

#[test]
fn any_values_give_a_fit_or_a_clear_error() {
    let values =
        [-f64::MAX, -1.0, 0.0, 5e-324, 1e-300, 1.0, 1.0 + f64::EPSILON, 7.0, 1e300, f64::MAX];
    let mut rng = rng(1);
    let mut some = |n| Vec::from_iter((0..n).map(|_| values[(rng.u64().unwrap() % 10) as usize]));
    for name in ["exponential", "gamma", "lognormal", "normal", "weibull"] {
        for case in 0..150 {
            let (data, censored, value) = (some(1 + case % 3), some(case % 4), some(1)[0]);
            let location = if name == "normal" { "mu" } else { "a" };
            let held = [(location, value.min(0.0))];
            match fit_censored(name, &data, &censored, &held[..usize::from(case % 5 > 0)]) {
                Ok(dist) => assert!(!likelihood(&dist, &data, &censored).is_nan(), "{dist:?}"),
                Err(error) => assert_ne!(error.kind(), ErrorKind::Internal),
            }
        }
    }
}

#[test]
fn bad_lifetimes_are_refused() {
    use ErrorKind::{Argument, Convergence, Data, Unsupported};
    let origin = [("a", 0.0)];
    let weibull = |data: &[f64], censored: &[f64]| fit_censored("weibull", data, censored, &origin);
    assert_fails(weibull(&[], &[1.0, 2.0]), Data, "all are censored");
    assert_fails(weibull(&[], &[]), Argument, "n = 0");
    assert_fails(weibull(&[1.0, 2.0], &[3.0, INF]), Argument, "censored[1] = inf");
    assert_fails(weibull(&[1.0, f64::NAN], &[3.0]), Argument, "data[1] = NaN");
    assert_fails(weibull(&[1.0, 0.0], &[3.0]), Data, "data[1] = 0");
    assert_fails(weibull(&[2.0, 2.0], &[1.0, 2.0]), Data, "constant");
    assert_fails(fit_censored("weibull", &[1.0, 1.1, 9.0], &[30.0], &[]), Convergence, "hold a");
    assert_fails(fit_censored("normal", &[1.0, 2.0], &[3.0], &origin), Argument, "held");
    assert_fails(fit_censored("beta", &[0.1, 0.2], &[0.3], &[]), Unsupported, "exponential, gamma");
}
