//! Each law of the univariate catalogue as loops over its elements, one at a time.

use crate::distributions::each::{Columns, Element};
use crate::distributions::named::Parameter;
use crate::distributions::{Spec, catalogue};
use crate::simd::slots::as_bits;
use crate::{Error, Result, Rng};

/// A law, as a fill with parameters for each element needs it.
pub(crate) struct Elementwise {
    pub(super) name: &'static str,
    pub(super) parameters: &'static [&'static str],
    pub(super) is_discrete: bool,
    /// Whether so many elements are all tame. It raises no floating-point exception.
    pub(super) are_tame: fn(&Columns, usize) -> bool,
    /// Finds the first of so many elements that the law's constructor refuses.
    pub(super) check: fn(&Columns, usize) -> Result<()>,
    /// A single call for each slot, with parameters that have passed.
    pub(super) draw: fn(&mut Rng, &Columns, &mut [u64]) -> Result<()>,
}

#[cold]
fn of_element(index: usize, error: Error) -> Error {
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

            fn check(&[$($name,)* ..]: &Columns, index: usize) -> Result<()> {
                $(let $name = Parameter::from_double(stringify!($name), $name.at(index))?;)*
                crate::distributions::$($new)::+($($name),*).map(|_| ())
            }

            pub(super) static LAW: Elementwise = Elementwise {
                name: stringify!($law),
                parameters: &[$(stringify!($name)),*],
                is_discrete: <$value>::IS_WHOLE,
                are_tame: |columns, len| (0..len).all(|index| is_tame(columns, index)),
                check: |columns, len| {
                    let mut doubtful = (0..len).filter(|&index| !is_tame(columns, index));
                    doubtful.try_for_each(|index| check(columns, index).map_err(|error| of_element(index, error)))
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

        pub(super) fn find(name: &str) -> Option<&'static Elementwise> {
            match name {
                $(stringify!($law) => Some(&$law::LAW),)*
                _ => None,
            }
        }
    };
}
catalogue!(loops);
