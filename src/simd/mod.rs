//! Lanes of doubles and of 64-bit words, and the run-time choice among their back ends.
//!
//! A kernel is written once, generic over [`Real`], and marked `#[inline(always)]` so that it is
//! compiled inside the entry point that enables the instructions. The same goes for any closure
//! in it. Every operation gives the same bits on every back end.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod fused;
mod lanes;
mod level;
#[cfg(target_arch = "aarch64")]
mod neon;
pub(crate) mod pair;
mod scalar;
pub(crate) mod scratch;
pub(crate) mod slots;
pub(crate) mod stream;
pub(crate) mod traps;
mod trial;

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(crate) use fused::Producer;
pub(crate) use fused::{FusedMap, Sink};
pub(crate) use lanes::{MAX_LANES, Mask, Real, Word};
pub use level::Simd;
pub(crate) use level::{Level, Task};
pub(crate) use scalar::count_below;

/// Marks its branch as rare, so that the other is laid out without a jump.
#[cold]
#[inline]
pub(crate) fn seldom() {}

/// The same value, of which the compiler for x86-64 knows nothing.
#[inline(always)]
#[allow(unused_mut)]
fn hidden(mut value: usize) -> usize {
    // SAFETY: it has no instructions.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

/// Compiles scalar functions with `fma` as one instruction. Unlike [`Level::scalar`] it leaves the
/// arguments in registers. They are `unsafe`, and to be called only if [`Level::has_fma`].
macro_rules! with_fma {
    ($($function:item)*) => {
        $(#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma,bmi1,bmi2"))]
        $function)*
    };
}
pub(crate) use with_fma;

/// Implements operator traits for a vector type by one intrinsic each.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! operators {
    ($vector:ident $(with $scalar:ty)?: $trait:ident $method:ident $intrinsic:ident $($rest:tt)*) => {
        impl std::ops::$trait for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(native!($intrinsic(self.0, other.0)))
            }
        }
        $(impl std::ops::$trait<$scalar> for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: $scalar) -> Self {
                std::ops::$trait::$method(self, Self::from(other))
            }
        })?
        operators!($vector $(with $scalar)?: $($rest)*);
    };
    ($vector:ident $(with $scalar:ty)?:) => {};
}

/// Runs intrinsics that touch no memory.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! native {
    ($registers_only:expr) => {
        // SAFETY: the vector types are named only by `Level::run` and `FusedMap`, after their
        // instructions have been found on this processor.
        unsafe { $registers_only }
    };
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use {native, operators};
