//! A uniform rotation: a unit quaternion that is uniform on the sphere of four coordinates.

use super::Sphere;
use super::rows::Rows;
use crate::distributions::primitive::ziggurat;
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Sampler};
use crate::engine::Source;
use crate::error::Result;
use crate::simd::slots::as_values;
use crate::simd::{Level, Real, Word};

pub(crate) struct Rotation;

impl Rotation {
    /// Whole variates, one at a time.
    #[inline(always)]
    pub(crate) fn draw_few(source: &mut Source, out: &mut [f64]) -> Result<()> {
        Sphere::draw_in_registers::<4>(source, out)
    }
}

impl Rows for Rotation {
    /// The arithmetic of `sphere::normalise`, term for term.
    #[inline(always)]
    fn draw<F: Real>(&self, words: &[u64], out: &mut [u64]) {
        let mut normals = [F::from(0.0); 4];
        for (at, normal) in normals.iter_mut().enumerate() {
            *normal = ziggurat::normal(F::Word::load(&words[at * F::LANES..]));
        }
        let (front, back) = (
            normals[0].bits().unzip(normals[1].bits()),
            normals[2].bits().unzip(normals[3].bits()),
        );
        let ((w, y), (x, z)) = (front.0.unzip(back.0), front.1.unzip(back.1));
        let (w, x, y, z) = (F::with_bits(w), F::with_bits(x), F::with_bits(y), F::with_bits(z));
        let length = (w * w + x * x + y * y + z * z).sqrt().bits();
        // Each length four times over, beside the normals as they were loaded.
        let (front, back) = length.zip(length);
        let ((first, second), (third, fourth)) = (front.zip(front), back.zip(back));
        for (at, lengths) in [first, second, third, fourth].into_iter().enumerate() {
            (normals[at] / F::with_bits(lengths)).bits().store(&mut out[at * F::LANES..]);
        }
    }
}

impl Dist {
    /// A rotation of space, uniform over all rotations, as the unit quaternion `(w, x, y, z)`. The
    /// scalar part `w` comes first, and has either sign.
    ///
    /// # Errors
    ///
    /// None. It returns a `Result` as the other constructors do.
    pub fn uniform_rotation() -> Result<Self> {
        Ok(Self::from_sampler("uniform_rotation", Vec::new(), Rotation))
    }
}

impl Sampler for Rotation {
    fn words(&self) -> usize {
        4
    }

    fn dimension(&self) -> usize {
        4
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        self.run(level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        SHORT
    }

    unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        Self::draw_few(source, as_values(out))
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (-1.0, 1.0)
    }
}
