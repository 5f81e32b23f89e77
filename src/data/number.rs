//! One field as a number.

const UNICODE_MINUS: &[u8] = "\u{2212}".as_bytes();

/// What programs write where they have no finite number.
const MISSING: &str = "nan inf infinity na n/a null none #n/a #nv #div/0! #num! #value! \
                       #ref! #name? #null!";

/// The value, correctly rounded, with a point or a comma and any of Fortran's exponent letters.
pub(super) fn parse(field: &[u8]) -> Option<f64> {
    let plain = |text: &[u8]| std::str::from_utf8(text).ok()?.parse().ok();
    plain(field).or_else(|| {
        // Longer than the exact decimal form of any double.
        let mut text = (field.len() < 2000).then(|| Vec::with_capacity(field.len()))?;
        let mut rest = field;
        while let Some((&byte, after)) = rest.split_first() {
            let (byte, after) = match (byte, rest.strip_prefix(UNICODE_MINUS)) {
                (_, Some(after)) => (b'-', after),
                (b',', _) => (b'.', after),
                (b'D' | b'd' | b'Q' | b'q', _) => (b'e', after),
                _ => (byte, after),
            };
            text.push(byte);
            rest = after;
        }
        if let Some(at) = bare_exponent(&text) {
            text.insert(at, b'e');
        }
        plain(&text)
    })
}

/// Where an exponent starts that has lost its letter, as Fortran's of three digits do: `1.5+100`.
/// Neither the date `2024-01` nor the range `1.5-3` has one.
fn bare_exponent(text: &[u8]) -> Option<usize> {
    let at = text.iter().rposition(|byte| b"+-".contains(byte))?;
    let (mantissa, digits) = (&text[..at], &text[at + 1..]);
    let decimals = mantissa.iter().rev().position(|&byte| byte == b'.')?;
    let is_range =
        text[at] == b'-' && digits.len() < 3 && !digits.starts_with(b"0") && decimals < 4;
    (!is_range && !mantissa.last()?.is_ascii_alphabetic()).then_some(at)
}

pub(super) fn is_number(field: &[u8]) -> bool {
    parse(field).is_some()
}

fn unsigned(field: &[u8]) -> &[u8] {
    [b"-", b"+", UNICODE_MINUS].iter().find_map(|sign| field.strip_prefix(*sign)).unwrap_or(field)
}

/// Also true of a number behind a stray sign, quote or bracket, and of Fortran's `*****`.
pub(super) fn starts_like_number(field: &[u8]) -> bool {
    let text = String::from_utf8_lossy(field);
    let start = text.chars().find(|letter| letter.is_alphanumeric());
    let worded = text.chars().filter(|letter| letter.is_alphabetic()).count() > 1;
    let digit_first = unsigned(field).first().is_some_and(u8::is_ascii_digit);
    digit_first
        || (start.is_some_and(char::is_numeric) && !worded)
        || (!field.is_empty() && field.len() < 26 && field.iter().all(|&byte| byte == b'*'))
}

/// A number, a date or the like. `2nd pump` is a name.
pub(super) fn is_value(cell: &[u8]) -> bool {
    let letters = cell.iter().filter(|byte| byte.is_ascii_alphabetic()).count();
    is_number(cell) || (starts_like_number(cell) && 2 * letters < cell.len())
}

pub(super) fn is_missing(field: &[u8]) -> bool {
    let is = |word: &str| [field, unsigned(field)].map(|f| f.eq_ignore_ascii_case(word.as_bytes()));
    MISSING.split(' ').any(|word| is(word).contains(&true))
}

/// Whether the commas could mark thousands, as in `1,234` or `12,345,678.9`.
pub(super) fn is_grouped(field: &[u8]) -> bool {
    let field = unsigned(field);
    let point = field.iter().position(|&byte| byte == b'.');
    let (whole, fraction) = field.split_at(point.unwrap_or(field.len()));
    let mut groups = whole.split(|&byte| byte == b',');
    whole.contains(&b',')
        && !fraction.contains(&b',')
        && whole.iter().all(|&byte| byte.is_ascii_digit() || byte == b',')
        && groups.next().is_some_and(|first| first.len() <= 3 && matches!(first, [b'1'..=b'9', ..]))
        && groups.all(|group| group.len() == 3)
}

/// The start of a field, fit for a message.
pub(super) fn quoted(field: &[u8]) -> String {
    const SHOWN: usize = 40;
    let start = String::from_utf8_lossy(&field[..field.len().min(SHOWN)]);
    format!("{start:?}{}", if field.len() > SHOWN { "..." } else { "" })
}
