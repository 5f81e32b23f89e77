//! What is drawn, on any engine and for any parameters.

use crate::{EDITIONS, generator, with_method};
use randist::{Dist, Method, Rng};

/// Every univariate law of the editions, with ordinary parameters.
const LAWS: &[(&str, &[f64])] = &[
    ("arcsine", &[-1.0, 3.0]),
    ("bernoulli", &[0.3]),
    ("beta", &[0.4, 2.5, 1.0, 2.0]),
    ("binomial", &[20.0, 0.3]),
    ("cauchy", &[1.0, 2.0]),
    ("chi_square", &[3.0]),
    ("cosine", &[-1.0, 3.0]),
    ("double_log", &[-1.0, 3.0]),
    ("erlang", &[2.0, 3.0]),
    ("exponential", &[1.0, 2.0]),
    ("extreme_value", &[1.0, 2.0]),
    ("f_ratio", &[3.0, 8.0]),
    ("gamma", &[1.0, 2.0, 0.6]),
    ("geometric", &[0.2]),
    ("hypergeometric", &[8.0, 30.0, 12.0]),
    ("laplace", &[1.0, 2.0]),
    ("logarithmic", &[-1.0, 3.0]),
    ("logistic", &[1.0, 2.0]),
    ("lognormal", &[1.0, 0.5, 0.7]),
    ("negative_binomial", &[3.0, 0.4]),
    ("normal", &[1.0, 2.0]),
    ("parabolic", &[-1.0, 3.0]),
    ("pareto", &[2.5]),
    ("pascal", &[3.0, 0.4]),
    ("pearson5", &[2.0, 3.0]),
    ("pearson6", &[10.0, 3.0, 5.0]),
    ("poisson", &[6.5]),
    ("power", &[2.5]),
    ("raab_green", &[-1.0, 3.0]),
    ("rayleigh", &[1.0, 2.0]),
    ("student_t", &[4.0]),
    ("triangular", &[-1.0, 3.0, 0.0]),
    ("uniform", &[-1.0, 3.0]),
    ("uniform_discrete", &[-3.0, 9.0]),
    ("weibull", &[1.0, 2.0, 1.5]),
];

fn drawn(rng: &mut Rng, dist: &Dist, count: usize) -> Vec<f64> {
    let mut values = vec![0.0; count * dist.dimension()];
    rng.fill(dist, &mut values).unwrap_or_else(|error| panic!("{dist:?}: {error}"));
    values
}

/// The largest gap between the sample's and the law's distribution function at the law's
/// twentieths, in units of `1 / sqrt(n)`. It passes 2.4 once in 50,000 samples.
fn misfit(sample: &[f64], law: &Dist) -> f64 {
    let size = sample.len() as f64;
    let gaps = (1..20).map(|step| {
        let edge = law.quantile(f64::from(step) / 20.0).unwrap();
        let share = sample.iter().filter(|&&x| x <= edge).count() as f64 / size;
        (share - law.cdf(edge).unwrap()).abs()
    });
    gaps.fold(0.0, f64::max) * size.sqrt()
}

#[test]
fn every_law_is_right_on_every_kind_of_engine() {
    for engine in ["ars7", "mt19937_64", "lfsr258", "ran1", "drand48"] {
        for method in EDITIONS {
            let mut rng = generator(engine, method);
            for (name, parameters) in LAWS {
                let law = Dist::by_name(name, parameters).unwrap();
                let misfit = misfit(&drawn(&mut rng, &law, 10_000), &law);
                assert!(misfit < 2.4, "{law:?} by {method} on {engine}: {misfit}");
            }
        }
    }
}

#[test]
fn a_slightly_wrong_law_would_be_caught() {
    let near = Dist::gamma(1.0, 2.0, 0.65).unwrap();
    let sample = drawn(&mut generator("ars7", Method::Classic2017), &near, 10_000);
    assert!(misfit(&sample, &Dist::gamma(1.0, 2.0, 0.6).unwrap()) > 2.4);
}

#[test]
fn a_fill_equals_single_calls() {
    for method in EDITIONS {
        let (mut whole, mut single) = (generator("jkiss", method), generator("jkiss", method));
        for (name, parameters) in LAWS {
            let law = Dist::by_name(name, parameters).unwrap();
            let mut parallel = vec![0.0; 701];
            whole.clone().fill_parallel(&law, &mut parallel, 2).unwrap();
            let singly: Vec<_> = (0..701).map(|_| single.draw(&law).unwrap()).collect();
            assert!(drawn(&mut whole, &law, 701) == singly && parallel == singly, "{law:?}");
        }
    }
}

#[test]
fn what_an_edition_lacks_is_drawn_as_in_fast1() {
    let is_fast = |method, name, parameters: &[f64]| {
        let law = Dist::by_name(name, parameters).unwrap();
        let [classic, fast] =
            [method, Method::Fast1].map(|method| drawn(&mut generator("kiss", method), &law, 9));
        classic == fast
    };
    for method in EDITIONS {
        let lacking: [(&str, &[f64]); 10] = [
            ("gumbel", &[0.0, 1.0]),
            ("dirichlet", &[1.0, 2.0]),
            ("poisson", &[700.1]),
            ("binomial", &[1e15, 0.3]),
            ("erlang", &[1.0, 1e15]),
            ("negative_binomial", &[1e12, 0.5]),
            ("hypergeometric", &[1e14, 1e15, 3e14]),
            ("multinomial", &[1e15, 0.5, 0.5]),
            ("student_t", &[f64::INFINITY]),
            ("uniform_discrete", &[-9e18, 9e18]),
        ];
        for (name, parameters) in lacking {
            assert!(is_fast(method, name, parameters), "{name} by {method}");
        }
        let old = method == Method::Classic2000;
        assert!(!is_fast(method, "poisson", &[700.0]));
        assert_eq!(is_fast(method, "raab_green", &[0.0, 1.0]), old);
        assert_eq!(is_fast(method, "circular_uniform", &[0.0, 1.0, 0.0, 1.0]), old);
    }
}

#[test]
fn a_geometric_variate_has_64_bits() {
    for method in EDITIONS {
        for p in [1e-12, 1e-17] {
            let law = Dist::geometric(p).unwrap();
            assert!(misfit(&drawn(&mut generator("jkiss", method), &law, 10_000), &law) < 2.4);
        }
    }
}

/// Each parameter in turn, and each pair of them, takes each extreme value.
#[test]
fn extreme_parameters_are_refused_or_give_a_number() {
    const EXTREMES: [f64; 12] =
        [0.0, 5e-324, 1e-300, 1e-160, 1e-3, 1.0, 1e16, 1e160, 1e300, f64::MAX, -1e300, f64::NAN];
    let mut wrong = Vec::new();
    for (name, ordinary) in LAWS {
        let places = (0..ordinary.len()).flat_map(|i| (0..=i).map(move |j| (i, j)));
        for ((i, j), choice) in places.flat_map(|pair| (0..144).map(move |choice| (pair, choice))) {
            let mut parameters = ordinary.to_vec();
            (parameters[i], parameters[j]) = (EXTREMES[choice / 12], EXTREMES[choice % 12]);
            let Ok(law) = Dist::by_name(name, &parameters) else { continue };
            for method in EDITIONS {
                let values = drawn(&mut generator("ars7", method), &law, 20);
                if values.iter().any(|value| value.is_nan()) {
                    wrong.push(format!("{law:?} by {method}"));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "NaN from {wrong:#?}");
}

#[test]
fn a_checkpoint_holds_all_that_the_editions_remember() {
    let points: Vec<_> = (0..60).map(|i| f64::from(i * i % 47) + 0.01 * f64::from(i)).collect();
    let cloud = Dist::stochastic_interpolation(&points, 2).unwrap();
    let everything = |rng: &mut Rng| {
        let mut values = drawn(rng, &cloud, 50);
        values.extend([rng.normal(0.0, 1.0).unwrap(), rng.avoidance().unwrap()]);
        values.push(rng.tausworthe_word(32).unwrap() as f64);
        values
    };
    for method in EDITIONS {
        let mut rng = generator("ran1v3", method);
        everything(&mut rng);
        let mut loaded = Rng::load(&rng.save().unwrap()).unwrap();
        let mut bare =
            with_method(Rng::from_state("ran1v3", &rng.state().unwrap()).unwrap(), method);
        let expected = everything(&mut rng);
        assert_eq!(everything(&mut loaded), expected);
        let forgetful = everything(&mut bare);
        assert!(
            (100..103).all(|i| forgetful[i] != expected[i]) && forgetful[..100] != expected[..100]
        );
    }
}

#[test]
fn each_generator_has_its_own_spare_normal() {
    let [mut first, mut second] = [(); 2].map(|()| generator("kiss", Method::Classic2017));
    for _ in 0..4 {
        assert_eq!(first.normal(0.0, 1.0), second.normal(0.0, 1.0));
    }
}
