//! The noncentral gamma and beta prime distributions: central ones, whose first shape is raised by
//! a Poisson count.
//!
//! A function is a sum of positive terms, one for each count, taken outward from the greatest.
//! Where the counts that matter are small, each term follows from its neighbour. Where they are
//! large the terms lie on a smooth bell, whose sum a few dozen of them give to the last place.

use super::{LN_SQRT_TAU, NEGLIGIBLE, Tails, from_lower, from_upper};
use super::{beta_tails, gamma_tails, ln_beta_pdf, ln_gamma_pdf, ln_poisson_pmf};
use super::{ln_add, ln_beta_far_tail, ln_gamma_far_tail};
use libm::{ceil, exp, floor, hypot, ilogb, log, log1p, scalbn, sqrt};

/// From this count up, the bell is sampled.
const SAMPLED_FROM: f64 = 4096.0;

/// From this count up, the density's bell is a normal curve to within 1e-14.
const NORMAL_FROM: f64 = 1e13;

/// From this mean count up, a central distribution with the same two moments differs by far less
/// than the rounding of the point does.
const MATCHED_FROM: f64 = 1e24;

/// The shapes and the count are each at most half the greatest double.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Noncentral {
    pub(crate) shape: f64,
    /// The mean of the count.
    pub(crate) count: f64,
    /// The shape of the gamma variate that divides this one, if any does.
    pub(crate) divisor: Option<f64>,
}

pub(crate) struct Density {
    pub(crate) ln: f64,
    /// The mean of the count, given the point.
    pub(crate) count: f64,
}

impl Noncentral {
    /// The variance over the mean, before any division.
    pub(crate) fn dispersion(&self) -> f64 {
        1.0 + self.count / (self.shape + self.count)
    }

    /// For finite `z >= 0`.
    pub(crate) fn density(&self, z: f64) -> Density {
        let terms = Terms { law: *self, z };
        let peak = terms.peak();
        if self.count > MATCHED_FROM && (peak / self.count - 1.0).abs() < 1e-8 {
            let ln = self.matched(z).ln_central(0.0) - log(self.dispersion());
            Density { ln, count: peak }
        } else if peak > NORMAL_FROM {
            let shape = self.shape + peak;
            let share = self.divisor.map_or(1.0, |divisor| 1.0 / (1.0 + shape / divisor));
            let ln_width = LN_SQRT_TAU - 0.5 * log(1.0 / peak + share / shape);
            Density { ln: terms.ln_density(peak) + ln_width, count: peak + 0.5 }
        } else if peak > SAMPLED_FROM {
            terms.sampled_density(peak)
        } else {
            terms.summed_density(ceil(peak))
        }
    }

    /// For finite `z`.
    pub(crate) fn tails(&self, z: f64) -> Tails {
        if z <= 0.0 || self.count == 0.0 || self.count > MATCHED_FROM {
            return self.matched(z).central_tails(0.0);
        }
        let terms = Terms { law: *self, z };
        let side = |is_upper| {
            let tail = terms.tail(is_upper);
            (tail, if is_upper { from_upper(tail) } else { from_lower(tail) })
        };
        // With tiny shapes, the side away from the centre can hold nearly everything.
        let is_upper = z > (self.shape + self.count) / self.divisor.unwrap_or(1.0);
        match side(is_upper) {
            (tail, _) if tail > 0.9 => side(!is_upper).1,
            (_, tails) => tails,
        }
    }

    /// The logarithm of a lower tail that underflows. `None` where an integral of the density does
    /// as well, which is unless a pole at 0 holds much of the tail.
    pub(crate) fn ln_far_lower_tail(&self, z: f64) -> Option<f64> {
        let terms = Terms { law: *self, z };
        let peak = terms.peak();
        if self.shape >= 1.0 || peak > SAMPLED_FROM {
            return None;
        }
        let last = (peak + 10.0 * sqrt(peak)) as u32 + 30;
        (0..=last).map(f64::from).try_fold(f64::NEG_INFINITY, |sum, j| {
            Some(ln_add(sum, ln_poisson_pmf(j, self.count) + terms.ln_central_lower_tail(j)?))
        })
    }

    /// The point in the central distribution that, stretched, has the same mean and variance.
    fn matched(&self, z: f64) -> Terms {
        let stretch = self.dispersion();
        let shape = (self.shape + self.count) / stretch;
        Terms { law: Self { shape, count: 0.0, ..*self }, z: z / stretch }
    }
}

/// The terms at one point. `j` is a count.
struct Terms {
    law: Noncentral,
    z: f64,
}

impl Terms {
    fn shape(&self, j: f64) -> f64 {
        (self.law.shape + j).min(f64::MAX)
    }

    fn ln_central(&self, j: f64) -> f64 {
        let (z, sum) = (self.z, 1.0 + self.z);
        match self.law.divisor {
            None => ln_gamma_pdf(self.shape(j), z),
            Some(b) => ln_beta_pdf(self.shape(j), b, z / sum, 1.0 / sum) - 2.0 * log1p(z),
        }
    }

    fn central_tails(&self, j: f64) -> Tails {
        let (z, sum) = (self.z, 1.0 + self.z);
        match self.law.divisor {
            None => gamma_tails(self.shape(j), z),
            Some(b) => beta_tails(self.shape(j), b, z / sum, 1.0 / sum),
        }
    }

    fn ln_central_lower_tail(&self, j: f64) -> Option<f64> {
        let (z, sum) = (self.z, 1.0 + self.z);
        match (self.central_tails(j).0, self.law.divisor) {
            (tail, _) if tail > 1e-300 => Some(log(tail)),
            (_, None) => ln_gamma_far_tail(self.shape(j), z, false),
            (_, Some(b)) => ln_beta_far_tail(self.shape(j), b, z / sum, 1.0 / sum, false),
        }
    }

    /// What passes from the central lower tail to the upper between `j` and `j + 1`.
    fn step(&self, j: f64) -> f64 {
        let ln_factor = self.law.divisor.map_or(0.0, |b| log1p(self.z) - log(self.shape(j) + b));
        exp(self.ln_central(j + 1.0) + ln_factor)
    }

    /// From `j` to `j + 1`, the central density grows by this over the shape at `j`, and the step by
    /// this over the shape at `j + 1`.
    fn growth(&self, j: f64) -> f64 {
        self.law.divisor.map_or(self.z, |b| self.z / (1.0 + self.z) * (self.shape(j) + b))
    }

    /// The real `j` at which a term of the density equals the next, or 0 if they only fall.
    fn peak(&self) -> f64 {
        let Noncentral { shape, count, divisor } = self.law;
        let excess = self.growth(0.0) - shape / count;
        if excess <= 0.0 {
            return 0.0;
        }
        // The root of j^2 + 2 half j = product^2, in a form that neither cancels nor overflows.
        let linear = divisor.map_or(0.0, |_| count * (self.z / (1.0 + self.z)));
        let (half, product) = (0.5 * (shape + 1.0 - linear), sqrt(count) * sqrt(excess));
        let root = hypot(half, product);
        let j = if half > 0.0 { product * (product / (root + half)) } else { root - half };
        j.clamp(f64::MIN_POSITIVE, f64::MAX)
    }

    fn ln_density(&self, j: f64) -> f64 {
        ln_poisson_pmf(j, self.law.count) + self.ln_central(j)
    }

    fn summed_density(&self, peak: f64) -> Density {
        let ratio = |j: f64| self.law.count / (j + 1.0) * (self.growth(j) / self.shape(j));
        let (mut sum, mut moment) = (1.0, peak);
        for way in [1.0, -1.0] {
            let (mut j, mut term) = (peak, 1.0);
            // The count at a peak of 0 comes wholly from the small terms.
            while term * (j + 1.0) > NEGLIGIBLE * moment && j + way >= 0.0 && self.law.count > 0.0 {
                term *= if way > 0.0 { ratio(j) } else { 1.0 / ratio(j - 1.0) }.min(1.0);
                j += way;
                (sum, moment) = (sum + term, moment + j * term);
            }
        }
        Density { ln: self.ln_density(peak) + log(sum), count: moment / sum }
    }

    fn sampled_density(&self, peak: f64) -> Density {
        let (top, mut moment) = (self.ln_density(peak), 0.0);
        let sum = sampled(peak, &mut |j, stride| {
            // Rounding can swamp the differences of huge logarithms.
            let fall = top - self.ln_density(j);
            let term = stride * exp(-if fall.is_nan() { 0.0 } else { fall.clamp(-1.0, 100.0) });
            moment += (j - peak) * term;
            term
        });
        Density { ln: top + log(sum), count: peak + moment / sum }
    }

    fn central_tail(&self, j: f64, is_upper: bool) -> f64 {
        let (lower, upper) = self.central_tails(j);
        if is_upper { upper } else { lower }
    }

    fn tail(&self, is_upper: bool) -> f64 {
        let (count, peak) = (self.law.count, self.peak());
        let start = floor(if is_upper { peak.max(count) } else { peak.min(count) });
        let weight = |j: f64| exp(ln_poisson_pmf(j, count));
        if weight(start) == 0.0 {
            0.0
        } else if start > SAMPLED_FROM {
            sampled(start, &mut |j, stride| stride * weight(j) * self.central_tail(j, is_upper))
        } else {
            self.summed_tail(start, weight(start), is_upper)
        }
    }

    fn summed_tail(&self, start: f64, first_weight: f64, is_upper: bool) -> f64 {
        let (count, first) = (self.law.count, self.central_tail(start, is_upper));
        let mut sum = first_weight * first;
        for grows in [true, false] {
            let is_upward = grows == is_upper;
            if !is_upward && start == 0.0 {
                continue;
            }
            let (mut j, mut weight, mut tail) = (start, first_weight, first);
            let mut step = self.step(if is_upward { j } else { j - 1.0 });
            // A tail that shrinks keeps the error of its last direct value. `doubt` weighs that.
            let (mut direct, mut doubt) = (first, 0.0);
            loop {
                tail = if grows { tail + step } else { (tail - step).max(0.0) };
                weight *= if is_upward { count / (j + 1.0) } else { j / count };
                j += if is_upward { 1.0 } else { -1.0 };
                doubt += weight * direct;
                if !grows && doubt > 4.0 * sum {
                    tail = self.central_tail(j, is_upper);
                    (direct, doubt) = (tail, 0.0);
                }
                sum += weight * tail;
                if j == 0.0 || weight * tail <= NEGLIGIBLE * sum {
                    break;
                }
                let ratio = self.growth(j - 1.0) / self.shape(j);
                step = if is_upward { step * ratio } else { step / ratio }.min(1.0);
            }
            // With two tiny shapes, the very first lower tail stands far above the bell.
            if grows && !is_upper && j > 0.0 {
                sum += exp(-count) * self.central_tail(0.0, false);
            }
        }
        sum
    }
}

/// The sum over all counts of a bell that lies around `centre`, and whose standard deviation is from
/// 0.7 to 1 times the root of that. `term` takes a count and the number of counts that it stands for.
///
/// This is the trapezoid rule, whose error is near exp(-2 pi^2 (deviation / stride)^2).
fn sampled(centre: f64, term: &mut dyn FnMut(f64, f64) -> f64) -> f64 {
    const MAX_STRIDES: u32 = 32;
    // Multiples of this are exact, even where whole numbers are not.
    let unit = scalbn(1.0, ilogb(sqrt(centre)) - 4);
    let [centre, stride] = [centre, 0.5 * sqrt(centre)].map(|x| floor(x / unit) * unit);
    let mut sum = term(centre, stride);
    for way in [stride, -stride] {
        for strides in 1..=MAX_STRIDES {
            let next = term(centre + way * f64::from(strides), stride);
            sum += next;
            if next <= NEGLIGIBLE * sum {
                break;
            }
        }
    }
    sum
}
