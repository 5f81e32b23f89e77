//! One column of numbers from a table whose other columns may hold anything.

use super::header;
use super::lines::{self, Line, Separator, fields};
use super::number::{is_number, parse, quoted};
use super::records::Record;
use super::rows::{counted, empty_cell};
use super::sheet::Sheet;
use super::values::Values;
use super::{Fault, Layout, Parsed, Table, attempt, dialect, read_with};
use crate::error::require;
use crate::{Error, ErrorKind, Result};
use std::path::Path;

/// The column at `index`, counted from 0, of a text file. Only that column must be numbers.
///
/// Give the number of `columns` if you know it: it is checked, and it settles whether `1,5` is one
/// number or two. An error names the file, the line and the cause.
///
/// # Errors
/// The file cannot be read, has no such column, or has something other than a number in it.
pub fn read_column(
    path: impl AsRef<Path>,
    index: usize,
    columns: Option<usize>,
) -> Result<Vec<f64>> {
    require(columns != Some(0), "columns", 0, "must be at least 1")?;
    read_with(path.as_ref(), |text| by_index(text, index, columns))?
}

/// The column of a text file whose header is `name`, in any letter case. Only that column must be
/// numbers. An error names the file, the line and the cause.
///
/// # Errors
/// The file cannot be read, has no such column, or has something other than a number in it.
pub fn read_named_column(path: impl AsRef<Path>, name: &str) -> Result<Vec<f64>> {
    require(!name.trim().is_empty(), "name", name, "must not be blank")?;
    read_with(path.as_ref(), |text| by_name(text, name))
}

/// The inner error is the caller's: an index past the last column.
pub(super) fn by_index(
    text: &[u8],
    index: usize,
    columns: Option<usize>,
) -> Parsed<Result<Vec<f64>>> {
    let table = attempt(dialect::read(text, columns.map_or(Layout::Any, Layout::Columns)))?;
    let rows = table.as_ref().map_or(0, Table::rows);
    let plain = table.map(|table| table.column(index));
    let sheet = match attempt(Sheet::of(text, columns))? {
        Ok(sheet) => sheet,
        Err(fault) if Sheet::has_words(text)? => return plain.or(Err(fault)),
        Err(_) => return plain,
    };
    let lacks_columns = hides_a_column(&sheet);
    let is_settled = matches!(plain, Ok(Ok(_))) && !lacks_columns && !title_has_number(text);
    // The rules for a table of numbers are stricter, and their verdict stands.
    if is_settled || !(is_clearly_split(&sheet) || has_text(&sheet)?) {
        return plain;
    }
    match (plain, attempt(among_text(&sheet, index, columns))?) {
        (_, Ok(Ok(all))) if lacks_columns || all.len() > rows => Ok(Ok(all)),
        (Ok(Ok(values)), _) => Ok(Ok(values)),
        (Err(fault), Err(_)) if !has_text(&sheet)? => Err(fault),
        (_, other) => other,
    }
}

/// The reader of numbers passes over an empty first column, even one with a name, and takes the
/// rest of the header `Run #,hours` for a comment.
fn hides_a_column(sheet: &Sheet) -> bool {
    let (Some(header), Some(row)) = (sheet.header(), sheet.rows().last()) else { return false };
    let has_sign = || header.cells[..sheet.width - 1].iter().any(|name| name.ends_with(b" #"));
    let is_marked = sheet.separator != Separator::Blanks;
    is_marked && (!header.cells[0].is_empty() && row.cells[0].is_empty() || has_sign())
}

/// Rows of mostly words look like titles to the reader of numbers.
fn title_has_number(text: &[u8]) -> bool {
    let header = lines::body(text).ok().and_then(|body| body.header);
    let separators = [Separator::Blanks, Separator::Mark(b','), Separator::Mark(b';')];
    header.is_some_and(|line| separators.iter().any(|&by| fields(line.text, by).any(is_number)))
}

/// Whether no comma can be either a separator or a decimal mark.
fn is_clearly_split(sheet: &Sheet) -> bool {
    let is_text = |line: &Record| line.text.iter().any(|byte| b"\"#".contains(byte));
    matches!(sheet.separator, Separator::Mark(mark) if mark != b',' || sheet.header().is_some_and(is_text))
}

/// Whether a row with a number also has a cell that is not one.
fn has_text(sheet: &Sheet) -> Parsed<bool> {
    let (mut records, mut row) = (sheet.records.clone(), Record::default());
    while attempt(records.read(&mut row))?.unwrap_or(false) {
        let numbers = row.cells.iter().filter(|cell| parse(cell).is_some_and(f64::is_finite));
        if row.cells.len() == sheet.width && (1..sheet.width).contains(&numbers.count()) {
            return Ok(true);
        }
    }
    // Text alone is better reported by column too.
    Ok(sheet.width > 1
        && !sheet.rows().iter().flat_map(|row| &row.cells).any(|cell| is_number(cell)))
}

fn among_text(sheet: &Sheet, index: usize, columns: Option<usize>) -> Parsed<Result<Vec<f64>>> {
    let (width, extent) = (sheet.width, sheet.extent);
    let margin = if columns == Some(width) { 0 } else { margin(sheet)? };
    let margin = if index < extent.saturating_sub(margin) { margin } else { 0 };
    if let Some(columns) = columns.filter(|count| ![width, extent, extent - margin].contains(count))
    {
        let line = sheet.rows().last().map_or(1, |row| row.line);
        return Err(Fault::at(line, format!("the row has {width} cells; expected {columns}")));
    } else if index >= width {
        let rule = format!("must be below the number of columns, {width}");
        return Ok(Err(Error::argument("index", index, &rule)));
    }
    let index = index + margin;
    collect(sheet, index, header::first_row(sheet, index)?).map(Ok)
}

/// The columns on the left that are empty all the way down, under a header that leaves them out.
fn margin(sheet: &Sheet) -> Parsed<usize> {
    let (mut records, mut record) = (sheet.records.clone(), Record::default());
    let mut margin = if sheet.header().is_some() { sheet.width } else { 0 };
    while margin > 0 && records.read(&mut record)? {
        // A lone cell is a title, which can stand anywhere.
        if record.cells.iter().filter(|cell| !cell.is_empty()).count() > 1 {
            margin = margin.min(record.cells.iter().take_while(|cell| cell.is_empty()).count());
        }
    }
    Ok(margin)
}

pub(super) fn by_name(text: &[u8], name: &str) -> Parsed<Vec<f64>> {
    // Above lines like `1,5`, a name of several words may be the whole header.
    let sheet = Sheet::of(text, None).or_else(|_| Sheet::of(text, Some(1)))?;
    let (index, first) = header::named(&sheet, text, name)?;
    collect(&sheet, index, first)
}

/// The cell at `index` of every record after the `first` few.
fn collect(sheet: &Sheet, index: usize, first: usize) -> Parsed<Vec<f64>> {
    let (mut records, mut row) = (sheet.records.clone(), Record::default());
    let mut values = Values::new(sheet.separator);
    let (mut totals, mut total) = (0, None);
    for _ in 0..first {
        records.read(&mut row)?;
    }
    while records.read(&mut row)? {
        if row.cells.len() != sheet.width {
            let usual = sheet.rows().last().map_or(1, |row| row.line);
            let (count, width) = (counted(row.cells.len(), "cell"), sheet.width);
            let cause = format!("ragged row: {count}, but line {usual} has {width}");
            return Err(Fault::at(row.line, cause));
        }
        total = row
            .cells
            .iter()
            .find(|cell| !cell.is_empty())
            .filter(|cell| is_total(cell))
            .map(|&text| Line { number: row.line, text });
        totals += usize::from(total.is_some());
        match row.cells.get(index).copied().unwrap_or_default() {
            [] => return Err(empty_cell(row.line, index)),
            text => values.add(Line { number: row.line, text }, values.is_empty().then_some(""))?,
        }
    }
    if let Some(Line { number, text }) = total.filter(|_| totals == 1 && values.len() > 1) {
        let cause = "seems to sum up the rows above; remove the line, or start it with #";
        return Err(Fault::at(number, format!("{} {cause}", quoted(text))));
    } else if values.is_empty() {
        return Err(Fault::whole(ErrorKind::Data, "no data"));
    }
    values.finish()
}

/// The label of a spreadsheet's last row, whose numbers must not pass for data.
fn is_total(cell: &[u8]) -> bool {
    const LABELS: [&str; 9] =
        ["total", "totals", "grand total", "sum", "mean", "average", "summe", "gesamt", "totale"];
    let word = cell.strip_suffix(b":").unwrap_or(cell);
    LABELS.iter().any(|label| word.eq_ignore_ascii_case(label.as_bytes()))
}
