//! Checkpoint files are replaced whole, and a failure loses nothing.

use crate::support::*;
use randist::{ErrorKind, Rng};
use std::fs;
use std::path::{Path, PathBuf};

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("checkpoints").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

#[test]
fn a_reader_never_sees_half_a_file() {
    let folder = empty_folder("racing");
    let path = &folder.join("state");
    Rng::new("ars7", 0).unwrap().save_file(path).unwrap();
    std::thread::scope(|scope| {
        let write =
            |engine| (0..20).for_each(|i| Rng::new(engine, i).unwrap().save_file(path).unwrap());
        let writers = ["mt19937", "kiss"].map(|engine| scope.spawn(move || write(engine)));
        while !writers.iter().all(|writer| writer.is_finished()) {
            Rng::load_file(path).unwrap();
        }
    });
    let last = Rng::load_file(path).unwrap();
    assert_eq!(last.seed(), Some(19));
    assert_eq!(fs::read_to_string(path).unwrap(), last.save().unwrap() + "\n");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn failures_name_the_file_and_keep_the_old_one() {
    let folder = empty_folder("failing");
    let (rng, path) = (Rng::new("ars7", 1).unwrap(), folder.join("state"));
    rng.save_file(&path).unwrap();
    let stateless = Rng::new("entropy", 0).unwrap();
    assert_refused(stateless.save_file(&path), ErrorKind::Unsupported, "no state");
    assert_same_position(&Rng::load_file(&path).unwrap(), &rng);

    assert_refused(rng.save_file(folder.join("absent/state")), ErrorKind::Io, "absent/state");
    assert_refused(rng.save_file(folder.join("absent/")), ErrorKind::Io, "absent");
    assert_refused(rng.save_file(&folder), ErrorKind::Io, "not a regular file");
    assert_refused(Rng::load_file(&folder), ErrorKind::Io, "not a regular file");
    assert_refused(Rng::load_file(folder.join("absent")), ErrorKind::Io, "absent");
    fs::write(&path, &rng.save().unwrap()[..50]).unwrap();
    assert_refused(Rng::load_file(&path), ErrorKind::Data, "state: the checkpoint is truncated");
    fs::write(&path, vec![0xff; 100_000]).unwrap();
    assert_refused(Rng::load_file(&path), ErrorKind::Data, "must begin with");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = empty_folder("links");
    let (link, target) = (folder.join("link"), folder.join("target"));
    symlink("target", &link).unwrap();
    Rng::new("ars7", 1).unwrap().save_file(&link).unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    Rng::new("ars7", 2).unwrap().save_file(&link).unwrap();
    assert!(link.is_symlink());
    assert_eq!(Rng::load_file(&target).unwrap().seed(), Some(2));
    assert_eq!(target.metadata().unwrap().permissions().mode() & 0o777, 0o640);

    symlink("loop", folder.join("loop")).unwrap();
    let looping = Rng::new("ars7", 1).unwrap().save_file(folder.join("loop"));
    assert_refused(looping, ErrorKind::Io, "symbolic links");
}

#[test]
fn a_read_only_file_is_kept() {
    let folder = empty_folder("read-only");
    let path = folder.join("state");
    Rng::new("ars7", 1).unwrap().save_file(&path).unwrap();
    let writable = path.metadata().unwrap().permissions();
    let mut permissions = writable.clone();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    let outcome = Rng::new("ars7", 2).unwrap().save_file(&path);
    // Windows would not let the next run remove it.
    fs::set_permissions(&path, writable).unwrap();
    assert_refused(outcome, ErrorKind::Io, "state: the file is read-only");
    assert_eq!(Rng::load_file(&path).unwrap().seed(), Some(1));
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}
