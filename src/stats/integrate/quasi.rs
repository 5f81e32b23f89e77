//! Integration on scrambled Sobol points.

use super::{Integrand, check_samples};
use crate::classic::sobol::Directions;
use crate::distributions::primitive::unit;
use crate::error::{require, try_filled};
use crate::rng::Lent;
use crate::stats::estimate::{Estimate, Function, Moments};
use crate::{Result, Rng};

/// Independent scramblings, whose spread is the error. Fewer would give a smaller error, but one
/// that is itself poorly known.
const REPLICATES: u64 = 32;

/// As [`integrate`](super::integrate), on 32 independent scramblings of Sobol's sequence, in up to
/// 1110 dimensions. `samples` is at least 32, and a power of two does best. Past six dimensions its
/// direction numbers are arbitrary; [`Sobol`](crate::Sobol) has Joe and Kuo's.
///
/// # Errors
/// Those of [`integrate`](super::integrate), or there are too many dimensions.
pub fn integrate_quasi(
    rng: &mut Rng,
    mut f: impl FnMut(&[f64]) -> f64,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    quasi(rng.into(), &mut f, min, max, samples)
}

pub(crate) fn quasi(
    rng: Lent,
    f: Function,
    min: &[f64],
    max: &[f64],
    samples: u64,
) -> Result<Estimate> {
    let mut integrand = Integrand::new(f, min, max)?;
    require(samples <= REPLICATES << 32, "samples", samples, "must be at most 2^37")?;
    check_samples(samples, REPLICATES)?;
    let directions = Directions::list(integrand.dimension())?;
    let mut keys = try_filled([0; 2], directions.len())?;
    let mut point = try_filled(0, directions.len())?;
    rng.all_or_nothing(|rng| {
        let mut means = Moments::default();
        for replicate in 0..REPLICATES {
            rng.fill_words(keys.as_flattened_mut())?;
            point.fill(0);
            let mut values = Moments::default();
            for index in 0..samples / REPLICATES + u64::from(replicate < samples % REPLICATES) {
                values.add(integrand.at(|axis| {
                    let digits = scrambled(point[axis], keys[axis]);
                    point[axis] ^= directions[axis].step(index as u32);
                    Ok(unit::open(digits))
                })?);
            }
            means.add(values.mean);
        }
        integrand.estimate(means.mean, means.error_of_mean())
    })
}

/// Owen's nested scrambling, by a hash: each binary digit is flipped according to the key and the
/// digits before it. Reversed, those are the lower bits, and sums and products carry only upward.
fn scrambled(fraction: u32, [first, second]: [u64; 2]) -> u64 {
    const EVEN: [u64; 4] = [
        0x9e37_79b9_7f4a_7c16,
        0xbf58_476d_1ce4_e5ba,
        0x94d0_49bb_1331_11ea,
        0xd6e8_feb8_6659_fd92,
    ];
    let mut digits = u64::from(fraction.reverse_bits());
    let mut key = second;
    for multiplier in EVEN {
        digits = digits.wrapping_add(key).wrapping_mul(key >> 31 | 1);
        digits ^= digits.wrapping_mul(multiplier);
        key = (key ^ key >> 29).wrapping_mul(multiplier | 1).rotate_left(32);
    }
    // A key of its own makes each point exactly uniform, and so the estimate unbiased.
    digits.reverse_bits() ^ first
}
