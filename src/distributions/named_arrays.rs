//! Making the laws of arrays by name, from a flat list of parameters.

use super::Dist;
use super::arrays::collected;
use super::empirical::of_pairs;
use super::multivariate::planar;
use super::named::{Parameter, wrong_count};
use super::origin::Origin;
use crate::error::{Error, ErrorKind, Result};

/// `None` if no law here has that name.
pub(super) fn by_name(name: &str, parameters: &[f64]) -> Option<Result<Dist>> {
    let misfit = |form: &str| {
        let message = format!("count = {}: {name} takes {form}", parameters.len());
        Err(Error::new(ErrorKind::Argument, message))
    };
    let with_columns = |make: fn(&[f64], usize) -> Result<Dist>| match parameters {
        [columns, values @ ..] => make(values, size("columns", *columns)?),
        [] => misfit("the number of columns, then the values"),
    };
    let with_matrix = |make: fn(&[f64], &[f64]) -> Result<Dist>| {
        let dimension = parameters.len().isqrt();
        match parameters.split_at(dimension) {
            (mean, matrix) if matrix.len() == dimension * dimension => make(mean, matrix),
            _ => misfit("d means, then a matrix of d * d values"),
        }
    };
    Some(match (name, parameters) {
        ("categorical", weights) => Dist::categorical(weights),
        ("choose", &[n, m]) => {
            i64::from_double("n", n).and_then(|n| Dist::choose(n, size("m", m)?))
        }
        ("choose", _) => Err(wrong_count(name, &["n", "m"], parameters.len())),
        ("dirichlet", alpha) => Dist::dirichlet(alpha),
        ("empirical" | "empirical_discrete" | "piecewise_linear", pairs) => match pairs.len() % 2 {
            0 => of_pairs(name, pairs, Origin::Array),
            _ => misfit("pairs"),
        },
        ("multinomial", [n, p @ ..]) => {
            i64::from_double("n", *n).and_then(|n| Dist::multinomial(n, p))
        }
        ("multinomial", []) => misfit("n, then the probabilities"),
        ("multivariate_hypergeometric", [n, counts @ ..]) => i64::from_double("n", *n)
            .and_then(|n| Dist::multivariate_hypergeometric(n, &whole("counts", counts)?)),
        ("multivariate_hypergeometric", []) => misfit("n, then the counts"),
        ("multivariate_normal", _) => with_matrix(Dist::multivariate_normal),
        ("multivariate_normal_cholesky", _) => with_matrix(Dist::multivariate_normal_cholesky),
        ("sample", _) => with_columns(Dist::sample),
        ("spherical_nd", &[dimension]) => size("dimension", dimension).and_then(Dist::spherical_nd),
        ("spherical_nd", _) => Err(wrong_count(name, &["dimension"], parameters.len())),
        ("stochastic_interpolation", _) => with_columns(Dist::stochastic_interpolation),
        ("uniform_rotation", []) => Dist::uniform_rotation(),
        ("uniform_rotation", _) => Err(wrong_count(name, &[], parameters.len())),
        ("user_density", _) => {
            Err(Error::argument("name", name, "needs a callback: use its own constructor"))
        }
        ("wishart", [df, covariance @ ..]) => Dist::wishart(*df, covariance),
        ("wishart", []) => misfit("df, then a matrix of d * d values"),
        _ => return planar::by_name(name, parameters),
    })
}

fn size(name: &str, value: f64) -> Result<usize> {
    let whole = usize::try_from(i64::from_double(name, value)?);
    whole.map_err(|_| Error::argument(name, value, "must be at least 1"))
}

fn whole(name: &str, values: &[f64]) -> Result<Vec<i64>> {
    let is_whole = |value| i64::from_double(name, value).is_ok();
    Origin::Array.each(name, values, is_whole, "must be a whole number of at most 64 bits")?;
    collected(values.iter().map(|&value| value as i64))
}
