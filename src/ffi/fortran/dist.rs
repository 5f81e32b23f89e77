//! A distribution inside an array: the mark, a hash, then what it takes to make it again.
//!
//! Each thread keeps the distributions that it made lately, so that a table is not built per draw.

use super::{foreign, mark, unmarked};
use crate::distributions::derived::components;
use crate::error::try_with_capacity;
use crate::ffi::{guard, pointers};
use crate::{Dist, Error, ErrorKind, Result};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

type Key = [u64; 2];
const HEAD: usize = 3;

fn described_len(dist: &Dist) -> Result<usize> {
    if dist.name() == "user_density" {
        return Err(Error::new(ErrorKind::Unsupported, "a user's density cannot be stored"));
    }
    let own = 3 + dist.name().len() + dist.parameters().len();
    components(dist).iter().try_fold(own, |sum, part| Ok(sum + described_len(part)?))
}

/// The name, the parameters and the components, each list after its length.
fn describe(dist: &Dist, put: &mut dyn FnMut(u64)) {
    put(dist.name().len() as u64);
    dist.name().bytes().for_each(|byte| put(byte.into()));
    put(dist.parameters().len() as u64);
    dist.parameters().iter().for_each(|parameter| put(parameter.to_bits()));
    put(components(dist).len() as u64);
    components(dist).iter().for_each(|part| describe(part, put));
}

fn take_length(words: &mut &[u64]) -> Result<usize> {
    let length = words.split_off_first().filter(|&&length| length <= words.len() as u64);
    length.map(|&length| length as usize).ok_or_else(|| foreign(words.len()))
}

fn take_list<T>(words: &mut &[u64], item: fn(u64) -> T) -> Result<Vec<T>> {
    let length = take_length(words)?;
    let mut list = try_with_capacity(length)?;
    list.extend(words[..length].iter().copied().map(item));
    *words = &words[length..];
    Ok(list)
}

fn rebuild(words: &mut &[u64]) -> Result<Dist> {
    let name = String::from_iter(take_list(words, |word| char::from(word as u8))?);
    let parameters = take_list(words, f64::from_bits)?;
    let parts: Vec<Dist> =
        (0..take_length(words)?).map(|_| rebuild(words)).collect::<Result<_>>()?;
    match (name.as_str(), &parts[..], &parameters[..]) {
        ("truncated", [base], &[min, max]) => base.truncated(min, max),
        ("mixture", ..) => Dist::mixture(&parts, &parameters),
        _ => Dist::by_name(&name, &parameters),
    }
}

fn key_of(description: &[u64]) -> Key {
    [0u8, 1].map(|salt| {
        let mut hasher = DefaultHasher::new();
        (salt, description).hash(&mut hasher);
        hasher.finish()
    })
}

/// When `young` is full it becomes `old`, and what was not used in the meantime is dropped.
#[derive(Default)]
struct Recent {
    young: BTreeMap<Key, Dist>,
    old: BTreeMap<Key, Dist>,
    weight: usize,
}

impl Recent {
    /// In words of description. Each entry counts for `OVERHEAD` more.
    const BUDGET: usize = 1 << 21;
    const OVERHEAD: usize = 128;
    /// This many are kept, however large.
    const AT_LEAST: usize = 8;

    fn get(&mut self, key: Key, mut description: &[u64]) -> Result<Dist> {
        if let Some(dist) = self.young.get(&key) {
            return Ok(dist.clone());
        }
        let weight = description.len() + Self::OVERHEAD;
        let dist = self.old.remove(&key).map_or_else(|| rebuild(&mut description), Ok)?;
        if self.weight > Self::BUDGET && self.young.len() >= Self::AT_LEAST {
            (self.old, self.weight) = (std::mem::take(&mut self.young), 0);
        }
        self.weight += weight;
        self.young.insert(key, dist.clone());
        Ok(dist)
    }
}

thread_local!(static RECENT: RefCell<Recent> = RefCell::default());

pub(super) fn load(words: &[u64]) -> Result<Dist> {
    let (&key, description) =
        unmarked(words)?.split_first_chunk().ok_or_else(|| foreign(words.len()))?;
    // A thread that is ending has no memory of its own left.
    let known = RECENT.try_with(|recent| recent.borrow_mut().get(key, description));
    known.unwrap_or_else(|_| rebuild(&mut &*description))
}

/// For the Fortran module only: `randist_fortran_store` for a distribution without a callback.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_store_dist(
    dist: *const Dist,
    words: *mut u64,
    capacity: usize,
) -> usize {
    guard::value("randist_fortran_store_dist", || {
        // SAFETY: the header's contract.
        let (dist, words) = unsafe {
            (pointers::shared("dist", dist)?, pointers::slice_mut("words", words, capacity)?)
        };
        let needed = HEAD + described_len(dist)?;
        if let Some(words) = words.get_mut(..needed) {
            let (head, description) = words.split_at_mut(HEAD);
            let mut slots = description.iter_mut();
            describe(dist, &mut |word| *slots.next().expect("the length was counted") = word);
            let [low, high] = key_of(description);
            head.copy_from_slice(&[mark(), low, high]);
        }
        Ok(needed)
    })
}

/// For the Fortran module only. The distribution in `words`; release it with `randist_dist_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_load_dist(words: *const u64, count: usize) -> *mut Dist {
    guard::value("randist_fortran_load_dist", || {
        // SAFETY: the header's contract.
        load(unsafe { pointers::slice("words", words, count) }?).map(pointers::handle)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_is_bounded_and_a_law_in_use_is_not_built_again() {
        let mut words = Vec::new();
        describe(&Dist::normal(0.0, 1.0).unwrap(), &mut |word| words.push(word));
        let (mut recent, room) = (Recent::default(), Recent::BUDGET / Recent::OVERHEAD);
        recent.get([0, 1], &words).unwrap();
        for key in 0..5 * room as u64 {
            recent.get([key, 0], &words).unwrap();
            recent.get([0, 1], &[]).expect("an empty description could not be rebuilt");
        }
        assert!(recent.young.len() + recent.old.len() <= 2 * room);
    }
}
