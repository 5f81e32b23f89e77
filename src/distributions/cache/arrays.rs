//! The tables that each thread has lately built from arrays of parameters.

use super::{Sightings, borrowed, scrambled};
use crate::Result;
use crate::simd::scratch::with_scratch;
use crate::simd::slots::as_bits;
use std::cell::RefCell;

/// Room for 256 weights, or a covariance of 16 coordinates, without allocating.
const NEAR_WORDS: usize = 560;
/// Larger tables go to the heap, which is emptied when it passes this and holds several.
const FAR_WORDS: usize = 1 << 16;
const FAR_TABLES: usize = 4;
/// A key and its table that take more than this (8 MiB) are not kept.
const MOST_WORDS: usize = 1 << 20;
const ENTRIES: usize = 8;
const PATIENCE: u16 = 3;

/// A table that is a pure function of an array.
pub(crate) trait Tabulated {
    /// Different for each implementation, and not 0.
    const KIND: u8;

    /// The words of the table for an array of `len` values.
    fn table_len(len: usize) -> usize;

    /// Writes the whole table, or refuses the array.
    fn build(array: &[f64], table: &mut [u64]) -> Result<()>;
}

/// Where an array lies, with its table after it.
#[derive(Clone, Copy)]
struct Place {
    hash: u64,
    start: u32,
    len: u32,
    kind: u8,
    is_far: bool,
}

struct Shelf {
    /// One whose table was overwritten has a `kind` of 0.
    places: [Place; ENTRIES],
    /// The places that were last used and last filled.
    latest: usize,
    newest: usize,
    sightings: Sightings<64>,
    used: usize,
    near: [u64; NEAR_WORDS],
}

thread_local! {
    static SHELF: RefCell<Shelf> = const {
        let places = [Place { hash: 0, start: 0, len: 0, kind: 0, is_far: false }; ENTRIES];
        let (sightings, near) = (Sightings([0; 64]), [0; NEAR_WORDS]);
        RefCell::new(Shelf { places, latest: 0, newest: 0, sightings, used: 0, near })
    };
    static FAR: RefCell<Vec<u64>> = const { RefCell::new(Vec::new()) };
}

/// `read` of the table for `array`, if it is the latest that this thread has used.
#[inline(always)]
pub(crate) fn with_latest<T: Tabulated, R>(
    array: &[f64],
    read: impl FnOnce(&[u64]) -> R,
) -> Option<R> {
    // SAFETY: `Shelf` has no destructor, and the borrow ends with this call.
    let shelf = unsafe { borrowed(&SHELF) }?;
    let place = Some(shelf.places[shelf.latest % ENTRIES]).filter(|place| !place.is_far)?;
    place.table::<T>(array, &shelf.near).map(read)
}

/// `read` of the table for `array`; or `None`, until that array has become frequent.
#[inline(always)]
pub(crate) fn with_kept<T: Tabulated>(
    array: &[f64],
    read: &mut dyn FnMut(&[u64]) -> Result<()>,
) -> Option<Result<()>> {
    // SAFETY: `Shelf` has no destructor, and the borrow ends with this call.
    unsafe { borrowed(&SHELF) }?.serve::<T>(array, read)
}

/// `read` of the table for `array`, which is built unless this thread has kept it.
#[inline(always)]
pub(crate) fn with_table<T: Tabulated>(
    array: &[f64],
    read: &mut dyn FnMut(&[u64]) -> Result<()>,
) -> Result<()> {
    with_kept::<T>(array, read).unwrap_or_else(|| {
        with_scratch(T::table_len(array.len()), |table| {
            T::build(array, table).and_then(|()| read(table))
        })
    })
}

impl Place {
    /// The table, if this is the place of that very array.
    #[inline(always)]
    fn table<'a, T: Tabulated>(self, array: &[f64], words: &'a [u64]) -> Option<&'a [u64]> {
        if self.kind != T::KIND || self.len as usize != array.len() {
            return None;
        }
        let (key, rest) = words.get(self.start as usize..)?.split_at_checked(array.len())?;
        // For a few values, a call of `memcmp` would be most of the time.
        let is_same = match as_bits(array) {
            few if few.len() <= 8 => key.iter().zip(few).all(|(a, b)| a == b),
            many => key == many,
        };
        rest.get(..T::table_len(array.len())).filter(|_| is_same)
    }
}

impl Shelf {
    /// `None` if the table is neither kept nor worth keeping.
    #[inline(always)]
    fn serve<T: Tabulated>(
        &mut self,
        array: &[f64],
        read: &mut dyn FnMut(&[u64]) -> Result<()>,
    ) -> Option<Result<()>> {
        let hash = hash_of(array) ^ u64::from(T::KIND);
        let found = self.places.iter().position(|place| place.hash == hash);
        if let Some(index) = found {
            self.latest = index;
            if let Some(done) = self.read_latest::<T>(array, read) {
                return Some(done);
            }
        } else if !self.sightings.is_frequent(hash, PATIENCE) {
            return None;
        }
        // An array that was crowded out, and has come back, needs more room than is near.
        let is_far = found.is_some() || array.len() + T::table_len(array.len()) > NEAR_WORDS;
        let start = if is_far { self.put_far::<T>(array) } else { self.put_near::<T>(array) }?;
        if found.is_none() {
            self.newest = (self.newest + 1) % ENTRIES;
            self.latest = self.newest;
        }
        let (start, len) = (start as u32, array.len() as u32);
        self.places[self.latest] = Place { hash, start, len, kind: T::KIND, is_far };
        self.read_latest::<T>(array, read)
    }

    #[inline(always)]
    fn read_latest<T: Tabulated>(
        &self,
        array: &[f64],
        read: &mut dyn FnMut(&[u64]) -> Result<()>,
    ) -> Option<Result<()>> {
        let place = self.places[self.latest];
        if !place.is_far {
            return place.table::<T>(array, &self.near).map(read);
        }
        FAR.try_with(|far| place.table::<T>(array, &far.borrow()).map(read)).ok()?
    }

    #[cold]
    fn put_near<T: Tabulated>(&mut self, array: &[f64]) -> Option<usize> {
        let words = array.len() + T::table_len(array.len());
        if self.used + words > NEAR_WORDS {
            self.forget(false);
            self.used = 0;
        }
        let start = self.used;
        write::<T>(array, &mut self.near[start..start + words])?;
        self.used += words;
        Some(start)
    }

    #[cold]
    fn put_far<T: Tabulated>(&mut self, array: &[f64]) -> Option<usize> {
        let words =
            Some(array.len() + T::table_len(array.len())).filter(|&all| all <= MOST_WORDS)?;
        let put = |far: &RefCell<Vec<u64>>| {
            let far = &mut *far.borrow_mut();
            if far.len() + words > FAR_WORDS.max(FAR_TABLES * words) {
                self.forget(true);
                far.clear();
            }
            let start = far.len();
            far.try_reserve(words).ok()?;
            far.resize(start + words, 0);
            write::<T>(array, &mut far[start..]).map(|()| start)
        };
        // A thread that is ending has no heap of its own left.
        FAR.try_with(put).ok()?
    }

    fn forget(&mut self, far: bool) {
        self.places.iter_mut().filter(|place| place.is_far == far).for_each(|place| place.kind = 0);
    }
}

fn write<T: Tabulated>(array: &[f64], room: &mut [u64]) -> Option<()> {
    let (key, table) = room.split_at_mut(array.len());
    key.iter_mut().zip(array).for_each(|(word, value)| *word = value.to_bits());
    T::build(array, table).ok()
}

/// Two sums of sums, as in Fletcher's checksum, so that the order of the values counts.
#[inline(always)]
fn hash_of(array: &[f64]) -> u64 {
    let (pairs, last) = as_bits(array).as_chunks::<2>();
    let (mut plain, mut ranked) =
        ([last.first().copied().unwrap_or(0), array.len() as u64], [0u64; 2]);
    for pair in pairs {
        for at in 0..2 {
            plain[at] = plain[at].wrapping_add(pair[at] ^ pair[at] >> 32);
            ranked[at] = ranked[at].wrapping_add(plain[at]);
        }
    }
    let half = |at: usize| scrambled(plain[at] ^ ranked[at].rotate_left(16));
    scrambled(half(0).wrapping_add(half(1).rotate_left(21)))
}
