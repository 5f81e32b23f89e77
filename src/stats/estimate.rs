//! What integration and resampling share.

use crate::{Error, ErrorKind, Result};

/// A value computed from random points or from a sample, with its uncertainty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The integral, or the statistic of the whole sample.
    pub value: f64,
    /// The standard deviation of `value`, as estimated.
    pub standard_error: f64,
    /// The estimated bias: `value - bias` is the corrected value. It is 0 for an integral.
    pub bias: f64,
}

impl Estimate {
    pub(super) fn new(value: f64, standard_error: f64, bias: f64) -> Result<Self> {
        if [value, standard_error, bias].iter().all(|x| x.is_finite()) {
            return Ok(Self { value, standard_error, bias });
        }
        Err(Error::new(ErrorKind::Range, "the estimate or its error overflows a double"))
    }
}

/// An integrand or a statistic.
pub(crate) type Function<'a> = &'a mut dyn FnMut(&[f64]) -> f64;

pub(super) fn evaluate(f: Function, x: &[f64]) -> Result<f64> {
    const SHOWN: usize = 6;
    let value = f(x);
    if value.is_finite() {
        return Ok(value);
    }
    let (start, more) = (&x[..x.len().min(SHOWN)], if x.len() > SHOWN { "..." } else { "" });
    let message = format!("the callback returned {value} for {start:?}{more}: must be finite");
    Err(Error::new(ErrorKind::Source, message))
}

/// The root of a sum of squares, scaled so that values near 1e-200 or 1e200 keep their error bars.
#[derive(Clone, Copy, Default)]
pub(super) struct Norm {
    largest: f64,
    squares: f64,
}

impl Norm {
    pub(super) fn add(&mut self, term: f64) {
        let size = term.abs();
        if size > self.largest {
            let shrink = self.largest / size;
            *self = Self { largest: size, squares: self.squares * shrink * shrink + 1.0 };
        } else if size != 0.0 {
            let share = size / self.largest;
            self.squares += share * share;
        }
    }

    pub(super) fn value(self) -> f64 {
        self.largest * self.squares.sqrt()
    }
}

/// A running mean and spread, by Welford's updates.
#[derive(Clone, Copy, Default)]
pub(super) struct Moments {
    count: f64,
    pub(super) mean: f64,
    spread: Norm,
}

impl Moments {
    pub(super) fn add(&mut self, value: f64) {
        self.count += 1.0;
        let (distance, share) = (value - self.mean, 1.0 / self.count);
        self.mean += distance * share;
        self.spread.add(distance * (1.0 - share).sqrt());
    }

    /// The sample standard deviation.
    pub(super) fn deviation(&self) -> f64 {
        self.spread.value() / (self.count - 1.0).sqrt()
    }

    pub(super) fn error_of_mean(&self) -> f64 {
        self.deviation() / self.count.sqrt()
    }
}
