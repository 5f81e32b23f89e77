//! The counts that can have very long tails: Zipf's, the logarithmic series, and the negative
//! binomial of any size.

use crate::common::*;
use randist::{Dist, ErrorKind};

/// Rows of a point, and the logarithms of its probability and of both tails.
fn table() -> Vec<(Dist, [f64; 4])> {
    rows(include_str!("reference/counts.tsv"))
}

fn counts(dist: &Dist, n: usize) -> Vec<i64> {
    let mut values = vec![0; n];
    rng(1).fill_i64(dist, &mut values).unwrap();
    values
}

#[test]
fn the_functions_hold_at_extreme_parameters() {
    let mut misses = Misses::default();
    for (dist, [k, log_pdf, log_cdf, log_sf]) in &table() {
        let allowed = 1e-11 * log_pdf.abs().max(1.0);
        misses.within((dist, "log pdf", k), dist.log_pdf(*k).unwrap(), *log_pdf, allowed);
        for (name, got, want) in [("cdf", dist.cdf(*k), log_cdf), ("sf", dist.sf(*k), log_sf)] {
            misses.within((dist, name, k), got.unwrap(), want.exp(), 1e-10 * want.exp() + 1e-305);
        }
        for (got, want) in [(dist.log_cdf(*k), log_cdf), (dist.log_sf(*k), log_sf)] {
            let allowed = 1e-10 * want.abs() + 1e-305;
            misses.within((dist, "log of a tail", k), got.unwrap(), *want, allowed);
        }
        // Where one count is a clear step of the tail, the inverse finds it.
        if (-690.0..-0.01).contains(log_sf) && log_pdf - log_sf > -12.0 {
            misses.within((dist, "isf"), dist.isf(log_sf.exp() * (1.0 + 1e-7)).unwrap(), *k, 0.0);
        }
    }
}

#[test]
fn a_whole_size_gives_the_values_of_the_integer_form() {
    for (s, p) in [(0, 0.5), (1, 0.5), (5, 0.3), (1000, 0.999), (3, 1e-6)] {
        let real = Dist::negative_binomial_real(s as f64, p).unwrap();
        assert_eq!(counts(&real, 500), counts(&Dist::negative_binomial(s, p).unwrap(), 500));
    }
}

/// Single calls guess the count while the parameters change, and look it up once they repeat.
#[test]
fn single_negative_binomials_are_those_of_the_fill() {
    for (s, p) in [(0.16, 0.06), (1e-3, 0.5), (0.24, 1.0 / 64.0), (15.5, 0.5), (1500.5, 0.99)] {
        for drift in [0.0, 1e-7] {
            let sizes: Vec<f64> = (0..100_000).map(|step| s + drift * f64::from(step)).collect();
            let (mut single, mut filler) = (rng(4), rng(4));
            let mut filled = vec![0; sizes.len()];
            filler
                .fill_each_i64(
                    "negative_binomial_real",
                    &[&sizes, &vec![p; sizes.len()]],
                    &mut filled,
                )
                .unwrap();
            let drawn = sizes.iter().map(|&s| single.negative_binomial_real(s, p).unwrap());
            assert!(drawn.eq(filled), "{s}, {p}, {drift}");
        }
    }
}

/// A double has no odd values from 2^53 up, and the tests of fit look only at leading digits.
#[test]
fn the_last_bits_of_huge_counts_are_even_handed() {
    for description in ["zipf 1.05", "log_series .9999999999999999"] {
        let mut values = counts(&law(description), 400_000);
        values.retain(|k| (1 << 53..i64::MAX).contains(k));
        assert!(values.len() > 2000, "{description}");
        let residues: Vec<f64> = values.iter().map(|k| (k % 50) as f64).collect();
        assert!(agreement(&law("uniform_discrete 0 49"), &residues) > 1e-3, "{description}");
        let rounded: Vec<f64> = values.iter().map(|&k| (k as f64 as i64 % 50) as f64).collect();
        assert!(agreement(&law("uniform_discrete 0 49"), &rounded) < 1e-9, "{description}");
    }
}

#[test]
fn a_zipf_variate_that_does_not_fit_is_the_greatest_integer() {
    // zeta(1.05, 2^63) / zeta(1.05), from mpmath.
    const SHARE: f64 = 0.1095;
    let values = counts(&law("zipf 1.05"), 400_000);
    let share = values.iter().filter(|&&k| k == i64::MAX).count() as f64 / 4e5;
    assert_close(share, SHARE, 0.02);
    assert!(values.iter().all(|&k| k >= 1));
}

/// The usual finite form of Zipf's distribution is a truncation.
#[test]
fn a_truncated_zipf_has_the_finite_sums() {
    for (c, first, last) in [(1.0001, 1, 1000), (1.2, 1, 50_000), (2.5, 10, 300), (30.0, 50, 90)] {
        let dist = Dist::zipf(c).unwrap().truncated(first.into(), last.into()).unwrap();
        let sum = |power: f64, last: i32| -> f64 {
            (first..=last).rev().map(|k| f64::from(k).powf(power - c)).sum()
        };
        let total = sum(0.0, last);
        assert_close(dist.mean().unwrap(), sum(1.0, last) / total, 1e-7);
        assert_close(dist.cdf((first + 3).into()).unwrap(), sum(0.0, first + 3) / total, 1e-9);
        let values = draws(&dist, 2, 200_000);
        let wrong = Dist::zipf(1.02 * c).unwrap().truncated(first.into(), last.into()).unwrap();
        assert!(agreement(&dist, &values) > 1e-3 && agreement(&wrong, &values) < 1e-4, "{dist:?}");
    }
}

#[test]
fn truncations_and_mixtures_follow_their_functions() {
    let parts = ["zipf 1.5", "log_series .99", "negative_binomial_real .16 .06"].map(law);
    let mut laws = vec![Dist::mixture(&parts, &[1.0, 2.0, 3.0]).unwrap()];
    for part in &parts {
        laws.extend([1.0, 3.0, 400.0].map(|least| part.truncated(least, INF).unwrap()));
    }
    for dist in &laws {
        assert!(agreement(dist, &draws(dist, 3, 30_000)) > 1e-4, "{dist:?}");
        assert_one_sequence(dist);
    }
}

#[test]
fn limits_are_points_and_what_lies_past_them_is_refused() {
    for (description, only) in [
        ("log_series 0", 1),
        ("zipf 1e300", 1),
        ("negative_binomial_real 0 .3", 0),
        ("negative_binomial_real .5 1", 0),
    ] {
        let dist = law(description);
        assert_eq!(counts(&dist, 100), [only; 100], "{description}");
        assert_eq!([dist.mean(), dist.variance()], [Ok(only as f64), Ok(0.0)], "{description}");
    }
    assert_fails(Dist::zipf(1.0), ErrorKind::Argument, "c = 1");
    assert_fails(Dist::log_series(1.0), ErrorKind::Argument, "p = 1");
    assert_fails(Dist::negative_binomial_real(-0.5, 0.5), ErrorKind::Argument, "s = -0.5");
    assert_fails(Dist::negative_binomial_real(0.5, 1e-16), ErrorKind::Argument, "2^52");
}
