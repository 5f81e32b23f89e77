//! One function for each univariate law and each way to draw it.

use super::draw::{Row, inverted, with_fma};
use super::engine::Engine;
use super::sources::{Edition2000, Edition2017, SparePlace};
use crate::classic::catalogue::{self as limits, classic_laws};
use crate::classic::{self, Uniforms};
use crate::distributions::kernel::{self, Kernel};
use crate::error::{Error, ErrorKind, Result, require};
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
                    crate::distributions::$($new)::+($($name),*)
                })*
            };
        }
        crate::distributions::catalogue!(constructors);
    }
    pub(super) use strict::*;

    // The original lets the ends of these two be reversed, which the C API refuses.

    #[inline(always)]
    pub(super) fn arcsine(min: f64, max: f64) -> Result<impl Kernel> {
        if min > max { strict::arcsine(max, min) } else { strict::arcsine(min, max) }
    }

    #[inline(always)]
    pub(super) fn beta(v: f64, w: f64, min: f64, max: f64) -> Result<impl Kernel> {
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

pub(super) type Way = extern "C" fn(Engine, SparePlace, f64, f64, f64, f64) -> u64;

/// Defines a [`Way`] that binds the parameters and returns the value of `$body`. Parameters that
/// fail a `$condition` go to the way named `fast`.
macro_rules! way {
    ($way:ident $label:literal |$engine:ident, $spare:ident| ($($name:ident: $type:ty),*)
        $body:expr $(, $condition:expr)*) => {
        #[inline(never)]
        extern "C" fn $way(
            $engine: Engine,
            $spare: SparePlace,
            p1: f64,
            p2: f64,
            p3: f64,
            p4: f64,
        ) -> u64 {
            inverted(concat!("Random::", $label), #[inline(always)] || {
                let [$($name,)* ..] = [p1, p2, p3, p4];
                $(let $name = <$type>::read(stringify!($name), $name)?;)*
                if !(true $(&& $condition)*) {
                    // A failure is already recorded, and comes back out as 0.
                    return Ok(f64::from_bits(!fast($engine, $spare, p1, p2, p3, p4)));
                }
                $body?.written()
            })
        }
    };
}

macro_rules! rows {
    ($($label:literal $variant:ident $family:ident::$law:ident($($name:ident: $type:ty),*)
        -> $value:ty $(, $condition:ident($($argument:ident),*))*;)*) => {
        pub(super) static ROWS: [Row<Way>; [$($label),*].len()] = [$({
            #[inline(always)]
            fn draw_fast(engine: Engine, $($name: $type),*) -> Result<$value> {
                // A slot, unlike a double, returns in registers.
                let slot = with_fma!((engine: Engine $(, $name: $type)*) -> u64
                    = single(engine, &kernels::$law($($name),*)?));
                slot.map(Slot::from_slot)
            }

            #[inline(always)]
            fn replay(source: &mut impl Uniforms, $($name: $type),*) -> Result<$value> {
                kernels::$law($($name),*)?;
                classic::$family::$law(source, $($name),*)
            }

            way!(of_2000 $label |engine, spare| ($($name: $type),*)
                replay(&mut Edition2000(engine, spare), $($name),*)
                $(, limits::$condition($($argument),*))*);
            way!(of_2017 $label |engine, spare| ($($name: $type),*)
                replay(&mut Edition2017(engine, spare), $($name),*)
                $(, limits::$condition($($argument),*))*);
            way!(fast $label |engine, spare| ($($name: $type),*) draw_fast(engine, $($name),*));
            [of_2000 as Way, of_2017, fast]
        }),*];
    };
}
classic_laws!(rows);
