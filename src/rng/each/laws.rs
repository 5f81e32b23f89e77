//! Each law of the univariate catalogue as loops over its elements, one at a time.

use crate::distributions::each::{Columns, Element, Lanes, lanes_of};
use crate::distributions::named::Parameter;
use crate::distributions::{Law, Spec, catalogue};
use crate::rng::buffered;
use crate::simd::slots::{as_bits, as_values};
use crate::simd::{seldom, with_fma};
use crate::{Error, Result, Rng};

/// A law, as a fill with parameters for each element needs it.
pub(crate) struct Elementwise {
    pub(super) name: &'static str,
    pub(super) parameters: &'static [&'static str],
    /// Which of the parameters are integers.
    pub(super) are_whole: &'static [bool],
    pub(super) is_discrete: bool,
    pub(super) lanes: Option<Lanes>,
    /// Whether so many elements are all tame. It raises no floating-point exception.
    pub(super) are_tame: fn(&Columns, usize) -> bool,
    /// The range of the values at an index, unless the law's constructor refuses that element.
    bounds: fn(&Columns, usize) -> Result<(f64, f64)>,
    /// A single call for each slot, with parameters that have passed.
    pub(super) draw: fn(&mut Rng, &Columns, &mut [u64]) -> Result<()>,
}

impl Elementwise {
    /// Finds the first of `len` elements that is not valid. Traps are masked.
    pub(super) fn check(&self, columns: &Columns, len: usize) -> Result<()> {
        (0..len).try_for_each(|index| self.bounds_at(columns, index).map(|_| ()))
    }

    /// Traps are masked.
    #[inline(always)]
    pub(super) fn bounds_at(&self, columns: &Columns, index: usize) -> Result<(f64, f64)> {
        (self.bounds)(columns, index).map_err(|error| of_element(index, error))
    }
}

#[cold]
pub(super) fn of_element(index: usize, error: Error) -> Error {
    Error::new(error.kind(), format!("element {index}: {error}"))
}

macro_rules! loops {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        // A law with no parameters has no use for an index.
        $(#[allow(unused_variables)]
        mod $law {
            use super::*;

            #[inline(always)]
            fn is_tame(&[$($name,)* ..]: &Columns, index: usize) -> bool {
                $(let Some($name) = Element::plain($name.at(index)) else { return false };)*
                Spec::$variant { $($name),* }.is_tame()
            }

            #[inline]
            fn draw(rng: &mut Rng, &[$($name,)* ..]: &Columns, index: usize, slot: &mut u64) -> Result<()> {
                let value = rng.$law($(Element::checked($name.at(index))),*);
                *slot = as_bits(&[value.map_err(|error| of_element(index, error))?])[0];
                Ok(())
            }

            with_fma! {
                #[inline]
                unsafe fn draw_quickly(rng: &mut Rng, columns: &Columns, slots: &mut [u64]) -> Result<()> {
                    let &[$($name,)* ..] = columns;
                    for (index, slot) in slots.iter_mut().enumerate() {
                        let out = as_values(std::slice::from_mut(slot));
                        if !buffered::$law(rng, $(Element::checked($name.at(index)),)* out).is_empty() {
                            seldom();
                            draw(rng, columns, index, slot)?;
                        }
                    }
                    Ok(())
                }
            }

            pub(super) const NAME: &[u8] = stringify!($law).as_bytes();

            pub(super) static LAW: Elementwise = Elementwise {
                name: stringify!($law),
                parameters: &[$(stringify!($name)),*],
                are_whole: &[$(<$type>::IS_WHOLE),*],
                is_discrete: <$value>::IS_WHOLE,
                lanes: lanes_of(stringify!($law)),
                are_tame: |columns, len| (0..len).all(|index| is_tame(columns, index)),
                bounds: |&[$($name,)* ..], index| {
                    $(let $name = Parameter::from_double(stringify!($name), $name.at(index))?;)*
                    crate::distributions::$($new)::+($($name),*).map(|kernel| Law::bounds(&kernel))
                },
                draw: |rng, columns, slots| {
                    // The commonest laws have their kernel in the loop, which saves a call a value.
                    if const { lanes_of(stringify!($law)).is_some() } && rng.is_quick() {
                        // SAFETY: a quick generator has FMA.
                        return unsafe { draw_quickly(rng, columns, slots) };
                    }
                    (0..slots.len()).try_for_each(|index| draw(rng, columns, index, &mut slots[index]))
                },
            };
        })*

        pub(super) fn find(name: &[u8]) -> Option<&'static Elementwise> {
            match name {
                $($law::NAME => Some(&$law::LAW),)*
                _ => None,
            }
        }
    };
}
catalogue!(loops);
