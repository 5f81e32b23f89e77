//! The form of a table that may hold text: its separator and its width, from its first lines.

use super::dialect::{COMMA, ambiguous_line};
use super::lines::{Line, Separator};
use super::number::{is_grouped, is_number};
use super::records::{Record, Records};
use super::{Parsed, attempt, reserve};

/// The records that decide the form. All the others are then held to it.
const SAMPLE: usize = 1000;

pub(super) struct Sheet<'a> {
    pub separator: Separator,
    /// At the start of the file.
    pub records: Records<'a>,
    /// The cells in a row.
    pub width: usize,
    /// The columns, without the empty ones on the right.
    pub extent: usize,
    pub sample: Vec<Record<'a>>,
    /// Where the sample has its longest run of rows.
    pub run: std::ops::Range<usize>,
}

impl<'a> Sheet<'a> {
    /// The separator is the one that gives the most lines in a row the same number of cells.
    pub(super) fn of(text: &'a [u8], columns: Option<usize>) -> Parsed<Self> {
        let mut best = Self::with(text, Separator::Mark(b'\t'))?;
        for separator in [Separator::Mark(b';'), COMMA, Separator::Blanks] {
            let next = Self::with(text, separator)?;
            if next.run.len() > best.run.len() || separator == Separator::Blanks && best.width == 0
            {
                best = next;
            } else if best.separator == COMMA && next.run.len() == best.run.len() {
                match (columns == Some(best.width), columns == Some(next.width)) {
                    (true, false) => {}
                    (false, true) => best = next,
                    _ => {
                        let Record { line, text, .. } = best.sample[best.run.start];
                        let meanings = "split at its commas, or hold numbers with commas";
                        return Err(ambiguous_line(Line { number: line, text }, meanings));
                    }
                }
            }
        }
        Ok(best)
    }

    fn with(text: &'a [u8], separator: Separator) -> Parsed<Self> {
        let mut records = Records::new(text, separator);
        let plain = Self::sampled(records.clone(), separator)?;
        // Where rows start with a number, `#4` is one that was commented out.
        let numbered = plain.rows().iter().filter(|row| is_number(row.cells[0])).count();
        records.has_labels =
            separator != Separator::Blanks && 2 * numbered < plain.run.len().max(1);
        if records.has_labels { Self::sampled(records, separator) } else { Ok(plain) }
    }

    fn sampled(mut records: Records<'a>, separator: Separator) -> Parsed<Self> {
        let mut sheet = Self {
            separator,
            records: records.clone(),
            width: 0,
            extent: 0,
            sample: Vec::new(),
            run: 0..0,
        };
        let mut record = Record::default();
        // A fault here is met again, and reported, when the rows are read.
        while sheet.sample.len() < SAMPLE && attempt(records.read(&mut record))?.unwrap_or(false) {
            reserve(&mut sheet.sample, 1)?;
            sheet.sample.push(std::mem::take(&mut record));
        }
        let mut start = 0;
        for run in sheet.sample.chunk_by(|a, b| width(a, separator) == width(b, separator)) {
            let width = width(&run[0], separator);
            let has_digits = || run.iter().any(|row| row.text.iter().any(u8::is_ascii_digit));
            if width > 0 && (run.len(), width) >= (sheet.run.len(), sheet.width) && has_digits() {
                (sheet.run, sheet.width) = (start..start + run.len(), width);
            }
            start += run.len();
        }
        sheet.extent = sheet.rows().iter().map(Record::extent).max().unwrap_or(0);
        Ok(sheet)
    }

    /// Whether the last line of the sample has a word, however it is split.
    pub(super) fn has_words(text: &[u8]) -> Parsed<bool> {
        let is_word = |cell: &&[u8]| !is_number(cell) && !is_grouped(cell);
        let sheet = Sheet::with(text, Separator::Blanks)?;
        Ok(sheet.sample.last().is_some_and(|line| line.cells.iter().any(is_word)))
    }

    pub(super) fn rows(&self) -> &[Record<'a>] {
        &self.sample[self.run.clone()]
    }

    /// The first line of the run, unless it is a row.
    pub(super) fn header(&self) -> Option<&Record<'a>> {
        self.rows().first().filter(|line| !line.has_value())
    }

    /// Whether a line has a cell for each column. Only one of the two may end in separators.
    pub(super) fn fits(&self, line: &Record) -> bool {
        line.cells.len() == self.width || line.extent() == self.extent
    }
}

/// The cells of a record, or 0 if it is not one that this separator divides.
fn width(record: &Record, separator: Separator) -> usize {
    let has_quotes = record.text.contains(&b'"');
    let is_marked = |cell: &&[u8]| {
        let is_quoted = has_quotes && !cell.contains(&b'"');
        let is_value = (is_number(cell) || is_grouped(cell)) && !cell.ends_with(b",");
        (cell.contains(&b';') || cell.contains(&b',')) && !is_value && !is_quoted
    };
    match (separator, record.cells.len()) {
        (Separator::Blanks, _) if record.cells.iter().any(is_marked) => 0,
        (Separator::Mark(_), 1) => 0,
        (_, count) => count,
    }
}
