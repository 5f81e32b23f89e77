//! What the catalogue says of each law, and so the manual, is what the library does.

use crate::catalogue::{Entry, Form, Parameter, Words, distributions};
use randist::{Dist, ErrorKind};

#[test]
fn a_variate_takes_the_stated_words() {
    for entry in distributions() {
        let dist = entry.dist();
        let stated = match entry.words {
            Words::Fixed(words) => words,
            Words::PerCoordinate(words) => words * dist.dimension(),
            Words::Bartlett => (dist.dimension() + 3 * dist.dimension().isqrt()) / 2,
        };
        assert_eq!(dist.words(), stated, "{dist:?}");
    }
}

fn contains(parameter: &Parameter, arguments: &[f64], value: f64) -> bool {
    let (low, high) = (parameter.low.value(arguments), parameter.high.value(arguments));
    (low < value || low == value && parameter.low.is_included)
        && (value < high || value == high && parameter.high.is_included)
}

/// Each parameter's ends and their outer neighbours, put in turn among the example's arguments.
fn near_the_ends(entry: &Entry) -> Vec<Vec<f64>> {
    let (example, mut first, mut lists) = (entry.example(), 0, Vec::new());
    for parameter in entry.parameters {
        let (low, high) = (parameter.low.value(&example), parameter.high.value(&example));
        let outside = match parameter.form {
            Form::Integer | Form::Size | Form::Counts => {
                [low - 1.0, (high + 1.0).max(high.next_up())]
            }
            _ => [low.next_down(), high.next_up()],
        };
        // An array's elements are tied to each other, so that one cannot simply go to an end.
        let ends = if parameter.example.len() == 1 { &[low, high][..] } else { &[] };
        for &value in ends.iter().chain(&outside).chain(&[f64::NAN]) {
            lists.push(example.clone());
            lists.last_mut().unwrap()[first] = value;
        }
        first += parameter.example.len();
    }
    lists
}

#[test]
fn the_stated_ranges_are_accepted_and_nothing_beyond() {
    for entry in distributions() {
        for arguments in near_the_ends(entry) {
            let mut values = arguments.iter();
            let is_valid = entry.parameters.iter().all(|parameter| {
                let mut own = values.by_ref().take(parameter.example.len());
                own.all(|&value| contains(parameter, &arguments, value))
            });
            let outcome = Dist::by_name(entry.name, &arguments).map(drop);
            let expected = if is_valid { Ok(()) } else { Err(ErrorKind::Argument) };
            let call = format!("{}{arguments:?}: {outcome:?}", entry.name);
            assert_eq!(outcome.map_err(|error| error.kind()), expected, "{call}");
        }
    }
}
