//! From one integer to as many unrelated words as a state needs. Frozen: seeded values rest on it.

const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

/// Folds `value` into `hash` with the SplitMix64 finaliser: a bijection in either argument.
#[inline(always)]
pub(super) const fn absorb(hash: u64, value: u64) -> u64 {
    let x = (hash ^ value).wrapping_add(GOLDEN_RATIO);
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

/// SplitMix64, started from a hash of the seed so that no simple pair of seeds shares words.
pub(crate) struct Seeder(u64);

impl Seeder {
    pub(crate) fn new(seed: u64) -> Self {
        Self(absorb(0, seed))
    }

    /// Without that hash, for a state that is already random.
    #[inline]
    pub(crate) fn at(state: u64) -> Self {
        Self(state)
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        let word = absorb(0, self.0);
        self.0 = self.0.wrapping_add(GOLDEN_RATIO);
        word
    }

    /// A number in `1..limit`.
    pub(super) fn nonzero_below(&mut self, limit: u128) -> u64 {
        1 + ((u128::from(self.word()) * (limit - 1)) >> 64) as u64
    }
}
