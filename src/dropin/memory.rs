//! What a header's class, or under `RANDIST_ISOLATE` each object, remembers between draws.

use super::call::Options;
use super::engine::Engine;
use super::files::{Drawer, Files};
use super::number::Number;
use crate::Result;
use crate::classic::sobol::Avoidance;
use crate::simd::traps;
use std::cell::Cell;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicU32};

/// The header's six words, which start as zeros. `include/randist_dropin/memory.h` knows the layout.
#[repr(C)]
pub(crate) struct Memory {
    busy: AtomicU32,
    /// Touched only under the lock, or by a header in a process of one thread.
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
        // SAFETY: such pointers come only from a `Box`, and only an assignment frees them.
        unsafe { &*if files.is_null() { self.first_files() } else { files } }
    }

    #[cold]
    fn first_files(&self) -> *mut Files {
        let new = Box::into_raw(Box::default());
        match self.files.compare_exchange(std::ptr::null_mut(), new, AcqRel, Acquire) {
            Ok(_) => new,
            Err(earlier) => {
                // SAFETY: no one else has seen it.
                drop(unsafe { Box::from_raw(new) });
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

    #[inline(always)]
    fn with_files<T>(&self, from: Drawer, work: impl FnOnce(&Files) -> Result<T>) -> Result<T> {
        let _locked = from.options.is_isolated().then(|| self.lock());
        work(self.files())
    }

    /// Makes this object's memory a copy of another's, or else empty.
    pub(crate) fn assign(&self, original: Option<&Self>) -> Result<()> {
        let (mut position, mut files) = (Avoidance::default(), std::ptr::null_mut());
        // One lock at a time, so that two assignments cannot wait for each other.
        if let Some(original) = original {
            let _locked = original.lock();
            position = original.avoidance.get();
            if !original.files.load(Acquire).is_null() {
                files = Box::into_raw(Box::new(original.files().try_clone()?));
            }
        }
        let _locked = self.lock();
        self.avoidance.set(position);
        let former = self.files.swap(files, AcqRel);
        if !former.is_null() {
            // SAFETY: it came from a `Box`, and an object's files are used only under its lock.
            drop(unsafe { Box::from_raw(former) });
        }
        Ok(())
    }
}

/// A method that draws on a [`Memory`].
pub(crate) struct Method {
    pub(crate) name: &'static str,
    function: fn(&Memory, Drawer, &mut [f64]) -> Result<u64>,
}

impl Method {
    /// Returns the inverted bits of one value, or writes several to `out`.
    #[inline(always)]
    pub(crate) fn draw(
        &self,
        engine: Engine,
        options: Options,
        memory: &Memory,
        out: &mut [f64],
    ) -> Result<u64> {
        (self.function)(memory, Drawer { engine, options }, out)
    }
}

/// What a method returns once it has written its values.
const WRITTEN: u64 = !0;

/// In the order of `include/randist_dropin/support.h`.
pub(crate) static METHODS: [Method; 8] = [
    Method {
        name: "Random::avoidance",
        function: |memory, _, out| memory.avoid(out).map(|()| WRITTEN),
    },
    Method {
        name: "Random::sample",
        function: |memory, from, out| {
            memory.with_files(from, |files| files.sample_row(from, out)).map(|()| WRITTEN)
        },
    },
    Method {
        name: "Random::stochasticInterpolation",
        function: |memory, from, out| {
            let work = |files: &Files| traps::masked_extended(|| files.interpolate(from, out));
            memory.with_files(from, work).map(|()| WRITTEN)
        },
    },
    Method {
        name: "Random::avoidance",
        function: |memory, _, _| {
            let mut point = [0.0];
            memory.avoid(&mut point).and_then(|()| point[0].inverted())
        },
    },
    Method {
        name: "Random::empirical",
        function: |memory, from, _| memory.with_files(from, |all| all.empirical(from)?.inverted()),
    },
    Method {
        name: "Random::empiricalDiscrete",
        function: |memory, from, _| {
            memory.with_files(from, |files| files.empirical_discrete(from)?.inverted())
        },
    },
    Method {
        name: "Random::sample",
        function: |memory, from, _| memory.with_files(from, |files| files.sample(from)?.inverted()),
    },
    Method {
        name: "Random::sample",
        function: |memory, from, _| {
            memory.with_files(from, |files| files.sample_once(from)?.inverted())
        },
    },
];
