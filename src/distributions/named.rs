//! Making a [`Dist`] of the univariate catalogue, by its own constructor or by name.

use super::{Dist, Univariate, catalogue, named_arrays};
use crate::error::{Error, ErrorKind, Result, require};

/// A parameter type, as it travels in an array of doubles.
pub(crate) trait Parameter: Sized {
    fn from_double(name: &str, value: f64) -> Result<Self>;
    fn to_double(self) -> f64;
}

impl Parameter for f64 {
    fn from_double(_: &str, value: f64) -> Result<Self> {
        Ok(value)
    }

    fn to_double(self) -> f64 {
        self
    }
}

impl Parameter for i64 {
    fn from_double(name: &str, value: f64) -> Result<Self> {
        // `i64::MAX` arrives as 2^63, and the cast takes it back.
        let fits = value == value.floor() && value.abs() <= i64::MAX as f64;
        Ok(require(fits, name, value, "must be a whole number of at most 64 bits")? as i64)
    }

    fn to_double(self) -> f64 {
        self as f64
    }
}

/// The error for a list of parameters of the wrong length.
pub(crate) fn wrong_count(law: &str, names: &[&str], given: usize) -> Error {
    let (count, names) = (names.len(), names.join(", "));
    Error::new(
        ErrorKind::Argument,
        format!("count = {given}: {law}({names}) takes {count} parameters"),
    )
}

macro_rules! constructors {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        /// A law of the univariate catalogue with its parameters, for the classic methods.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum Spec {
            $($variant { $($name: $type),* },)*
        }

        impl Dist {
            $($(#[$doc])*
            pub fn $law($($name: $type),*) -> Result<Self> {
                let sampler = Univariate(super::$($new)::+($($name),*)?);
                let (parameters, spec) = (vec![$($name.to_double()),*], Spec::$variant { $($name),* });
                Ok(Self::assemble(stringify!($law), parameters, Some(spec), sampler))
            })*

            /// The distribution called `name`, with its parameters in the order of its constructor.
            ///
            /// # Errors
            /// No distribution has this name, or the parameters are too many, too few or out of
            /// range.
            pub fn by_name(name: &str, parameters: &[f64]) -> Result<Self> {
                match name {
                    $(stringify!($law) => match *parameters {
                        [$($name),*] => Self::$law($(Parameter::from_double(stringify!($name), $name)?),*),
                        _ => Err(wrong_count(name, &[$(stringify!($name)),*], parameters.len())),
                    },)*
                    _ => named_arrays::by_name(name, parameters).unwrap_or_else(|| {
                        Err(Error::argument("name", name, "no distribution has this name"))
                    }),
                }
            }
        }

        /// Each law's name and the names of its parameters.
        pub(crate) const LAWS: &[(&str, &[&str])] = &[$((stringify!($law), &[$(stringify!($name)),*])),*];
    };
}
catalogue!(constructors);
