//! `cargo xtask header FOLDER` writes `randist.h` and `randist/internal.h` there, as cbindgen
//! derives them from `src/ffi`.

mod sections;

use sections::{INTERNAL, PUBLIC, Section};
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let ["header", folder] = arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] else {
        return Err("usage: cargo xtask header FOLDER".into());
    };
    let items = sections::items(&expand()?)?;
    let declarations = |sections: &[Section]| -> Outcome<String> {
        let texts = sections.iter().map(|section| {
            let rule = "=".repeat(90 - section.title.len());
            Ok(format!("/* == {} {rule} */\n\n{}", section.title, in_c(&section.source(&items))?))
        });
        Ok(texts.collect::<Outcome<Vec<_>>>()?.join("\n\n"))
    };
    let contents: Vec<_> = PUBLIC.iter().map(|section| format!(" *   {}", section.title)).collect();
    let public = include_str!("../templates/randist.h")
        .replace("$CONTENTS", &contents.join("\n"))
        .replace("$VERSION", &version_macros()?)
        .replace("$DECLARATIONS", &declarations(PUBLIC)?);
    let internal =
        include_str!("../templates/internal.h").replace("$DECLARATIONS", &declarations(INTERNAL)?);

    let folder = Path::new(folder);
    fs::create_dir_all(folder.join("randist"))?;
    fs::write(folder.join("randist.h"), public)?;
    Ok(fs::write(folder.join("randist/internal.h"), internal)?)
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The crate with its macros expanded, since cbindgen cannot see the functions that they define.
fn expand() -> Outcome<String> {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--lib", "--profile=check", "--target-dir=target/expand"])
        .args(["--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .current_dir(root())
        .output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn in_c(source: &str) -> Outcome<String> {
    let path = root().join("target/expand/section.rs");
    fs::write(&path, source)?;
    let config = cbindgen::Config::from_file(root().join("tools/xtask/cbindgen.toml"))?;
    let mut text = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(path).generate()?.write(&mut text);
    Ok(String::from_utf8(text)?.trim().to_owned())
}

fn version_macros() -> Outcome<String> {
    let manifest = fs::read_to_string(root().join("Cargo.toml"))?;
    let line = manifest.lines().find_map(|line| line.strip_prefix("version = "));
    let quoted = line.ok_or("Cargo.toml has no version")?;
    let parts = ["MAJOR", "MINOR", "PATCH"].iter().zip(quoted.trim_matches('"').split('.'));
    let numbers: String =
        parts.map(|(part, number)| format!("#define RANDIST_VERSION_{part} {number}\n")).collect();
    Ok(format!("{numbers}#define RANDIST_VERSION_STRING {quoted}"))
}
