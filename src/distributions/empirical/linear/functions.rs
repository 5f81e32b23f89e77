//! The functions of a piecewise-linear density.

use super::table::Table;
use crate::distributions::law::Excerpt;
use crate::distributions::{Law, solve};
use crate::error::Result;
use crate::math::special::ln_add;
use libm::{frexp, log};
use std::f64::consts::LN_2;

impl Table {
    /// The density as a factor and a power of two. At a step it is that of the higher side.
    fn density(&self, x: f64) -> (f64, i32) {
        let height = self.height(self.piece_before(x), x).max(self.height(self.piece_after(x), x));
        let (factor, power) = frexp(height);
        (factor / self.area.0, power - self.area.1)
    }

    /// The logarithm of the density within a piece. No product is formed, so none underflows.
    fn ln_density(&self, piece: usize, x: f64) -> f64 {
        let (left, right) = (self.x[piece], self.x[piece + 1]);
        let ln_term = |end: usize, lever: f64| {
            let (height, lever, width) =
                (frexp(self.heights[end]), frexp(lever), frexp(right - left));
            let power = height.1 + lever.1 - width.1 - self.area.1;
            log(height.0 * lever.0 / (width.0 * self.area.0)) + f64::from(power) * LN_2
        };
        ln_add(ln_term(piece, right - x), ln_term(piece + 1, x - left))
    }

    /// The start of the gap that ends at `piece`, if only rounding takes `p` past it.
    fn gap_reached(&self, piece: usize, passed: f64, p: f64, q: f64) -> Option<f64> {
        let of_p = if 1.0 - p == q { solve::rounding_of(p, q) } else { 0.0 };
        let error = 4.0 * f64::EPSILON * p.min(q) + of_p;
        if !solve::is_rounding(passed, error, self.masses[piece]) {
            return None;
        }
        let last_filled = (0..piece).rfind(|&earlier| self.is_filled(earlier))?;
        Some(self.x[last_filled + 1]).filter(|&start| start < self.x[piece])
    }

    /// Each piece's probability, the distance of its mean from `origin`, and its deviation.
    fn moments_from(&self, origin: f64) -> impl Iterator<Item = (f64, f64, f64)> {
        self.masses.iter().enumerate().map(move |(piece, &mass)| {
            let ((a, b), width) = (self.shares(piece), self.x[piece + 1] - self.x[piece]);
            let centre = (self.x[piece] - origin) + width * ((1.0 + b) / 3.0);
            (mass, centre, width * ((1.0 + 2.0 * a * b) / 18.0).sqrt())
        })
    }

    /// The median, and the mean's distance from it. That keeps its digits far from 0.
    fn centre(&self) -> (f64, f64) {
        let origin = self.quantile(0.5, 0.5);
        (origin, self.moments_from(origin).map(|(mass, centre, _)| mass * centre).sum())
    }
}

impl Law for Table {
    fn support(&self) -> (f64, f64) {
        (self.x[0], self.x[self.masses.len()])
    }

    fn excerpt(&self, interval: (f64, f64)) -> Result<Option<Excerpt>> {
        Ok(self.within(interval)?.and_then(|part| {
            let mass = self.mass_of(&part);
            (mass > 0.0).then(|| (Box::new(part) as _, mass))
        }))
    }

    fn pdf(&self, x: f64) -> f64 {
        let (factor, power) = self.density(x);
        libm::scalbn(factor, power)
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        match self.pdf(x) {
            density if density.is_normal() => log(density),
            _ => self
                .ln_density(self.piece_before(x), x)
                .max(self.ln_density(self.piece_after(x), x)),
        }
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let piece = self.piece_after(x);
        let (below, above) = (&self.below[piece..], &self.above[piece..]);
        if x == self.x[piece] {
            return (below[0], above[0]);
        }
        let ((a, b), (before, after)) = (self.shares(piece), self.place(piece, x));
        let (here, mass) = (a * after + b * before, self.masses[piece]);
        (
            (below[0] + mass * before * (a + here)).min(below[1]),
            (above[1] + mass * after * (b + here)).min(above[0]),
        )
    }

    /// A sum of trapezoids.
    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        let (own, all) = (self.piece_after(x), self.masses.len());
        let (pieces, low, high) =
            if is_upper { (own..all, x, f64::MAX) } else { (0..own + 1, f64::MIN, x) };
        let ln_parts = pieces.filter_map(|piece| {
            let (start, end) = (self.x[piece].max(low), self.x[piece + 1].min(high));
            let ln_sides = || ln_add(self.ln_density(piece, start), self.ln_density(piece, end));
            (start < end).then(|| log(end - start) + ln_sides() - LN_2)
        });
        Some(ln_parts.fold(f64::NEG_INFINITY, ln_add))
    }

    /// By the smaller tail, and from the nearer end of the piece.
    fn quantile(&self, p: f64, q: f64) -> f64 {
        let (piece, passed, ahead) = if p <= q {
            let end = self.below.partition_point(|&level| level < p);
            (end - 1, p - self.below[end - 1], self.below[end] - p)
        } else {
            let end = self.above.partition_point(|&level| level > q);
            (end - 1, self.above[end - 1] - q, q - self.above[end])
        };
        let (left, right) = (self.x[piece], self.x[piece + 1]);
        if let Some(start) = self.gap_reached(piece, passed, p, q) {
            return start;
        } else if ahead == 0.0 {
            return right;
        }
        let ((a, b), mass) = (self.shares(piece), passed + ahead);
        let (passed, ahead) = (passed / mass, ahead / mass);
        let here = libm::hypot(a * ahead.sqrt(), b * passed.sqrt());
        let (before, after) = (passed / (a + here), ahead / (b + here));
        if before <= after {
            left + before * (right - left)
        } else {
            right - after * (right - left)
        }
    }

    fn mean(&self) -> f64 {
        let (origin, offset) = self.centre();
        origin + offset
    }

    fn variance(&self) -> f64 {
        let (origin, offset) = self.centre();
        let about_mean = |(mass, centre, deviation): (f64, f64, f64)| {
            mass * (centre - offset) * (centre - offset) + mass * deviation * deviation
        };
        self.moments_from(origin).map(about_mean).sum()
    }

    fn mode(&self) -> f64 {
        let filled = (0..self.masses.len()).filter(|&piece| self.is_filled(piece));
        let mut points = filled.flat_map(|piece| [piece, piece + 1]);
        let higher = |best, next| if self.heights[next] > self.heights[best] { next } else { best };
        let peak = points.clone().fold(0, higher);
        let is_flat = points.all(|point| self.heights[point] == self.heights[peak]);
        if is_flat { f64::NAN } else { self.x[peak] }
    }
}
