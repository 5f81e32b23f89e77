//! Pearson's test of fit.

use super::{LEAST_EXPECTED, Test, bin, covered, pearson};
use crate::distributions::Law;
use crate::error::{require, try_filled, try_with_capacity};
use crate::stats::sample;
use crate::{Dist, Error, ErrorKind, Result};

/// Pearson's chi-square test of the data against any univariate distribution.
///
/// The `bins` are equally likely, and at most a fifth as many as the data; `None` chooses about `2
/// n^0.4`. For a discrete distribution they are as near to that as its values allow, and merged
/// until each expects 5. Bins that share a value to which many round are merged too. `fitted` is
/// the number of parameters that were estimated from these data. A value that the distribution
/// cannot give makes the statistic infinite and the p-value 0.
///
/// # Errors
/// The data are not finite or are too few for the bins, or there is no distribution function.
pub fn test_chi_square(
    dist: &Dist,
    data: &[f64],
    bins: Option<usize>,
    fitted: usize,
) -> Result<Test> {
    let law = dist.functions()?;
    sample::check(data, 2 * LEAST_EXPECTED)?;
    let most = data.len() / LEAST_EXPECTED;
    let bins = bins.unwrap_or(most.min((2.0 * libm::pow(data.len() as f64, 0.4)) as usize));
    let rule = format!("must be from 2 to {most}, so that each expects {LEAST_EXPECTED} values");
    require((2..=most).contains(&bins), "bins", bins, &rule)?;
    let (statistic, bins) =
        if law.has_atoms() { uneven(law, data, bins)? } else { even(law, data, bins)? };
    if bins < 2 {
        let message = "too few data for this distribution: no two bins each expect 5 values";
        return Err(Error::new(ErrorKind::Data, message));
    }
    let rule = format!("must leave a degree of freedom among the {bins} bins");
    require(fitted < bins - 1, "fitted", fitted, &rule)?;
    let (low, high) = law.support();
    let possible = |&x: &f64| {
        if law.is_discrete() { law.ln_pdf_at(x) > f64::NEG_INFINITY } else { low <= x && x <= high }
    };
    let statistic = if data.iter().all(possible) { statistic } else { f64::INFINITY };
    Ok(Test::chi_square(statistic, bins - 1 - fitted))
}

/// The stretches of the distribution function within which rounding has moved data, rising.
fn blurred(law: &dyn Law, sorted: &[f64]) -> Result<Vec<(f64, f64)>> {
    // The greatest count of a very heavy tail stands for all beyond it.
    let is_rounded = |x: f64| law.has_density() || law.is_discrete() && law.rounded_to(x).1 > x;
    let repeated =
        || sorted.chunk_by(|x, y| x == y).filter(|ties| ties.len() > 1 && is_rounded(ties[0]));
    let mut stretches = try_with_capacity(repeated().count())?;
    let spread = repeated().map(|ties| covered(law, ties[0]));
    stretches.extend(spread.filter(|(from, to)| (to - from) * sorted.len() as f64 > 0.5));
    Ok(stretches)
}

/// Whether a bin cannot end where the distribution function has this `level`. The margin is for
/// the rounding of a level that lies at the very end of a stretch.
fn splits(blurred: &[(f64, f64)], level: f64) -> bool {
    const MARGIN: f64 = 1e-9;
    let next = blurred.get(blurred.partition_point(|stretch| stretch.1 <= level + MARGIN));
    next.is_some_and(|stretch| stretch.0 < level - MARGIN)
}

/// The statistic and the number of bins, for a continuous law.
fn even(law: &dyn Law, data: &[f64], bins: usize) -> Result<(f64, usize)> {
    let mut counts = try_filled((0.0, data.len() as f64 / bins as f64), bins)?;
    data.iter().for_each(|&x| counts[bin(law.tails_at(x).0, bins)].0 += 1.0);
    let (blurred, mut edge) = (blurred(law, &sample::sorted(data)?)?, 0.0);
    counts.dedup_by(|next, kept| {
        edge += 1.0;
        let merges = splits(&blurred, edge / bins as f64);
        if merges {
            *kept = (kept.0 + next.0, kept.1 + next.1);
        }
        merges
    });
    Ok((pearson(counts.iter().copied()), counts.len()))
}

/// The statistic and the number of bins, where single values carry probability.
fn uneven(law: &dyn Law, data: &[f64], bins: usize) -> Result<(f64, usize)> {
    let (sorted, n) = (sample::sorted(data)?, data.len() as f64);
    let blurred = blurred(law, &sorted)?;
    let least = LEAST_EXPECTED as f64 * (1.0 - 1e-9);
    // Observed and expected counts up to the end of each bin.
    let mut totals = try_with_capacity(2 * bins)?;
    let mut last = (0.0, 0.0);
    totals.push(last);
    for index in 1..bins {
        let edge = law.quantile_at(index as f64 / bins as f64, (bins - index) as f64 / bins as f64);
        // A value that fills a bin by itself is parted from those below it too.
        let is_heavy = law.tails_at(edge).0 - law.tails_before(edge).0 >= 1.0 / bins as f64;
        for end in [edge.next_down(), edge].into_iter().skip(usize::from(!is_heavy)) {
            let expected = n * law.tails_at(end).0;
            if expected - last.1 >= least
                && n - expected >= least
                && !splits(&blurred, expected / n)
            {
                last = (sorted.partition_point(|&x| x <= end) as f64, expected);
                totals.push(last);
            }
        }
    }
    totals.push((n, n));
    let counts = totals.windows(2).map(|ends| (ends[1].0 - ends[0].0, ends[1].1 - ends[0].1));
    Ok((pearson(counts), totals.len() - 1))
}
