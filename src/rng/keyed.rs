//! Many streams from one generator, on a counter engine.

use super::{Method, Rng, classic_seed};
use crate::distributions::kernel::GROUP;
use crate::distributions::{Dist, Sampler};
use crate::engine::{Counter, Source};
use crate::error::{Error, ErrorKind, Result};
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::slots::{as_slots, value_of};
use crate::simd::{Level, traps};

impl Rng {
    /// Makes this generator equal to [`Rng::new_stream`] of its engine and seed, jumped ahead by
    /// `position` [native](Rng::native) outputs. It keeps its method, and allocates nothing. Only
    /// a counter engine can seek. One that was made from state words keeps their key.
    ///
    /// # Errors
    /// The engine is not a counter engine, or the place is beyond its limits.
    ///
    /// # Example
    /// ```
    /// use randist::Rng;
    ///
    /// let mut rng = Rng::new("ars7", 42)?;
    /// rng.seek(7, 0)?;
    /// assert_eq!(rng.u64()?, Rng::new_stream("ars7", 42, 7)?.u64()?);
    /// assert_eq!(rng.tell()?, (7, 2));
    /// # Ok::<(), randist::Error>(())
    /// ```
    #[inline]
    pub fn seek(&mut self, stream: u64, position: u64) -> Result<()> {
        self.source.seek(stream, position)?;
        self.classic = crate::classic::State::seeded(classic_seed(self.seed_hash, stream));
        Ok(())
    }

    /// The stream and the position from which [`Rng::seek`] carries on. They leave out a classic
    /// method's spare value, and the places in the avoidance and Tausworthe sequences.
    ///
    /// # Errors
    /// The engine is not a counter engine, or the position does not fit in 64 bits.
    #[inline]
    pub fn tell(&self) -> Result<(u64, u64)> {
        self.source.tell()
    }

    /// For each of `streams` in turn, writes that stream's variates number `first` to
    /// `first + each - 1`: those of [`Rng::new_stream`], [`Rng::skip`] and [`Rng::fill`]. So `out`
    /// has `streams.len() * each * dist.dimension()` values. It needs a counter engine and
    /// [`Method::Fast1`]. The generator's own position plays no part.
    ///
    /// # Errors
    /// The engine, the method or the length of `out` is not as described, or a variate lies beyond
    /// its stream.
    ///
    /// # Example
    /// ```
    /// use randist::{Dist, Rng};
    ///
    /// let (particles, step) = ([905, 17], 40);
    /// let mut kicks = [0.0; 6];
    /// Rng::new("ars7", 42)?.fill_keyed(&Dist::normal(0.0, 1.0)?, &particles, 3 * step, 3, &mut kicks)?;
    ///
    /// let mut history = [0.0; 123];
    /// Rng::new_stream("ars7", 42, 17)?.normal_fill(0.0, 1.0, &mut history)?;
    /// assert_eq!(kicks[3..], history[120..]);
    /// # Ok::<(), randist::Error>(())
    /// ```
    pub fn fill_keyed(
        &self,
        dist: &Dist,
        streams: &[u64],
        first: u64,
        each: usize,
        out: &mut [f64],
    ) -> Result<()> {
        let (sampler, short) = (dist.sampler(), dist.short());
        let (stride, level) = (sampler.words(), self.source.level());
        let counter = self.source.counter_for(streams, (first, each), stride)?;
        if self.method != Method::Fast1 {
            let message = format!("{} takes no fixed number of words: use fast1", self.method);
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        if out.len() != keyed_length(streams.len(), each, short.dimension)? {
            let rule = format!(
                "must be {} streams * {each} variates * dimension {}",
                streams.len(),
                short.dimension
            );
            return Err(Error::argument("length of out", out.len(), &rule));
        }
        let (first, slots) = (u128::from(first) * stride as u128, as_slots(out));
        let words = (streams.len() * each).saturating_mul(stride);
        if words == 0 {
            return Ok(());
        }
        if slots.len() <= short.limit && words <= Source::MOST_LENT && level.has_fma() {
            let run = counter.run(first, each * stride);
            // SAFETY: the lent source has this level, which has FMA.
            let draw = |source: &mut Source| unsafe { sampler.fill_short(source, slots) };
            self.source.lend_words(counter, (streams, run), words, draw)?;
            to_doubles(slots, short.is_integer);
            return Ok(());
        }
        Keyed { counter, level, sampler, streams, first, each }.fill(slots)
    }
}

/// The number of values in a keyed fill.
#[inline(always)]
pub(crate) fn keyed_length(count: usize, each: usize, dimension: usize) -> Result<usize> {
    let length = count.checked_mul(each).and_then(|variates| variates.checked_mul(dimension));
    length.ok_or_else(|| {
        Error::argument("each", each, &format!("is more than memory can hold for {count} streams"))
    })
}

#[inline(always)]
fn to_doubles(slots: &mut [u64], is_integer: bool) {
    if is_integer {
        slots.iter_mut().for_each(|slot| *slot = value_of(*slot, true).to_bits());
    }
}

/// A keyed fill that has been checked, and is not empty.
struct Keyed<'a> {
    counter: &'a Counter,
    level: Level,
    sampler: &'a dyn Sampler,
    streams: &'a [u64],
    /// In words.
    first: u128,
    /// In variates.
    each: usize,
}

impl Keyed<'_> {
    /// A failure leaves `slots` alone.
    #[inline(never)]
    fn fill(&self, slots: &mut [u64]) -> Result<()> {
        traps::masked(|| {
            if !self.sampler.may_fail() {
                return self.in_batches(slots);
            }
            let mut staged = crate::error::try_filled(0, slots.len())?;
            self.in_batches(&mut staged).map(|()| slots.copy_from_slice(&staged))
        })
    }

    /// A batch stays in the cache. It is several whole streams, or a part of one.
    fn in_batches(&self, slots: &mut [u64]) -> Result<()> {
        let Self { counter, level, sampler, streams, first, each } = *self;
        let (stride, dimension, in_place) =
            (sampler.words(), sampler.dimension(), sampler.in_place());
        // The kernels are quickest on whole groups.
        let rounded =
            |count: usize| if count < GROUP { count.max(1) } else { count / GROUP * GROUP };
        let most = rounded(BLOCK / stride);
        let (count, part) = (rounded(most / each).min(streams.len()), each.min(most));
        let room = if in_place.is_some() { 0 } else { count * part * stride };
        with_scratch(room, |scratch| {
            for (streams, slots) in
                streams.chunks(count).zip(slots.chunks_mut(count * each * dimension))
            {
                for (index, slots) in slots.chunks_mut(streams.len() * part * dimension).enumerate()
                {
                    let first = first + (index * part) as u128 * stride as u128;
                    let words = part.min(each - index * part) * stride;
                    let run = counter.run(first, words);
                    if let Some(map) = in_place {
                        counter.gather(level, streams, run, slots)?;
                        map.map_in_place(level, slots);
                    } else {
                        let scratch = &mut scratch[..streams.len() * words];
                        counter.gather(level, streams, run, scratch)?;
                        sampler.map(level, scratch, slots)?;
                    }
                    to_doubles(slots, sampler.is_integer());
                }
            }
            Ok(())
        })
    }
}
