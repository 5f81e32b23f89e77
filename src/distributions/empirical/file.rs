//! Making these laws from a table's rows.

use crate::data::{Layout, read_table};
use crate::distributions::Dist;
use crate::distributions::arrays::{collected, column};
use crate::distributions::origin::Origin;
use crate::error::{Error, Result, require};
use std::path::Path;

/// A distribution whose table has rows of two.
pub(in crate::distributions) fn of_pairs(
    name: &str,
    pairs: &[f64],
    origin: Origin,
) -> Result<Dist> {
    let (first, second) = (collected(column(pairs, 2, 0))?, collected(column(pairs, 2, 1))?);
    if name == "empirical" {
        return Dist::empirical_from(first, second, origin);
    } else if name == "piecewise_linear" {
        return Dist::piecewise_linear_from(first, second, origin);
    }
    // From 2^53 on, a double may be a rounding of the integer that was meant.
    let exact = |value: f64| value == value.floor() && value.abs() < (1u64 << 53) as f64;
    origin.each("value", &first, exact, "must be a whole number, less than 2^53 in size")?;
    let values = collected(first.iter().map(|&value| value as i64))?;
    Dist::empirical_discrete_from(&values, &second, origin)
}

impl Dist {
    /// The data-driven distribution called `name`, from a text file.
    ///
    /// | name | a row of the file |
    /// |---|---|
    /// | `"categorical"` | a weight |
    /// | `"empirical"` | x, and the distribution function there |
    /// | `"empirical_discrete"` | an integer and its weight |
    /// | `"piecewise_linear"` | x, and the density there |
    /// | `"sample"`, `"stochastic_interpolation"` | a point of `columns` values |
    ///
    /// Without `columns`, a point is a line of the file. An error names file, line and cause.
    ///
    /// # Errors
    /// The name is none of these, the file cannot be read, or its rows do not make that
    /// distribution.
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
        "empirical" | "empirical_discrete" | "piecewise_linear" => {
            let table = rows_of(2)?;
            of_pairs(name, table.values(), Origin::File(&table))
        }
        "sample" => points().and_then(|table| Dist::sample(table.values(), table.columns())),
        "stochastic_interpolation" => {
            let table = points()?;
            Dist::interpolation_from(table.values(), table.columns(), Origin::File(&table))
        }
        _ => {
            let rule = "must be categorical, empirical, empirical_discrete, piecewise_linear, \
                        sample or stochastic_interpolation";
            Err(Error::argument("name", name, rule))
        }
    }
}
