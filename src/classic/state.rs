//! What a generator remembers between draws, apart from its engine.

use crate::{Error, ErrorKind, Result};

/// The spare normal, and the positions in the avoidance and Tausworthe sequences.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct State {
    spare: [u64; 2],
    tausworthe: u32,
}

impl State {
    /// The state of a new generator. The seed starts the Tausworthe register, as in the original.
    pub(crate) fn seeded(seed: u64) -> Self {
        Self { tausworthe: seed as u32 | 1, ..Self::default() }
    }

    /// For checkpoints. The number of words varies.
    pub(crate) fn to_words(&self) -> Vec<u64> {
        vec![self.spare[0], self.spare[1], self.tausworthe.into()]
    }

    pub(crate) fn from_words(words: &[u64]) -> Result<Self> {
        match *words {
            [a, b, register] => Ok(Self { spare: [a, b], tausworthe: register as u32 }),
            _ => Err(Error::new(ErrorKind::Data, "the classic state has the wrong length")),
        }
    }
}
