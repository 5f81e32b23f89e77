//! The members of the headers' engines: seeding, states, steps and jumps.

use super::engine::{Engine, RAN1V3, unknown, with_state};
use super::original::with_advice;
use crate::classic::{Extended, Register, Unit};
use crate::engine::Seeder;
use crate::engine::combined::{Recipe, State};
use crate::error::{Error, Result, require};
use crate::math::jump::Distance;
use std::ffi::c_int;

/// Starts the engine, and returns the start of the Tausworthe register that goes with it.
pub(crate) fn seed(mut engine: Engine, kind: c_int, seed: i64) -> Result<Register> {
    engine.seed(kind as u64, seed).map_err(with_advice)?;
    // The original starts it from the seed as the warm-up leaves it.
    Ok(Register::seeded(match engine.kind() {
        RAN1V3 => engine.shuffled().current().into(),
        _ => Seeder::new(!seed as u64).word(),
    }))
}

fn enough<R: Recipe>(_: &State<R>, count: usize) -> Result<usize> {
    let needed = State::<R>::WORDS;
    if count < needed {
        return Err(Error::argument("size of seed", count, &format!("must be at least {needed}")));
    }
    Ok(needed)
}

/// Returns whether a part of the engine will never change.
pub(crate) fn set_state(mut engine: Engine, words: &[u64]) -> Result<bool> {
    with_state!(
        engine,
        |state| {
            *state = State::from_words(&words[..enough(state, words.len())?]);
            Ok(state.stuck_word().is_some())
        },
        Err(unknown(engine.kind()))
    )
}

pub(crate) fn get_state(mut engine: Engine, words: &mut [u64]) -> Result<()> {
    let (needed, all) = with_state!(
        engine,
        |state| (enough(state, words.len())?, state.to_words()),
        return Err(unknown(engine.kind()))
    );
    words[..needed].copy_from_slice(&all[..needed]);
    Ok(())
}

/// The next output, or if `bits` is 32, the engine's own 32-bit draw.
#[inline(always)]
pub(crate) fn step(mut engine: Engine, bits: c_int) -> Result<u64> {
    #[inline(always)]
    fn of<R: Recipe>(state: &mut State<R>, bits: c_int) -> u64 {
        if R::BITS == 64 && bits == 32 { state.short_step().into() } else { state.step() }
    }
    with_state!(engine, |state| Ok(of(state, bits)), Err(unknown(engine.kind())))
}

/// `how` is a `Code::Jump` of `include/randist_dropin/support.h`.
pub(crate) fn jump(mut engine: Engine, how: c_int, e: u64, c: u64) -> Result<()> {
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
}

/// Steps the Tausworthe register, and returns its low `degree` bits.
#[inline]
pub(crate) fn tausworthe(register: &mut Register, degree: u32) -> Result<u32> {
    let advised = |refusal| if degree == 0 { with_advice(refusal) } else { refusal };
    Ok(register.step(Register::degree(degree.into()).map_err(advised)?))
}

/// `u32` and `u64`, which take any ends.
#[inline]
pub(crate) fn stretch(min: f64, max: f64, unit: Extended, is_extended: bool) -> f64 {
    let width = max - min;
    if is_extended { unit.affine(min, width) } else { (unit.head + unit.tail).affine(min, width) }
}
