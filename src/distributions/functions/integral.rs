//! The logarithm of a tail that underflows, by integrating a smooth log density.
//!
//! The variable of integration is the number of e-folds by which the distance to a finite end has
//! shrunk, or the distance toward an infinite one has grown. A power law then falls exponentially,
//! and can be carried on past the range of a double.

use crate::math::special::{gauss_legendre, ln_add};
use libm::{exp, expm1, log, log1p};
use std::f64::consts::LN_2;

/// A point of a tail. Near the start or the end, its distance from there is the more precise.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) x: f64,
    pub(crate) from_start: f64,
    pub(crate) to_end: f64,
}

/// The stretch from `start` to `end`, whose `length` may be known better than their difference.
pub(crate) struct Tail {
    pub(crate) start: f64,
    pub(crate) end: f64,
    pub(crate) length: f64,
    pub(crate) is_upper: bool,
}

impl Tail {
    pub(crate) fn ln_mass(&self, ln_pdf: &dyn Fn(Node) -> f64) -> f64 {
        let Self { start, end, length, is_upper } = *self;
        let way = if is_upper { 1.0 } else { -1.0 };
        if length.is_finite() {
            let node = |folds: f64| {
                let (from_start, to_end) = (-length * expm1(-folds), length * exp(-folds));
                let x = if folds < LN_2 { start + way * from_start } else { end - way * to_end };
                Node { x, from_start, to_end }
            };
            let reach = log(length) - log(f64::MIN_POSITIVE);
            return log(length) + ln_area(&|folds| ln_pdf(node(folds)) - folds, reach);
        }
        let unit = start.abs().max(f64::MIN_POSITIVE);
        let node = |folds: f64| {
            let from_start = unit * expm1(folds);
            let x = (start + way * from_start).clamp(f64::MIN, f64::MAX);
            Node { x, from_start, to_end: length }
        };
        let room = (f64::MAX - way * start).min(f64::MAX) / unit;
        log(unit) + ln_area(&|folds| ln_pdf(node(folds)) + folds, log1p(room.min(f64::MAX)))
    }
}

/// The logarithm of the integral of `exp(ln_height)` from 0 to infinity. Past `reach`, `ln_height`
/// is taken to go on in a straight line. It is also called a little below 0.
pub(crate) fn ln_area(ln_height: &dyn Fn(f64) -> f64, reach: f64) -> f64 {
    /// The widest panel, and the most that `ln_height` may change across one.
    const WIDEST: f64 = 2.0;
    const STEEPEST: f64 = 20.0;
    const NEGLIGIBLE: f64 = 45.0;
    /// Enough for the widest panels to cross the whole range of doubles.
    const PANELS: u32 = 1000;

    let (mut from, mut ln_from) = (0.0, ln_height(0.0));
    // No width that a double can hold would show in such a logarithm.
    if ln_from.is_nan() || ln_from.abs() > 1e19 {
        return ln_from;
    }
    let (mut width, mut total) = (WIDEST, f64::NEG_INFINITY);
    for _ in 0..PANELS {
        if from >= reach {
            break;
        }
        width = width.min(WIDEST).min(reach - from);
        let mut ln_to = ln_height(from + width);
        // Where doubles are coarse the height falls in steps, which no halving would smooth.
        while (ln_to - ln_from).abs() > STEEPEST && width > (from / 4096.0).max(1e-300) {
            width *= 0.5;
            ln_to = ln_height(from + width);
        }
        let top = ln_from.max(ln_to);
        let heights = gauss_legendre(from, from + width)
            .map(|(folds, weight)| weight * exp((ln_height(folds) - top).min(STEEPEST)));
        total = ln_add(total, top + log(heights.sum()));
        if ln_to < ln_from && ln_to + log(width) <= total - NEGLIGIBLE {
            return total;
        }
        (from, ln_from, width) = (from + width, ln_to, 2.0 * width);
    }
    let rate = (ln_height(from - LN_2) - ln_from) / LN_2;
    if rate > 0.0 { ln_add(total, ln_from - log(rate)) } else { total.max(ln_from) }
}
