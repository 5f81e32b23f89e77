//! The uniform asymptotic expansion of the gamma and beta tails, for large shapes.
//!
//! Let `z` be the signed root of twice the deviance, and `w` the distance from the mean in
//! standard deviations. In `z`, both densities are a normal density times `z / w`, and
//! `w dw/dz = z (1 + skew w - bend w^2)`. That equation gives the power series of `z / w`, which
//! is integrated term by term.

use super::{LN_SQRT_TAU, NEGLIGIBLE, Tails, from_lower, from_upper};
use libm::{erfc, exp, sqrt};

const TERMS: usize = 48;

/// Whether the series converges quickly. Elsewhere the continued fractions do.
pub(super) fn applies(smaller_shape: f64, deviance: f64) -> bool {
    smaller_shape >= 20.0 && deviance <= 0.3 * smaller_shape
}

/// A gamma or beta law, seen from one point.
pub(super) struct Saddle {
    pub deviance: f64,
    pub above_mean: bool,
    pub skew: f64,
    pub bend: f64,
    /// What Stirling's formula leaves out of the normalising constant.
    pub ln_scale: f64,
}

impl Saddle {
    pub(super) fn tails(&self) -> Tails {
        if self.above_mean {
            from_upper(self.far_tail(self.skew))
        } else {
            from_lower(self.far_tail(-self.skew))
        }
    }

    fn far_tail(&self, skew: f64) -> f64 {
        let density = exp(-self.deviance - LN_SQRT_TAU);
        if density == 0.0 {
            return 0.0;
        }
        let z = sqrt(2.0 * self.deviance);
        // Coefficients of z^k in w / z and in its square.
        let (mut root, mut square) = ([0.0; TERMS], [0.0; TERMS]);
        (root[0], square[0]) = (1.0, 1.0);
        // Integrals of z^(k-1) and z^k times the normal density, from z up.
        let mut moments = (0.5 * erfc(sqrt(self.deviance)), density);
        let (mut edge, mut sum, mut previous) = (density, moments.0, moments.0);
        for k in 1..TERMS {
            let order = k as f64;
            let (root_back, square_back) =
                if k >= 2 { (root[k - 2], square[k - 2]) } else { (0.0, 0.0) };
            square[k] = (skew * root[k - 1] - self.bend * square_back) * (2.0 / (order + 2.0));
            let middle = if k % 2 == 0 { root[k / 2] * root[k / 2] } else { 0.0 };
            let pairs: f64 = (1..k.div_ceil(2)).rev().map(|i| root[i] * root[k - i]).sum();
            root[k] = 0.5 * (square[k] - middle) - pairs;
            // z / w = dw/dz - skew z + bend z w.
            let linear = if k == 1 { skew } else { 0.0 };
            let term = ((order + 1.0) * root[k] - linear + self.bend * root_back) * moments.1;
            sum += term;
            // Two terms, because a symmetric law has no odd ones.
            if term.abs() + previous.abs() <= NEGLIGIBLE * sum {
                break;
            }
            previous = term;
            edge *= z;
            moments = (moments.1, edge + order * moments.0);
        }
        exp(self.ln_scale) * sum
    }
}
