//! Jumps of a register of at most 64 bits whose step is linear over GF(2).
//!
//! If `p` is the step's minimal polynomial and `x^n mod p` is the sum of some powers `x^i`, the
//! state after `n` steps is the sum of the states after those `i` steps.

use super::polynomial::minimal_polynomial;
use super::{Distance, Modulus};

/// Moves `state` along a cycle of length `2^degree - 1`. Any further bits of the register must
/// follow from those `degree` after one step, and a distance of 0 alone leaves them as they are.
pub(crate) fn jump_register(
    state: u64,
    distance: Distance,
    degree: u32,
    step: impl Fn(u64) -> u64,
) -> u64 {
    if distance.magnitude() == Some(0) {
        return state;
    }
    let period = Modulus::new((1 << degree) - 1);
    let after_first = period.add(distance.modulo(period), period.negate(1));
    let terms = Field::of_step(degree, &step).power_of_x(after_first);
    let (mut state, mut sum) = (state, 0);
    for i in 0..degree {
        state = step(state);
        sum ^= state & (terms >> i & 1).wrapping_neg();
    }
    sum
}

/// Polynomials modulo one of degree at most 64. Bit `i` is the coefficient of `x^i`.
struct Field {
    degree: u32,
    /// The modulus, but for a term `x^64`.
    modulus: u64,
}

impl Field {
    fn of_step(degree: u32, step: impl Fn(u64) -> u64) -> Self {
        let states = std::iter::successors(Some(step(u64::MAX)), |&state| Some(step(state)));
        let polynomial = minimal_polynomial(states.map(|state| state & 1 == 1), degree as usize);
        Self { degree, modulus: polynomial[0] }
    }

    fn times_x(&self, a: u64) -> u64 {
        (a << 1) ^ (self.modulus & (a >> (self.degree - 1)).wrapping_neg())
    }

    fn power_of_x(&self, exponent: u64) -> u64 {
        // Squaring is linear, so the square of a sum is the sum of these.
        let mut squares = [1; 64];
        for i in 1..self.degree as usize {
            squares[i] = self.times_x(self.times_x(squares[i - 1]));
        }
        let squares = &squares[..self.degree as usize];
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power: u64, bit| {
            let terms = squares.iter().enumerate();
            let square =
                terms.fold(0, |sum, (i, term)| sum ^ (term & (power >> i & 1).wrapping_neg()));
            if exponent >> bit & 1 == 1 { self.times_x(square) } else { square }
        })
    }
}
