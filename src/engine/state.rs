//! Checks on state words that the families share.

use crate::{Error, ErrorKind, Result};

/// Passes if there are as many words as one of the `allowed` forms has.
pub(super) fn check_count(words: &[u64], allowed: &[usize]) -> Result<()> {
    if allowed.contains(&words.len()) {
        return Ok(());
    }
    let counts: Vec<_> = allowed.iter().map(usize::to_string).collect();
    let rule = format!("must be {} for this engine", counts.join(" or "));
    Err(Error::argument("count", words.len(), &rule))
}

/// Passes if every word fits in `bits` bits.
pub(super) fn check_width(words: &[u64], bits: u32) -> Result<()> {
    match words.iter().position(|word| u64::BITS - word.leading_zeros() > bits) {
        Some(index) => Err(bad_word(words, index, &format!("must fit in {bits} bits"))),
        None => Ok(()),
    }
}

pub(super) fn all_zero(which: &str) -> Error {
    Error::new(ErrorKind::Argument, format!("{which}: must not all be 0, or the engine stays 0"))
}

pub(super) fn bad_word(words: &[u64], index: usize, rule: &str) -> Error {
    Error::argument(&format!("words[{index}]"), words[index], rule)
}
