//! Splitting a file that may hold text into rows of cells.
//!
//! Text brings what numbers never do: quoted separators and line ends, stray quotes, and `#`.

use super::lines::{EMPTY_VALUE, Separator, first_line, starts_with_marker, trim, unquoted};
use super::number::{is_number, is_value};
use super::{Fault, Parsed, reserve};

/// A row, a header or a title.
#[derive(Clone, Default)]
pub(super) struct Record<'a> {
    pub line: u32,
    /// Without the blanks and quotes around them.
    pub cells: Vec<&'a [u8]>,
    /// The whole of it, from its first character that is not blank.
    pub text: &'a [u8],
}

impl Record<'_> {
    pub(super) fn has_value(&self) -> bool {
        self.cells.iter().any(|cell| is_value(cell))
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn extent(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

#[derive(Clone)]
pub(super) struct Records<'a> {
    rest: &'a [u8],
    line: u32,
    separator: Separator,
    /// Whether a first cell like `#1001` is a label, and not a row that was commented out.
    pub has_labels: bool,
}

impl<'a> Records<'a> {
    pub(super) fn new(text: &'a [u8], separator: Separator) -> Self {
        let rest = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
        Self { rest, line: 1, separator, has_labels: false }
    }

    /// Reads the next record that is neither empty nor a comment. False at the end of the file.
    pub(super) fn read(&mut self, record: &mut Record<'a>) -> Parsed<bool> {
        while !self.rest.is_empty() {
            let (start, line) = (self.rest, trim(first_line(self.rest).0));
            record.line = self.line;
            record.cells.clear();
            if !is_comment(line) || self.starts_with_label(line) {
                while self.read_cell(&mut record.cells)? {}
            }
            record.text = trim(&start[..start.len() - self.rest.len()]);
            self.rest = first_line(self.rest).1;
            self.line += 1;
            if record.extent() > 0 || line == EMPTY_VALUE {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn starts_with_label(&self, line: &[u8]) -> bool {
        let digits = line[1..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        let is_whole = line.get(1 + digits).is_some_and(|&byte| self.separates(byte));
        self.has_labels && is_whole && line[1..=digits].iter().any(u8::is_ascii_digit)
    }

    fn separates(&self, byte: u8) -> bool {
        match self.separator {
            Separator::Blanks => is_blank(byte),
            Separator::Mark(mark) => byte == mark,
        }
    }

    fn skip_padding(&mut self) {
        let is_padding = |&&byte: &&u8| is_blank(byte) && self.separator != Separator::Mark(byte);
        self.rest = &self.rest[self.rest.iter().take_while(is_padding).count()..];
    }

    /// Adds a cell, and tells whether another follows it.
    fn read_cell(&mut self, cells: &mut Vec<&'a [u8]>) -> Parsed<bool> {
        self.skip_padding();
        let start = self.rest;
        let mut end = if start.starts_with(b"\"") { self.past_quotes()? } else { 0 };
        while start.get(end).is_some_and(|&byte| !self.separates(byte) && !is_line_end(byte))
            && !(start[end] == b'#' && self.starts_comment(&start[..end], &start[end + 1..], cells))
        {
            end += 1;
        }
        if end > 0 || self.separator != Separator::Blanks {
            reserve(cells, 1)?;
            cells.push(unquoted(&start[..end]));
        }
        let has_next = start.get(end).is_some_and(|&byte| self.separates(byte));
        self.rest = &start[end + usize::from(has_next)..];
        Ok(has_next)
    }

    /// The length of the quoted text ahead, in which a quote is doubled or follows a backslash.
    fn past_quotes(&mut self) -> Parsed<usize> {
        let (text, opened) = (self.rest, self.line);
        let mut at = 1;
        loop {
            match text[at..] {
                [] => return Err(Fault::at(opened, "a quote is never closed")),
                [b'"', b'"', ..] => at += 1,
                [b'"', ref after @ ..] if self.ends_cell(after) => return Ok(at + 1),
                [b'"', ..] if text[at - 1] == b'\\' => {}
                [b'"', ..] if self.line == opened => return Ok(at + 1),
                // A stray quote must not swallow the rows down to the next one.
                [b'"', ..] => return Err(Fault::at(opened, "a quote is not closed on this line")),
                [b'\r', b'\n', ..] => {}
                [b'\r' | b'\n', ..] => self.line += 1,
                _ => {}
            }
            at += 1;
        }
    }

    fn ends_cell(&self, after: &[u8]) -> bool {
        let next = after.iter().find(|&&byte| self.separates(byte) || !is_blank(byte));
        next.is_none_or(|&byte| self.separates(byte) || is_line_end(byte))
    }

    /// Whether the `#` between these follows a number, or stands apart after the last separator.
    /// That of `pump #3` is text.
    fn starts_comment(&self, before: &[u8], after: &[u8], cells: &[&[u8]]) -> bool {
        // Only the first of a cell can, which also keeps the time linear.
        if before.iter().rev().any(|&byte| byte == b'#') {
            return false;
        }
        let is_new_word = before.is_empty() && self.separator == Separator::Blanks;
        let previous = if is_new_word { cells.last().copied().unwrap_or(before) } else { before };
        let is_last_cell = || {
            let mut ends = after.iter().filter(|&&byte| self.separates(byte) || is_line_end(byte));
            ends.next().is_none_or(|&byte| is_line_end(byte))
        };
        let stands_apart = (is_new_word || before.last().is_some_and(|&byte| is_blank(byte)))
            && after.starts_with(b" ")
            && (self.separator == Separator::Blanks || is_last_cell());
        let follows_number = is_number(unquoted(previous)) && !previous.ends_with(b".");
        (stands_apart || follows_number) && !starts_with_marker(&self.rest[before.len()..])
    }
}

/// Whether a line without its blanks is all a comment.
pub(super) fn is_comment(line: &[u8]) -> bool {
    line.starts_with(b"#") && !starts_with_marker(line)
}

fn is_blank(byte: u8) -> bool {
    byte.is_ascii_whitespace() && !is_line_end(byte)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}
