//! A location and a scale that are so moderate that a fill can skip the clamps.

use crate::simd::Real;

/// The greatest scale, and the greatest size of a location.
const GREATEST: f64 = 1e40;

/// It keeps a value from 0 to 10^265 finite, and not below the location.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Placement {
    location: f64,
    scale: f64,
}

impl Placement {
    pub(crate) const STANDARD: Self = Self { location: 0.0, scale: 1.0 };

    #[inline]
    pub(crate) fn new(location: f64, scale: f64) -> Option<Self> {
        let is_moderate = scale > 0.0 && scale <= GREATEST && location.abs() <= GREATEST;
        is_moderate.then_some(Self { location, scale })
    }

    #[inline(always)]
    pub(crate) fn apply<F: Real>(self, z: F) -> F {
        z.fma(self.scale, self.location)
    }

    /// `apply` for a scale of 1, which leaves the multipliers free.
    #[inline(always)]
    pub(crate) fn shift<F: Real>(self, z: F) -> F {
        z + self.location
    }
}
