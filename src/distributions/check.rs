//! The rules that parameters share. Each passes its value on.

use super::primitive::ziggurat::REACH;
use crate::error::{Error, Result, require};

/// The largest count: up to here a double holds every whole number.
pub(crate) const MAX_COUNT: i64 = 1 << 53;

#[inline(always)]
pub(crate) fn finite(name: &str, value: f64) -> Result<f64> {
    require(value.is_finite(), name, value, "must be finite")
}

#[inline(always)]
pub(crate) fn scale(name: &str, value: f64) -> Result<f64> {
    require((0.0..=f64::MAX).contains(&value), name, value, "must be finite and at least 0")
}

#[inline(always)]
pub(crate) fn positive(name: &str, value: f64) -> Result<f64> {
    require(value > 0.0 && value <= f64::MAX, name, value, "must be finite and greater than 0")
}

#[inline(always)]
pub(crate) fn probability(name: &str, value: f64) -> Result<f64> {
    require((0.0..=1.0).contains(&value), name, value, "must be from 0 to 1")
}

#[inline(always)]
pub(crate) fn count(name: &str, value: i64) -> Result<f64> {
    Ok(require((0..=MAX_COUNT).contains(&value), name, value, "must be from 0 to 2^53")? as f64)
}

/// The width of `min..max`.
#[inline(always)]
pub(crate) fn interval(min: f64, max: f64) -> Result<f64> {
    named_interval(("min", min), ("max", max))
}

#[inline(always)]
pub(crate) fn named_interval(min: (&str, f64), max: (&str, f64)) -> Result<f64> {
    let width = max.1 - min.1;
    if (0.0..=f64::MAX).contains(&width) {
        Ok(width)
    } else {
        Err(bad_interval(min.0, min.1, max.0, max.1))
    }
}

#[cold]
fn bad_interval(min_name: &str, min: f64, max_name: &str, max: f64) -> Error {
    finite(min_name, min).and(finite(max_name, max)).err().unwrap_or_else(|| {
        let rule = if max < min {
            "must be at least"
        } else {
            "must be within the range of a double from"
        };
        Error::argument(max_name, max, &format!("{rule} {min_name} = {min:?}"))
    })
}

/// A location and a scale with which no ziggurat variate overflows.
#[inline(always)]
pub(crate) fn light_tailed(location: (&str, f64), spread: (&str, f64)) -> Result<()> {
    if spread.1 >= 0.0 && location.1.abs() + REACH * spread.1 <= f64::MAX {
        return Ok(());
    }
    Err(bad_light_tailed(location.0, location.1, spread.0, spread.1))
}

#[cold]
fn bad_light_tailed(location_name: &str, location: f64, spread_name: &str, spread: f64) -> Error {
    let error = finite(location_name, location).and(scale(spread_name, spread)).err();
    error.unwrap_or_else(|| {
        Error::argument(spread_name, spread, "is so large that variates could overflow")
    })
}
