//! Uniform on the unit sphere: independent normals, divided by their length.

use super::normal::standard_normals;
use crate::distributions::{Dist, Sampler};
use crate::error::{Result, require};
use crate::simd::Level;

pub(crate) struct Sphere {
    pub(crate) dimension: usize,
}

impl Sphere {
    pub(crate) fn new(dimension: usize) -> Result<Self> {
        let fits = (1..=u32::MAX as usize).contains(&dimension);
        Ok(Self { dimension: require(fits, "dimension", dimension, "must be from 1 to 2^32 - 1")? })
    }
}

impl Dist {
    /// A point that is uniform on the surface of the unit sphere in `dimension` coordinates.
    pub fn spherical_nd(dimension: usize) -> Result<Self> {
        Ok(Self::from_sampler("spherical_nd", vec![dimension as f64], Sphere::new(dimension)?))
    }
}

impl Sampler for Sphere {
    fn words(&self) -> usize {
        self.dimension
    }

    fn dimension(&self) -> usize {
        self.dimension
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        for point in standard_normals(level, words, out)?.chunks_exact_mut(self.dimension) {
            // No normal is 0. Dividing, unlike multiplying by a reciprocal, cannot pass 1.
            let length = point.iter().map(|x| x * x).sum::<f64>().sqrt();
            point.iter_mut().for_each(|x| *x /= length);
        }
        Ok(())
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (-1.0, 1.0)
    }
}
