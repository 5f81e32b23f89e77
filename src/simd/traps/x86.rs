//! The SSE and x87 control and status registers. A read takes some fifteen cycles, and so does a
//! write; one that changes something takes five times as long.

use std::arch::asm;

/// Invalid, denormal, divide-by-zero, overflow and underflow, in both units' status words.
const FLAGS: u16 = 0x1f;
const INEXACT: u16 = 0x20;
const SSE_MASKS: u32 = 0x3f << 7;
const X87_MASKS: u16 = 0x3f;

#[derive(Clone, Copy)]
pub(super) struct Environment {
    sse: u32,
    /// The control and the status word, if the x87 unit is in use.
    x87: Option<(u16, u16)>,
}

impl Environment {
    /// Masks every trap, and returns what was there before.
    #[inline(always)]
    pub(super) fn masked() -> Self {
        let sse = sse();
        if sse & SSE_MASKS != SSE_MASKS {
            set_sse(sse | SSE_MASKS);
        }
        Self { sse, x87: None }
    }

    /// Does the same for `long double`.
    #[inline(always)]
    pub(super) fn with_extended_masked(self) -> Self {
        let x87 = self.x87.unwrap_or_else(|| {
            let (control, status) = (x87_control(), x87_status());
            if control & X87_MASKS != X87_MASKS {
                set_x87_control(control | X87_MASKS);
            }
            (control, status)
        });
        Self { x87: Some(x87), ..self }
    }

    /// Masks afresh the units that were masked when this was saved.
    #[inline(always)]
    pub(super) fn masked_again(self) -> Self {
        if self.x87.is_some() { Self::masked().with_extended_masked() } else { Self::masked() }
    }

    #[inline(always)]
    pub(super) fn restore(self) {
        // Nearly every program has raised inexact long ago, and then nothing need be read.
        let inexact = u32::from(INEXACT);
        set_sse(if self.sse & inexact != 0 { self.sse } else { self.sse | sse() & inexact });
        if let Some((control, status)) = self.x87 {
            // A raised x87 flag would trap as soon as it is unmasked, be it only inexact.
            let watched = FLAGS | INEXACT & !control;
            if (x87_status() ^ status) & watched != 0 {
                set_x87_flags(status);
            }
            if control & X87_MASKS != X87_MASKS {
                set_x87_control(control);
            }
        }
    }
}

#[inline(always)]
fn sse() -> u32 {
    let mut word = 0;
    // SAFETY: it writes only `word`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn set_sse(word: u32) {
    // SAFETY: the word is one that was read from the register, but for its masks and flags.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) };
}

#[inline(always)]
fn x87_control() -> u16 {
    let mut word = 0;
    // SAFETY: it writes only `word`.
    unsafe { asm!("fnstcw [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
    word
}

#[inline(always)]
fn set_x87_control(word: u16) {
    // SAFETY: the word is one that was read from the register, but for its masks.
    unsafe { asm!("fldcw [{}]", in(reg) &raw const word, options(nostack)) };
}

#[inline(always)]
fn x87_status() -> u16 {
    let word;
    // SAFETY: it writes only a register.
    unsafe { asm!("fnstsw ax", out("ax") word, options(nostack, preserves_flags)) };
    word
}

/// The status word can be written only as part of the whole environment.
#[cold]
fn set_x87_flags(status: u16) {
    const EXCEPTIONS: u32 = (FLAGS | INEXACT) as u32;
    let mut environment = [0u32; 7];
    // SAFETY: the environment takes 28 bytes, and goes back as it came but for its flags.
    unsafe {
        asm!("fnstenv [{}]", in(reg) &raw mut environment, options(nostack));
        environment[1] = environment[1] & !EXCEPTIONS | u32::from(status) & EXCEPTIONS;
        asm!("fldenv [{}]", in(reg) &raw const environment, options(nostack));
    }
}
