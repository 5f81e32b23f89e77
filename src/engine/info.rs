//! What is known about an engine before it runs.

use super::Engine;
use crate::{Error, ErrorKind, Result};
use std::borrow::Cow;
use std::ffi::CStr;
use std::fmt;

/// How outputs become 64-bit words and 32-bit draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Packing {
    /// 32-bit outputs. A word is two of them, low then high.
    Halves,
    /// 64-bit outputs. A 32-bit draw is the low half of one.
    Whole,
    /// As `Whole`, but the high half is kept for the next 32-bit draw.
    SpareHalf,
    /// As `Whole`, but a 32-bit draw is a step of its own.
    ShortStep,
    /// Outputs of this many bits, too few or too weak to use as they are. A word is a hash of
    /// enough of them to hold 64 bits.
    Narrow(u32),
}

impl Packing {
    pub(super) const fn output_bits(self) -> u32 {
        match self {
            Self::Halves => 32,
            Self::Narrow(bits) => bits,
            _ => 64,
        }
    }

    pub(super) const fn outputs_per_word(self) -> u32 {
        u64::BITS.div_ceil(self.output_bits())
    }
}

/// How an engine moves without drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Jumps {
    /// It has no state, so neither seeds nor checkpoints apply.
    Never,
    /// Ahead only, in linear time.
    ByStepping,
    /// Ahead only, in logarithmic time.
    Ahead,
    /// Ahead and back, in logarithmic time.
    BothWays,
}

/// The base-2 logarithm, bit by bit, since the catalogue is a constant.
pub(super) const fn log2(n: u128) -> f64 {
    let mut log = n.ilog2() as f64;
    let (mut mantissa, mut weight) = (n as f64 / (1u128 << n.ilog2()) as f64, 0.5);
    while weight > f64::EPSILON {
        mantissa *= mantissa;
        if mantissa >= 2.0 {
            (mantissa, log) = (mantissa / 2.0, log + weight);
        }
        weight /= 2.0;
    }
    log
}

/// The description of an engine.
#[derive(Clone)]
pub struct Info {
    pub(super) name: Cow<'static, CStr>,
    pub(super) description: &'static CStr,
    pub(super) packing: Packing,
    pub(super) period_log2: Option<f64>,
    pub(super) state_words: usize,
    pub(super) jumps: Jumps,
    /// Stream `i` starts `i * 2^stream_spacing` outputs after stream 0, unless the engine has its
    /// own [`Engine::stream_start`].
    pub(super) stream_spacing: u64,
    pub(super) last_stream: u64,
    pub(super) is_counter: bool,
    pub(super) recommended: bool,
    /// The engine in some state, about to be given its own.
    pub(super) create: fn(&Self) -> Result<Box<dyn Engine>>,
}

impl Info {
    /// The name that selects the engine.
    pub fn name(&self) -> &str {
        self.name.to_str().unwrap_or_default()
    }

    #[inline]
    pub(crate) fn owns_memory(&self) -> bool {
        matches!(self.name, Cow::Owned(_))
    }

    pub(crate) fn c_name(&self) -> &CStr {
        &self.name
    }

    /// Whether it is an `lcg(a,c,m)`: the only names that are made at run time.
    pub(crate) fn has_callers_constants(&self) -> bool {
        matches!(self.name, Cow::Owned(_))
    }

    /// One line on what it is and what it is for.
    pub fn description(&self) -> &'static str {
        self.description.to_str().unwrap_or_default()
    }

    pub(crate) fn c_description(&self) -> &'static CStr {
        self.description
    }

    /// The width of one native output, the unit that jumps count.
    pub fn output_bits(&self) -> u32 {
        self.packing.output_bits()
    }

    /// The base-2 logarithm of the period, in native outputs, where it is known. For a shuffled
    /// engine it is that of the recurrence behind the shuffle.
    pub fn period_log2(&self) -> Option<f64> {
        self.period_log2
    }

    /// How many words its published state or seed has, for
    /// [`Rng::from_state`](crate::Rng::from_state). It is 0 for an engine that has no state, and so
    /// cannot be seeded or saved.
    pub fn state_words(&self) -> usize {
        self.state_words
    }

    /// Whether it jumps ahead in logarithmic time.
    pub fn jumps_ahead(&self) -> bool {
        matches!(self.jumps, Jumps::Ahead | Jumps::BothWays)
    }

    /// Whether it jumps back.
    pub fn jumps_back(&self) -> bool {
        self.jumps == Jumps::BothWays
    }

    /// The largest index that [`Rng::new_stream`](crate::Rng::new_stream) takes.
    pub fn last_stream(&self) -> u64 {
        self.last_stream
    }

    /// Whether it is fit for new work. The others replay old results, or teach.
    pub fn is_recommended(&self) -> bool {
        self.recommended
    }

    /// Reads "engine = `name`: `reason`".
    #[cold]
    pub(super) fn unsupported(&self, reason: &str) -> Error {
        Error::new(ErrorKind::Unsupported, format!("engine = {:?}: {reason}", self.name()))
    }
}

impl fmt::Debug for Info {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Info").field("name", &self.name()).finish_non_exhaustive()
    }
}
