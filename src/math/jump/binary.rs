//! Jumps of a register of at most 64 bits whose step is linear over GF(2).
//!
//! If `p` is the step's minimal polynomial and `x^n mod p` is the sum of some powers `x^i`, the
//! state after `n` steps is the sum of the states after those `i` steps.

use super::polynomial::minimal_polynomial;
use super::{Distance, Modulus};

/// Polynomials modulo the minimal polynomial of a step. Bit `i` is the coefficient of `x^i`.
pub(crate) struct Field {
    degree: u32,
    /// The modulus, but for a term `x^64`.
    modulus: u64,
    /// The square of each value of each hexadecimal digit. That of a sum is the sum of these.
    squares: [[u64; 16]; 16],
}

impl Field {
    /// For a step with a cycle of length `2^degree - 1`. Any further bits of the register must
    /// follow from those `degree` after one step.
    pub(crate) fn of_step(degree: u32, step: impl Fn(u64) -> u64) -> Self {
        let states = std::iter::successors(Some(step(u64::MAX)), |&state| Some(step(state)));
        let polynomial = minimal_polynomial(states.map(|state| state & 1 == 1), degree as usize);
        let mut field = Self { degree, modulus: polynomial[0], squares: [[0; 16]; 16] };
        let mut square = 1;
        for bit in 0..degree as usize {
            for digit in (0..16).filter(|digit| digit >> (bit % 4) & 1 == 1) {
                field.squares[bit / 4][digit] ^= square;
            }
            square = field.times_x(field.times_x(square));
        }
        field
    }

    /// Moves `state` by the field's own `step`. A distance of 0 alone leaves further bits alone.
    #[inline(always)]
    pub(crate) fn jump(
        &self,
        mut state: u64,
        distance: Distance,
        step: impl Fn(u64) -> u64,
    ) -> u64 {
        if distance.abs() == Some(0) {
            return state;
        }
        let (terms, mut sum) = (self.terms_after_first(distance), 0);
        for i in 0..self.degree {
            state = step(state);
            sum ^= state & (terms >> i & 1).wrapping_neg();
        }
        sum
    }

    /// `x^(distance - 1)`.
    fn terms_after_first(&self, distance: Distance) -> u64 {
        let period = Modulus::new((1 << self.degree) - 1);
        let exponent = period.add(distance.modulo(period), period.negate(1));
        let squares = &self.squares[..self.degree.div_ceil(4) as usize];
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power: u64, bit| {
            let digits = squares.iter().enumerate();
            let square =
                digits.fold(0, |sum, (i, row)| sum ^ row[(power >> (4 * i)) as usize & 15]);
            std::hint::select_unpredictable(exponent >> bit & 1 == 1, self.times_x(square), square)
        })
    }

    fn times_x(&self, a: u64) -> u64 {
        (a << 1) ^ (self.modulus & (a >> (self.degree - 1)).wrapping_neg())
    }
}
