//! Inversion of a wide law at the probability of a normal variate z, after Giles.
//!
//! The variate is by definition the least k with F(k) >= Phi(z). A Cornish-Fisher polynomial in z
//! places it to within a known error. That decides k unless the error straddles a whole number;
//! then F itself does. The polynomial only saves work: it never changes the answer.

use crate::math::special::normal_tails;
use crate::simd::Real;

/// The error bound holds for |z| below this.
const REACH: f64 = 4.5;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bracket<F> {
    /// The whole part of the mean, kept apart so that huge means lose no precision.
    pub(super) whole: F,
    /// The rest of the count, plus 1/2, as a polynomial in z.
    terms: [F; 5],
    /// The polynomial errs by less than `error[0] + error[1] z^6`.
    error: [F; 2],
}

impl<F: Real> Bracket<F> {
    /// For mean `mean + mean_rest`. `skew` is the third cumulant over the second. `trial` is
    /// p (1 - p) for the chance p of a success, and `draw` the same for the sampled share of a
    /// finite population; both are 0 for the Poisson law.
    #[inline(always)]
    pub(crate) fn new(
        mean: F,
        mean_rest: F,
        variance: F,
        skew: F,
        trial: impl Into<F>,
        draw: f64,
    ) -> Self {
        let (trial, one) = (trial.into(), F::from(1.0));
        let fourth = one - (trial + draw) * 6.0 + trial * 30.0 * draw;
        let fifth = one - (trial + draw) * 12.0 + trial * 84.0 * draw;
        let sigma = variance.sqrt();
        let inverse = one / sigma;
        let skew_squared = skew * skew;
        let small = skew * (inverse * inverse);
        // The series to order 1 / variance, with Sheppard's correction for the lattice.
        let constant = skew_squared * (17.0 / 324.0)
            + (fifth * (1.0 / 40.0) - fourth * (1.0 / 12.0) - 1.0 / 72.0);
        let linear = skew_squared * (5.0 / 36.0) - (fourth * (1.0 / 8.0) + 1.0 / 24.0);
        let square = skew_squared * (-53.0 / 324.0)
            + (fourth * (5.0 / 24.0) - fifth * (1.0 / 20.0) + 1.0 / 72.0);
        let cube = skew_squared * (-1.0 / 18.0) + fourth * (1.0 / 24.0);
        let quartic = skew_squared * (1.0 / 27.0) + (fifth * (1.0 / 120.0) - fourth * (1.0 / 24.0));
        let (whole, sixth) = (mean.floor(), skew * (1.0 / 6.0));
        let order = inverse * inverse * inverse;
        Self {
            whole,
            terms: [
                (mean - whole) + mean_rest + 0.5 - sixth + small * constant,
                sigma + inverse * linear,
                sixth + small * square,
                inverse * cube,
                small * quartic,
            ],
            // At least 1.5 times the largest error found (see the tests), plus rounding.
            error: [order * 0.03 + sigma * (64.0 * f64::EPSILON), order * 0.002],
        }
    }

    #[inline(always)]
    fn estimate(&self, z: F) -> (F, F) {
        let ([c0, c1, c2, c3, c4], square) = (self.terms, z * z);
        let high = c4.fma(square, c3.fma(z, c2));
        (
            high.fma(square, c1.fma(z, c0)),
            (square * square).fma(square * self.error[1], self.error[0]),
        )
    }

    /// The count, and the lanes in which it is not certain.
    #[inline(always)]
    pub(crate) fn locate(&self, z: F) -> (F, F::Mask) {
        let (excess, unsure) = self.excess(z);
        (self.whole + excess, unsure)
    }

    /// The same, less the whole part of the mean.
    #[inline(always)]
    pub(super) fn excess(&self, z: F) -> (F, F::Mask) {
        let (estimate, error) = self.estimate(z);
        let above = (estimate + error).floor();
        (above, (estimate - error).less(above) | !(z * z).less(REACH * REACH))
    }
}

impl Bracket<f64> {
    #[inline(always)]
    pub(super) fn splat<F: Real>(&self) -> Bracket<F> {
        let ([c0, c1, c2, c3, c4], [e0, e1]) = (self.terms, self.error);
        Bracket {
            whole: self.whole.into(),
            terms: [c0.into(), c1.into(), c2.into(), c3.into(), c4.into()],
            error: [e0.into(), e1.into()],
        }
    }

    /// The count where `locate` was unsure.
    pub(super) fn settle(&self, z: f64, tails: &dyn Fn(f64) -> (f64, f64)) -> f64 {
        let (lower, upper) = normal_tails(z);
        let reaches =
            |k: f64| k >= 0.0 && if z < 0.0 { tails(k).0 >= lower } else { tails(k).1 <= upper };
        let (estimate, error) = self.estimate(z);
        if z * z < REACH * REACH {
            let above = self.whole + (estimate + error).floor();
            return if reaches(above - 1.0) { above - 1.0 } else { above };
        }
        let mut count = (self.whole + estimate.floor()).max(0.0);
        while !reaches(count) {
            count += 1.0;
        }
        while reaches(count - 1.0) {
            count -= 1.0;
        }
        count
    }
}

#[cfg(test)]
mod tests;
