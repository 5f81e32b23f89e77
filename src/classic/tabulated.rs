//! The laws that come from data. The tables are already checked, and not empty.

use super::discrete;
use super::uniforms::{Uniforms, Unit};
use crate::Result;
use crate::distributions::order::Swaps;
use crate::error::{require, try_with_capacity};

/// Linear interpolation in a distribution function that runs from 0 to 1.
#[inline]
pub(crate) fn empirical(source: &mut impl Uniforms, x: &[f64], cdf: &[f64]) -> Result<f64> {
    let u = source.next()?.rounded();
    let above = cdf.partition_point(|&level| level <= u);
    if above == 0 || above == x.len() {
        return Ok(x[above.saturating_sub(1)]);
    }
    let below = above - 1;
    Ok(x[below] + (x[above] - x[below]) * (u - cdf[below]) / (cdf[above] - cdf[below]))
}

/// An index chosen by weight. `running` holds the sums of the weights from left to right.
#[inline]
pub(crate) fn weighted_index(source: &mut impl Uniforms, running: &[f64]) -> Result<usize> {
    let last = running.len() - 1;
    source.retry(|source| {
        let level = source.between(0.0, running[last])?;
        let index = running[..last].partition_point(|&sum| sum < level);
        Ok((running[index] > 0.0).then_some(index))
    })
}

/// One of `0..count`, as when sampling with replacement.
#[inline]
pub(crate) fn any_index(source: &mut impl Uniforms, count: usize) -> Result<usize> {
    let fits = (1..=i32::MAX as usize).contains(&count);
    require(fits, "size of the data", count, "must be from 1 to 2^31 - 1 for a classic method")?;
    Ok(discrete::index(source, count as u32)? as usize)
}

/// The partners in a shuffle, from position `law.top` down.
pub(crate) fn partners(source: &mut impl Uniforms, law: &Swaps, slots: &mut [u64]) -> Result<()> {
    for (index, slot) in slots.iter_mut().enumerate() {
        *slot = any_index(source, law.top - index % law.count + 1)? as u64;
    }
    Ok(())
}

/// Points in the plane for Taylor and Thompson's stochastic interpolation.
///
/// Each draw sorts the points and shifts them there and back, which rounds them. Later draws
/// depend on both.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cloud {
    pub(super) corner: [f64; 2],
    pub(super) span: [f64; 2],
    /// Scaled to the unit square.
    pub(super) points: Vec<[f64; 2]>,
}

const MOST_NEIGHBOURS: usize = 20;

/// The random part of one interpolation. It is drawn first, so that a failure moves no points.
pub(crate) struct Blend {
    origin: usize,
    neighbours: usize,
    weights: [f64; MOST_NEIGHBOURS],
}

impl Blend {
    pub(crate) fn draw(source: &mut impl Uniforms, points: usize) -> Result<Self> {
        let neighbours = (points / 20).clamp(5, MOST_NEIGHBOURS).min(points);
        let size = neighbours as f64;
        let reach = (3.0 * (size - 1.0)).sqrt();
        let (origin, mut weights) = (any_index(source, points)?, [0.0; MOST_NEIGHBOURS]);
        for weight in &mut weights[..neighbours] {
            *weight = source.between((1.0 - reach) / size, (1.0 + reach) / size)?;
        }
        Ok(Self { origin, neighbours, weights })
    }
}

impl Cloud {
    /// `pairs` holds x, y, x, y and so on.
    pub(crate) fn new(pairs: &[f64]) -> Result<Self> {
        let (pairs, _) = pairs.as_chunks::<2>();
        // The original starts its search from these two, so its box never ends below 0.
        let (least, greatest) = (f64::from(f32::MAX), f64::from(f32::MIN_POSITIVE));
        let corner = [0, 1].map(|k| pairs.iter().fold(least, |min, p| min.min(p[k])));
        let span = [0, 1].map(|k| pairs.iter().fold(greatest, |max, p| max.max(p[k])) - corner[k]);
        for span in span {
            require(span.is_finite(), "range of the data", span, "must be finite")?;
        }
        let scaled = |x: f64, k: usize| if span[k] > 0.0 { (x - corner[k]) / span[k] } else { 0.0 };
        let mut points = try_with_capacity(pairs.len())?;
        points.extend(pairs.iter().map(|&[x, y]| [scaled(x, 0), scaled(y, 1)]));
        Ok(Self { corner, span, points })
    }

    /// The point that `blend`, drawn for this many points, stands for.
    pub(crate) fn combine(&mut self, blend: &Blend) -> [f64; 2] {
        let (origin, weights) = (self.points[blend.origin], &blend.weights[..blend.neighbours]);
        self.shift(origin.map(|coordinate| -coordinate));
        // Ties go by coordinates, so that the order does not depend on the sorting algorithm.
        self.points.sort_unstable_by(|p, q| {
            let square = |[x, y]: &[f64; 2]| (x * x + y * y).to_bits();
            square(p).cmp(&square(q)).then_with(|| p.map(f64::to_bits).cmp(&q.map(f64::to_bits)))
        });
        let near = &self.points[..weights.len()];
        let point = [0, 1].map(|k| {
            let mean = near.iter().fold(0.0, |sum, p| sum + p[k]) / near.len() as f64;
            let blend = near.iter().zip(weights).fold(0.0, |sum, (p, w)| sum + w * (p[k] - mean));
            (blend + mean + origin[k]) * self.span[k] + self.corner[k]
        });
        self.shift(origin);
        point
    }

    fn shift(&mut self, [dx, dy]: [f64; 2]) {
        self.points.iter_mut().for_each(|[x, y]| (*x, *y) = (*x + dx, *y + dy));
    }
}
