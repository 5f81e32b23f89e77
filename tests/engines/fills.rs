//! Fills give what single calls give, on every back end, and read-ahead is never visible.

use crate::support::*;
use proptest::prelude::*;
use randist::rand_core::{Rng as _, SeedableRng};
use randist::{Rng, engine};

/// Runs one fill on `rng`, and the single calls that it stands for on `singly`.
fn check_fill(kind: u8, length: usize, rng: &mut Rng, singly: &mut Rng) {
    let mut words = vec![0; length];
    let single: fn(&mut Rng) -> randist::Result<u64> = match kind {
        0 => rng.u64_fill(&mut words).map(|()| Rng::u64 as _).unwrap(),
        1 => rng.native_fill(&mut words).map(|()| Rng::native as _).unwrap(),
        _ => {
            // One of the two starts is not aligned for a 64-bit word.
            let halves = &mut vec![0; length + 1][usize::from(kind % 2)..][..length];
            rng.u32_fill(halves).unwrap();
            words = halves.iter().map(|&half| half.into()).collect();
            |rng| rng.u32().map(u64::from)
        }
    };
    let same = words.iter().all(|&word| Ok(word) == single(singly));
    assert!(same, "{rng:?}: fill {kind} of {length}");
}

proptest! {
    #![proptest_config(seeded_cases(24))]

    #[test]
    fn any_mix_of_fills_equals_single_calls(
        seed: u64,
        fills in prop::collection::vec((0..4u8, prop_oneof![0..6usize, 0..200usize, 500..2200usize]), 1..8),
    ) {
        for engine in repeatable() {
            let start = after(&engine, seed, 0);
            for mut rng in on_every_back_end(&start) {
                let mut singly = start.clone();
                fills.iter().for_each(|&(kind, n)| check_fill(kind, n, &mut rng, &mut singly));
                assert_same_position(&rng, &singly);
            }
        }
    }
}

#[test]
fn every_short_length_is_right_at_every_offset() {
    for engine in repeatable() {
        for offset in [0, 1, 2, 3, 31, 32, 33] {
            for rng in on_every_back_end(&after(&engine, 1, offset)) {
                let mut expected = rng.clone();
                let expected: Vec<_> = (0..140).map(|_| expected.u64().unwrap()).collect();
                for length in 0..expected.len() {
                    let (mut rng, mut words) = (rng.clone(), vec![0; length]);
                    rng.u64_fill(&mut words).unwrap();
                    words.push(rng.u64().unwrap());
                    assert_eq!(words, expected[..=length], "{engine:?} at {offset}");
                }
            }
        }
    }
}

/// Long enough for every size of batch, and with a remainder.
#[test]
fn long_fills_equal_single_calls() {
    for engine in repeatable() {
        let start = after(&engine, 4, 3);
        for mut rng in on_every_back_end(&start) {
            let mut singly = start.clone();
            (0..3).for_each(|kind| check_fill(kind, 9_999, &mut rng, &mut singly));
            assert_same_position(&rng, &singly);
        }
    }
}

#[test]
fn a_counter_carries_and_wraps_inside_a_fill() {
    for engine in &engine::all()[..18] {
        let start = after(engine, 2, 0);
        let expected = outputs(&mut start.clone(), 100);
        for mut rng in on_every_back_end(&start) {
            rng.jump_back(301).unwrap();
            let mut singly = rng.clone();
            check_fill(0, 700, &mut rng.clone(), &mut singly);
            assert_eq!(outputs(&mut rng, 401)[301..], expected, "{engine:?}");
        }
    }
}

#[test]
fn state_words_carry_on_from_every_position() {
    for engine in repeatable() {
        let mut rng = after(&engine, 3, 0);
        for _ in 0..700 {
            let copy = Rng::from_state(engine.name(), &rng.state().unwrap()).unwrap();
            assert_same_position(&copy, &rng);
            rng.native().unwrap();
        }
    }
}

#[test]
fn the_spare_half_of_lfsr258_belongs_to_its_generator() {
    let [mut first, mut second] = [1, 2].map(|seed| Rng::new("lfsr258", seed).unwrap());
    let words = [&first, &second].map(|rng| rng.clone().u64().unwrap());
    for shift in [0, 32] {
        let drawn = [first.u32().unwrap(), second.u32().unwrap()];
        assert_eq!(drawn, words.map(|word| (word >> shift) as u32));
    }
}

#[test]
fn rand_core_sees_the_same_bits() {
    let (mut ours, mut theirs) = (Rng::new(engine::DEFAULT, 9).unwrap(), Rng::seed_from_u64(9));
    assert_eq!((theirs.next_u32(), theirs.next_u64()), (ours.u32().unwrap(), ours.u64().unwrap()));
    let mut bytes = [0; 21];
    theirs.fill_bytes(&mut bytes);
    assert_eq!(bytes, [0; 3].map(|_| ours.u64().unwrap().to_le_bytes()).as_flattened()[..21]);
    let first_word =
        |byte: usize| Rng::from_seed(std::array::from_fn(|i| u8::from(i == byte))).next_u64();
    assert_eq!((0..=16).map(first_word).collect::<std::collections::HashSet<_>>().len(), 17);
}
