//! A generator inside an array: the mark, a length, then the `Rng` and its engine byte for byte.
//! The few generators that own more memory than that are kept as a checkpoint of that length.

use super::{foreign, mark, unmarked};
use crate::engine::EMBEDDED_ALIGN;
use crate::ffi::{guard, pointers};
use crate::{Error, Method, Result, Rng};
use std::ffi::c_int;
use std::mem::ManuallyDrop;
use std::ptr::{self, NonNull};

/// The module has this compiled in.
const HEAD: usize = 2;
/// In place of a checkpoint's length.
const IN_PLACE: u64 = 0;
const ENGINE_AT: usize = HEAD + size_of::<Rng>().next_multiple_of(EMBEDDED_ALIGN) / 8;
const _: () = assert!(align_of::<Rng>() <= EMBEDDED_ALIGN);

/// Whether a copy of the bytes, with those of the engine, is a clone.
#[inline]
fn is_plain(rng: &Rng) -> bool {
    !rng.engine().owns_memory() && !rng.classic.owns_memory()
}

/// Where the generator and its engine go.
#[inline]
fn rooms(words: NonNull<[u64]>) -> Result<(*mut Rng, NonNull<u8>)> {
    if words.len() < ENGINE_AT {
        return Err(foreign(words.len()));
    }
    let first = words.cast::<u64>();
    if !first.addr().get().is_multiple_of(EMBEDDED_ALIGN) {
        return Err(Error::argument("words", first, "must be aligned to 16 bytes"));
    }
    // SAFETY: both places are within the words, or at their end.
    Ok(unsafe { (first.add(HEAD).cast().as_ptr(), first.add(ENGINE_AT).cast()) })
}

fn store(rng: &Rng, words: &mut [u64]) -> Result<usize> {
    let Some(size) = rng.source.engine.embedded_size().filter(|_| is_plain(rng)) else {
        return store_checkpoint(&rng.save()?, words);
    };
    let needed = ENGINE_AT + size.div_ceil(8);
    if needed <= words.len() {
        let (copy, room) = rooms(NonNull::from(&mut *words))?;
        // SAFETY: both rooms are large enough and aligned. The copy owns nothing but its engine's
        // slot, which is overwritten without being dropped.
        unsafe {
            let engine = rng.source.engine.embed(room).expect("it has an embedded size");
            ptr::copy_nonoverlapping(rng, copy, 1);
            (&raw mut (*copy).source.engine).write(engine);
        }
        words[..HEAD].copy_from_slice(&[mark(), IN_PLACE]);
    }
    Ok(needed)
}

fn store_checkpoint(line: &str, words: &mut [u64]) -> Result<usize> {
    let needed = HEAD + line.len().div_ceil(8);
    if needed <= words.len() {
        words[..HEAD].copy_from_slice(&[mark(), line.len() as u64]);
        for (word, text) in words[HEAD..].iter_mut().zip(line.as_bytes().chunks(8)) {
            *word = text.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
        }
    }
    Ok(needed)
}

#[cold]
fn load_checkpoint(length: usize, words: &[u64]) -> Result<Rng> {
    let line: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).take(length).collect();
    Rng::load_bytes(&line)
}

/// Lends the generator in `words` without writing to them, as other threads may be reading.
pub(super) fn viewed(words: &[u64], read: impl FnOnce(&Rng) -> Result<()>) -> Result<()> {
    let rest = unmarked(words)?;
    if rest[0] != IN_PLACE {
        return read(&load_checkpoint(rest[0] as usize, &rest[1..])?);
    }
    let (rng, room) = rooms(NonNull::from(words))?;
    // SAFETY: the mark shows that `store` wrote these words, or those they are a copy of. The
    // engine is only read, and the second copy of the generator is never dropped.
    unsafe {
        if (*rng).source.engine.is_at(room) {
            return read(&*rng);
        }
        let mut moved = ManuallyDrop::new(rng.read());
        moved.source.engine.follow(room);
        read(&moved)
    }
}

/// For the Fortran module only. Returns how many words hold a copy of the generator, or 0 on
/// failure, and stores them if `capacity` is at least that. They own no memory, can be copied
/// within this process, and must be aligned to 16 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_store(
    rng: *const Rng,
    words: *mut u64,
    capacity: usize,
) -> usize {
    guard::unmasked_value("randist_fortran_store", || {
        // SAFETY: the header's contract.
        unsafe {
            store(pointers::shared("rng", rng)?, pointers::slice_mut("words", words, capacity)?)
        }
    })
}

/// For the Fortran module only. A handle to the generator in `words`, which must stay as they are
/// until `randist_fortran_close`. It is not for `randist_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_open(words: *mut u64, count: usize) -> *mut Rng {
    guard::unmasked_value("randist_fortran_open", || {
        // SAFETY: the header's contract.
        let words = unsafe { pointers::slice_mut("words", words, count) }?;
        let rest = unmarked(words)?;
        if rest[0] != IN_PLACE {
            return load_checkpoint(rest[0] as usize, &rest[1..]).map(pointers::handle);
        }
        let (rng, room) = rooms(NonNull::from(words))?;
        // SAFETY: the mark shows that `store` wrote these words, or those they are a copy of.
        unsafe { (*rng).source.engine.follow(room) };
        Ok(rng)
    })
}

/// For the Fortran module only. Ends the use of an open handle. Returns NULL if `words` now hold
/// the generator. Otherwise they are spent, and the result is an ordinary handle to store and free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_close(rng: *mut Rng, words: *mut u64) -> *mut Rng {
    guard::unmasked_value("randist_fortran_close", || {
        // SAFETY: the header's contract.
        let open = unsafe { pointers::shared("rng", rng) }?;
        if words.is_null() {
            return Err(pointers::null("words"));
        }
        if rng != words.wrapping_add(HEAD).cast() {
            return Ok(rng);
        }
        if open.source.engine.is_embedded() && is_plain(open) {
            return Ok(ptr::null_mut());
        }
        let ordinary = pointers::handle(open.clone());
        // SAFETY: the generator lies in `words`, and without their mark they cannot be opened again.
        unsafe {
            rng.drop_in_place();
            words.write(0);
        }
        Ok(ordinary)
    })
}

/// For the Fortran module only. 1 if the handle of a generator that stayed in its words can draw
/// from the catalogue without being opened and closed, for as long as the words do not move.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_is_direct(rng: *const Rng) -> c_int {
    guard::unmasked_value("randist_fortran_is_direct", || {
        // SAFETY: the header's contract.
        let rng = unsafe { pointers::shared("rng", rng) }?;
        // Any other draw may work on a clone, which then takes the generator's place.
        Ok((rng.method == Method::Fast1 && !rng.source.can_fail()).into())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An engine that came to own memory would still work, but be slow from Fortran.
    #[test]
    fn every_listed_engine_is_kept_in_place() {
        for info in crate::engine::all().iter().filter(|info| info.state_words() != 0) {
            let rng = Rng::new(info.name(), 1).unwrap();
            assert!(is_plain(&rng) && rng.source.engine.embedded_size().is_some(), "{info:?}");
        }
    }
}
