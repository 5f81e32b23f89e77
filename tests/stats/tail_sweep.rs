//! `log_cdf`, `log_sf` and `isf` at extreme parameters: the inverse against the tails, and the
//! logarithms against the density.

use crate::common::*;
use crate::extremes::extreme_laws;
use crate::log_tails::log_tail;
use crate::sweep::{Verdict, assert_all, blur, count, ensure};
use randist::Dist;

fn isf_inverts_the_tail(dist: &Dist, blur: &dyn Fn(f64) -> f64, error: f64) -> Verdict {
    let (low, high) = dist.support().unwrap();
    for q in [1e-290, 1e-40, 1e-17, 1e-9, 0.3, 0.9] {
        let x = dist.isf(q).unwrap();
        ensure!((low..=high).contains(&x), "isf({q:e}) = {x:e}");
        let inner = x.clamp(f64::MIN, f64::MAX);
        let blur = if dist.is_discrete() { 0.0 } else { blur(inner) };
        let [before, after] =
            [(inner - blur).next_down(), inner + blur].map(|at| dist.sf(at).unwrap());
        ensure!(
            before >= q * (1.0 - error) && (x == INF || after <= q * (1.0 + error)),
            "isf({q:e}) = {x:e}, where the tail runs from {before:e} to {after:e}"
        );
    }
    Ok(())
}

/// Points of the support, ever farther out in one tail.
fn outward(dist: &Dist, is_upper: bool) -> Vec<f64> {
    let (low, high) = dist.support().unwrap();
    let (end, last) =
        if is_upper { (high, dist.isf(1e-280)) } else { (low, dist.quantile(1e-280)) };
    let (median, last) = (dist.median().unwrap(), last.unwrap());
    let further = [1.0, 1.2, 3.0, 1e3, 1e30].map(|factor| match end.is_finite() {
        true => end + (last - end) / factor,
        false => median + (last - median) * factor,
    });
    let whole = further.into_iter().map(|x| if dist.is_discrete() { x.floor() } else { x });
    whole.filter(|&x| low < x && x < high).collect()
}

/// The tail grows by the probability of one value, or by Simpson's rule over a short stretch.
fn the_density_adds_up_to_the_logarithms(dist: &Dist, base: &Dist) -> Verdict {
    let (low, (base_low, base_high)) = (dist.support().unwrap().0, base.support().unwrap());
    for is_upper in [false, true] {
        let mut last = 0.0;
        // A truncation loses digits at subnormal points.
        let is_fair = |x: &f64| std::ptr::eq(dist, base) || !x.is_subnormal();
        for x in outward(dist, is_upper).into_iter().filter(is_fair) {
            let (ln, log_pdf) = (log_tail(dist, x, is_upper), dist.log_pdf(x).unwrap());
            ensure!(ln <= last * (1.0 - 1e-9), "at {x:e} the tail rises from {last:e} to {ln:e}");
            last = ln;
            // The tail over the density is a length, which the range of doubles bounds.
            let at_x = if dist.is_discrete() && is_upper { x + 1.0 } else { x };
            let ln_next = dist.log_pdf(at_x).unwrap();
            let is_near = ln >= ln_next * (1.0 + 1e-9) - 1500.0 || ln_next < -1e300;
            ensure!(is_near, "at {x:e} the log tail is {ln:e}, and the log pdf {ln_next:e}");
            if !(-1e6..-600.0).contains(&ln) {
                continue;
            }
            let span = (ln - log_pdf).exp().min(x - base_low).min(base_high - x);
            let from = if dist.is_discrete() { x - 1.0 } else { x - 1e-2 * span };
            let share = if dist.is_discrete() && x.abs() < 9e15 {
                (log_pdf - ln).exp()
            } else if !dist.is_discrete() && span > 1e7 * blur(base, x) && low < from {
                let part = |at: f64| (dist.log_pdf(at).unwrap() + (x - from).ln() - ln).exp();
                (part(from) + 4.0 * part(from.midpoint(x)) + part(x)) / 6.0
            } else {
                continue;
            };
            let (got, want) =
                (log_tail(dist, from, is_upper) - ln, if is_upper { share } else { -share });
            let holds = (got.exp_m1() - want).abs() <= (1e-6 * share + 1e-12 * -ln * (1.0 + share));
            ensure!(
                holds || share == INF || from.is_infinite(),
                "from {x:e} to {from:e} the tail, {ln:e}, changes by {:e}, not {want:e}",
                got.exp_m1()
            );
        }
    }
    Ok(())
}

fn both_identities(dist: &Dist, base: &Dist, error: f64) -> Verdict {
    isf_inverts_the_tail(dist, &|x| blur(base, x), error)?;
    the_density_adds_up_to_the_logarithms(dist, base)
}

#[test]
fn every_law() {
    let laws = extreme_laws(count(40));
    let verdict = |dist| (format!("{dist:?}"), both_identities(dist, dist, 1e-10));
    assert_all(laws.iter().map(verdict), 1400);
}

#[test]
fn every_law_truncated() {
    let shares = [(0.0, 1e-30), (0.2, 0.9), (1.0 - 1e-12, 1.0), (1e-9, 1.0), (0.0, 0.1)];
    let laws = extreme_laws(count(6));
    let verdicts = laws.iter().zip(shares.into_iter().cycle()).filter_map(|(base, (from, to))| {
        let (min, max) = (base.quantile(from).unwrap(), base.quantile(to).unwrap());
        let dist = base.truncated(min, max).ok().filter(|_| !min.is_subnormal())?;
        let verdict = both_identities(&dist, base, 1e-8);
        Some((format!("{base:?} in [{min:e}, {max:e}]"), verdict))
    });
    assert_all(verdicts, 150);
}

#[test]
fn every_law_mixed() {
    let (laws, weights) = (extreme_laws(count(6)), [1.0, 0.3, 3e-11, 7e9, 1e-200]);
    let verdicts =
        laws.iter().zip(weights.into_iter().cycle()).enumerate().map(|(index, (first, weight))| {
            let second = &laws[if index % 2 == 0 { index + 1 } else { index * 37 } % laws.len()];
            let dist = Dist::mixture(&[first.clone(), second.clone()], &[weight, 1.0]).unwrap();
            let blur = |x| blur(first, x).max(blur(second, x)).min(1e-12 * x.abs() + 1e-322);
            let verdict = isf_inverts_the_tail(&dist, &blur, 1e-10);
            (format!("{weight:e} of {first:?} to 1 of {second:?}"), verdict)
        });
    assert_all(verdicts, 200);
}
