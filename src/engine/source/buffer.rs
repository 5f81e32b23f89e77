//! The words that a source has read ahead, and the cursor on them.

use crate::simd::stream::LINE;
use std::mem::{MaybeUninit, offset_of};
use std::ptr;

/// Large enough to hide the cost of a refill, and of the branch that was mispredicted to reach it.
pub(super) const CAPACITY: usize = 256;
/// The first read, and the first after a jump, is short: it may be the only one.
pub(super) const FIRST_READ: usize = 16;
const HALF: u64 = 4;
const WORD: u64 = 8;
const START: u64 = offset_of!(Buffer, words) as u64;

/// Which draws a program may take from the buffer without calling the library, beside whole words.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Inline {
    /// The bytes that a 32-bit draw takes, if it is just the half at the cursor.
    pub(super) u32_step: Option<u8>,
    pub(super) variates: bool,
}

/// `include/randist/inline.h` and the Fortran module read the first five fields and move `next`, so
/// their places and meanings are permanent. Positions count bytes from the start of this structure,
/// so that a copy of its bytes is a clone, and a 32-bit engine can stop in the middle of a word.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Buffer {
    /// `next <= end`, and the bytes between them are in the cleared part of `words`.
    next: u64,
    /// While `next` is below a limit, a draw of that kind can be taken there.
    word_limit: u64,
    variate_limit: u64,
    u32_limit: u64,
    u32_step: u64,
    end: u64,
    inline: Inline,
    /// The length of the next read.
    window: u16,
    /// How many words have been given a value: a short-lived generator is spared the rest.
    cleared: u16,
    /// With room to start at a cache line, wherever the generator lies.
    words: [MaybeUninit<u64>; CAPACITY + LINE - 1],
}

impl Buffer {
    #[inline(always)]
    pub(super) fn new(inline: Inline) -> Self {
        Self {
            next: START,
            word_limit: 0,
            variate_limit: 0,
            u32_limit: 0,
            u32_step: inline.u32_step.unwrap_or(0).into(),
            end: START,
            inline,
            window: FIRST_READ as u16,
            cleared: 0,
            // The compiler can turn a repeated `uninit()` into a `memset` of the whole array.
            // SAFETY: an array of `MaybeUninit` needs no value.
            words: unsafe { MaybeUninit::uninit().assume_init() },
        }
    }

    pub(super) fn allow_inline_variates(&mut self, allowed: bool) {
        self.inline.variates = allowed;
        self.end_at(self.end);
    }

    #[inline(always)]
    fn end_at(&mut self, end: u64) {
        self.end = end;
        self.word_limit = end - (WORD - 1);
        self.variate_limit = if self.inline.variates { self.word_limit } else { 0 };
        self.u32_limit = self.inline.u32_step.map_or(0, |step| end + 1 - u64::from(step));
    }

    #[inline(always)]
    fn at(&self, position: u64) -> *const u8 {
        ptr::from_ref(self).cast::<u8>().wrapping_add(position as usize)
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.next == self.end
    }

    /// The next `size_of::<T>()` bytes if they are all here; otherwise nothing is taken.
    #[inline(always)]
    fn take<T: Copy>(&mut self) -> Option<T> {
        let (first, after) = (self.next, self.next + size_of::<T>() as u64);
        if after > self.end {
            crate::simd::seldom();
            return None;
        }
        self.next = after;
        // SAFETY: the bytes from `first` to `after` lie in `words`, and `T` is made of integers.
        Some(unsafe { self.at(first).cast::<T>().read_unaligned() })
    }

    #[inline(always)]
    pub(super) fn words<const K: usize>(&mut self) -> Option<[u64; K]> {
        self.take()
    }

    /// Whether a variate of `words >= 1` words can be taken.
    #[inline(always)]
    pub(super) fn has_variate(&self, words: u32) -> bool {
        self.next + WORD * u64::from(words) - WORD < self.variate_limit
    }

    #[inline(always)]
    pub(super) fn half(&mut self) -> Option<u32> {
        self.take()
    }

    /// Moves what whole words there are into `words`, and returns the part that is still empty.
    #[inline(always)]
    pub(super) fn drain_into<'a>(&mut self, words: &'a mut [u64]) -> &'a mut [u64] {
        let ready = ((self.end - self.next) / WORD) as usize;
        let (filled, rest) = words.split_at_mut(words.len().min(ready));
        if !filled.is_empty() {
            let bytes = size_of_val(filled);
            // SAFETY: that many bytes are ready, and `filled` is not part of this buffer.
            unsafe {
                ptr::copy_nonoverlapping(self.at(self.next), filled.as_mut_ptr().cast(), bytes)
            };
            self.next += bytes as u64;
        }
        rest
    }

    /// Replaces the used-up words by as many as `read` says that it wrote.
    #[inline(always)]
    pub(super) fn refill(&mut self, read: impl FnOnce(&mut [u64]) -> usize) {
        let window = usize::from(self.window).min(CAPACITY);
        let first = self.words.as_ptr().addr().wrapping_neg() / WORD as usize % LINE;
        if first + window > self.cleared.into() {
            self.words[self.cleared.into()..first + window].fill(MaybeUninit::new(0));
            self.cleared = (first + window) as u16;
        }
        // SAFETY: these words are among the cleared ones.
        let room =
            unsafe { &mut *(ptr::from_mut(&mut self.words[first..first + window]) as *mut [u64]) };
        let count = read(room).min(window);
        (self.next, self.window) = (START + WORD * first as u64, 4 * window as u16);
        self.end_at(self.next + WORD * count as u64);
    }

    /// Replaces all words by `count <= CAPACITY` new ones. `write` says how many of their halves
    /// count as drawn.
    #[inline(always)]
    pub(super) fn replace(&mut self, count: usize, write: impl FnOnce(&mut [u64]) -> usize) {
        let mut drawn = 0;
        self.window = count as u16;
        self.refill(|room| {
            drawn = write(room);
            count
        });
        self.next = self.end.min(self.next + HALF * drawn as u64);
    }

    #[inline(always)]
    pub(super) fn halves_left(&self) -> usize {
        ((self.end - self.next) / HALF) as usize
    }

    /// Empties the buffer, and says how many halves it still held.
    #[inline]
    pub(super) fn clear(&mut self) -> usize {
        let halves = self.halves_left();
        (self.next, self.window) = (START, FIRST_READ as u16);
        self.end_at(START);
        halves
    }
}

const _: () = {
    assert!(offset_of!(Buffer, next) == 0 && offset_of!(Buffer, word_limit) == 8);
    assert!(offset_of!(Buffer, variate_limit) == 16 && offset_of!(Buffer, u32_limit) == 24);
    assert!(offset_of!(Buffer, u32_step) == 32);
};
