//! Making these laws by name, from a flat list of parameters or from a file.

use super::origin::Origin;
use super::{collected, column, planar};
use crate::data::{Layout, read_table};
use crate::dist::Dist;
use crate::dist::named::{Parameter, wrong_count};
use crate::error::{Error, ErrorKind, Result, require};
use std::path::Path;

/// `None` if no law here has that name.
pub(in crate::dist) fn by_name(name: &str, parameters: &[f64]) -> Option<Result<Dist>> {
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
        ("empirical" | "empirical_discrete", pairs) if pairs.len() % 2 == 1 => misfit("pairs"),
        ("empirical" | "empirical_discrete", pairs) => of_pairs(name, pairs, Origin::Array),
        ("multinomial", [n, p @ ..]) => {
            i64::from_double("n", *n).and_then(|n| Dist::multinomial(n, p))
        }
        ("multinomial", []) => misfit("n, then the probabilities"),
        ("multivariate_normal", _) => with_matrix(Dist::multivariate_normal),
        ("multivariate_normal_cholesky", _) => with_matrix(Dist::multivariate_normal_cholesky),
        ("sample", _) => with_columns(Dist::sample),
        ("spherical_nd", &[dimension]) => size("dimension", dimension).and_then(Dist::spherical_nd),
        ("spherical_nd", _) => Err(wrong_count(name, &["dimension"], parameters.len())),
        ("stochastic_interpolation", _) => with_columns(Dist::stochastic_interpolation),
        ("user_density", _) => {
            Err(Error::argument("name", name, "needs a callback: use its own constructor"))
        }
        _ => return planar::by_name(name, parameters),
    })
}

fn size(name: &str, value: f64) -> Result<usize> {
    let whole = usize::try_from(i64::from_double(name, value)?);
    whole.map_err(|_| Error::argument(name, value, "must be at least 1"))
}

/// Either empirical law, from rows of two.
fn of_pairs(name: &str, pairs: &[f64], origin: Origin) -> Result<Dist> {
    let (first, second) = (collected(column(pairs, 2, 0))?, collected(column(pairs, 2, 1))?);
    if name == "empirical" {
        return Dist::empirical_from(first, second, origin);
    }
    // From 2^53 on, a double may be a rounding of the integer that was meant.
    let exact = |value: f64| value == value.floor() && value.abs() < (1u64 << 53) as f64;
    origin.each("value", &first, exact, "must be a whole number, less than 2^53 in size")?;
    let values = collected(first.iter().map(|&value| value as i64))?;
    Dist::empirical_discrete_from(&values, &second, origin)
}

impl Dist {
    /// The data-driven law called `name`, from a text file.
    ///
    /// | name | a row of the file |
    /// |---|---|
    /// | `"categorical"` | a weight |
    /// | `"empirical"` | x, and the distribution function there |
    /// | `"empirical_discrete"` | an integer and its weight |
    /// | `"sample"`, `"stochastic_interpolation"` | a point of `columns` values |
    ///
    /// Without `columns`, a point is a line of the file. An error names file, line and cause.
    pub fn from_file(name: &str, path: impl AsRef<Path>, columns: Option<usize>) -> Result<Self> {
        from_file(name, path.as_ref(), columns)
    }
}

fn from_file(name: &str, path: &Path, columns: Option<usize>) -> Result<Dist> {
    let points = || read_table(path, columns.map_or(Layout::Any, Layout::Stream));
    let rows_of = |wanted: usize| {
        let given = columns.unwrap_or(wanted);
        require(given == wanted, "columns", given, &format!("must be {wanted} for {name}"))?;
        read_table(path, Layout::Stream(wanted))
    };
    match name {
        "categorical" => {
            let table = rows_of(1)?;
            Dist::categorical_from(table.values(), Origin::File(&table))
        }
        "empirical" | "empirical_discrete" => {
            let table = rows_of(2)?;
            of_pairs(name, table.values(), Origin::File(&table))
        }
        "sample" => points().and_then(|table| Dist::sample(table.values(), table.columns())),
        "stochastic_interpolation" => {
            let table = points()?;
            Dist::interpolation_from(table.values(), table.columns(), Origin::File(&table))
        }
        _ => {
            let rule = "must be categorical, empirical, empirical_discrete, sample or stochastic_interpolation";
            Err(Error::argument("name", name, rule))
        }
    }
}
