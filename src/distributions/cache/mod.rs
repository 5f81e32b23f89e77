//! What each thread has lately set up for the parameters of its single calls.
//!
//! An entry is a pure function of its key, so it never changes a value. It belongs to the thread
//! because a program may keep a generator for every particle. Parameters earn an entry by coming
//! back several times, so those that change with every call cost a hash and displace nothing.

pub(crate) mod arrays;

use std::any::TypeId;
use std::cell::{RefCell, RefMut};
use std::hint::select_unpredictable;
use std::mem::MaybeUninit;
use std::thread::LocalKey;

const ENTRIES: usize = 16;
const KEY_WORDS: usize = 4;
/// Building a table costs about as much as it saves in this many calls.
const PATIENCE: u16 = 12;

type Room = MaybeUninit<[u64; 14]>;

struct Entry {
    key: [u64; KEY_WORDS],
    /// The type of the closure that made the value, which fixes the law and the value's type.
    maker: MaybeUninit<TypeId>,
    value: Room,
}

struct Cache {
    /// By a byte of the key's hash: 0, or one more than the index of an entry that has been made.
    places: [u8; 256],
    sightings: Sightings,
    oldest: usize,
    entries: [Entry; ENTRIES],
}

thread_local! {
    // All zeros, so that a new thread copies nothing; and with no destructor.
    static CACHE: RefCell<Cache> = const {
        const EMPTY: Entry =
            Entry { key: [0; KEY_WORDS], maker: MaybeUninit::zeroed(), value: Room::zeroed() };
        let sightings = Sightings([0; 256]);
        RefCell::new(Cache { places: [0; 256], sightings, oldest: 0, entries: [EMPTY; ENTRIES] })
    };
}

/// `read` of the value that `make` gives for `key`; or `None`, until that key has become frequent.
/// The key holds the bits of all that `make` captures.
#[inline(always)]
pub(crate) fn with_setup<T: Copy, M: FnOnce() -> T + 'static, R>(
    key: &[u64],
    make: M,
    read: impl FnOnce(&T) -> R,
) -> Option<R> {
    if key.len() > KEY_WORDS || size_of::<T>() > size_of::<Room>() || align_of::<T>() > 8 {
        return None;
    }
    // SAFETY: `Cache` has no destructor, and the borrow ends with this call.
    let cache = &mut *unsafe { borrowed(&CACHE) }?;
    let hash = scrambled(key.iter().fold(0, |sum, word| sum.rotate_left(23) ^ word));
    let place = usize::from(cache.places[hash as u8 as usize]).wrapping_sub(1);
    let entry = match cache.entries.get(place) {
        Some(entry)
            if key.iter().zip(&entry.key).all(|(a, b)| a == b)
                // SAFETY: `places` names only entries that have been made.
                && unsafe { entry.maker.assume_init() } == TypeId::of::<M>() =>
        {
            entry
        }
        _ if cache.sightings.is_frequent(hash, PATIENCE) => {
            cache.insert(hash, std::array::from_fn(|at| key.get(at).copied().unwrap_or(0)), make)
        }
        _ => return None,
    };
    // SAFETY: a closure of type `M` made the value, so it is a `T`.
    Some(read(unsafe { &*entry.value.as_ptr().cast() }))
}

impl Cache {
    /// `T` fits a [`Room`].
    #[cold]
    #[inline(never)]
    fn insert<T, M: FnOnce() -> T + 'static>(
        &mut self,
        hash: u64,
        key: [u64; KEY_WORDS],
        make: M,
    ) -> &Entry {
        let (value, place) = (make(), self.oldest % ENTRIES);
        let entry = &mut self.entries[place];
        entry.key = key;
        entry.maker.write(TypeId::of::<M>());
        // SAFETY: the caller has checked the size and the alignment.
        unsafe { entry.value.as_mut_ptr().cast::<T>().write(value) };
        (self.places[hash as u8 as usize], self.oldest) = (place as u8 + 1, place + 1);
        entry
    }
}

/// By a byte of a key's hash: eleven more of its bits, a mark, and the times it has been seen.
struct Sightings<const N: usize = 256>([u16; N]);

impl<const N: usize> Sightings<N> {
    /// Counts a sighting, and starts again once there have been `patience`, from 2 to 15.
    #[inline(always)]
    fn is_frequent(&mut self, hash: u64, patience: u16) -> bool {
        const MARK: u16 = 16;
        let (seen, tag) = (&mut self.0[hash as usize % N], (hash >> 48) as u16 & !31);
        // Another key takes the place only at its second attempt in a row, so that of two which
        // take turns here, first one and then the other becomes frequent.
        let rival = select_unpredictable(*seen & MARK == 0 && *seen != 0, *seen | MARK, tag | 1);
        *seen = select_unpredictable(*seen ^ tag < 32, (*seen & !MARK) + 1, rival);
        let is_frequent = *seen == tag | patience;
        if is_frequent {
            *seen = 0;
        }
        is_frequent
    }
}

#[inline(always)]
fn scrambled(word: u64) -> u64 {
    let product = u128::from(word) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}

/// This thread's value, unless a call further up the stack is using it. Code inside
/// `LocalKey::with` might not be inlined, and would then lose its caller's instructions.
///
/// # Safety
/// `T` has no destructor, and the borrow ends before the thread does.
#[inline(always)]
unsafe fn borrowed<'a, T>(key: &'static LocalKey<RefCell<T>>) -> Option<RefMut<'a, T>> {
    // SAFETY: such a value lasts as long as its thread.
    unsafe { &*key.with(std::ptr::from_ref) }.try_borrow_mut().ok()
}

#[cfg(test)]
mod tests;
