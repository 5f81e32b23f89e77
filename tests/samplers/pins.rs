//! Hashes of our own output. They show only that a seed still gives the same values; a changed one
//! breaks the stream policy.

use crate::cases::{bits, cases, seeded};
use crate::catalogue::univariate;
use std::collections::BTreeMap;
use std::fs::OpenOptions;
use std::io::Write;

const PINS: &str = include_str!("pins.txt");

/// The line of each law that `is_wanted`.
fn lines(is_wanted: impl Fn(&str) -> bool) -> Vec<String> {
    let mut hashes = BTreeMap::new();
    for dist in cases().iter().map(|case| &case.dist).filter(|dist| is_wanted(dist.name())) {
        let hash = hashes.entry(dist.name()).or_insert(0xcbf2_9ce4_8422_2325_u64);
        for value in bits(&mut seeded(2017), dist, 100_000) {
            *hash = (*hash ^ value).wrapping_mul(0x0100_0000_01b3).rotate_left(29);
        }
    }
    hashes.iter().map(|(law, hash)| format!("{law} {hash:016x}")).collect()
}

fn is_pinned(name: &str) -> bool {
    PINS.lines().any(|line| line.split(' ').next() == Some(name))
}

#[test]
fn seeded_values_have_not_changed() {
    let mut pinned: Vec<_> = PINS.lines().collect();
    pinned.sort_unstable();
    assert_eq!(lines(is_pinned), pinned);
}

#[test]
fn every_law_is_pinned() {
    for entry in univariate() {
        assert!(is_pinned(entry.name), "{} has no pin: run `make pins`", entry.name);
    }
}

#[test]
#[ignore = "not a check: `make pins` runs it"]
fn append_the_missing() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samplers/pins.txt");
    let mut file = OpenOptions::new().append(true).open(path).unwrap();
    lines(|name| !is_pinned(name)).iter().for_each(|line| writeln!(file, "{line}").unwrap());
}
