//! The methods that take arrays.

use super::call::Options;
use super::engine::Engine;
use super::sources::{Edition2017, SparePlace, with_edition};
use super::{fast, original};
use crate::classic::{discrete, vector};
use crate::distributions::multivariate::{Multinomial, Pair};
use crate::distributions::order::Scores;
use crate::error::{Result, require, try_copied, try_filled};
use crate::simd::{Level, traps};

/// `p` and `counts` have the same length.
pub(crate) fn multinomial(
    engine: Engine,
    options: Options,
    n: i64,
    p: &[f64],
    counts: &mut [i32],
) -> Result<()> {
    // Setting the law up allocates, so it judges only what is unusual.
    if Multinomial::is_tame(n, p) {
        if !options.is_fast() {
            return multinomial_by_edition(engine, n, p, counts);
        }
        if let Some(wide) = [0; 16].get_mut(..p.len()) {
            Level::active().scalar(
                #[inline(always)]
                || Multinomial::draw_one(n, p, || engine.word(), wide),
            )?;
            narrow(wide, counts);
            return Ok(());
        }
    }
    traps::masked(|| {
        let law = require(!p.is_empty(), "m", p.len(), "must be at least 1")
            .and_then(|_| Multinomial::new(n, p));
        match law {
            Ok(law) if options.is_fast() => {
                let mut wide = try_filled(0, p.len())?;
                fast::fill(engine, &law, &mut wide).map(|()| narrow(&wide, counts))
            }
            Ok(_) => multinomial_by_edition(engine, n, p, counts),
            Err(refusal) => {
                let passes = p.len() >= 2 && p.iter().sum::<f64>() == 1.0;
                original::or_refuse(options, passes, refusal, || {
                    with_edition!(engine, SparePlace::NONE, |source| {
                        original::multinomial(source, n, p, counts)
                    })
                })
            }
        }
    })
}

fn narrow(wide: &[u64], counts: &mut [i32]) {
    counts.iter_mut().zip(wide).for_each(|(count, &wide)| *count = wide as i32);
}

fn multinomial_by_edition(engine: Engine, n: i64, p: &[f64], counts: &mut [i32]) -> Result<()> {
    counts.fill(0);
    with_edition!(engine, SparePlace::NONE, |source| {
        discrete::multinomial(source, n, p, |outcome| counts[outcome] += 1)
    })
}

/// `corrDist`. `y` is `None` if the program passed one vector twice.
pub(crate) fn correlate(
    engine: Engine,
    options: Options,
    spare: SparePlace,
    rank_corr: f64,
    x: &mut [f64],
    y: Option<&mut [f64]>,
) -> Result<()> {
    let Some(y) = y else {
        return correlate(engine, options, spare, rank_corr, &mut try_copied(x)?, Some(x));
    };
    if y.len() > x.len() {
        // The original orders the smallest values, and writes them over the first.
        let mut smallest = try_copied(y)?;
        smallest.sort_unstable_by(f64::total_cmp);
        smallest.truncate(x.len());
        correlate(engine, options, spare, rank_corr, x, Some(&mut smallest))?;
        y[..x.len()].copy_from_slice(&smallest);
        return Ok(());
    }
    traps::masked_extended(|| {
        let law = vector::scores(rank_corr);
        Scores::reorder(x, y, |slots| match Scores::new(rank_corr) {
            Ok(scores) if options.is_fast() => fast::fill(engine, &scores, slots),
            _ => vector::fill_planar(&mut Edition2017(engine, spare), law, slots),
        })?;
        if !matches!(law, Pair::CorrNormal { r, .. } if r.abs() <= 1.0) {
            // Every second score is NaN, to which the original gives the highest rank.
            y.fill(y.iter().fold(f64::NEG_INFINITY, |highest, &value| highest.max(value)));
        }
        Ok(())
    })
}
