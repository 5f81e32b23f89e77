//! Student's t: a normal over the root of a chi-square per degree of freedom.

use super::normal::Normal;
use crate::distributions::kernel::Words;
use crate::distributions::law::symmetric_tails;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::{At, Scaled, Standard, WHOLE_LINE};
use crate::error::{Result, require};
use crate::math::elementary::exp;
use crate::math::special;
use crate::simd::Real;
use std::f64::consts::LN_2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct StudentT {
    df: f64,
    gamma: Gamma,
}

#[inline(always)]
pub(crate) fn new(df: f64) -> Result<Scaled<StudentT>> {
    require(df > 0.0, "df", df, "must be greater than 0")?;
    Ok(Scaled::standard(StudentT { df, gamma: Gamma::of_freedom(df) }))
}

/// From here on the functions equal the normal's to double precision, wherever they are not 0.
const AS_NORMAL: f64 = 1e24;

impl Standard for StudentT {
    const WORDS: usize = 3;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        let z: F = ziggurat::normal(words[0]);
        if self.df == f64::INFINITY {
            return z;
        }
        let half = self.gamma.shape;
        let t = z * half.sqrt() / self.gamma.base::<F>(words[1], words[2]).sqrt();
        if self.gamma.is_boosted() {
            t * exp(self.gamma.ln_boost::<F>(words[2]) * (-0.5 / half))
        } else {
            t
        }
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        WHOLE_LINE
    }

    fn ln_pdf(&self, at: At) -> f64 {
        if self.df > AS_NORMAL {
            return Normal.ln_pdf(at);
        }
        let ratio = at.z.abs() / self.df.sqrt();
        let ln_sum = if ratio < 1e100 {
            libm::log1p(ratio * ratio)
        } else {
            2.0 * libm::log(at.z.abs()) - libm::log(self.df)
        };
        -(self.gamma.shape + 0.5) * ln_sum
            - special::ln_beta(self.gamma.shape, 0.5)
            - 0.5 * libm::log(self.df)
    }

    fn tails(&self, at: At) -> (f64, f64) {
        if self.df > AS_NORMAL {
            return Normal.tails(at);
        }
        let square = at.z * at.z / self.df;
        let small = if square < 1e200 {
            0.5 * special::beta_tails(
                self.gamma.shape,
                0.5,
                1.0 / (1.0 + square),
                square / (1.0 + square),
            )
            .0
        } else {
            // The square is about to overflow, and the tail is a pure power.
            libm::exp(self.ln_pdf(at) + libm::log(at.z.abs()) - libm::log(self.df)).min(0.5)
        };
        symmetric_tails(at.z < 0.0, small)
    }

    fn ln_far_tail(&self, at: At, is_upper: bool) -> Option<f64> {
        if self.df == f64::INFINITY {
            return Normal.ln_far_tail(at, is_upper);
        }
        let (half, ratio) = (self.gamma.shape, at.z.abs() / self.df.sqrt());
        if ratio < 1e100 {
            let sum = 1.0 + ratio * ratio;
            let both = special::ln_beta_far_tail(half, 0.5, 1.0 / sum, ratio * ratio / sum, false);
            return Some(both? - LN_2);
        }
        let ln_ratio = libm::log(at.z.abs()) - 0.5 * libm::log(self.df);
        Some(-self.df * ln_ratio - special::ln_beta(half, 0.5) - libm::log(self.df))
    }

    fn mean(&self) -> f64 {
        if self.df > 1.0 { 0.0 } else { f64::NAN }
    }

    fn variance(&self) -> f64 {
        if self.df > 1.0 { 1.0 + 2.0 / (self.df - 2.0).max(0.0) } else { f64::NAN }
    }

    fn mode(&self) -> f64 {
        0.0
    }
}
