//! A fill with parameters for each element gives what single calls give.

use crate::cases::{NOTABLE, back_ends, scripted, seeded};
use crate::catalogue::{Entry, Form, Kind, univariate};
use randist::{Dist, Error, ErrorKind, Method, Rng};

/// The distributions that have a vector path, and so code of their own.
const BY_LANES: [&str; 11] = [
    "bernoulli",
    "beta",
    "binomial",
    "exponential",
    "gamma",
    "lognormal",
    "negative_binomial",
    "negative_binomial_real",
    "normal",
    "poisson",
    "uniform",
];

type Draw = fn(&mut Rng) -> f64;

/// Shapes on both sides of 1, means on both sides of 16, chances near 0 and 1, and degenerate values.
fn ordinary(rng: &mut Rng) -> f64 {
    let u = rng.unit_open().unwrap();
    match rng.uniform_discrete(0, 9).unwrap() {
        0 => [0.0, 1.0, 0.5, 2.0][(4.0 * u) as usize],
        1 => -4.0 * u,
        2 => u.powi(4),
        3 | 4 => u,
        5 | 6 => 3.0 * u,
        7 | 8 => 80.0 * u,
        _ => 1e5 * u,
    }
}

fn extreme(rng: &mut Rng) -> f64 {
    let notable = NOTABLE[rng.uniform_discrete(0, NOTABLE.len() as i64 - 1).unwrap() as usize];
    match rng.uniform_discrete(0, 9).unwrap() {
        0 | 1 => -notable,
        2 => f64::from_bits(rng.u64().unwrap()),
        3 | 4 => ordinary(rng),
        _ => notable,
    }
}

/// `len` valid elements, each a list of parameters.
fn elements(entry: &Entry, draw: Draw, len: usize) -> Vec<Vec<f64>> {
    let mut rng = seeded(len as u64);
    let mut parameter = |form| match draw(&mut rng) {
        value if form == Form::Integer => value.ceil(),
        value => value,
    };
    std::iter::repeat_with(|| {
        entry.parameters.iter().map(|p| parameter(p.form)).collect::<Vec<_>>()
    })
    .filter(|parameters| Dist::by_name(entry.name, parameters).is_ok())
    .take(len)
    .collect()
}

fn columns(entry: &Entry, elements: &[Vec<f64>]) -> Vec<Vec<f64>> {
    (0..entry.parameters.len()).map(|at| elements.iter().map(|each| each[at]).collect()).collect()
}

/// Fills with the variates exactly, whatever their type.
fn fill(rng: &mut Rng, entry: &Entry, columns: &[Vec<f64>], out: &mut [u64]) -> Result<(), Error> {
    let slices: Vec<&[f64]> = columns.iter().map(Vec::as_slice).collect();
    let outcome;
    if entry.kind == Kind::Discrete {
        let mut values: Vec<i64> = out.iter().map(|&bits| bits as i64).collect();
        outcome = rng.fill_each_i64(entry.name, &slices, &mut values);
        out.iter_mut().zip(values).for_each(|(bits, value)| *bits = value as u64);
    } else {
        let mut values: Vec<f64> = out.iter().copied().map(f64::from_bits).collect();
        outcome = rng.fill_each(entry.name, &slices, &mut values);
        out.iter_mut().zip(values).for_each(|(bits, value)| *bits = value.to_bits());
    }
    outcome
}

fn check(start: &dyn Fn() -> Rng, entry: &Entry, elements: &[Vec<f64>], columns: &[Vec<f64>]) {
    let mut one_by_one = start();
    let single = |parameters: &Vec<f64>| {
        crate::cases::bits(&mut one_by_one, &Dist::by_name(entry.name, parameters).unwrap(), 1)[0]
    };
    let expected: Vec<u64> = elements.iter().map(single).collect();
    let next = (one_by_one.normal(0.0, 1.0).unwrap(), one_by_one.u64().unwrap());
    for simd in back_ends() {
        let (mut rng, mut values) = (start(), vec![0; elements.len()]);
        rng.limit_simd(simd);
        fill(&mut rng, entry, columns, &mut values).unwrap();
        for ((value, expected), parameters) in values.iter().zip(&expected).zip(elements) {
            assert_eq!(value, expected, "{}{parameters:?} on {simd:?}, {rng:?}", entry.name);
        }
        assert_eq!((rng.normal(0.0, 1.0).unwrap(), rng.u64().unwrap()), next, "{}", entry.name);
    }
}

fn check_drawn(start: &dyn Fn() -> Rng, entry: &Entry, draw: Draw, len: usize) {
    let elements = elements(entry, draw, len);
    check(start, entry, &elements, &columns(entry, &elements));
}

fn by_lanes() -> impl Iterator<Item = &'static Entry> {
    univariate().filter(|entry| BY_LANES.contains(&entry.name))
}

#[test]
fn every_distribution_at_every_length_gives_the_values_of_single_calls() {
    for entry in univariate() {
        for len in (0..35).chain([255, 256, 257, 600]) {
            check_drawn(&|| seeded(1), entry, ordinary, len);
        }
        check_drawn(&|| seeded(2), entry, extreme, 300);
    }
}

#[test]
fn mixed_lanes_give_the_values_of_single_calls() {
    for entry in by_lanes() {
        check_drawn(&|| seeded(3), entry, ordinary, 60_000);
        check_drawn(&|| seeded(4), entry, extreme, 15_000);
    }
}

#[test]
fn so_do_lanes_that_are_alike_and_parameters_that_repeat() {
    for entry in by_lanes() {
        for first in [elements(entry, ordinary, 60), elements(entry, extreme, 60)].concat() {
            let elements = vec![first.clone(); 50];
            let mut columns = columns(entry, &elements);
            check(&|| seeded(5), entry, &elements, &columns);
            columns[0].truncate(1);
            check(&|| seeded(5), entry, &elements, &columns);
        }
    }
}

#[test]
fn so_do_words_that_reach_the_ends() {
    let ends = [0, u64::MAX, 1 << 63, u64::MAX >> 1, 0xfff, !0xfff, 0];
    for entry in by_lanes() {
        for script in [&ends[..1], &ends[1..2], &ends] {
            check_drawn(&|| scripted(script), entry, ordinary, 500);
            check_drawn(&|| scripted(script), entry, extreme, 1000);
        }
    }
}

/// The threshold is rounded down, though one back end's conversion would round it to the nearest.
#[test]
fn a_tiny_chance_is_resolved_alike() {
    let entry = univariate().find(|entry| entry.name == "bernoulli").unwrap();
    let elements: Vec<_> =
        (0..32).map(|quarters| vec![f64::from(quarters) * (-65f64).exp2()]).collect();
    for word in 0..16 {
        check(&|| scripted(&[word]), entry, &elements, &columns(entry, &elements));
    }
}

#[test]
fn so_do_other_methods_and_engines() {
    for entry in univariate() {
        let mut elements = vec![entry.example(); 41];
        for (index, last) in elements.iter_mut().filter_map(|each| each.last_mut()).enumerate() {
            let is_real = entry.parameters.last().is_some_and(|last| last.form == Form::Real);
            *last += if is_real { 0.001 } else { 1.0 } * (index % 3) as f64;
        }
        for engine in ["philox4x32", "mt19937", "jkiss"] {
            for method in [Method::Fast1, Method::Classic2017, Method::Classic2000] {
                let start = || {
                    let mut rng = Rng::new(engine, 6).unwrap();
                    rng.set_method(method);
                    rng.u32().unwrap();
                    rng
                };
                check(&start, entry, &elements, &columns(entry, &elements));
            }
        }
    }
}

#[test]
fn counts_come_as_doubles_too() {
    for entry in univariate().filter(|entry| entry.kind == Kind::Discrete) {
        for (len, simd) in back_ends().into_iter().flat_map(|simd| [(5, simd), (300, simd)]) {
            let columns = columns(entry, &elements(entry, extreme, len));
            let slices: Vec<&[f64]> = columns.iter().map(Vec::as_slice).collect();
            let (mut rng, mut counts, mut doubles) = (seeded(7), vec![0; len], vec![0.0; len]);
            rng.limit_simd(simd);
            rng.clone().fill_each_i64(entry.name, &slices, &mut counts).unwrap();
            rng.fill_each(entry.name, &slices, &mut doubles).unwrap();
            assert!(counts.into_iter().map(|count| count as f64).eq(doubles), "{}", entry.name);
        }
    }
}

#[test]
fn a_bad_element_is_named_and_nothing_is_drawn() {
    let mut chance = seeded(8);
    for entry in univariate().filter(|entry| !entry.parameters.is_empty()) {
        let mut refused = 0;
        for trial in 0..if BY_LANES.contains(&entry.name) { 1500 } else { 100 } {
            let len = [3, 40, 290][trial % 3];
            let (mut elements, index) = (vec![entry.example(); len], trial * 7 % len);
            for parameter in &mut elements[index] {
                match chance.uniform_discrete(0, 15).unwrap() {
                    0 => *parameter = f64::NAN,
                    1..8 => *parameter = extreme(&mut chance),
                    _ => {}
                }
            }
            let Err(cause) = Dist::by_name(entry.name, &elements[index]) else { continue };
            refused += 1;
            for simd in back_ends() {
                let (mut rng, mut out) = (seeded(9), vec![77; len]);
                rng.limit_simd(simd);
                let error =
                    fill(&mut rng, entry, &columns(entry, &elements), &mut out).unwrap_err();
                assert_eq!(error, Error::new(cause.kind(), format!("element {index}: {cause}")));
                assert_eq!((out, rng.u64()), (vec![77; len], seeded(9).u64()));
            }
        }
        assert!(refused > 3, "{} was hardly tried", entry.name);
    }
}

#[test]
fn an_engine_that_fails_half_way_leaves_the_output_alone() {
    for len in [5, 600] {
        let mut left = len - 1;
        let mut rng = Rng::from_callback(move |words| {
            left = usize::checked_sub(left, words.len())
                .ok_or(Error::new(ErrorKind::Source, "dry"))?;
            words.fill(1 << 63);
            Ok(())
        });
        let mut out = vec![7.0; len];
        let error = rng.fill_each("poisson", &[&vec![2.5; len]], &mut out).unwrap_err();
        assert_eq!((error.kind(), out), (ErrorKind::Source, vec![7.0; len]));
    }
}

#[test]
fn a_call_of_the_wrong_form_is_refused() {
    let message = |outcome: Result<(), Error>| outcome.unwrap_err().to_string();
    let (rng, out) = (&mut seeded(10), &mut [0.0; 3]);
    assert!(message(rng.fill_each("dirichlet", &[&[1.0]], out)).starts_with("name = "));
    assert!(
        message(rng.fill_each("normal", &[&[1.0]], out))
            .starts_with("count = 1: normal(mu, sigma)")
    );
    assert!(
        message(rng.fill_each("normal", &[&[0.0], &[1.0; 2]], out))
            .starts_with("length of sigma = 2")
    );
    assert!(message(rng.fill_each_i64("normal", &[&[0.0], &[1.0]], &mut [0])).contains("discrete"));
}
