//! Integration on points that crowd where the integrand is large.

use super::{check_samples, dimension};
use crate::error::{require, try_filled, try_with_capacity};
use crate::rng::Lent;
use crate::stats::estimate::{Estimate, Function, Moments, evaluate};
use crate::{Dist, Error, Result, Rng};

/// Points drawn at a time.
const BATCH: usize = 64;

/// As [`integrate`](super::integrate), with each coordinate drawn from its own proposal, truncated
/// to that side of the box. The closer the product of their densities is to a multiple of `|f|`,
/// the smaller the error.
///
/// A proposal has a density that is positive all along its side. The sides can be infinite.
///
/// # Errors
/// Those of [`integrate`](super::integrate), or a proposal does not suit its side of the box.
pub fn integrate_importance(
    rng: &mut Rng,
    proposals: &[Dist],
    mut f: impl FnMut(&[f64]) -> f64,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    weighted(rng.into(), proposals, &mut f, min, max, samples)
}

fn sides(proposals: &[Dist], min: &[f64], max: &[f64]) -> Result<Vec<Dist>> {
    let count = proposals.len();
    require(count == dimension(min, max)?, "length of proposals", count, "must be that of min")?;
    let mut sides = try_with_capacity(count)?;
    for (axis, proposal) in proposals.iter().enumerate() {
        let (name, law) = (format!("proposals[{axis}]"), proposal.functions()?);
        let (low, high) = (min[axis], max[axis]);
        require(low < high, &format!("max[{axis}]"), high, &format!("must exceed min = {low:?}"))?;
        require(!law.has_atoms(), &name, proposal, "must be continuous")?;
        if law.support().0 > low || law.support().1 < high {
            let rule = format!("must cover its side of the box, from {low:?} to {high:?}");
            return Err(Error::argument(&name, proposal, &rule));
        }
        sides.push(proposal.truncated(low, high)?);
    }
    Ok(sides)
}

pub(crate) fn weighted(
    rng: Lent,
    proposals: &[Dist],
    f: Function,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    let sides = &sides(proposals, min, max)?;
    check_samples(samples, 2)?;
    let mut words = try_filled(0, BATCH * sides.iter().map(Dist::words).max().unwrap_or(0))?;
    let mut columns = try_filled([0; BATCH], sides.len())?;
    let mut point = try_filled(0.0, sides.len())?;
    rng.all_or_nothing(|rng| {
        let mut values = Moments::default();
        for done in (0..samples).step_by(BATCH) {
            let count = (samples - done).min(BATCH as u64) as usize;
            for (side, column) in sides.iter().zip(&mut columns) {
                let words = &mut words[..count * side.words()];
                rng.fill_words(words)?;
                side.sampler().map(rng.level(), words, &mut column[..count])?;
            }
            for row in 0..count {
                let mut ln_density = 0.0;
                for ((x, column), side) in point.iter_mut().zip(&columns).zip(sides) {
                    *x = f64::from_bits(column[row]);
                    ln_density += side.log_pdf(*x)?;
                }
                let height = evaluate(f, &point)?;
                // In logarithms, because the density may underflow where the ratio does not.
                let ratio = libm::exp(libm::log(height.abs()) - ln_density).copysign(height);
                values.add(if height == 0.0 { 0.0 } else { ratio });
            }
        }
        Estimate::new(values.mean, values.error_of_mean(), 0.0)
    })
}
