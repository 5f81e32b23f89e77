//! Reading users' data files: numbers in rows, as editors, spreadsheets and Fortran save them.

mod bytes;
mod column;
#[cfg(test)]
mod column_tests;
mod dialect;
mod header;
mod lines;
mod number;
mod records;
mod rows;
mod sheet;
#[cfg(test)]
mod tests;
mod values;

pub use column::{read_column, read_named_column};

use crate::error::{require, try_with_capacity};
use crate::{Error, ErrorKind, Result};
use std::fmt::Display;
use std::path::Path;

/// What the caller knows about the shape of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// One row a line, of any one length.
    Any,
    /// One row a line, of this length.
    Columns(usize),
    /// Rows of this length, taken in reading order as `Random.h` takes them. Where only blanks
    /// separate the values, equal lines may each hold several rows or an equal part of one.
    /// `Stream(1)` is every value in the file, however many stand on a line.
    Stream(usize),
}

/// The finite numbers of a text file, in one or more rows of equal length.
#[derive(Clone, Debug)]
pub struct Table {
    file: String,
    columns: usize,
    values: Vec<f64>,
    /// Where each row starts.
    lines: Vec<u32>,
}

pub(crate) fn read_table(path: &Path, layout: Layout) -> Result<Table> {
    if let Layout::Columns(columns) | Layout::Stream(columns) = layout {
        require(columns > 0, "columns", columns, "must be at least 1")?;
    }
    let table = read_with(path, |text| dialect::read(text, layout))?;
    Ok(Table { file: path.display().to_string(), ..table })
}

/// Has `parse` read the file's text, and names the file in any fault.
fn read_with<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Parsed<T>) -> Result<T> {
    let text = bytes::read(path).and_then(bytes::decode);
    text.and_then(|text| parse(&text)).map_err(|fault| fault.in_file(&path.display().to_string()))
}

impl Table {
    /// Reads a file of at most 1 GiB and 10^8 values. For one that also holds text, use
    /// [`read_column`].
    ///
    /// Give the number of `columns` if you know it: it is checked, and it settles whether `1,5` is
    /// one number or two. An error names the file, the line and the cause.
    ///
    /// # Errors
    /// The file cannot be read, is too large, or is not a table of numbers.
    pub fn read(path: impl AsRef<Path>, columns: Option<usize>) -> Result<Self> {
        read_table(path.as_ref(), columns.map_or(Layout::Any, Layout::Columns))
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.lines.len()
    }

    /// The number of values in a row.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Every value, row after row.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// A copy of one column, counted from 0.
    ///
    /// # Errors
    /// The table has no such column.
    pub fn column(&self, index: usize) -> Result<Vec<f64>> {
        let rule = format!("must be below the number of columns, {}", self.columns);
        require(index < self.columns, "index", index, &rule)?;
        let mut column = try_with_capacity(self.rows())?;
        column.extend(self.values[index..].iter().step_by(self.columns));
        Ok(column)
    }

    /// Reads "file, line 7: `cause`", for the row counted from 0.
    pub(crate) fn row_error(&self, row: usize, cause: impl Display) -> Error {
        Fault::at(self.lines[row], cause).in_file(&self.file)
    }

    /// Reads "file: `cause`", for a fault of no one row.
    pub(crate) fn error(&self, cause: impl Display) -> Error {
        Fault::whole(ErrorKind::Data, cause).in_file(&self.file)
    }
}

/// An error that does not yet name its file.
#[derive(Debug)]
struct Fault {
    kind: ErrorKind,
    line: Option<u32>,
    cause: String,
}

type Parsed<T> = std::result::Result<T, Fault>;

/// The outcome of one way to read a file. A lack of memory says nothing about that way, and must
/// not make another one win.
fn attempt<T>(outcome: Parsed<T>) -> Parsed<Parsed<T>> {
    match outcome {
        Err(fault) if fault.kind == ErrorKind::Memory => Err(fault),
        outcome => Ok(outcome),
    }
}

impl Fault {
    #[cold]
    fn at(line: u32, cause: impl Display) -> Self {
        Self { line: Some(line), ..Self::whole(ErrorKind::Data, cause) }
    }

    #[cold]
    fn whole(kind: ErrorKind, cause: impl Display) -> Self {
        Self { kind, line: None, cause: cause.to_string() }
    }

    fn in_file(self, file: &str) -> Error {
        let line = self.line.map(|line| format!(", line {line}")).unwrap_or_default();
        Error::new(self.kind, format!("{file}{line}: {}", self.cause))
    }
}

/// Makes room for `more` items, with a fault where `Vec` would abort.
fn reserve<T>(items: &mut Vec<T>, more: usize) -> Parsed<()> {
    items.try_reserve(more).map_err(|_| Fault::whole(ErrorKind::Memory, "does not fit in memory"))
}
