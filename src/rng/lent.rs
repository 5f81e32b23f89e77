//! A generator that a callback may draw from while the call that runs it is under way.

use super::classic::FromEngine;
use super::narrow::Narrowing;
use super::{Method, Rng};
use crate::classic::{Extended, Spare, Uniforms, under_density};
use crate::distributions::{Dist, UserDensity};
use crate::error::{Result, try_filled};
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::slots::as_slots;
use crate::simd::{Level, traps};
use std::marker::PhantomData;
use std::ptr::NonNull;

/// Borrows the generator only for the moment of each draw, and so never while a callback runs.
/// The callback's draws and the call's own then take turns on one sequence.
pub(crate) struct Lent<'a>(NonNull<Rng>, PhantomData<&'a mut Rng>);

impl<'a> From<&'a mut Rng> for Lent<'a> {
    fn from(rng: &'a mut Rng) -> Self {
        Self(rng.into(), PhantomData)
    }
}

impl Lent<'_> {
    /// # Safety
    /// `rng` stays valid, and nothing else uses it but callbacks that run on this thread.
    pub(crate) unsafe fn new(rng: NonNull<Rng>) -> Self {
        Self(rng, PhantomData)
    }

    /// The borrow must end before a callback runs.
    #[inline(always)]
    fn rng(&mut self) -> &mut Rng {
        // SAFETY: only a callback has other access, and no method here holds this across one.
        unsafe { self.0.as_mut() }
    }

    #[inline(always)]
    pub(crate) fn word(&mut self) -> Result<u64> {
        self.rng().u64()
    }

    pub(crate) fn fill_words(&mut self, words: &mut [u64]) -> Result<()> {
        self.rng().source.fill_words(words)
    }

    pub(crate) fn level(&mut self) -> Level {
        self.rng().source.level()
    }

    /// A failure of `body` puts the generator back where it was.
    pub(crate) fn all_or_nothing<T>(
        mut self,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let before = self.rng().clone();
        body(&mut self).inspect_err(|_| self.rng().restore(before))
    }

    /// As [`Rng::draw`]. This and the fills are for a law that holds a user's density, and so is
    /// univariate and continuous.
    pub(crate) fn draw(self, dist: &Dist) -> Result<f64> {
        let mut slot = [0];
        self.all_or_nothing(|lent| lent.fill_slots(dist, &mut slot))?;
        Ok(f64::from_bits(slot[0]))
    }

    pub(crate) fn fill(self, dist: &Dist, out: &mut [f64]) -> Result<()> {
        self.staged(dist, out.len()).map(|slots| as_slots(out).copy_from_slice(&slots))
    }

    pub(crate) fn fill_f32(mut self, dist: &Dist, out: &mut [f32]) -> Result<()> {
        let narrowing = Narrowing::new(dist.sampler(), self.level())?;
        self.staged(dist, out.len()).map(|slots| narrowing.apply(&slots, out))
    }

    fn staged(self, dist: &Dist, len: usize) -> Result<Vec<u64>> {
        let mut slots = try_filled(0, len)?;
        self.all_or_nothing(|lent| lent.fill_slots(dist, &mut slots)).map(|()| slots)
    }

    fn fill_slots(&mut self, dist: &Dist, slots: &mut [u64]) -> Result<()> {
        match (self.rng().method, dist.borrowed().downcast()) {
            (Method::Classic2000, Some(law)) => return self.fill_classic::<f64>(law, slots),
            (Method::Classic2017, Some(law)) => {
                return traps::masked_extended(|| self.fill_classic::<Extended>(law, slots));
            }
            _ => {}
        }
        let (stride, batch) = (dist.words(), BLOCK / dist.words());
        with_scratch(slots.len().min(batch) * stride, |scratch| {
            slots.chunks_mut(batch).try_for_each(|slots| {
                let words = &mut scratch[..slots.len() * stride];
                self.fill_words(words)?;
                dist.sampler().map(self.level(), words, slots)
            })
        })
    }

    fn fill_classic<U: FromEngine>(&mut self, law: &UserDensity, slots: &mut [u64]) -> Result<()> {
        let uniforms = &mut Edition::<U>(self, PhantomData);
        slots
            .iter_mut()
            .try_for_each(|slot| under_density(uniforms, law).map(|x| *slot = x.to_bits()))
    }
}

/// The engine's published uniforms, as the type `U` of one edition.
struct Edition<'a, 'b, U>(&'a mut Lent<'b>, PhantomData<U>);

impl<U: FromEngine> Uniforms for Edition<'_, '_, U> {
    type Unit = U;

    fn next(&mut self) -> Result<U> {
        self.0.rng().source.unit().map(U::from_engine)
    }

    fn swap_spare(&mut self, spare: Option<Spare>) -> Option<Spare> {
        std::mem::replace(&mut self.0.rng().classic.spare, spare)
    }
}
