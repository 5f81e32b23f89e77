//! Bad parameters get an error that names the value and the rule; rounding is forgiven.

use crate::{draws, law, refused, rng};
use randist::Dist;

#[test]
fn by_name() {
    let cases: &[(&str, &[f64], &str)] = &[
        ("bivariate_normal", &[0.0, 1.0, 0.0, -1.0], "sigma_y = -1"),
        ("bivariate_uniform", &[0.0, 1.0], "takes 4 parameters"),
        ("corr_uniform", &[1.5, 0.0, 1.0, 0.0, 1.0], "r = 1.5: must be from -1 to 1"),
        ("circular_uniform", &[-1.0, 1.0, 0.0, 1.0], "r_min = -1"),
        ("spherical", &[0.0, 180.0, 0.0, 1.0], "theta_max = 180: must be from 0 to pi"),
        ("spherical_nd", &[0.0], "dimension = 0"),
        ("spherical_nd", &[2.5], "whole number"),
        ("dirichlet", &[1.0, -2.0], "alpha[1] = -2"),
        ("dirichlet", &[0.0, 0.0], "greater than 0"),
        ("multinomial", &[5.0, 0.5, 0.4], "sum of p = 0.9"),
        ("multinomial", &[-5.0, 1.0], "n = -5"),
        ("multinomial", &[5.0], "length of p = 0"),
        ("multivariate_normal", &[0.0, 0.0, 1.0], "d means, then a matrix"),
        ("multivariate_normal", &[0.0, -1.0], "covariance[0][0] = -1: must not be negative"),
        (
            "multivariate_normal",
            &[0.0, 0.0, 1.0, 0.0, 0.5, 1.0],
            "covariance[0][1] = 0: must equal its mirror",
        ),
        ("multivariate_normal", &[0.0, 0.0, 1.0, 2.0, 2.0, 1.0], "covariance[1][0] = 2"),
        ("multivariate_normal", &[0.0, 0.0, 0.0, 1e-9, 1e-9, 1.0], "not positive semi-definite"),
        ("multivariate_normal_cholesky", &[0.0, 0.0, 1.0, 0.5, 0.0, 1.0], "factor[0][1] = 0.5"),
        ("multivariate_normal_cholesky", &[0.0, 1e308], "could overflow"),
        ("categorical", &[1.0, f64::NAN], "weight[1] = NaN"),
        ("categorical", &[1e308, 1e308], "sum of the weights"),
        ("choose", &[3.0, 4.0], "m = 4: must be at most n = 3"),
        ("empirical", &[0.0, 0.0, 1.0], "takes pairs"),
        ("empirical", &[0.0, 0.1, 1.0, 1.0], "cdf[0] = 0.1: the CDF must start at 0"),
        ("empirical", &[0.0, 0.0, 1.0, 0.99], "cdf[1] = 0.99: the CDF must end at 1"),
        ("empirical", &[0.0, 0.0], "must end at 1"),
        ("empirical", &[1.0, 0.0, 0.0, 1.0], "x[1] = 0: must not fall"),
        ("empirical_discrete", &[0.5, 1.0], "value[0] = 0.5: must be a whole number"),
        ("piecewise_linear", &[0.0, 1.0], "length of x = 1"),
        ("piecewise_linear", &[1.0, 1.0, 0.0, 1.0], "x[1] = 0: must not fall"),
        ("piecewise_linear", &[0.0, 1.0, 1.0, -1.0], "density[1] = -1"),
        ("piecewise_linear", &[0.0, 1.0, 0.0, 0.0, 1.0, 0.0], "area"),
        ("piecewise_linear", &[-1e308, 1.0, 1e308, 1.0], "range of a double"),
        (
            "multivariate_hypergeometric",
            &[6.0, 2.0, 3.0],
            "n = 6: must be from 0 to sum(counts) = 5",
        ),
        ("multivariate_hypergeometric", &[1.0, 2.0, -3.0], "counts[1] = -3"),
        ("multivariate_hypergeometric", &[1.0, 2.5], "counts[0] = 2.5"),
        ("multivariate_hypergeometric", &[1.0, 9e15, 9e15], "at most 2^53"),
        ("multivariate_hypergeometric", &[0.0], "length of counts = 0"),
        ("uniform_rotation", &[3.0], "parameters"),
        (
            "wishart",
            &[0.5, 1.0, 0.0, 0.0, 1.0],
            "df = 0.5: must be a whole number, or else greater than 1",
        ),
        ("wishart", &[3.0, 1.0, 0.0, 1.0], "length of covariance = 3"),
        ("wishart", &[3.0], "length of covariance = 0"),
        ("wishart", &[3.0, 1.0, 2.0, 2.0, 1.0], "covariance[1][0] = 2"),
        ("wishart", &[1e300, 1e10], "could overflow"),
        ("sample", &[2.0, 1.0, 2.0, 3.0], "multiple of columns, 2"),
        ("sample", &[1.0], "length of values = 0"),
        ("stochastic_interpolation", &[0.0, 1.0], "columns = 0"),
        ("user_density", &[0.0, 1.0, 0.0, 1.0], "needs a callback"),
    ];
    for (name, parameters, cause) in cases {
        refused(Dist::by_name(name, parameters), &[cause]);
    }
}

#[test]
fn correlations_that_are_possible_only_in_pairs() {
    let matrix = |r| [1.0, r, r, r, 1.0, r, r, r, 1.0];
    assert!(Dist::multivariate_normal(&[0.0; 3], &matrix(-0.5)).is_ok());
    refused(Dist::multivariate_normal(&[0.0; 3], &matrix(-0.50001)), &["positive semi-definite"]);
    // Nothing is left on the diagonal after the first step, but something is left off it.
    let hidden = [1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 1.0, 0.0, 1.0];
    refused(Dist::multivariate_normal(&[0.0; 3], &hidden), &["positive semi-definite"]);
}

#[test]
fn lengths_that_do_not_match() {
    refused(Dist::empirical(&[0.0, 1.0], &[0.0]), &["length of cdf = 1"]);
    refused(Dist::empirical_discrete(&[0], &[1.0, 1.0]), &["length of weights = 2"]);
    refused(Dist::multivariate_normal(&[0.0; 2], &[1.0; 3]), &["length of covariance = 3"]);
    refused(rng(1).dirichlet_fill(&[1.0; 3], &mut [0.0; 4]), &["multiple of the dimension, 3"]);
    refused(rng(1).corr_dist(0.0, &mut [0.0; 2], &mut [0.0; 3]), &["length of y = 3"]);
    refused(rng(1).corr_dist(0.0, &mut [0.0; 2], &mut [0.0, f64::NAN]), &["y[1] = NaN"]);
    refused(rng(1).corr_dist(f64::NAN, &mut [], &mut []), &["rank_corr = NaN"]);
}

#[test]
fn sums_within_rounding_of_one() {
    for tenth in [0.1, f64::from(0.1f32)] {
        let counts = draws(&mut rng(2), &Dist::multinomial(1000, &[tenth; 10]).unwrap(), 100);
        assert!(counts.chunks(10).all(|counts| counts.iter().sum::<f64>() == 1000.0));
        let end = [tenth; 10].iter().sum();
        assert_eq!(law("empirical", &[0.0, 0.0, 8.0, end]).cdf(4.0), Ok(0.5));
    }
}
