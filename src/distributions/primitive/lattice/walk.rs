//! Inversion by adding up probabilities from 0.

use crate::simd::{Mask, Real, Word, seldom};

/// 1 / (k + 1), as far as nearly every walk goes.
pub(super) static RECIPROCALS: [f64; 512] = {
    let (mut table, mut k) = ([0.0; _], 0);
    while k < table.len() {
        table[k] = 1.0 / (k + 1) as f64;
        k += 1;
    }
    table
};

/// Steps between two tests on vectors.
const STRIDE: usize = 4;

/// The number of partial sums that do not exceed `uniform`. It stops where the sum stops growing,
/// which is the end of the support or of double precision. From k and 1 / (k + 1), `ratio` gives
/// P(k + 1) / P(k).
#[inline(always)]
pub(crate) fn walk<F: Real>(uniform: F, first: F, ratio: impl Fn(f64, f64) -> F) -> F {
    planned_walk(0, uniform, first, ratio)
}

/// `walk`, in which vectors take at least `steps` steps. If that is nearly always enough, the
/// processor foresees the end, and gets on with the next vectors meanwhile.
#[inline(always)]
pub(crate) fn planned_walk<F: Real>(
    steps: usize,
    uniform: F,
    first: F,
    ratio: impl Fn(f64, f64) -> F,
) -> F {
    if F::LANES > 1
        && let Some(count) = by_strides(steps, uniform, first, &ratio)
    {
        return count;
    }
    let (mut mass, mut sum, mut count, mut k) = (first, first, F::from(0.0), 0.0);
    let mut going = !uniform.less(sum);
    while going.any() {
        mass = mass * ratio(k, 1.0 / (k + 1.0));
        let next = sum + mass;
        going = going & sum.less(next);
        k += 1.0;
        count = F::select(going, k, count);
        sum = next;
        going = going & !uniform.less(sum);
    }
    count
}

/// `None` unless every lane's sum passes its uniform. One that does has grown at each step so far,
/// since the masses have a single peak.
#[inline(always)]
fn by_strides<F: Real>(
    steps: usize,
    uniform: F,
    first: F,
    ratio: &impl Fn(f64, f64) -> F,
) -> Option<F> {
    let (mut mass, mut sum) = (first, first);
    // Less than 0 by the number of sums that exceed the uniform.
    let mut short = F::Word::from(0);
    for (start, reciprocals) in (0..).step_by(STRIDE).zip(RECIPROCALS.as_chunks::<STRIDE>().0) {
        for (step, &reciprocal) in reciprocals.iter().enumerate() {
            short = short.less_one_where(uniform.less(sum));
            mass = mass * ratio(f64::from(start) + step as f64, reciprocal);
            sum = sum + mass;
        }
        let taken = start as usize + STRIDE;
        if taken >= steps && uniform.less(sum).all() {
            return Some(F::from_integer(short.plus(taken as u64)));
        }
    }
    seldom();
    None
}
