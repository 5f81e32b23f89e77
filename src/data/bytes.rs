//! From a path to text in which every ASCII character is one byte.
//!
//! Only titles and comments hold other letters, so their code page never matters.

use super::{Fault, Parsed, reserve};
use crate::ErrorKind;
use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::path::Path;
use std::time::{Duration, Instant};

pub(super) const MAX_BYTES: u64 = 1 << 30;

/// How long a pipe may lack a writer, and how long its writer may stay silent.
const WAIT_FOR_WRITER: Duration = Duration::from_secs(2);
const WAIT_FOR_DATA: Duration = Duration::from_secs(60);

fn unreadable(cause: impl std::fmt::Display) -> Fault {
    Fault::whole(ErrorKind::Io, format!("cannot be read: {cause}"))
}

fn check_size(bytes: u64) -> Parsed<()> {
    if bytes > MAX_BYTES {
        return Err(Fault::whole(ErrorKind::Data, "is larger than the limit of 1 GiB"));
    }
    Ok(())
}

pub(super) fn read(path: &Path) -> Parsed<Vec<u8>> {
    let metadata = path.metadata().map_err(unreadable)?;
    let (mut file, pipe) = open(path, metadata.file_type())?;
    check_size(metadata.len())?;
    let (mut bytes, mut block) = (Vec::new(), vec![0; 1 << 16]);
    reserve(&mut bytes, metadata.len() as usize)?;
    let mut heard = Instant::now();
    loop {
        let patience = match file.read(&mut block) {
            Ok(0) if pipe && bytes.is_empty() => WAIT_FOR_WRITER,
            Ok(0) => return Ok(bytes),
            Ok(count) => {
                check_size((bytes.len() + count) as u64)?;
                reserve(&mut bytes, count)?;
                bytes.extend_from_slice(&block[..count]);
                heard = Instant::now();
                continue;
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => WAIT_FOR_DATA,
            Err(error) => return Err(unreadable(error)),
        };
        let silence = heard.elapsed();
        if silence > patience {
            return Err(unreadable(format!("the pipe gave no data for {patience:?}")));
        }
        std::thread::sleep(silence.min(Duration::from_millis(20)));
    }
}

/// The open file, and whether it is a pipe.
fn open(path: &Path, kind: std::fs::FileType) -> Parsed<(File, bool)> {
    let mut options = OpenOptions::new();
    options.read(true);
    #[cfg(unix)]
    {
        use std::os::unix::fs::{FileTypeExt, OpenOptionsExt};
        // Without it, opening a pipe that nobody writes to would never return.
        const O_NONBLOCK: i32 = if cfg!(target_os = "linux") { 0o4000 } else { 4 };
        if kind.is_fifo() {
            return Ok((options.custom_flags(O_NONBLOCK).open(path).map_err(unreadable)?, true));
        }
    }
    if !kind.is_file() {
        let what = if kind.is_dir() { "a directory" } else { "a device or socket" };
        return Err(unreadable(format!("it is {what}, not a file")));
    }
    Ok((options.open(path).map_err(unreadable)?, false))
}

/// Turns UTF-16 and UTF-32 into UTF-8, and refuses the binary files that users mistake for text.
pub(super) fn decode(bytes: Vec<u8>) -> Parsed<Vec<u8>> {
    let refuse = |what| Err(Fault::whole(ErrorKind::Data, what));
    let (width, big_endian) = match bytes[..] {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return refuse("is a workbook or archive; save the data as CSV or text");
        }
        [0x1F, 0x8B, ..] => return refuse("is compressed; unpack it first"),
        [0xFF, 0xFE, 0, 0, ..] | [1..=0xFF, 0, 0, 0, ..] => (4, false),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0xFF, ..] => (4, true),
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => (2, false),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => (2, true),
        _ => return Ok(bytes),
    };
    if !bytes.len().is_multiple_of(width) {
        return refuse("is not text, or ends in the middle of a UTF-16 or UTF-32 character");
    }
    let mut text = Vec::new();
    for unit in bytes.chunks_exact(width) {
        let append = |code: u32, &byte: &u8| code << 8 | u32::from(byte);
        let code =
            if big_endian { unit.iter().fold(0, append) } else { unit.iter().rfold(0, append) };
        // No surrogate pair is part of a number, so they need not be joined.
        let letter = char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
        reserve(&mut text, 4)?;
        text.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes());
    }
    Ok(text)
}
