//! The very sums that `walk` forms, over all but the ends of the law, so that a short fill only
//! counts comparisons.

use super::Counts;
use crate::simd::Real;

pub(super) struct Window {
    /// The count at the window's lower edge, and the sums at its two edges.
    start: f64,
    edges: (f64, f64),
    sums: [f64; Self::CAPACITY],
    len: usize,
}

impl Window {
    const CAPACITY: usize = 32;
    /// The mass left out at each end: a miss costs about as much as 500 comparisons.
    const MARGIN: f64 = 1.0 / 1024.0;

    #[inline(always)]
    pub(super) fn new(counts: &impl Counts, mut mass: f64) -> Self {
        let mut window =
            Self { start: 0.0, edges: (0.0, 0.0), sums: [0.0; Self::CAPACITY], len: 0 };
        let (mut sum, mut k) = (mass, 0.0);
        while sum < 1.0 - Self::MARGIN && window.len < Self::CAPACITY {
            if sum < Self::MARGIN {
                (window.start, window.edges.0) = (k + 1.0, sum);
            } else {
                window.sums[window.len] = sum;
                window.len += 1;
            }
            mass *= counts.mass_ratio(k);
            sum += mass;
            k += 1.0;
        }
        window.edges.1 = sum;
        window
    }

    /// The count, and the lanes that fall outside the window.
    #[inline(always)]
    pub(super) fn locate<F: Real>(&self, uniform: F) -> (F, F::Mask) {
        let mut count = F::from(self.start + self.len as f64);
        for &sum in &self.sums[..self.len] {
            count = count - F::select(uniform.less(sum), 1.0, 0.0);
        }
        (count, uniform.less(self.edges.0) | !uniform.less(self.edges.1))
    }
}
