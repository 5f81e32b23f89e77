//! Checks and summaries of the caller's data.

use crate::error::{require, try_copied, try_with_capacity};
use crate::{Error, ErrorKind, Result};

/// At least `least` values, all finite.
pub(super) fn check(data: &[f64], least: usize) -> Result<()> {
    check_named(("data", "n"), data, least)
}

/// The same for an array and a length with other names.
pub(super) fn check_named((name, size): (&str, &str), data: &[f64], least: usize) -> Result<()> {
    require(data.len() >= least, size, data.len(), &format!("must be at least {least}"))?;
    let Some(index) = data.iter().position(|x| !x.is_finite()) else { return Ok(()) };
    Err(Error::new(
        ErrorKind::Argument,
        format!("{name}[{index}] = {:?}: must be finite", data[index]),
    ))
}

/// Names the first value that breaks a rule.
pub(super) fn each(
    data: &[f64],
    holds: impl Fn(f64) -> bool,
    kind: ErrorKind,
    rule: &str,
) -> Result<()> {
    match data.iter().position(|&x| !holds(x)) {
        Some(index) => Err(Error::new(kind, format!("data[{index}] = {:?}: {rule}", data[index]))),
        None => Ok(()),
    }
}

pub(super) fn sorted(data: &[f64]) -> Result<Vec<f64>> {
    let mut copy = try_copied(data)?;
    copy.sort_unstable_by(f64::total_cmp);
    Ok(copy)
}

pub(super) fn mapped(data: &[f64], f: impl Fn(f64) -> f64) -> Result<Vec<f64>> {
    let mut values = try_with_capacity(data.len())?;
    values.extend(data.iter().map(|&x| f(x)));
    Ok(values)
}

pub(super) fn extremes(data: &[f64]) -> (f64, f64) {
    data.iter()
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), &x| (low.min(x), high.max(x)))
}

/// The mean of `f` over the data, summed in pairs so that rounding does not grow with their number.
pub(super) fn mean_of(data: &[f64], f: impl Fn(f64) -> f64) -> f64 {
    fn sum(data: &[f64], block: &dyn Fn(&[f64]) -> f64) -> f64 {
        let (front, back) = data.split_at(data.len() / 2);
        if data.len() <= 64 { block(data) } else { sum(front, block) + sum(back, block) }
    }
    sum(data, &|block| block.iter().map(|&x| f(x)).sum()) / data.len() as f64
}

/// Taken about the first value, which keeps the digits of data far from 0.
pub(super) fn mean(data: &[f64]) -> f64 {
    data[0] + mean_of(data, |x| x - data[0])
}

/// The root mean square distance from `centre`, free of overflow and underflow.
pub(super) fn deviation(data: &[f64], centre: f64) -> f64 {
    let (low, high) = extremes(data);
    let unit = (high - centre).max(centre - low).max(f64::MIN_POSITIVE);
    unit * mean_of(data, |x| (x - centre) / unit * ((x - centre) / unit)).sqrt()
}

pub(super) fn median(data: &[f64]) -> Result<f64> {
    let sorted = sorted(data)?;
    Ok(sorted[(data.len() - 1) / 2].midpoint(sorted[data.len() / 2]))
}
