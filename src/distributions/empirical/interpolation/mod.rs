//! Taylor and Thompson's stochastic interpolation: a random blend of a data point's neighbours,
//! which has their mean and, but for a factor (m - 1) / m, their covariance.

mod tree;

use crate::distributions::arrays::{collected, column, extent};
use crate::distributions::discrete::uniform_discrete::below;
use crate::distributions::origin::{self, Origin};
use crate::distributions::primitive::unit;
use crate::distributions::scaled::WHOLE_LINE;
use crate::distributions::{Dist, Sampler};
use crate::error::{Result, require, try_copied};
use crate::simd::Level;
use crate::simd::slots::as_values;
use std::iter::once;
use std::sync::OnceLock;
use tree::{MOST_NEIGHBOURS, Neighbours, Tree};

/// Blends of larger values could overflow.
const LARGEST: f64 = 1e306;

pub(crate) struct Interpolation {
    /// Row after row.
    pub(crate) points: Vec<f64>,
    pub(crate) columns: usize,
    /// The size m of a neighbourhood, which includes its centre.
    pub(crate) neighbours: usize,
    /// Over the points, with each column scaled to [0, 1] so that all count alike.
    tree: Tree,
    /// Each point's neighbourhood, once it has been searched for.
    found: Vec<OnceLock<Neighbours>>,
}

impl Interpolation {
    fn new(points: &[f64], columns: usize, origin: Origin) -> Result<Self> {
        let rows = origin::rows("points", points, columns)?;
        require(rows <= u32::MAX as usize, "rows of points", rows, "must be fewer than 2^32")?;
        if let Some(at) = points.iter().position(|x| x.abs() > LARGEST) {
            return Err(origin.fault(
                "point",
                at / columns,
                points[at],
                "must be at most 1e306 in size",
            ));
        }
        let mut scaled = try_copied(points)?;
        for index in 0..columns {
            let (low, high) = extent(column(points, columns, index));
            let span = if low < high { high - low } else { 1.0 };
            scaled[index..].iter_mut().step_by(columns).for_each(|x| *x = (*x - low) / span);
        }
        Ok(Self {
            points: try_copied(points)?,
            columns,
            neighbours: (rows / 20).clamp(5, MOST_NEIGHBOURS).min(rows),
            tree: Tree::new(scaled, columns)?,
            found: collected((0..rows).map(|_| OnceLock::new()))?,
        })
    }

    /// `reach` is half the width of the weights' range.
    fn draw(&self, reach: f64, words: &[u64], point: &mut [f64]) {
        let centre = below(words[0], self.found.len() as u64) as usize;
        let near = self.found[centre].get_or_init(|| self.tree.nearest(centre, self.neighbours));
        let near = &near[..self.neighbours];
        let mut weights = [0.0; MOST_NEIGHBOURS];
        let weights = &mut weights[..near.len()];
        weights
            .iter_mut()
            .zip(&words[1..])
            .for_each(|(weight, &word)| *weight = reach * unit::signed::<f64>(word));
        // The mean plus weighted offsets from it is one sum, with weights that add up to 1.
        let even = (1.0 - weights.iter().sum::<f64>()) / near.len() as f64;
        for (index, x) in point.iter_mut().enumerate() {
            let at = |row: usize| self.points[row * self.columns + index];
            // Measured from the centre, so that a constant column stays exactly constant.
            let offsets = near.iter().map(|&row| at(row as usize) - at(centre));
            *x = at(centre)
                + offsets
                    .zip(&*weights)
                    .map(|(offset, weight)| offset * (weight + even))
                    .sum::<f64>();
        }
    }
}

impl Dist {
    /// New points that follow a cloud of data without repeating it. `points` holds row after row.
    ///
    /// A variate blends a random point's nearest neighbours: a twentieth of the data, but from 5
    /// to 20 of them. Distance is measured with each column scaled to the same range.
    ///
    /// # Errors
    /// The values are not finite, are too few, or do not make whole rows.
    pub fn stochastic_interpolation(points: &[f64], columns: usize) -> Result<Self> {
        Self::interpolation_from(points, columns, Origin::Array)
    }

    pub(super) fn interpolation_from(
        points: &[f64],
        columns: usize,
        origin: Origin,
    ) -> Result<Self> {
        let sampler = Interpolation::new(points, columns, origin)?;
        let parameters = collected(once(columns as f64).chain(points.iter().copied()))?;
        Ok(Self::from_sampler("stochastic_interpolation", parameters, sampler))
    }
}

impl Sampler for Interpolation {
    fn words(&self) -> usize {
        1 + MOST_NEIGHBOURS
    }

    fn dimension(&self) -> usize {
        self.columns
    }

    fn map(&self, _: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let size = self.neighbours as f64;
        let reach = (3.0 * (size - 1.0)).sqrt() / size;
        for (words, point) in
            words.chunks_exact(self.words()).zip(as_values(out).chunks_exact_mut(self.columns))
        {
            self.draw(reach, words, point);
        }
        Ok(())
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        WHOLE_LINE
    }
}
