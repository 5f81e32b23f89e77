//! A whole generator as one line of text. docs/checkpoints.md gives the format, which is permanent.

mod envelope;
mod file;

use super::Rng;
use crate::engine::Source;
use crate::{Error, ErrorKind, Result, classic};
use std::fmt::Write;
use std::path::Path;

/// The fields of version 1, in order.
const FIELDS: [&str; 6] = ["engine", "method", "seed", "state", "half", "classic"];

impl Rng {
    /// A checkpoint: one line of portable ASCII, with no spaces, from which [`Rng::load`] makes a
    /// generator that draws the same values of every kind. An engine with no state has none.
    ///
    /// # Errors
    /// The engine has no state.
    ///
    /// # Example
    /// ```
    /// use randist::Rng;
    ///
    /// let mut rng = Rng::new("jkiss", 42)?;
    /// let mut restored = Rng::load(&rng.save()?)?;
    /// assert_eq!(restored.u64()?, rng.u64()?);
    /// # Ok::<(), randist::Error>(())
    /// ```
    pub fn save(&self) -> Result<String> {
        let values = [
            self.engine().name().to_owned(),
            self.method.name().to_owned(),
            self.seed.map(|seed| seed.to_string()).unwrap_or_default(),
            write_words(&self.state()?)?,
            write_words(self.source.spare_half().map(u64::from).as_slice())?,
            write_words(&self.classic.to_words())?,
        ];
        envelope::seal(FIELDS.into_iter().zip(&values))
    }

    /// The generator that [`Rng::save`] described. White space around the text is ignored. Text
    /// that is cut short, altered or of a newer version is an error that says which.
    ///
    /// # Errors
    /// [`Data`](crate::ErrorKind::Data) if the text is not a sound checkpoint.
    pub fn load(text: &str) -> Result<Self> {
        Self::load_bytes(text.as_bytes())
    }

    /// Writes the checkpoint to a file. Whenever the program is stopped, the file holds either
    /// what it held before or the whole new line.
    ///
    /// # Errors
    /// The engine has no state, or the file cannot be written.
    pub fn save_file(&self, path: impl AsRef<Path>) -> Result<()> {
        file::replace(path.as_ref(), &self.save()?)
    }

    /// Loads the checkpoint in a file.
    ///
    /// # Errors
    /// [`Io`](crate::ErrorKind::Io) if the file cannot be read, and
    /// [`Data`](crate::ErrorKind::Data) if it holds no sound checkpoint.
    pub fn load_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::load_bytes(&file::read(path)?)
            .map_err(|error| Error::new(error.kind(), format!("{}: {error}", path.display())))
    }

    pub(crate) fn load_bytes(text: &[u8]) -> Result<Self> {
        let fields @ [engine, ..] = envelope::open(text, FIELDS)?;
        // The checksum has matched, so an unknown name is no accident.
        if crate::engine::find(engine).is_err() {
            let cause = "which this library lacks: a newer one may have written it";
            return Err(damaged(format!("has engine = {engine:?}, {cause}")));
        }
        // Whatever rule a field breaks, the fault lies in the text and not in the call.
        Self::from_fields(fields).map_err(|error| match error.kind() {
            ErrorKind::Memory => error,
            _ => damaged(format!("is malformed: {error}")),
        })
    }

    fn from_fields([engine, method, seed, state, half, classic]: [&str; 6]) -> Result<Self> {
        let mut source = Source::from_state(engine, &read_words("state", state)?)?;
        if !half.is_empty() {
            let refuse = |_| Error::argument("half", half, "must be 32 bits in hexadecimal");
            source.set_spare_half(u32::from_str_radix(half, 16).map_err(refuse)?)?;
        }
        let refuse = |_| Error::argument("seed", seed, "must be 64 bits in decimal");
        let mut rng = Self::with_source(source, None, 0);
        rng.set_method(method.parse()?);
        rng.classic = classic::State::from_words(&read_words("classic", classic)?)?;
        rng.set_seed((!seed.is_empty()).then(|| seed.parse()).transpose().map_err(refuse)?);
        Ok(rng)
    }
}

/// Reads "the checkpoint `fault`".
#[cold]
fn damaged(fault: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Data, format!("the checkpoint {fault}"))
}

/// An empty string with room for `bytes`. Stochastic interpolation can make a checkpoint large.
fn text_with_room(bytes: usize) -> Result<String> {
    Ok(String::from_utf8(crate::error::try_with_capacity(bytes)?).unwrap_or_default())
}

fn write_words(words: &[u64]) -> Result<String> {
    let mut text = text_with_room(17 * words.len())?;
    for word in words {
        // Writing to a string cannot fail.
        let _ = write!(text, "{word:x}.");
    }
    text.pop();
    Ok(text)
}

fn read_words(field: &str, text: &str) -> Result<Vec<u64>> {
    let mut words = crate::error::try_with_capacity(text.split('.').count())?;
    for word in text.split('.') {
        let refuse = |_| Error::argument(field, word, "must be 64 bits in hexadecimal");
        words.push(u64::from_str_radix(word, 16).map_err(refuse)?);
    }
    Ok(words)
}
