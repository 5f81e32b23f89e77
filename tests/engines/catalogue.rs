//! The list of engines, and the names of congruential ones.

use crate::support::*;
use randist::{ErrorKind, Rng, engine};
use std::collections::HashSet;

#[test]
fn the_manual_lists_every_engine() {
    let manual = include_str!("../../docs/engines.md");
    assert_eq!(engine::all()[0].name(), engine::DEFAULT);
    for engine in engine::all() {
        assert!(manual.contains(&format!("`{}`", engine.name())), "{engine:?}");
    }
}

#[test]
fn outputs_are_as_wide_as_described() {
    for engine in repeatable() {
        let seen = outputs(&mut after(&engine, 1, 0), 200).iter().fold(0, |seen, x| seen | x);
        assert_eq!(seen.ilog2() + 1, engine.output_bits(), "{engine:?}");
    }
}

#[test]
fn a_congruential_engine_is_named_by_its_constants() {
    for name in ["lcg(16807,0,2^31-1)", "lcg( 0x41a7, 0, 2147483647 )", "lcg(7^5,1-1,2^31-1)"] {
        assert_eq!(Rng::new(name, 1).unwrap().engine().name(), "lcg(16807,0,2147483647)");
    }
    for (name, cause) in [
        ("lcg(1,2)", "must read"),
        ("lcg(1,2,3", "must read"),
        ("lcg(-1,2,5)", "must read"),
        ("lcg(3,1,2^200)", "must read"),
        ("lcg(3,1,2^64+1)", "2^64"),
        ("lcg(0,1,8)", "a must"),
        ("lcg(3,8,8)", "a must"),
        ("lcg(1,0,8)", "never moves"),
        ("ARS7", "ars7"),
    ] {
        assert_refused(engine::find(name), ErrorKind::Argument, cause);
    }
}

#[test]
fn small_congruential_engines_have_the_periods_that_they_claim() {
    let mut claims = 0;
    for (a, c, m) in (2..=32).flat_map(|m| (2..m).flat_map(move |a| (0..m).map(move |c| (a, c, m))))
    {
        let mut rng = Rng::new(&format!("lcg({a},{c},{m})"), 1).unwrap();
        let mut jumped = rng.clone();
        let drawn = outputs(&mut rng, 2 * m);
        jumped.jump_ahead(m as u64).unwrap();
        assert_eq!(outputs(&mut jumped, m), drawn[m..], "{rng:?}");
        let cycle = drawn[m..].iter().collect::<HashSet<_>>().len();
        match rng.engine().period_log2() {
            Some(log2) => assert_eq!(log2.exp2().round() as usize, cycle, "{rng:?}"),
            None => assert!(cycle < m, "{rng:?}"),
        }
        claims += usize::from(rng.engine().period_log2().is_some());
    }
    assert!(claims > 100);
}
