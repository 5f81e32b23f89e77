//! m of n without replacement: the first m steps of a shuffle, which records only what it moved.

use crate::distributions::discrete::uniform_discrete::below;
use crate::distributions::{Dist, Sampler};
use crate::error::{Error, Result, require, try_filled};
use crate::simd::Level;

pub(crate) struct Choose {
    n: u64,
    m: usize,
}

impl Choose {
    /// `m` can be 0, but then there is nothing to draw.
    pub(crate) fn new(n: i64, m: usize) -> Result<Self> {
        let n = require(n >= 0, "n", n, "must be at least 0")? as u64;
        if m as u64 > n {
            return Err(Error::argument("m", m, &format!("must be at most n = {n}")));
        }
        Ok(Self { n, m })
    }

    fn draw(&self, moved: &mut Moved, words: &[u64], out: &mut [u64]) {
        moved.0.fill((VACANT, 0));
        for ((&word, chosen), last) in words.iter().zip(out).zip((0..self.n).rev()) {
            let position = below(word, last + 1);
            let (replacement, entry) = (moved.find(last).1, moved.find(position));
            *chosen = entry.1;
            moved.0[entry.0] = (position, replacement);
        }
    }
}

const VACANT: u64 = u64::MAX;

/// Positions and their items, in a hash table of 2^k entries that is never more than half full.
struct Moved<'a>(&'a mut [(u64, u64)]);

impl Moved<'_> {
    /// The entry for `position`, and the item that is there.
    fn find(&self, position: u64) -> (usize, u64) {
        let mut entry =
            (position.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - self.0.len().ilog2())) as usize;
        loop {
            match self.0[entry] {
                (VACANT, _) => return (entry, position),
                (key, item) if key == position => return (entry, item),
                _ => entry = (entry + 1) & (self.0.len() - 1),
            }
        }
    }
}

impl Dist {
    /// `m` different integers from 0 to `n - 1`, in random order, for `1 <= m <= n`. Time and
    /// memory depend on `m` alone.
    ///
    /// # Errors
    /// `m` is out of range.
    pub fn choose(n: i64, m: usize) -> Result<Self> {
        require((1..=u32::MAX as usize).contains(&m), "m", m, "must be from 1 to 2^32 - 1")?;
        Ok(Self::from_sampler("choose", vec![n as f64, m as f64], Choose::new(n, m)?))
    }
}

/// A table of up to this many entries is on the stack.
const SMALL: usize = 64;

impl Sampler for Choose {
    fn words(&self) -> usize {
        self.m
    }

    fn dimension(&self) -> usize {
        self.m
    }

    fn is_integer(&self) -> bool {
        true
    }

    /// A large table might not be allocated.
    fn may_fail(&self) -> bool {
        2 * self.m > SMALL
    }

    fn map(&self, _: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let entries = (2 * self.m).next_power_of_two();
        let (mut stack, mut heap);
        let mut moved = if entries <= SMALL {
            stack = [(0, 0); SMALL];
            Moved(&mut stack[..entries])
        } else {
            heap = try_filled((0, 0), entries)?;
            Moved(&mut heap)
        };
        for (words, out) in words.chunks_exact(self.m).zip(out.chunks_exact_mut(self.m)) {
            self.draw(&mut moved, words, out);
        }
        Ok(())
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, (self.n - 1) as f64)
    }
}
