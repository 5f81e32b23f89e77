//! Multiply-with-carry, which is multiplication modulo `multiplier * base - 1` in disguise.

use super::{Distance, Modulus};

/// A state is `carry * base + digit`, with `base = 2^digit_bits`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MultiplyWithCarry {
    pub(crate) multiplier: u64,
    pub(crate) digit_bits: u32,
}

impl MultiplyWithCarry {
    #[inline(always)]
    pub(crate) const fn step(self, state: u64) -> u64 {
        self.multiplier * (state & ((1 << self.digit_bits) - 1)) + (state >> self.digit_bits)
    }

    /// A safe prime, for the multipliers in use.
    pub(crate) const fn modulus(self) -> u64 {
        (self.multiplier << self.digit_bits) - 1
    }

    /// The base is a square, so its powers reach half the residues.
    pub(crate) const fn period(self) -> u64 {
        self.modulus() / 2
    }

    /// Whether the state is, or is about to become, a fixed point.
    pub(crate) const fn is_stuck(self, state: u64) -> bool {
        state.is_multiple_of(self.modulus())
    }

    /// What a state is multiplied by in `steps` steps.
    pub(crate) const fn factor(self, steps: u64) -> u64 {
        Modulus::new(self.modulus() as u128).power(self.multiplier, steps)
    }

    pub(crate) fn jump(self, state: u64, distance: Distance) -> u64 {
        /// A state above the modulus, which only a user can set, comes down in this many steps.
        const SETTLING: u128 = 4;
        match distance.abs() {
            Some(0) => state,
            Some(n @ ..SETTLING) if !distance.backward => (0..n).fold(state, |s, _| self.step(s)),
            _ if self.is_stuck(state) => state.min(self.modulus()),
            _ => {
                let factor = self.factor(distance.modulo(Modulus::new(self.period().into())));
                Modulus::new(self.modulus().into()).multiply(state, factor)
            }
        }
    }
}
