//! Stands in for the two functions of MinGW's maths library that Rust calls and that are not exact
//! there: its `fma` rounds more than once, and its `round` takes the double below 0.5 to 1.
//!
//! The compiler calls them by their C names wherever it cannot use an instruction. They are defined
//! in assembly so that the DLL does not export them; `make` renames them in the static library.

extern "C" fn fma(a: f64, b: f64, c: f64) -> f64 {
    libm::fma(a, b, c)
}

extern "C" fn round(x: f64) -> f64 {
    libm::round(x)
}

std::arch::global_asm!(
    ".globl fma, round",
    "fma: jmp {fma}",
    "round: jmp {round}",
    fma = sym fma,
    round = sym round,
);
