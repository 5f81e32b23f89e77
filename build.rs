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
    name_shared_library(&out_dir);
}

fn name_shared_library(out_dir: &std::path::Path) {
    // Cargo would hand these arguments on to the shared libraries of crates that depend on us.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() {
        return;
    }
    let (major, version) = (env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION"));
    let link_with = |options: &str| println!("cargo::rustc-cdylib-link-arg=-Wl,{options}");
    let (file, name) = match env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux") => {
            let name = format!("librandist.so.{major}");
            link_with(&format!("-soname,{name}"));
            ("librandist.so", name)
        }
        Ok("macos") => {
            let name = format!("librandist.{major}.dylib");
            // The padding leaves room for the whole path, which `make install` writes there.
            link_with(&format!("-install_name,@rpath/{name},-headerpad_max_install_names"));
            link_with(&format!("-compatibility_version,{major},-current_version,{version}"));
            ("librandist.dylib", name)
        }
        _ => return,
    };
    // A program linked straight against Cargo's output asks the loader for that name.
    if let Some(profile_dir) = out_dir.ancestors().nth(3) {
        #[cfg(unix)]
        let _already_there = std::os::unix::fs::symlink(file, profile_dir.join(name));
        #[cfg(not(unix))]
        let _no_links_here = (file, name, profile_dir);
    }
}
