//! The engines: the sources of bits behind a generator.
//!
//! An engine is chosen by name, as in [`Rng::new`](crate::Rng::new). [`all`] lists them and
//! [`find`] describes one.

mod catalogue;
pub(crate) mod combined;
mod compact;
mod counter;
mod external;
mod info;
mod lanes;
mod narrow;
mod seed;
mod sfmt;
mod slot;
mod source;
mod state;
mod twister;

pub use catalogue::{DEFAULT, all, find};
pub(crate) use counter::Counter;
pub(crate) use external::entropy_seed;
pub use info::Info;
pub(crate) use narrow::shuffled::Shuffled;
pub(crate) use seed::Seeder;
pub(crate) use slot::EMBEDDED_ALIGN;
pub(crate) use source::{Source, Unit};

use crate::Result;
use crate::math::jump::Distance;
use crate::simd::{FusedMap, Level, Sink};

#[cfg(target_endian = "big")]
compile_error!("the engines read a 64-bit word as its low half followed by its high half");

/// What each family provides. An *output* is the engine's own published unit; a *word* is 64
/// uniform bits made from a fixed number of outputs. A failed call changes nothing.
pub(crate) trait Engine: Duplicate + Send + Sync {
    /// Gives a new engine a state on a longest cycle.
    fn seed(&mut self, seed: u64);

    /// Gives a new engine the published state words, or what [`Engine::state`] gave.
    fn set_state(&mut self, words: &[u64]) -> Result<()>;

    /// The same words for the same position, however it was reached.
    fn state(&self) -> Vec<u64>;

    fn output(&mut self, level: Level) -> Result<u64>;

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()>;

    fn jump(&mut self, distance: Distance) -> Result<()>;

    /// From the start of stream 0 to that of another.
    fn stream_start(&self, index: u64, spacing: u64) -> Distance {
        Distance::scaled(index, spacing)
    }

    /// Fills a front part of the sink with mapped words, if that is quicker than two passes, and
    /// says how long it is.
    fn fill_fused(&mut self, _level: Level, _map: &FusedMap, _sink: Sink) -> usize {
        0
    }

    /// Called only where the period is known, and a whole period leads back to the start.
    fn jump_cycle(&mut self) {}

    /// Fills as many of `words` as [`Engine::unread`] can take back, and says how many.
    fn read_ahead(&mut self, _level: Level, _words: &mut [u64]) -> usize {
        0
    }

    /// Takes back the last `halves` 32-bit halves of the latest read-ahead.
    fn unread(&mut self, _halves: usize) {}

    fn as_counter(&self) -> Option<&Counter> {
        None
    }

    /// Called only on a counter engine. Reads ahead whole blocks, from the one that holds this
    /// output of this stream, and says how many halves come before that output.
    fn seek(&mut self, _level: Level, _stream: u64, _position: u64, _words: &mut [u64]) -> usize {
        0
    }

    /// For [`info::Packing::Narrow`]: the published uniform of an output.
    fn uniform(&self, output: u64) -> f64 {
        output as f64 * source::TWO_TO_MINUS_32
    }

    /// For [`info::Packing::Narrow`]: fills a front part of `outputs`, if that is quicker than
    /// one at a time, and says how long it is.
    fn fill_outputs(&mut self, _level: Level, _outputs: &mut [u64]) -> usize {
        0
    }

    /// For [`info::Packing::ShortStep`]: the engine's own 32-bit draw.
    fn short_output(&mut self, level: Level) -> Result<u32> {
        Ok(self.output(level)? as u32)
    }
}

/// `Clone` behind a pointer.
pub(crate) trait Duplicate {
    fn duplicate(&self) -> Box<dyn Engine>;

    /// Present if copying the bytes will do as well. No engine may point into itself.
    fn cast(&self) -> Option<slot::Cast>;
}

impl<E: Engine + Clone + 'static> Duplicate for E {
    fn duplicate(&self) -> Box<dyn Engine> {
        Box::new(self.clone())
    }

    fn cast(&self) -> Option<slot::Cast> {
        slot::plain_cast::<E>()
    }
}

/// The words as 32-bit halves, low then high.
fn halves_mut(words: &mut [u64]) -> &mut [u32] {
    // SAFETY: every bit pattern is valid for both types, and a word is aligned for its halves.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 2 * words.len()) }
}
