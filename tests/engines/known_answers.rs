//! Values from outside this library. ctests/engines/peers.cpp adds those of `<random>` and libc.

use crate::support::*;
use randist::Rng;

#[test]
fn counter_engines_match_their_references() {
    let rows = rows(include_str!("../conformance/counter-engines.txt"));
    assert_eq!(rows.len(), 54);
    for row in rows {
        let rng = Rng::from_state(row[0], &[hex(row[1]), hex(row[2])].concat()).unwrap();
        let expected = hex(row[3]);
        for mut rng in on_every_back_end(&rng) {
            assert_eq!(outputs(&mut rng, expected.len()), expected, "{row:?}");
        }
    }
}

#[test]
fn the_2017_engines_match_the_original_headers() {
    let rows = rows(include_str!("original-2017.txt"));
    assert_eq!(rows.len(), 21);
    for row in rows {
        for mut rng in on_every_back_end(&Rng::from_state(row[0], &hex(row[1])).unwrap()) {
            let draw = |bits| if bits == 32 { rng.u32().map(u64::from) } else { rng.u64() };
            let drawn = [32, 64, 32, 32, 32, 64].map(draw).map(Result::unwrap);
            assert_eq!(drawn[..], hex(row[2]), "{row:?}");
            rng.u64_fill(&mut [0; 5000]).unwrap();
            assert_eq!(rng.state().unwrap(), hex(row[3]), "{row:?}");
            rng.jump_ahead_pow2(59, 12345).unwrap();
            assert_eq!(rng.state().unwrap(), hex(row[4]), "{row:?}");
            rng.jump_back_pow2(100, 7).unwrap();
            assert_eq!(rng.state().unwrap(), hex(row[5]), "{row:?}");
        }
    }
}

/// The C++ standard requires these of its engines.
#[test]
fn ten_thousandth_outputs_are_the_standard_ones() {
    for (engine, seed, expected) in [
        ("mt19937", 5489, 4_123_659_995),
        ("mt19937_64", 5489, 9_981_545_732_273_789_042),
        ("ran0", 1, 1_043_618_065),
        ("lcg(48271,0,2^31-1)", 1, 399_268_537),
    ] {
        let mut rng = Rng::from_state(engine, &[seed]).unwrap();
        assert_eq!(outputs(&mut rng, 10_000)[9_999], expected, "{engine}");
    }
}

#[test]
fn small_engines_follow_their_formulas() {
    let first = |engine, words: &[u64]| outputs(&mut Rng::from_state(engine, words).unwrap(), 3);
    assert_eq!(first("ansi_rand", &[1]), [16_838, 5_758, 10_113]);
    assert_eq!(first("randu", &[1]), [65_539, 393_225, 1_769_499]);
    let (mut z, mut w) = (362_436_069u32, 521_288_629u32);
    for output in first("mwc", &[z.into(), w.into()]) {
        (z, w) = (36_969 * (z & 0xffff) + (z >> 16), 18_000 * (w & 0xffff) + (w >> 16));
        assert_eq!(output, (z << 16).wrapping_add(w).into());
    }
}

/// Table A-3 of the 2000 report: 2^10 to 2^20 uniforms, eight to a bin.
#[test]
fn ran1v3_gives_the_reports_chi_squares() {
    let column = [140, 271, 480, 984, 1932, 3945, 8043, 16196, 32363, 64893, 130817];
    for (row, expected) in column.into_iter().enumerate() {
        let bins = 128 << row;
        let drawn = outputs(&mut Rng::from_state("ran1v3", &[123_456_789]).unwrap(), 8 * bins);
        let statistic = chi_square(bins, drawn.iter().map(|&x| x as usize * bins / 0x7fff_ffff));
        assert!((statistic - f64::from(expected)).abs() <= 0.5, "{statistic} for {expected}");
    }
}

/// The shuffle as the 2000 report defines it, on signed integers with Schrage's factorisation.
fn shuffled_by_schrage(multiplier: i64, mut seed: i64, count: usize) -> Vec<u64> {
    const M: i64 = (1 << 31) - 1;
    let (q, r) = (M / multiplier, M % multiplier);
    let mut stream = std::iter::repeat_with(|| {
        seed = multiplier * (seed % q) - r * (seed / q);
        seed += if seed < 0 { M } else { 0 };
        seed
    });
    let mut table: Vec<_> = stream.by_ref().skip(8).take(32).collect();
    table.reverse();
    let mut last = table[0];
    let shuffle = |fresh| {
        last = std::mem::replace(&mut table[(last / (1 + (M - 1) / 32)) as usize], fresh);
        last as u64
    };
    stream.take(count).map(shuffle).collect()
}

#[test]
fn shuffled_engines_take_signed_seeds() {
    for (engine, multiplier) in [("ran1", 16_807), ("ran1v2", 48_271), ("ran1v3", 69_621)] {
        for seed in [1, 123_456_789, 2_147_483_646, -1, -123_456_789, -2_147_483_646] {
            let mut rng = Rng::from_state(engine, &[seed as u64]).unwrap();
            assert_eq!(outputs(&mut rng, 500), shuffled_by_schrage(multiplier, seed, 500));
        }
    }
}
