//! The normal scores by whose ranks two samples are put in order.

use crate::distributions::Sampler;
use crate::distributions::multivariate::{Pair, Planar};
use crate::distributions::origin::same_length;
use crate::error::{Error, Result, require, try_filled};
use crate::simd::Level;
use crate::simd::slots::as_slots;
use std::f64::consts::FRAC_PI_6;

/// Pairs of standard normals whose Spearman correlation is `rank_corr`.
pub(crate) struct Scores {
    pub(crate) rank_corr: f64,
    normals: Planar,
}

impl Scores {
    pub(crate) fn new(rank_corr: f64) -> Result<Self> {
        require(rank_corr.abs() <= 1.0, "rank_corr", rank_corr, "must be from -1 to 1")?;
        // The formula rounds to just short of 1, which would swap close neighbours.
        let r =
            if rank_corr.abs() == 1.0 { rank_corr } else { 2.0 * libm::sin(FRAC_PI_6 * rank_corr) };
        let normals = Pair::CorrNormal { r, mu_x: 0.0, sigma_x: 1.0, mu_y: 0.0, sigma_y: 1.0 };
        Ok(Self { rank_corr, normals: Planar::new(normals)? })
    }

    /// Puts two samples in the order of the pairs of scores that `draw` fills in.
    pub(crate) fn reorder(
        x: &mut [f64],
        y: &mut [f64],
        draw: impl FnOnce(&mut [u64]) -> Result<()>,
    ) -> Result<()> {
        same_length("y", y.len(), "x", x.len())?;
        for (name, sample) in [("x", &*x), ("y", &*y)] {
            if let Some(index) = sample.iter().position(|value| value.is_nan()) {
                return Err(Error::argument(
                    &format!("{name}[{index}]"),
                    f64::NAN,
                    "must be a number",
                ));
            }
        }
        let (mut scores, mut ranked) =
            (try_filled(0.0, 2 * x.len())?, try_filled((0.0, 0), x.len())?);
        draw(as_slots(&mut scores))?;
        for (side, sample) in [x, y].into_iter().enumerate() {
            for (position, entry) in ranked.iter_mut().enumerate() {
                *entry = (scores[2 * position + side], position);
            }
            ranked.sort_unstable_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            sample.sort_unstable_by(f64::total_cmp);
            // Each score gives way to the value of its rank, which then goes to its position.
            ranked.iter_mut().zip(&*sample).for_each(|(entry, &value)| entry.0 = value);
            ranked.iter().for_each(|&(value, position)| sample[position] = value);
        }
        Ok(())
    }
}

impl Sampler for Scores {
    fn words(&self) -> usize {
        self.normals.words()
    }

    fn dimension(&self) -> usize {
        self.normals.dimension()
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        self.normals.map(level, words, out)
    }

    fn bounds(&self, component: usize) -> (f64, f64) {
        self.normals.bounds(component)
    }
}
