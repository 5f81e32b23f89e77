//! `fast1` variates from an embedded engine: for `RANDIST_FAST`, and beyond the editions' reach.

use super::engine::Engine;
use crate::distributions::Sampler;
use crate::distributions::kernel::{self, Kernel};
use crate::error::{Result, try_filled};
use crate::simd::{Level, Simd};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Whether the level in use is known to have FMA. Asking `Level` itself can call its initialiser,
/// for the sake of which every draw would save its parameters to the stack.
static HAS_FMA: AtomicBool = AtomicBool::new(false);

#[inline(always)]
pub(super) fn has_fma() -> bool {
    HAS_FMA.load(Relaxed)
}

/// Lets later draws use FMA, if the processor has it.
pub(super) fn note_level() {
    if Level::active().simd() != Simd::Scalar {
        HAS_FMA.store(true, Relaxed);
    }
}

/// The catalogue's constructors, by the name of the law. They check the parameters.
pub(super) mod kernels {
    use super::{Kernel, Result};

    #[allow(dead_code)]
    mod strict {
        macro_rules! constructors {
            ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
                -> $value:ty = $($new:ident)::+;)*) => {
                $(#[inline(always)]
                pub(crate) fn $law($($name: $type),*) -> super::Result<impl super::Kernel> {
                    crate::distributions::$($new)::+($($name),*)
                })*
            };
        }
        crate::distributions::catalogue!(constructors);
    }
    pub(crate) use strict::*;

    // The original lets the ends of these two be reversed, which the C API refuses.

    #[inline(always)]
    pub(crate) fn arcsine(min: f64, max: f64) -> Result<impl Kernel> {
        if min > max { strict::arcsine(max, min) } else { strict::arcsine(min, max) }
    }

    #[inline(always)]
    pub(crate) fn beta(v: f64, w: f64, min: f64, max: f64) -> Result<impl Kernel> {
        let (v, w, min, max) = if min > max { (w, v, max, min) } else { (v, w, min, max) };
        strict::beta(v, w, min, max)
    }
}

#[inline(always)]
pub(super) fn single<K: Kernel>(engine: Engine, kernel: &K) -> Result<u64> {
    kernel::single(
        kernel,
        #[inline(always)]
        || engine.word(),
    )
}

/// Whole variates of any law. It can raise floating-point exceptions.
pub(super) fn fill(engine: Engine, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
    let count = slots.len() / sampler.dimension() * sampler.words();
    let (mut few, mut many) = ([0; 8], Vec::new());
    if count > few.len() {
        many = try_filled(0, count)?;
    }
    let words = few.get_mut(..count).unwrap_or(&mut many);
    engine.fill_words(words)?;
    sampler.map(Level::active(), words, slots)
}
