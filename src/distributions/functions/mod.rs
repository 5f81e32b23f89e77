//! The distribution functions of a [`Dist`].

mod arrays;
pub(super) mod integral;
mod isf;
mod logarithms;
mod normal;
#[cfg(test)]
mod tests;

pub(crate) use arrays::Function;

use super::{Dist, Law};
use crate::error::{Error, ErrorKind, Result};

/// These fail for vector laws, and for a stable law that has no closed form. A moment that does
/// not exist is NaN or infinite, and is no error. A truncation's moment that doubles cannot resolve
/// is an error.
impl Dist {
    /// The density at `x`, or for a discrete distribution the probability of `x`.
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn pdf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::Pdf, x)
    }

    /// The logarithm of [`Dist::pdf`], finite where that underflows.
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn log_pdf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::LogPdf, x)
    }

    /// P(X <= x).
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn cdf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::Cdf, x)
    }

    /// P(X > x), precise where [`Dist::cdf`] rounds to 1.
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn sf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::Sf, x)
    }

    /// The logarithm of [`Dist::cdf`], precise where that underflows or rounds to 1.
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn log_cdf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::LogCdf, x)
    }

    /// The logarithm of [`Dist::sf`], precise where that underflows or rounds to 1.
    ///
    /// # Errors
    /// `x` is NaN, or the distribution has no such function, as one of vectors has none.
    pub fn log_sf(&self, x: f64) -> Result<f64> {
        self.evaluate(Function::LogSf, x)
    }

    /// The least x with P(X <= x) >= p. At 0 and 1 it gives the ends of the support.
    ///
    /// # Errors
    /// The probability is not from 0 to 1, or the distribution has no such function, as one of
    /// vectors has none.
    pub fn quantile(&self, p: f64) -> Result<f64> {
        self.evaluate(Function::Quantile, p)
    }

    /// The least x with P(X > x) <= q: the quantile of 1 - q, precise where that rounds to 1.
    ///
    /// # Errors
    /// The probability is not from 0 to 1, or the distribution has no such function, as one of
    /// vectors has none.
    pub fn isf(&self, q: f64) -> Result<f64> {
        self.evaluate(Function::Isf, q)
    }

    /// The lowest and the highest possible value.
    ///
    /// # Errors
    /// The distribution has no such function, as one of vectors has none.
    pub fn support(&self) -> Result<(f64, f64)> {
        Ok(self.law()?.support())
    }

    /// The expected value.
    ///
    /// # Errors
    /// The distribution has no such function, as one of vectors has none; or it is truncated, and
    /// doubles cannot resolve the integral.
    pub fn mean(&self) -> Result<f64> {
        self.law()?.resolved_mean().ok_or_else(|| self.unresolved("mean"))
    }

    /// The expected squared distance from the mean.
    ///
    /// # Errors
    /// The distribution has no such function, as one of vectors has none; or it is truncated, and
    /// doubles cannot resolve the integral.
    pub fn variance(&self) -> Result<f64> {
        self.law()?.resolved_variance().ok_or_else(|| self.unresolved("variance"))
    }

    /// The quantile of 1/2.
    ///
    /// # Errors
    /// The distribution has no such function, as one of vectors has none.
    pub fn median(&self) -> Result<f64> {
        self.quantile(0.5)
    }

    /// Where the density is highest: the lowest such point, or NaN if the density is flat.
    ///
    /// # Errors
    /// The distribution has no such function, as one of vectors has none.
    pub fn mode(&self) -> Result<f64> {
        let law = self.functions()?;
        let (low, high) = law.support();
        Ok(law.point().unwrap_or_else(|| law.mode().clamp(low, high)))
    }

    /// The law, with at least its support and moments.
    pub(crate) fn law(&self) -> Result<&dyn Law> {
        self.sampler().law().ok_or_else(|| self.not_available())
    }

    /// The law, with its density, tails and quantile.
    pub(crate) fn functions(&self) -> Result<&dyn Law> {
        Some(self.law()?).filter(|law| law.has_functions()).ok_or_else(|| self.not_available())
    }

    fn unresolved(&self, moment: &str) -> Error {
        let message = format!("the {moment} of {self:?} cannot be computed in double precision");
        Error::new(ErrorKind::Convergence, message)
    }

    fn not_available(&self) -> Error {
        let reason =
            if self.dimension() > 1 { "it is not univariate" } else { "it has no closed form" };
        Error::new(ErrorKind::Unsupported, format!("not available for {}: {reason}", self.name()))
    }
}
