//! Saito and Matsumoto's SIMD-oriented Fast Mersenne Twister, SFMT19937.

mod recursion;
mod seeding;

use super::lanes::LOW_HALF;
use super::state::{all_zero, bad_word, check_width};
use super::{Engine, Info, halves_mut};
use crate::math::jump::{DenseModulus, Distance};
use crate::simd::Level;
use crate::{Error, ErrorKind, Result};
use recursion::{BLOCKS, Table, twist};
use std::sync::OnceLock;

/// The outputs in a block, and in a table.
const PER_BLOCK: usize = 4;
const LENGTH: usize = PER_BLOCK * BLOCKS;
const DEGREE: usize = 128 * BLOCKS;
/// The period is a multiple of 2^19937 - 1 blocks.
pub(super) const PERIOD_LOG2: f64 = 19_939.0;
/// Far from the length of a table, so that a table with no index is not taken for a key.
const LONGEST_KEY: usize = 256;

pub(super) fn create(_: &Info) -> Result<Box<dyn Engine>> {
    Ok(Box::new(Sfmt { table: [0; BLOCKS], next: LENGTH }))
}

#[derive(Clone)]
struct Sfmt {
    table: Table,
    /// The index of the next output, or `LENGTH`.
    next: usize,
}

/// `table` and at least `more` of the blocks that follow it.
fn extended(mut table: Table, more: usize) -> Vec<u128> {
    let mut blocks = Vec::with_capacity(more + 2 * BLOCKS);
    blocks.extend_from_slice(&table);
    for _ in (0..more).step_by(BLOCKS) {
        twist(Level::active(), &mut table);
        blocks.extend_from_slice(&table);
    }
    blocks
}

fn outputs(blocks: &mut [u128]) -> &mut [u32] {
    // SAFETY: every bit pattern is valid for both types, and a block is aligned for its parts.
    unsafe { std::slice::from_raw_parts_mut(blocks.as_mut_ptr().cast(), PER_BLOCK * blocks.len()) }
}

fn modulus() -> &'static DenseModulus {
    static MODULUS: OnceLock<DenseModulus> = OnceLock::new();
    MODULUS.get_or_init(|| {
        // The polynomial has small factors. This seed and this bit are among those that show all.
        let mut table = [0; BLOCKS];
        seeding::from_number(outputs(&mut table), 0);
        let bits = extended(table, 2 * DEGREE).into_iter().map(|block| block & 1 == 1);
        DenseModulus::of_sequence(bits, DEGREE)
    })
}

impl Sfmt {
    fn generate(&mut self, level: Level, mut out: &mut [u32]) {
        while !out.is_empty() {
            if self.next == LENGTH {
                twist(level, &mut self.table);
                self.next = 0;
            }
            let count = out.len().min(LENGTH - self.next);
            let front;
            (front, out) = out.split_at_mut(count);
            front.copy_from_slice(&outputs(&mut self.table)[self.next..][..count]);
            self.next += count;
        }
    }

    /// Moves by `multiple * 2^doublings` blocks, by adding tables that start a few blocks apart.
    fn leap(&mut self, multiple: u128, doublings: u64, backward: bool) {
        let terms = modulus().power(multiple, doublings, backward);
        let mut blocks = extended(self.table, DEGREE);
        let (sum, values) = (outputs(&mut self.table), &*outputs(&mut blocks));
        sum.fill(0);
        for term in (0..DEGREE).filter(|i| terms[i / 64] >> (i % 64) & 1 == 1) {
            sum.iter_mut().zip(&values[PER_BLOCK * term..]).for_each(|(sum, value)| *sum ^= value);
        }
    }

    fn step_ahead(&mut self, steps: usize) {
        self.next += steps;
        while self.next > LENGTH {
            twist(Level::active(), &mut self.table);
            self.next -= LENGTH;
        }
    }
}

impl Engine for Sfmt {
    /// The seed's one or two 32-bit words are the key, as in Intel's MKL.
    fn seed(&mut self, seed: u64) {
        let key = [seed & LOW_HALF, seed >> 32];
        seeding::from_key(outputs(&mut self.table), &key[..1 + usize::from(key[1] != 0)]);
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        if !(1..=LONGEST_KEY).contains(&words.len()) && words.len() != LENGTH + 1 {
            let rule = format!("must be 1 to {LONGEST_KEY}, or {}, for this engine", LENGTH + 1);
            return Err(Error::argument("count", words.len(), &rule));
        }
        check_width(words, 32)?;
        let table = outputs(&mut self.table);
        match words.split_at_checked(LENGTH) {
            Some((values, &[next])) => {
                if next > LENGTH as u64 {
                    return Err(bad_word(words, LENGTH, &format!("must be at most {LENGTH}")));
                }
                if values.iter().all(|&value| value == 0) {
                    return Err(all_zero("words"));
                }
                table.iter_mut().zip(values).for_each(|(to, &value)| *to = value as u32);
                self.next = next as usize;
            }
            _ if words.len() == 1 => seeding::from_number(table, words[0] as u32),
            _ => seeding::from_key(table, words),
        }
        Ok(())
    }

    /// The table that starts at the block of the next output, and so an index below 4.
    fn state(&self) -> Vec<u64> {
        let mut blocks = extended(self.table, 1);
        let table = outputs(&mut blocks[self.next / PER_BLOCK..][..BLOCKS]);
        table.iter().map(|&value| value.into()).chain([(self.next % PER_BLOCK) as u64]).collect()
    }

    fn output(&mut self, level: Level) -> Result<u64> {
        let mut output = [0];
        self.generate(level, &mut output);
        Ok(output[0].into())
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()> {
        self.generate(level, halves_mut(words));
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        /// Up to here, stepping takes less time than a leap.
        const SHORT: u128 = 1 << 22;
        /// Each doubling is a squaring, and this many take seconds.
        const LARGEST_EXPONENT: u64 = 20_000;
        const BLOCK: u128 = PER_BLOCK as u128;
        match distance.abs() {
            Some(0) => {}
            Some(steps @ ..SHORT) if !distance.backward => self.step_ahead(steps as usize),
            Some(steps) if distance.backward => {
                self.leap(steps.div_ceil(BLOCK), 0, true);
                self.step_ahead((steps.wrapping_neg() % BLOCK) as usize);
            }
            Some(steps) => {
                self.leap(steps / BLOCK, 0, false);
                self.step_ahead((steps % BLOCK) as usize);
            }
            None if distance.exponent > LARGEST_EXPONENT => {
                let message = format!("e must be at most {LARGEST_EXPONENT} for sfmt19937");
                return Err(Error::new(ErrorKind::Unsupported, message));
            }
            None => {
                let doublings = distance.exponent - u64::from(PER_BLOCK.ilog2());
                self.leap(distance.multiple.into(), doublings, distance.backward);
                self.jump(Distance { multiple: 0, ..distance })?;
            }
        }
        Ok(())
    }

    /// No further than the table's end, since a twist cannot be taken back.
    fn read_ahead(&mut self, level: Level, words: &mut [u64]) -> usize {
        let count = words.len().min((LENGTH - self.next % LENGTH) / 2);
        self.generate(level, halves_mut(&mut words[..count]));
        count
    }

    fn unread(&mut self, halves: usize) {
        self.next -= halves;
    }
}
