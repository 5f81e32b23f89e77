//! Uniform on the unit sphere: independent normals, divided by their length.

use super::normal::{next_normals, standard_normals};
use super::rows::points;
use crate::distributions::primitive::ziggurat;
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Sampler};
use crate::engine::Source;
use crate::error::{Result, require};
use crate::simd::Level;
use crate::simd::slots::as_values;

pub(crate) struct Sphere {
    pub(crate) dimension: usize,
}

impl Sphere {
    pub(crate) fn new(dimension: usize) -> Result<Self> {
        let fits = (1..=u32::MAX as usize).contains(&dimension);
        Ok(Self { dimension: require(fits, "dimension", dimension, "must be from 1 to 2^32 - 1")? })
    }

    /// Whole points, one at a time. Nothing here is fused, so it serves every level.
    #[inline(always)]
    pub(crate) fn draw(dimension: usize, source: &mut Source, out: &mut [f64]) -> Result<()> {
        match dimension {
            2 => Self::draw_in_registers::<2>(source, out),
            3 => Self::draw_in_registers::<3>(source, out),
            _ => draw_in_place(dimension, source, out),
        }
    }

    #[inline(always)]
    pub(super) fn draw_in_registers<const D: usize>(
        source: &mut Source,
        out: &mut [f64],
    ) -> Result<()> {
        for point in out.as_chunks_mut::<D>().0 {
            let Some(words) = source.buffered::<D>() else {
                draw_in_place(D, source, point)?;
                continue;
            };
            let mut normals = [0.0; D];
            for at in 0..D {
                normals[at] = ziggurat::normal(words[at]);
            }
            normalise(&mut normals);
            *point = normals;
        }
        Ok(())
    }
}

#[inline(never)]
fn draw_in_place(dimension: usize, source: &mut Source, out: &mut [f64]) -> Result<()> {
    next_normals(source, out).map(|()| points(out, dimension).for_each(normalise))
}

/// No normal is 0. Dividing, unlike multiplying by a reciprocal, cannot pass 1.
#[inline(always)]
pub(crate) fn normalise(point: &mut [f64]) {
    let length = point.iter().map(|x| x * x).sum::<f64>().sqrt();
    point.iter_mut().for_each(|x| *x /= length);
}

impl Dist {
    /// A point that is uniform on the surface of the unit sphere in `dimension` coordinates.
    ///
    /// # Errors
    /// The dimension is not from 1 to 2^32 - 1.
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
            normalise(point);
        }
        Ok(())
    }

    fn short_limit(&self) -> usize {
        SHORT
    }

    unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        Self::draw(self.dimension, source, as_values(out))
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (-1.0, 1.0)
    }
}
