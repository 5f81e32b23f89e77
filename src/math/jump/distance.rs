//! How far a jump goes.

use super::modular::Modulus;

/// A signed number of steps, `multiple * 2^exponent + extra`, usually too large to write out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Distance {
    pub(crate) multiple: u64,
    pub(crate) exponent: u64,
    pub(crate) extra: u128,
    pub(crate) backward: bool,
}

impl Distance {
    /// `n` steps ahead.
    pub(crate) const fn steps(n: u128) -> Self {
        Self { multiple: 0, exponent: 0, extra: n, backward: false }
    }

    /// `2^e + c` steps ahead.
    pub(crate) const fn pow2(e: u64, c: u64) -> Self {
        Self { multiple: 1, exponent: e, extra: c as u128, backward: false }
    }

    /// `multiple * 2^exponent` steps ahead.
    pub(crate) const fn scaled(multiple: u64, exponent: u64) -> Self {
        Self { multiple, exponent, extra: 0, backward: false }
    }

    /// As far, the other way.
    pub(crate) const fn reversed(self) -> Self {
        Self { backward: !self.backward, ..self }
    }

    /// The number of steps, if it fits.
    pub(crate) fn abs(self) -> Option<u128> {
        let multiple = u128::from(self.multiple);
        if multiple == 0 {
            return Some(self.extra);
        }
        let fits = self.exponent <= multiple.leading_zeros().into();
        fits.then(|| multiple << self.exponent)?.checked_add(self.extra)
    }

    /// The steps ahead that come to the same on a cycle of length `period`.
    pub(crate) fn modulo(self, period: Modulus) -> u64 {
        let scaled = period.multiply(self.multiple, period.power(2, self.exponent));
        let ahead = period.add(scaled, period.reduce(self.extra));
        if self.backward { period.negate(ahead) } else { ahead }
    }
}
