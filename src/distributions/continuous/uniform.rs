//! Uniform: on any interval without its upper end, or on the unit interval with each end open or
//! closed.

use crate::distributions::each::{Parameters, Varying, rules};
use crate::distributions::kernel::Words;
use crate::distributions::primitive::unit;
use crate::distributions::scaled::{At, Scaled, Standard, UNIT, kept_within};
use crate::error::Result;
use crate::simd::{Real, Word};

/// `ZERO` and `ONE` say whether that end can be drawn, and `UNSCALED` that nothing is rounded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ends<const ZERO: bool, const ONE: bool, const UNSCALED: bool = true>;

pub(crate) type Uniform = Scaled<Ends<true, false, false>>;

#[inline(always)]
pub(crate) fn new(min: f64, max: f64) -> Result<Uniform> {
    Ok(Scaled::between(Ends, min, max)?.below_top())
}

#[inline(always)]
pub(crate) fn closed() -> Result<Scaled<Ends<true, true>>> {
    Ok(Scaled::standard(Ends))
}

#[inline(always)]
pub(crate) fn closed_open() -> Result<Scaled<Ends<true, false>>> {
    Ok(Scaled::standard(Ends).below_top())
}

#[inline(always)]
pub(crate) fn open() -> Result<Scaled<Ends<false, false>>> {
    Ok(Scaled::standard(Ends).below_top())
}

#[inline(always)]
pub(crate) fn open_closed() -> Result<Scaled<Ends<false, true>>> {
    Ok(Scaled::standard(Ends))
}

impl Varying for Uniform {
    const PARAMETERS: usize = 2;

    #[inline(always)]
    fn accepts<F: Real>([min, max, ..]: Parameters<F>) -> F::Mask {
        rules::interval(min, max)
    }

    #[inline(always)]
    fn draw_each<F: Real>([min, max, ..]: Parameters<F>, words: &Words<F>) -> F::Word {
        let x = unit::half_open::<F>(words[0]).fma(max - min, min);
        kept_within(x, min, max.next_below().simd_max(min))
    }
}

impl<const ZERO: bool, const ONE: bool, const UNSCALED: bool> Standard
    for Ends<ZERO, ONE, UNSCALED>
{
    const WORDS: usize = 1;
    const STAYS_IN_RANGE: bool = UNSCALED;
    const OPEN_BELOW: bool = !ZERO;
    const IS_HALF_OPEN_UNIT: bool = ZERO && !ONE;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F {
        match (ZERO, ONE) {
            // Rounding to the nearest step gives each end half a step's weight.
            (true, true) => F::from_integer(words[0].shr(10).plus(1).shr(1)) * unit::STEP,
            (true, false) => unit::half_open(words[0]),
            (false, false) => unit::open(words[0]),
            (false, true) => unit::half_open::<F>(words[0]) + unit::STEP,
        }
    }

    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        UNIT
    }

    fn ln_pdf(&self, _: At) -> f64 {
        0.0
    }

    fn tails(&self, at: At) -> (f64, f64) {
        (at.z, at.rest)
    }

    fn quantile(&self, p: f64, _: f64) -> f64 {
        p
    }

    fn tail_powers(&self) -> (f64, f64) {
        (1.0, 1.0)
    }

    fn mean(&self) -> f64 {
        0.5
    }

    fn variance(&self) -> f64 {
        1.0 / 12.0
    }

    fn mode(&self) -> f64 {
        f64::NAN
    }
}
