//! Multivariate normal: the mean plus a triangular factor times independent normals.

mod density;
mod elimination;
pub(super) mod factor;
pub(crate) mod few;
mod panels;

use super::rows::points;
use crate::distributions::arrays::collected;
use crate::distributions::origin::Origin;
use crate::distributions::primitive::ziggurat::{self, REACH};
use crate::distributions::scaled::WHOLE_LINE;
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, InPlace, Sampler};
use crate::engine::Source;
use crate::error::{Error, Result, try_copied};
use crate::simd::slots::as_values;
use crate::simd::{Level, Simd, with_fma};
use density::Density;
use factor::Factor;
use panels::Panels;
use std::sync::OnceLock;

/// One normal for each word.
pub(super) fn standard_normals<'a>(
    level: Level,
    words: &[u64],
    out: &'a mut [u64],
) -> Result<&'a mut [f64]> {
    out.copy_from_slice(words);
    ziggurat::normals_in_place(level, out);
    Ok(as_values(out))
}

/// The same for a source's next words, one at a time.
#[inline(always)]
pub(super) fn next_normals(source: &mut Source, out: &mut [f64]) -> Result<()> {
    for normal in out {
        *normal = ziggurat::normal(source.word()?);
    }
    Ok(())
}

pub(crate) struct Normal {
    mean: Vec<f64>,
    factor: Factor,
    /// Whether the covariance has an eigenvalue just below 0, so that the factor is of one nearby.
    is_lifted: bool,
    density: OnceLock<Density>,
    panels: OnceLock<Option<Panels>>,
}

impl Normal {
    pub(crate) fn new(mean: &[f64], covariance: &[f64]) -> Result<Self> {
        check(mean, "covariance", covariance)?;
        let (factor, is_lifted) = Factor::of_covariance(covariance, mean.len())?;
        Self::of_factor(mean, factor, is_lifted)
    }

    pub(crate) fn from_cholesky(mean: &[f64], factor: &[f64]) -> Result<Self> {
        check(mean, "factor", factor)?;
        for (index, (row, &centre)) in factor.chunks_exact(mean.len()).zip(mean).enumerate() {
            if centre.abs() + REACH * row.iter().map(|x| x.abs()).sum::<f64>() > f64::MAX {
                let cause =
                    format!("row {index} of factor is so large that variates could overflow");
                return Err(Origin::Array.whole(cause));
            }
        }
        Self::of_factor(mean, Factor::of_triangle(factor, mean.len())?, false)
    }

    fn of_factor(mean: &[f64], factor: Factor, is_lifted: bool) -> Result<Self> {
        let (density, panels) = (OnceLock::new(), OnceLock::new());
        Ok(Self { mean: try_copied(mean)?, factor, is_lifted, density, panels })
    }
}

/// Turns standard normals into whole variates.
#[inline(always)]
fn place(mean: &[f64], factor: Factor<&[u64]>, normals: &mut [f64]) {
    for point in points(normals, mean.len()) {
        factor.multiply(point);
        point.iter_mut().zip(mean).for_each(|(x, centre)| *x += centre);
    }
}

fn check(mean: &[f64], name: &str, matrix: &[f64]) -> Result<()> {
    Origin::Array.finite("mean", mean)?;
    if mean.len().checked_mul(mean.len()) != Some(matrix.len()) {
        let rule = format!("must be the square of the length of mean, {}", mean.len());
        return Err(Error::argument(&format!("length of {name}"), matrix.len(), &rule));
    }
    Origin::Array.finite(name, matrix)
}

impl Dist {
    /// The normal distribution of d coordinates, from its mean and its d by d covariance matrix,
    /// which is symmetric and has no negative eigenvalue. It can be singular.
    ///
    /// # Errors
    /// The sizes do not agree, a value is not finite, or the matrix is not as described.
    pub fn multivariate_normal(mean: &[f64], covariance: &[f64]) -> Result<Self> {
        let sampler = Normal::new(mean, covariance)?;
        let parameters = collected(mean.iter().chain(covariance).copied())?;
        Ok(Self::from_sampler("multivariate_normal", parameters, sampler))
    }

    /// The distribution of `mean + L z` for d standard normals z. `factor` is the lower triangular
    /// d by d matrix L, row after row, with its zeros.
    ///
    /// # Errors
    /// The sizes do not agree, a value is not finite, or the matrix is not as described.
    pub fn multivariate_normal_cholesky(mean: &[f64], factor: &[f64]) -> Result<Self> {
        let sampler = Normal::from_cholesky(mean, factor)?;
        let parameters = collected(mean.iter().chain(factor).copied())?;
        Ok(Self::from_sampler("multivariate_normal_cholesky", parameters, sampler))
    }
}

impl InPlace for Normal {
    fn batch(&self) -> usize {
        panels::batch(self.mean.len())
    }

    fn map_in_place(&self, level: Level, slots: &mut [u64]) {
        let (mean, factor) = (&self.mean[..], self.factor.view());
        for batch in slots.chunks_mut(self.batch()) {
            ziggurat::normals_in_place(level, batch);
            // Short fills allocate nothing.
            if level.simd() != Simd::Scalar
                && batch.len() > SHORT
                && batch.len() >= panels::FEWEST_POINTS * mean.len()
                && let Some(panels) = self.panels.get_or_init(|| Panels::new(mean, factor))
                && panels.place(level, batch).is_ok()
            {
                continue;
            }
            level.scalar(
                #[inline(always)]
                || place(mean, factor, as_values(batch)),
            );
        }
    }
}

impl Sampler for Normal {
    fn words(&self) -> usize {
        self.mean.len()
    }

    fn dimension(&self) -> usize {
        self.mean.len()
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        out.copy_from_slice(words);
        self.map_in_place(level, out);
        Ok(())
    }

    fn in_place(&self) -> Option<&dyn InPlace> {
        Some(self)
    }

    fn short_limit(&self) -> usize {
        SHORT.max(self.mean.len())
    }

    with_fma! {
        unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
            let out = as_values(out);
            next_normals(source, out).map(|()| place(&self.mean, self.factor.view(), out))
        }
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        WHOLE_LINE
    }
}
