//! The functions of every law, truncated and mixed too, at extreme parameters. Each identity sets
//! two separate computations against each other: tails against the quantile, the density against
//! the tails, and closed-form moments against integrals.

use crate::common::*;
use crate::extremes::extreme_laws;
use randist::{Dist, ErrorKind};

pub type Verdict = Result<(), String>;

macro_rules! ensure {
    ($holds:expr, $($message:tt)*) => {
        let holds: bool = $holds;
        if !holds {
            return Err(format!($($message)*));
        }
    };
}
pub(crate) use ensure;

const LEVELS: [f64; 10] =
    [1e-250, 1e-40, 1e-9, 0.01, 0.3, 0.5, 0.9, 1.0 - 1e-6, 1.0 - 1e-12, 1.0 - 1e-15];

/// Laws for each entry. `RANDIST_SWEEP` multiplies them, for a longer run.
pub fn count(usual: usize) -> usize {
    usual * std::env::var("RANDIST_SWEEP").map_or(1, |factor| factor.parse().unwrap())
}

pub fn assert_all(verdicts: impl Iterator<Item = (String, Verdict)>, least: usize) {
    let verdicts: Vec<_> = verdicts.collect();
    let faults =
        verdicts.iter().filter_map(|(what, verdict)| Some((what, verdict.as_ref().err()?)));
    let faults: Vec<_> = faults.map(|(what, fault)| format!("{what}: {fault}")).collect();
    assert!(faults.is_empty(), "{} of {}:\n{}", faults.len(), verdicts.len(), faults.join("\n"));
    assert!(verdicts.len() >= least, "only {} cases", verdicts.len());
}

/// How far rounding may move a point of `base`: a few steps of the point itself, and of its
/// distance from the nearer end or else from the mode.
pub fn blur(base: &Dist, x: f64) -> f64 {
    let (low, high) = base.support().unwrap();
    let to_end = (x - low).min(high - x);
    let distance = if to_end.is_finite() { to_end } else { (x - base.mode().unwrap()).abs() };
    3e-14 * x.abs() + 2e-13 * distance.min(f64::MAX) + 1e-322
}

/// The tail that is nearer to `p`, and what it should be there.
fn nearer_tail(dist: &Dist, x: f64, p: f64) -> (f64, f64) {
    if p <= 0.5 { (dist.cdf(x).unwrap(), p) } else { (-dist.sf(x).unwrap(), p - 1.0) }
}

fn quantiles_invert_the_tails(dist: &Dist, blur: &dyn Fn(f64) -> f64, error: f64) -> Verdict {
    let (low, high) = dist.support().unwrap();
    for p in LEVELS {
        let x = dist.quantile(p).unwrap();
        ensure!((low..=high).contains(&x), "quantile({p:e}) = {x:e}");
        let inner = x.clamp(f64::MIN, f64::MAX);
        let blur = if dist.is_discrete() { 0.0 } else { blur(inner) };
        let (before, after) = ((inner - blur).next_down(), inner + blur);
        let ((short, want), reached) =
            (nearer_tail(dist, before, p), nearer_tail(dist, after, p).0);
        // A value counts as reaching p if only the rounding of p keeps it short.
        let atom = (reached - short) / 100.0;
        let allowed = error * want.abs();
        ensure!(
            short <= want + allowed && (x == INF || want - allowed - atom.min(2e-16) <= reached),
            "quantile({p:e}) = {x:e}, where the tail runs from {short:e} to {reached:e}"
        );
        let [log_pdf, cdf, sf] = [Dist::log_pdf, Dist::cdf, Dist::sf].map(|f| f(dist, x).unwrap());
        ensure!(
            !log_pdf.is_nan() && cdf >= 0.0 && sf >= 0.0 && (cdf + sf - 1.0).abs() < 1e-12,
            "at {x:e}: log pdf {log_pdf:e}, cdf {cdf:e}, sf {sf:e}"
        );
    }
    Ok(())
}

/// Over one value of a discrete law, or by Simpson's rule over a short stretch.
fn the_density_adds_up_to_the_tails(dist: &Dist, base: &Dist, error: f64) -> Verdict {
    let ((low, high), mode) = (base.support().unwrap(), dist.mode().unwrap());
    ensure!(!(mode < low || mode > high), "mode {mode:e}");
    for p in LEVELS {
        let x = dist.quantile(p).unwrap();
        let (log_pdf, tail) = (dist.log_pdf(x).unwrap(), nearer_tail(dist, x, p).0);
        let (pdf, want) = (dist.pdf(x).unwrap(), log_pdf.exp());
        ensure!(pdf == want || (pdf - want).abs() <= 1e-11 * want + 1e-320, "pdf({x:e}) = {pdf:e}");
        let span = (tail.abs().ln() - log_pdf).exp().min(x - low).min(high - x);
        let (from, mass) = if dist.is_discrete() && x.abs() < 9e15 {
            (x - 1.0, pdf)
        } else if !dist.is_discrete() && span > 1e7 * blur(base, x) && span + x.abs() < f64::MAX {
            let from = x - 1e-3 * span;
            let part = |at: f64| (dist.log_pdf(at).unwrap() + (x - from).ln()).exp();
            // A corner, a pole or a cut spoils the rule.
            if from < dist.support().unwrap().0 || (x - mode).abs() < 0.1 * span {
                continue;
            }
            (from, (part(from) + 4.0 * part(from.midpoint(x)) + part(x)) / 6.0)
        } else {
            continue;
        };
        let rise = tail - nearer_tail(dist, from, p).0;
        // No rule can follow a peak too narrow for doubles. Behind a pole, it is not the mode.
        let is_at_x = |p: f64| (base.quantile(p).unwrap() - x).abs() <= blur(base, x);
        ensure!(
            (rise - mass).abs() <= 1e-7 * mass + error * tail.abs().max(rise) + 1e-300
                || !dist.is_discrete() && is_at_x(0.01) && is_at_x(0.99),
            "from {from:e} to {x:e} the tail rises by {rise:e}, and the density by {mass:e}"
        );
        let near_mode = [mode - blur(base, mode), mode, mode + blur(base, mode)];
        let top =
            near_mode.map(|at| dist.log_pdf(at).unwrap_or(INF)).into_iter().fold(-INF, f64::max);
        ensure!(log_pdf <= top + 1e-9 * (1.0 + top.abs()), "{x:e} is above the mode, {mode:e}");
    }
    Ok(())
}

/// Cantelli's inequality, for the moments that can be had.
fn the_moments_bound_the_quantiles(dist: &Dist, blur: &dyn Fn(f64) -> f64) -> Verdict {
    let (Ok(mean), Ok(variance)) = (dist.mean(), dist.variance()) else { return Ok(()) };
    let (low, high) = dist.support().unwrap();
    let is_missing = (low.is_finite() || high.is_finite()) && (mean.is_nan() || variance.is_nan());
    ensure!(!(mean < low || mean > high || variance < 0.0 || is_missing), "{mean:e}, {variance:e}");
    for p in [1e-9, 0.01, 0.5, 0.99, 1.0 - 1e-9] {
        let (x, odds) = (dist.quantile(p).unwrap(), p / (1.0 - p));
        let reach = (variance + 1e-307).sqrt() * if x > mean { odds } else { 1.0 / odds }.sqrt();
        let strays = (x - mean).abs() > 1.0001 * reach + blur(x) + 1e-12 * mean.abs();
        ensure!(!strays, "quantile({p:e}) = {x:e}, for mean {mean:e} and variance {variance:e}");
    }
    Ok(())
}

/// The law is the mixture of its parts on either side of `cut`.
fn the_moments_of_two_parts_add_up(dist: &Dist, cut: f64) -> Option<Verdict> {
    let after = if dist.is_discrete() { cut + 1.0 } else { cut };
    let parts = [dist.truncated(-INF, cut).ok()?, dist.truncated(after, INF).ok()?];
    let weights = [dist.cdf(cut).unwrap(), dist.sf(cut).unwrap()];
    let (mean, variance) = (dist.mean().unwrap(), dist.variance().unwrap());
    if weights.contains(&0.0) || !mean.is_finite() || dist.is_discrete() && cut.abs() > 9e15 {
        return None;
    }
    let whole = Dist::mixture(&parts, &weights).unwrap();
    let (got_mean, got_variance) = match (whole.mean(), whole.variance()) {
        (Ok(mean), Ok(variance)) => (mean, variance),
        (Err(error), _) | (_, Err(error)) => {
            assert_eq!(error.kind(), ErrorKind::Convergence);
            return None;
        }
    };
    // A part's moment may overflow where its share of it does not.
    if parts.iter().any(|part| part.mean().unwrap().is_infinite()) {
        return None;
    }
    let overflows = parts.iter().any(|part| part.variance() == Ok(INF));
    let spread = parts.iter().zip(weights).map(|(part, w)| w * (part.mean().unwrap() - mean).abs());
    let (spread, step) = (spread.sum::<f64>(), 1e-12 * (mean.abs() + (cut - mean).abs()) + 1e-300);
    let allowed = 2e-6 * variance + step * (2.0 * spread + step) + 1e-300;
    let holds = (got_mean - mean).abs() <= 2e-6 * spread + step
        && (got_variance == variance || overflows || (got_variance - variance).abs() <= allowed)
        && (variance.is_finite() || got_variance == INF);
    let fault = || format!("parts give {got_mean:e}, {got_variance:e}, not {mean:e}, {variance:e}");
    Some(holds.then_some(()).ok_or_else(fault))
}

fn all_identities(dist: &Dist, base: &Dist, error: f64) -> Verdict {
    quantiles_invert_the_tails(dist, &|x| blur(base, x), error)?;
    the_density_adds_up_to_the_tails(dist, base, error)?;
    the_moments_bound_the_quantiles(dist, &|x| blur(base, x))
}

#[test]
fn every_law() {
    let laws = extreme_laws(count(60));
    assert_all(
        laws.iter().map(|dist| (format!("{dist:?}"), all_identities(dist, dist, 1e-10))),
        2000,
    );
}

#[test]
fn every_law_cut_in_two() {
    let laws = extreme_laws(count(20));
    let verdicts =
        laws.iter().zip([0.3, 1e-9, 0.999].into_iter().cycle()).filter_map(|(dist, p)| {
            let cut = dist.quantile(p).unwrap();
            Some((format!("{dist:?} at {cut:e}"), the_moments_of_two_parts_add_up(dist, cut)?))
        });
    assert_all(verdicts, 300);
}

#[test]
fn every_law_truncated() {
    let shares = [
        (0.0, 1e-30),
        (0.2, 0.9),
        (0.5, 0.501),
        (1.0 - 1e-12, 1.0),
        (1e-9, 1.0),
        (0.0, 0.1),
        (0.9, 1.0),
    ];
    let laws = extreme_laws(count(10));
    let verdicts = laws.iter().zip(shares.into_iter().cycle()).filter_map(|(base, (from, to))| {
        let (min, max) = (base.quantile(from).unwrap(), base.quantile(to).unwrap());
        let dist = base.truncated(min, max).ok()?;
        let verdict = all_identities(&dist, base, 1e-8).and_then(|()| {
            let x = dist.median().unwrap();
            let before = if base.is_discrete() { min.next_down() } else { min };
            let [start, middle, end] = [before, x, max].map(|at| nearer_tail(base, at, to).0);
            let (cdf, want) = (dist.cdf(x).unwrap(), (middle - start) / (end - start));
            let strays =
                min < max && (cdf - want).abs() * (end - start) > 1e-8 * start.abs().max(end.abs());
            ensure!(!strays, "cdf({x:e}) = {cdf:e}, not {want:e}");
            Ok(())
        });
        Some((format!("{base:?} in [{min:e}, {max:e}]"), verdict))
    });
    assert_all(verdicts, 250);
}

#[test]
fn every_law_mixed() {
    let (laws, weights) = (extreme_laws(count(8)), [1.0, 0.3, 3e-11, 7e9]);
    let verdicts =
        laws.iter().zip(weights.into_iter().cycle()).enumerate().map(|(index, (first, weight))| {
            // Every other partner is of the same law, and so discrete if that is.
            let second = &laws[if index % 2 == 0 { index + 1 } else { index * 37 } % laws.len()];
            let dist = Dist::mixture(&[first.clone(), second.clone()], &[weight, 1.0]).unwrap();
            let blur = |x| blur(first, x).max(blur(second, x)).min(1e-12 * x.abs() + 1e-322);
            let verdict = quantiles_invert_the_tails(&dist, &blur, 1e-10)
                .and_then(|()| the_moments_bound_the_quantiles(&dist, &blur));
            (format!("{weight:e} of {first:?} to 1 of {second:?}"), verdict)
        });
    assert_all(verdicts, 250);
}
