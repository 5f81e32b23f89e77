//! Inputs on which plain arithmetic goes wrong. The expected values are from closed forms,
//! evaluated with mpmath at 60 digits.

use crate::common::*;
use randist::stats::{fit, test_chi_square, test_ks};
use randist::{Dist, ErrorKind};

fn mixed(parts: &[&str], weights: &[f64]) -> Dist {
    Dist::mixture(&parts.iter().map(|part| law(part)).collect::<Vec<_>>(), weights).unwrap()
}

#[test]
fn truncated_moments_match_their_closed_forms() {
    let mut misses = Misses::default();
    for (base, min, max, mean, variance) in [
        ("gamma 0 1 .001", 1e-100, INF, 4.872966927503696e-3, 4.854094087754655e-3),
        ("gamma 0 1 1e-5", 1e-300, 1.0, 9.193046976202131e-4, 3.834481067438891e-4),
        ("gamma 0 1 .01", 0.0, 1e-20, 9.900990099009901e-23, 4.87709477316876e-43),
        ("gamma 5 1 .01", 5.0, 6.0, 5.006291994633251, 2.607320016369985e-3),
        ("lognormal 0 0 7", 1.0, INF, 87346358195.18104, 7.27594189521761e42),
        ("lognormal 0 0 15", 1.0, INF, 1.442644119370381e49, 5.414356553573997e195),
        ("lognormal 0 0 3", 1e-50, INF, 90.01713130052181, 65651866.05340294),
        ("weibull 0 1 .02", 1.0, INF, 8.267407687927692e64, 2.536869555601249e158),
        ("weibull 0 1 .05", 1e-200, INF, 2.432902008419922e18, 8.159152833235635e47),
        ("beta .5 1e-8 0 1", 0.1, 1.0, 0.9999999863245555, 7.219596248513385e-9),
        ("beta 2 .01 0 1", 0.5, 1.0, 0.9962748446820623, 8.187438044500695e-4),
        ("beta .01 .01 0 1", 0.0, 0.75, 0.01348750180955297, 6.018763132968474e-3),
        ("pearson5 1 2.001", 1.0, INF, 2.390687138175082, 3778.04957849612),
        ("normal 1e12 1", 1e12 + 50.0, INF, 1e12 + 50.01998403190564, 3.990431868038996e-4),
        ("normal -1e6 1", 0.0, INF, 9.99999999998e-7, 9.99999999994e-13),
        ("normal 1e10 1", -INF, 0.0, -1e-10, 1e-20),
        ("normal 0 1e155", 1e160, INF, 1.0000000001e160, 9.999999994e299),
        ("poisson 4", 1e9, INF, 1e9, 4.000000028e-9),
        ("categorical 1 1e-20 3e-20 1", 1.0, 2.0, 1.75, 0.1875),
        ("empirical -1 0 1 1", 1e-20, 3e-20, 2e-20, 1e-40 / 3.0),
    ] {
        let dist = law(base).truncated(min, max).unwrap();
        misses.relative((base, min, "mean"), dist.mean().unwrap_or(f64::NAN), mean, 1e-8);
        misses.relative(
            (base, min, "variance"),
            dist.variance().unwrap_or(f64::NAN),
            variance,
            1e-7,
        );
    }
}

#[test]
fn a_moment_that_doubles_cannot_resolve_is_an_error() {
    // All of this law lies between two neighbouring doubles.
    let narrow = law("weibull 0 1 1e20").truncated(1.0, 2.0).unwrap();
    assert_fails(narrow.variance(), ErrorKind::Convergence, "variance of truncated");
    let mixture = Dist::mixture(&[narrow, law("normal 1 0")], &[1.0, 1.0]).unwrap();
    assert_fails(mixture.variance(), ErrorKind::Convergence, "variance of mixture");
}

#[test]
fn a_flat_stretch_gives_its_first_point() {
    let gap = ["uniform 0 1", "uniform 100 101"];
    for (dist, p, want) in [
        (mixed(&gap, &[6.0, 10.0]), 0.375, 1.0),
        (mixed(&gap, &[0.93, 0.07]), 0.93, 1.0),
        (mixed(&gap, &[0.1, 0.2]), 1.0 / 3.0, 1.0),
        (mixed(&gap, &[6.0, 10.0]).truncated(0.5, 100.5).unwrap(), 0.375, 1.0),
        (mixed(&["beta 2 90 0 1", "uniform 100 101"], &[1.0, 1.0]), 0.5, 1.0),
        (mixed(&["normal -100 1", "uniform 100 101"], &[1.0, 1.0]), 0.5, 100.0),
        (mixed(&["empirical 0 0 1 .3 5 .3 6 1", "uniform 7 8"], &[0.7, 0.3]), 0.21, 1.0),
        (mixed(&["uniform_discrete 1 3", "uniform_discrete 11 17"], &[0.3, 0.7]), 0.3, 3.0),
        (mixed(&["uniform_discrete 1 3", "uniform_discrete 11 17"], &[0.3, 0.7]), 0.8, 15.0),
        (mixed(&["bernoulli .5", "uniform 5 6"], &[0.6, 0.4]), 0.3, 0.0),
        (law("empirical 0 0 1 .1 2 .3 5 .3 6 .5 7 1").truncated(1.0, 6.0).unwrap(), 0.5, 2.0),
    ] {
        assert_close(dist.quantile(p).unwrap(), want, 2e-16);
    }
    assert_close(mixed(&gap, &[6.0, 10.0]).quantile(0.375 + 1e-14).unwrap(), 100.0, 1e-15);
}

#[test]
fn far_apart_parts_meet_where_their_tails_are_equal() {
    for (parts, want) in [
        (["normal -100 1", "normal 100 1"], 0.0),
        (["normal -10 1", "normal 10 1"], 0.0),
        (["normal 0 1", "normal 200 1"], 100.0),
        (["normal -100 1", "normal 100 2"], -100.0 / 3.0),
        (["normal -1000 1", "laplace 2000 1"], -923.5927915451321),
        // Mirror images about 1000.
        (["binomial 2000 .0625", "binomial 2000 .9375"], 1000.0),
    ] {
        assert_close(mixed(&parts, &[1.0, 1.0]).median().unwrap(), want, 1e-12);
    }
}

#[test]
fn equal_weights_have_their_quantiles_at_the_steps() {
    for count in [3, 7, 10, 20, 100, 10_000] {
        let weight = 1.0 / f64::from(count);
        let dist = Dist::categorical(&vec![weight; count as usize]).unwrap();
        for k in (1..count).map(f64::from) {
            assert_eq!(dist.quantile(k / f64::from(count)), Ok(k - 1.0), "{count}");
            assert_eq!(dist.quantile(k / f64::from(count) + 1e-10), Ok(k), "{count}");
        }
    }
}

#[test]
fn discrete_quantiles_search_the_nearer_tail() {
    let last = 1.0 - f64::EPSILON / 2.0;
    for (description, p, want) in [
        ("geometric .01", 1.0 - 1e-15, 3436.0),
        ("geometric 1e-6", 1.0 - 1e-13, 29933280.0),
        ("geometric 1e-4", last, 367349.0),
        ("negative_binomial 1 .01", 1.0 - 1e-15, 3436.0),
        ("poisson 1e4", 1.0 - 1e-15, 10804.0),
        ("poisson 1e6", last, 1008221.0),
        ("uniform_discrete 1 1e15", 0.25, 2.5e14),
        ("categorical 1 5e-17 5e-17 5e-17 5e-17", last, 2.0),
    ] {
        let alone = mixed(&[description, description], &[1.0, 2.0]);
        for dist in [law(description), law(description).truncated(0.0, 1e16).unwrap(), alone] {
            assert_eq!(dist.quantile(p), Ok(want), "{description} as {dist:?}");
        }
    }
}

#[test]
fn a_point_or_a_moment_may_leave_the_range_when_scaled() {
    let (gamma, tail) = (law("gamma 0 1e30 .01"), 5.040472728599954e-4);
    assert_close(gamma.cdf(1e-300).unwrap(), tail, 1e-12);
    assert_close(gamma.log_pdf(1e-300).unwrap(), 678.5775172132913, 1e-14);
    assert_close(gamma.quantile(tail).unwrap(), 1e-300, 1e-10);
    assert_close(law("levy 0 1e-300").sf(1e100).unwrap(), 7.978845608028654e-201, 1e-12);
    assert_close(law("levy 0 1e-300").log_pdf(1e100).unwrap(), -691.6944664314184, 1e-14);
    assert_close(law("weibull 0 1e-300 .005").mean().unwrap(), 7.886578673647731e74, 1e-11);
    assert_close(law("weibull 0 1e-300 .008").variance().unwrap(), 3.232856260909015e-108, 1e-11);
    assert_close(law("pearson5 1e200 1e200").variance().unwrap(), 1e-200, 1e-11);
    assert_close(law("truncated_normal 0 1e200 0 1").variance().unwrap(), 1.0 / 12.0, 1e-12);
    assert_close(law("truncated_normal 0 1e300 0 1e-300").cdf(2e-301).unwrap(), 0.2, 1e-12);
    // The first is flat, and the second exponential at the rate 1e150.
    let flat = law("truncated_normal 1e116 1e300 0 1e-96").truncated(5e-97, INF).unwrap();
    assert_close(flat.mean().unwrap(), 7.5e-97, 1e-12);
    let steep = law("truncated_normal -1e150 1 0 inf");
    assert_close(steep.sf(5e-148).unwrap(), 7.124576406741286e-218, 1e-12);
    let far = law("normal 1e12 1").truncated(1e12 + 50.0, INF).unwrap();
    assert_close(far.cdf(1e12 + 50.015625).unwrap(), 0.5423654193226819, 1e-11);
}

#[test]
fn the_upper_end_is_as_exact_as_the_lower() {
    assert_close(law("beta 2 .01 -1 0").median().unwrap(), -2.916507216283079e-31, 1e-11);
    assert_close(law("beta 2 1e-20 -1 0").mean().unwrap(), -5e-21, 1e-14);
    assert_close(law("beta 1e20 2 -1 0").mode().unwrap(), -1e-20, 1e-14);
    assert_close(law("triangular -1 0 -1e-20").mode().unwrap(), -1e-20, 1e-14);
    assert_close(law("triangular -1 0 -1e-20").sf(-3e-20).unwrap(), 5e-20, 1e-14);
    let q = 0.5f64.powi(50);
    assert_close(law("empirical -7 0 -3 .7 0 1").quantile(1.0 - q).unwrap(), -10.0 * q, 1e-14);
    // This near to 0, the distance from it is in proportion to a uniform's hundredth power.
    for max in [0.0, -1e-200] {
        let values = draws(&law("beta 2 .01 -1 0").truncated(-1e-20, max).unwrap(), 1, 2000);
        let roots: Vec<f64> = values.iter().map(|x| (-x).powf(0.01)).collect();
        let flat = Dist::uniform((-max).powf(0.01), 1e-20f64.powf(0.01)).unwrap();
        assert!(agreement(&flat, &roots) > 1e-3);
    }
}

#[test]
fn values_that_round_onto_an_end_give_ordinary_p_values() {
    let pole = "beta .05 .05 0 1";
    for (dist, wrong) in [
        (law(pole), "beta .05 .06 0 1"),
        (law("beta .05 .05 -1 0"), "beta .06 .05 -1 0"),
        (law("beta .002 .002 3 7"), "beta .002 .0024 3 7"),
        (law("gamma 5 1 .05"), "gamma 5 1 .06"),
        (law("gamma 0 1e30 .001"), "gamma 0 1e30 .0012"),
        (law("weibull 1 1 .05"), "weibull 1 1 .06"),
        (law("pareto .001"), "pareto .0012"),
        (law("pearson5 1e-100 .001"), "pearson5 1e-100 .0012"),
        (law("student_t .002"), "student_t .0026"),
        (law(pole).truncated(0.3, 1.0).unwrap(), pole),
        (mixed(&[pole, "normal 0 1"], &[1.0, 1.0]), pole),
        (mixed(&[pole, "bernoulli .5"], &[3.0, 1.0]), pole),
    ] {
        let p_values = |dist: &Dist, data: &[f64]| {
            [test_ks(dist, data), test_chi_square(dist, data, None, 0)].map(|t| t.unwrap().p_value)
        };
        let data = draws(&dist, 1, 10_000);
        let (right, wrong) = (p_values(&dist, &data), p_values(&law(wrong), &data));
        assert!(right.iter().all(|&p| p > 0.002), "{dist:?}: {right:?}");
        assert!(wrong.iter().all(|&p| p < 0.002), "{dist:?} passes for another: {wrong:?}");
    }
}

#[test]
fn a_free_end_is_fitted_only_at_a_true_maximum() {
    // The maximum lies close to a minimum.
    let narrow = numbers("196 209 240 236 155 247 178 161 162 142 202 289");
    assert_close(fit("gamma", &narrow, &[]).unwrap().parameters()[0], 139.779, 1e-5);
    let rising = numbers("1108 937 833 759 1004 987 921 1100 831 947");
    assert_fails(fit("lognormal", &rising, &[]), ErrorKind::Convergence, "moves away");
    // A symmetric beta has lighter tails than the normal that it tends to, and these data heavier.
    for far in [122.0, 170.0, 222.0, 300.0] {
        let half = [3.0, 11.0, 20.0, 26.0, 41.0, far];
        let data: Vec<f64> = half.iter().flat_map(|x| [1000.0 - x, 1000.0 + x]).collect();
        assert_fails(fit("beta", &data, &[]), ErrorKind::Convergence, "keeps rising");
    }
}
