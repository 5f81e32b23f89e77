//! Every engine, by name.

use super::counter::{Cipher, Counter, aes};
use super::external::{self, External};
use super::info::{Jumps, Shape};
use super::{Engine, Info};
use crate::{Error, Result};
use std::borrow::Cow;
use std::ffi::CStr;

/// The name of the default engine.
pub const DEFAULT: &str = "ars7";

/// Every engine, the default first.
pub fn all() -> &'static [Info] {
    &ENGINES
}

/// The engine of this name.
pub fn find(name: &str) -> Result<Info> {
    match ENGINES.iter().find(|info| info.name.to_bytes() == name.as_bytes()) {
        Some(info) => Ok(info.clone()),
        None => Err(unknown(name)),
    }
}

#[cold]
fn unknown(name: &str) -> Error {
    let names: Vec<_> = ENGINES.iter().map(Info::name).collect();
    Error::argument("engine", name, &format!("must be one of {}", names.join(", ")))
}

/// Streams that are made by jumps lie 2^59 outputs apart.
const STREAM_SPACING: u64 = 59;

type Create = fn(&Info) -> Result<Box<dyn Engine>>;

const fn counter(
    name: &'static CStr,
    cipher: &Cipher,
    create: Create,
    description: &'static CStr,
) -> Info {
    let counter_bits = 64 * cipher.block_words as u64;
    let block_log2 = cipher.block_outputs().ilog2() as u64;
    // The index is the counter's second 64-bit word, or the top 16 bits of its only one.
    let (blocks_log2, last_stream) = if counter_bits > 64 { (64, u64::MAX) } else { (48, 0xffff) };
    Info {
        name: Cow::Borrowed(name),
        description,
        shape: if cipher.output_bits == 32 { Shape::Halves } else { Shape::Whole },
        period_log2: Some((counter_bits + block_log2) as f64),
        state_words: cipher.key_outputs + cipher.block_outputs(),
        jumps: Jumps::BothWays,
        stream_spacing: blocks_log2 + block_log2,
        last_stream,
        recommended: counter_bits > 64,
        create,
    }
}

macro_rules! counter {
    ($name:literal, $cipher:expr, $description:literal) => {
        counter($name, &$cipher, |_| Ok(Box::new(Counter::new(&$cipher))), $description)
    };
}

const fn stateless(name: &'static CStr, create: Create, description: &'static CStr) -> Info {
    Info {
        name: Cow::Borrowed(name),
        description,
        shape: Shape::Whole,
        period_log2: None,
        state_words: 0,
        jumps: Jumps::Never,
        stream_spacing: STREAM_SPACING,
        last_stream: 0,
        recommended: true,
        create,
    }
}

pub(super) const CALLBACK: Info = stateless(
    c"callback",
    |info| Err(info.unsupported("needs its function: use from_callback")),
    c"The caller's own generator, through a function that fills blocks of words",
);

#[rustfmt::skip]
static ENGINES: [Info; 8] = [
    counter!(c"ars7", aes::ARS7, c"Counter through 7 AES rounds with a Weyl key schedule; the default"),
    counter!(c"ars5", aes::ARS5, c"Counter through 5 AES rounds with a Weyl key schedule, as in MKL"),
    counter!(c"aes128", aes::AES128, c"Counter through the AES-128 cipher"),
    counter!(c"aes192", aes::AES192, c"Counter through the AES-192 cipher"),
    counter!(c"aes256", aes::AES256, c"Counter through the AES-256 cipher"),
    stateless(c"entropy", |_| Ok(Box::new(External::Entropy)), c"The operating system's entropy; not repeatable"),
    stateless(c"rdrand", external::rdrand, c"The x86 RDRAND instruction; not repeatable"),
    CALLBACK,
];
