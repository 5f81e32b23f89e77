//! Matsumoto and Nishimura's Mersenne Twisters.

mod constants;

pub(super) use constants::{DEGREE, Output};

use super::state::{all_zero, bad_word, check_count, check_width};
use super::{Engine, Info, Seeder};
use crate::Result;
use crate::math::jump::{Distance, SparseModulus};
use crate::simd::Level;

/// The bits of the oldest value that the recurrence no longer needs.
const SPENT_BITS: u64 = (1 << 31) - 1;

/// The value `LENGTH` places after `oldest`.
#[inline(always)]
fn recur<T: Output>(oldest: T, second: T, middle: T) -> T {
    let spent = T::truncated(SPENT_BITS);
    let joined = (oldest & !spent) ^ (second & spent);
    middle ^ (joined >> 1) ^ (T::TWIST & T::truncated((joined.into() & 1).wrapping_neg()))
}

#[inline(always)]
fn temper<T: Output>(x: T) -> T {
    let (shifts, masks) = (T::TEMPER_SHIFTS, T::TEMPER_MASKS);
    let x = x ^ (x >> shifts[0] & masks[0]);
    let x = x ^ (x << shifts[1] & masks[1]);
    let x = x ^ (x << shifts[2] & masks[2]);
    x ^ x >> shifts[3]
}

/// Replaces a table by the next.
#[inline(always)]
fn twist<T: Output>(table: &mut [T]) {
    let (table, n, m) = (&mut table[..T::LENGTH], T::LENGTH, T::MIDDLE);
    for i in 0..n - m {
        table[i] = recur(table[i], table[i + 1], table[i + m]);
    }
    for i in n - m..n - 1 {
        table[i] = recur(table[i], table[i + 1], table[i + m - n]);
    }
    table[n - 1] = recur(table[n - 1], table[0], table[m - 1]);
}

/// `table` and at least `more` of the values that follow it.
fn extended<T: Output>(table: &[T], more: usize) -> Vec<T> {
    let mut values = table.to_vec();
    for start in (0..more).step_by(T::LENGTH) {
        values.extend_from_within(start..);
        twist(&mut values[start + T::LENGTH..]);
    }
    values
}

pub(super) fn create<T: Output>(_: &Info) -> Result<Box<dyn Engine>> {
    Ok(Box::new(Twister::<T> { table: T::ZEROS, next: T::LENGTH }))
}

#[derive(Clone)]
struct Twister<T: Output> {
    table: T::Table,
    /// The index of the next output, or the table's length.
    next: usize,
}

impl<T: Output> Twister<T> {
    fn generate(&mut self, level: Level, mut out: &mut [T]) {
        // Plain loops, which the compiler vectorises for the instructions enabled here.
        level.scalar(
            #[inline(always)]
            || {
                while !out.is_empty() {
                    if self.next == T::LENGTH {
                        twist(self.table.as_mut());
                        self.next = 0;
                    }
                    let values = &self.table.as_ref()[self.next..];
                    let count = values.len().min(out.len());
                    for (to, &value) in out.iter_mut().zip(values) {
                        *to = temper(value);
                    }
                    self.next += count;
                    out = &mut std::mem::take(&mut out)[count..];
                }
            },
        );
    }

    /// Moves by `multiple * 2^doublings` outputs, by adding tables that start a few steps apart.
    fn leap(&mut self, multiple: u128, doublings: u64, backward: bool) {
        let modulus = T::modulus().get_or_init(|| {
            let values = extended(&vec![!T::truncated(0); T::LENGTH], 2 * DEGREE);
            SparseModulus::of_sequence(values[1..].iter().map(|&x| x.into() & 1 == 1), DEGREE)
        });
        let values = extended(self.table.as_ref(), self.next + DEGREE);
        self.table = T::ZEROS;
        for term in modulus.jump_terms(multiple, doublings, backward) {
            let addend = &values[self.next + 1 + term..];
            self.table
                .as_mut()
                .iter_mut()
                .zip(addend)
                .for_each(|(sum, &value)| *sum = *sum ^ value);
        }
        self.next = 0;
    }

    fn step_ahead(&mut self, steps: usize) {
        self.next += steps;
        while self.next > T::LENGTH {
            twist(self.table.as_mut());
            self.next -= T::LENGTH;
        }
    }
}

impl<T: Output> Engine for Twister<T> {
    fn seed(&mut self, seed: u64) {
        let mut seeder = Seeder::new(seed);
        self.table.as_mut().fill_with(|| T::truncated(seeder.word()));
        // One bit that is surely set keeps the table off the cycle of zeros.
        self.table.as_mut()[0] = T::truncated(!SPENT_BITS);
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        check_count(words, &[1, T::LENGTH + 1])?;
        if let [seed] = *words {
            self.table.as_mut()[0] = T::truncated(seed);
            for i in 1..T::LENGTH {
                let previous = self.table.as_mut()[i - 1];
                let folded: u64 = (previous ^ previous >> (T::BITS - 2)).into();
                self.table.as_mut()[i] =
                    T::truncated(folded.wrapping_mul(T::SEED_MULTIPLIER).wrapping_add(i as u64));
            }
            return Ok(());
        }
        check_width(words, T::BITS)?;
        let (table, next) = (&words[..T::LENGTH], words[T::LENGTH]);
        if next > T::LENGTH as u64 {
            return Err(bad_word(words, T::LENGTH, &format!("must be at most {}", T::LENGTH)));
        }
        if table[0] & !SPENT_BITS == 0 && table[1..].iter().all(|&word| word == 0) {
            return Err(all_zero("words"));
        }
        self.table.as_mut().iter_mut().zip(table).for_each(|(to, &word)| *to = T::truncated(word));
        self.next = next as usize;
        Ok(())
    }

    /// The table that starts at the next output, and so an index of 0.
    fn state(&self) -> Vec<u64> {
        let values = extended(self.table.as_ref(), self.next);
        values[self.next..][..T::LENGTH].iter().map(|&value| value.into()).chain([0]).collect()
    }

    fn output(&mut self, level: Level) -> Result<u64> {
        let mut output = [T::truncated(0)];
        self.generate(level, &mut output);
        Ok(output[0].into())
    }

    fn fill(&mut self, level: Level, words: &mut [u64]) -> Result<()> {
        self.generate(level, T::view(words));
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        /// Up to here, stepping takes less time than a leap.
        const SHORT: u128 = 1 << 20;
        match distance.abs() {
            Some(0) => {}
            Some(steps @ ..SHORT) if !distance.backward => self.step_ahead(steps as usize),
            Some(steps) => self.leap(steps, 0, distance.backward),
            None => {
                self.leap(distance.multiple.into(), distance.exponent, distance.backward);
                self.jump(Distance { multiple: 0, ..distance })?;
            }
        }
        Ok(())
    }

    /// No further than the table's end, since a twist cannot be taken back.
    fn read_ahead(&mut self, level: Level, words: &mut [u64]) -> usize {
        let left = T::LENGTH - self.next % T::LENGTH;
        let count = words.len().min(left * T::BITS as usize / 64);
        self.generate(level, T::view(&mut words[..count]));
        count
    }

    fn unread(&mut self, halves: usize) {
        self.next -= halves * 32 / T::BITS as usize;
    }
}
