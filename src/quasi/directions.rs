//! Sobol's direction numbers, and their scrambling.

/// The binary digits of a coordinate, and of an index: those of a double's fraction.
pub(super) const DIGITS: usize = 52;
pub(super) const MAX_DIMENSION: usize = 21201;

/// Joe and Kuo's polynomials and initial numbers, under the terms of `LICENSE-JOE-KUO`.
/// `tools/sobol_directions.py` writes the file and describes it. A named array has a section of
/// its own, which a linker can leave out.
static JOE_KUO: [u8; include_bytes!("joe_kuo.bin").len()] = *include_bytes!("joe_kuo.bin");

/// One coordinate of the sequence, as fractions times 2^52. At an index it is `shift` XOR the
/// `numbers` that the bits of the index's Gray code select.
pub(super) struct Coordinate {
    pub(super) shift: u64,
    pub(super) numbers: [u64; DIGITS],
}

/// All `MAX_DIMENSION` of them.
pub(super) fn coordinates() -> impl Iterator<Item = Coordinate> {
    let van_der_corput = std::array::from_fn(|k| 1 << (DIGITS - 1 - k));
    let mut bits = Bits(0);
    std::iter::once(van_der_corput)
        .chain((1..MAX_DIMENSION).map(move |_| next_numbers(&mut bits)))
        .map(|numbers| Coordinate { shift: 0, numbers })
}

fn next_numbers(bits: &mut Bits) -> [u64; DIGITS] {
    let degree = bits.take(5) as usize;
    let lower_terms = bits.take(degree - 1) << 1 | 1;
    let mut numbers = [0; DIGITS];
    for (k, number) in numbers[..degree].iter_mut().enumerate() {
        *number = (bits.take(k) << 1 | 1) << (DIGITS - 1 - k);
    }
    for k in degree..DIGITS {
        let earlier = &numbers[k - degree..k];
        numbers[k] = earlier[0] >> degree ^ selected(earlier, lower_terms);
    }
    numbers
}

/// The XOR of the items whose bits are set in `choice`.
fn selected(items: &[u64], mut choice: u64) -> u64 {
    let mut sum = 0;
    while choice != 0 {
        sum ^= items[choice.trailing_zeros() as usize];
        choice &= choice - 1;
    }
    sum
}

impl Coordinate {
    /// Matoušek's linear scrambling and a digital shift: each digit flips a random choice of the
    /// later ones. That maps the boxes of a net onto each other, and costs a fill nothing.
    pub(super) fn scrambled(self, words: &[u64; DIGITS]) -> Self {
        let columns: [u64; DIGITS] =
            std::array::from_fn(|bit| 1 << bit | words[bit] & ((1 << bit) - 1));
        // The last digit has nothing to flip, so its word is free for the shift.
        let shift = words[0] >> (64 - DIGITS);
        Self { shift, numbers: self.numbers.map(|number| selected(&columns, number)) }
    }
}

/// A position in `JOE_KUO`.
struct Bits(usize);

impl Bits {
    /// At most 24 of them.
    fn take(&mut self, count: usize) -> u64 {
        let bytes = JOE_KUO[self.0 / 8..].iter().take(4);
        let window = bytes.rev().fold(0, |window, &byte| window << 8 | u64::from(byte));
        let value = window >> (self.0 % 8) & ((1 << count) - 1);
        self.0 += count;
        value
    }
}
