//! What surrounds a checkpoint's values: `randist:1:name=value:...:crc32=1a2b3c4d`.

use super::{damaged, text_with_room};
use crate::Result;

const MAGIC: &str = "randist:";
const VERSION: &str = "1";
const CHECKSUM: &str = ":crc32=";
const CHECKSUM_DIGITS: usize = 8;

pub(super) fn seal<'a>(
    fields: impl Iterator<Item = (&'a str, &'a String)> + Clone,
) -> Result<String> {
    let body: usize = fields.clone().map(|(name, value)| name.len() + value.len() + 2).sum();
    let frame = MAGIC.len() + VERSION.len() + CHECKSUM.len() + CHECKSUM_DIGITS;
    let mut line = text_with_room(frame + body)?;
    line.extend([MAGIC, VERSION]);
    line.extend(fields.flat_map(|(name, value)| [":", name, "=", value]));
    let digits = checksum(&line);
    line.extend([CHECKSUM, &digits]);
    Ok(line)
}

/// The values of the fields, which must have these names in this order.
pub(super) fn open<'a, const N: usize>(text: &'a [u8], names: [&str; N]) -> Result<[&'a str; N]> {
    let line = trimmed(text);
    check_version(line)?;
    let mut fields = verified(line)?.split(':').skip(2);
    let mut values = [""; N];
    for (value, name) in values.iter_mut().zip(names) {
        let found = fields.next().and_then(|field| field.strip_prefix(name)?.strip_prefix('='));
        *value =
            found.ok_or_else(|| damaged(format!("is malformed: it lacks the field {name}")))?;
    }
    match fields.next() {
        Some(_) => Err(damaged("is malformed: it has too many fields")),
        None => Ok(values),
    }
}

/// Whether more text could still make a checkpoint of these bytes.
pub(super) fn could_begin_with(text: &[u8]) -> bool {
    trimmed(text).iter().zip(MAGIC.as_bytes()).all(|(byte, expected)| byte == expected)
}

/// Without the white space around it, or the byte-order mark that an editor may add.
fn trimmed(text: &[u8]) -> &[u8] {
    text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text).trim_ascii()
}

/// Comes before the checksum, which a later version may compute in another way.
fn check_version(line: &[u8]) -> Result<()> {
    if line.is_empty() {
        return Err(damaged("is empty"));
    }
    if !could_begin_with(line) {
        return Err(damaged(format!("is not one of ours: it must begin with {MAGIC:?}")));
    }
    let mut parts = line.split(|&byte| byte == b':').skip(1);
    let (Some(version), Some(_)) = (parts.next(), parts.next()) else {
        return Err(damaged("is truncated: it ends before its fields"));
    };
    match str::from_utf8(version).map(|text| (text, text.parse::<u32>())) {
        Ok((VERSION, _)) => Ok(()),
        Ok((_, Ok(newer @ 2..))) => Err(damaged(format!(
            "is of version {newer}, newer than this library, which reads version {VERSION}"
        ))),
        _ => Err(damaged("is altered: its version is not valid")),
    }
}

/// The line up to its checksum, if that matches.
fn verified(line: &[u8]) -> Result<&str> {
    if let Some(at) = line.iter().position(|byte| !byte.is_ascii_graphic()) {
        return Err(damaged(format!(
            "is altered or has other text after it: character {} is '{}'",
            at + 1,
            line[at].escape_ascii()
        )));
    }
    match str::from_utf8(line).unwrap_or_default().split_once(CHECKSUM) {
        Some((body, digits)) if digits == checksum(body) => Ok(body),
        Some((_, digits)) if digits.len() >= CHECKSUM_DIGITS => {
            Err(damaged("is altered: its checksum does not match"))
        }
        _ => Err(damaged("is truncated: it does not end in a whole checksum")),
    }
}

/// The CRC-32 of zlib and PNG, so that any language can check a line.
fn checksum(text: &str) -> String {
    const POLYNOMIAL: u32 = 0xedb8_8320;
    let shift = |crc: u32, _| (crc >> 1) ^ (POLYNOMIAL & (crc & 1).wrapping_neg());
    let crc = text.bytes().fold(u32::MAX, |crc, byte| (0..8).fold(crc ^ u32::from(byte), shift));
    format!("{:08x}", !crc)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_gives_the_published_check_value() {
        assert_eq!(super::checksum("123456789"), "cbf43926");
    }
}
