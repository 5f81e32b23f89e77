//! Every engine, by name.

use super::combined::{self, Jkiss, Jlkiss, Jlkiss64, Kiss, Lfsr88, Lfsr113, Lfsr258, Recipe};
use super::compact::{self, Recurrence};
use super::counter::{Cipher, Counter, SHORT_INDEX_SHIFT, aes, philox, threefry};
use super::external::{self, External};
use super::info::{Jumps, Packing, log2};
use super::narrow::congruential::{self, Rule};
use super::narrow::shuffled::Shuffled;
use super::narrow::{mwc, notation};
use super::{Engine, Info, sfmt, twister};
use crate::{Error, Result};
use std::borrow::Cow;
use std::ffi::{CStr, CString};

/// The name of the default engine.
pub const DEFAULT: &str = "ars7";

/// Every engine, the default first. Later releases may add to the list.
pub fn all() -> &'static [Info] {
    ENGINES
}

/// The engine of this name: one of [`all`], or any linear congruential generator, written as in
/// `"lcg(16807,0,2^31-1)"`.
///
/// # Errors
/// No engine has this name.
pub fn find(name: &str) -> Result<Info> {
    match ENGINES.iter().find(|info| info.name.to_bytes() == name.as_bytes()) {
        Some(info) => Ok(info.clone()),
        None => unlisted(name),
    }
}

#[cold]
fn unlisted(name: &str) -> Result<Info> {
    if name.starts_with(notation::PREFIX) {
        let (rule, name) = notation::parse(name)?;
        let create: Create = |info| notation::parse(info.name())?.0.create();
        let name = Cow::Owned(CString::new(name).unwrap_or_default());
        return Ok(Info {
            name,
            ..lcg(c"", rule, create, c"A linear congruential generator with the caller's constants")
        });
    }
    let names: Vec<_> = ENGINES.iter().map(Info::name).collect();
    Err(Error::argument(
        "engine",
        name,
        &format!("must be lcg(a,c,m) or one of {}", names.join(", ")),
    ))
}

/// Streams that are made by jumps lie 2^59 outputs apart.
const STREAM_SPACING: u64 = 59;

type Create = fn(&Info) -> Result<Box<dyn Engine>>;

/// An engine with no state, to which each family adds what it can do.
const fn outside(name: &'static CStr, create: Create, description: &'static CStr) -> Info {
    Info {
        name: Cow::Borrowed(name),
        description,
        packing: Packing::Whole,
        period_log2: None,
        state_words: 0,
        jumps: Jumps::Never,
        stream_spacing: STREAM_SPACING,
        last_stream: 0,
        is_counter: false,
        recommended: true,
        create,
    }
}

impl Info {
    const fn with_state(mut self, words: usize, packing: Packing, jumps: Jumps) -> Self {
        (self.state_words, self.packing, self.jumps) = (words, packing, jumps);
        self
    }

    /// Sets the period, and as many whole streams as it holds.
    const fn with_period(mut self, (log2, saturated): (f64, u128)) -> Self {
        let last = (saturated >> STREAM_SPACING).saturating_sub(1);
        self.last_stream = if last >> 64 == 0 { last as u64 } else { u64::MAX };
        self.period_log2 = Some(log2);
        self
    }

    const fn not_for_new_work(mut self) -> Self {
        self.recommended = false;
        self
    }
}

const fn exactly(period: u128) -> (f64, u128) {
    (log2(period), period)
}

const fn full_width(bits: u32) -> Packing {
    if bits == 32 { Packing::Halves } else { Packing::Whole }
}

const fn counter(
    name: &'static CStr,
    cipher: &Cipher,
    create: Create,
    description: &'static CStr,
) -> Info {
    let words = cipher.key_outputs + cipher.block_outputs();
    let (counter_bits, block_log2) =
        (64 * cipher.block_words as u32, cipher.block_outputs().ilog2());
    let mut info = outside(name, create, description).with_state(
        words,
        full_width(cipher.output_bits),
        Jumps::BothWays,
    );
    let blocks_log2 = if counter_bits > 64 { 64 } else { SHORT_INDEX_SHIFT as u64 };
    let last_stream = u64::MAX >> (blocks_log2 % 64);
    info.is_counter = true;
    (info.stream_spacing, info.last_stream) = (blocks_log2 + block_log2 as u64, last_stream);
    info.period_log2 = Some((counter_bits + block_log2) as f64);
    info
}

const fn combined<R: Recipe>(
    name: &'static CStr,
    packing: Packing,
    description: &'static CStr,
) -> Info {
    outside(name, combined::create::<R>, description)
        .with_state(combined::State::<R>::WORDS, packing, Jumps::BothWays)
        .with_period(combined::period::<R>())
}

const fn compact<R: Recurrence>(name: &'static CStr, description: &'static CStr) -> Info {
    let mut info = outside(name, compact::create::<R>, description).with_state(
        R::WORDS,
        R::PACKING,
        Jumps::BothWays,
    );
    info.period_log2 = Some(R::PERIOD_LOG2);
    (info.stream_spacing, info.last_stream) = (R::STREAM_SPACING, R::LAST_STREAM);
    info
}

const fn twister<T: twister::Output>(name: &'static CStr, description: &'static CStr) -> Info {
    outside(name, twister::create::<T>, description)
        .with_state(1, full_width(T::BITS), Jumps::BothWays)
        .with_period((twister::DEGREE as f64, u128::MAX))
}

const fn lcg(name: &'static CStr, rule: Rule, create: Create, description: &'static CStr) -> Info {
    let jumps = if rule.is_reversible() { Jumps::BothWays } else { Jumps::Ahead };
    let packing = Packing::Narrow(rule.output_bits());
    let mut info =
        outside(name, create, description).with_state(1, packing, jumps).not_for_new_work();
    if let Some(period) = rule.period() {
        info = info.with_period(exactly(period));
    }
    info
}

const fn shuffled<const MULTIPLIER: u32>(name: &'static CStr, description: &'static CStr) -> Info {
    outside(name, Shuffled::create::<MULTIPLIER>, description)
        .with_state(1, Packing::Narrow(31), Jumps::ByStepping)
        .with_period(exactly((1 << 31) - 2))
        .not_for_new_work()
}

macro_rules! counter {
    ($name:literal, $cipher:expr, $description:literal) => {
        counter($name, &$cipher, |_| Ok(Box::new(Counter::new(&$cipher))), $description)
    };
}

macro_rules! lcg {
    ($name:literal, $rule:expr, $description:literal) => {
        lcg($name, $rule, |_| $rule.create(), $description)
    };
}

pub(super) const CALLBACK: Info = outside(
    c"callback",
    |info| Err(info.unsupported("needs its function, and is made by from_callback")),
    c"The caller's own generator, through a function that fills blocks of words",
);

/// New engines go at the end, so that an index keeps its meaning.
#[rustfmt::skip]
static ENGINES: &[Info] = &[
    counter!(c"ars7", aes::ARS7, c"A counter through 7 AES rounds with simple keys; the default"),
    counter!(c"ars5", aes::ARS5, c"A counter through 5 AES rounds with simple keys"),
    counter!(c"aes128", aes::AES128, c"A counter through the AES-128 cipher"),
    counter!(c"aes192", aes::AES192, c"A counter through the AES-192 cipher"),
    counter!(c"aes256", aes::AES256, c"A counter through the AES-256 cipher"),
    counter!(c"philox2x32", philox::PHILOX_2X32, c"Philox, 10 rounds on two 32-bit words; its key is only 32 bits").not_for_new_work(),
    counter!(c"philox4x32", philox::PHILOX_4X32, c"Philox, 10 rounds on four 32-bit words"),
    counter!(c"philox2x64", philox::PHILOX_2X64, c"Philox, 10 rounds on two 64-bit words"),
    counter!(c"philox4x64", philox::PHILOX_4X64, c"Philox, 10 rounds on four 64-bit words"),
    counter!(c"threefry2x32", threefry::THREEFRY_2X32, c"Threefry, 20 rounds on two 32-bit words"),
    counter!(c"threefry4x32", threefry::THREEFRY_4X32, c"Threefry, 20 rounds on four 32-bit words"),
    counter!(c"threefry2x64", threefry::THREEFRY_2X64, c"Threefry, 20 rounds on two 64-bit words"),
    counter!(c"threefry4x64", threefry::THREEFRY_4X64, c"Threefry, 20 rounds on four 64-bit words"),
    counter!(c"threefry8x64", threefry::THREEFRY_8X64, c"Threefry, 20 rounds on eight 64-bit words"),
    counter!(c"threefry16x64", threefry::THREEFRY_16X64, c"Threefry, 20 rounds on sixteen 64-bit words"),
    counter!(c"threefish256", threefry::THREEFISH_256, c"A counter through the Threefish-256 cipher"),
    counter!(c"threefish512", threefry::THREEFISH_512, c"A counter through the Threefish-512 cipher"),
    counter!(c"threefish1024", threefry::THREEFISH_1024, c"A counter through the Threefish-1024 cipher"),
    combined::<Kiss>(c"kiss", Packing::Halves, c"Marsaglia's KISS: congruential, xorshift and multiply-with-carry"),
    combined::<Jkiss>(c"jkiss", Packing::Halves, c"Jones's KISS"),
    combined::<Jlkiss>(c"jlkiss", Packing::Whole, c"Jones's KISS on 64-bit words"),
    combined::<Jlkiss64>(c"jlkiss64", Packing::ShortStep, c"Jones's KISS on 64-bit words, with a second multiply-with-carry"),
    combined::<Lfsr88>(c"lfsr88", Packing::Halves, c"L'Ecuyer's three Tausworthe registers; linear over GF(2)").not_for_new_work(),
    combined::<Lfsr113>(c"lfsr113", Packing::Halves, c"L'Ecuyer's four Tausworthe registers; linear over GF(2)").not_for_new_work(),
    combined::<Lfsr258>(c"lfsr258", Packing::SpareHalf, c"L'Ecuyer's five 64-bit Tausworthe registers; linear over GF(2)").not_for_new_work(),
    twister::<u32>(c"mt19937", c"The Mersenne Twister, as std::mt19937; linear over GF(2)"),
    twister::<u64>(c"mt19937_64", c"The 64-bit Mersenne Twister, as std::mt19937_64; linear over GF(2)"),
    lcg!(c"ran0", congruential::RAN0, c"Park and Miller's minimal standard, multiplier 16807"),
    shuffled::<16_807>(c"ran1", c"Park and Miller's generator, multiplier 16807, shuffled"),
    shuffled::<48_271>(c"ran1v2", c"Park and Miller's generator, multiplier 48271, shuffled"),
    shuffled::<{ super::narrow::shuffled::RAN1V3 }>(c"ran1v3", c"Park and Miller's generator, multiplier 69621, shuffled; the engine of the 2000 Random.h"),
    lcg!(c"drand48", congruential::DRAND48, c"The 48-bit congruential generator of POSIX"),
    lcg!(c"ansi_rand", congruential::ANSI_RAND, c"The C standard's example of rand, with 15 bits an output"),
    lcg!(c"mcg59", congruential::MCG59, c"Multiplication by 13^13 modulo 2^59"),
    lcg!(c"randu", congruential::RANDU, c"IBM's RANDU, whose triples lie on 15 planes; here to teach"),
    lcg!(c"lcg", congruential::MMIX, c"Knuth's 64-bit congruential generator; the name lcg(a,c,m) selects any other"),
    outside(c"mwc", |_| Ok(Box::new(mwc::Mwc::default())), c"Marsaglia's two 16-bit multiply-with-carry generators")
        .with_state(2, Packing::Narrow(32), Jumps::BothWays).with_period(exactly(mwc::PERIOD)).not_for_new_work(),
    outside(c"entropy", |_| Ok(Box::new(External(external::fill_from_system))), c"The operating system's entropy; not repeatable"),
    outside(c"rdrand", external::rdrand, c"The x86 RDRAND instruction; not repeatable"),
    CALLBACK,
    compact::<compact::Xoshiro256PlusPlus>(c"xoshiro256++", c"Blackman and Vigna's xoshiro256, scrambled by two sums"),
    compact::<compact::Xoshiro256StarStar>(c"xoshiro256**", c"Blackman and Vigna's xoshiro256, scrambled by two products"),
    compact::<compact::Pcg64>(c"pcg64", c"O'Neill's permuted congruential generator, as NumPy's PCG64"),
    compact::<compact::Pcg64Dxsm>(c"pcg64dxsm", c"O'Neill's generator with a stronger permutation, as NumPy's PCG64DXSM"),
    compact::<compact::Mrg32k3a>(c"mrg32k3a", c"L'Ecuyer's combined multiple recursive generator, as in RngStreams and R"),
    outside(c"sfmt19937", sfmt::create, c"The SIMD-oriented Fast Mersenne Twister; linear over GF(2)")
        .with_state(1, Packing::Halves, Jumps::BothWays).with_period((sfmt::PERIOD_LOG2, u128::MAX)),
];
