//! Compiles the extended-precision expressions of the 2017 edition.

const SOURCE: &str = "src/classic/extended.c";

pub fn compile() {
    println!("cargo::rerun-if-changed={SOURCE}");
    cc::Build::new()
        .file(SOURCE)
        .opt_level(2)
        .inherit_rustflags(false)
        // Every rounding is part of the result.
        .flag_if_supported("-fno-fast-math")
        .flag_if_supported("-ffp-contract=off")
        .flag_if_supported("-fno-lto")
        .flag_if_supported("-fno-math-errno")
        .flag_if_supported("-fvisibility=hidden")
        .compile("classic_extended");
}
