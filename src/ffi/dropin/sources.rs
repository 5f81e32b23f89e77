//! Each edition's uniforms, and `fast1`'s words, from an embedded engine.

use super::engine::{Engine, with_state};
use crate::classic::{Extended, Spare, Uniforms};
use crate::distributions::Sampler;
use crate::engine::combined::{Recipe, State};
use crate::error::{Result, try_filled};
use crate::simd::Level;
use std::cell::Cell;

/// The header's two doubles, of which the second is 0 for none. Absent for a law with no normals.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct SparePlace<'a>(Option<&'a Cell<[f64; 2]>>);

impl SparePlace<'_> {
    pub(super) const NONE: Self = Self(None);

    /// `spare` is NULL or points to two doubles.
    #[inline(always)]
    pub(super) unsafe fn new(spare: *mut f64) -> Self {
        // SAFETY: the contract above; a `Cell` has the layout of its contents.
        Self(unsafe { spare.cast::<Cell<[f64; 2]>>().as_ref() })
    }

    #[inline(always)]
    fn swap(self, spare: Option<Spare>) -> Option<Spare> {
        Spare::from_pair(self.0?.replace(Spare::to_pair(spare)))
    }
}

/// For an engine of the kind `RAN1V3`.
pub(super) struct Edition2000<'a>(pub(super) Engine, pub(super) SparePlace<'a>);

impl Uniforms for Edition2000<'_> {
    type Unit = f64;

    #[inline(always)]
    fn next(&mut self) -> Result<f64> {
        Ok(self.0.shuffled().next_uniform())
    }

    #[inline(always)]
    fn swap_spare(&mut self, spare: Option<Spare>) -> Option<Spare> {
        self.1.swap(spare)
    }
}

pub(super) struct Edition2017<'a>(pub(super) Engine, pub(super) SparePlace<'a>);

#[inline(always)]
fn uniform<R: Recipe>(state: &mut State<R>) -> Extended {
    let output = state.step();
    if R::BITS == 32 { Extended::from_u32(output as u32) } else { Extended::from_u64(output) }
}

/// NaN for an engine that is not one of the seven. Unlike a `Result`, that returns in registers.
#[inline(never)]
fn own_uniform(mut engine: Engine) -> Extended {
    with_state!(engine, |state| uniform(state), f64::NAN.into())
}

impl Uniforms for Edition2017<'_> {
    type Unit = Extended;

    #[inline(always)]
    fn next(&mut self) -> Result<Extended> {
        let u = own_uniform(self.0);
        if u.head.is_nan() { self.0.other_uniform() } else { Ok(u) }
    }

    #[inline(always)]
    fn swap_spare(&mut self, spare: Option<Spare>) -> Option<Spare> {
        self.1.swap(spare)
    }

    #[inline(always)]
    fn feed(&mut self, mut wants_more: impl FnMut(Extended) -> bool) -> Result<()> {
        with_state!(
            self.0,
            |state| {
                let mut local = *state;
                while wants_more(uniform(&mut local)) {}
                *state = local;
            },
            while wants_more(self.0.other_uniform()?) {}
        );
        Ok(())
    }
}

/// Evaluates `$body` with `$source` bound to the uniforms of the engine's edition.
macro_rules! with_edition {
    ($engine:expr, $spare:expr, |$source:ident| $body:expr) => {
        if $engine.kind() == $crate::ffi::dropin::engine::RAN1V3 {
            let $source = &mut $crate::ffi::dropin::sources::Edition2000($engine, $spare);
            $body
        } else {
            let $source = &mut $crate::ffi::dropin::sources::Edition2017($engine, $spare);
            $body
        }
    };
}
pub(super) use with_edition;

/// Whole `fast1` variates of any law.
pub(super) fn fill_fast(engine: Engine, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
    let count = slots.len() / sampler.dimension() * sampler.words();
    let (mut few, mut many) = ([0; 8], Vec::new());
    if count > few.len() {
        many = try_filled(0, count)?;
    }
    let words = few.get_mut(..count).unwrap_or(&mut many);
    engine.fill_words(words)?;
    sampler.map(Level::active(), words, slots)
}
