//! What the inline draws of `include/randist/inline.h` need from the library.

use crate::Rng;
use crate::distributions::primitive::ziggurat;

// Declared by their C names, as the header sees them.
#[allow(improper_ctypes)]
unsafe extern "C" {
    fn randist_u32(rng: *mut Rng) -> u32;
    fn randist_u64(rng: *mut Rng) -> u64;
    fn randist_unit_closed(rng: *mut Rng) -> f64;
    fn randist_unit_closed_open(rng: *mut Rng) -> f64;
    fn randist_unit_open(rng: *mut Rng) -> f64;
    fn randist_unit_open_closed(rng: *mut Rng) -> f64;
    fn randist_uniform(rng: *mut Rng, min: f64, max: f64) -> f64;
    fn randist_normal(rng: *mut Rng, mu: f64, sigma: f64) -> f64;
    fn randist_exponential(rng: *mut Rng, a: f64, b: f64) -> f64;
    fn randist_bernoulli(rng: *mut Rng, p: f64) -> i64;
    fn randist_uniform_discrete(rng: *mut Rng, i: i64, j: i64) -> i64;
}

type Draw<T> = unsafe extern "C" fn(*mut Rng) -> T;
type Scaled = unsafe extern "C" fn(*mut Rng, f64, f64) -> f64;

/// Programs have this layout compiled in, and may hold a copy, so it can neither change nor grow.
#[repr(C)]
pub struct Support {
    normal_widths: &'static [u64; ziggurat::SLOTS],
    exponential_widths: &'static [u64; ziggurat::SLOTS],
    u32: Draw<u32>,
    u64: Draw<u64>,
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
    u32: randist_u32,
    u64: randist_u64,
    unit_closed: randist_unit_closed,
    unit_closed_open: randist_unit_closed_open,
    unit_open: randist_unit_open,
    unit_open_closed: randist_unit_open_closed,
    uniform: randist_uniform,
    normal: randist_normal,
    exponential: randist_exponential,
    bernoulli: randist_bernoulli,
    uniform_discrete: randist_uniform_discrete,
};
