//! The engines that programs already use, against the libraries that they use them from.

use crate::support::*;
use randist::rand_core::{Rng as Bits, SeedableRng};
use randist::{Method, Rng};

#[test]
fn numpy_randomgen_mkl_and_r_give_the_same_values() {
    let rows = rows(include_str!("other-libraries.txt"));
    assert_eq!(rows.len(), 32);
    for row in rows {
        let (engine, words) = (row[1], hex(row[3]));
        let mut rng = match row[2] {
            "stream" => Rng::new_stream(engine, words[0], words[1]).unwrap(),
            _ => Rng::from_state(engine, &words).unwrap(),
        };
        if row[4] != "none" {
            rng.jump_ahead_pow2(hex(row[4])[0], hex(row[4])[1]).unwrap();
        }
        for mut rng in on_every_back_end(&rng) {
            let drawn = [0; 4].map(|_| match row[5] {
                "native" => rng.native().unwrap(),
                "u64" => rng.u64().unwrap(),
                "unit" => rng.unit_closed_open().unwrap().to_bits(),
                _ => {
                    rng.set_method(Method::Classic2017);
                    rng.uniform(0.0, 1.0).unwrap().to_bits()
                }
            });
            assert_eq!(drawn[..], hex(row[6]), "{engine} against {}, jump {}", row[0], row[4]);
        }
    }
}

/// Long enough for every size of batch.
#[track_caller]
fn assert_same_words(ours: &Rng, mut theirs: impl Bits) {
    let expected: Vec<_> = (0..5500).map(|_| theirs.next_u64()).collect();
    for mut rng in on_every_back_end(ours) {
        let mut words = vec![0; expected.len()];
        rng.u64_fill(&mut words).unwrap();
        assert!(words == expected, "{rng:?}");
    }
}

fn jumped(rng: &Rng, e: u64, c: u64) -> Rng {
    let mut rng = rng.clone();
    rng.jump_ahead_pow2(e, c).unwrap();
    rng
}

#[test]
fn rand_xoshiro_gives_the_same_words() {
    macro_rules! check {
        ($name:literal, $peer:ty) => {
            for seed in [0, 42, u64::MAX] {
                let mut peer = <$peer>::seed_from_u64(seed);
                assert_same_words(&Rng::from_state($name, &[seed]).unwrap(), peer.clone());
                for index in 0..4 {
                    assert_same_words(&Rng::new_stream($name, seed, index).unwrap(), peer.clone());
                    peer.jump();
                }
            }
            let words = [1, 2, 3, u64::MAX];
            let ours = Rng::from_state($name, &words).unwrap();
            let bytes = words.map(u64::to_le_bytes);
            let mut peer = <$peer>::from_seed(bytes.as_flattened().try_into().unwrap());
            assert_same_words(&ours, peer.clone());
            peer.long_jump();
            peer.next_u64();
            assert_same_words(&jumped(&ours, 192, 1), peer);
        };
    }
    check!("xoshiro256++", rand_xoshiro::Xoshiro256PlusPlus);
    check!("xoshiro256**", rand_xoshiro::Xoshiro256StarStar);
}

#[test]
fn rand_pcg_gives_the_same_words() {
    /// Half the increment of the author's engines that are given no sequence.
    const DEFAULT_SEQUENCE: u128 = 0x2c28_fa16_a64a_bf96_8a02_bdbf_7bb3_c0a7;
    macro_rules! check {
        ($name:literal, $peer:ty) => {
            for (seed, sequence) in [(0, 0), (42, 54), (u64::MAX, u64::MAX)] {
                let plain = <$peer>::new(seed.into(), DEFAULT_SEQUENCE);
                assert_same_words(&Rng::from_state($name, &[seed]).unwrap(), plain);
                let ours = Rng::from_state($name, &[seed, sequence]).unwrap();
                let mut peer = <$peer>::new(seed.into(), sequence.into());
                assert_same_words(&ours, peer.clone());
                peer.advance((1 << 127) + 99);
                assert_same_words(&jumped(&ours, 127, 99), peer);
            }
        };
    }
    check!("pcg64", rand_pcg::Pcg64);
    check!("pcg64dxsm", rand_pcg::Pcg64Dxsm);
}

/// The recurrence as its paper gives it, on signed integers.
fn mrg32k3a_by_formula(state: [u64; 6], count: usize) -> Vec<u64> {
    const M1: i64 = 4_294_967_087;
    let mut s = state.map(|word| word as i64);
    let step = |_| {
        let x = (1_403_580 * s[1] - 810_728 * s[0]).rem_euclid(M1);
        let y = (527_612 * s[5] - 1_370_589 * s[3]).rem_euclid(4_294_944_443);
        s = [s[1], s[2], x, s[4], s[5], y];
        (if x > y { x - y } else { x - y + M1 }) as u64
    };
    (0..count).map(step).collect()
}

#[test]
fn mrg32k3a_follows_its_formula_from_extreme_states() {
    let (top1, top2) = (4_294_967_086, 4_294_944_442);
    // The largest sums, the smallest, and two components that are equal at the first step.
    let states = [[0, top1, top1, 0, top2, top2], [top1, 0, 0, top2, 0, 0], [0, 0, 1, 0, 1, 0]];
    assert_eq!(mrg32k3a_by_formula(states[2], 1), [top1 + 1]);
    for state in states {
        let expected = mrg32k3a_by_formula(state, 100_000);
        for mut rng in on_every_back_end(&Rng::from_state("mrg32k3a", &state).unwrap()) {
            let mut drawn = vec![0; expected.len()];
            rng.native_fill(&mut drawn).unwrap();
            assert!(drawn == expected, "{state:?}");
        }
    }
}

/// Words are read ahead as hashes, which must not hide the outputs that they were made from.
#[test]
fn a_word_of_mrg32k3a_is_splitmix_of_two_outputs() {
    let outputs = mrg32k3a_by_formula([12_345; 6], 5000);
    let (mut rng, mut at) = (Rng::from_state("mrg32k3a", &[12_345; 6]).unwrap(), 0);
    for words in [0, 1, 15, 16, 17, 300, 1000] {
        for pair in outputs[at..].chunks(2).take(words) {
            let mut hash = rand_xoshiro::SplitMix64::seed_from_u64(pair[0] | pair[1] << 32);
            assert_eq!(rng.u64(), Ok(hash.next_u64()));
        }
        at += 2 * words + 1;
        assert_eq!(rng.native(), Ok(outputs[at - 1]));
    }
}
