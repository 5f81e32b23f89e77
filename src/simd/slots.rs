//! Arrays of `f64` and `i64` seen as 64-bit slots, so that one kernel fills either.

use super::{Level, Real, Task, Word};

/// A type of eight bytes in which every bit pattern is a value.
pub(crate) trait Slot: Copy + sealed::Sealed {
    fn from_slot(bits: u64) -> Self;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for f64 {}
    impl Sealed for i64 {}
}

impl Slot for f64 {
    #[inline(always)]
    fn from_slot(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

impl Slot for i64 {
    #[inline(always)]
    fn from_slot(bits: u64) -> Self {
        bits as Self
    }
}

#[inline(always)]
pub(crate) fn as_slots<T: Slot>(values: &mut [T]) -> &mut [u64] {
    // SAFETY: `f64` and `i64` share `u64`'s size and alignment, and all bit patterns are valid.
    unsafe { std::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) }
}

#[inline(always)]
pub(crate) fn as_values<T: Slot>(slots: &mut [u64]) -> &mut [T] {
    // SAFETY: as in `as_slots`.
    unsafe { std::slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len()) }
}

#[inline(always)]
pub(crate) fn as_bits<T: Slot>(values: &[T]) -> &[u64] {
    // SAFETY: as in `as_slots`.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

/// A slot as a double.
#[inline(always)]
pub(crate) fn value_of(slot: u64, is_integer: bool) -> f64 {
    if is_integer { slot as i64 as f64 } else { f64::from_bits(slot) }
}

/// The doubles nearest to slots that hold integers.
pub(crate) fn to_doubles(level: Level, slots: &[u64], out: &mut [f64]) {
    struct Conversion<'a>(&'a [u64], &'a mut [u64]);

    impl Task for Conversion<'_> {
        type Output = ();

        #[inline(always)]
        fn run<F: Real>(self) {
            let (mut from, mut to) =
                (self.0.chunks_exact(F::LANES), self.1.chunks_exact_mut(F::LANES));
            for (from, to) in (&mut from).zip(&mut to) {
                F::from_integer(Word::load(from)).bits().store(to);
            }
            for (&slot, to) in from.remainder().iter().zip(to.into_remainder()) {
                *to = value_of(slot, true).to_bits();
            }
        }
    }

    level.run(Conversion(slots, as_slots(out)));
}
