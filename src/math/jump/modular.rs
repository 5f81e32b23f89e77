//! Arithmetic modulo any number up to 2^64, and powers of `x -> a x + c`.

/// A modulus from 1 to 2^64.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modulus {
    largest: u64,
}

impl Modulus {
    pub(crate) const fn new(modulus: u128) -> Self {
        assert!(modulus >= 1 && modulus <= 1 << 64);
        Self { largest: (modulus - 1) as u64 }
    }

    pub(crate) const fn get(self) -> u128 {
        self.largest as u128 + 1
    }

    /// The bits needed to write a residue.
    pub(crate) const fn bits(self) -> u32 {
        u64::BITS - self.largest.leading_zeros()
    }

    #[inline(always)]
    pub(crate) const fn reduce(self, value: u128) -> u64 {
        if self.largest & self.largest.wrapping_add(1) == 0 {
            value as u64 & self.largest
        } else if value >> 64 == 0 {
            value as u64 % (self.largest + 1)
        } else {
            (value % self.get()) as u64
        }
    }

    pub(crate) const fn add(self, a: u64, b: u64) -> u64 {
        self.reduce(a as u128 + b as u128)
    }

    /// For a residue `a`.
    pub(crate) const fn negate(self, a: u64) -> u64 {
        self.reduce(self.get() - a as u128)
    }

    pub(crate) const fn multiply(self, a: u64, b: u64) -> u64 {
        self.reduce(a as u128 * b as u128)
    }

    pub(crate) const fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = self.reduce(1);
        while exponent != 0 {
            if exponent & 1 == 1 {
                result = self.multiply(result, base);
            }
            (base, exponent) = (self.multiply(base, base), exponent >> 1);
        }
        result
    }

    /// `None` when `a` and the modulus share a factor.
    pub(crate) const fn inverse(self, a: u64) -> Option<u64> {
        let (mut remainder, mut next_remainder) = (self.get() as i128, a as i128);
        let (mut factor, mut next_factor) = (0, 1);
        while next_remainder != 0 {
            let quotient = remainder / next_remainder;
            (remainder, next_remainder) = (next_remainder, remainder % next_remainder);
            (factor, next_factor) = (next_factor, factor - quotient * next_factor);
        }
        if remainder == 1 { Some(factor.rem_euclid(self.get() as i128) as u64) } else { None }
    }
}

/// The map `x -> multiplier * x + increment` on residues.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Affine {
    pub(crate) multiplier: u64,
    pub(crate) increment: u64,
    pub(crate) modulus: Modulus,
}

impl Affine {
    pub(crate) const fn new(multiplier: u64, increment: u64, modulus: u128) -> Self {
        Self { multiplier, increment, modulus: Modulus::new(modulus) }
    }

    #[inline(always)]
    pub(crate) const fn apply(self, x: u64) -> u64 {
        self.modulus.reduce(self.multiplier as u128 * x as u128 + self.increment as u128)
    }

    /// `first`, and then this map.
    pub(crate) const fn after(self, first: Self) -> Self {
        let multiplier = self.modulus.multiply(self.multiplier, first.multiplier);
        Self { multiplier, increment: self.apply(first.increment), ..self }
    }

    /// The map applied `times` times.
    pub(crate) const fn power(mut self, mut times: u128) -> Self {
        let mut result = Self { multiplier: self.modulus.reduce(1), increment: 0, ..self };
        while times != 0 {
            if times & 1 == 1 {
                result = self.after(result);
            }
            self = self.after(self);
            times >>= 1;
        }
        result
    }

    pub(crate) const fn is_identity(self) -> bool {
        self.multiplier == 1 && self.increment == 0
    }

    /// `None` when the map loses information.
    pub(crate) fn inverse(self) -> Option<Self> {
        let multiplier = self.modulus.inverse(self.multiplier)?;
        let increment = self.modulus.negate(self.modulus.multiply(multiplier, self.increment));
        Some(Self { multiplier, increment, ..self })
    }
}
