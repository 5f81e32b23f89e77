//! Raw bits. They do not depend on the method, and only an engine with no state can fail to give
//! them.

use super::Rng;
use crate::Result;
use crate::engine::Source;
use crate::error::try_filled;

impl Rng {
    /// 32 uniform bits: on a 32-bit engine, its next output.
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    #[inline]
    pub fn u32(&mut self) -> Result<u32> {
        self.source.u32()
    }

    /// 64 uniform bits: a 64-bit engine's next output, or a 32-bit engine's next two, low then
    /// high. The small congruential engines, `mwc` and `mrg32k3a` give a hash of several outputs.
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    #[inline]
    pub fn u64(&mut self) -> Result<u64> {
        self.source.word()
    }

    /// The engine's next output as its authors define it, of
    /// [`output_bits`](crate::engine::Info::output_bits) bits: the unit that jumps count.
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    #[inline]
    pub fn native(&mut self) -> Result<u64> {
        self.source.native()
    }

    /// The same values as that many calls of [`Rng::u32`].
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    pub fn u32_fill(&mut self, out: &mut [u32]) -> Result<()> {
        self.all_or_nothing(out, Source::fill_u32)
    }

    /// The same values as that many calls of [`Rng::u64`].
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    pub fn u64_fill(&mut self, out: &mut [u64]) -> Result<()> {
        self.all_or_nothing(out, Source::fill_words)
    }

    /// The same values as that many calls of [`Rng::native`].
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    pub fn native_fill(&mut self, out: &mut [u64]) -> Result<()> {
        self.all_or_nothing(out, Source::fill_native)
    }

    /// Runs `fill`, on a copy if the engine might fail part of the way through.
    #[inline]
    fn all_or_nothing<T: Copy + Default>(
        &mut self,
        out: &mut [T],
        fill: impl FnOnce(&mut Source, &mut [T]) -> Result<()>,
    ) -> Result<()> {
        if !self.source.can_fail() {
            return fill(&mut self.source, out);
        }
        let mut copy = try_filled(T::default(), out.len())?;
        fill(&mut self.source, &mut copy)?;
        out.copy_from_slice(&copy);
        Ok(())
    }
}
