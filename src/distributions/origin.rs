//! Checks on arrays, whose errors point to an index or to a file's line.

use crate::data::Table;
use crate::error::{Error, ErrorKind, Result, require};

/// Where an array came from.
#[derive(Clone, Copy)]
pub(super) enum Origin<'a> {
    Array,
    File(&'a Table),
}

impl Origin<'_> {
    /// The error for item `index` of the array `name`, which in a file is that row.
    #[cold]
    pub(super) fn fault(self, name: &str, index: usize, value: f64, rule: &str) -> Error {
        match self {
            Self::Array => Error::argument(&format!("{name}[{index}]"), value, rule),
            Self::File(table) => table.row_error(index, Error::argument(name, value, rule)),
        }
    }

    /// The error for a fault of no one item.
    #[cold]
    pub(super) fn whole(self, cause: impl Into<String>) -> Error {
        match self {
            Self::Array => Error::new(ErrorKind::Argument, cause),
            Self::File(table) => table.error(cause.into()),
        }
    }

    /// Checks that there are values, and that each one `holds`.
    pub(super) fn each(
        self,
        name: &str,
        values: &[f64],
        holds: impl Fn(f64) -> bool,
        rule: &str,
    ) -> Result<()> {
        if values.is_empty() {
            return Err(self.whole(format!("length of {name} = 0: must be at least 1")));
        }
        let index = values.iter().position(|&value| !holds(value));
        index.map_or(Ok(()), |index| Err(self.fault(name, index, values[index], rule)))
    }

    pub(super) fn finite(self, name: &str, values: &[f64]) -> Result<()> {
        self.each(name, values, f64::is_finite, "must be finite")
    }

    /// Checks values that act as weights, and returns their sum, which can be infinite.
    pub(super) fn weights(self, name: &str, values: &[f64]) -> Result<f64> {
        let holds = |value| (0.0..=f64::MAX).contains(&value);
        self.each(name, values, holds, "must be finite and not negative")?;
        match values.iter().sum() {
            0.0 => Err(self.whole(format!("{name}: at least one must be greater than 0"))),
            sum => Ok(sum),
        }
    }
}

/// Checks that an array is as long as the one that it goes with.
pub(super) fn same_length(name: &str, len: usize, other: &str, wanted: usize) -> Result<()> {
    if len == wanted {
        return Ok(());
    }
    Err(Error::argument(
        &format!("length of {name}"),
        len,
        &format!("must be that of {other}, {wanted}"),
    ))
}

/// Checks a table of finite numbers, and returns its number of rows.
pub(super) fn rows(name: &str, values: &[f64], columns: usize) -> Result<usize> {
    require(columns > 0, "columns", columns, "must be at least 1")?;
    Origin::Array.finite(name, values)?;
    let rule = format!("must be a multiple of columns, {columns}");
    let len = values.len();
    Ok(require(len.is_multiple_of(columns), &format!("length of {name}"), len, &rule)? / columns)
}
