//! Powers of x modulo a polynomial over GF(2) that has many terms, and need not be irreducible.

use super::polynomial::{minimal_polynomial, shift_in, spread};

/// A polynomial whose degree is a multiple of 64, and whose constant term is 1. Residues are words
/// whose bit `i` overall is the coefficient of `x^i`.
pub(crate) struct DenseModulus {
    /// All but the leading term.
    lower: Vec<u64>,
    /// The residue of `x^degree` times each low digit of a byte, and then times each high digit.
    multiples: Vec<Vec<u64>>,
}

impl DenseModulus {
    /// The modulus for the recurrence of this `degree` that gives `bits`.
    pub(crate) fn of_sequence(bits: impl Iterator<Item = bool>, degree: usize) -> Self {
        let mut lower = minimal_polynomial(bits, degree);
        lower.truncate(degree / 64);
        let mut modulus = Self { multiples: vec![vec![0; lower.len()]; 32], lower };
        let mut residue = modulus.lower.clone();
        for bit in 0..8 {
            for digit in (0..16).filter(|digit| digit >> (bit % 4) & 1 == 1) {
                add(&mut modulus.multiples[bit / 4 * 16 + digit], &residue);
            }
            modulus.multiply_by_x(&mut residue);
        }
        modulus
    }

    /// `x^n`, where `n` is `multiple * 2^doublings`, or minus that. The state after `n` steps is
    /// the sum of the states after as many steps as each term's exponent.
    pub(crate) fn power(&self, multiple: u128, doublings: u64, backward: bool) -> Vec<u64> {
        let mut power = vec![0; self.lower.len()];
        power[0] = 1;
        for bit in (0..u128::BITS - multiple.leading_zeros()).rev() {
            self.square(&mut power);
            match multiple >> bit & 1 {
                1 if backward => self.divide_by_x(&mut power),
                1 => self.multiply_by_x(&mut power),
                _ => {}
            }
        }
        (0..doublings).for_each(|_| self.square(&mut power));
        power
    }

    pub(crate) fn square(&self, a: &mut [u64]) {
        let halves = a.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
        let mut wide: Vec<_> = halves.map(spread).collect();
        let (bytes, length) = (bytes_mut(&mut wide), size_of_val(a));
        // From the top, each byte beyond the degree is traded for lower terms.
        for start in (0..length).rev() {
            let byte = usize::from(bytes[start + length]);
            if byte != 0 {
                let (low, high) = (&self.multiples[byte % 16], &self.multiples[16 + byte / 16]);
                let words = bytes[start..start + length].as_chunks_mut().0;
                for (word, (low, high)) in words.iter_mut().zip(low.iter().zip(high)) {
                    *word = (u64::from_le_bytes(*word) ^ low ^ high).to_le_bytes();
                }
            }
        }
        a.copy_from_slice(&wide[..a.len()]);
    }

    fn multiply_by_x(&self, a: &mut [u64]) {
        let overflows = a[a.len() - 1] >> 63 == 1;
        shift_in(a, false);
        if overflows {
            add(a, &self.lower);
        }
    }

    fn divide_by_x(&self, a: &mut [u64]) {
        let mut carry = a[0] << 63;
        if carry != 0 {
            add(a, &self.lower);
        }
        for word in a.iter_mut().rev() {
            (*word, carry) = (*word >> 1 | carry, *word << 63);
        }
    }
}

fn add(sum: &mut [u64], addend: &[u64]) {
    sum.iter_mut().zip(addend).for_each(|(word, term)| *word ^= term);
}

fn bytes_mut(words: &mut [u64]) -> &mut [u8] {
    // SAFETY: the same memory, and every bit pattern is valid for both types.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), size_of_val(words)) }
}
