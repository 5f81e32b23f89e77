use super::arrays::{Tabulated, with_table};
use super::{PATIENCE, Sightings, with_setup};
use crate::Result;
use std::cell::Cell;

thread_local!(static BUILT: Cell<usize> = const { Cell::new(0) });

fn square(x: f64) -> Option<f64> {
    let make = move || {
        BUILT.set(BUILT.get() + 1);
        x * x
    };
    with_setup(&[x.to_bits()], make, |&square| square)
}

#[test]
fn keys_that_take_turns_are_set_up_once_among_keys_that_never_repeat() {
    for call in 0..2000 {
        assert_eq!(square(0.1 + f64::from(call) / 7.0), None);
        let x = f64::from(call % 5) + 0.5;
        let is_due = call > 10 * i32::from(PATIENCE);
        assert!(square(x).map_or(!is_due, |square| square == x * x), "call {call}");
    }
    assert_eq!(BUILT.get(), 5);
}

#[test]
fn laws_with_equal_keys_are_kept_apart() {
    for _ in 0..100 {
        (0..PATIENCE).for_each(|_| assert!(square(3.0).is_none_or(|square| square == 9.0)));
        for _ in 0..PATIENCE {
            let other = with_setup(&[3f64.to_bits()], || 27.0, |&cube| cube);
            assert!(other.is_none_or(|cube| cube == 27.0));
        }
    }
}

#[test]
fn two_keys_that_share_a_place_both_become_frequent() {
    let (mut sightings, mut waiting) = (Sightings([0; 256]), vec![7 << 56, 9 << 56]);
    for _ in 0..2 * PATIENCE + 2 {
        waiting.retain(|&hash| !sightings.is_frequent(hash, PATIENCE));
    }
    assert_eq!(waiting, [0u64; 0]);
}

struct Reversed;

impl Tabulated for Reversed {
    const KIND: u8 = u8::MAX;

    fn table_len(len: usize) -> usize {
        len
    }

    fn build(array: &[f64], table: &mut [u64]) -> Result<()> {
        BUILT.set(BUILT.get() + 1);
        table.iter_mut().zip(array.iter().rev()).for_each(|(word, x)| *word = x.to_bits());
        Ok(())
    }
}

/// The tables built while `sets` arrays of `len` values take `turns` turns each.
fn builds(len: usize, sets: usize, turns: usize) -> usize {
    let before = BUILT.get();
    for call in 0..sets * turns {
        let array: Vec<f64> = (0..len).map(|at| ((at + call % sets) % (len + 40)) as f64).collect();
        let read = &mut |table: &[u64]| {
            assert!(table.iter().copied().eq(array.iter().rev().map(|x| x.to_bits())));
            Ok(())
        };
        with_table::<Reversed>(&array, read).unwrap();
    }
    BUILT.get() - before
}

#[test]
fn arrays_that_take_turns_are_not_built_again() {
    for len in [1, 4, 100, 272, 273, 20_000] {
        builds(len, 4, 20);
        assert_eq!(builds(len, 4, 20), 0, "length {len}");
    }
}

#[test]
fn more_arrays_than_are_kept_get_their_own_tables() {
    for len in [3, 100, 5000] {
        assert!(builds(len, 30, 10) > 30);
    }
}
