//! Long polynomials over GF(2), as words whose bit `i` overall is the coefficient of `x^i`.

/// The polynomial of the shortest linear recurrence behind `bits`, by Berlekamp and Massey's
/// algorithm. That recurrence must have exactly this `degree`.
pub(super) fn minimal_polynomial(bits: impl Iterator<Item = bool>, degree: usize) -> Vec<u64> {
    let words = degree / 64 + 1;
    // Bit i of a connection multiplies the bit i places back, which is bit i of `history`.
    let mut history = vec![0; words];
    let mut connection = vec![0; words];
    connection[0] = 1;
    let (mut fallback, mut previous) = (connection.clone(), connection.clone());
    let mut length = 0;
    for (n, bit) in bits.take(2 * degree).enumerate() {
        shift_in(&mut history, bit);
        shift_in(&mut fallback, false);
        let products = history.iter().zip(&connection).fold(0, |sum, (h, c)| sum ^ (h & c));
        if products.count_ones() % 2 == 1 {
            previous.copy_from_slice(&connection);
            connection.iter_mut().zip(&fallback).for_each(|(c, f)| *c ^= f);
            if 2 * length <= n {
                length = n + 1 - length;
                std::mem::swap(&mut fallback, &mut previous);
            }
        }
    }
    assert_eq!(length, degree, "the recurrence has another degree");
    let mut reversed = vec![0; words];
    exponents(&connection).map(|i| degree - i).for_each(|i| reversed[i / 64] |= 1 << (i % 64));
    reversed
}

/// Multiplies by x and adds `bit`.
pub(super) fn shift_in(words: &mut [u64], bit: bool) {
    let mut carry = u64::from(bit);
    for word in words {
        (*word, carry) = (*word << 1 | carry, *word >> 63);
    }
}

/// The exponents of the terms, in rising order.
fn exponents(words: &[u64]) -> impl Iterator<Item = usize> {
    (0..64 * words.len()).filter(|i| words[i / 64] >> (i % 64) & 1 == 1)
}

/// The words that one pass of a reduction removes.
const CHUNK: usize = 4;

/// An irreducible polynomial with few terms, none of them within `64 * CHUNK` of its degree.
pub(crate) struct SparseModulus {
    degree: usize,
    words: Vec<u64>,
    lower_exponents: Vec<usize>,
}

impl SparseModulus {
    /// The modulus for the recurrence of this `degree` that gives `bits`.
    pub(crate) fn of_sequence(bits: impl Iterator<Item = bool>, degree: usize) -> Self {
        let words = minimal_polynomial(bits, degree);
        let lower_exponents: Vec<_> = exponents(&words).filter(|&i| i < degree).collect();
        assert!(lower_exponents.iter().all(|i| i + 64 * CHUNK <= degree));
        Self { degree, words, lower_exponents }
    }

    /// The exponents of the terms of `x^(n - 1)`, where `n` is `multiple * 2^doublings`, or minus
    /// that. Adding the states that many steps after the first gives the state after `n`.
    pub(crate) fn jump_terms(&self, multiple: u128, doublings: u64, backward: bool) -> Vec<usize> {
        let mut power = vec![0; self.words.len()];
        power[0] = 1;
        let mut wide = vec![0; 2 * power.len() + CHUNK + 1];
        for bit in (0..u128::BITS - multiple.leading_zeros()).rev() {
            self.square(&mut power, &mut wide);
            match multiple >> bit & 1 {
                1 if backward => self.divide_by_x(&mut power),
                1 => self.multiply_by_x(&mut power),
                _ => {}
            }
        }
        // Squaring `degree` times is the identity in this field.
        for _ in 0..doublings % self.degree as u64 {
            self.square(&mut power, &mut wide);
        }
        self.divide_by_x(&mut power);
        exponents(&power).collect()
    }

    fn add_modulus_if(&self, condition: bool, a: &mut [u64]) {
        if condition {
            a.iter_mut().zip(&self.words).for_each(|(word, term)| *word ^= term);
        }
    }

    fn multiply_by_x(&self, a: &mut [u64]) {
        shift_in(a, false);
        self.add_modulus_if(a[self.degree / 64] >> (self.degree % 64) == 1, a);
    }

    fn divide_by_x(&self, a: &mut [u64]) {
        self.add_modulus_if(a[0] & 1 == 1, a);
        let mut carry = 0;
        for word in a.iter_mut().rev() {
            (*word, carry) = (*word >> 1 | carry, *word << 63);
        }
    }

    /// `wide` is scratch, zero beyond twice the length of `a`.
    fn square(&self, a: &mut [u64], wide: &mut [u64]) {
        for (word, pair) in a.iter().zip(wide.as_chunks_mut().0) {
            *pair = [spread(*word as u32), spread((word >> 32) as u32)];
        }
        let (top, shift) = (self.degree / 64, self.degree % 64);
        for start in (0..a.len()).step_by(CHUNK).rev() {
            // These coefficients of x^(degree + 64 start) onward are traded for lower terms.
            let high = &wide[top + start..][..CHUNK + 1];
            let mut chunk = [0; CHUNK + 2];
            for i in 0..CHUNK {
                chunk[i + 1] = high[i] >> shift | high[i + 1] << 1 << (63 - shift);
            }
            if chunk == [0; _] {
                continue;
            }
            for exponent in self.lower_exponents.iter().chain([&self.degree]) {
                let (to, shift) = (&mut wide[start + exponent / 64..][..CHUNK + 1], exponent % 64);
                for i in 0..=CHUNK {
                    to[i] ^= chunk[i + 1] << shift | chunk[i] >> 1 >> (63 - shift);
                }
            }
        }
        a.copy_from_slice(&wide[..a.len()]);
    }
}

/// Moves bit `i` to bit `2 i`, which squares a polynomial.
pub(super) fn spread(half: u32) -> u64 {
    [16, 8, 4, 2, 1].into_iter().fold(half.into(), |x: u64, by| {
        let alternate_runs = u64::MAX / ((1 << by) + 1);
        (x | x << by) & alternate_runs
    })
}
