//! Compiles the extended-precision expressions of the 2017 edition.

pub fn compile() {}
