//! A jump equals stepping, back undoes ahead, and jumps compose.

use crate::support::*;
use proptest::prelude::*;
use randist::engine::{self, Info};
use randist::{ErrorKind, Result, Rng};

fn moved(rng: &Rng, jumps: impl FnOnce(&mut Rng) -> Result<()>) -> Rng {
    let mut rng = rng.clone();
    jumps(&mut rng).unwrap();
    rng
}

fn engines(can: fn(&Info) -> bool) -> impl Iterator<Item = Info> {
    repeatable().into_iter().filter(can)
}

fn is_twister(engine: &Info) -> bool {
    engine.name().contains("19937")
}

/// A Twister takes milliseconds to leap, so it gets only one case in `share`.
fn affordable(engine: &Info, case: u64, share: u64) -> bool {
    !is_twister(engine) || case.is_multiple_of(share)
}

#[test]
fn a_jump_equals_stepping_from_every_position() {
    for engine in repeatable() {
        let expected = outputs(&mut after(&engine, 1, 0), 1400);
        let mut rng = after(&engine, 1, 0);
        // Past several read-aheads, and the end of a Twister's table.
        for position in 0..700 {
            for n in [0, 1, 2, 7, 33, 129, 625] {
                let mut ahead = moved(&rng, |rng| rng.jump_ahead(n as u64));
                assert_eq!(outputs(&mut ahead, 3), expected[position + n..][..3], "{engine:?}");
            }
            if engine.jumps_back() && affordable(&engine, position as u64, 97) {
                let n = position / 3;
                let mut back = moved(&rng, |rng| rng.jump_back(n as u64));
                assert_eq!(outputs(&mut back, 3), expected[position - n..][..3], "{engine:?}");
            }
            rng.native().unwrap();
        }
    }
}

proptest! {
    #![proptest_config(seeded_cases(12))]

    #[test]
    fn a_long_jump_equals_stepping(seed: u64, drawn in 0..300usize, e in 0..15u64, c in 0..9000u64) {
        for engine in repeatable() {
            let (start, n) = (after(&engine, seed, drawn), (1 << e) + c);
            let stepped = after(&engine, seed, drawn + n as usize);
            assert_same_position(&moved(&start, |rng| rng.jump_ahead(n)), &stepped);
            assert_same_position(&moved(&start, |rng| rng.jump_ahead_pow2(e, c)), &stepped);
        }
    }

    #[test]
    fn back_undoes_ahead(seed: u64, drawn in 1..300usize, e in 0..1100u64, n: u64) {
        for engine in engines(Info::jumps_back).filter(|engine| affordable(engine, seed, 3)) {
            let e = if is_twister(&engine) { e % 150 } else { e };
            let start = after(&engine, seed, drawn);
            let away = moved(&start, |rng| rng.jump_ahead(n));
            assert_same_position(&moved(&away, |rng| rng.jump_back(n)), &start);
            let away = moved(&start, |rng| rng.jump_back_pow2(e, n));
            assert_same_position(&moved(&away, |rng| rng.jump_ahead_pow2(e, n)), &start);
        }
    }

    #[test]
    fn jumps_compose(seed: u64, drawn in 0..300usize, e in 0..300u64, a in 0..1u64 << 63, b in 0..1u64 << 63) {
        for engine in engines(Info::jumps_ahead).filter(|engine| affordable(engine, seed, 3)) {
            let start = after(&engine, seed, drawn);
            let twice = moved(&start, |rng| rng.jump_ahead(a).and(rng.jump_ahead(b)));
            assert_same_position(&twice, &moved(&start, |rng| rng.jump_ahead(a + b)));
            let twice = moved(&start, |rng| rng.jump_ahead_pow2(e, a).and(rng.jump_ahead_pow2(e, b)));
            assert_same_position(&twice, &moved(&start, |rng| rng.jump_ahead_pow2(e + 1, a + b)));
        }
    }
}

/// Doubling from one step ties every power of two to stepping, 2^32 and 2^64 among them.
#[test]
fn each_power_of_two_is_twice_the_last() {
    for engine in engines(Info::jumps_ahead) {
        let start = after(&engine, 3, 5);
        let mut expected = after(&engine, 3, 6);
        for e in (0..67).chain(126..130) {
            if e == 126 {
                expected = moved(&start, |rng| rng.jump_ahead_pow2(e, 0));
            }
            let mut jumped = moved(&start, |rng| rng.jump_ahead_pow2(e, 0));
            assert_same_position(&jumped, &expected);
            match 1u64.checked_shl(e as u32) {
                Some(n) => jumped.jump_ahead(n).unwrap(),
                None => jumped.jump_ahead_pow2(e, 0).unwrap(),
            }
            expected = jumped;
        }
    }
}

#[test]
fn the_largest_exponents_work() {
    // A Twister squares e mod 19937 times, so this is a small remainder for it.
    let e = u64::MAX - u64::MAX % 19_937 + 9;
    for engine in engine::all().iter().filter(|e| e.jumps_back() && e.name() != "sfmt19937") {
        let start = after(engine, 4, 5);
        let twice = moved(&start, |rng| rng.jump_ahead_pow2(e, 1).and(rng.jump_ahead_pow2(e, 2)));
        assert_same_position(&moved(&twice, |rng| rng.jump_back_pow2(e + 1, 3)), &start);
    }
    let start = Rng::new("ars7", 1).unwrap();
    let round = moved(&start, |rng| rng.jump_ahead_pow2(u64::MAX, u64::MAX));
    assert_same_position(&round, &moved(&start, |rng| rng.jump_ahead(u64::MAX)));
}

#[test]
fn a_cycle_leads_back_to_the_start() {
    for engine in engines(|engine| engine.jumps_back() && engine.period_log2().is_some()) {
        let start = after(&engine, 5, 77);
        assert_same_position(&moved(&start, Rng::jump_cycle), &start);
    }
}

/// `jump_cycle` takes the period on trust, so here the published ones are jumped bit by bit.
#[test]
fn the_published_periods_are_cycles() {
    let ones = |bits: u32| (1u128 << bits) - 1;
    let kiss = |multiplier: u128| (ones(32) << 32) * ((multiplier << 31) - 1);
    for (name, period) in [
        ("kiss", kiss(698_769_069)),
        ("jkiss", kiss(4_294_584_393)),
        ("lfsr88", ones(31) * ones(29) * ones(28)),
        ("lfsr113", ones(31) * ones(29) * ones(28) * ones(25)),
        ("mwc", ((36_969 << 15) - 1) * ((18_000 << 15) - 1)),
        ("ran0", ones(31) - 1),
        ("randu", 1 << 29),
        ("mcg59", 1 << 57),
        ("drand48", 1 << 48),
        ("philox2x32", 1 << 65),
    ] {
        let engine = engine::find(name).unwrap();
        assert!((engine.period_log2().unwrap() - (period as f64).log2()).abs() < 1e-12, "{name}");
        let start = after(&engine, 6, 1);
        let jumped = |n: u128| {
            let mut bits = (0..128).filter(|bit| n >> bit & 1 == 1);
            moved(&start, |rng| bits.try_for_each(|bit| rng.jump_ahead_pow2(bit, 0)))
        };
        assert_same_position(&jumped(period), &start);
        assert_ne!(jumped(period / 2).state(), start.state(), "{name}");
    }
}

/// `(m1^3 - 1) (m2^3 - 1) / 2`, from Python's integers, is too long for the test above.
#[test]
fn the_period_of_mrg32k3a_is_a_cycle_that_holds_its_streams() {
    let period: [u64; 3] = [0xa99e8fe8044fc6ce, 0xa67899fa918bef18, 0x7fff78df2ffa82f4];
    let start = Rng::new("mrg32k3a", 6).unwrap();
    let jumped = |halvings: u64| {
        let mut bits =
            (halvings..192).filter(|&bit| period[bit as usize / 64] >> (bit % 64) & 1 == 1);
        moved(&start, |rng| bits.try_for_each(|bit| rng.jump_ahead_pow2(bit - halvings, 0)))
    };
    assert_same_position(&jumped(0), &start);
    assert_ne!(jumped(1).state(), start.state());
    assert_eq!(start.engine().last_stream() + 1, period[2] << 1 | period[1] >> 63);
}

#[test]
fn a_refused_jump_leaves_the_generator_alone() {
    type Jump = fn(&mut Rng) -> Result<()>;
    let cases: [(_, Jump, _); 7] = [
        ("sfmt19937", |rng| rng.jump_back_pow2(20_001, 0), "at most 20000"),
        ("ran1v3", |rng| rng.jump_back(1), "cannot jump back"),
        ("ran1", |rng| rng.jump_ahead((1 << 30) + 1), "2^30"),
        ("ran1v2", |rng| rng.jump_ahead_pow2(u64::MAX, 0), "2^30"),
        ("ran1", Rng::jump_cycle, "no known cycle"),
        ("lcg(6,1,10^9+8)", |rng| rng.jump_back(1), "cannot jump back"),
        ("lcg(1234567,89,10^12+1)", |rng| rng.jump_ahead_pow2(u64::MAX, 0), "2^20"),
    ];
    for (name, jump, cause) in cases {
        let start = after(&engine::find(name).unwrap(), 7, 3);
        let mut rng = start.clone();
        assert_refused(jump(&mut rng), ErrorKind::Unsupported, cause);
        assert_same_position(&rng, &start);
    }
}

#[test]
fn a_carry_above_its_modulus_jumps_as_it_steps() {
    let start = Rng::from_state("kiss", &[1, 2, u32::MAX.into(), u32::MAX.into()]).unwrap();
    for n in 0..10 {
        let stepped = moved(&start, |rng| rng.u32_fill(&mut vec![0; n]));
        assert_same_position(&moved(&start, |rng| rng.jump_ahead(n as u64)), &stepped);
    }
}
