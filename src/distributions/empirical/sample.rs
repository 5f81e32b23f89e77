//! Sampling the values or the rows of a data set, with replacement.

use super::atoms::LazyAtoms;
use crate::distributions::arrays::{collected, column, extent};
use crate::distributions::discrete::uniform_discrete::below;
use crate::distributions::kernel::{Kernel, Words, run};
use crate::distributions::origin;
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Law, Sampler, short_draws};
use crate::error::{Result, try_copied};
use crate::simd::slots::as_bits;
use crate::simd::{Level, Real, Word};
use std::iter::once;

pub(crate) struct Sample {
    /// Row after row.
    pub(crate) values: Vec<f64>,
    pub(crate) columns: usize,
    extents: Vec<(f64, f64)>,
    atoms: LazyAtoms,
}

impl Sample {
    pub(crate) fn rows(&self) -> usize {
        self.values.len() / self.columns
    }

    pub(crate) fn row(&self, index: usize) -> &[f64] {
        &self.values[index * self.columns..][..self.columns]
    }
}

impl Dist {
    /// One row of a data set, each as likely as any other. `values` holds row after row.
    /// [`Rng::fill_without_replacement`](crate::Rng::fill_without_replacement) takes it too.
    ///
    /// # Errors
    /// The values are not finite, are too few, or do not make whole rows.
    pub fn sample(values: &[f64], columns: usize) -> Result<Self> {
        origin::rows("values", values, columns)?;
        let extents = collected((0..columns).map(|index| extent(column(values, columns, index))))?;
        let sampler =
            Sample { values: try_copied(values)?, columns, extents, atoms: LazyAtoms::default() };
        let parameters = collected(once(columns as f64).chain(values.iter().copied()))?;
        Ok(Self::from_sampler("sample", parameters, sampler))
    }
}

/// For a single column.
impl Kernel for Sample {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        below(words[0], self.values.len() as u64).gather(as_bits(&self.values))
    }
}

impl Sampler for Sample {
    fn words(&self) -> usize {
        1
    }

    fn dimension(&self) -> usize {
        self.columns
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        if self.columns == 1 {
            run(self, level, words, out);
            return Ok(());
        }
        let rows = self.rows() as u64;
        for (&word, row) in words.iter().zip(out.chunks_exact_mut(self.columns)) {
            row.copy_from_slice(as_bits(self.row(below(word, rows) as usize)));
        }
        Ok(())
    }

    fn short_limit(&self) -> usize {
        if self.columns == 1 { SHORT } else { 0 }
    }

    short_draws!(|this| this);

    fn bounds(&self, component: usize) -> (f64, f64) {
        self.extents[component]
    }

    fn law(&self) -> Option<&dyn Law> {
        let points = self.values.iter().map(|&value| (value, 1.0));
        if self.columns == 1 { self.atoms.law(points, false) } else { None }
    }
}
