//! Keeps the library's floating-point exceptions away from the caller's traps and flags.
//!
//! Infinities, and lanes that are thrown away, are ordinary working values here. The rounding mode
//! and the treatment of subnormals are never touched.

#[cfg_attr(target_arch = "x86_64", path = "x86.rs")]
#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), path = "other.rs")]
mod registers;

use registers::Environment;
use std::cell::Cell;
use std::hint::black_box;

thread_local! {
    /// The caller's environment, while this thread runs with traps masked.
    static CALLER: Cell<Option<Environment>> = const { Cell::new(None) };
}

/// Runs `work` with no trap enabled, and takes back the flags that it raises, apart from inexact.
/// It costs some tens of cycles. Threads that `work` starts inherit the masks.
#[inline(always)]
pub(crate) fn masked<R>(work: impl FnOnce() -> R) -> R {
    masked_unless(false, work)
}

/// [`masked`], unless `work` is known to raise nothing.
#[inline(always)]
pub(crate) fn masked_unless<R>(is_tame: bool, work: impl FnOnce() -> R) -> R {
    let _restore = (!is_tame && mask()).then(|| OnDrop(unmask));
    // The compiler would otherwise be free to move arithmetic across the switches.
    black_box(black_box(work)())
}

/// Whether `libm`'s functions raise only what their results call for. On AArch64 the compiler
/// computes both sides of their short branches, so that `expm1(-2.0)` overflows on the way.
pub(crate) const LIBM_IS_TAME: bool = cfg!(target_arch = "x86_64");

/// For rare work that calls `libm` in the course of a tame draw.
#[inline(always)]
pub(crate) fn masked_for_libm<R>(work: impl FnOnce() -> R) -> R {
    if LIBM_IS_TAME { work() } else { masked(work) }
}

/// [`masked`], for work that also computes in `long double`.
#[inline(always)]
pub(crate) fn masked_extended<R>(work: impl FnOnce() -> R) -> R {
    masked(|| {
        extend_mask();
        work()
    })
}

/// If traps are masked, masks those of `long double` too, for as long.
#[inline]
pub(crate) fn extend_mask() {
    CALLER.with(|caller| caller.set(caller.get().map(Environment::with_extended_masked)));
}

/// Runs the user's code under the user's own traps. The flags that it raises stay raised.
#[inline(always)]
pub(crate) fn as_caller<R>(callback: impl FnOnce() -> R) -> R {
    let _resume = CALLER.take().map(|caller| {
        caller.restore();
        OnDrop(move || CALLER.set(Some(caller.masked_again())))
    });
    black_box(black_box(callback)())
}

/// False if the traps were masked already.
#[inline(never)]
fn mask() -> bool {
    CALLER.with(|caller| {
        let is_outermost = caller.get().is_none();
        if is_outermost {
            caller.set(Some(Environment::masked()));
        }
        is_outermost
    })
}

#[inline(never)]
fn unmask() {
    if let Some(caller) = CALLER.take() {
        caller.restore();
    }
}

struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0();
    }
}
