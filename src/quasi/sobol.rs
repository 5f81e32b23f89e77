//! Sobol's sequence as an object.

use super::directions::{DIGITS, coordinates};
use super::table::{Blank, Table};
use crate::error::try_filled;
use crate::simd::Level;
use crate::{Result, Rng};
use std::fmt;

/// Sobol's sequence of 2^52 points in the unit cube, with Joe and Kuo's direction numbers. It never
/// changes, so threads can share it.
///
/// ```
/// let mut points = [0.0; 6];
/// randist::Sobol::new(2)?.fill(1, &mut points)?;
/// assert_eq!(points, [0.5, 0.5, 0.75, 0.25, 0.25, 0.75]);
/// # Ok::<(), randist::Error>(())
/// ```
#[derive(Clone)]
pub struct Sobol {
    words: Vec<u64>,
}

impl Sobol {
    /// The plain sequence in 1 to 21201 dimensions, in Gray-code order from the origin: the points
    /// of SciPy's `qmc.Sobol(dimension, scramble=False)`.
    ///
    /// # Errors
    /// The dimension is out of range, or there is no memory for the table.
    pub fn new(dimension: usize) -> Result<Self> {
        Ok(Self { words: Blank::new(dimension)?.filled(&mut coordinates(), 0.0) })
    }

    /// A random scrambling, which is as even as the plain sequence. Each point is uniform, and no
    /// coordinate is 0 or 1. It takes 52 words for each dimension, whatever the method.
    ///
    /// # Errors
    /// Those of [`Sobol::new`], and the engine's own.
    pub fn scrambled(dimension: usize, rng: &mut Rng) -> Result<Self> {
        let blank = Blank::new(dimension)?;
        let mut keys = try_filled([0; DIGITS], dimension)?;
        rng.u64_fill(keys.as_flattened_mut())?;
        let mut scrambled = keys.iter().zip(coordinates()).map(|(key, plain)| plain.scrambled(key));
        // Half of the last digit keeps the points off the faces of the cube.
        Ok(Self { words: blank.filled(&mut scrambled, f64::EPSILON / 2.0) })
    }

    /// The number of coordinates in a point.
    pub fn dimension(&self) -> usize {
        Table::dimension(&self.words)
    }

    /// Point after point, from number `first` on, counting from 0. The length of `out` is a
    /// multiple of the dimension. Any `first` is reached at once.
    ///
    /// # Errors
    /// `out` does not hold whole points, or they would pass the last.
    #[inline]
    pub fn fill(&self, first: u64, out: &mut [f64]) -> Result<()> {
        Table::new(&self.words)?.fill(Level::active(), first, out)
    }

    /// What [`Table::new`] takes.
    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }
}

impl fmt::Debug for Sobol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sobol").field("dimension", &self.dimension()).finish_non_exhaustive()
    }
}
