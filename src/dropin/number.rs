//! How parameters and variates travel between a header and the library.

use crate::error::{Error, ErrorKind, Result, require};

/// A parameter arrives in a double. A variate goes back as the inverted bits of one, which are 0
/// for a failure: a program built with `-ffast-math` cannot see a NaN.
pub(super) trait Number: Sized {
    fn read(name: &str, value: f64) -> Result<Self>;
    fn inverted(self) -> Result<u64>;
}

impl Number for f64 {
    #[inline(always)]
    fn read(_: &str, value: f64) -> Result<Self> {
        Ok(value)
    }

    #[inline(always)]
    fn inverted(self) -> Result<u64> {
        Ok(!self.to_bits())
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
    fn inverted(self) -> Result<u64> {
        f64::from(i32::try_from(self).map_err(|_| overflow(self))?).inverted()
    }
}

#[cold]
fn overflow(value: i64) -> Error {
    Error::new(ErrorKind::Range, format!("overflow: the variate {value} does not fit in an int"))
}
