//! Choosing the separator. A comma may also mark decimals, so a file with commas is read both
//! ways, and refused if nothing in it tells which is meant.

use super::lines::{self, Body, Line, Separator, fields};
use super::number::{is_grouped, quoted};
use super::rows::{Reading, empty_cell};
use super::{Fault, Layout, Parsed, Table};

pub(super) const COMMA: Separator = Separator::Mark(b',');
const SEMICOLON: Separator = Separator::Mark(b';');

pub(super) fn read(text: &[u8], layout: Layout) -> Parsed<Table> {
    let body = lines::body(text)?;
    let holds = |mark| text.contains(&mark) && body.lines.clone().any(|l| l.text.contains(&mark));
    let read_with = |separator| Reading::new(&body, separator, layout);
    let separators = match (holds(b';'), holds(b',')) {
        (true, _) => (SEMICOLON, None),
        (false, true) => (COMMA, Some(Separator::Blanks)),
        (false, false) => (Separator::Blanks, None),
    };
    let reading = match (read_with(separators.0), separators.1.map(read_with)) {
        (Ok(split), Some(Ok(whole)))
            if split.same_values(&whole) || layout == Layout::Stream(split.width()) =>
        {
            split
        }
        (Ok(split), Some(Ok(whole))) => {
            if commas_separate(&body, split.width())? {
                split
            } else {
                whole
            }
        }
        (Ok(split), Some(Err(_))) => {
            refuse_thousands(&body, layout, split.width())?;
            split
        }
        (Ok(only), None) | (Err(_), Some(Ok(only))) => only,
        // The reading that got further is the likelier one. Splitting at most doubles the values.
        (Err((count, fault)), Some(Err((other_count, other))))
            if (other.line, other_count) > (fault.line, count) && 2 * other_count >= count =>
        {
            return Err(other);
        }
        (Err((_, fault)), None) if separators.0 == SEMICOLON => {
            return Err(stray_semicolon(&body).unwrap_or(fault));
        }
        (Err((_, fault)), _) => return Err(fault),
    };
    refuse_row_labels(&body, layout, separators.0, reading.width())?;
    if text.contains(&b'\t') {
        refuse_empty_tabbed_cells(&body)?;
    }
    reading.into_table()
}

/// Runs of tabs may only align columns. But where every line has equally many tabs, they are a
/// spreadsheet's, and a value must not slide into its neighbour's empty cell.
fn refuse_empty_tabbed_cells(body: &Body) -> Parsed<()> {
    fn cells(line: Line) -> impl Iterator<Item = bool> {
        fields(line.text, Separator::Mark(b'\t')).map(<[u8]>::is_empty)
    }
    let mut lines = body.lines.clone();
    let Some(first) = lines.next_untrimmed() else { return Ok(()) };
    let (usual, mut fault) = (Vec::from_iter(cells(first)), None);
    let mut found = Vec::new();
    while let Some(line) = lines.next_untrimmed() {
        found.clear();
        found.extend(cells(line));
        if found.len() != usual.len() {
            return Ok(());
        } else if let Some(column) = found.iter().zip(&usual).position(|(a, b)| a != b) {
            fault.get_or_insert((if found[column] { line.number } else { first.number }, column));
        }
    }
    fault.map_or(Ok(()), |(line, column)| Err(empty_cell(line, column)))
}

/// Whether the header has one name for each comma-separated column. "Height, cm" has not.
fn names_columns(body: &Body, width: usize) -> bool {
    body.header.is_some_and(|header| {
        fields(header.text, COMMA).count() == width && !header.text.windows(2).any(|w| w == b", ")
    })
}

/// Settles lines such as `1,5`, which both readings accept.
fn commas_separate(body: &Body, width: usize) -> Parsed<bool> {
    let one_name = |header: Line| !header.text.iter().any(|byte| b", \t".contains(byte));
    // Nobody writes the whole numbers 05 and -0.
    let only_decimal = |line: Line| {
        line.text.starts_with(b"-0,")
            || line.text.windows(3).any(|w| matches!(w, [b',', b'0', b'0'..=b'9']))
    };
    if names_columns(body, width) {
        Ok(true)
    } else if body.header.is_some_and(one_name) || body.lines.clone().any(only_decimal) {
        Ok(false)
    } else {
        Err(ambiguous(body, "one number with a decimal comma, or two numbers"))
    }
}

/// Lines that all look like `1,234.5` may be one column or several.
fn refuse_thousands(body: &Body, layout: Layout, width: usize) -> Parsed<()> {
    let width_is_free = matches!(layout, Layout::Any | Layout::Stream(1));
    let grouped = || body.lines.clone().all(|line| is_grouped(line.text));
    if width_is_free && !names_columns(body, width) && grouped() {
        return Err(ambiguous(body, "one number with thousands separators, or several numbers"));
    }
    Ok(())
}

fn ambiguous(body: &Body, meanings: &str) -> Fault {
    let line = body.lines.clone().find(|line| line.text.contains(&b','));
    ambiguous_line(line.unwrap_or(Line { number: 1, text: b"" }), meanings)
}

pub(super) fn ambiguous_line(Line { number, text }: Line, meanings: &str) -> Fault {
    let fix = "add a header that names each column, or write the file without commas";
    Fault::at(number, format!("{} is ambiguous: it may be {meanings}; {fix}", quoted(text)))
}

/// Blames the first line with a semicolon if the lines above it do without.
fn stray_semicolon(body: &Body) -> Option<Fault> {
    let (above, line) = body.lines.clone().enumerate().find(|(_, l)| l.text.contains(&b';'))?;
    let cause = format!("{} has a semicolon, but the rows above have none", quoted(line.text));
    (above > 0).then(|| Fault::at(line.number, cause))
}

/// R and pandas write row numbers under an empty name. They must not pass for data.
fn refuse_row_labels(body: &Body, layout: Layout, mark: Separator, width: usize) -> Parsed<()> {
    let Some(header) = body.header.filter(|_| layout != Layout::Any) else { return Ok(()) };
    let starts_empty = |line: Line| fields(line.text, mark).next().is_some_and(<[u8]>::is_empty);
    if width > 1 && starts_empty(header) && !body.lines.clone().any(starts_empty) {
        let cause = "the first column has no name, so it may be row numbers; remove it or name it";
        return Err(Fault::at(header.number, cause));
    }
    Ok(())
}
