//! The operations that kernels use.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Not, Sub};

/// The lane count of the widest back end.
pub(crate) const MAX_LANES: usize = 8;

/// 2^52: adding it to a small whole number leaves that number in the low bits.
pub(super) const TWO_52: f64 = (1u64 << 52) as f64;
const TWO_32: f64 = (1u64 << 32) as f64;

/// One truth value per lane.
pub(crate) trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self>
{
    /// Lane `i` in bit `i`.
    fn bits(self) -> u32;

    #[inline(always)]
    fn any(self) -> bool {
        self.bits() != 0
    }

    #[inline(always)]
    fn all(self) -> bool {
        !(!self).any()
    }

    /// The bits of this mask, which has so many lanes, and above them those of `next`.
    #[inline(always)]
    fn bits_with(self, next: Self, lanes: usize) -> u32 {
        self.bits() | next.bits() << lanes
    }
}

/// Lanes of `u64`. Arithmetic wraps. The `*32` operations treat each lane as two `u32`.
pub(crate) trait Word:
    Copy
    + From<u64>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + BitAnd<u64, Output = Self>
    + BitOr<u64, Output = Self>
    + BitXor<u64, Output = Self>
{
    const LANES: usize;
    type Mask: Mask;

    /// The first `LANES` items.
    fn load(from: &[u64]) -> Self;
    fn store(self, to: &mut [u64]);
    fn plus(self, other: impl Into<Self>) -> Self;
    fn minus(self, other: impl Into<Self>) -> Self;
    /// The full product of the low halves.
    fn mul_low_halves(self, other: impl Into<Self>) -> Self;
    fn shl(self, count: u32) -> Self;
    fn shr(self, count: u32) -> Self;
    fn plus32(self, other: impl Into<Self>) -> Self;
    fn times32(self, other: impl Into<Self>) -> Self;
    fn shl32(self, count: u32) -> Self;
    fn shr32(self, count: u32) -> Self;
    /// Unsigned `<`.
    fn below(self, other: impl Into<Self>) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    /// The even and the odd items of `self` followed by `next`.
    fn unzip(self, next: Self) -> (Self, Self);
    /// The inverse of `unzip`.
    fn zip(self, odd: Self) -> (Self, Self);
    /// `table[self]`. An index out of range reads some item of the table.
    fn gather(self, table: &[u64]) -> Self;

    #[inline(always)]
    fn less_one_where(self, mask: Self::Mask) -> Self {
        Self::select(mask, self.minus(1), self)
    }

    /// `item(first)`, `item(first + 1)`, and so on.
    #[inline(always)]
    fn from_fn(first: usize, item: impl Fn(usize) -> u64 + Copy) -> Self {
        let mut items = [0; MAX_LANES];
        for (lane, slot) in items[..Self::LANES].iter_mut().enumerate() {
            *slot = item(first + lane);
        }
        Self::load(&items)
    }

    /// Every `stride`th word.
    #[inline(always)]
    fn strided(words: &[u64], stride: usize) -> Self {
        Self::from_fn(
            0,
            #[inline(always)]
            |lane| words[lane * stride],
        )
    }

    /// The item of `table` at each lane's bits from `shift` up. `N` is a power of two.
    #[inline(always)]
    fn look_up<const N: usize>(self, shift: u32, table: &[u64; N]) -> Self {
        (self.shr(shift) & (N as u64 - 1)).gather(table)
    }

    /// Asks the loop that loaded these words to draw those lanes again afterwards.
    /// If it agrees, what is computed for them now is thrown away.
    #[inline(always)]
    fn defer(self, _lanes: Self::Mask) -> bool {
        false
    }

    /// The low word of the product.
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let cross = self.shr(32).mul_low_halves(other).plus(self.mul_low_halves(other.shr(32)));
        self.mul_low_halves(other).plus(cross.shl(32))
    }

    /// The high and low words of the 128-bit product.
    #[inline(always)]
    fn mul_wide(self, factor: u64) -> (Self, Self) {
        const LOW: u64 = u32::MAX as u64;
        let top = self.shr(32);
        let low = self.mul_low_halves(factor & LOW);
        let middle = top.mul_low_halves(factor & LOW).plus(low.shr(32));
        let cross = self.mul_low_halves(factor >> 32).plus(middle & LOW);
        let high = top.mul_low_halves(factor >> 32).plus(middle.shr(32)).plus(cross.shr(32));
        (high, cross.shl(32) | (low & LOW))
    }

    /// The lanes, padded with zeros.
    #[inline(always)]
    fn to_array(self) -> [u64; MAX_LANES] {
        let mut lanes = [0; MAX_LANES];
        self.store(&mut lanes);
        lanes
    }
}

/// Lanes of `f64`.
pub(crate) trait Real:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    const LANES: usize = Self::Word::LANES;
    /// The registers that hold them.
    const VECTORS: usize = 1;
    type Mask: Mask;
    type Word: Word<Mask = Self::Mask>;

    fn bits(self) -> Self::Word;
    fn with_bits(bits: Self::Word) -> Self;
    /// `self * factor + term`, rounded once on every processor.
    fn fma(self, factor: impl Into<Self>, term: impl Into<Self>) -> Self;
    fn sqrt(self) -> Self;
    fn floor(self) -> Self;
    /// `bound` where `self` is greater or NaN.
    fn simd_min(self, bound: impl Into<Self>) -> Self;
    /// `bound` where `self` is less or NaN.
    fn simd_max(self, bound: impl Into<Self>) -> Self;
    fn less(self, other: impl Into<Self>) -> Self::Mask;

    #[inline(always)]
    fn select(mask: Self::Mask, yes: impl Into<Self>, no: impl Into<Self>) -> Self {
        Self::with_bits(Word::select(mask, yes.into().bits(), no.into().bits()))
    }

    /// `select(self.less(bound), yes, no)`, which on one lane too is made without a branch.
    #[inline(always)]
    fn select_less(self, bound: impl Into<Self>, yes: Self, no: Self) -> Self {
        Self::select(self.less(bound), yes, no)
    }

    /// The same value, of which on one lane the compiler knows nothing. It would otherwise add
    /// operations whose results go unused, but which can raise exceptions.
    #[inline(always)]
    fn opaque(self) -> Self {
        self
    }

    /// The only lane, if there is just one.
    #[inline(always)]
    fn alone(self) -> Option<f64> {
        (Self::LANES == 1).then(|| f64::from_bits(self.bits().to_array()[0]))
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Self::with_bits(self.bits() ^ (1 << 63))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self::with_bits(self.bits() & (u64::MAX >> 1))
    }

    /// `f64::next_down`, for finite values.
    #[inline(always)]
    fn next_below(self) -> Self {
        let lowered = self.bits().minus(1);
        let is_positive = lowered.below(u64::MAX >> 1);
        Self::with_bits(Word::select(is_positive, lowered, (self.bits() | (1 << 63)).plus(1)))
    }

    /// Negates the lanes in which `sign` has its top bit set.
    #[inline(always)]
    fn flip_sign(self, sign: Self::Word) -> Self {
        Self::with_bits(self.bits() ^ (sign & (1 << 63)))
    }

    /// The double nearest to each `i64`.
    #[inline(always)]
    fn from_integer(integer: Self::Word) -> Self {
        const TWO_84: f64 = TWO_52 * TWO_32;
        const TWO_63: f64 = (1u64 << 63) as f64;
        let raised = Self::with_bits(integer.shr(32) ^ (TWO_84.to_bits() | 1 << 31));
        let high = raised - (TWO_84 + TWO_63 + TWO_52);
        high + Self::with_bits((integer & u64::from(u32::MAX)) | TWO_52.to_bits())
    }

    /// The number that a word's high 53 bits make.
    #[inline(always)]
    fn from_high_bits(word: Self::Word) -> Self {
        Self::from_integer(word.shr(11))
    }

    /// `from_high_bits(word).fma(step, start)`, where `start - 2^52 step` is a double.
    #[inline(always)]
    fn stretched(word: Self::Word, step: f64, start: f64) -> Self {
        Self::from_high_bits(word).fma(step, start)
    }

    /// Rounds each lane to an `f32`.
    #[inline(always)]
    fn store_floats(self, to: &mut [f32]) {
        for (float, bits) in to[..Self::LANES].iter_mut().zip(self.bits().to_array()) {
            *float = f64::from_bits(bits) as f32;
        }
    }

    /// `less(bound).any()`, for lanes without a NaN.
    #[inline(always)]
    fn any_less(self, bound: f64) -> bool {
        self.less(bound).any()
    }

    /// Exact for whole numbers of magnitude below 2^63.
    #[inline(always)]
    fn to_integer(self) -> Self::Word {
        const SHIFT: f64 = 1.5 * TWO_52;
        let high = self.fma(1.0 / TWO_32, SHIFT);
        let low = (high - SHIFT).fma(-TWO_32, self) + SHIFT;
        high.bits().shl(32).plus(low.bits().minus(SHIFT.to_bits()))
    }

    /// `self * 2^power`, rounded once, for `self` near 1 and whole `|power| < 2000`.
    #[inline(always)]
    fn times_two_to(self, power: Self) -> Self {
        // Two factors, because one cannot reach the subnormals or overflow.
        let doubled_bias = (power + (TWO_52 + 2046.0)).bits() & 0xfff;
        let first = doubled_bias.shr(1);
        self * Self::with_bits(first.shl(52)) * Self::with_bits(doubled_bias.minus(first).shl(52))
    }
}
