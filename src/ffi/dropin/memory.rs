//! What a header's class, or under `RANDIST_ISOLATE` each object, remembers between draws.

use super::draw::{inverted, refuse};
use super::engine::Engine;
use super::files::{Drawer, Files};
use crate::classic::sobol::Avoidance;
use crate::error::{Result, require};
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use std::cell::Cell;
use std::ffi::c_int;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicU32};

/// The header's six words, which start as zeros.
#[repr(C)]
struct Memory {
    busy: AtomicU32,
    /// Touched only under the lock.
    avoidance: Cell<Avoidance>,
    /// A class's files stay for ever, so they need no lock. An object's can be replaced by an
    /// assignment, so they do.
    files: AtomicPtr<Files>,
}
const _: () = assert!(size_of::<Memory>() <= 6 * 8);

struct Locked<'a>(&'a Memory);

impl Drop for Locked<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.busy.store(0, Release);
    }
}

impl Memory {
    /// A `Mutex` would do, if its layout and its unlocked bits were promised.
    #[inline(always)]
    fn lock(&self) -> Locked<'_> {
        while self.busy.swap(1, Acquire) != 0 {
            self.wait();
        }
        Locked(self)
    }

    #[cold]
    fn wait(&self) {
        let mut turns = 0;
        while self.busy.load(Relaxed) != 0 {
            match turns {
                0..100 => std::hint::spin_loop(),
                // The holder may be reading a file, or waiting for a core.
                _ => std::thread::sleep(std::time::Duration::from_micros(20)),
            }
            turns = 100.min(turns + 1);
        }
    }

    /// Valid until the next assignment.
    #[inline(always)]
    fn files(&self) -> &Files {
        let files = self.files.load(Acquire);
        // SAFETY: only `pointers::handle` makes such pointers, and only an assignment frees them.
        unsafe { &*if files.is_null() { self.first_files() } else { files } }
    }

    #[cold]
    fn first_files(&self) -> *mut Files {
        let new = pointers::handle(Files::default());
        match self.files.compare_exchange(std::ptr::null_mut(), new, AcqRel, Acquire) {
            Ok(_) => new,
            Err(earlier) => {
                // SAFETY: no one else has seen it.
                unsafe { pointers::free(new) };
                earlier
            }
        }
    }

    #[inline(always)]
    fn avoid(&self, point: &mut [f64]) -> Result<()> {
        let _locked = self.lock();
        // SAFETY: the lock is held.
        let position = unsafe { &mut *self.avoidance.as_ptr() };
        position.check(point.len(), 1).map(|()| position.advance(point))
    }
}

const FAST: c_int = 1;
const ISOLATED: c_int = 2;

type Way = unsafe extern "C" fn(Engine, c_int, &Memory, *mut f64, i64) -> u64;

/// A [`Way`] that evaluates `$body`, with the files, their source and a way to get the array.
macro_rules! way {
    ($label:literal, |$memory:ident, $from:pat_param, $array:pat_param| $body:expr) => {{
        unsafe extern "C" fn way(
            engine: Engine,
            flags: c_int,
            $memory: &Memory,
            out: *mut f64,
            count: i64,
        ) -> u64 {
            inverted(
                concat!("Random::", $label),
                #[inline(always)]
                || {
                    let $from =
                        Drawer { engine, fast: flags & FAST != 0, isolated: flags & ISOLATED != 0 };
                    let $array = || {
                        let count = require(count >= 0, "ndim", count, "must be at least 0")?;
                        // SAFETY: the header's contract.
                        unsafe { pointers::slice_mut("x", out, count as usize) }
                    };
                    $body
                },
            )
        }
        way as Way
    }};
    ($label:literal, files |$files:ident, $from:ident, $array:pat_param| $body:expr) => {
        way!($label, |memory, $from, $array| {
            let _locked = $from.isolated.then(|| memory.lock());
            let $files = memory.files();
            $body
        })
    };
}

/// In the order of `include/randist_dropin/support.h`.
#[rustfmt::skip]
static WAYS: [Way; 8] = [
    way!("avoidance", |memory, _, array| memory.avoid(array()?).map(|()| 0.0)),
    way!("sample", files |files, from, array| files.sample_row(from, array()?).map(|()| 0.0)),
    way!("stochasticInterpolation", files |files, from, array|
        files.interpolate(from, array()?).map(|()| 0.0)),
    way!("avoidance", |memory, _, _| {
        let mut point = [0.0];
        memory.avoid(&mut point).map(|()| point[0])
    }),
    way!("empirical", files |files, from, _| files.empirical(from)),
    way!("empiricalDiscrete", files |files, from, _| files.empirical_discrete(from)),
    way!("sample", files |files, from, _| files.sample(from)),
    way!("sample", files |files, from, _| files.sample_once(from)),
];

/// For Random.h: one variate of avoidance, or of a law from a data file. One value comes back as
/// from `randist_dropin_draw`; several go to `out`. In `flags`, 1 asks for `fast1`, and 2 says that
/// `memory` is one object's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_recall(
    engine: *mut u64,
    flags: c_int,
    law: c_int,
    memory: *mut u64,
    out: *mut f64,
    count: i64,
) -> u64 {
    // SAFETY: the header's contract.
    unsafe {
        match (
            WAYS.get(law as usize),
            Engine::unless_null(engine),
            memory.cast::<Memory>().as_ref(),
        ) {
            (Some(way), Some(engine), Some(memory)) => way(engine, flags, memory, out, count),
            (way, ..) => refuse(way.is_some(), law),
        }
    }
}

/// For Random.h: makes one object's `memory` a copy of another's, or empty if `original` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_assign(
    memory: *mut u64,
    original: *mut u64,
) -> randist_status {
    guard::status("Random", || {
        // SAFETY: the header's contract.
        let (memory, original) = unsafe {
            (
                pointers::shared("memory", memory.cast::<Memory>())?,
                original.cast::<Memory>().as_ref(),
            )
        };
        let (mut position, mut files) = (Avoidance::default(), std::ptr::null_mut());
        // One lock at a time, so that two assignments cannot wait for each other.
        if let Some(original) = original {
            let _locked = original.lock();
            position = original.avoidance.get();
            if !original.files.load(Acquire).is_null() {
                files = pointers::handle(original.files().try_clone()?);
            }
        }
        let _locked = memory.lock();
        memory.avoidance.set(position);
        // SAFETY: an object's files are used only under its lock.
        unsafe { pointers::free(memory.files.swap(files, AcqRel)) };
        Ok(())
    })
}
