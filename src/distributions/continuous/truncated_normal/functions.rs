//! The truncated normal's functions, by quadrature of the density relative to its peak. The closed
//! forms cancel in far and in narrow intervals.

use super::TruncatedNormal;
use crate::distributions::law::{Law, symmetric_tails};

/// Past this many e-folds below its largest value, a density adds nothing to an integral.
const NEGLIGIBLE: f64 = 45.0;

/// The integral of `weight(y) exp(-slope y - y^2 / 2)` from 0 to `length`, for slope >= 0.
fn falling(slope: f64, length: f64, weight: impl Fn(f64) -> f64) -> f64 {
    /// Half of the 8-point Gauss-Legendre rule.
    const RULE: [(f64, f64); 4] = [
        (0.183_434_642_495_649_8, 0.362_683_783_378_362),
        (0.525_532_409_916_329, 0.313_706_645_877_887_27),
        (0.796_666_477_413_626_7, 0.222_381_034_453_374_48),
        (0.960_289_856_497_536_3, 0.101_228_536_290_376_26),
    ];
    const PANELS: u32 = 16;
    let reach = NEGLIGIBLE / (0.5 * slope + 0.5 * libm::hypot(slope, (2.0 * NEGLIGIBLE).sqrt()));
    let half = length.min(reach) / f64::from(2 * PANELS);
    let f = |y: f64| weight(y) * libm::exp(-y * (slope + 0.5 * y));
    let panel = |centre: f64| {
        RULE.iter()
            .map(|(node, weight)| weight * (f(centre - half * node) + f(centre + half * node)))
            .sum::<f64>()
    };
    half * (0..PANELS).map(|i| panel(half * f64::from(2 * i + 1))).sum::<f64>()
}

/// Offsets are in standard deviations from the mode, in the mirrored direction.
impl TruncatedNormal {
    fn slope(&self) -> f64 {
        self.start.max(0.0)
    }

    fn offset(&self, x: f64) -> f64 {
        (x - self.mode()) / self.sigma
    }

    /// The far end in the caller's units.
    fn end(&self) -> f64 {
        if self.sigma < 0.0 { self.support.0 } else { self.support.1 }
    }

    fn ln_height(&self, offset: f64) -> f64 {
        -offset * (self.slope() + 0.5 * offset)
    }

    fn integral(&self, weight: impl Fn(f64) -> f64) -> f64 {
        falling(self.slope(), self.offset(self.end()), &weight)
            + falling(0.0, -self.offset(self.origin), |y| weight(-y))
    }

    fn mass(&self) -> f64 {
        self.integral(|_| 1.0)
    }

    /// In units of the mass, which is about the width. Powers of the offset itself may underflow.
    fn mean_offset(&self) -> f64 {
        let mass = self.mass();
        self.integral(|y| y / mass) / mass
    }
}

impl Law for TruncatedNormal {
    fn support(&self) -> (f64, f64) {
        self.support
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        self.ln_height(self.offset(x)) - libm::log(self.mass()) - libm::log(self.sigma.abs())
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        let (before, after) = (x - self.support.0, self.support.1 - x);
        if before.min(after) / self.sigma.abs() < f64::MIN_POSITIVE {
            // Too near an end to measure in deviations, and so the density is flat up to there.
            let sliver = libm::exp(self.ln_pdf(x) + libm::log(before.min(after)));
            return symmetric_tails(before < after, sliver);
        }
        let offset = self.offset(x);
        let (near_end, far_end) =
            if offset < 0.0 { (self.end(), self.origin) } else { (self.origin, self.end()) };
        let distance = |from: f64, to: f64| ((to - from) / self.sigma).abs();
        // An exact factor, which keeps the areas under a steep density from underflowing.
        let lift = libm::scalbn(1.0, libm::ilogb(self.slope().max(1.0)));
        let outer = libm::exp(self.ln_height(offset))
            * lift
            * falling((self.slope() + offset.abs()).min(f64::MAX), distance(x, far_end), |_| 1.0);
        let inner = falling(self.slope(), offset.abs(), |_| 1.0)
            + falling(0.0, distance(self.mode(), near_end), |_| 1.0);
        let inner = inner * lift;
        let (outer, inner) = (outer / (outer + inner), inner / (outer + inner));
        if (offset < 0.0) == (self.sigma < 0.0) { (inner, outer) } else { (outer, inner) }
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        let length = if is_upper { self.support.1 - x } else { x - self.support.0 };
        let (offset, width) = (self.offset(x), length / self.sigma.abs());
        let slope = self.slope() + offset.abs();
        // Only a sliver, over which the density is flat, can be this small and hold the mode.
        Some(if width * slope.max(1.0) < 1e-20 {
            self.ln_pdf(x) + libm::log(length)
        } else {
            self.ln_height(offset) + libm::log(falling(slope, width, |_| 1.0) / self.mass())
        })
    }

    fn mean(&self) -> f64 {
        if self.sigma == 0.0 {
            self.mu
        } else {
            self.mode() + self.sigma * self.mass() * self.mean_offset()
        }
    }

    fn variance(&self) -> f64 {
        if self.sigma == 0.0 {
            return 0.0;
        }
        let (mean, mass) = (self.mean_offset(), self.mass());
        let square = self.integral(|y| (y / mass - mean) * (y / mass - mean)) / mass;
        self.sigma * mass * (self.sigma * mass * square)
    }

    fn centred(&self, _: f64) -> Option<(f64, Box<dyn Law + '_>)> {
        let (mode, (min, max)) = (self.mode(), self.support);
        let moved = super::new(self.mu - mode, self.sigma.abs(), min - mode, max - mode).ok()?;
        Some((mode, Box::new(moved)))
    }

    fn mode(&self) -> f64 {
        self.mu.clamp(self.support.0, self.support.1)
    }
}
