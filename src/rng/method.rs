//! The ways in which bits become variates.

use crate::{Error, Result};
use std::ffi::CStr;
use std::fmt;
use std::str::FromStr;

/// How a generator turns its engine's bits into variates. The values of each are permanent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Exact laws, vectorised, with the same bits however they are computed.
    #[default]
    Fast1,
    /// The same bits as the 2017 edition of `Random.h`.
    Classic2017,
    /// The same bits as the 2000 edition of `Random.h`.
    Classic2000,
}

impl Method {
    /// `"fast1"`, `"classic2017"` or `"classic2000"`: what `parse` takes.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) fn c_name(self) -> &'static CStr {
        match self {
            Self::Fast1 => c"fast1",
            Self::Classic2017 => c"classic2017",
            Self::Classic2000 => c"classic2000",
        }
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let methods = [Self::Fast1, Self::Classic2017, Self::Classic2000];
        methods.into_iter().find(|method| method.name() == name).ok_or_else(|| {
            Error::argument("method", name, "must be fast1, classic2017 or classic2000")
        })
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
