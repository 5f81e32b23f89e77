//! Normal and exponential variates from one word, by McFarland's modified ziggurat.
//!
//! The layers are rectangles that lie wholly under the density, each with 1/2048 of its area. The
//! word's low 11 bits pick one and its high bits a place in it, with no test at all. The few
//! indices left over stand for the rest of the area: the tail, and the sliver beside each layer.

use super::{Side, repair, unit};
use crate::distributions::kernel::{Kernel, Words, run_in_place};
use crate::math::alias;
use crate::simd::{Level, Real, Word};

pub(crate) const SLOTS: usize = 2048;

struct Ziggurat {
    layers: u64,
    /// The bits of each layer's width, from the bottom up; then zeros.
    widths: [u64; SLOTS],
    /// The density at each width.
    heights: [f64; SLOTS],
    /// How far the density strays from the diagonal of sliver i's box, as a share of its height.
    slack: [f64; SLOTS],
    /// An alias table over the tail (0) and the slivers, by area.
    regions: [u64; SLOTS],
}

include!(concat!(env!("OUT_DIR"), "/ziggurat.rs"));

pub(crate) const NORMAL_WIDTHS: &[u64; SLOTS] = &NORMAL.widths;
pub(crate) const EXPONENTIAL_WIDTHS: &[u64; SLOTS] = &EXPONENTIAL.widths;
// Programs have these counts compiled in.
const _: () = assert!(NORMAL.layers == 2045 && EXPONENTIAL.layers == 2044);

/// No normal variate is larger in magnitude, and no exponential one: the tails end where a
/// 53-bit uniform does.
pub(crate) const REACH: f64 = 128.0;

/// Never 0. Bit 11 of the word is left free.
#[inline(always)]
pub(crate) fn normal<F: Real>(word: F::Word) -> F {
    NORMAL.draw(word, unit::signed(word), normal_edge)
}

/// Always positive. Bit 11 of the word is left free.
#[inline(always)]
pub(crate) fn exponential<F: Real>(word: F::Word) -> F {
    EXPONENTIAL.draw(word, unit::open(word), exponential_edge)
}

/// Replaces each word by its standard normal variate.
pub(crate) fn normals_in_place(level: Level, slots: &mut [u64]) {
    run_in_place(&Unscaled::<true>, level, slots);
}

/// Replaces each word by its standard exponential variate.
pub(crate) fn exponentials_in_place(level: Level, slots: &mut [u64]) {
    run_in_place(&Unscaled::<false>, level, slots);
}

struct Unscaled<const IS_NORMAL: bool>;

impl<const IS_NORMAL: bool> Kernel for Unscaled<IS_NORMAL> {
    const WORDS: usize = 1;
    const HAS_LONG_CHAIN: bool = true;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        if IS_NORMAL { normal::<F>(words[0]) } else { exponential::<F>(words[0]) }.bits()
    }
}

fn normal_edge(word: u64) -> f64 {
    let side = &mut Side::new(&[word]);
    let size = NORMAL.sliver(side, |x| libm::exp(-0.5 * x * x)).unwrap_or_else(|start| {
        // Marsaglia's tail method.
        loop {
            let excess = -libm::log(side.open()) / start;
            if excess * excess < -2.0 * libm::log(side.open()) {
                break start + excess;
            }
        }
    });
    size.flip_sign(!word)
}

fn exponential_edge(word: u64) -> f64 {
    let side = &mut Side::new(&[word]);
    EXPONENTIAL
        .sliver(side, |x| libm::exp(-x))
        .unwrap_or_else(|start| start - libm::log(side.open()))
}

impl Ziggurat {
    #[inline(always)]
    fn draw<F: Real>(&self, word: F::Word, place: F, edge: impl Fn(u64) -> f64) -> F {
        let layer = word & (SLOTS as u64 - 1);
        let width = F::with_bits(word.look_up(0, &self.widths));
        let quick = place * width;
        // This test waits for the widths, but over so many vectors it is the cheaper.
        if F::VECTORS >= 4 && !width.any_less(f64::MIN_POSITIVE) {
            return quick;
        }
        let missed = F::Word::from(self.layers - 1).below(layer);
        F::with_bits(repair(quick.bits(), missed, [word], |[word]| edge(word).to_bits()))
    }

    /// A point of the area outside the layers; or, for the tail, `Err` of where it starts.
    #[inline(always)]
    fn sliver(&self, side: &mut Side, density: impl Fn(f64) -> f64) -> Result<f64, f64> {
        let region = alias::choose(&self.regions, side.word()) as usize;
        let Some(beneath) = region.checked_sub(1) else {
            return Err(f64::from_bits(self.widths[0]));
        };
        let (left, right) =
            (f64::from_bits(self.widths[region]), f64::from_bits(self.widths[beneath]));
        let (bottom, top) = (self.heights[beneath], self.heights[region]);
        let slack = self.slack[region];
        loop {
            // Uniform in the triangle under the box's diagonal, enlarged to hold the whole curve.
            let (first, second) = (side.open(), side.open());
            let (near, far) = (first.simd_min(second), first.simd_max(second));
            let (across, up) = (near * (1.0 + slack), (far - near) * (1.0 + slack));
            let x = left + across * (right - left);
            if across + up < 1.0 - slack || bottom + up * (top - bottom) < density(x) {
                return Ok(x);
            }
        }
    }
}

#[cfg(test)]
mod tests;
