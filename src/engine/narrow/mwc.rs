//! Marsaglia's pair of 16-bit multiply-with-carry generators.

use super::fill_hashed;
use crate::Result;
use crate::engine::state::{bad_word, check_count, check_width};
use crate::engine::{Engine, Seeder};
use crate::math::jump::{Distance, MultiplyWithCarry};
use crate::simd::Level;

const PARTS: [MultiplyWithCarry; 2] = [
    MultiplyWithCarry { multiplier: 36_969, digit_bits: 16 },
    MultiplyWithCarry { multiplier: 18_000, digit_bits: 16 },
];

pub(in crate::engine) const PERIOD: u128 = PARTS[0].period() as u128 * PARTS[1].period() as u128;

#[derive(Clone, Default)]
pub(in crate::engine) struct Mwc([u64; 2]);

impl Mwc {
    #[inline(always)]
    fn step(&mut self) -> u64 {
        self.0 = [PARTS[0].step(self.0[0]), PARTS[1].step(self.0[1])];
        u64::from(((self.0[0] << 16) + self.0[1]) as u32)
    }
}

impl Engine for Mwc {
    fn seed(&mut self, seed: u64) {
        let mut seeder = Seeder::new(seed);
        self.0 = PARTS.map(|part| seeder.nonzero_below(part.modulus().into()));
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        check_count(words, &[2])?;
        check_width(words, 32)?;
        if let Some(index) = (0..2).find(|&i| PARTS[i].is_stuck(words[i])) {
            return Err(bad_word(
                words,
                index,
                "leaves the multiply-with-carry stuck at one value",
            ));
        }
        self.0.copy_from_slice(words);
        Ok(())
    }

    fn state(&self) -> Vec<u64> {
        self.0.to_vec()
    }

    fn output(&mut self, _: Level) -> Result<u64> {
        Ok(self.step())
    }

    fn fill(&mut self, _: Level, words: &mut [u64]) -> Result<()> {
        fill_hashed(words, 32, || self.step());
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        self.0 = [0, 1].map(|i| PARTS[i].jump(self.0[i], distance));
        Ok(())
    }
}
