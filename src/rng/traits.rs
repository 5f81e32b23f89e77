//! `rand_core`'s traits, through which the `rand` family of crates takes a generator.

use super::Rng;
use crate::Result;
use crate::engine::{DEFAULT, Seeder};
use rand_core::{Infallible, SeedableRng, TryRng};

/// With this, `Rng` is a `rand_core::Rng`, whose methods have no way to report an error.
///
/// # Panics
/// Only the `callback`, `entropy` and `rdrand` engines can fail, and here their failure is a panic.
/// [`Rng::u32`], [`Rng::u64`] and their fills return it as an error instead.
impl TryRng for Rng {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> std::result::Result<u32, Infallible> {
        Ok(delivered(self.u32()))
    }

    #[inline]
    fn try_next_u64(&mut self) -> std::result::Result<u64, Infallible> {
        Ok(delivered(self.u64()))
    }

    /// The bytes of successive [`Rng::u64`] values, least significant first.
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> std::result::Result<(), Infallible> {
        let (words, rest) = bytes.as_chunks_mut();
        delivered(self.source.fill_from_words(words, u64::to_le_bytes));
        if !rest.is_empty() {
            rest.copy_from_slice(&delivered(self.u64()).to_le_bytes()[..rest.len()]);
        }
        Ok(())
    }
}

#[inline(always)]
fn delivered<T>(result: Result<T>) -> T {
    result.unwrap_or_else(|error| panic!("the engine failed: {error}"))
}

/// Generators on the default engine.
impl SeedableRng for Rng {
    type Seed = [u8; 16];

    /// The key is a one-to-one hash of the bytes.
    fn from_seed(seed: Self::Seed) -> Self {
        let mut state = [0; 8];
        for (bytes, key) in seed.as_chunks().0.iter().zip(state.as_chunks_mut().0) {
            let hash = Seeder::new(u64::from_le_bytes(*bytes)).word();
            *key = [hash & u64::from(u32::MAX), hash >> 32];
        }
        Self::from_state(DEFAULT, &state).expect("the default engine takes any key")
    }

    /// The same as `Rng::new(engine::DEFAULT, seed)`.
    fn seed_from_u64(seed: u64) -> Self {
        Self::new(DEFAULT, seed).expect("the default engine takes any seed")
    }
}
