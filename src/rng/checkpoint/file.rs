//! Checkpoint files: replaced whole or not at all.

use super::envelope;
use crate::error::try_with_capacity;
use crate::{Error, ErrorKind, Result};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

fn failure(action: &str, path: &Path, cause: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot {action} {}: {cause}", path.display()))
}

/// A pipe could block for ever, and a rename would put a plain file in a device's place.
fn regular(metadata: fs::Metadata) -> io::Result<fs::Metadata> {
    if metadata.is_file() { Ok(metadata) } else { Err(io::Error::other("not a regular file")) }
}

/// The file's bytes; or only its first few, if those show that it is no checkpoint.
pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    const FIRST_LOOK: u64 = 4096;
    let failed = |cause| failure("read", path, cause);
    let length = fs::metadata(path).and_then(regular).map_err(failed)?.len();
    let mut file = File::open(path).map_err(failed)?;
    let mut start = Vec::new();
    (&mut file).take(FIRST_LOOK).read_to_end(&mut start).map_err(failed)?;
    if !envelope::could_begin_with(&start) {
        return Ok(start);
    }
    let mut text = try_with_capacity(length.try_into().unwrap_or(usize::MAX))?;
    start.chain(file).read_to_end(&mut text).map_err(failed)?;
    Ok(text)
}

/// Writes `line` beside `path`, flushes it to the disk, and renames it into place.
pub(super) fn replace(path: &Path, line: &str) -> Result<()> {
    let failed = |cause| failure("write", path, cause);
    let target = behind_links(path).map_err(failed)?;
    let old = fs::metadata(&target).ok().map(regular).transpose().map_err(failed)?;
    old.as_ref().map_or(Ok(()), |old| check_writable(&target, old)).map_err(failed)?;
    let folder = target.parent().filter(|folder| *folder != Path::new(""));
    let folder = folder.unwrap_or(Path::new("."));
    // Ranks on several hosts may share the folder, so a process number would not be unique.
    let draft = folder.join(format!(".randist-{:016x}.tmp", crate::engine::entropy_seed()?));
    let file = File::create_new(&draft).map_err(failed)?;
    if let Err(cause) = write(file, old, line).and_then(|()| rename(&draft, &target)) {
        let _ = fs::remove_file(&draft);
        return Err(failed(cause));
    }
    // This makes the rename outlast a power cut, where the system can flush a folder.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Windows can refuse while another program, such as a virus scanner, has the old file open.
fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let patience = Duration::from_secs(if cfg!(windows) { 5 } else { 0 });
    let start = Instant::now();
    loop {
        match fs::rename(from, to) {
            Err(cause)
                if cause.kind() == io::ErrorKind::PermissionDenied
                    && start.elapsed() < patience =>
            {
                std::thread::sleep(Duration::from_millis(1));
            }
            result => return result,
        }
    }
}

/// A rename asks only for the folder's permission, and the superuser is never asked at all.
fn check_writable(path: &Path, metadata: &fs::Metadata) -> io::Result<()> {
    if metadata.permissions().readonly() {
        return Err(io::Error::other("the file is read-only"));
    }
    match File::options().write(true).open(path) {
        Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => Err(cause),
        _ => Ok(()),
    }
}

fn write(mut file: File, old: Option<fs::Metadata>, line: &str) -> io::Result<()> {
    if let Some(old) = old {
        // Some file systems have no permissions, which is no reason to lose a checkpoint.
        let _ = file.set_permissions(old.permissions());
    }
    writeln!(file, "{line}")?;
    file.sync_all()
}

/// The name that symbolic links lead to, whether or not a file has it yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(next) => path = path.parent().unwrap_or(Path::new("")).join(next),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}
