//! Draws under the classic methods.

use super::{Method, Rng};
use crate::classic::{Extended, Replay, Spare, Uniforms, Unit};
use crate::distributions::DistRef;
use crate::engine::{self, Source};
use crate::error::{Result, try_filled};
use crate::simd::traps;

/// An engine's published uniforms, as the type `U` of one edition.
struct Edition<'a, U> {
    source: &'a mut Source,
    spare: Option<Spare>,
    unit: std::marker::PhantomData<U>,
}

pub(super) trait FromEngine: Unit {
    fn from_engine(unit: engine::Unit) -> Self;
}

impl FromEngine for Extended {
    #[inline(always)]
    fn from_engine(unit: engine::Unit) -> Self {
        match unit {
            engine::Unit::Double(u) => u.into(),
            engine::Unit::Bits64(bits) => Self::from_u64(bits),
        }
    }
}

impl FromEngine for f64 {
    #[inline(always)]
    fn from_engine(unit: engine::Unit) -> Self {
        match unit {
            engine::Unit::Double(u) => u,
            engine::Unit::Bits64(bits) => crate::distributions::primitive::unit::half_open(bits),
        }
    }
}

impl<U: FromEngine> Uniforms for Edition<'_, U> {
    type Unit = U;

    #[inline]
    fn next(&mut self) -> Result<U> {
        self.source.unit().map(U::from_engine)
    }

    #[inline(always)]
    fn swap_spare(&mut self, spare: Option<Spare>) -> Option<Spare> {
        std::mem::replace(&mut self.spare, spare)
    }
}

impl Rng {
    /// This generator's edition's own algorithm for `dist`, if it has one.
    #[inline]
    pub(super) fn replay<'a>(&self, dist: DistRef<'a>) -> Option<Replay<'a>> {
        match self.method {
            Method::Fast1 => None,
            Method::Classic2017 => Replay::of(dist),
            Method::Classic2000 => Replay::of(dist).filter(Replay::is_in_2000),
        }
    }

    /// `slots` holds whole variates. A failure changes neither them nor the generator.
    // Out of line, or its copy of the generator would take stack from every other fill.
    #[inline(never)]
    pub(super) fn classic_fill(
        &mut self,
        dist: DistRef,
        law: Replay,
        slots: &mut [u64],
    ) -> Result<()> {
        // A user's constants can make an engine so poor that a rejection method never accepts.
        let doubtful = self.source.can_fail() || self.engine().has_callers_constants();
        if !doubtful && !dist.sampler.may_fail() {
            return self.run(law, slots);
        }
        let (mut staged, mut trial) = (try_filled(0, slots.len())?, self.clone());
        trial.run(law, &mut staged)?;
        slots.copy_from_slice(&staged);
        self.restore(trial);
        Ok(())
    }

    fn run(&mut self, law: Replay, slots: &mut [u64]) -> Result<()> {
        match self.method {
            Method::Classic2000 => self.run_as::<f64>(law, slots),
            _ => {
                traps::extend_mask();
                self.run_as::<Extended>(law, slots)
            }
        }
    }

    #[inline]
    fn run_as<U: FromEngine>(&mut self, law: Replay, slots: &mut [u64]) -> Result<()> {
        let (source, spare) = (&mut self.source, self.classic.spare);
        let mut edition = Edition::<U> { source, spare, unit: std::marker::PhantomData };
        law.fill(&mut edition, &mut self.classic, slots)?;
        self.classic.spare = edition.spare;
        Ok(())
    }
}
