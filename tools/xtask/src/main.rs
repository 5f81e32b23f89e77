//! `cargo xtask header` prints `randist.h`, as cbindgen derives it from `src/ffi`.

use std::{error::Error, fs, io, path::Path, process::Command};

fn main() -> Result<(), Box<dyn Error>> {
    if std::env::args().nth(1).as_deref() != Some("header") {
        return Err("usage: cargo xtask header".into());
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let source = root.join("target/expand/ffi.rs");
    fs::write(&source, ffi_module(&expand(&root)?)?)?;
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml"))?;
    cbindgen::Builder::new().with_config(config).with_src(source).generate()?.write(io::stdout());
    Ok(())
}

/// The crate with its macros expanded, since cbindgen cannot see the functions that they define.
fn expand(root: &Path) -> Result<String, Box<dyn Error>> {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--lib", "--profile=check", "--target-dir=target/expand"])
        .args(["--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .current_dir(root)
        .output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// The `ffi` module alone, so that no constant or type from elsewhere reaches the header.
fn ffi_module(expanded: &str) -> Result<&str, &'static str> {
    let start = expanded.find("\nmod ffi {").ok_or("no ffi module")?;
    let len = expanded[start..].find("\n}\n").ok_or("the ffi module does not end")?;
    Ok(&expanded[start..start + len + 3])
}
