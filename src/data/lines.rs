//! Lines without their comments, fields without their quotes, and where the titles end.

use super::number::{is_missing, is_number, starts_like_number};
use super::{Fault, Parsed};
use crate::ErrorKind;

/// How CSV writers tell a missing value in a lone column from a blank line.
pub(super) const EMPTY_VALUE: &[u8] = b"\"\"";

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: u32,
    pub text: &'a [u8],
}

/// The lines that hold more than blanks, empty cells and a comment.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    rest: &'a [u8],
    number: u32,
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        self.next_untrimmed().map(|line| Line { text: trim(line.text), ..line })
    }
}

impl<'a> Lines<'a> {
    /// With the blanks at its ends, where a tab may stand for an empty cell.
    pub(super) fn next_untrimmed(&mut self) -> Option<Line<'a>> {
        while !self.rest.is_empty() {
            let line;
            (line, self.rest) = first_line(self.rest);
            self.number += 1;
            let whole = without_comment(line);
            let text = trim(whole);
            if text == EMPTY_VALUE || !text.iter().all(|byte| b",;\" \t".contains(byte)) {
                return Some(Line { number: self.number, text: whole });
            }
        }
        None
    }
}

/// The first line without its end, and the text after that.
pub(super) fn first_line(text: &[u8]) -> (&[u8], &[u8]) {
    let end = text.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
    match text.split_at(end.unwrap_or(text.len())) {
        (line, [b'\r', b'\n', rest @ ..] | [b'\r', b'\r', b'\n', rest @ ..] | [_, rest @ ..]) => {
            (line, rest)
        }
        last => last,
    }
}

/// Neither a spreadsheet's `#N/A` nor the `1.#INF` of old C libraries starts a comment.
fn without_comment(line: &[u8]) -> &[u8] {
    let Some(at) = line.iter().position(|&byte| byte == b'#') else { return line };
    let (before, after) = line.split_at(at);
    if starts_with_marker(after) || before.ends_with(b".") { line } else { before }
}

/// Whether the first word marks a missing value.
pub(super) fn starts_with_marker(text: &[u8]) -> bool {
    text.split(|byte| b",;\" \t\r\n".contains(byte)).next().is_some_and(is_missing)
}

/// Drops blanks, no-break spaces, byte-order marks and the end-of-file mark of DOS.
pub(super) fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text.trim_ascii() {
            [0xEF, 0xBB, 0xBF, rest @ ..] | [0xC2, 0xA0, rest @ ..] => rest,
            [rest @ .., 0xC2, 0xA0] | [rest @ .., 0x1A] => rest,
            trimmed => return trimmed,
        }
    }
}

/// What stands between the values of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Blanks,
    Mark(u8),
}

/// The fields of a line, without blanks or quotes around them.
pub(super) fn fields(line: &[u8], separator: Separator) -> impl Iterator<Item = &[u8]> {
    let mut in_quotes = false;
    line.split(move |&byte| {
        in_quotes ^= byte == b'"';
        !in_quotes
            && match separator {
                Separator::Blanks => byte.is_ascii_whitespace(),
                Separator::Mark(mark) => byte == mark,
            }
    })
    .filter(move |field| separator != Separator::Blanks || !field.is_empty())
    .map(unquoted)
}

pub(super) fn unquoted(field: &[u8]) -> &[u8] {
    match trim(field) {
        [b'"', inner @ .., b'"'] | [b'\'', inner @ .., b'\''] => trim(inner),
        bare => bare,
    }
}

/// The data of a file, and the last title or header above them.
pub(super) struct Body<'a> {
    pub header: Option<Line<'a>>,
    pub lines: Lines<'a>,
}

/// Passes over titles and headers. A line that may be a damaged row counts as data, so that it is
/// reported and not dropped.
pub(super) fn body(text: &[u8]) -> Parsed<Body<'_>> {
    let mut lines = Lines { rest: text, number: 0 };
    let mut body = Body { header: None, lines: lines.clone() };
    while let Some(line) = lines.next() {
        if line.text.iter().any(|&byte| byte < b'\t') {
            return Err(Fault::at(line.number, "holds binary data, not text"));
        }
        match resemblance(line.text) {
            Resembles::Row => break,
            // Such as "Table 1": a title only if a plain header follows.
            Resembles::Either => {}
            Resembles::Title => body = Body { header: Some(line), lines: lines.clone() },
        }
    }
    match (body.lines.clone().next(), body.header) {
        (Some(_), _) => Ok(body),
        (None, Some(line)) => {
            Err(Fault::at(line.number, "no data: no line down to here is a row of numbers"))
        }
        (None, None) => Err(Fault::whole(ErrorKind::Data, "no data")),
    }
}

enum Resembles {
    Row,
    Either,
    Title,
}

fn resemblance(line: &[u8]) -> Resembles {
    let mark = b";\t,".iter().find(|mark| line.contains(mark));
    let separator = mark.map_or(Separator::Blanks, |&mark| Separator::Mark(mark));
    let mut words = fields(line, separator).filter(|word| !word.is_empty());
    let first = words.next().unwrap_or_default();
    if starts_like_number(first) || is_missing(first) || line == EMPTY_VALUE {
        return Resembles::Row;
    }
    let numeric = |word| is_number(word) || is_missing(word);
    let lead: isize = words.map(|word| if numeric(word) { 1 } else { -1 }).sum();
    if lead > 0 { Resembles::Either } else { Resembles::Title }
}
