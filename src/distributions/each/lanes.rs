//! A law's vector path, over any number of elements.

use super::rows::{BLOCK, Row, Rows, WIDTH, in_blocks};
use super::tasks::{By, Checked, Drawn};
use super::{Column, Varying};
use crate::distributions::kernel::{MAX_WORDS, QUICK_WORD, Queue};
use crate::engine::Source;
use crate::error::Result;
use crate::simd::Level;
use crate::simd::scratch::with_scratch;
use std::marker::PhantomData;

/// A law's loops. They need a level with vectors, and masked traps.
pub(crate) struct Lanes {
    /// Fewer elements are quicker one at a time.
    pub(crate) shortest: usize,
    words: usize,
    accept: fn(Level, Checked) -> bool,
    draw: fn(Level, Drawn),
}

impl Lanes {
    pub(super) const fn of<V: Varying>(shortest: usize) -> Self {
        Self {
            shortest,
            words: V::WORDS,
            accept: |level, block| level.run(By::<V, _>(block, PhantomData)),
            draw: |level, block| level.run(By::<V, _>(block, PhantomData)),
        }
    }

    /// Whether `len` elements are all sure to be valid. `are_whole` says which columns must be.
    pub(crate) fn accept(
        &self,
        level: Level,
        columns: &[Column],
        are_whole: &[bool],
        len: usize,
    ) -> Result<bool> {
        let are_whole = std::array::from_fn(|index| are_whole.get(index) == Some(&true));
        let mut are_valid = true;
        in_blocks(columns, len, &mut |rows, elements| {
            let len = elements.len().next_multiple_of(WIDTH);
            are_valid = are_valid && (self.accept)(level, Checked { rows, are_whole, len });
            Ok(())
        })?;
        Ok(are_valid)
    }

    /// A `fast1` variate for each slot, with valid parameters. `converts` turns integers to doubles.
    pub(crate) fn fill(
        &self,
        source: &mut Source,
        columns: &[Column],
        converts: bool,
        slots: &mut [u64],
    ) -> Result<()> {
        let (level, len) = (source.level(), slots.len());
        with_scratch(len.next_multiple_of(WIDTH).min(BLOCK) * self.words, |words| {
            in_blocks(columns, len, &mut |rows, elements| {
                let out = &mut slots[elements];
                let taken = out.len() * self.words;
                source.fill_words(&mut words[..taken])?;
                if out.len() < WIDTH {
                    words[taken..WIDTH * self.words].fill(QUICK_WORD);
                    out.copy_from_slice(&self.one_group(level, rows, words, converts)[..out.len()]);
                } else if self.words == 1 || out.len() < BLOCK / 2 {
                    // Deferring pays only where it fills a group, and laws of one word seldom miss.
                    (self.draw)(level, Drawn { rows, words, converts, out, queue: None });
                } else {
                    self.draw_deferring(level, Drawn { rows, words, converts, out, queue: None });
                }
                Ok(())
            })
        })
    }

    fn one_group(&self, level: Level, rows: &Rows, words: &[u64], converts: bool) -> [u64; WIDTH] {
        let mut slots = [0; WIDTH];
        (self.draw)(level, Drawn { rows, words, converts, out: &mut slots, queue: None });
        slots
    }

    /// Gathers the elements that missed into groups again, and only then repairs them.
    fn draw_deferring(&self, level: Level, Drawn { rows, words, converts, out, .. }: Drawn) {
        let mut queue = Queue::new();
        (self.draw)(level, Drawn { rows, words, converts, out, queue: Some(&mut queue) });
        while !queue.is_empty() {
            let (mut elements, mut count) = ([0; WIDTH], 0);
            let mut gathered = [QUICK_WORD; WIDTH * MAX_WORDS];
            while count < WIDTH && !queue.is_empty() {
                elements[count] = queue.pop();
                for word in 0..self.words {
                    gathered[count * self.words + word] =
                        words[elements[count] * self.words + word];
                }
                count += 1;
            }
            let parameters = rows.map(|row| elements.map(|element| row.at(element)));
            let slots = self.one_group(
                level,
                &parameters.each_ref().map(Row::cycling),
                &gathered,
                converts,
            );
            for (&element, slot) in elements[..count].iter().zip(slots) {
                out[element] = slot;
            }
        }
    }
}
