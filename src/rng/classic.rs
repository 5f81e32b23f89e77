//! Draws under the classic methods.

use super::Rng;
use crate::Result;
use crate::dist::Subject;

impl Rng {
    /// Whether this generator's edition has its own algorithm for `subject`.
    pub(super) fn classic_covers(&self, _subject: Subject) -> bool {
        false
    }

    /// `slots` holds whole variates. A failure changes neither them nor the generator.
    pub(super) fn classic_fill(&mut self, subject: Subject, slots: &mut [u64]) -> Result<()> {
        super::blocks::fill_fast(&mut self.source, subject.sampler, slots)
    }
}
