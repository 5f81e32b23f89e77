//! Short fills: see `distributions::short`.

use super::narrow::narrow;
use super::{Method, Rng};
use crate::Result;
use crate::distributions::short::{LONGEST, narrowed};
use crate::distributions::{Sampler, Short};

impl Rng {
    /// Whether the method is `fast1`, and the level has FMA.
    #[inline(always)]
    pub(super) fn is_quick(&self) -> bool {
        self.method == Method::Fast1 && self.source.level().has_fma()
    }

    /// Whether `len` values go by [`Sampler::fill_short`]. If so, this generator is quick.
    #[inline(always)]
    pub(super) fn is_short(&self, short: &Short, len: usize) -> bool {
        self.is_quick() && self.is_few(len, short.dimension, short.limit)
    }

    /// Whether `len` values are from 1 to `limit` and whole `fast1` variates, and can be written as
    /// they are drawn.
    #[inline(always)]
    pub(super) fn is_few(&self, len: usize, dimension: usize, limit: usize) -> bool {
        len.wrapping_sub(1) < limit
            && (dimension == 1 || len == dimension || len.is_multiple_of(dimension))
            && self.method == Method::Fast1
            && (len == 1 || !self.source.can_fail())
    }

    /// `None`, with nothing drawn, unless the fill is short and of a univariate law.
    #[inline(always)]
    pub(super) fn fill_short_f32(
        &mut self,
        sampler: &(impl Sampler + ?Sized),
        short: &Short,
        out: &mut [f32],
    ) -> Option<Result<()>> {
        let range = short.floats?;
        // So few do not repay clearing the slots.
        if out.len().wrapping_sub(1) < 3 && self.source.has_variate(short.words * out.len() as u32)
        {
            for value in out {
                // SAFETY: the source has the words, and the law has floats only with a short limit.
                *value = narrowed(unsafe { sampler.next_value(&mut self.source) }, range);
            }
            return Some(Ok(()));
        }
        if !self.is_short(short, out.len()) {
            return None;
        }
        let (mut few, mut more);
        let slots = if out.len() <= 16 {
            few = [0; 16];
            &mut few[..out.len()]
        } else {
            more = [0; LONGEST];
            &mut more[..out.len()]
        };
        // SAFETY: a short fill's generator is quick.
        let filled = unsafe { sampler.fill_short(&mut self.source, slots) };
        Some(filled.map(|()| narrow(slots, short.is_integer, range, out)))
    }
}
