//! Random orders: shuffles, choices by weight, samples without replacement, and rank correlation.

use super::draw::whole_variates;
use super::{Method, Rng};
use crate::distributions::empirical::Sample;
use crate::distributions::order::{Choose, Scores, Swaps, first_arrivals, pick, pick_buffered};
use crate::distributions::{Dist, DistRef};
use crate::error::{Error, ErrorKind, Result, try_filled};
use crate::simd::slots::as_slots;

/// Swaps drawn at a time.
const BATCH: usize = 256;

impl Rng {
    /// Puts `items` in random order. It takes one word for each item but the first.
    ///
    /// # Errors
    /// Only if [the engine fails](crate::Rng#errors).
    pub fn shuffle<T>(&mut self, items: &mut [T]) -> Result<()> {
        self.shuffle_by(items.len(), |first, second| items.swap(first, second))
    }

    /// Shuffles `len` items through `swap`, whose first position is never below its second.
    pub(crate) fn shuffle_by(
        &mut self,
        len: usize,
        mut swap: impl FnMut(usize, usize),
    ) -> Result<()> {
        let mut top = len.saturating_sub(1);
        let (mut stack, mut heap);
        // Where a draw can fail, nothing moves until all have been made.
        let room: &mut [u64] = if top <= BATCH
            || self.is_infallible(DistRef { sampler: &Swaps { top, count: 1 }, spec: None })
        {
            stack = [0; BATCH];
            &mut stack
        } else {
            heap = try_filled(0, top)?;
            &mut heap
        };
        while top > 0 {
            let count = top.min(room.len());
            self.fill_unmasked(
                DistRef { sampler: &Swaps { top, count }, spec: None },
                &mut room[..count],
            )?;
            for &partner in &room[..count] {
                swap(top, partner as usize);
                top -= 1;
            }
        }
        Ok(())
    }

    /// Fills `out` with different integers from 0 to `n - 1`, in random order. It takes one word
    /// for each, and neither time nor memory depends on `n`.
    ///
    /// # Errors
    /// `out` is longer than `n`, or [the engine fails](crate::Rng#errors).
    pub fn choose(&mut self, n: i64, out: &mut [i64]) -> Result<()> {
        let sampler = Choose::new(n, out.len())?;
        let dist = DistRef { sampler: &sampler, spec: None };
        if out.is_empty() { Ok(()) } else { self.fill_unmasked(dist, as_slots(out)) }
    }

    /// An index into `weights`, with a chance in proportion to its weight, for weights that change
    /// at every call. They are not negative, and need not add up to 1.
    ///
    /// It takes one word, and gives the first index at which the running sum exceeds
    /// [`Rng::unit_closed_open`] times the whole sum. Those are not the values of
    /// [`Rng::categorical`], which builds a table.
    ///
    /// # Errors
    ///
    /// If a weight is negative or not finite, or if their sum is 0 or above 1e308.
    #[inline]
    pub fn pick(&mut self, weights: &[f64]) -> Result<i64> {
        match pick_buffered(weights, &mut self.source) {
            Some(index) => Ok(index as i64),
            None => pick(weights, &mut self.source).map(|index| index as i64),
        }
    }

    /// Fills `out` with different indices into `weights`. Each in turn is one of those left, with a
    /// chance in proportion to its weight, so there must be that many weights above 0. It takes one
    /// word for each weight, unless `out` is empty.
    ///
    /// # Errors
    ///
    /// If [`Rng::pick`] would refuse the weights, or if too few are above 0.
    pub fn choose_weighted(&mut self, weights: &[f64], out: &mut [i64]) -> Result<()> {
        first_arrivals(weights, &mut self.source, out)
    }

    /// Fills `out` with rows of a [`Dist::sample`], in random order and none of them twice. Every
    /// call starts from the whole data set.
    ///
    /// # Errors
    /// `dist` is not a sample, `out` does not hold whole rows or holds more than there are, or [the
    /// engine fails](crate::Rng#errors).
    pub fn fill_without_replacement(&mut self, dist: &Dist, out: &mut [f64]) -> Result<()> {
        let sample = dist.borrowed().downcast::<Sample>();
        let sample =
            sample.ok_or_else(|| Error::argument("dist", dist.name(), "must be a sample"))?;
        whole_variates(sample, out.len())?;
        let (wanted, rows) = (out.len() / sample.columns, sample.rows());
        if wanted > rows {
            let message = format!("cannot draw {wanted} of {rows} rows without replacement");
            return Err(Error::new(ErrorKind::Range, message));
        }
        let mut chosen;
        if self.method == Method::Fast1 || wanted == 0 {
            chosen = try_filled(0, wanted)?;
            self.choose(rows as i64, &mut chosen)?;
        } else {
            // Both editions shuffle all the data and read it from the front.
            chosen = try_filled(0, rows)?;
            chosen.iter_mut().zip(0..).for_each(|(row, index)| *row = index);
            self.shuffle(&mut chosen)?;
        }
        for (row, index) in out.chunks_exact_mut(sample.columns).zip(chosen) {
            row.copy_from_slice(sample.row(index as usize));
        }
        Ok(())
    }

    /// Reorders two samples of one length so that their Spearman rank correlation is `rank_corr`,
    /// to within sampling error. Each keeps its values. It takes two words for each pair.
    ///
    /// # Errors
    /// The lengths differ, a value is NaN, `rank_corr` is not from -1 to 1, or [the engine
    /// fails](crate::Rng#errors).
    pub fn corr_dist(&mut self, rank_corr: f64, x: &mut [f64], y: &mut [f64]) -> Result<()> {
        let scores = Scores::new(rank_corr)?;
        Scores::reorder(x, y, |slots| self.fill_sampler(&scores, slots))
    }
}
