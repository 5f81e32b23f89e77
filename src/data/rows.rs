//! Reading the data lines with one given separator.

use super::lines::{Body, EMPTY_VALUE, Line, Separator, fields};
use super::values::Values;
use super::{Fault, Layout, Parsed, Table, reserve};

/// The data as one separator reads them.
pub(super) struct Reading<'a> {
    separator: Separator,
    layout: Layout,
    values: Values<'a>,
    row_lines: Vec<u32>,
    first: Option<RowCells>,
    /// A line shorter than the first, which only the last may be.
    short: Option<RowCells>,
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

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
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
            values: Values::new(separator),
            row_lines: Vec::new(),
            first: None,
            short: None,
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
        *self.values == *other.values
    }

    pub(super) fn into_table(self) -> Parsed<Table> {
        let columns = self.columns();
        let numbers = self.values.finish()?;
        let left = numbers.len() % columns.max(1);
        if let (1.., Some(&line)) = (left, self.row_lines.last()) {
            let cause = format!("the last row has {}; expected {columns}", counted(left, "value"));
            return Err(Fault::at(line, cause));
        } else if numbers.is_empty() {
            return Err(Fault::whole(crate::ErrorKind::Data, "no data"));
        }
        Ok(Table { file: String::new(), columns, values: numbers, lines: self.row_lines })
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
            let advice = "; a table with text is read a column at a time";
            self.values
                .add(Line { text: field, ..line }, self.first.is_none().then_some(advice))?;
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

    fn check_row(&mut self, row: RowCells) -> Parsed<()> {
        let first = *self.first.get_or_insert(row);
        let (columns, count) = (self.columns(), row.count);
        let flows = matches!(self.layout, Layout::Stream(_)) && self.separator == Separator::Blanks;
        let ragged = |odd: RowCells, usual: RowCells| {
            let (found, line, count) = (counted(odd.count, "value"), usual.line, usual.count);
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
            Err(Fault::at(
                row.line,
                format!("the row has {}; expected {columns}", counted(count, "value")),
            ))
        } else if row.indent != first.indent {
            let line = if row.indent > first.indent { row.line } else { first.line };
            Err(empty_cell(line, row.indent.min(first.indent)))
        } else {
            Ok(())
        }
    }
}
