//! The one error type, and the checks that produce it.

use std::fmt;

/// The result of every fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// The class of an [`Error`]. Each is a `randist_status` in C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument breaks a rule.
    Argument,
    /// This engine, method or distribution cannot do what was asked.
    Unsupported,
    /// A result does not fit its type, or a finite sequence is used up.
    Range,
    /// The request is too large to allocate.
    Memory,
    /// A file cannot be read or written.
    Io,
    /// A data set or checkpoint is malformed.
    Data,
    /// A callback, the hardware or the operating system failed to deliver.
    Source,
    /// An iteration did not converge, or a sampler never accepted.
    Convergence,
    /// A fault in the library.
    Internal,
}

/// What went wrong: a kind, and a message that names the value and the rule it breaks.
// Boxed, so that `Result<f64>` stays two words wide on the single-call path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<(ErrorKind, String)>);

impl Error {
    /// An error of the caller's own, for a callback to return.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new((kind, message.into())))
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.0
    }

    /// Reads "`name` = `value`: `rule`".
    #[cold]
    #[inline(never)]
    pub(crate) fn argument(name: &str, value: impl fmt::Debug, rule: &str) -> Self {
        let value = format!("{value:?}");
        let value = value.strip_suffix(".0").unwrap_or(&value);
        Self::new(ErrorKind::Argument, format!("{name} = {value}: {rule}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.1)
    }
}

impl std::error::Error for Error {}

/// Passes `value` on if `holds`. State the condition positively, so that NaN fails it.
#[inline(always)]
pub(crate) fn require<T: fmt::Debug>(holds: bool, name: &str, value: T, rule: &str) -> Result<T> {
    if holds { Ok(value) } else { Err(Error::argument(name, value, rule)) }
}

/// An empty vector with room for `len` items, or an error where `Vec` would abort.
pub(crate) fn try_with_capacity<T>(len: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| {
        let size = size_of::<T>();
        Error::new(ErrorKind::Memory, format!("cannot allocate {len} items of {size} bytes"))
    })?;
    Ok(items)
}

/// `vec![value; len]` that reports a failed allocation.
pub(crate) fn try_filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = try_with_capacity(len)?;
    items.resize(len, value);
    Ok(items)
}

/// `to_vec` that reports a failed allocation.
pub(crate) fn try_copied<T: Clone>(source: &[T]) -> Result<Vec<T>> {
    let mut items = try_with_capacity(source.len())?;
    items.extend_from_slice(source);
    Ok(items)
}
