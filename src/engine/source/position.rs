//! Where a source stands: seeds, streams, state words and jumps.

use super::super::external::External;
use super::super::info::{Jumps, Packing};
use super::super::{Engine, Info, catalogue, find};
use super::Source;
use crate::math::jump::Distance;
use crate::{Error, Result};

impl Source {
    /// Stream `index` of a hashed seed.
    #[inline(always)]
    pub(crate) fn seeded(engine: &str, seed: u64, index: u64) -> Result<Self> {
        // Inlined, so that the large structure is built where it will stay.
        Self::seeded_engine(engine, seed, index)
            .map(|(info, engine)| Self::with_engine(info, engine))
    }

    fn seeded_engine(engine: &str, seed: u64, index: u64) -> Result<(Info, Box<dyn Engine>)> {
        let info = find(engine)?;
        if index > info.last_stream {
            return Err(match info.last_stream {
                0 => info.unsupported(&format!("has no stream {index}, only stream 0")),
                last => {
                    Error::argument("index", index, &format!("must be at most {last} for {engine}"))
                }
            });
        }
        let mut engine = (info.create)(&info)?;
        engine.seed(seed);
        if index != 0 {
            engine.jump(engine.stream_start(index, info.stream_spacing))?;
        }
        Ok((info, engine))
    }

    pub(crate) fn from_state(engine: &str, words: &[u64]) -> Result<Self> {
        let info = find(engine)?;
        let mut engine = (info.create)(&info)?;
        engine.set_state(words)?;
        Ok(Self::with_engine(info, engine))
    }

    pub(crate) fn from_callback(
        fill: impl Fn(&mut [u64]) -> Result<()> + Clone + Send + Sync + 'static,
    ) -> Self {
        Self::with_engine(catalogue::CALLBACK, Box::new(External(fill)))
    }

    /// Words from which `from_state` carries on at this position.
    pub(crate) fn state(&self) -> Result<Vec<u64>> {
        if self.info.jumps == Jumps::Never {
            return Err(self.info.unsupported("has no state to save"));
        }
        let mut settled = self.clone();
        settled.settle();
        Ok(settled.engine.state())
    }

    /// The half of an output that the next 32-bit draw will return.
    pub(crate) fn spare_half(&self) -> Option<u32> {
        self.spare_half
    }

    pub(crate) fn set_spare_half(&mut self, half: u32) -> Result<()> {
        if self.info.packing != Packing::SpareHalf {
            return Err(self.info.unsupported("keeps no spare half"));
        }
        self.spare_half = Some(half);
        Ok(())
    }

    /// Moves by a number of native outputs.
    pub(crate) fn jump(&mut self, distance: Distance) -> Result<()> {
        if self.info.jumps == Jumps::Never {
            return Err(self.info.unsupported("cannot jump"));
        }
        if distance.backward && !self.info.jumps_back() {
            return Err(self.info.unsupported("cannot jump back"));
        }
        self.settle();
        self.engine.jump(distance)
    }

    pub(crate) fn jump_cycle(&mut self) -> Result<()> {
        if self.info.period_log2.is_none() || !self.info.jumps_back() {
            return Err(self.info.unsupported("has no known cycle to jump"));
        }
        self.settle();
        self.engine.jump_cycle();
        Ok(())
    }

    /// Moves past `n` words.
    pub(crate) fn skip_words(&mut self, n: u128) -> Result<()> {
        let outputs = n.checked_mul(self.info.packing.outputs_per_word().into());
        let outputs = outputs.ok_or_else(|| Error::argument("n", n, "is too far to skip"))?;
        self.jump(Distance::steps(outputs))
    }

    /// Whether `skip_words` takes logarithmic time.
    pub(crate) fn skips_quickly(&self) -> bool {
        self.info.jumps_ahead()
    }
}
