//! Where a source's engine lives: on the heap, or in memory that a Fortran program owns.

use super::Engine;
use std::ops::{Deref, DerefMut};
use std::ptr::{self, NonNull};

/// Sees the bytes at an address as one particular type of engine.
pub(crate) type Cast = fn(NonNull<u8>) -> NonNull<dyn Engine>;

/// The alignment that Fortran's allocatable arrays have.
pub(crate) const EMBEDDED_ALIGN: usize = 16;

/// The cast for `E`, if a copy of its bytes is a clone of it.
pub(super) fn plain_cast<E: Engine + 'static>() -> Option<Cast> {
    let plain = !std::mem::needs_drop::<E>() && align_of::<E>() <= EMBEDDED_ALIGN;
    plain.then_some(|bytes| bytes.cast::<E>())
}

/// A `Box<dyn Engine>`, unless the engine is embedded in someone else's memory.
pub(crate) struct Slot {
    engine: NonNull<dyn Engine>,
    embedded: Option<Cast>,
}

// SAFETY: a slot is the only way to its engine, and engines are `Send` and `Sync`.
unsafe impl Send for Slot {}
// SAFETY: as above.
unsafe impl Sync for Slot {}

impl Slot {
    #[inline]
    pub(super) fn new(engine: Box<dyn Engine>) -> Self {
        Self { engine: NonNull::from(Box::leak(engine)), embedded: None }
    }

    #[inline]
    pub(crate) fn is_embedded(&self) -> bool {
        self.embedded.is_some()
    }

    /// The bytes that [`Slot::embed`] writes, if the engine can be embedded.
    pub(crate) fn embedded_size(&self) -> Option<usize> {
        self.cast().map(|_| size_of_val(&**self))
    }

    /// A slot for a copy of the engine at `room`, or `None` if it cannot be embedded.
    ///
    /// # Safety
    /// `room` has `embedded_size` bytes, aligned to [`EMBEDDED_ALIGN`], for this slot's use alone.
    pub(crate) unsafe fn embed(&self, room: NonNull<u8>) -> Option<Self> {
        let (cast, size) = (self.cast()?, size_of_val(&**self));
        // SAFETY: the caller gives the room, and the cast exists only for plain data.
        unsafe { ptr::copy_nonoverlapping(self.engine.cast().as_ptr(), room.as_ptr(), size) };
        Some(Self { engine: cast(room), embedded: Some(cast) })
    }

    #[inline]
    pub(crate) fn is_at(&self, room: NonNull<u8>) -> bool {
        self.engine.cast() == room
    }

    /// Tells an embedded slot where its engine's bytes now are.
    ///
    /// # Safety
    /// `room` holds those bytes, on the terms of [`Slot::embed`].
    #[inline]
    pub(crate) unsafe fn follow(&mut self, room: NonNull<u8>) {
        if let Some(cast) = self.embedded.filter(|_| !self.is_at(room)) {
            self.engine = cast(room);
        }
    }
}

impl Deref for Slot {
    type Target = dyn Engine;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        // SAFETY: the engine is this slot's own box, or is embedded for its use alone.
        unsafe { self.engine.as_ref() }
    }
}

impl DerefMut for Slot {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        // SAFETY: as in `deref`.
        unsafe { self.engine.as_mut() }
    }
}

impl Clone for Slot {
    fn clone(&self) -> Self {
        Self::new(self.duplicate())
    }
}

impl Drop for Slot {
    #[inline]
    fn drop(&mut self) {
        if !self.is_embedded() {
            // SAFETY: the pointer came from `Box::leak` in `new`.
            drop(unsafe { Box::from_raw(self.engine.as_ptr()) });
        }
    }
}
