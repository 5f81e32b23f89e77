//! Fills in which each element has parameters of its own.

mod columns;
mod lanes;
mod rows;
pub(crate) mod rules;
mod tasks;

pub(crate) use columns::{Column, Columns, Element, MAX_PARAMETERS};
pub(crate) use lanes::Lanes;

use super::continuous::{beta, exponential, lognormal, normal, uniform};
use super::discrete::{bernoulli, binomial, negative_binomial, poisson};
use super::kernel::{Kernel, Words};
use super::primitive::gamma::Gamma;
use super::scaled::Scaled;
use crate::simd::Real;

/// Each lane's parameters, in the catalogue's order. Those past the law's count are unspecified.
pub(crate) type Parameters<F> = [F; MAX_PARAMETERS];

/// A kernel that can give each lane parameters of its own. Mark the functions `#[inline(always)]`.
pub(crate) trait Varying: Kernel {
    const PARAMETERS: usize;

    /// Lanes whose parameters are sure to be valid, if those that must be whole numbers are.
    /// The law's constructor judges the rest.
    fn accepts<F: Real>(parameters: Parameters<F>) -> F::Mask;

    /// [`Kernel::draw`] of each lane's own kernel, for any valid parameters.
    fn draw_each<F: Real>(parameters: Parameters<F>, words: &Words<F>) -> F::Word;
}

/// The vector path of the law called `name`, if it has one. The dearer a single call, the fewer
/// elements repay the path's set-up.
pub(crate) const fn lanes_of(name: &str) -> Option<Lanes> {
    Some(match name.as_bytes() {
        b"bernoulli" => Lanes::of::<bernoulli::Bernoulli>(24),
        b"beta" => Lanes::of::<Scaled<beta::Beta>>(11),
        b"binomial" => Lanes::of::<binomial::Binomial>(6),
        b"exponential" => Lanes::of::<Scaled<exponential::Exponential>>(24),
        b"gamma" => Lanes::of::<Scaled<Gamma>>(14),
        b"lognormal" => Lanes::of::<Scaled<lognormal::Lognormal>>(14),
        b"negative_binomial" | b"negative_binomial_real" => {
            Lanes::of::<negative_binomial::NegativeBinomial>(6)
        }
        b"normal" => Lanes::of::<Scaled<normal::Normal>>(24),
        b"poisson" => Lanes::of::<poisson::Poisson>(8),
        b"uniform" => Lanes::of::<uniform::Uniform>(24),
        _ => return None,
    })
}
