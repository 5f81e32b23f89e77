//! The log density, by forward substitution with the sampler's factor.

use super::Normal;
use crate::distributions::Dist;
use crate::distributions::origin::Origin;
use crate::error::{Error, ErrorKind, Result};
use crate::simd::scratch::with_scratch;
use crate::simd::slots::{as_slots, as_values};
use crate::simd::{Level, MAX_LANES, Real, Task, Word, pair};
use std::f64::consts::TAU;

/// The most points in a group: four vectors, so that no sum waits for its last term.
const GROUP: usize = 4 * MAX_LANES;

/// What the density needs beside the factor.
pub(super) struct Density {
    /// The coordinate that each row of the factor stands for.
    coordinates: Vec<usize>,
    /// The log density at the mean.
    ln_peak: f64,
}

impl Normal {
    fn density(&self) -> Result<&Density> {
        if let Some(density) = self.density.get() {
            return Ok(density);
        }
        let (factor, size) = (self.factor.view(), self.mean.len());
        let ln_root: f64 = (0..size).map(|row| libm::log(factor.column(row)[0].abs())).sum();
        if self.is_lifted || ln_root == f64::NEG_INFINITY {
            let message = "the covariance is singular, so the distribution has no density";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let coordinates = factor.coordinates()?;
        let ln_peak = -0.5 * size as f64 * libm::log(TAU) - ln_root;
        Ok(self.density.get_or_init(|| Density { coordinates, ln_peak }))
    }
}

impl Dist {
    /// The log density of a multivariate normal distribution at the point `x`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unsupported`] for another distribution, or for a singular covariance, which has
    /// no density. [`ErrorKind::Argument`] if `x` has another length or holds a NaN.
    pub fn joint_log_pdf(&self, x: &[f64]) -> Result<f64> {
        let mut value = [0.0];
        self.joint_log_pdf_fill(x, &mut value).map(|()| value[0])
    }

    /// [`Dist::joint_log_pdf`] at each of the points that follow one another in `x`.
    ///
    /// # Errors
    ///
    /// As for one point, or if `out` does not have one place for each.
    pub fn joint_log_pdf_fill(&self, x: &[f64], out: &mut [f64]) -> Result<()> {
        let normal = self.borrowed().downcast::<Normal>().ok_or_else(|| {
            let rule = "it is not multivariate_normal or multivariate_normal_cholesky";
            Error::new(ErrorKind::Unsupported, format!("not available for {}: {rule}", self.name()))
        })?;
        let (density, size) = (normal.density()?, normal.mean.len());
        if out.len().checked_mul(size) != Some(x.len()) {
            let rule = format!("must be the dimension, {size}, for each of {} points", out.len());
            return Err(Error::argument("length of x", x.len(), &rule));
        }
        // With no early exit, this scan is vectorised.
        if x.iter().fold(false, |found, x| found | x.is_nan()) {
            Origin::Array.each("x", x, |x| !x.is_nan(), "must be a number")?;
        }
        let (level, lanes) = (Level::active(), if out.len() < GROUP { 1 } else { GROUP });
        with_scratch(lanes * size, |room| {
            let points = Points { normal, density, x };
            let done = if lanes == 1 { 0 } else { level.run(InGroups { points, room, out }) };
            level.scalar(
                #[inline(always)]
                || {
                    for (index, value) in out.iter_mut().enumerate().skip(done) {
                        *value = points.one(index, as_values(&mut room[..size]));
                    }
                },
            );
            Ok(())
        })
    }
}

#[derive(Clone, Copy)]
struct Points<'a> {
    normal: &'a Normal,
    density: &'a Density,
    x: &'a [f64],
}

impl Points<'_> {
    /// Down the columns, so that the compiler can put rows in lanes.
    #[inline(always)]
    fn one(self, index: usize, offsets: &mut [f64]) -> f64 {
        let (factor, mut squares) = (self.normal.factor.view(), 0.0);
        let point = &self.x[index * offsets.len()..];
        for (offset, &at) in offsets.iter_mut().zip(&self.density.coordinates) {
            *offset = self.normal.mean[at] - point[at];
        }
        for row in 0..offsets.len() {
            let column = factor.column(row);
            let z = offsets[row] / -column[0];
            squares = z.fma(z, squares);
            for (offset, &entry) in offsets[row + 1..].iter_mut().zip(&column[1..]) {
                *offset = z.fma(entry, *offset);
            }
        }
        self.ln_pdf(squares)
    }

    /// The same sums, term for term, with a point in each lane.
    #[inline(always)]
    fn group<F: Real>(self, first: usize, room: &mut [u64]) -> F {
        let (size, mut squares) = (self.normal.mean.len(), F::from(0.0));
        let (points, columns) = (&self.x[first * size..], self.normal.factor.view().columns());
        for (row, &at) in self.density.coordinates.iter().enumerate() {
            let (solved, own) = room.split_at_mut(row * F::LANES);
            let coordinates = &points[at..][..=(F::LANES - 1) * size];
            for (lane, slot) in own[..F::LANES].iter_mut().enumerate() {
                *slot = coordinates[lane * size].to_bits();
            }
            let mut offset = F::from(self.normal.mean[at]) - F::with_bits(Word::load(own));
            for (earlier, z) in solved.chunks_exact(F::LANES).enumerate() {
                offset = F::with_bits(Word::load(z)).fma(columns[earlier * size + row], offset);
            }
            let z = offset / -columns[row * size + row];
            squares = z.fma(z, squares);
            z.bits().store(own);
        }
        self.ln_pdf(squares)
    }

    /// A point that is too far out for a double can leave NaN in `squares`.
    #[inline(always)]
    fn ln_pdf<F: Real>(self, squares: F) -> F {
        squares.fma(-0.5, self.density.ln_peak).simd_max(f64::NEG_INFINITY)
    }
}

/// Evaluates as many points as make whole groups, and says how many those are.
struct InGroups<'a> {
    points: Points<'a>,
    room: &'a mut [u64],
    out: &'a mut [f64],
}

impl Task for InGroups<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<F: Real>(self) -> usize {
        let mut done = 0;
        if const { F::LANES > 1 } {
            for values in as_slots(self.out).chunks_exact_mut(4 * F::LANES) {
                let group = self.points.group::<pair::Reals<pair::Reals<F>>>(done, self.room);
                group.bits().store(values);
                done += values.len();
            }
        }
        done
    }
}
