//! Seeks and keyed fills, against a new stream, a jump and a plain fill.

use crate::support::{assert_refused, assert_same_position, on_every_back_end, outputs};
use randist::engine::{self, Info};
use randist::{Dist, Error, ErrorKind, Method, Rng};

#[path = "../catalogue/mod.rs"]
mod distributions;

const SEED: u64 = 2017;

/// Each with the outputs in its streams, as far as a position can count.
fn counter_engines() -> Vec<(&'static Info, u128)> {
    let families = ["ars", "aes", "philox", "threef"];
    let is_counter = |info: &&Info| families.iter().any(|family| info.name().starts_with(family));
    let length = |info: &Info| if info.name().ends_with("2x32") { 1 << 49 } else { 1 << 64 };
    let engines: Vec<_> = engine::all().iter().filter(is_counter).map(|i| (i, length(i))).collect();
    assert_eq!(engines.len(), 18);
    engines
}

/// In no order, with both ends of the range and a repeat.
fn scattered(info: &Info, count: usize) -> Vec<u64> {
    let others = (1..).map(|i: u64| i.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let indices = [u64::MAX, 0, 7, 7].into_iter().chain(others);
    indices.map(|index| index & info.last_stream()).take(count).collect()
}

fn bits(values: &[f64]) -> Vec<u64> {
    values.iter().map(|value| value.to_bits()).collect()
}

#[track_caller]
fn check_keyed(info: &Info, dist: &Dist, count: usize, first: u64, each: usize) {
    let (streams, row) = (scattered(info, count), each * dist.dimension());
    let mut expected = vec![0.0; count * row];
    for (&stream, out) in streams.iter().zip(expected.chunks_mut(row)) {
        let mut rng = Rng::new_stream(info.name(), SEED, stream).unwrap();
        rng.skip(dist, first).unwrap();
        rng.fill(dist, out).unwrap();
    }
    let mut shared = Rng::new_stream(info.name(), SEED, 3).unwrap();
    shared.u32().unwrap();
    for (back_end, rng) in on_every_back_end(&shared).iter().enumerate() {
        let mut found = vec![f64::NAN; expected.len()];
        rng.fill_keyed(dist, &streams, first, each, &mut found).unwrap();
        let (engine, law) = (info.name(), dist.name());
        assert!(
            bits(&found) == bits(&expected),
            "{engine}, back end {back_end}, {law}: {count} streams, {each} from {first}"
        );
    }
}

#[test]
fn a_seek_is_a_new_stream_and_a_jump() {
    for (info, length) in counter_engines() {
        // Around carries out of the low half of the counter, for each size of block.
        let carries = (32..=36).flat_map(|power| [(1 << power) - 3, 1 << power]);
        let positions: Vec<u64> = (0..=33).chain(carries).chain([(length - 1) as u64]).collect();
        let mut used = Rng::new_stream(info.name(), SEED, 1).unwrap();
        // Into the counter's highest word.
        used.jump_back_pow2(70, 5).unwrap();
        for mut rng in on_every_back_end(&used) {
            for (stream, &position) in scattered(info, 99).into_iter().zip(&positions) {
                let mut expected = Rng::new_stream(info.name(), SEED, stream).unwrap();
                expected.jump_ahead(position).unwrap();
                rng.seek(stream, position).unwrap();
                assert_eq!(rng.tell(), Ok((stream, position)), "{rng:?}");
                assert_eq!(expected.tell(), rng.tell());
                assert_eq!(rng.save(), expected.save());
                assert_same_position(&rng, &expected);
                let draws = |rng: &mut Rng| [(); 30].map(|()| rng.gamma(0.0, 1.0, 2.0).unwrap());
                assert_eq!(draws(&mut rng), draws(&mut expected), "{rng:?} at {position}");
            }
        }
    }
}

#[test]
fn a_seek_at_a_streams_end_runs_on_as_a_jump_does() {
    for name in ["philox2x32", "threefry2x32"] {
        let mut rng = Rng::new(name, SEED).unwrap();
        for (stream, next) in [(5, 6), (0xffff, 0)] {
            rng.seek(stream, (1 << 49) - 1).unwrap();
            rng.native().unwrap();
            assert_eq!(rng.tell(), Ok((next, 0)));
            assert_same_position(&rng, &Rng::new_stream(name, SEED, next).unwrap());
        }
    }
}

#[test]
fn tell_counts_what_was_drawn_and_not_what_was_read_ahead() {
    for (info, _) in counter_engines() {
        let (mut rng, mut drawn) = (Rng::new_stream(info.name(), SEED, 9).unwrap(), 0);
        for count in [0, 1, 2, 29, 1, 600, 3] {
            drawn += outputs(&mut rng, count).len() as u64;
            assert_eq!(rng.tell(), Ok((9, drawn)), "{rng:?}");
        }
        rng.u64_fill(&mut [0; 1000]).unwrap();
        assert_eq!(rng.tell(), Ok((9, drawn + 64_000 / u64::from(info.output_bits()))));
    }
}

#[test]
fn a_seek_keeps_the_method_and_forgets_the_classic_state() {
    let [mut rng, mut expected] = [1, 8].map(|index| {
        let mut rng = Rng::new_stream("ars7", SEED, index).unwrap();
        rng.set_method(Method::Classic2017);
        rng
    });
    rng.normal(0.0, 1.0).unwrap();
    rng.avoidance().unwrap();
    let mut restored = Rng::load(&rng.save().unwrap()).unwrap();
    for rng in [&mut rng, &mut restored] {
        rng.seek(8, 0).unwrap();
        assert_eq!(rng.save(), expected.save());
    }
    assert_eq!(rng.normal(0.0, 1.0), expected.normal(0.0, 1.0));
}

#[test]
fn state_words_keep_their_key() {
    let mut rng = Rng::from_state("philox4x64", &[11, 12, 1, 2, 3, 4]).unwrap();
    assert_refused(rng.tell(), ErrorKind::Range, "past the start of any stream");
    let (mut keyed, unit) = ([0.0], Dist::unit_open().unwrap());
    rng.fill_keyed(&unit, &[77], 9, 1, &mut keyed).unwrap();
    rng.seek(77, 9).unwrap();
    assert_eq!(rng.state().unwrap(), [11, 12, 2, 77, 0, 0, 1]);
    assert_eq!(rng.draw(&unit), Ok(keyed[0]));
}

#[test]
fn keyed_words_are_right_at_every_offset_and_length() {
    let unit = Dist::unit_closed_open().unwrap();
    for (info, length) in counter_engines() {
        for first in 0..=17 {
            for each in [1, 2, 3, 4, 7, 8, 16, 17] {
                for count in [1, 2, 37] {
                    check_keyed(info, &unit, count, first, each);
                }
            }
        }
        let last = (length >> u32::from(info.output_bits() == 32)) - 1;
        let carries = (32..=36).map(|power| (1 << power) - 2);
        for first in carries.chain([last as u64 - 4]) {
            check_keyed(info, &unit, 1, first, 5);
            check_keyed(info, &unit, 35, first, 5);
        }
        // Several batches of streams, and several batches in one stream.
        for (count, each) in [(1100, 1), (700, 3), (40, 45), (5, 500), (2, 1024), (3, 2500)] {
            check_keyed(info, &unit, count, 1, each);
        }
    }
}

#[test]
fn every_distribution_can_be_keyed() {
    let points: Vec<f64> = (0..90).map(|i| f64::from(i * i % 97)).collect();
    let normal = Dist::normal(0.0, 1.0).unwrap();
    let truncated = Dist::gamma(0.0, 1.0, 2.5).unwrap().truncated(1.0, 4.0).unwrap();
    let mut laws: Vec<_> = distributions::distributions().map(|entry| entry.dist()).collect();
    laws.extend([
        Dist::by_name("empirical", &[0.0, 0.0, 1.0, 0.75, 4.0, 1.0]).unwrap(),
        Dist::by_name("empirical_discrete", &[-2.0, 0.25, 3.0, 0.75]).unwrap(),
        Dist::by_name("choose", &[10.0, 7.0]).unwrap(),
        Dist::sample(&points, 3).unwrap(),
        Dist::stochastic_interpolation(&points, 2).unwrap(),
        Dist::user_density(|x| Ok(x * x), -1.0, 2.0, 0.0, 4.0).unwrap(),
        Dist::mixture(&[normal, truncated.clone()], &[1.0, 2.0]).unwrap(),
        truncated,
    ]);
    for (info, length) in counter_engines() {
        for dist in &laws {
            // More words than a position can count lie before this variate.
            let far = if length == 1 << 64 && dist.words() == 2 { u64::MAX - 1 } else { 1 << 40 };
            for (count, first, each) in [(1, 0, 1), (1, 5, 3), (3, far, 2), (70, 3, 3)] {
                check_keyed(info, dist, count, first, each);
            }
        }
        // One variate is larger than a batch.
        check_keyed(info, &Dist::by_name("spherical_nd", &[1501.0]).unwrap(), 2, 1, 2);
    }
    for dist in &laws {
        check_keyed(&engine::all()[0], dist, 2, 1, 1100);
    }
}

#[test]
fn threads_share_a_generator() {
    let (rng, normal) = (Rng::new("ars7", SEED).unwrap(), Dist::normal(0.0, 1.0).unwrap());
    let streams = scattered(rng.engine(), 4000);
    let [mut whole, mut parts] = [(); 2].map(|()| vec![0.0; 12_000]);
    rng.fill_keyed(&normal, &streams, 30, 3, &mut whole).unwrap();
    std::thread::scope(|scope| {
        for (streams, out) in streams.chunks(999).zip(parts.chunks_mut(3 * 999)) {
            scope.spawn(|| rng.fill_keyed(&normal, streams, 30, 3, out).unwrap());
        }
    });
    assert!(whole == parts && rng.tell() == Ok((0, 0)));
}

#[test]
fn other_engines_refuse() {
    let (counters, normal) = (counter_engines(), Dist::normal(0.0, 1.0).unwrap());
    let is_other = |info: &&Info| counters.iter().all(|(counter, _)| counter.name() != info.name());
    let others = engine::all().iter().filter(is_other);
    for mut rng in others.filter_map(|info| Rng::new(info.name(), SEED).ok()) {
        let (before, words) = (rng.save(), "is not a counter engine");
        assert_refused(rng.seek(0, 0), ErrorKind::Unsupported, words);
        assert_refused(rng.tell(), ErrorKind::Unsupported, words);
        assert_refused(
            rng.fill_keyed(&normal, &[0], 0, 1, &mut [0.0]),
            ErrorKind::Unsupported,
            words,
        );
        assert_eq!(rng.save(), before);
    }
}

#[test]
fn a_bad_place_changes_nothing() {
    let mut rng = Rng::new("philox2x32", SEED).unwrap();
    rng.u32().unwrap();
    assert_refused(rng.seek(65_536, 0), ErrorKind::Argument, "stream = 65536: must be at most");
    assert_refused(rng.seek(2, 1 << 49), ErrorKind::Argument, "has 2^49 outputs");
    assert_eq!(rng.tell(), Ok((0, 1)));

    let mut rng = Rng::new("ars7", SEED).unwrap();
    for (position, back) in [(u64::MAX, false), (0, true)] {
        rng.seek(4, position).unwrap();
        if back { rng.jump_back(2) } else { Ok(()) }.and_then(|()| rng.u32()).unwrap();
        assert_refused(rng.tell(), ErrorKind::Range, "2^64 outputs");
    }
}

#[test]
fn a_bad_keyed_fill_writes_nothing() {
    let (normal, beta) = (Dist::normal(0.0, 1.0).unwrap(), Dist::beta(2.0, 3.0, 0.0, 1.0).unwrap());
    let rare =
        |x: f64| if x < 0.999 { Ok(1.0) } else { Err(Error::new(ErrorKind::Source, "mine")) };
    let failing = Dist::user_density(rare, 0.0, 1.0, 0.0, 1.0).unwrap();
    let [plain, short] = ["ars7", "threefry2x32"].map(|name| Rng::new(name, SEED).unwrap());
    let mut classic = plain.clone();
    classic.set_method(Method::Classic2000);
    let mut out = vec![0.5; 20_000];
    for (rng, dist, last, first, each, kind, words) in [
        (&classic, &normal, 1, 0, 10_000, ErrorKind::Unsupported, "use fast1"),
        (&plain, &normal, 1, 0, 9_999, ErrorKind::Argument, "length of out = 20000"),
        (&plain, &normal, 1, 0, usize::MAX, ErrorKind::Argument, "more than memory can hold"),
        (&plain, &normal, 1, u64::MAX - 9_998, 10_000, ErrorKind::Argument, "at most 2^64"),
        (&plain, &beta, 1, (1 << 63) - 9_999, 10_000, ErrorKind::Argument, "past the end"),
        (&short, &normal, 1, (1 << 48) - 9_999, 10_000, ErrorKind::Argument, "past the end"),
        (&short, &normal, 65_536, 0, 10_000, ErrorKind::Argument, "streams[1] = 65536"),
        (&plain, &failing, 1, 0, 10_000, ErrorKind::Source, "mine"),
    ] {
        assert_refused(rng.fill_keyed(dist, &[0, last], first, each, &mut out), kind, words);
        assert!(out.iter().all(|&value| value == 0.5), "{words}");
    }
    check_keyed(plain.engine(), &beta, 40, (1 << 63) - 3, 3);
    assert_eq!(plain.fill_keyed(&normal, &[], 0, 3, &mut []), Ok(()));
    assert_eq!(plain.fill_keyed(&normal, &[1, 2], 0, 0, &mut []), Ok(()));
}
