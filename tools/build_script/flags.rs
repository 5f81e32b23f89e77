//! Keeps the builder's compiler flags from changing a seeded value.

use std::env;

/// Options that choose the target, find its headers, or add debugging information and hardening.
const HARMLESS: &str = "--sysroot --target --gcc-toolchain -B -I -g -m32 -m64 -mabi -mfloat-abi \
    -mmacos -mbranch-protection -fcf-protection -fstack- -ffile-prefix-map -fdebug-prefix-map \
    -fno-omit-frame-pointer -isystem -isysroot";
/// Such options whose value is the next word.
const WITH_VALUE: [&str; 7] =
    ["--sysroot", "-target", "-arch", "-isysroot", "-isystem", "-B", "-I"];

/// Leaves only harmless options in the variables that the `cc` crate reads. It puts them after our
/// own, and too many others change the arithmetic or the object's format to undo each in turn.
pub fn restrict_c_flags() {
    let names = env::vars_os().filter_map(|(name, _)| name.into_string().ok());
    for name in names.filter(|name| name.contains("CFLAGS")).collect::<Vec<_>>() {
        let given = env::var(&name).unwrap_or_default();
        let (mut words, mut kept) = (given.split_whitespace(), Vec::new());
        while let Some(word) = words.next() {
            if WITH_VALUE.contains(&word) {
                kept.extend([word].into_iter().chain(words.next()));
            } else if HARMLESS.split(' ').any(|start| word.starts_with(start)) {
                kept.push(word);
            }
        }
        // SAFETY: the build script has started no thread.
        unsafe { env::set_var(name, kept.join(" ")) };
    }
}

/// Rust rounds every operation unless LLVM is told otherwise, which a crate cannot undo.
pub fn check_rust_flags() {
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    for flag in flags.split('\x1f').filter(|flag| flag.contains("llvm-args")) {
        if flag.contains("fp-contract=fast") || flag.contains("fp-math") {
            println!("cargo::error={flag} would change seeded values: take it out of RUSTFLAGS");
        }
    }
}
