//! Normal variates that are rounded to `f32` as they are made, which spares them a pass.

use crate::distributions::primitive::ziggurat::{REACH, normal};
use crate::engine::Source;
use crate::error::Result;
use crate::simd::scratch::{BLOCK, with_scratch};
use crate::simd::{Real, Task, Word, pair};

/// Fills all of `out` or none, and says how much. The source cannot fail.
/// Out of line, so that other fills do not pay for its stack.
#[inline(never)]
pub(super) fn fill(source: &mut Source, mu: f64, sigma: f64, out: &mut [f32]) -> Result<usize> {
    // Otherwise a value might have to be kept in range.
    if sigma == 0.0 || mu.abs() + REACH * sigma > f64::from(f32::MAX) {
        return Ok(0);
    }
    with_scratch(out.len().min(BLOCK), |room| {
        out.chunks_mut(BLOCK).try_for_each(|out| {
            let words = &mut room[..out.len()];
            source.fill_words(words).map(|()| source.level().run(Pass { mu, sigma, words, out }))
        })
    })?;
    Ok(out.len())
}

struct Pass<'a> {
    mu: f64,
    sigma: f64,
    words: &'a [u64],
    out: &'a mut [f32],
}

impl Task for Pass<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let lanes = 4 * F::LANES;
        for (words, out) in self.words.chunks_exact(lanes).zip(self.out.chunks_exact_mut(lanes)) {
            let word = pair::Words::load(words).loaded_from(pair::Location {
                words,
                stride: 1,
                deferred: None,
            });
            normal::<pair::Reals<pair::Reals<F>>>(word).fma(self.sigma, self.mu).store_floats(out);
        }
        let whole = self.out.len() / lanes * lanes;
        for (value, &word) in self.out[whole..].iter_mut().zip(&self.words[whole..]) {
            *value = normal::<f64>(word).fma(self.sigma, self.mu) as f32;
        }
    }
}
