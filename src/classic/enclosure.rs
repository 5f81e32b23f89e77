//! Predicts a `long double` expression in double-double arithmetic.
//!
//! Each operation adds its own error and the one that `long double` commits to a running bound.
//! If everything within the bound rounds to one double, that double is the expression's value.
//! Anything unusual (zero, overflow, underflow, heavy cancellation) becomes NaN or a wide bound.

use super::extended::half_to;
use super::log_tables::{self, LN_2};

/// The relative error of a rounding to 64 bits, with room for this module's own.
const ROUNDING: f64 = half_to(64) * 1.01;
/// The relative error of [`Enclosure::bare_ln`].
const OWN_LN: f64 = half_to(67);
/// `logl` and `powl` are taken to be within two units in the last of 64 bits.
const LIBRARY: f64 = half_to(62) + OWN_LN;
/// Below this, products lose bits to underflow.
const TINY: f64 = half_to(900);
/// The bounds are linear in a relative error, which is sound while that is below this.
const LINEAR: f64 = half_to(30);
/// Adding this rounds a small number to a whole one, and leaves it in the low bits.
const ROUNDER: f64 = 1.5 / half_to(52);

/// The `long double` lies within `radius` of `head + tail`. The tail is far below the head.
#[derive(Clone, Copy)]
pub(super) struct Enclosure {
    head: f64,
    tail: f64,
    radius: f64,
}

#[inline(always)]
fn exact_sum(x: f64, y: f64) -> (f64, f64) {
    let sum = x + y;
    let from_y = sum - x;
    (sum, (x - (sum - from_y)) + (y - from_y))
}

/// For `x` that is 0 or at least as large as `y`.
#[inline(always)]
fn ordered_sum(x: f64, y: f64) -> (f64, f64) {
    let sum = x + y;
    (sum, y - (sum - x))
}

#[inline(always)]
fn exact_product(x: f64, y: f64) -> (f64, f64) {
    let product = x * y;
    (product, x.mul_add(y, -product))
}

/// `terms[0] + terms[1] x + ...`, as two chains that run side by side.
#[inline(always)]
fn polynomial(x: f64, terms: [f64; 6]) -> f64 {
    let square = x * x;
    let pair = |i: usize| x.mul_add(terms[i + 1], terms[i]);
    pair(4).mul_add(square, pair(2)).mul_add(square, pair(0))
}

impl Enclosure {
    const UNKNOWN: Self = Self { head: f64::NAN, tail: f64::NAN, radius: f64::NAN };

    #[inline(always)]
    pub(super) fn exact(head: f64, tail: f64) -> Self {
        Self { head, tail, radius: 0.0 }
    }

    /// `inherited` comes from the operands, and `relative` from the operation.
    #[inline(always)]
    fn new((head, tail): (f64, f64), inherited: f64, relative: f64) -> Self {
        Self { head, tail, radius: head.abs().mul_add(relative, inherited) }
    }

    /// The double that the `long double` rounds to, or NaN if that is in doubt.
    #[inline(always)]
    pub(super) fn rounded(self) -> f64 {
        let radius = self.radius.mul_add(1.001, TINY);
        let low = self.head + (self.tail - radius);
        if low == self.head + (self.tail + radius) && low.is_finite() { low } else { f64::NAN }
    }

    #[inline(always)]
    pub(super) fn negated(self) -> Self {
        Self { head: -self.head, tail: -self.tail, ..self }
    }

    #[inline(always)]
    pub(super) fn plus(self, term: f64) -> Self {
        let (sum, error) = exact_sum(self.head, term);
        Self::new(exact_sum(sum, error + self.tail), self.radius, ROUNDING)
    }

    /// `offset + scale * self`
    #[inline(always)]
    pub(super) fn affine(self, offset: f64, scale: f64) -> Self {
        let (product, error) = exact_product(self.head, scale);
        let parts = (product, self.tail.mul_add(scale, error));
        let scaled = Self::new(parts, self.radius * scale.abs(), ROUNDING);
        if offset == 0.0 { scaled } else { scaled.plus(offset) }
    }

    #[inline(always)]
    fn surely_positive(self) -> bool {
        self.head > self.radius.mul_add(1.0 / LINEAR, TINY) && self.head < 1.0 / TINY
    }

    #[inline(always)]
    pub(super) fn reciprocal(self) -> Self {
        if !self.surely_positive() {
            return Self::UNKNOWN;
        }
        let head = 1.0 / self.head;
        let tail = self.tail.mul_add(-head, self.head.mul_add(-head, 1.0)) * head;
        Self::new((head, tail), self.radius * head * head, ROUNDING)
    }

    #[inline(always)]
    pub(super) fn sqrt(self) -> Self {
        if !self.surely_positive() {
            return Self::UNKNOWN;
        }
        let head = self.head.sqrt();
        let slope = 0.5 / head;
        let tail = (head.mul_add(-head, self.head) + self.tail) * slope;
        Self::new((head, tail), self.radius * slope, ROUNDING)
    }

    #[inline(always)]
    pub(super) fn ln(self) -> Self {
        if !self.surely_positive() {
            return Self::UNKNOWN;
        }
        Self::new(self.bare_ln(), self.radius / self.head, LIBRARY)
    }

    #[inline(always)]
    pub(super) fn pow(self, exponent: f64) -> Self {
        if !self.surely_positive() {
            return Self::UNKNOWN;
        }
        let (ln, ln_tail) = self.bare_ln();
        let (power, error) = exact_product(ln, exponent);
        let drift = power.abs().mul_add(OWN_LN, exponent.abs() * self.radius / self.head);
        if !(power.abs() < 600.0 && drift < LINEAR) {
            return Self::UNKNOWN;
        }
        Self::new(exp(power, ln_tail.mul_add(exponent, error)), 0.0, LIBRARY + drift)
    }

    /// `ln(head + tail)`, as `octave ln 2 - ln(factor) + ln(1 + r)` with `|r| < 2^-8.5`.
    #[inline(always)]
    fn bare_ln(self) -> (f64, f64) {
        let (octave, entry) = log_tables::near_reciprocal(self.head);
        let factor = entry.factor * two_to(-octave);
        let (near_one, error) = exact_product(self.head, factor);
        let (r, r_tail) = exact_sum(near_one - 1.0, self.tail.mul_add(factor, error));
        let (square, square_tail) = exact_product(r, -0.5 * r);
        let higher = polynomial(r, [-2. / 3., 2. / 4., -2. / 5., 2. / 6., -2. / 7., 2. / 8.]);

        let octave = octave as f64;
        let (sum, first_error) = exact_sum(octave.mul_add(LN_2.head, -entry.ln.head), r);
        let (sum, second_error) = ordered_sum(sum, square);
        let small = octave.mul_add(LN_2.tail, -entry.ln.tail) + r_tail.mul_add(-r, r_tail);
        let errors = small + square_tail + (first_error + second_error);
        ordered_sum(sum, (square * r).mul_add(higher, errors))
    }
}

#[inline(always)]
fn two_to(power: i64) -> f64 {
    f64::from_bits(((1023 + power) as u64) << 52)
}

/// `exp(x + tail)` to 2^-67, as `2^octave factor exp(r)` with `|r| < 2^-8.5`.
#[inline(always)]
fn exp(x: f64, tail: f64) -> (f64, f64) {
    let steps = x.mul_add(log_tables::STEPS as f64 * std::f64::consts::LOG2_E, ROUNDER);
    let (octave, entry) = log_tables::near_power((steps.to_bits() as i32).into());
    let octaves = octave as f64;
    // The first part is exact: the heads are short, and within a factor of two of x or 0.
    let (r, r_tail) = exact_sum(
        x - octaves.mul_add(LN_2.head, entry.ln.head),
        tail - octaves.mul_add(LN_2.tail, entry.ln.tail),
    );
    let higher = polynomial(r, [1. / 2., 1. / 6., 1. / 24., 1. / 120., 1. / 720., 1. / 5040.]);
    let factor = entry.factor * two_to(octave);
    let (linear, linear_tail) = exact_product(factor, r);
    let (sum, error) = ordered_sum(factor, linear);
    ordered_sum(sum, (r * r).mul_add(higher, r_tail).mul_add(factor, error + linear_tail))
}
