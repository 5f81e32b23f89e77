//! The control register FPCR and the status register FPSR. A write waits for all earlier
//! arithmetic, so each is written only if it must change. Many processors cannot trap at all, and
//! read those bits as 0.

use std::arch::asm;

/// Invalid, divide-by-zero, overflow, underflow, inexact and denormal.
const FLAGS: u64 = 0x9f;
const INEXACT: u64 = 0x10;
/// The same exceptions in FPCR, where a set bit enables the trap.
const TRAPS: u64 = FLAGS << 8;

#[derive(Clone, Copy)]
pub(super) struct Environment {
    control: u64,
    status: u64,
}

impl Environment {
    /// Masks every trap, and returns what was there before.
    #[inline(always)]
    pub(super) fn masked() -> Self {
        let (control, status) = (control(), status());
        if control & TRAPS != 0 {
            set_control(control & !TRAPS);
        }
        Self { control, status }
    }

    /// `long double` is computed in software, which reports to the same registers.
    #[inline(always)]
    pub(super) fn with_extended_masked(self) -> Self {
        self
    }

    #[inline(always)]
    pub(super) fn masked_again(self) -> Self {
        Self::masked()
    }

    #[inline(always)]
    pub(super) fn restore(self) {
        let now = status();
        if (now ^ self.status) & FLAGS & !INEXACT != 0 {
            set_status(self.status | now & INEXACT);
        }
        if self.control & TRAPS != 0 {
            set_control(self.control);
        }
    }
}

#[inline(always)]
fn control() -> u64 {
    let word;
    // SAFETY: it writes only a register.
    unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn set_control(word: u64) {
    // SAFETY: the word is one that was read from the register, but for its traps.
    unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack, preserves_flags)) };
}

#[inline(always)]
fn status() -> u64 {
    let word;
    // SAFETY: it writes only a register.
    unsafe { asm!("mrs {}, fpsr", out(reg) word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn set_status(word: u64) {
    // SAFETY: the word is one that was read from the register, but for a flag.
    unsafe { asm!("msr fpsr, {}", in(reg) word, options(nostack)) };
}
