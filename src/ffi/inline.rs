//! What the inline draws of `include/randist/inline.h` need from the library.

use crate::Rng;
use crate::distributions::primitive::ziggurat;

/// Defines what an inline draw falls back on: the library's function, after the refill that is the
/// usual reason to be here, so that the function takes its quick path.
macro_rules! fallbacks {
    ($($name:ident = $function:ident($($parameter:ident: $type:ty),*) -> $value:ty;)*) => {
        $(unsafe extern "C" fn $name(rng: *mut Rng, $($parameter: $type),*) -> $value {
            #[allow(improper_ctypes)]
            unsafe extern "C" {
                fn $function(rng: *mut Rng, $($parameter: $type),*) -> $value;
            }
            // SAFETY: the header's contract.
            unsafe {
                if let Some(rng) = rng.as_mut() {
                    rng.source.top_up();
                }
                $function(rng, $($parameter),*)
            }
        })*
    };
}

fallbacks! {
    half = randist_u32() -> u32;
    word = randist_u64() -> u64;
    unit_closed = randist_unit_closed() -> f64;
    unit_closed_open = randist_unit_closed_open() -> f64;
    unit_open = randist_unit_open() -> f64;
    unit_open_closed = randist_unit_open_closed() -> f64;
    uniform = randist_uniform(min: f64, max: f64) -> f64;
    normal = randist_normal(mu: f64, sigma: f64) -> f64;
    exponential = randist_exponential(a: f64, b: f64) -> f64;
    bernoulli = randist_bernoulli(p: f64) -> i64;
    uniform_discrete = randist_uniform_discrete(i: i64, j: i64) -> i64;
}

type Draw<T> = unsafe extern "C" fn(*mut Rng) -> T;
type Scaled = unsafe extern "C" fn(*mut Rng, f64, f64) -> f64;

/// Programs have this layout compiled in, and may hold a copy, so it can neither change nor grow.
#[repr(C)]
pub struct Support {
    normal_widths: &'static [u64; ziggurat::SLOTS],
    exponential_widths: &'static [u64; ziggurat::SLOTS],
    half: Draw<u32>,
    word: Draw<u64>,
    unit_closed: Draw<f64>,
    unit_closed_open: Draw<f64>,
    unit_open: Draw<f64>,
    unit_open_closed: Draw<f64>,
    uniform: Scaled,
    normal: Scaled,
    exponential: Scaled,
    bernoulli: unsafe extern "C" fn(*mut Rng, f64) -> i64,
    uniform_discrete: unsafe extern "C" fn(*mut Rng, i64, i64) -> i64,
}

/// It is data because a loader binds data at once and functions lazily: a library too old to have
/// the cursor is refused before a program can misread its generators.
#[unsafe(no_mangle)]
pub static randist_inline_1: Support = Support {
    normal_widths: ziggurat::NORMAL_WIDTHS,
    exponential_widths: ziggurat::EXPONENTIAL_WIDTHS,
    half,
    word,
    unit_closed,
    unit_closed_open,
    unit_open,
    unit_open_closed,
    uniform,
    normal,
    exponential,
    bernoulli,
    uniform_discrete,
};
