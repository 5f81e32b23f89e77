//! Seeds, streams and published states.

use crate::support::*;
use randist::{ErrorKind, Rng, engine};
use std::collections::HashSet;

fn words(mut rng: Rng, count: usize) -> Vec<u64> {
    let mut words = vec![0; count];
    rng.u64_fill(&mut words).unwrap();
    words
}

fn listed() -> impl Iterator<Item = &'static str> {
    engine::all().iter().filter(|info| info.state_words() != 0).map(engine::Info::name)
}

/// Whether the words, taken in pairs, are even in their lowest and in their highest bits.
fn pairs_look_independent(first: &[u64], second: &[u64]) -> bool {
    [0, 60].into_iter().all(|shift| {
        let cell = |(a, b): (&u64, &u64)| ((a >> shift & 15) * 16 + (b >> shift & 15)) as usize;
        looks_uniform(256, first.iter().zip(second).map(cell))
    })
}

#[test]
fn awkward_seeds_give_unrelated_sequences() {
    for name in listed() {
        let seeds = [0, 1, 2, 512, 1024, 1 << 32, 1 << 63, u64::MAX];
        let runs = seeds.map(|seed| words(Rng::new(name, seed).unwrap(), 4096));
        let distinct: HashSet<_> = runs.iter().flatten().collect();
        assert_eq!(distinct.len(), 4096 * seeds.len(), "{name}");
        assert!(runs.windows(2).all(|pair| pairs_look_independent(&pair[0], &pair[1])), "{name}");
    }
}

#[test]
fn first_words_of_neighbouring_seeds_and_streams_are_unrelated() {
    let first_words = |make: &dyn Fn(u64) -> randist::Result<Rng>| -> Vec<u64> {
        (0..4097).map(|i| make(i).unwrap().u64().unwrap()).collect()
    };
    for name in listed() {
        let by_seed = first_words(&|seed| Rng::new(name, seed));
        assert!(pairs_look_independent(&by_seed, &by_seed[1..]), "{name}");
    }
    for name in [
        "ars7",
        "philox4x32",
        "threefry2x32",
        "jkiss",
        "jlkiss64",
        "xoshiro256++",
        "pcg64",
        "pcg64dxsm",
        "mrg32k3a",
    ] {
        let by_stream = first_words(&|index| Rng::new_stream(name, 1, index));
        assert!(pairs_look_independent(&by_stream, &by_stream[1..]), "{name}");
    }
    // The test has the power to see an unhashed seed.
    let unhashed = first_words(&|i| Rng::from_state("jlkiss", &[i, 1, 1]));
    assert!(!pairs_look_independent(&unhashed, &unhashed[1..]));
}

/// A multiplicative generator has its full period only from an odd state.
#[test]
fn every_seed_is_on_a_longest_cycle() {
    for seed in 0..300 {
        for name in ["randu", "mcg59"] {
            assert_eq!(Rng::new(name, seed).unwrap().native().unwrap() % 2, 1);
        }
        for name in listed() {
            // A stuck state would be refused.
            Rng::from_state(name, &Rng::new(name, seed).unwrap().state().unwrap()).unwrap();
        }
    }
}

#[test]
fn weak_engines_give_sound_words_and_laws() {
    for name in ["randu", "ansi_rand", "ran0", "ran1", "drand48", "mcg59", "lcg", "mwc"] {
        let mut rng = Rng::new(name, 1).unwrap();
        let words = words(rng.clone(), 100_000);
        assert!(pairs_look_independent(&words, &words[1..]), "{name}");
        // The ziggurat takes its layer from the low bits.
        let bin = |_| ((-rng.exponential(0.0, 1.0).unwrap()).exp() * 1000.0) as usize;
        assert!(looks_uniform(1000, (0..200_000).map(bin)), "{name}");
    }
    let unhashed = outputs(&mut Rng::new("drand48", 1).unwrap(), 100_000);
    assert!(!looks_uniform(16, unhashed.windows(2).map(|x| (x[0] % 4 * 4 + x[1] % 4) as usize)));
}

/// The stream that follows starts where this one ends, and the last ends within the period.
#[test]
fn streams_lie_end_to_end() {
    for engine in repeatable().iter().filter(|engine| engine.last_stream() != 0) {
        let (name, last) = (engine.name(), engine.last_stream());
        let spacing = match name {
            "philox2x32" | "threefry2x32" => 49,
            _ if engine::all()[..18].iter().any(|counter| counter.name() == name) => {
                let counter_bits = engine.period_log2().unwrap() as u64 / 64 * 64;
                64 + engine.period_log2().unwrap() as u64 - counter_bits
            }
            "xoshiro256++" | "xoshiro256**" => 128,
            "mrg32k3a" => 127,
            // These have NumPy's spacing, which is no power of two.
            "pcg64" | "pcg64dxsm" => continue,
            _ => 59,
        };
        let stream = |index| Rng::new_stream(name, 8, index).unwrap();
        assert_same_position(&stream(0), &Rng::new(name, 8).unwrap());
        for index in [0, last / 3, last - 1] {
            let mut end = stream(index);
            end.jump_ahead_pow2(spacing, 0).unwrap();
            assert_same_position(&end, &stream(index + 1));
        }
        let used = (last as f64 + 1.0).log2() + spacing as f64;
        assert!(used <= engine.period_log2().unwrap() + 1e-9, "{name}");
        if let Some(beyond) = last.checked_add(1) {
            assert_refused(Rng::new_stream(name, 8, beyond), ErrorKind::Argument, "at most");
        }
    }
}

#[test]
fn a_stream_of_the_default_engine_is_the_top_of_its_counter() {
    let state = Rng::new_stream("ars7", 1, 0xffff_ffff_0000_0002).unwrap().state().unwrap();
    assert_eq!(state[4..], [0, 0, 2, 0xffff_ffff, 0]);
}

#[test]
fn short_engines_have_one_stream() {
    for name in ["ran0", "ran1v3", "drand48", "mcg59", "mwc", "entropy"] {
        assert_refused(Rng::new_stream(name, 1, 1), ErrorKind::Unsupported, "only stream 0");
    }
}

#[test]
fn a_seed_from_the_system_repeats_the_run() {
    let [first, second] = [0; 2].map(|_| Rng::from_entropy("philox4x32").unwrap());
    assert_ne!(first.seed(), second.seed());
    assert_same_position(&first, &Rng::new("philox4x32", first.seed().unwrap()).unwrap());
    assert_eq!(Rng::from_state("ran0", &[1]).unwrap().seed(), None);
}

#[test]
fn bad_states_are_refused_with_their_cause() {
    let jones = 4_294_584_393;
    let cases: [(_, &[u64], _); 27] = [
        ("kiss", &[1, 0, 3, 4], "words[1] = 0"),
        ("kiss", &[1, 2, 0, 0], "stuck"),
        ("kiss", &[1, 2, 0xffff_ffff, 698_769_068], "stuck"),
        ("jkiss", &[1, 2, 0xffff_ffff, jones - 1], "stuck"),
        ("jlkiss", &[1, 2, 0xffff_ffff << 32 | (jones - 1)], "stuck"),
        ("jlkiss64", &[1, 2, 3, 0], "words[3]"),
        ("jkiss", &[1, 2, 3], "must be 4"),
        ("jkiss", &[1, 2, 3, 1 << 32], "32 bits"),
        ("ars7", &[], "8 or 9"),
        ("philox2x32", &[0, 0, 0, 2], "below 2"),
        ("ran1v3", &[0], "multiple of 2^31 - 1"),
        ("ran0", &[0x7fff_ffff], "multiple of 2^31 - 1"),
        ("randu", &[0], "stuck"),
        ("mwc", &[1, 0], "stuck"),
        ("mt19937", &[0; 625], "all be 0"),
        ("xoshiro256++", &[0; 4], "all be 0"),
        ("xoshiro256**", &[1, 2], "1 or 4"),
        ("pcg64", &[1, 1, 2, 1], "words[2] = 2: must be odd"),
        ("pcg64dxsm", &[1, 1, 1], "1 or 2 or 4"),
        ("mrg32k3a", &[1 << 32], "32 bits"),
        ("mrg32k3a", &[1, 1, 4_294_967_087, 1, 1, 1], "words[2] = 4294967087: must be below"),
        ("mrg32k3a", &[1, 1, 1, 4_294_944_443, 1, 1], "words[3] = 4294944443: must be below"),
        ("mrg32k3a", &[1, 1, 1, 0, 0, 0], "words[3] to words[5]"),
        ("sfmt19937", &[1 << 32], "32 bits"),
        ("sfmt19937", &[1; 624], "1 to 256, or 625"),
        ("sfmt19937", &[625; 625], "at most 624"),
        ("sfmt19937", &[0; 625], "all be 0"),
    ];
    for (name, words, cause) in cases {
        assert_refused(Rng::from_state(name, words), ErrorKind::Argument, cause);
    }
}

#[test]
fn empty_registers_are_raised_as_in_the_original() {
    let state = |name, words: &[u64]| Rng::from_state(name, words).unwrap().state().unwrap();
    assert_eq!(state("lfsr88", &[0, 7, 16]), [2, 15, 16]);
    assert_eq!(state("lfsr113", &[1, 0, 15, 127]), [3, 8, 31, 255]);
    assert_eq!(state("lfsr258", &[0; 5]), [2, 512, 4096, 131_072, 8_388_608]);
}
