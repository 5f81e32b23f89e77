use crate::common::*;
use randist::stats::{fit, fit_regression, log_likelihood};
use randist::{Dist, ErrorKind};

type Method = fn(&str, &[f64], &[(&str, f64)]) -> randist::Result<Dist>;

pub fn pairs(text: &str) -> Vec<(&str, f64)> {
    let pairs = text.split_whitespace().filter_map(|pair| pair.split_once('='));
    pairs.map(|(name, value)| (name, value.parse().unwrap())).collect()
}

#[test]
fn fits_agree_with_scipy() {
    let mut misses = Misses::default();
    for row in fields(include_str!("reference/fits.tsv")) {
        let [name, parameters, method, held, likelihood] = row[..] else { panic!("{row:?}") };
        let (data, what) = (fixed_sample(name), (name, method, held));
        // SciPy's search finds a maximum only to the root of the rounding error.
        let (method, allowed) = if method == "regression" {
            (fit_regression as Method, 1e-10)
        } else {
            (fit as _, 2e-6)
        };
        let dist =
            method(name, &data, &pairs(held)).unwrap_or_else(|error| panic!("{what:?}: {error}"));
        for (&got, want) in dist.parameters().iter().zip(numbers(parameters)) {
            misses.relative(what, got, want, allowed);
        }
        if likelihood != "nan" {
            misses.relative(
                what,
                log_likelihood(&dist, &data).unwrap(),
                likelihood.parse().unwrap(),
                1e-11,
            );
        }
    }
}

#[test]
fn regression_recovers_a_law_from_its_quantiles_whatever_is_held() {
    for (description, holds) in [
        ("arcsine 1 4", &["", "min=1", "max=4", "min=1 max=4"][..]),
        ("cosine 1 4", &["min=1", "max=4"]),
        ("exponential 1 2", &["", "a=1", "b=2"]),
        ("normal 1 2", &["mu=1", "sigma=2"]),
        ("lognormal 1 .5 2", &["a=1 mu=.5", "a=1 sigma=2"]),
        ("weibull 1 2 3", &["a=1 b=2", "a=1 c=3"]),
    ] {
        let truth = law(description);
        let data: Vec<f64> =
            (1..=50).map(|i| truth.quantile(f64::from(i) / 50.0).unwrap().min(1e6)).collect();
        for held in holds {
            let found = fit_regression(truth.name(), &data, &pairs(held)).unwrap();
            found
                .parameters()
                .iter()
                .zip(truth.parameters())
                .for_each(|(&got, &want)| assert_close(got, want, 1e-12));
        }
    }
}

#[test]
fn a_fit_is_at_least_as_likely_as_the_truth_at_any_scale() {
    for (description, held) in [
        ("gamma 0 1e-200 .05", "a=0"),
        ("gamma 0 1e200 1e8", "a=0"),
        ("gamma -1e9 3 4", ""),
        ("gamma 5 1 1.5", ""),
        ("weibull 0 1e250 .3", "a=0"),
        ("weibull 0 1e-250 400", "a=0"),
        ("weibull 1e6 2 1.5", ""),
        ("lognormal 3 0 2.5", ""),
        ("rayleigh 1e3 1e-4", ""),
        ("beta .2 .4 0 1", "min=0 max=1"),
        ("beta 1e5 3e6 0 1", "min=0 max=1"),
        ("beta 2 3 -5 5", ""),
        ("normal 1e300 1e290", ""),
        ("normal 0 1e-300", ""),
        ("cauchy 1e12 1", ""),
        ("logistic 0 1e-200", ""),
        ("gumbel -1e8 1", ""),
        ("extreme_value 0 1e200", ""),
        ("poisson 1e15", ""),
    ] {
        let truth = law(description);
        let data = draws(&truth, 1, 2000);
        let found = fit(truth.name(), &data, &pairs(held))
            .unwrap_or_else(|error| panic!("{description}: {error}"));
        // Twice the gain is chi-square, with at most 4 degrees of freedom.
        let gain = log_likelihood(&found, &data).unwrap() - log_likelihood(&truth, &data).unwrap();
        assert!((0.0..10.0).contains(&gain), "{description}: {found:?} gains {gain}");
    }
}

#[test]
fn what_cannot_be_fitted_is_an_error() {
    use ErrorKind::{Argument, Convergence, Data, Range, Unsupported};
    for (name, data, held, kind, words) in [
        ("normal", "", "", Argument, "n = 0: must be at least 2"),
        ("normal", "1 nan", "", Argument, "data[1] = NaN"),
        ("normal", "2 2 2", "", Data, "constant"),
        ("normal", "-1e308 1e308", "", Range, "overflows"),
        ("normal", "1 2", "a=0", Argument, "must be a parameter of normal(mu, sigma)"),
        ("normal", "1 2", "mu=0 mu=1", Argument, "only once"),
        ("normal", "1 2", "sigma=0", Argument, "sigma = 0"),
        ("normal", "1 2", "mu=nan", Argument, "mu = NaN"),
        ("gauss", "1 2", "", Argument, "name = \"gauss\""),
        ("stable", "1 2", "", Unsupported, "is available for beta, cauchy"),
        ("gamma", "1 0 2", "a=0", Data, "data[1] = 0.0: is outside the support of gamma"),
        ("beta", ".5 1", "min=0 max=1", Data, "must be below 1"),
        ("pareto", "2 .5", "", Data, "must be at least 1"),
        ("poisson", "1 2.5", "", Data, "a whole number"),
        ("binomial", "1 7", "n=5", Data, "must be at most 5"),
        ("binomial", "1 2", "n=5.5", Argument, "n = 5.5"),
        ("binomial", "1 7", "", Argument, "cannot estimate n of binomial: hold it"),
        ("cauchy", "1 1 1 1 1 2 9", "", Convergence, "do not settle"),
        ("gamma", "1 7 8 8.5 9 9.1", "", Convergence, "as a moves away from the data; hold a"),
        ("weibull", "1 1.01 1.1 2 9 80", "", Convergence, "as a nears the data; hold a"),
    ] {
        assert_fails(fit(name, &numbers(data), &pairs(held)), kind, words);
    }
    assert_fails(fit_regression("weibull", &[1.0, 2.0, 3.0], &[]), Argument, "hold it");
    assert_fails(fit_regression("normal", &[1.0, 1.0, 3.0], &[]), Convergence, "no rising line");
    assert_fails(fit_regression("power", &[0.5, 2.0], &[]), Data, "outside the support");
    assert_eq!(log_likelihood(&law("gamma 0 1 .5"), &[0.0, -1.0]), Ok(-INF));
}

#[test]
fn any_small_sample_gives_a_law_or_an_error() {
    let names = "beta cauchy exponential extreme_value gamma gumbel laplace logistic lognormal normal \
        pareto power rayleigh uniform weibull geometric poisson arcsine";
    let pool = Dist::sample(
        &numbers("0 5e-324 1e-300 1e-9 .5 1 1.0000000000000002 2 3 -1 1e9 1e300 -1e308"),
        1,
    )
    .unwrap();
    let mut fitted = 0;
    for seed in 0..120 {
        let data = draws(&pool, seed, 2 + seed as usize % 4);
        for (name, held) in names.split(' ').flat_map(|name| [(name, ""), (name, "a=0")]) {
            for dist in [fit(name, &data, &pairs(held)), fit_regression(name, &data, &pairs(held))]
                .iter()
                .flatten()
            {
                assert!(dist.parameters().iter().all(|value| value.is_finite()));
                fitted += 1;
            }
        }
    }
    assert!(fitted > 1000, "{fitted}");
}
