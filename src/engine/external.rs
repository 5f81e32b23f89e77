//! Bits from outside the library: the operating system, the processor, or the caller.
//!
//! None of these is read ahead. A callback is asked for just the words that are used, and neither
//! a clone nor a forked process can repeat entropy.

use super::{Engine, Info};
use crate::math::jump::Distance;
use crate::simd::Level;
use crate::{Error, ErrorKind, Result};

/// A function that fills words. Clones call the same source, since its state cannot be copied.
#[derive(Clone)]
pub(super) struct External<F>(pub(super) F);

impl<F: Fn(&mut [u64]) -> Result<()> + Clone + Send + Sync + 'static> Engine for External<F> {
    fn seed(&mut self, _: u64) {}

    fn set_state(&mut self, _: &[u64]) -> Result<()> {
        Err(stateless())
    }

    fn state(&self) -> Vec<u64> {
        Vec::new()
    }

    fn output(&mut self, level: Level) -> Result<u64> {
        let mut word = [0];
        self.fill(level, &mut word)?;
        Ok(word[0])
    }

    fn fill(&mut self, _: Level, words: &mut [u64]) -> Result<()> {
        self.0(words)
    }

    fn jump(&mut self, _: Distance) -> Result<()> {
        Err(stateless())
    }
}

fn stateless() -> Error {
    Error::new(ErrorKind::Unsupported, "this engine has no state to set or move")
}

pub(super) fn rdrand(info: &Info) -> Result<Box<dyn Engine>> {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("rdrand") {
        // SAFETY: the processor has the instruction.
        let step = |word: &mut u64| unsafe { std::arch::x86_64::_rdrand64_step(word) } == 1;
        return Ok(Box::new(External(move |words: &mut [u64]| {
            words.iter_mut().try_for_each(|word| retry(step).map(|drawn| *word = drawn))
        })));
    }
    Err(info.unsupported("this processor lacks the instruction"))
}

/// A word from hardware that may be busy for a while, or broken for good.
#[cfg(any(target_arch = "x86_64", test))]
fn retry(mut attempt: impl FnMut(&mut u64) -> bool) -> Result<u64> {
    const ATTEMPTS: usize = 100;
    let mut word = 0;
    // Some processors report success and deliver all ones for ever after a suspend.
    if (0..ATTEMPTS).any(|_| attempt(&mut word) && word != u64::MAX) {
        return Ok(word);
    }
    Err(Error::new(ErrorKind::Source, format!("rdrand gave no value in {ATTEMPTS} attempts")))
}

pub(super) fn fill_from_system(words: &mut [u64]) -> Result<()> {
    // SAFETY: the same memory, and every bit pattern is valid for both types.
    let bytes =
        unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), size_of_val(words)) };
    getrandom::fill(bytes).map_err(|cause| {
        Error::new(ErrorKind::Source, format!("the operating system gave no entropy: {cause}"))
    })
}

/// A seed from the operating system.
pub(crate) fn entropy_seed() -> Result<u64> {
    External(fill_from_system).output(Level::active())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hardware_that_never_delivers_is_an_error() {
        assert_eq!(retry(|_| false).unwrap_err().kind(), ErrorKind::Source);
        let stuck = retry(|word| {
            *word = u64::MAX;
            true
        });
        assert_eq!(stuck.unwrap_err().kind(), ErrorKind::Source);
    }

    #[test]
    fn busy_hardware_is_tried_again() {
        let busy_at_first = retry(|word| {
            *word += 1;
            *word == 10
        });
        assert_eq!(busy_at_first, Ok(10));
    }
}
