//! The vector laws, the laws from data, and random orders.

mod data;
mod extremes;
mod files;
mod fit;
mod functions;
mod joint;
mod laws;
mod linear;
mod matrices;
mod orders;
mod products;
mod refusals;
mod streams;
mod urns;
mod weighted;

use randist::{Dist, Result, Rng};

fn rng(seed: u64) -> Rng {
    Rng::new("ars7", seed).unwrap()
}

fn law(name: &str, parameters: &[f64]) -> Dist {
    Dist::by_name(name, parameters).unwrap()
}

fn draws(rng: &mut Rng, dist: &Dist, variates: usize) -> Vec<f64> {
    let mut values = vec![f64::NAN; variates * dist.dimension()];
    rng.fill(dist, &mut values).unwrap();
    values
}

/// The rows of a reference table, whose cells are lists of numbers.
fn table(text: &str) -> impl Iterator<Item = Vec<Vec<f64>>> {
    let numbers = |cell: &str| cell.split(' ').map(|number| number.parse().unwrap()).collect();
    let rows = text.lines().filter(|line| !line.starts_with('#'));
    rows.map(move |row| row.split('\t').map(numbers).collect())
}

/// A generator that repeats `words`.
fn scripted(words: Vec<u64>) -> Rng {
    let mut script = words.into_iter().cycle();
    Rng::from_callback(move |out| {
        out.fill_with(|| script.next().unwrap());
        Ok(())
    })
}

/// Checks that a call failed, with each of `parts` in its message.
#[track_caller]
fn refused<T>(outcome: Result<T>, parts: &[&str]) {
    let Err(error) = outcome else { panic!("accepted, but expected {parts:?}") };
    assert!(
        parts.iter().all(|part| error.to_string().contains(part)),
        "{error}: expected {parts:?}"
    );
}

/// A covariance whose variances are 1, 4, 9, 1, ... and whose correlations halve with each step.
fn banded(order: usize) -> Vec<f64> {
    let entry =
        |i: usize, j: usize| ((1 + i % 3) * (1 + j % 3)) as f64 / (1u64 << i.abs_diff(j)) as f64;
    (0..order * order).map(|at| entry(at / order, at % order)).collect()
}

/// Irregular points of the unit cube, with no two distances equal.
fn cloud(rows: usize, columns: usize) -> Vec<f64> {
    let mut source = rng(77);
    (0..rows * columns)
        .map(|_| (source.u64().unwrap() >> 11) as f64 / (1u64 << 53) as f64)
        .collect()
}
