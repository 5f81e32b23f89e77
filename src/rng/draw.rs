//! Drawing from any distribution, in any output type, all or nothing.

use super::blocks::{fill_fast, fill_fused};
use super::narrow::Narrowing;
use super::{Rng, float_normals};
use crate::distributions::{Dist, DistRef, InPlace, Sampler, Spec};
use crate::error::{Error, ErrorKind, Result, require, try_filled};
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::slots::{as_slots, to_doubles, value_of};
use crate::simd::{Sink, traps};

/// In a fill of a vector law each variate takes [`Dist::dimension`] consecutive values, so the
/// length must be a multiple of that.
impl Rng {
    /// One variate of a univariate distribution.
    ///
    /// # Errors
    /// The variates are vectors, or [the engine fails](crate::Rng#errors).
    #[inline]
    pub fn draw(&mut self, dist: &Dist) -> Result<f64> {
        self.draw_buffered(dist).map_or_else(|| self.draw_by_fill(dist), Ok)
    }

    /// `None`, with nothing drawn, unless the law is tame and its words have been read ahead.
    #[inline(always)]
    pub(crate) fn draw_buffered(&mut self, dist: &Dist) -> Option<f64> {
        // SAFETY: the source has the words, which only a law with a short limit can ask for.
        self.source
            .has_variate(dist.short().words)
            .then(|| unsafe { dist.sampler().next_value(&mut self.source) })
    }

    #[inline(never)]
    fn draw_by_fill(&mut self, dist: &Dist) -> Result<f64> {
        let dimension = dist.short().dimension;
        require(dimension == 1, "dimension", dimension, "must be 1: use a fill for vectors")?;
        let mut value = [0.0];
        self.fill(dist, &mut value)?;
        Ok(value[0])
    }

    /// Variates of any distribution. Integers beyond 2^53 are rounded.
    ///
    /// # Errors
    /// `out` does not hold whole variates, a caller's density fails, or [the engine
    /// fails](crate::Rng#errors).
    #[inline]
    pub fn fill(&mut self, dist: &Dist, out: &mut [f64]) -> Result<()> {
        let short = dist.short();
        if !self.is_short(short, out.len()) {
            return self.fill_long(dist, out);
        }
        // SAFETY: a short fill's generator is quick.
        unsafe { dist.sampler().fill_short(&mut self.source, as_slots(out)) }?;
        if short.is_integer {
            out.iter_mut().for_each(|value| *value = value_of(value.to_bits(), true));
        }
        Ok(())
    }

    #[inline(never)]
    fn fill_long(&mut self, dist: &Dist, out: &mut [f64]) -> Result<()> {
        if !dist.is_discrete() {
            return self.fill_slots(dist.borrowed(), as_slots(out));
        }
        let level = self.source.level();
        self.fill_converted(dist.borrowed(), out, &|slots, out| to_doubles(level, slots, out))
    }

    /// The variates of [`Rng::fill`], rounded and kept finite and inside the support.
    ///
    /// # Errors
    /// Those of [`Rng::fill`], or the support holds no `f32`.
    #[inline]
    pub fn fill_f32(&mut self, dist: &Dist, out: &mut [f32]) -> Result<()> {
        self.fill_short_f32(dist.sampler(), dist.short(), out)
            .unwrap_or_else(|| self.fill_long_f32(dist.borrowed(), out))
    }

    #[inline(never)]
    pub(super) fn fill_long_f32(&mut self, dist: DistRef, out: &mut [f32]) -> Result<()> {
        traps::masked_unless(raises_nothing(dist), || {
            let narrowing = Narrowing::new(dist.sampler, self.source.level())?;
            let done = match (dist.spec, narrowing.only_bound()) {
                _ if !self.is_infallible(dist) => 0,
                (Some(Spec::Normal { mu, sigma }), _) => {
                    float_normals::fill(&mut self.source, mu, sigma, out)?
                }
                (_, Some(most)) => {
                    fill_fused(&mut self.source, dist.sampler, Sink::Floats(out, most))
                }
                _ => 0,
            };
            if done == out.len() {
                return Ok(());
            }
            self.fill_converted(dist, &mut out[done..], &|slots, out| narrowing.apply(slots, out))
        })
    }

    /// Variates of a discrete distribution.
    ///
    /// # Errors
    /// Those of [`Rng::fill`], or the distribution is not discrete.
    #[inline]
    pub fn fill_i64(&mut self, dist: &Dist, out: &mut [i64]) -> Result<()> {
        if !dist.short().is_integer {
            return Err(Error::argument("dist", dist.name(), "must be a discrete distribution"));
        }
        if !self.is_short(dist.short(), out.len()) {
            return self.fill_slots(dist.borrowed(), as_slots(out));
        }
        // SAFETY: a short fill's generator is quick.
        unsafe { dist.sampler().fill_short(&mut self.source, as_slots(out)) }
    }

    /// Moves past `n` `fast1` variates, in logarithmic time on an engine that jumps.
    ///
    /// # Errors
    /// The method is a classic one, or the engine cannot jump.
    pub fn skip(&mut self, dist: &Dist, n: u64) -> Result<()> {
        if self.replay(dist.borrowed()).is_some() {
            let (method, law) = (self.method, dist.name());
            let message = format!("{method} takes no fixed number of words for {law}: use fast1");
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        self.source.skip_words(u128::from(n) * dist.words() as u128)
    }

    /// Whether a fill can run straight into its output, since nothing can stop it half way.
    #[inline]
    pub(super) fn is_infallible(&self, dist: DistRef) -> bool {
        !self.source.can_fail() && !dist.sampler.may_fail() && self.replay(dist).is_none()
    }

    /// Fills `slots` by this generator's method. A failure changes neither them nor it.
    pub(crate) fn fill_slots(&mut self, dist: DistRef, slots: &mut [u64]) -> Result<()> {
        traps::masked_unless(raises_nothing(dist), || self.fill_unmasked(dist, slots))
    }

    /// `fill_slots` for a law that raises no floating-point exception.
    pub(super) fn fill_unmasked(&mut self, dist: DistRef, slots: &mut [u64]) -> Result<()> {
        whole_variates(dist.sampler, slots.len())?;
        if let Some(law) = self.replay(dist) {
            return self.classic_fill(dist, law, slots);
        }
        if self.is_infallible(dist) {
            return fill_fast(&mut self.source, dist.sampler, slots);
        }
        self.fill_staged(dist.sampler, slots)
    }

    #[inline(never)]
    fn fill_staged(&mut self, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
        const SHORT: usize = 64;
        // A source that can fail has no state to go back to.
        let mut trial = (!self.source.can_fail()).then(|| self.source.clone());
        // No whole block on the stack: the caller and the fill below may each have one there.
        let (mut short, mut heap);
        let staged = if slots.len() <= SHORT {
            short = [0; SHORT];
            &mut short[..slots.len()]
        } else {
            heap = try_filled(0, slots.len())?;
            &mut heap[..]
        };
        fill_fast(trial.as_mut().unwrap_or(&mut self.source), sampler, staged)?;
        slots.copy_from_slice(staged);
        if let Some(source) = trial {
            self.source = source;
        }
        Ok(())
    }

    /// `convert` is given whole variates. Out of line, so that only these fills pay for its stack.
    #[inline(never)]
    fn fill_converted<T>(
        &mut self,
        dist: DistRef,
        out: &mut [T],
        convert: &dyn Fn(&[u64], &mut [T]),
    ) -> Result<()> {
        whole_variates(dist.sampler, out.len())?;
        let dimension = dist.sampler.dimension();
        // Vectors that are mapped in place can have a longer batch, as nothing then fails half way.
        let in_place = dist.sampler.in_place().filter(|_| dimension > 1);
        let batch = in_place.map_or(BLOCK / dimension * dimension, InPlace::batch);
        let in_batches = self.is_infallible(dist) && batch > 0;
        let room = if in_batches { out.len().min(batch) } else { out.len() };
        with_scratch(room, |scratch| {
            out.chunks_mut(room.max(1)).try_for_each(|out| {
                let slots = &mut scratch[..out.len()];
                self.fill_slots(dist, slots).map(|()| convert(slots, out))
            })
        })
    }
}

#[inline(always)]
fn raises_nothing(dist: DistRef) -> bool {
    dist.spec.is_some_and(|spec| spec.is_cheap() && spec.is_tame())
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
