//! The members of the headers' engines.

use super::engine::{CALLBACK, Callback, Engine, RAN1V3, unknown, with_state};
use crate::Error;
use crate::classic::{Extended, Register, Unit};
use crate::engine::Seeder;
use crate::engine::combined::{Recipe, State};
use crate::error::{Result, require};
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::math::jump::Distance;
use std::ffi::{c_int, c_void};

/// Writes a uniform to `parts[0]`, and to `parts[1]` whatever a double cannot hold of it. Returns
/// 0, or anything else to fail.
pub type randist_dropin_uniform =
    Option<unsafe extern "C" fn(context: *mut c_void, parts: *mut f64) -> c_int>;

/// The `randist_dropin_` functions serve the two editions of Random.h, and are not for programs to
/// call. Their codes and the sizes of their arrays are in randist_dropin/support.h.
///
/// Makes `engine` one of this `kind`, started from `seed`. `bits`, unless it is NULL, gets the
/// start of the Tausworthe register.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_seed(
    engine: *mut u64,
    kind: c_int,
    seed: i64,
    bits: *mut u32,
) -> randist_status {
    guard::status("Random", || {
        // SAFETY: the header's contract; a register is one `u32`.
        let (mut engine, bits) =
            unsafe { (Engine::new(engine)?, bits.cast::<Register>().as_mut()) };
        engine.seed(kind as u64, seed)?;
        if let Some(register) = bits {
            // The original starts it from the seed as the warm-up leaves it.
            let warmed = engine.kind() == RAN1V3;
            *register = Register::seeded(if warmed {
                engine.shuffled().current().into()
            } else {
                Seeder::new(!seed as u64).word()
            });
        }
        Ok(())
    })
}

/// For Random.h: makes `engine` call a program's own generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_attach(
    engine: *mut u64,
    uniform: randist_dropin_uniform,
    context: *mut c_void,
) -> randist_status {
    guard::status("Random", || {
        let function = uniform.ok_or_else(|| pointers::null("uniform"))?;
        // SAFETY: the header's contract.
        unsafe { Engine::new(engine) }?.hold(CALLBACK, Callback { function, context });
        Ok(())
    })
}

fn enough<R: Recipe>(_: &State<R>, count: usize) -> Result<usize> {
    let needed = State::<R>::WORDS;
    if count < needed {
        return Err(Error::argument("size of seed", count, &format!("must be at least {needed}")));
    }
    Ok(needed)
}

/// For Random.h: `setState`. `stuck` says whether a part of the engine will never change.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_set_state(
    engine: *mut u64,
    words: *const u64,
    count: usize,
    stuck: *mut c_int,
) -> randist_status {
    guard::status("setState", || {
        // SAFETY: the header's contract.
        let (mut engine, words, stuck) = unsafe {
            let stuck = pointers::exclusive("stuck", stuck)?;
            (Engine::new(engine)?, pointers::slice("words", words, count)?, stuck)
        };
        with_state!(
            engine,
            |state| {
                *state = State::from_words(&words[..enough(state, count)?]);
                *stuck = state.stuck_word().is_some().into();
                Ok(())
            },
            Err(unknown(engine.kind()))
        )
    })
}

/// For Random.h: `getState`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_get_state(
    engine: *mut u64,
    words: *mut u64,
    count: usize,
) -> randist_status {
    guard::status("getState", || {
        // SAFETY: the header's contract.
        let (mut engine, words) =
            unsafe { (Engine::new(engine)?, pointers::slice_mut("words", words, count)?) };
        let (needed, all) = with_state!(
            engine,
            |state| (enough(state, count)?, state.to_words()),
            return Err(unknown(engine.kind()))
        );
        words[..needed].copy_from_slice(&all[..needed]);
        Ok(())
    })
}

/// For Random.h: the next output, or if `bits` is 32, the engine's own 32-bit draw.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_step(engine: *mut u64, bits: c_int) -> u64 {
    #[inline(always)]
    fn step<R: Recipe>(state: &mut State<R>, bits: c_int) -> u64 {
        if R::BITS == 64 && bits == 32 { state.short_step().into() } else { state.step() }
    }
    guard::value("Generator", || {
        // SAFETY: the header's contract.
        let mut engine = unsafe { Engine::new(engine) }?;
        with_state!(engine, |state| Ok(step(state, bits)), Err(unknown(engine.kind())))
    })
}

/// For Random.h: a jump of `c` or 2^e + c steps, or of a cycle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_jump(
    engine: *mut u64,
    how: c_int,
    e: u64,
    c: u64,
) -> randist_status {
    guard::status("Generator", || {
        // SAFETY: the header's contract.
        let mut engine = unsafe { Engine::new(engine) }?;
        let distance = match require((0..=4).contains(&how), "how", how, "must be from 0 to 4")? {
            0 => Some(Distance::steps(c.into())),
            1 => Some(Distance::steps(c.into()).reversed()),
            2 => Some(Distance::pow2(e, c)),
            3 => Some(Distance::pow2(e, c).reversed()),
            _ => None,
        };
        with_state!(
            engine,
            |state| match distance {
                Some(distance) => state.jump(distance),
                None => state.jump_cycle(),
            },
            return Err(unknown(engine.kind()))
        );
        Ok(())
    })
}

/// For Random.h: `min + (max - min) * (head + tail)`, in long double if `extended`.
#[unsafe(no_mangle)]
pub extern "C" fn randist_dropin_stretch(
    min: f64,
    max: f64,
    head: f64,
    tail: f64,
    extended: c_int,
) -> f64 {
    guard::value("Generator", || {
        let width = max - min;
        let value = match extended {
            0 => (head + tail).affine(min, width),
            _ => Extended { head, tail }.affine(min, width),
        };
        require(value.is_finite(), "ends", (min, max), "must give a finite value").map(|_| value)
    })
}

/// For Random.h: steps a Tausworthe register of `n` bits, and returns them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_tausworthe(bits: *mut u32, n: u32) -> i64 {
    guard::value("Random::tausworthe", || {
        // SAFETY: the header's contract; a register is one `u32`.
        let register = unsafe { pointers::exclusive("bits", bits.cast::<Register>()) }?;
        Ok(register.step(Register::degree(n.into())?).into())
    })
}
