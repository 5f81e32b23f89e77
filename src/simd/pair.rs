//! Two vectors that act as one. Their instructions alternate, which keeps the processor busy
//! through a kernel's long chains of dependent operations.

use super::{Mask, Real, Word, hidden};
use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Not, Sub};

#[derive(Clone, Copy)]
pub(crate) struct Reals<'a, F>(F, F, PhantomData<&'a [u64]>);

/// Words that came straight from memory also say where from, for `look_up` and `defer`. After
/// inlining that field is a constant of the code, and costs nothing.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a, W>(W, W, Option<Location<'a>>);

#[derive(Clone, Copy)]
pub(crate) struct Location<'a> {
    /// Lane `i` is `words[i * stride]`.
    pub(crate) words: &'a [u64],
    pub(crate) stride: usize,
    /// The lanes that the loader must draw again, one bit each, if it offers to.
    pub(crate) deferred: Option<&'a Cell<u32>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Masks<W: Word>(W::Mask, W::Mask, ());

/// Joins two halves.
macro_rules! pair {
    ($type:ident, $front:expr, $back:expr) => {
        $type($front, $back, Default::default())
    };
}

macro_rules! operators {
    ($bound:ident $type:ident $($life:lifetime with $scalar:ty)?: $trait:ident $method:ident $($rest:tt)*) => {
        impl<T: $bound> $trait for $type<$($life,)? T> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                pair!(Self, $trait::$method(self.0, other.0), $trait::$method(self.1, other.1))
            }
        }
        $(impl<T: $bound> $trait<$scalar> for $type<$life, T> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: $scalar) -> Self {
                $trait::$method(self, Self::from(other))
            }
        })?
        operators!($bound $type $($life with $scalar)?: $($rest)*);
    };
    ($bound:ident $type:ident $($life:lifetime with $scalar:ty)?:) => {};
}
operators!(Real Reals '_ with f64: Add add  Sub sub  Mul mul  Div div);
operators!(Word Words '_ with u64: BitAnd bitand  BitOr bitor  BitXor bitxor);
operators!(Word Masks: BitAnd bitand  BitOr bitor);

/// Methods that apply to each half. An argument in brackets is shared; the others are pairs.
macro_rules! halves {
    ($($method:ident($($pair:ident),*) $([$shared:ident: $type:ty])? -> $output:ty = $make:ident;)*) => {
        $(#[inline(always)]
        fn $method(self $(, $pair: impl Into<Self>)* $(, $shared: $type)?) -> $output {
            $(let $pair: Self = $pair.into();)*
            pair!($make, self.0.$method($($pair.0),* $($shared)?), self.1.$method($($pair.1),* $($shared)?))
        })*
    };
}

impl<W: Word> Not for Masks<W> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        pair!(Self, !self.0, !self.1)
    }
}

impl<W: Word> Mask for Masks<W> {
    #[inline(always)]
    fn bits(self) -> u32 {
        self.0.bits_with(self.1, W::LANES)
    }
    #[inline(always)]
    fn any(self) -> bool {
        (self.0 | self.1).any()
    }
    #[inline(always)]
    fn all(self) -> bool {
        (self.0 & self.1).all()
    }
}

impl<W: Word> From<u64> for Words<'_, W> {
    #[inline(always)]
    fn from(value: u64) -> Self {
        pair!(Self, value.into(), value.into())
    }
}

impl<F: Real> From<f64> for Reals<'_, F> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        pair!(Self, value.into(), value.into())
    }
}

impl<'a, W> Words<'a, W> {
    #[inline(always)]
    pub(crate) fn loaded_from(self, location: Location<'a>) -> Self {
        Self(self.0, self.1, Some(location))
    }

    /// The same words, no longer borrowing any memory.
    #[inline(always)]
    pub(crate) fn without_location(self) -> Words<'static, W> {
        Words(self.0, self.1, None)
    }
}

impl<W: Word> Word for Words<'_, W> {
    const LANES: usize = 2 * W::LANES;
    type Mask = Masks<W>;

    halves! {
        plus(other) -> Self = Self;
        minus(other) -> Self = Self;
        mul_low_halves(other) -> Self = Self;
        plus32(other) -> Self = Self;
        times32(other) -> Self = Self;
        shl() [count: u32] -> Self = Self;
        shr() [count: u32] -> Self = Self;
        shl32() [count: u32] -> Self = Self;
        shr32() [count: u32] -> Self = Self;
        gather() [table: &[u64]] -> Self = Self;
        below(other) -> Masks<W> = Masks;
    }

    #[inline(always)]
    fn load(from: &[u64]) -> Self {
        pair!(Self, W::load(from), W::load(&from[W::LANES..]))
    }
    #[inline(always)]
    fn from_fn(first: usize, item: impl Fn(usize) -> u64 + Copy) -> Self {
        pair!(Self, W::from_fn(first, item), W::from_fn(first + W::LANES, item))
    }
    #[inline(always)]
    fn store(self, to: &mut [u64]) {
        self.0.store(to);
        self.1.store(&mut to[W::LANES..]);
    }
    #[inline(always)]
    fn select(mask: Masks<W>, yes: Self, no: Self) -> Self {
        pair!(Self, W::select(mask.0, yes.0, no.0), W::select(mask.1, yes.1, no.1))
    }
    #[inline(always)]
    fn less_one_where(self, mask: Masks<W>) -> Self {
        pair!(Self, self.0.less_one_where(mask.0), self.1.less_one_where(mask.1))
    }
    #[inline(always)]
    fn unzip(self, next: Self) -> (Self, Self) {
        let (front, back) = (self.0.unzip(self.1), next.0.unzip(next.1));
        (pair!(Self, front.0, back.0), pair!(Self, front.1, back.1))
    }
    #[inline(always)]
    fn zip(self, odd: Self) -> (Self, Self) {
        let (front, back) = (self.0.zip(odd.0), self.1.zip(odd.1));
        (pair!(Self, front.0, front.1), pair!(Self, back.0, back.1))
    }

    #[inline(always)]
    fn defer(self, lanes: Masks<W>) -> bool {
        let Some(Location { deferred: Some(deferred), .. }) = self.2 else { return false };
        deferred.set(deferred.get() | lanes.bits());
        true
    }

    /// Plain loads take half the time of the gather instruction on AMD processors.
    #[inline(always)]
    fn look_up<const N: usize>(self, shift: u32, table: &[u64; N]) -> Self {
        let Some(Location { words, stride, .. }) = self.2 else {
            return (self.shr(shift) & (N as u64 - 1)).gather(table);
        };
        // Not knowing it, the compiler loads and masks a word in one instruction.
        let unwanted = hidden(!(N - 1));
        Self::from_fn(
            0,
            #[inline(always)]
            |lane| {
                // SAFETY: it reads through a reference. Volatile, or the compiler restores the gather.
                let word = unsafe { std::ptr::read_volatile(&words[lane * stride]) };
                // SAFETY: the index is at most N - 1.
                unsafe { *table.get_unchecked((word >> shift) as usize & !unwanted) }
            },
        )
    }
}

impl<'a, F: Real> Real for Reals<'a, F> {
    const VECTORS: usize = 2 * F::VECTORS;
    type Mask = Masks<F::Word>;
    type Word = Words<'a, F::Word>;

    halves! {
        bits() -> Self::Word = Words;
        fma(factor, term) -> Self = Self;
        sqrt() -> Self = Self;
        floor() -> Self = Self;
        opaque() -> Self = Self;
        simd_min(bound) -> Self = Self;
        simd_max(bound) -> Self = Self;
        less(other) -> Self::Mask = Masks;
        to_integer() -> Self::Word = Words;
    }

    #[inline(always)]
    fn with_bits(bits: Self::Word) -> Self {
        pair!(Self, F::with_bits(bits.0), F::with_bits(bits.1))
    }
    #[inline(always)]
    fn from_integer(integer: Self::Word) -> Self {
        pair!(Self, F::from_integer(integer.0), F::from_integer(integer.1))
    }
    #[inline(always)]
    fn from_high_bits(word: Self::Word) -> Self {
        pair!(Self, F::from_high_bits(word.0), F::from_high_bits(word.1))
    }
    #[inline(always)]
    fn store_floats(self, to: &mut [f32]) {
        self.0.store_floats(to);
        self.1.store_floats(&mut to[F::LANES..]);
    }
    #[inline(always)]
    fn any_less(self, bound: f64) -> bool {
        self.0.simd_min(self.1).any_less(bound)
    }
    #[inline(always)]
    fn times_two_to(self, power: Self) -> Self {
        pair!(Self, self.0.times_two_to(power.0), self.1.times_two_to(power.1))
    }
}
