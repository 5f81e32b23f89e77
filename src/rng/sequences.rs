//! The reports' number-theoretic sequences. They take nothing from the engine, and are the same
//! under every method. Clones and checkpoints hold the position in each.

use super::Rng;
use crate::error::{Result, require};

impl Rng {
    /// The next point of maximal avoidance (Sobol's sequence) in one dimension: 0.5, 0.25, 0.75...
    ///
    /// # Errors
    /// The sequence has ended.
    pub fn avoidance(&mut self) -> Result<f64> {
        let mut point = [0.0];
        self.avoidance_fill(1, &mut point).map(|()| point[0])
    }

    /// Point after point of maximal avoidance, inside the unit cube of 1 to 6 dimensions. The
    /// sequence does not depend on the seed, and ends after 2^30 - 1 points. Keep to one dimension
    /// with a generator: as in `Random.h`, a coordinate that a draw leaves out falls out of step.
    ///
    /// # Errors
    /// The dimension is out of range, `out` does not hold whole points, or the sequence has ended.
    pub fn avoidance_fill(&mut self, dimension: usize, out: &mut [f64]) -> Result<()> {
        require(dimension > 0, "dimension", dimension, "must be at least 1")?;
        let position = &mut self.classic.avoidance;
        position.check(dimension, out.len() / dimension)?;
        let whole = out.len().is_multiple_of(dimension);
        require(whole, "length of out", out.len(), "must be a multiple of the dimension")?;
        out.chunks_exact_mut(dimension).for_each(|point| position.advance(point));
        Ok(())
    }

    /// The next bit, 0 or 1, of Tausworthe's shift register of `1 <= n <= 32` bits. It has period
    /// 2^n - 1, and the seed starts it.
    ///
    /// # Errors
    /// `n` is out of range.
    pub fn tausworthe(&mut self, n: i64) -> Result<i64> {
        Ok(self.tausworthe_word(n)? & 1)
    }

    /// The same values as that many calls of [`Rng::tausworthe`].
    ///
    /// # Errors
    /// `n` is out of range.
    pub fn tausworthe_fill(&mut self, n: i64, out: &mut [i64]) -> Result<()> {
        self.tausworthe_word_fill(n, out)?;
        out.iter_mut().for_each(|word| *word &= 1);
        Ok(())
    }

    /// Steps the same register, and gives all its `n` bits. Each value from 1 to 2^n - 1 comes
    /// once in a period.
    ///
    /// # Errors
    /// `n` is out of range.
    pub fn tausworthe_word(&mut self, n: i64) -> Result<i64> {
        let mut word = [0];
        self.tausworthe_word_fill(n, &mut word).map(|()| word[0])
    }

    /// The same values as that many calls of [`Rng::tausworthe_word`].
    ///
    /// # Errors
    /// `n` is out of range.
    pub fn tausworthe_word_fill(&mut self, n: i64, out: &mut [i64]) -> Result<()> {
        let degree = crate::classic::Register::degree(n)?;
        out.fill_with(|| self.classic.tausworthe.step(degree).into());
        Ok(())
    }
}
