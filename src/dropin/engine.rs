//! An engine that lives in a C++ object: a word that says which, and then its state.

use crate::classic::Extended;
use crate::engine::combined::{Jkiss, Jlkiss, Jlkiss64, Kiss, Lfsr88, Lfsr113, Lfsr258};
use crate::engine::combined::{Recipe, State};
use crate::engine::{Seeder, Shuffled};
use crate::simd::traps;
use crate::{Error, ErrorKind, Result};
use std::ffi::{c_int, c_void};

pub(super) const RAN1V3: u64 = 0;
/// The kinds between are the 2017 edition's engines.
const CALLBACK: u64 = 8;
/// One word that a header has drawn, and whose variate it leaves to the library.
const HELD_WORD: u64 = 9;

/// The room that the headers leave after the first word.
const _: () = assert!(size_of::<State<Kiss>>() <= 5 * 8 && size_of::<Callback>() <= 5 * 8);
const _: () = assert!(size_of::<Shuffled>() <= 18 * 8);

/// A program's own generator.
#[derive(Clone, Copy)]
pub(crate) struct Callback {
    pub(crate) function: unsafe extern "C" fn(*mut c_void, *mut f64) -> c_int,
    pub(crate) context: *mut c_void,
}

impl Callback {
    fn uniform(self) -> Result<Extended> {
        let mut parts = [0.0; 2];
        // SAFETY: the function and its context came together from `randist_dropin_attach`.
        if traps::as_caller(|| unsafe { (self.function)(self.context, parts.as_mut_ptr()) }) != 0 {
            return Err(Error::new(ErrorKind::Source, "the generator failed"));
        }
        let [head, tail] = parts;
        if !((0.0..=1.0).contains(&head) && tail.abs() <= head) {
            let message = format!("the generator gave {head}, which is not from 0 to 1");
            return Err(Error::new(ErrorKind::Source, message));
        }
        Ok(Extended { head, tail })
    }
}

/// Evaluates `$body` with `$state` bound to the state of a 2017 engine, or else `$other`.
macro_rules! with_state {
    ($engine:expr, |$state:ident| $body:expr, $other:expr) => {
        with_state!(@ $engine, $state, $body, $other,
            1 Kiss, 2 Jkiss, 3 Lfsr88, 4 Lfsr113, 5 Jlkiss, 6 Jlkiss64, 7 Lfsr258)
    };
    (@ $engine:expr, $state:ident, $body:expr, $other:expr, $($kind:literal $recipe:ident),*) => {
        match $engine.kind() {
            $($kind => {
                let $state = $engine.combined::<$crate::engine::combined::$recipe>();
                $body
            })*
            _ => $other,
        }
    };
}
pub(super) use with_state;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Engine(*mut u64);

impl Engine {
    /// `words` is NULL, or has room for the kind of engine that it holds or is about to be given.
    #[inline(always)]
    pub(crate) unsafe fn new(words: *mut u64) -> Option<Self> {
        (!words.is_null()).then_some(Self(words))
    }

    /// Makes this call a program's own generator.
    pub(crate) fn attach(self, callback: Callback) {
        self.hold(CALLBACK, callback);
    }

    #[inline(always)]
    pub(super) fn kind(self) -> u64 {
        // SAFETY: the contract of `new`.
        unsafe { self.0.read() }
    }

    /// For the type that the kind stands for.
    #[inline(always)]
    fn state<T>(&mut self) -> &mut T {
        // SAFETY: by the contract of `new` there is room, and all bits are valid for an engine's
        // state. A callback is written whole, by `hold`, to an array that no other thread sees.
        unsafe { &mut *self.0.add(1).cast() }
    }

    #[inline(always)]
    pub(super) fn combined<R: Recipe>(&mut self) -> &mut State<R> {
        self.state()
    }

    #[inline(always)]
    pub(super) fn shuffled(&mut self) -> &mut Shuffled {
        self.state()
    }

    #[inline(always)]
    fn hold<T>(self, kind: u64, state: T) {
        // SAFETY: the contract of `new`.
        unsafe {
            self.0.add(1).cast::<T>().write(state);
            self.0.write(kind);
        }
    }

    #[inline]
    pub(super) fn seed(self, kind: u64, seed: i64) -> Result<()> {
        let seeder = || Seeder::new(seed as u64);
        match kind {
            // The last word is half padding, which `==` compares.
            RAN1V3 => self.hold(kind, Padded(Shuffled::ran1v3(seed)?, 0)),
            1 => self.hold(kind, State::<Kiss>::seeded(seeder())),
            2 => self.hold(kind, State::<Jkiss>::seeded(seeder())),
            3 => self.hold(kind, State::<Lfsr88>::seeded(seeder())),
            4 => self.hold(kind, State::<Lfsr113>::seeded(seeder())),
            5 => self.hold(kind, State::<Jlkiss>::seeded(seeder())),
            6 => self.hold(kind, State::<Jlkiss64>::seeded(seeder())),
            7 => self.hold(kind, State::<Lfsr258>::seeded(seeder())),
            _ => return Err(unknown(kind)),
        }
        Ok(())
    }

    /// The uniform of anything but a 2017 engine.
    #[inline(never)]
    pub(super) fn other_uniform(mut self) -> Result<Extended> {
        match self.kind() {
            CALLBACK => self.state::<Callback>().uniform(),
            kind => Err(unknown(kind)),
        }
    }

    /// The word that `fast1` takes from this engine in the C API.
    #[inline(always)]
    pub(super) fn word(mut self) -> Result<u64> {
        // The 2000 header has no other engine under `RANDIST_FAST`.
        if self.kind() == 6 { Ok(self.combined::<Jlkiss64>().step()) } else { self.any_word() }
    }

    #[inline(never)]
    fn any_word(mut self) -> Result<u64> {
        #[inline(always)]
        fn of<R: Recipe>(state: &mut State<R>) -> u64 {
            let low = state.step();
            if R::BITS == 64 { low } else { low | state.step() << 32 }
        }
        with_state!(self, |state| Ok(of(state)), self.other_word())
    }

    #[inline(never)]
    fn other_word(mut self) -> Result<u64> {
        let mut word = [0];
        if self.kind() == RAN1V3 {
            self.shuffled().fill_words(&mut word);
            return Ok(word[0]);
        }
        if self.kind() == HELD_WORD {
            return Ok(*self.state());
        }
        // Nothing says how many bits a program's uniforms have, so two are hashed into a word.
        let (first, second) = (self.other_uniform()?, self.other_uniform()?);
        let parts = [first.head, first.tail, second.head, second.tail];
        Ok(parts.iter().fold(0, |hash, part| Seeder::new(hash ^ part.to_bits()).word()))
    }

    pub(super) fn fill_words(self, words: &mut [u64]) -> Result<()> {
        words.iter_mut().try_for_each(|word| self.word().map(|drawn| *word = drawn))
    }

    /// Runs `work`, and puts the state back if it fails. A program's own generator has moved on.
    pub(super) fn restoring<T>(mut self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        match self.kind() {
            RAN1V3 => {
                let before = *self.shuffled();
                work().inspect_err(|_| *self.shuffled() = before)
            }
            CALLBACK => work(),
            _ => {
                let before: [u64; 5] = *self.state();
                work().inspect_err(|_| *self.state() = before)
            }
        }
    }
}

#[repr(C)]
struct Padded(Shuffled, u32);
const _: () = assert!(size_of::<Padded>() == 18 * 8);

#[cold]
pub(super) fn unknown(kind: u64) -> Error {
    Error::argument("engine", kind, "is no kind of engine that this call takes")
}
