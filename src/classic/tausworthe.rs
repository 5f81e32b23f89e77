//! Tausworthe's random bits, and the primitive polynomials modulo 2 behind them.

use crate::Result;
use crate::error::require;

/// Watson's primitive polynomials of degree 1 to 32: the middle terms, with x in bit 0.
const TAPS: [u32; 32] = [
    0, 1, 1, 1, 2, 1, 1, 14, 8, 4, 2, 41, 13, 21, 1, 22, 4, 19, 19, 4, 2, 1, 16, 13, 4, 35, 19, 4,
    2, 41, 4, 87,
];

/// Whether x has the greatest possible order modulo `polynomial`, which has a constant term.
pub(super) const fn is_primitive(polynomial: u64) -> bool {
    let degree = polynomial.ilog2();
    let (mut power, mut order) = (1, 0u64);
    loop {
        power <<= 1;
        power ^= polynomial * (power >> degree);
        order += 1;
        if power == 1 {
            return order == (1 << degree) - 1;
        }
    }
}

/// A shift register. Each step says how many of its low bits take part.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(transparent)]
pub(crate) struct Register(pub(super) u32);

impl Default for Register {
    fn default() -> Self {
        Self::seeded(0)
    }
}

impl Register {
    pub(crate) fn seeded(seed: u64) -> Self {
        Self(seed as u32 | 1)
    }

    #[inline]
    pub(crate) fn degree(n: i64) -> Result<u32> {
        Ok(require((1..=32).contains(&n), "n", n, "must be from 1 to 32")? as u32)
    }

    /// Steps once. The low `degree` bits are returned; the lowest is the bit just shifted out.
    #[inline]
    pub(crate) fn step(&mut self, degree: u32) -> u32 {
        let out = self.0 >> (degree - 1) & 1;
        self.0 = (self.0 ^ (TAPS[degree as usize - 1] * out)) << 1 | out;
        self.0 & u32::MAX >> (32 - degree)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_registers_have_full_period() {
        for degree in 1..=22 {
            let mut register = Register::seeded(0);
            let period = (1..).find(|_| register.step(degree) == 1);
            assert_eq!(period, Some((1 << degree) - 1), "degree {degree}");
        }
    }

    /// There are phi(2^d - 1) / d of degree d.
    #[test]
    fn primitive_polynomials_are_counted_rightly() {
        let count = |degree: u32| {
            (1 << degree..2 << degree).filter(|&p| p % 2 == 1 && is_primitive(p)).count()
        };
        assert_eq!([1, 2, 3, 4, 5, 6, 7, 8].map(count), [1, 1, 2, 2, 6, 6, 18, 16]);
    }
}
