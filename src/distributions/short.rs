//! Single draws and short fills, which go a variate at a time, with traps left as they are.

use super::{Sampler, Spec};
use crate::simd::Real;

/// The most values in a short fill of most laws, and in one of the cheapest.
pub(crate) const SHORT: usize = 32;
pub(crate) const LONGEST: usize = 64;

/// What a short fill from a [`Dist`](super::Dist) needs to know, without a virtual call.
#[derive(Clone, Copy)]
pub(crate) struct Short {
    /// The most values for [`Sampler::fill_short`]; 0 if the parameters are not tame.
    pub(crate) limit: usize,
    pub(crate) dimension: usize,
    pub(crate) is_integer: bool,
    /// The words of a variate if [`Sampler::next_value`] serves, and else more than a source holds.
    pub(crate) words: u32,
    /// The `f32` range of such a law, unless it is empty.
    pub(crate) floats: Option<(f32, f32)>,
}

impl Short {
    #[inline(always)]
    pub(crate) fn of(sampler: &impl Sampler, spec: Option<Spec>) -> Self {
        let limit = spec.map_or_else(|| sampler.short_limit(), Spec::short_limit);
        let (dimension, is_integer) = (sampler.dimension(), sampler.is_integer());
        let is_single = limit > 0 && dimension == 1;
        let floats = is_single.then(|| floats_within(sampler.bounds(0)));
        let floats = floats.filter(|(least, most)| least <= most);
        let words = if is_single { sampler.words() as u32 } else { u32::MAX };
        Self { limit, dimension, is_integer, words, floats }
    }
}

impl Spec {
    /// As [`Sampler::short_limit`]. The dearer a variate, the sooner a vector of them pays.
    #[inline(always)]
    pub(crate) fn short_limit(self) -> usize {
        use Spec::*;
        let limit = match self {
            Stable { .. } | TruncatedNormal { .. } | VonMises { .. } | Weibull { .. } => 7,
            Arcsine { .. }
            | Beta { .. }
            | Cauchy { .. }
            | Cosine { .. }
            | ExtremeValue { .. }
            | Gumbel { .. }
            | LogGamma { .. }
            | Logistic { .. }
            | Lognormal { .. }
            | Parabolic { .. }
            | Pareto { .. }
            | Power { .. } => 15,
            _ if self.is_cheap() => LONGEST,
            _ => SHORT,
        };
        if self.is_tame() { limit } else { 0 }
    }

    /// Whether the law takes only a few operations. With tame parameters it then raises nothing by
    /// any method or on any lanes, and masking traps would be a large share of its time.
    #[inline(always)]
    pub(crate) fn is_cheap(self) -> bool {
        use Spec::*;
        matches!(
            self,
            Bernoulli { .. }
                | Exponential { .. }
                | Normal { .. }
                | Uniform { .. }
                | UniformDiscrete { .. }
                | UnitClosed {}
                | UnitClosedOpen {}
                | UnitOpen {}
                | UnitOpenClosed {}
        )
    }

    /// Whether the constructor costs more than finding its result in the cache.
    #[inline(always)]
    pub(crate) fn has_slow_setup(self) -> bool {
        matches!(self, Self::Stable { .. } | Self::TruncatedNormal { .. })
    }
}

/// The least and the greatest finite `f32` in `[low, high]`. A single point is simply rounded.
#[inline(always)]
pub(crate) fn floats_within((low, high): (f64, f64)) -> (f32, f32) {
    /// From here on a double rounds to an infinite `f32`.
    const BEYOND: f64 = f32::MAX as f64 + (1u128 << 103) as f64;
    let (mut least, mut most) =
        (narrowed(low, (f32::MIN, f32::MAX)), narrowed(high, (f32::MIN, f32::MAX)));
    if f64::from(least) < low && (low < high || low >= BEYOND) {
        least = least.next_up();
    }
    if f64::from(most) > high && (low < high || high <= -BEYOND) {
        most = most.next_down();
    }
    (least, most)
}

/// The nearest `f32` in a finite range, reached without overflow. A zero keeps its sign.
#[inline(always)]
pub(crate) fn narrowed(x: f64, (least, most): (f32, f32)) -> f32 {
    f64::from(most).opaque().simd_min(f64::from(least).opaque().simd_max(x)) as f32
}
