//! Short numbers with their logarithms to 90 bits, derived at compile time.

/// Entries per octave.
pub(super) const STEPS: usize = 256;
/// Every factor is a whole number over this.
const DENOMINATOR: u128 = 4096;
/// The fraction bits of the fixed-point series.
const POINT: u32 = 100;
/// A head has this many fraction bits, so that sums of a thousand heads are exact.
const HEAD_BITS: u32 = 42;
/// An octave of mantissas starts here, which puts 1 in the middle of a cell.
const FIRST_CENTRE: u64 = 0.75f64.to_bits();
const CELL: u64 = (1 << 52) / STEPS as u64;

#[derive(Clone, Copy)]
pub(super) struct Logarithm {
    pub(super) head: f64,
    pub(super) tail: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) factor: f64,
    pub(super) ln: Logarithm,
}

pub(super) const LN_2: Logarithm = entry_near(2.0).ln;

/// The logarithm is twice the series of `atanh((factor - 1) / (factor + 1))`.
const fn entry_near(target: f64) -> Entry {
    let numerator = (target * DENOMINATOR as f64 + 0.5) as u128;
    let (gap, total) = (numerator.abs_diff(DENOMINATOR), numerator + DENOMINATOR);
    let (mut power, mut odd, mut sum) = ((2 << POINT) * gap / total, 1, 0);
    while power > 0 {
        sum += power / odd;
        power = power * gap * gap / (total * total);
        odd += 2;
    }
    let tail = sum % (1 << (POINT - HEAD_BITS));
    let scale = if numerator < DENOMINATOR { -1.0 } else { 1.0 } / (1u128 << POINT) as f64;
    let ln = Logarithm { head: (sum - tail) as f64 * scale, tail: tail as f64 * scale };
    Entry { factor: numerator as f64 / DENOMINATOR as f64, ln }
}

static RECIPROCALS: [Entry; STEPS] = {
    let mut table = [entry_near(1.0); STEPS];
    let mut i = 0;
    while i < STEPS {
        table[i] = entry_near(1.0 / f64::from_bits(FIRST_CENTRE + i as u64 * CELL));
        i += 1;
    }
    table
};

static POWERS: [Entry; STEPS] = {
    let step = std::f64::consts::LN_2 / STEPS as f64;
    let mut table = [entry_near(1.0); STEPS];
    let (mut i, mut power) = (0, 1.0);
    while i < STEPS {
        table[i] = entry_near(power);
        power *= 1.0 + step + step * step / 2.0;
        i += 1;
    }
    table
};

/// An octave and a factor such that `x * factor` is near `2^octave`. Near 1 they are 0 and 1.
#[inline(always)]
pub(super) fn near_reciprocal(x: f64) -> (i64, Entry) {
    let distance = x.to_bits().wrapping_sub(FIRST_CENTRE - CELL / 2);
    (distance as i64 >> 52, RECIPROCALS[(distance / CELL) as usize % STEPS])
}

/// An octave and a factor such that `factor * 2^octave` is near `2^(steps / STEPS)`.
#[inline(always)]
pub(super) fn near_power(steps: i64) -> (i64, Entry) {
    (steps >> STEPS.ilog2(), POWERS[steps as usize % STEPS])
}
