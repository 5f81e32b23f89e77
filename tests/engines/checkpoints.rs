//! A checkpoint holds everything, is refused when damaged, and stays readable for ever.

use crate::support::*;
use proptest::prelude::*;
use randist::{Dist, ErrorKind, Method, Result, Rng, engine};

const METHODS: [Method; 3] = [Method::Fast1, Method::Classic2017, Method::Classic2000];

/// Draws of every kind that leaves something behind in a generator, as bits.
fn mixed_draws(rng: &mut Rng, rounds: usize) -> Result<Vec<u64>> {
    let points: Vec<_> = (0..40).map(|i| f64::from(i * i % 37) + f64::from(i) / 64.0).collect();
    let cloud = Dist::stochastic_interpolation(&points, 2)?;
    let mut bits = Vec::new();
    for _ in 0..rounds {
        let mut reals = [0.0; 8];
        rng.avoidance_fill(3, &mut reals[..3])?;
        rng.fill(&cloud, &mut reals[3..5])?;
        reals[5..].copy_from_slice(&[
            rng.normal(0.0, 1.0)?,
            rng.gamma(0.0, 1.0, 2.5)?,
            rng.uniform(0.0, 1.0)?,
        ]);
        bits.extend(reals.map(f64::to_bits));
        bits.extend([
            rng.u32()?.into(),
            rng.u64()?,
            rng.tausworthe(20)? as u64,
            rng.poisson(4.0)? as u64,
        ]);
    }
    Ok(bits)
}

#[test]
fn a_loaded_generator_carries_on_with_every_engine_and_method() {
    for engine in engine::all().iter().filter(|engine| engine.state_words() != 0) {
        for method in METHODS {
            let mut rng = Rng::new(engine.name(), 1).unwrap();
            rng.set_method(method);
            for _ in 0..4 {
                let line = rng.save().unwrap();
                let mut loaded = Rng::load(&line).unwrap();
                assert_eq!((loaded.method(), loaded.seed()), (method, Some(1)));
                assert_eq!(loaded.save().unwrap(), line);
                // An odd number, so that some checkpoints hold a spare normal or a spare half.
                assert_eq!(mixed_draws(&mut loaded, 5).unwrap(), mixed_draws(&mut rng, 5).unwrap());
            }
        }
    }
}

#[test]
fn the_next_million_draws_are_identical() {
    for (name, method) in ["ars7", "lfsr258", "ran1v3"].into_iter().zip(METHODS) {
        let mut rng = Rng::new(name, 2).unwrap();
        rng.set_method(method);
        mixed_draws(&mut rng, 1).unwrap();
        let mut loaded = Rng::load(&rng.save().unwrap()).unwrap();
        assert!(
            mixed_draws(&mut loaded, 84_000).unwrap() == mixed_draws(&mut rng, 84_000).unwrap()
        );
    }
}

/// Pins of our own output, which guard the format and the seeding of every engine. Never change a
/// line: users have checkpoints like these.
#[test]
fn version_1_checkpoints_stay_valid() {
    let rows = rows(include_str!("checkpoints-1.txt"));
    let next = |rng: &mut Rng| -> Result<_> {
        let sequences = [rng.avoidance()?.to_bits(), rng.tausworthe(20)? as u64];
        Ok([[rng.u32()?.into(), rng.u64()?], sequences].concat())
    };
    let mut names = Vec::new();
    for row in rows {
        let mut loaded = Rng::load(row[0]).unwrap();
        let engine = loaded.engine().clone();
        let mut fresh = Rng::new_stream(engine.name(), 2017, engine.last_stream().min(3)).unwrap();
        fresh.set_method(loaded.method());
        next(&mut fresh).unwrap();
        assert_eq!(fresh.save().unwrap(), row[0]);
        assert_eq!(next(&mut loaded).unwrap(), hex(row[1]), "{engine:?}");
        names.push(engine.name().to_owned());
    }
    assert!(repeatable().iter().all(|engine| names.iter().any(|name| name == engine.name())));
}

/// A pin as above, of a generator that holds the points of a stochastic interpolation.
#[test]
fn a_version_1_checkpoint_with_points_stays_valid() {
    let line = include_str!("checkpoint-1-points.txt");
    let points = [0, 0, 1, 3, 2, 1, 4, 7, 7, 2, 11, 5].map(f64::from);
    let cloud = Dist::stochastic_interpolation(&points, 2).unwrap();
    let next = |rng: &mut Rng| {
        let mut point = [0.0; 2];
        rng.fill(&cloud, &mut point).map(|()| point).unwrap()
    };
    let mut fresh = Rng::new("jkiss", 2017).unwrap();
    fresh.set_method(Method::Classic2017);
    next(&mut fresh);
    assert_eq!(fresh.save().unwrap(), line.trim());
    assert_eq!(next(&mut Rng::load(line).unwrap()), next(&mut fresh));
}

/// `body` with its CRC-32, computed here most significant bit first.
fn sealed(body: &str) -> String {
    let bits = body.bytes().flat_map(|byte| (0..8).map(move |i| u32::from(byte >> i & 1)));
    let crc = bits.fold(u32::MAX, |crc, bit| (crc << 1) ^ ((crc >> 31 ^ bit) * 0x04c1_1db7));
    format!("{body}:crc32={:08x}", !crc.reverse_bits())
}

fn body(line: &str) -> &str {
    line.split_once(":crc32=").unwrap().0
}

/// Written from the format's description: a spare normal of -0.25 times 3, and a spare half.
#[test]
fn spare_values_are_read_as_documented() {
    let line = sealed(
        "randist:1:engine=lfsr258:method=classic2017:seed=:state=2.200.1000.20000.800000:half=abc\
         :classic=bfd0000000000000.4008000000000000.1.0.0.0.0.0.0.0",
    );
    let mut rng = Rng::load(&line).unwrap();
    assert_eq!((rng.seed(), rng.u32(), rng.normal(0.0, 1.0)), (None, Ok(0xabc), Ok(-0.75)));
    assert_eq!(rng.state().unwrap(), [2, 512, 4096, 131_072, 8_388_608]);
}

#[test]
fn padding_is_ignored() {
    let line = Rng::new("lcg(16807,0,2^31-1)", 3).unwrap().save().unwrap();
    assert!(line.bytes().all(|byte| byte.is_ascii_graphic()));
    for (before, after) in
        [("", "\n"), ("", "\r\n"), (" \t\n", &*" ".repeat(8000)), ("\u{feff}", "")]
    {
        assert_eq!(Rng::load(&format!("{before}{line}{after}")).unwrap().save().unwrap(), line);
    }
}

#[test]
fn damage_is_refused_with_its_cause() {
    let line = Rng::new("jkiss", 4).unwrap().save().unwrap();
    let refused = |text: &str, cause| assert_refused(Rng::load(text), ErrorKind::Data, cause);
    refused(" \n", "empty");
    refused("12345 67890", "must begin with");
    refused(&line.replace("randist:1:", "randist:2:"), "version 2, newer");
    refused(&line.replace("seed=4", "seed=5"), "altered");
    refused(&format!("{line}\n{line}"), "other text after it");
    for end in 1..line.len() {
        refused(&line[..end], "truncated");
        refused(&format!("{}    ", &line[..end]), "truncated");
    }
    for (at, byte) in (0..line.len()).flat_map(|at| (0..128).map(move |byte| (at, byte))) {
        let mut bytes = line.clone().into_bytes();
        if std::mem::replace(&mut bytes[at], byte) != byte {
            refused(str::from_utf8(&bytes).unwrap(), "the checkpoint is");
        }
    }
    for (from, to, cause) in [
        ("jkiss", "other", "engine = \"other\", which this library lacks: a newer"),
        ("jkiss", "entropy", "no state"),
        ("fast1", "fast2", "method"),
        ("seed=4", "seed=-4", "seed"),
        ("state=", "state=1.", "count = 5"),
        ("half=", "half=1", "no spare half"),
        (":half=", "", "lacks the field half"),
    ] {
        refused(&sealed(&body(&line).replace(from, to)), cause);
    }
    refused(&sealed(&format!("{}:more=", body(&line))), "too many fields");
}

fn piece() -> impl Strategy<Value = String> {
    let odd = [
        "",
        "0",
        "1",
        "ffffffff",
        "7fffffff",
        "ffffffffffffffff",
        "7fefffffffffffff",
        "1.1",
        ":",
        "é",
    ];
    prop_oneof![
        3 => prop::sample::select(odd.to_vec()).prop_map(String::from),
        3 => (any::<u64>(), 0..64).prop_map(|(word, shift)| format!("{:x}", word >> shift)),
        1 => prop::sample::select(engine::all()).prop_map(|engine| engine.name().to_owned()),
    ]
}

/// Edits under a valid checksum reach the parsers behind it. What loads must also draw and save.
#[test]
fn fuzzed_checkpoints_are_refused_or_sound() {
    let used = |(i, engine): (usize, &engine::Info)| {
        let mut rng = Rng::new(engine.name(), 5).unwrap();
        rng.set_method(METHODS[i % 3]);
        mixed_draws(&mut rng, i % 2).map(|_| rng.save().unwrap()).ok()
    };
    let lines: Vec<_> = repeatable().iter().enumerate().filter_map(used).collect();
    let edits = prop::collection::vec((any::<prop::sample::Index>(), piece()), 1..4);
    let loaded = std::cell::Cell::new(0);
    proptest!(seeded_cases(20_000), |(line in prop::sample::select(lines), edits in edits)| {
        let mut parts: Vec<_> = body(&line).split_inclusive([':', '=', '.']).map(String::from).collect();
        for (index, piece) in edits {
            let part = index.get_mut(&mut parts);
            *part = piece + part.matches([':', '=', '.']).next_back().unwrap_or_default();
        }
        match Rng::load(&sealed(&parts.concat())) {
            Err(error) => assert_eq!(error.kind(), ErrorKind::Data),
            Ok(mut rng) => {
                loaded.set(loaded.get() + 1);
                let mut again = Rng::load(&rng.save().unwrap()).unwrap();
                assert_eq!(mixed_draws(&mut again, 2), mixed_draws(&mut rng, 2));
                assert_eq!(again.jump_ahead(1000), rng.jump_ahead(1000));
                assert_same_position(&again, &rng);
            }
        }
    });
    assert!((1000..19_000).contains(&loaded.get()), "{loaded:?} loaded");
}
