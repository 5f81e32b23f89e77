//! Moving the engine without drawing. Jumps count [native](Rng::native) outputs, and leave spare
//! values alone.

use super::Rng;
use crate::Result;
use crate::math::jump::Distance;

impl Rng {
    /// Moves ahead by `n` [native](Rng::native) outputs, in logarithmic time on most engines.
    ///
    /// # Errors
    /// The engine cannot jump, or not so far.
    pub fn jump_ahead(&mut self, n: u64) -> Result<()> {
        self.source.jump(Distance::steps(n.into()))
    }

    /// Undoes [`Rng::jump_ahead`].
    ///
    /// # Errors
    /// The engine cannot go back, or not so far.
    pub fn jump_back(&mut self, n: u64) -> Result<()> {
        self.source.jump(Distance::steps(n.into()).reversed())
    }

    /// Moves ahead by `2^e + c` native outputs, for any `e`.
    ///
    /// # Errors
    /// The engine cannot jump, or not so far.
    pub fn jump_ahead_pow2(&mut self, e: u64, c: u64) -> Result<()> {
        self.source.jump(Distance::pow2(e, c))
    }

    /// Undoes [`Rng::jump_ahead_pow2`].
    ///
    /// # Errors
    /// The engine cannot go back, or not so far.
    pub fn jump_back_pow2(&mut self, e: u64, c: u64) -> Result<()> {
        self.source.jump(Distance::pow2(e, c).reversed())
    }

    /// Moves ahead by a whole period, after which the same outputs follow. An error where the
    /// period is not known.
    ///
    /// # Errors
    /// The engine cannot jump by its period.
    pub fn jump_cycle(&mut self) -> Result<()> {
        self.source.jump_cycle()
    }
}
