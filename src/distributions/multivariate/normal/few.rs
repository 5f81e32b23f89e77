//! A few variates straight from the caller's arrays, with no object.

use super::factor::Factor;
use super::{next_normals, place};
use crate::Result;
use crate::distributions::cache::arrays::{Tabulated, with_table};
use crate::distributions::multivariate::rows::points;
use crate::distributions::origin::Origin;
use crate::distributions::tame::{are_moderate, settled};
use crate::engine::Source;
use crate::simd::traps;

/// Whether the mean is tame, and the matrix of its size.
#[inline(always)]
pub(crate) fn is_tame_mean(mean: &[f64], matrix: &[f64]) -> bool {
    mean.len().checked_mul(mean.len()) == Some(matrix.len()) && are_moderate(mean)
}

/// Whether the factor too is tame, and lower triangular.
#[inline(always)]
pub(crate) fn is_tame_triangle(mean: &[f64], factor: &[f64]) -> bool {
    let size = mean.len();
    let is_cut =
        |row: usize| factor[row * size..][row + 1..size].iter().all(|x| x.to_bits() << 1 == 0);
    settled(is_tame_mean(mean, factor) && are_moderate(factor) && (0..size).all(is_cut))
}

/// The sums of [`Factor::multiply`], term for term, along the rows.
pub(crate) fn of_triangle(
    mean: &[f64],
    factor: &[f64],
    source: &mut Source,
    out: &mut [f64],
) -> Result<()> {
    source.level().scalar(
        #[inline(always)]
        || {
            next_normals(source, out)?;
            for point in points(out, mean.len()) {
                for row in (0..mean.len()).rev() {
                    let entries = &factor[row * mean.len()..][..=row];
                    let earlier = entries[..row].iter().zip(&point[..row]).rev();
                    let last = entries[row] * point[row];
                    point[row] =
                        earlier.fold(last, |x, (entry, &z)| entry.mul_add(z, x)) + mean[row];
                }
            }
            Ok(())
        },
    )
}

pub(in crate::distributions::multivariate) struct Covariance;

impl Tabulated for Covariance {
    const KIND: u8 = 2;

    #[inline(always)]
    fn table_len(len: usize) -> usize {
        Factor::words(len.isqrt())
    }

    fn build(covariance: &[f64], table: &mut [u64]) -> Result<()> {
        traps::masked(|| {
            Origin::Array.finite("covariance", covariance)?;
            Factor::in_words(covariance.len().isqrt(), table)
                .set_from_covariance(covariance)
                .map(drop)
        })
    }
}

/// No factor of a finite covariance is large enough to overflow a variate.
pub(crate) fn of_covariance(
    mean: &[f64],
    covariance: &[f64],
    source: &mut Source,
    out: &mut [f64],
) -> Result<()> {
    with_table::<Covariance>(covariance, &mut |table| {
        let factor = Factor::in_words(mean.len(), table);
        source.level().scalar(
            #[inline(always)]
            || next_normals(source, out).map(|()| place(mean, factor, out)),
        )
    })
}
