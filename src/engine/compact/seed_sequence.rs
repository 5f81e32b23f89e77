//! O'Neill's mixing of a seed, with the constants of NumPy's `SeedSequence`.

const POOL: usize = 4;

/// A hash whose multiplier changes at every use.
fn hasher(mut multiplier: u32, growth: u32) -> impl FnMut(u32) -> u32 {
    move |value| {
        let keyed = value ^ multiplier;
        multiplier = multiplier.wrapping_mul(growth);
        folded(keyed.wrapping_mul(multiplier))
    }
}

fn folded(x: u32) -> u32 {
    x ^ x >> 16
}

/// What `SeedSequence(seed).generate_state(4, uint64)` gives.
pub(super) fn words(seed: u64) -> [u64; 4] {
    let mut hash = hasher(0x43b0_d7e5, 0x931e_8875);
    let mut pool: [u32; POOL] = [seed as u32, (seed >> 32) as u32, 0, 0].map(&mut hash);
    for from in 0..POOL {
        for to in (0..POOL).filter(|&to| to != from) {
            let other = hash(pool[from]).wrapping_mul(0x4973_f715);
            pool[to] = folded(pool[to].wrapping_mul(0xca01_f9dd).wrapping_sub(other));
        }
    }
    let mut hash = hasher(0x8b51_f9dd, 0x58f3_8ded);
    [0, 2, 0, 2].map(|at| u64::from(hash(pool[at])) | u64::from(hash(pool[at + 1])) << 32)
}
