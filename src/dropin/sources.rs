//! Each edition's uniforms, from an embedded engine.

use super::engine::{Engine, with_state};
use crate::classic::{Extended, Spare, Uniforms};
use crate::engine::combined::{Recipe, State};
use crate::error::Result;
use std::cell::Cell;
use std::hint::black_box;

/// The header's two doubles, of which the second is 0 for none. Absent for a law with no normals.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct SparePlace<'a>(Option<&'a Cell<[f64; 2]>>);

impl SparePlace<'_> {
    pub(super) const NONE: Self = Self(None);

    /// `spare` is NULL or points to two doubles.
    #[inline(always)]
    pub(crate) unsafe fn new(spare: *mut f64) -> Self {
        // SAFETY: the contract above; a `Cell` has the layout of its contents.
        Self(unsafe { spare.cast::<Cell<[f64; 2]>>().as_ref() })
    }

    #[inline(always)]
    fn swap(self, spare: Option<Spare>) -> Option<Spare> {
        Spare::from_pair(self.0?.replace(Spare::to_pair(spare)))
    }

    /// Runs `work`, and puts the spare back if it fails.
    pub(super) fn restoring<T>(self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let before = self.0.map(|place| (place, place.get()));
        work().inspect_err(|_| before.into_iter().for_each(|(place, pair)| place.set(pair)))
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

    #[inline(always)]
    fn feed(&mut self, wants_more: impl FnMut(f64) -> bool) -> Result<()> {
        self.0.shuffled().feed(wants_more);
        Ok(())
    }

    /// A short run would not repay the table that `feed` sets up.
    #[inline(always)]
    fn feed_exactly(&mut self, count: i64, mut take: impl FnMut(f64)) -> Result<()> {
        (0..count).for_each(|_| take(self.0.shuffled().next_uniform()));
        Ok(())
    }

    #[inline(always)]
    fn successes(&mut self, count: i64, p: f64) -> Result<i64> {
        Ok(self.0.shuffled().count_below(count as u32, p).into())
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
        if !u.head.is_nan() {
            return Ok(u);
        }
        // Were this `Result` returned as it is, the usual one would go through memory too.
        let Extended { head, tail } = self.0.other_uniform()?;
        Ok(Extended { head: black_box(head), tail: black_box(tail) })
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
        if $engine.kind() == $crate::dropin::engine::RAN1V3 {
            let $source = &mut $crate::dropin::sources::Edition2000($engine, $spare);
            $body
        } else {
            let $source = &mut $crate::dropin::sources::Edition2017($engine, $spare);
            $body
        }
    };
}
pub(super) use with_edition;
