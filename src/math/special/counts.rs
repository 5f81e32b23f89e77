//! The Poisson and binomial laws, through the gamma and beta ones. `k` is any whole number.

use super::beta::{Point, beta_tails};
use super::gamma::{gamma_tails, ln_poisson_term};
use super::{Tails, ln_power, mirrored};
use libm::{log, log1p};

pub(crate) fn ln_poisson_pmf(k: f64, mu: f64) -> f64 {
    if k < 0.0 || k == f64::INFINITY { f64::NEG_INFINITY } else { ln_poisson_term(k, mu) }
}

pub(crate) fn poisson_tails(k: f64, mu: f64) -> Tails {
    if k < 0.0 {
        (0.0, 1.0)
    } else if k == f64::INFINITY {
        (1.0, 0.0)
    } else {
        mirrored(gamma_tails(k + 1.0, mu))
    }
}

pub(crate) fn ln_binomial_pmf(k: f64, n: f64, p: f64) -> f64 {
    if k < 0.0 || k > n {
        f64::NEG_INFINITY
    } else if k == 0.0 {
        ln_power(n, log1p(-p))
    } else if k == n {
        n * log(p)
    } else {
        Point::new(k, n - k, p, 1.0 - p).ln_kernel(0.0) + log(n / (k * (n - k)))
    }
}

pub(crate) fn binomial_tails(k: f64, n: f64, p: f64) -> Tails {
    if k < 0.0 {
        (0.0, 1.0)
    } else if k >= n {
        (1.0, 0.0)
    } else {
        mirrored(beta_tails(k + 1.0, n - k, p, 1.0 - p))
    }
}
