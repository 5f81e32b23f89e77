//! Reading the data lines with one given separator.

use super::lines::{Body, EMPTY_VALUE, Line, Separator, fields};
use super::number::{self, is_grouped, is_missing, quoted};
use super::{Fault, Layout, Parsed, Table, reserve};

const MAX_VALUES: usize = 100_000_000;

/// The data as one separator reads them.
pub(super) struct Reading<'a> {
    separator: Separator,
    layout: Layout,
    values: Vec<f64>,
    row_lines: Vec<u32>,
    first: Option<RowCells>,
    /// A line shorter than the first, which only the last may be.
    short: Option<RowCells>,
    /// The first numbers seen with a decimal point and with a decimal comma.
    point: Option<Line<'a>>,
    comma: Option<Line<'a>>,
    /// Some number has a comma that cannot mark thousands.
    comma_is_decimal: bool,
}

#[derive(Clone, Copy)]
struct RowCells {
    line: u32,
    /// Empty cells before the first value.
    indent: usize,
    count: usize,
    /// An empty cell follows the last value.
    gap: bool,
}

fn values(count: usize) -> String {
    format!("{count} value{}", if count == 1 { "" } else { "s" })
}

pub(super) fn empty_cell(line: u32, index: usize) -> Fault {
    Fault::at(line, format!("column {} is empty", index + 1))
}

impl<'a> Reading<'a> {
    /// On a fault, also tells how many values were read before it.
    pub(super) fn new(
        body: &Body<'a>,
        separator: Separator,
        layout: Layout,
    ) -> Result<Self, (usize, Fault)> {
        let mut reading = Self {
            separator,
            layout,
            values: Vec::new(),
            row_lines: Vec::new(),
            first: None,
            short: None,
            point: None,
            comma: None,
            comma_is_decimal: separator == Separator::Mark(b';'),
        };
        match body.lines.clone().try_for_each(|line| reading.add_line(line)) {
            Ok(()) => Ok(reading),
            Err(fault) => Err((reading.values.len(), fault)),
        }
    }

    /// The number of values on the first line.
    pub(super) fn width(&self) -> usize {
        self.first.map_or(0, |first| first.count)
    }

    fn columns(&self) -> usize {
        match self.layout {
            Layout::Any => self.width(),
            Layout::Columns(columns) | Layout::Stream(columns) => columns,
        }
    }

    pub(super) fn same_values(&self, other: &Self) -> bool {
        self.values == other.values
    }

    pub(super) fn into_table(self) -> Parsed<Table> {
        if let Some(Line { number, text }) = self.comma.filter(|_| !self.comma_is_decimal) {
            let cause = "is ambiguous: its comma may mark decimals or thousands; \
                         write a decimal point, or leave the comma out";
            return Err(Fault::at(number, format!("{} {cause}", quoted(text))));
        }
        let columns = self.columns();
        let left = self.values.len() % columns.max(1);
        if let (1.., Some(&line)) = (left, self.row_lines.last()) {
            let cause = format!("the last row has {}; expected {columns}", values(left));
            return Err(Fault::at(line, cause));
        } else if self.values.is_empty() {
            return Err(Fault::whole(crate::ErrorKind::Data, "no data"));
        }
        Ok(Table { file: String::new(), columns, values: self.values, lines: self.row_lines })
    }

    fn add_line(&mut self, line: Line<'a>) -> Parsed<()> {
        let mut row = RowCells { line: line.number, indent: 0, count: 0, gap: false };
        for field in fields(line.text, self.separator) {
            if field.is_empty() {
                row.indent += usize::from(row.count == 0);
                row.gap = row.count > 0;
                continue;
            } else if row.gap {
                return Err(empty_cell(line.number, row.indent + row.count));
            }
            self.add_value(Line { text: field, ..line })?;
            row.count += 1;
        }
        if line.text == EMPTY_VALUE {
            return Err(empty_cell(line.number, 0));
        } else if row.count == 0 {
            return Ok(());
        }
        self.check_row(row)?;
        let started = self.values.len().div_ceil(self.columns());
        let new_rows = started - self.row_lines.len();
        reserve(&mut self.row_lines, new_rows)?;
        self.row_lines.resize(started, line.number);
        Ok(())
    }

    fn add_value(&mut self, field: Line<'a>) -> Parsed<()> {
        let fault =
            |cause: &str| Fault::at(field.number, format!("{} {cause}", quoted(field.text)));
        let value = match number::parse(field.text) {
            Some(value) if value.is_finite() => value,
            Some(_) => return Err(fault("is not a finite number")),
            None if is_missing(field.text) => return Err(fault("marks a missing value")),
            None if is_grouped(field.text) => {
                return Err(fault("has thousands separators; leave them out"));
            }
            None if self.first.is_none() => {
                let advice = "if the line is a title, start it with #; no column may hold text";
                return Err(fault(&format!("is not a number; {advice}")));
            }
            None => return Err(fault("is not a number")),
        };
        if field.text.contains(&b',') {
            self.comma.get_or_insert(field);
            self.comma_is_decimal = self.comma_is_decimal || !is_grouped(field.text);
        } else if self.point.is_none() && field.text.contains(&b'.') {
            self.point = Some(field);
        }
        if let (Some(point), Some(comma)) = (self.point, self.comma) {
            let other = if field.text.contains(&b',') { point } else { comma };
            let (text, line) = (quoted(other.text), other.number);
            return Err(fault(&format!("and {text} on line {line} mix decimal points and commas")));
        } else if self.values.len() == MAX_VALUES {
            return Err(Fault::at(field.number, "more than the limit of 10^8 values"));
        }
        reserve(&mut self.values, 1)?;
        self.values.push(value);
        Ok(())
    }

    fn check_row(&mut self, row: RowCells) -> Parsed<()> {
        let first = *self.first.get_or_insert(row);
        let (columns, count) = (self.columns(), row.count);
        let flows = matches!(self.layout, Layout::Stream(_)) && self.separator == Separator::Blanks;
        let ragged = |odd: RowCells, usual: RowCells| {
            let (found, line, count) = (values(odd.count), usual.line, usual.count);
            Err(Fault::at(odd.line, format!("ragged row: {found}, but line {line} has {count}")))
        };
        let fits = count == columns
            || self.layout == Layout::Stream(1)
            || (flows && (count.is_multiple_of(columns) || columns.is_multiple_of(count)));
        if flows && columns == 1 {
            Ok(())
        } else if let Some(short) = self.short {
            // Of two unlike lines, blame the one that is not a single row.
            if short.count == columns { ragged(first, short) } else { ragged(short, first) }
        } else if flows && count < first.count && count.is_multiple_of(columns) {
            self.short = Some(row);
            Ok(())
        } else if count != first.count {
            let shorter = if count < first.count { row } else { first };
            if shorter.gap {
                Err(empty_cell(shorter.line, shorter.indent + shorter.count))
            } else if shorter.indent > first.indent.min(row.indent) {
                Err(empty_cell(shorter.line, shorter.indent - 1))
            } else if count == columns && self.layout != Layout::Stream(1) {
                ragged(first, row)
            } else {
                ragged(row, first)
            }
        } else if !fits {
            Err(Fault::at(row.line, format!("the row has {}; expected {columns}", values(count))))
        } else if row.indent != first.indent {
            let line = if row.indent > first.indent { row.line } else { first.line };
            Err(empty_cell(line, row.indent.min(first.indent)))
        } else {
            Ok(())
        }
    }
}
