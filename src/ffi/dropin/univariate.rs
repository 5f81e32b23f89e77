//! One function for each univariate law and each way to draw it.

use super::draw::{Row, Way};
use super::engine::Engine;
use super::sources::{Edition2000, Edition2017, SparePlace};
use crate::classic::catalogue::{self as limits, classic_laws};
use crate::classic::{self, Uniforms};
use crate::dist::kernel::{Kernel, MAX_WORDS};
use crate::error::{Error, ErrorKind, Result, require};
use crate::ffi::guard;
use crate::ffi::status::randist_status;
use crate::simd::Level;
use crate::simd::slots::Slot;

/// A parameter or a variate, as it travels in a double.
pub(super) trait Number: Sized {
    fn read(name: &str, value: f64) -> Result<Self>;
    fn written(self) -> Result<f64>;
}

impl Number for f64 {
    #[inline(always)]
    fn read(_: &str, value: f64) -> Result<Self> {
        Ok(value)
    }

    #[inline(always)]
    fn written(self) -> Result<f64> {
        Ok(self)
    }
}

impl Number for i64 {
    #[inline(always)]
    fn read(name: &str, value: f64) -> Result<Self> {
        // Adding this rounds an int to a whole number, and leaves it in the low bits.
        const ROUNDER: f64 = (3u64 << 51) as f64;
        let whole = (value + ROUNDER).to_bits() as i32;
        require(f64::from(whole) == value, name, value, "must be an int").map(|_| whole.into())
    }

    #[inline(always)]
    fn written(self) -> Result<f64> {
        i32::try_from(self).map(f64::from).map_err(|_| overflow(self))
    }
}

#[cold]
fn overflow(value: i64) -> Error {
    Error::new(ErrorKind::Range, format!("overflow: the variate {value} does not fit in an int"))
}

/// The catalogue's constructors, by the name of the law. They check the parameters.
mod kernels {
    use super::{Kernel, Result};

    #[allow(dead_code)]
    mod strict {
        macro_rules! constructors {
            ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
                -> $value:ty = $($new:ident)::+;)*) => {
                $(#[inline(always)]
                pub(in super::super) fn $law($($name: $type),*) -> super::Result<impl super::Kernel> {
                    crate::dist::$($new)::+($($name),*)
                })*
            };
        }
        crate::dist::catalogue!(constructors);
    }
    pub(super) use strict::*;

    // The original lets these three through with parameters that the C API refuses.

    #[inline(always)]
    pub(super) fn arcsine(min: f64, max: f64) -> Result<impl Kernel> {
        if min > max { strict::arcsine(max, min) } else { strict::arcsine(min, max) }
    }

    #[inline(always)]
    pub(super) fn beta(v: f64, w: f64, min: f64, max: f64) -> Result<impl Kernel> {
        let (v, w, min, max) = if min > max { (w, v, max, min) } else { (v, w, min, max) };
        strict::beta(v, w, min, max)
    }

    #[inline(always)]
    pub(super) fn hypergeometric(n: i64, total: i64, marked: i64) -> Result<impl Kernel> {
        strict::hypergeometric(n, total, marked.min(total))
    }
}

#[inline(always)]
fn single<K: Kernel, T: Slot>(engine: Engine, kernel: &K) -> Result<T> {
    let mut words = [0; MAX_WORDS];
    for word in &mut words[..K::WORDS] {
        *word = engine.word()?;
    }
    Ok(T::from_slot(kernel.draw::<f64>(&words)))
}

/// Defines a [`Way`] that binds the parameters and writes the value of `$body`.
macro_rules! way {
    ($way:ident $label:literal |$engine:ident, $spare:pat_param| ($($name:ident: $type:ty),*) $body:expr) => {
        unsafe extern "C" fn $way(
            $engine: Engine,
            $spare: SparePlace,
            parameters: *const f64,
            out: *mut f64,
        ) -> randist_status {
            guard::status(concat!("Random::", $label), #[inline(always)] || {
                // SAFETY: the header passes this law's parameters.
                let [$($name),*] = unsafe { parameters.cast::<[f64; _]>().read() };
                $(let $name = <$type>::read(stringify!($name), $name)?;)*
                let value = $body?.written()?;
                // SAFETY: the header passes room for this law's one value.
                unsafe { out.write(value) };
                Ok(())
            })
        }
    };
}

macro_rules! rows {
    ($($label:literal $variant:ident $family:ident::$law:ident($($name:ident: $type:ty),*)
        -> $value:ty $(, $condition:ident($($argument:ident),*))*;)*) => {
        pub(super) const ROWS: [Row; [$($label),*].len()] = [$({
            #[inline(always)]
            fn draw_fast(engine: Engine, $($name: $type),*) -> Result<$value> {
                Level::active()
                    .scalar(#[inline(always)] move || single(engine, &kernels::$law($($name),*)?))
            }

            #[inline(always)]
            fn replay(source: &mut impl Uniforms, engine: Engine, $($name: $type),*) -> Result<$value> {
                if !(true $(&& limits::$condition($($argument),*))*) {
                    return draw_fast(engine, $($name),*);
                }
                kernels::$law($($name),*)?;
                classic::$family::$law(source, $($name),*)
            }

            way!(of_2000 $label |engine, spare| ($($name: $type),*)
                replay(&mut Edition2000(engine, spare), engine, $($name),*));
            way!(of_2017 $label |engine, spare| ($($name: $type),*)
                replay(&mut Edition2017(engine, spare), engine, $($name),*));
            way!(fast $label |engine, _| ($($name: $type),*) draw_fast(engine, $($name),*));
            [of_2000 as Way, of_2017, fast]
        }),*];
    };
}
classic_laws!(rows);
