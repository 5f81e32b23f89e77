//! A combined engine as plain data, with no read-ahead and no objection to any state.

use super::part::Part;
use super::{MAX_PARTS, Parts, Recipe};
use crate::engine::Seeder;
use crate::engine::lanes::{LOW_HALF, unroll};
use crate::math::jump::Distance;
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub(crate) struct State<R> {
    pub(super) parts: Parts<u64>,
    recipe: PhantomData<R>,
}

impl<R: Recipe> State<R> {
    /// A 32-bit engine publishes its last part, if that is a `Carry`, as digit and then carry.
    const SPLIT_CARRY: bool = R::BITS == 32 && matches!(R::PARTS.last(), Some(Part::Carry(_)));

    /// The length of the original's `setState` vector.
    pub(crate) const WORDS: usize = R::PARTS.len() + Self::SPLIT_CARRY as usize;

    pub(crate) fn seeded(mut seeder: Seeder) -> Self {
        let mut parts = [0; MAX_PARTS];
        for (x, part) in parts.iter_mut().zip(R::PARTS) {
            *x = part.seeded(R::BITS, &mut seeder);
        }
        Self { parts, recipe: PhantomData }
    }

    /// The original's `setState`, on `WORDS` words that fit the engine's width.
    pub(crate) fn from_words(words: &[u64]) -> Self {
        let mut parts = [0; MAX_PARTS];
        for (i, part) in R::PARTS.iter().enumerate() {
            parts[i] = match part {
                Part::Carry(_) if Self::SPLIT_CARRY => words[i] | words[i + 1] << 32,
                Part::Carry(_) => words[i].rotate_left(32),
                // A register with nothing in its used bits gets the lowest of them.
                Part::Tausworthe { degree, .. } if words[i] >> (R::BITS - degree) == 0 => {
                    words[i] | 1 << (R::BITS - degree)
                }
                _ => words[i],
            };
        }
        Self { parts, recipe: PhantomData }
    }

    /// The original's `getState`, in the first `WORDS` items.
    pub(crate) fn to_words(self) -> Parts<u64> {
        let mut words = self.parts;
        for (i, part) in R::PARTS.iter().enumerate() {
            match part {
                Part::Carry(_) if Self::SPLIT_CARRY => {
                    (words[i], words[i + 1]) = (words[i] & LOW_HALF, words[i] >> 32);
                }
                Part::Carry(_) => words[i] = words[i].rotate_left(32),
                _ => {}
            }
        }
        words
    }

    /// The first word that puts its part at a fixed point, and the rule that it breaks.
    pub(crate) fn stuck_word(&self) -> Option<(usize, &'static str)> {
        let mut parts = R::PARTS.iter().zip(self.parts).enumerate();
        parts.find_map(|(i, (part, x))| Some((i, part.stuck(x)?)))
    }

    /// Steps the first `count` parts.
    #[inline(always)]
    fn step_parts(&mut self, count: usize) -> u64 {
        unroll!(i in R::PARTS.len() => {
            if i < count {
                self.parts[i] = R::PARTS[i].step(R::BITS, self.parts[i]);
            }
        });
        R::output(&self.parts) & u64::MAX >> (64 - R::BITS)
    }

    /// The next output.
    #[inline(always)]
    pub(crate) fn step(&mut self) -> u64 {
        self.step_parts(MAX_PARTS)
    }

    /// The 32-bit draw of a KISS engine, which leaves a second multiply-with-carry alone.
    #[inline(always)]
    pub(crate) fn short_step(&mut self) -> u32 {
        self.step_parts(3) as u32
    }

    pub(crate) fn jump(&mut self, distance: Distance) {
        for ((x, part), field) in self.parts.iter_mut().zip(R::PARTS).zip(&R::derived().fields) {
            *x = part.jump(R::BITS, *x, distance, field);
        }
    }

    /// Every part comes round, but stepping overwrites a register's unused bits on the way.
    pub(crate) fn jump_cycle(&mut self) {
        for ((x, part), field) in self.parts.iter_mut().zip(R::PARTS).zip(&R::derived().fields) {
            if matches!(part, Part::Tausworthe { .. }) {
                *x = part.jump(R::BITS, *x, Distance::steps(part.period(R::BITS)), field);
            }
        }
    }
}
