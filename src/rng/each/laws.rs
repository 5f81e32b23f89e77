//! Each law of the univariate catalogue as loops over its elements, one at a time.

use crate::distributions::each::{Columns, Element, Lanes, lanes_of};
use crate::distributions::named::Parameter;
use crate::distributions::{Law, Spec, catalogue};
use crate::simd::slots::as_bits;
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
                draw: |rng, &[$($name,)* ..], slots| {
                    for (index, slot) in slots.iter_mut().enumerate() {
                        let value = rng.$law($(Element::checked($name.at(index))),*);
                        *slot = as_bits(&[value.map_err(|error| of_element(index, error))?])[0];
                    }
                    Ok(())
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
