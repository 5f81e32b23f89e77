//! Drawing from any distribution, in any output type, all or nothing.

use super::Rng;
use super::blocks::{BLOCK, fill_fast, with_scratch};
use super::narrow::Narrowing;
use crate::distributions::{Dist, DistRef, Sampler};
use crate::error::{Error, ErrorKind, Result, require, try_filled};
use crate::simd::slots::as_slots;

/// In a fill of a vector law each variate takes [`Dist::dimension`] consecutive values, so the
/// length must be a multiple of that.
impl Rng {
    /// One variate of a univariate law.
    pub fn draw(&mut self, dist: &Dist) -> Result<f64> {
        if let Some(slot) = self.single(dist.sampler()) {
            return slot.map(|slot| {
                if dist.is_discrete() { slot as i64 as f64 } else { f64::from_bits(slot) }
            });
        }
        let dimension = dist.dimension();
        require(dimension == 1, "dimension", dimension, "must be 1: use a fill for a vector law")?;
        let mut value = [0.0];
        self.fill(dist, &mut value)?;
        Ok(value[0])
    }

    /// Variates of any law. Integers beyond 2^53 are rounded.
    pub fn fill(&mut self, dist: &Dist, out: &mut [f64]) -> Result<()> {
        if !dist.is_discrete() {
            return self.fill_slots(dist.borrowed(), as_slots(out));
        }
        self.fill_converted(dist.borrowed(), out, &|slots, out| {
            out.iter_mut().zip(slots).for_each(|(value, &slot)| *value = slot as i64 as f64);
        })
    }

    /// The variates of [`Rng::fill`], rounded and kept finite and inside the support.
    pub fn fill_f32(&mut self, dist: &Dist, out: &mut [f32]) -> Result<()> {
        let narrowing = Narrowing::new(dist.sampler(), self.source.level())?;
        self.fill_converted(dist.borrowed(), out, &|slots, out| narrowing.apply(slots, out))
    }

    /// Variates of a discrete law.
    pub fn fill_i64(&mut self, dist: &Dist, out: &mut [i64]) -> Result<()> {
        if !dist.is_discrete() {
            return Err(Error::argument("dist", dist.name(), "must be a discrete law"));
        }
        self.fill_slots(dist.borrowed(), as_slots(out))
    }

    /// Moves past `n` `fast1` variates, in logarithmic time on an engine that jumps.
    pub fn skip(&mut self, dist: &Dist, n: u64) -> Result<()> {
        if self.replay(dist.borrowed()).is_some() {
            let (method, law) = (self.method, dist.name());
            let message = format!("{method} takes no fixed number of words for {law}: use fast1");
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        self.source.skip_words(u128::from(n) * dist.words() as u128)
    }

    /// One `fast1` variate, if the method is that and the sampler has a quick way.
    #[inline(always)]
    fn single(&mut self, sampler: &dyn Sampler) -> Option<Result<u64>> {
        if self.method == super::Method::Fast1 { sampler.single(&mut self.source) } else { None }
    }

    /// Whether a fill can run straight into its output, since nothing can stop it half way.
    #[inline]
    pub(super) fn is_infallible(&self, dist: DistRef) -> bool {
        !self.source.can_fail() && !dist.sampler.may_fail() && self.replay(dist).is_none()
    }

    /// Fills `slots` by this generator's method. A failure changes neither them nor it.
    pub(crate) fn fill_slots(&mut self, dist: DistRef, slots: &mut [u64]) -> Result<()> {
        if slots.len() == 1
            && let Some(slot) = self.single(dist.sampler)
        {
            return slot.map(|slot| slots[0] = slot);
        }
        whole_variates(dist.sampler, slots.len())?;
        if let Some(law) = self.replay(dist) {
            return self.classic_fill(dist, law, slots);
        }
        if self.is_infallible(dist) {
            return fill_fast(&mut self.source, dist.sampler, slots);
        }
        let (mut staged, mut source) = (try_filled(0, slots.len())?, self.source.clone());
        fill_fast(&mut source, dist.sampler, &mut staged)?;
        slots.copy_from_slice(&staged);
        self.source = source;
        Ok(())
    }

    /// `convert` is given whole variates.
    fn fill_converted<T>(
        &mut self,
        dist: DistRef,
        out: &mut [T],
        convert: &dyn Fn(&[u64], &mut [T]),
    ) -> Result<()> {
        if out.len() == 1
            && let Some(slot) = self.single(dist.sampler)
        {
            return slot.map(|slot| convert(&[slot], out));
        }
        whole_variates(dist.sampler, out.len())?;
        let dimension = dist.sampler.dimension();
        let in_blocks = self.is_infallible(dist) && dimension <= BLOCK;
        let room = if in_blocks { out.len().min(BLOCK / dimension * dimension) } else { out.len() };
        with_scratch(room, |scratch| {
            out.chunks_mut(room.max(1)).try_for_each(|out| {
                let slots = &mut scratch[..out.len()];
                self.fill_slots(dist, slots).map(|()| convert(slots, out))
            })
        })
    }
}

#[inline]
pub(super) fn whole_variates(sampler: &dyn Sampler, len: usize) -> Result<()> {
    match sampler.dimension() {
        1 => Ok(()),
        dimension if len.is_multiple_of(dimension) => Ok(()),
        dimension => {
            let rule = format!("must be a multiple of the dimension, {dimension}");
            Err(Error::argument("length of out", len, &rule))
        }
    }
}
