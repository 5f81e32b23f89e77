//! The polynomial's error bound, which exactness rests on, against the distribution function.

use super::super::Counts;
use super::REACH;
use crate::distributions::discrete::{binomial, hypergeometric, poisson};
use crate::math::elementary::normal_quantile;

/// The largest error at any step of the law, as a share of the bound.
fn worst_share(law: &impl Counts) -> f64 {
    let (bracket, sigma) = (law.bracket(), law.spread().sqrt());
    let mut worst = 0f64;
    let mut k = (bracket.whole - 5.0 * sigma).floor().max(0.0);
    while k < bracket.whole + 6.0 * sigma {
        let (lower, upper) = law.count_tails(k);
        let z = normal_quantile(0.5 * (lower - upper), lower.min(upper).max(1e-300));
        // A little beyond, since a step just outside the reach bounds the counts just inside it.
        if z.abs() < REACH + 0.1 {
            let (estimate, bound) = bracket.estimate(z);
            worst = worst.max((estimate - (k + 1.0 - bracket.whole)).abs() / bound);
        }
        k += (sigma / 16.0).ceil();
    }
    worst
}

fn variances() -> impl Iterator<Item = f64> {
    (0..40)
        .map(|step| 16.0 + 0.37 * f64::from(step))
        .chain((1..44).map(|step| 16.0 * 1.9f64.powi(step)))
}

fn assert_bounded<C: Counts + std::fmt::Debug>(laws: impl Iterator<Item = C>) {
    let shares =
        laws.filter(|law| law.spread() >= super::super::WIDE).map(|law| (worst_share(&law), law));
    let (worst, law) = shares.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    // The lower limit shows that the measure is alive.
    assert!((0.01..1.0 / 1.5).contains(&worst), "{worst} of the bound for {law:?}");
}

const SHARES: [f64; 8] = [0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.01, 1e-4];

#[test]
fn the_poisson_bound_holds() {
    assert_bounded(variances().map(|mu| poisson::new(mu).unwrap()));
}

#[test]
fn the_binomial_bound_holds() {
    assert_bounded(variances().flat_map(|variance| {
        SHARES
            .into_iter()
            .filter_map(move |p| binomial::new((variance / (p * (1.0 - p))).ceil() as i64, p).ok())
    }));
}

#[test]
fn the_hypergeometric_bound_holds() {
    let pairs = || SHARES.into_iter().flat_map(|p| SHARES.map(|f| (p, f))).filter(|(p, f)| p <= f);
    assert_bounded(variances().step_by(3).flat_map(|variance| {
        pairs().filter_map(move |(p, f)| {
            let total = (variance / (p * (1.0 - p) * f * (1.0 - f))).ceil() + 2.0;
            hypergeometric::new((f * total) as i64, total as i64, (p * total) as i64).ok()
        })
    }));
}
