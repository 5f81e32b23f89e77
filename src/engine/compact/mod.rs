//! Engines whose whole state is a few words: xoshiro, PCG and MRG32k3a.

mod mrg;
mod pcg;
mod seed_sequence;
mod xoshiro;

pub(super) use mrg::Mrg32k3a;
pub(super) use pcg::{Pcg64, Pcg64Dxsm};
pub(super) use xoshiro::{Xoshiro256PlusPlus, Xoshiro256StarStar};

use super::info::Packing;
use super::{Engine, Info};
use crate::Result;
use crate::math::jump::Distance;
use crate::simd::Level;

/// A state, with the methods of [`Engine`] that differ among these families.
pub(super) trait Recurrence: Copy + Default + Send + Sync + 'static {
    const PACKING: Packing;
    /// The length of [`Recurrence::to_words`].
    const WORDS: usize;
    const PERIOD_LOG2: f64;
    /// From the start of one stream to the start of the next, as a power of two.
    const STREAM_SPACING: u64;
    const LAST_STREAM: u64 = u64::MAX;
    /// What an output is multiplied by to give the published uniform.
    const UNIT: f64 = 1.0 / (1u128 << 64) as f64;

    fn seeded(seed: u64) -> Self;
    fn from_words(words: &[u64]) -> Result<Self>;
    fn to_words(self) -> Vec<u64>;
    fn output(&mut self) -> u64;
    fn fill(&mut self, level: Level, words: &mut [u64]);
    fn jump(&mut self, distance: Distance);

    /// One output for each word. The copy of the state can stay in registers.
    #[inline(always)]
    fn fill_by_steps(&mut self, level: Level, words: &mut [u64]) {
        level.scalar(
            #[inline(always)]
            || {
                let mut local = *self;
                words.iter_mut().for_each(|word| *word = local.output());
                *self = local;
            },
        );
    }

    fn stream_start(index: u64) -> Distance {
        Distance::scaled(index, Self::STREAM_SPACING)
    }

    fn fill_outputs(&mut self, _level: Level, _outputs: &mut [u64]) -> usize {
        0
    }
}

pub(super) fn create<R: Recurrence>(_: &Info) -> Result<Box<dyn Engine>> {
    Ok(Box::new(Compact::<R>::default()))
}

#[derive(Clone, Default)]
struct Compact<R> {
    state: R,
    /// Stepping again from here is quicker than a jump back.
    before_read_ahead: R,
    words_ahead: usize,
}

impl<R: Recurrence> Engine for Compact<R> {
    fn seed(&mut self, seed: u64) {
        self.state = R::seeded(seed);
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        R::from_words(words).map(|state| self.state = state)
    }

    fn state(&self) -> Vec<u64> {
        self.state.to_words()
    }

    fn output(&mut self, _: Level) -> Result<u64> {
        Ok(self.state.output())
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()> {
        self.state.fill(level, words);
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        self.state.jump(distance);
        Ok(())
    }

    fn stream_start(&self, index: u64, _spacing: u64) -> Distance {
        R::stream_start(index)
    }

    fn read_ahead(&mut self, level: Level, words: &mut [u64]) -> usize {
        (self.before_read_ahead, self.words_ahead) = (self.state, words.len());
        self.state.fill(level, words);
        words.len()
    }

    fn unread(&mut self, halves: usize) {
        let mut state = self.before_read_ahead;
        for _ in 0..(self.words_ahead - halves / 2) * R::PACKING.outputs_per_word() as usize {
            state.output();
        }
        self.state = state;
    }

    fn fill_outputs(&mut self, level: Level, outputs: &mut [u64]) -> usize {
        self.state.fill_outputs(level, outputs)
    }

    fn uniform(&self, output: u64) -> f64 {
        output as f64 * R::UNIT
    }
}
