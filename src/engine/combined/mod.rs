//! The 2017 report's engines, each a combination of a few one-word recurrences: the KISS family
//! and L'Ecuyer's Tausworthe generators.

mod batch;
mod part;
mod recipes;
mod state;

pub(crate) use recipes::{Jkiss, Jlkiss, Jlkiss64, Kiss, Lfsr88, Lfsr113, Lfsr258, Recipe};
pub(crate) use state::State;

use super::state::{bad_word, check_count, check_width};
use super::{Engine, Info, Seeder};
use crate::Result;
use crate::math::jump::Distance;
use crate::simd::Level;
use batch::{BATCH, Batches};
use part::{Part, carry};

const MAX_PARTS: usize = 5;
type Parts<W> = [W; MAX_PARTS];

/// The period's logarithm, and the period itself or `u128::MAX`. The parts' periods have no common
/// factor.
pub(super) const fn period<R: Recipe>() -> (f64, u128) {
    let (mut log2, mut product, mut i) = (0.0, 1u128, 0);
    while i < R::PARTS.len() {
        let period = R::PARTS[i].period(R::BITS);
        log2 += super::info::log2(period);
        product = product.saturating_mul(period);
        i += 1;
    }
    (log2, product)
}

pub(super) fn create<R: Recipe>(_: &Info) -> Result<Box<dyn Engine>> {
    let state = State::<R>::from_words(&[0; MAX_PARTS]);
    Ok(Box::new(Combined { state, before_read_ahead: state, halves_ahead: 0 }))
}

#[derive(Clone)]
struct Combined<R> {
    state: State<R>,
    /// Stepping again from here is quicker than a jump back.
    before_read_ahead: State<R>,
    halves_ahead: usize,
}

#[inline(never)]
fn fill_by_steps<R: Recipe>(state: &mut State<R>, words: &mut [u64]) {
    let mut local = *state;
    for word in words {
        *word = local.step();
        if R::BITS == 32 {
            *word |= local.step() << 32;
        }
    }
    *state = local;
}

impl<R: Recipe> Combined<R> {
    /// A carry that a user set too large is out of reach of modular arithmetic for a few steps.
    fn has_excess_carry(&self) -> bool {
        let mut parts = R::PARTS.iter().zip(self.state.parts);
        parts.any(|(part, x)| matches!(*part, Part::Carry(a) if x > carry(a).modulus()))
    }
}

impl<R: Recipe> Engine for Combined<R> {
    fn seed(&mut self, seed: u64) {
        self.state = State::seeded(Seeder::new(seed));
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        check_count(words, &[State::<R>::WORDS])?;
        check_width(words, R::BITS)?;
        let state = State::from_words(words);
        if let Some((index, rule)) = state.stuck_word() {
            return Err(bad_word(words, index, rule));
        }
        self.state = state;
        Ok(())
    }

    fn state(&self) -> Vec<u64> {
        self.state.to_words()[..State::<R>::WORDS].to_vec()
    }

    fn output(&mut self, _: Level) -> Result<u64> {
        Ok(self.state.step())
    }

    fn short_output(&mut self, _: Level) -> Result<u32> {
        Ok(self.state.short_step())
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()> {
        let by_steps = if self.has_excess_carry() { words.len().min(BATCH) } else { 0 };
        let (head, words) = words.split_at_mut(by_steps);
        let (batches, tail) = words.as_chunks_mut();
        fill_by_steps(&mut self.state, head);
        if !batches.is_empty() {
            level.run(Batches { state: &mut self.state, out: batches });
        }
        fill_by_steps(&mut self.state, tail);
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        self.state.jump(distance);
        Ok(())
    }

    fn jump_cycle(&mut self) {
        self.state.jump_cycle();
    }

    fn read_ahead(&mut self, _: Level, words: &mut [u64]) -> usize {
        (self.before_read_ahead, self.halves_ahead) = (self.state, 2 * words.len());
        fill_by_steps(&mut self.state, words);
        words.len()
    }

    fn unread(&mut self, halves: usize) {
        self.state = self.before_read_ahead;
        for _ in 0..(self.halves_ahead - halves) * 32 / R::BITS as usize {
            self.state.step();
        }
    }
}
