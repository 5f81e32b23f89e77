//! Every univariate law of the catalogue, at seeded extreme parameters.

use crate::catalogue::{self, Entry, Form, Parameter};
use crate::common::*;
use randist::{Dist, Rng};

/// A size that is notable, or anywhere in a narrow, a wide or the whole range of doubles.
fn size(rng: &mut Rng) -> f64 {
    const NOTABLE: [f64; 9] = [1e-300, 1e-9, 0.5, 1.0, 2.0, 3.0, 1e9, 1e15, 1e300];
    match rng.uniform_discrete(0, 4).unwrap() {
        0 => NOTABLE[rng.uniform_discrete(0, 8).unwrap() as usize],
        class => {
            let decades = [1.0, 3.0, 20.0, 300.0][class as usize - 1];
            libm::exp10(rng.uniform(-decades, decades).unwrap())
        }
    }
}

/// A value near an end of the parameter's range, or near 0. It may fall outside.
fn argument(parameter: &Parameter, others: &[f64], rng: &mut Rng) -> f64 {
    let ends = [&parameter.low, &parameter.high].map(|end| end.value(others));
    let [low, high] = ends.map(|end| if end.is_finite() { end } else { 0.0 });
    let value = match rng.uniform_discrete(0, 9).unwrap() {
        0 | 1 => 0.0,
        2 => ends[rng.uniform_discrete(0, 1).unwrap() as usize],
        3 | 4 => high - size(rng),
        5 => low + (high - low) * size(rng),
        _ => low + size(rng),
    };
    if parameter.form == Form::Real { value } else { value.round() }
}

/// The entry's example, and then laws with extreme parameters, `count` in all.
pub fn laws_of(entry: &Entry, count: usize) -> Vec<Dist> {
    let rng = &mut rng(entry.name.bytes().fold(0, |seed, byte| seed << 3 ^ u64::from(byte)));
    let mut arguments = entry.example();
    let mut another = || {
        for (index, parameter) in entry.parameters.iter().enumerate() {
            arguments[index] = argument(parameter, &arguments, rng);
        }
        Dist::by_name(entry.name, &arguments).ok()
    };
    let count = if entry.parameters.is_empty() { 1 } else { count };
    let others = (0..100_000).filter_map(|_| another());
    let laws: Vec<_> = [entry.dist()].into_iter().chain(others).take(count).collect();
    assert_eq!(laws.len(), count, "{} refuses nearly all parameters", entry.name);
    laws
}

/// Those of all entries that have distribution functions.
pub fn extreme_laws(count: usize) -> Vec<Dist> {
    let laws = catalogue::univariate().flat_map(|entry| laws_of(entry, count));
    laws.filter(|dist| dist.cdf(0.0).is_ok()).collect()
}
