//! Truncations of densities whose shape a plain walk would miss: a pole behind a peak, and a bend
//! in a level stretch. The expected values are from mpmath at 30 digits.

use crate::common::*;

#[test]
fn truncated_moments_match_mpmath() {
    let mut misses = Misses::default();
    for (base, min, max, mean, variance) in [
        ("log_gamma 1e-200", -500.0, INF, -250.28696099722574, 20786.08065247828),
        ("log_gamma 1e-5", -250.0, INF, -125.23345905430456, 5185.129089833583),
        ("noncentral_chi_square .5 12", 0.0, 3.0, 1.826920611169046, 0.6865461267758153),
        ("noncentral_chi_square .01 2000", 0.0, 1e-6, 5.221942707826264e-9, 2.631593439884e-15),
        ("noncentral_chi_square 1e-30 2000", 0.0, 1e-3, 1.879128506763413e-4, 9.240665910548e-8),
    ] {
        let dist = law(base).truncated(min, max).unwrap();
        misses.relative((base, "mean"), dist.mean().unwrap(), mean, 1e-10);
        misses.relative((base, "variance"), dist.variance().unwrap(), variance, 1e-10);
    }
}

/// The pole has nearly all its probability below any double, and the interval's underflows.
#[test]
fn a_pole_behind_a_peak_gets_its_share() {
    const SHARE: f64 = 0.6385957942518969;
    let whole = law("noncentral_chi_square 1e-30 2000");
    assert_close(whole.log_cdf(1e-3).unwrap(), -1000.0 - SHARE.ln(), 1e-14);
    let values = draws(&whole.truncated(0.0, 1e-3).unwrap(), 1, 40);
    let at_pole = values.iter().filter(|&&x| x < 1e-300).count() as f64;
    assert!((at_pole - 40.0 * SHARE).abs() < 4.0 * (40.0 * SHARE * (1.0 - SHARE)).sqrt());
}
