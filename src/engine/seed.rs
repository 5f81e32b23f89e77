//! From one integer to as many unrelated words as a state needs. Frozen: seeded values rest on it.

use crate::simd::Word;

const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

/// Folds `value` into `hash` with the SplitMix64 finaliser: a bijection in either argument.
#[inline(always)]
pub(super) fn absorb<W: Word>(hash: W, value: W) -> W {
    let x = (hash ^ value).plus(GOLDEN_RATIO);
    let x = (x ^ x.shr(30)).times(0xbf58_476d_1ce4_e5b9.into());
    let x = (x ^ x.shr(27)).times(0x94d0_49bb_1331_11eb.into());
    x ^ x.shr(31)
}

/// SplitMix64, started from a hash of the seed so that no simple pair of seeds shares words.
pub(crate) struct Seeder<W = u64>(W);

impl<W: Word> Seeder<W> {
    /// Without that hash, for a state that is already random.
    #[inline(always)]
    pub(crate) fn at(state: W) -> Self {
        Self(state)
    }

    #[inline(always)]
    pub(crate) fn word(&mut self) -> W {
        let word = absorb(0.into(), self.0);
        self.0 = self.0.plus(GOLDEN_RATIO);
        word
    }
}

impl Seeder {
    pub(crate) fn new(seed: u64) -> Self {
        Self(absorb(0, seed))
    }

    /// A number in `1..limit`.
    pub(super) fn nonzero_below(&mut self, limit: u128) -> u64 {
        1 + ((u128::from(self.word()) * (limit - 1)) >> 64) as u64
    }
}
