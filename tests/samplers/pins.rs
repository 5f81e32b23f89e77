//! Hashes of our own output. They show only that a seed still gives the same values; a changed one
//! breaks the stream policy.

use crate::cases::{bits, cases, seeded};
use std::collections::BTreeMap;

#[test]
fn seeded_values_have_not_changed() {
    let mut hashes = BTreeMap::new();
    for dist in cases().iter().map(|case| &case.dist) {
        let hash = hashes.entry(dist.name()).or_insert(0xcbf2_9ce4_8422_2325_u64);
        for value in bits(&mut seeded(2017), dist, 100_000) {
            *hash = (*hash ^ value).wrapping_mul(0x0100_0000_01b3).rotate_left(29);
        }
    }
    let found: String = hashes.iter().map(|(law, hash)| format!("{law} {hash:016x}\n")).collect();
    assert!(found == include_str!("pins.txt"), "the hashes are now\n{found}");
}
