//! Names the shared library, derives the ziggurat tables and compiles the extended-precision C.

use std::{env, path::PathBuf};

#[path = "src/math/alias/build.rs"]
mod alias;
#[path = "tools/build_script/extended.rs"]
mod extended;
#[path = "tools/build_script/flags.rs"]
mod flags;
#[path = "tools/build_script/ziggurat.rs"]
mod ziggurat;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    std::fs::write(out_dir.join("ziggurat.rs"), ziggurat::tables()).expect("OUT_DIR is writable");
    flags::check_rust_flags();
    flags::restrict_c_flags();
    extended::compile();
    set_soname(&out_dir);
}

fn set_soname(out_dir: &std::path::Path) {
    if env::var("CARGO_CFG_TARGET_OS").as_deref() != Ok("linux") {
        return;
    }
    let soname = concat!("librandist.so.", env!("CARGO_PKG_VERSION_MAJOR"));
    // Cargo would hand this argument on to the shared libraries of crates that depend on us.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() {
        return;
    }
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{soname}");
    // A program linked straight against Cargo's output asks the loader for the soname.
    #[cfg(unix)]
    if let Some(profile_dir) = out_dir.ancestors().nth(3) {
        let _already_there = std::os::unix::fs::symlink("librandist.so", profile_dir.join(soname));
    }
}
