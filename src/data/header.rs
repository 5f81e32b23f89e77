//! Which line of a sheet is its header, and which column has a name.

use super::lines::{Separator, first_line, trim, unquoted};
use super::number::{is_missing, is_number, is_value, parse, quoted, starts_like_number};
use super::records::{Record, Records, is_comment};
use super::sheet::Sheet;
use super::{Fault, Parsed};
use crate::ErrorKind;

/// The place in the sample of the first row, for the column at `index`. A line that may be a
/// damaged row counts as one, so that it is reported and not dropped.
pub(super) fn first_row(sheet: &Sheet, index: usize) -> Parsed<usize> {
    let is_row = |line: &Record| {
        let is_numeric =
            line.cells.get(index).is_some_and(|cell| is_value(cell) || is_missing(cell));
        line.cells.len() == sheet.width && is_numeric
    };
    let above = &sheet.sample[..sheet.sample.iter().take_while(|line| !is_row(line)).count()];
    let is_header = |line: &Record| {
        sheet.fits(line)
            && !line.has_value()
            && line.cells.get(index).is_some_and(|cell| !cell.is_empty())
    };
    // Of equals, the first: a spreadsheet's titles are narrower, and later lines may be rows.
    let headers = above.iter().enumerate().rev().filter(|(_, line)| is_header(line));
    if let Some((header, _)) = headers.max_by_key(|(_, line)| line.extent()) {
        return Ok(row_under(sheet, header, index));
    }
    let is_title = |line: &Record| line.cells.len() != sheet.width && !line.has_value();
    let first = above.iter().take_while(|line| is_title(line)).count();
    if let Some(header) = above[..first].last().filter(|line| line.cells.len() > 1)
        && sheet.separator != Separator::Blanks
    {
        return Err(misfit(sheet, header));
    }
    let starts_with_number = |line: &Record| line.cells.first().is_some_and(|cell| is_number(cell));
    let is_word = |cell: &[u8]| !cell.is_empty() && !is_value(cell) && !is_missing(cell);
    let (row, cause) = match &sheet.sample[first..] {
        [row, ..] if has_years(row) => (row, "a header of years; choose the column by its name"),
        [row, next, ..] if is_word(row.cells[0]) && starts_with_number(next) => {
            (row, "a title; start it with #, or add a header")
        }
        _ => return Ok(first),
    };
    Err(Fault::at(row.line, format!("{} may be a row or {cause}", quoted(row.text))))
}

fn has_years(line: &Record) -> bool {
    let year =
        |cell: &[u8]| parse(cell).filter(|x| cell.len() == 4 && (1900.0..2100.0).contains(x));
    let mut pairs = line.cells.windows(2);
    pairs.any(|pair| year(pair[0]).is_some_and(|first| year(pair[1]) == Some(first + 1.0)))
}

/// Passes over a line of units, which has no value, and no word above a column of words.
fn row_under(sheet: &Sheet, header: usize, index: usize) -> usize {
    let [units, row, ..] = &sheet.sample[header + 1..] else { return header + 1 };
    let is_unit = |(cell, below): (&&[u8], &&[u8])| {
        matches!(**cell, [] | [b'-'] | [b'(' | b'[', ..]) || is_value(below) || is_missing(below)
    };
    let has_unit = units
        .cells
        .get(index)
        .is_some_and(|cell| !cell.is_empty() && !is_missing(cell) && !starts_like_number(cell));
    let is_units =
        has_unit && !units.has_value() && units.cells.iter().zip(&row.cells).all(is_unit);
    header + 1 + usize::from(is_units)
}

fn misfit(sheet: &Sheet, header: &Record) -> Fault {
    let (names, width) = (header.cells.len(), sheet.width);
    let cause = format!(
        "the header has {names} names, but the rows have {width} cells; quote a cell that holds \
         the separator, and start a title with #"
    );
    Fault::at(header.line, cause)
}

/// The column called `name`, and the place in the sample of the first row.
pub(super) fn named(sheet: &Sheet, text: &[u8], name: &str) -> Parsed<(usize, usize)> {
    let least = sheet.rows().last().map_or(0, Record::extent);
    let is_row = |line: &Record| sheet.fits(line) && line.extent() >= least && line.has_value();
    let end = sheet.sample.iter().position(is_row).map_or(sheet.sample.len(), |row| row + 1);
    let candidates = sheet.sample[..end].iter().enumerate().rev();
    let holders = candidates.filter(|(_, line)| !places(sheet, line, name).is_empty());
    if let Some((at, header)) = holders.max_by_key(|(_, line)| (sheet.fits(line), line.extent())) {
        let index = only_place(sheet, header, name)?;
        return Ok((index, row_under(sheet, at, index)));
    }
    let above = sheet.sample[..end].last().map_or(0, |row| row.line);
    if let Some(header) = commented(sheet, text, above, name) {
        let index = only_place(sheet, &header, name)?;
        return Ok((index, first_row(sheet, index)?));
    }
    let titles = sheet.sample[..end].iter().rev().filter(|line| !line.has_value());
    let cause = match titles.max_by_key(|line| (sheet.fits(line), line.extent())) {
        Some(header) => {
            let names: Vec<_> = header.cells.iter().take(20).map(|cell| quoted(cell)).collect();
            format!("line {} has {}", header.line, names.join(", "))
        }
        None => "there is no header".to_owned(),
    };
    Err(Fault::whole(ErrorKind::Data, format!("no column is named {name:?}: {cause}")))
}

/// NumPy and gnuplot keep the header in a comment: the last one above the rows that has the name.
fn commented<'a>(sheet: &Sheet, mut text: &'a [u8], above: u32, name: &str) -> Option<Record<'a>> {
    let mut found = None;
    for number in 1..above {
        let line;
        (line, text) = first_line(text);
        let (line, mut header) = (trim(line), Record::default());
        // In "#,x,y" the sign is itself the name of the first column.
        let names = &line[line.iter().take_while(|&&byte| byte == b'#').count()..];
        for names in [names, trim(names)].into_iter().filter(|_| is_comment(line)) {
            if Records::new(names, sheet.separator).read(&mut header).unwrap_or(false)
                && (sheet.width == 1 || sheet.fits(&header))
                && !places(sheet, &header, name).is_empty()
            {
                found = Some(Record { line: number, ..header.clone() });
            }
        }
    }
    found
}

/// The cells that are `name` as it is written, or failing that, in another case.
fn places(sheet: &Sheet, header: &Record, name: &str) -> Vec<usize> {
    let whole = [unquoted(header.text)];
    let cells = if sheet.width == 1 { &whole[..] } else { &header.cells };
    let names: Vec<String> = cells.iter().map(|cell| spelt(cell)).collect();
    let name = spelt(name.trim().as_bytes());
    let all = |form: fn(&str) -> String| -> Vec<usize> {
        let wanted = form(&name);
        (0..names.len()).filter(|&place| form(&names[place]) == wanted).collect()
    };
    // Through upper case, so that "GRÖSSE" finds "Größe".
    Some(all(str::to_owned))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| all(str::to_uppercase))
}

/// A name with single blanks. What is not UTF-8 is taken for Latin-1.
fn spelt(cell: &[u8]) -> String {
    let latin = |_| cell.iter().copied().map(char::from).collect();
    let text: String = str::from_utf8(cell).map_or_else(latin, str::to_owned);
    text.replace("\"\"", "\"").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn only_place(sheet: &Sheet, header: &Record, name: &str) -> Parsed<usize> {
    // R's write.table has no name above its row names, and quotes both.
    let is_quoted = |line: &Record| line.text.starts_with(b"\"");
    let lacks_first = header.cells.len() + 1 == sheet.width
        && is_quoted(header)
        && sheet.rows().iter().all(is_quoted);
    match places(sheet, header, name)[..] {
        [place] if sheet.width == 1 || sheet.fits(header) => Ok(place),
        [place] if lacks_first => Ok(place + 1),
        [first, second, ..] => {
            let cause = format!("columns {} and {} are both named {name:?}", first + 1, second + 1);
            Err(Fault::at(header.line, cause))
        }
        _ => Err(misfit(sheet, header)),
    }
}
