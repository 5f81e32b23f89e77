//! Park and Miller's generators behind Bays and Durham's shuffle: `ran1` and its two variants.

use super::{PARK_MILLER_MODULUS as MODULUS, fill_hashed, park_miller_state, park_miller_uniform};
use crate::engine::state::{bad_word, check_count};
use crate::engine::{Engine, Seeder};
use crate::math::jump::Distance;
use crate::simd::Level;
use crate::{Error, ErrorKind, Result};

pub(in crate::engine) const RAN1V3: u32 = 69_621;
const SLOTS: usize = 32;
const WARM_UP: usize = 8;
/// The shuffle has no short cut, so a jump steps: this far takes a few seconds.
const LONGEST_JUMP: u128 = 1 << 30;

/// The 2000 header embeds this as plain data, so every bit pattern must be safe to step.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Shuffled {
    multiplier: u32,
    current: u32,
    /// The last output, which chooses the slot of the next.
    last: u32,
    slots: [u32; SLOTS],
}

/// The product modulo the prime. The state is wide so that a loop need not widen it.
#[inline(always)]
fn times(multiplier: u32, state: u64) -> u64 {
    // 2^31 is 1 modulo the prime, and the multiplier is small enough for one fold.
    let product = u64::from(multiplier).wrapping_mul(state);
    let folded = (product & MODULUS) + (product >> 31);
    if folded <= MODULUS {
        return folded;
    }
    // One step in 60,000 comes here. The hint keeps this a branch, which later steps need not
    // wait for.
    std::hint::black_box(());
    (folded - MODULUS) & MODULUS
}

/// The slot of the output that follows this one.
#[inline(always)]
fn slot_after(output: u32) -> u8 {
    (output >> 26) as u8 % SLOTS as u8
}

impl Shuffled {
    pub(in crate::engine) fn create<const MULTIPLIER: u32>(
        _: &crate::engine::Info,
    ) -> Result<Box<dyn Engine>> {
        Ok(Box::new(Self { multiplier: MULTIPLIER, current: 1, last: 1, slots: [1; SLOTS] }))
    }

    /// The engine of the 2000 `Random.h`, from its published seed.
    #[inline]
    pub(crate) fn ran1v3(seed: i64) -> Result<Self> {
        let residue = park_miller_state(&[seed as u64]).map_err(|_| {
            Error::argument("seed", seed, "must not be 0 or a multiple of 2^31 - 1")
        })?;
        let mut engine = Self { multiplier: RAN1V3, current: 1, last: 1, slots: [1; SLOTS] };
        engine.restart(residue);
        Ok(engine)
    }

    pub(crate) fn current(&self) -> u32 {
        self.current
    }

    #[inline(always)]
    pub(crate) fn next_uniform(&mut self) -> f64 {
        park_miller_uniform(self.step())
    }

    /// Steps until `wants_more` says no to a uniform.
    #[inline(always)]
    pub(crate) fn feed(&mut self, mut wants_more: impl FnMut(f64) -> bool) {
        self.run(
            #[inline(always)]
            |output| wants_more(park_miller_uniform(output.into())),
        );
    }

    /// How many of the next `count` uniforms are below `level`, which is from 0 to 1.
    #[inline(always)]
    pub(crate) fn count_below(&mut self, mut count: u32, level: f64) -> u32 {
        // The uniforms rise with the outputs, and the estimate is out by 1 at most.
        let estimate = u64::from(((level * MODULUS as f64) as u32).saturating_sub(1));
        let is_below = |extra: &u64| park_miller_uniform(estimate + extra) < level;
        let (limit, mut found) = (estimate as u32 + (0..3).filter(is_below).count() as u32, 0);
        if count > 0 {
            self.run(
                #[inline(always)]
                |output| {
                    found += u32::from(output < limit);
                    count -= 1;
                    count > 0
                },
            );
        }
        found
    }

    /// `step` in a loop. Its speed is that of the chain from one slot to the next, which a table
    /// of each slot's successor cuts to a single load.
    #[inline(always)]
    fn run(&mut self, mut wants_more: impl FnMut(u32) -> bool) {
        let (multiplier, mut current) = (self.multiplier, u64::from(self.current));
        let mut successors = [0; SLOTS];
        for (successor, &output) in successors.iter_mut().zip(&self.slots) {
            *successor = slot_after(output);
        }
        let mut next = usize::from(slot_after(self.last));
        self.last = loop {
            let slot = next;
            // SAFETY: it came from `slot_after`, by way of a table that no other thread sees.
            unsafe { std::hint::assert_unchecked(slot < SLOTS) };
            current = times(multiplier, current);
            next = std::mem::replace(&mut successors[slot], slot_after(current as u32)).into();
            let output = std::mem::replace(&mut self.slots[slot], current as u32);
            if !wants_more(output) {
                break output;
            }
        };
        self.current = current as u32;
    }

    pub(crate) fn fill_words(&mut self, words: &mut [u64]) {
        fill_hashed(words, 31, || self.step());
    }

    #[inline(always)]
    fn unshuffled(&mut self) -> u32 {
        self.current = times(self.multiplier, self.current.into()) as u32;
        self.current
    }

    fn restart(&mut self, residue: u64) {
        self.current = residue as u32;
        for _ in 0..WARM_UP {
            self.unshuffled();
        }
        for slot in (0..SLOTS).rev() {
            self.slots[slot] = self.unshuffled();
        }
        self.last = self.slots[0];
    }

    #[inline(always)]
    fn step(&mut self) -> u64 {
        let (fresh, slot) = (self.unshuffled(), usize::from(slot_after(self.last)));
        self.last = std::mem::replace(&mut self.slots[slot], fresh);
        self.last.into()
    }
}

impl Engine for Shuffled {
    fn seed(&mut self, seed: u64) {
        self.restart(Seeder::new(seed).nonzero_below(MODULUS.into()));
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        check_count(words, &[1, 2 + SLOTS])?;
        if words.len() == 1 {
            self.restart(park_miller_state(words)?);
        } else if let Some(index) = words.iter().position(|word| !(1..MODULUS).contains(word)) {
            return Err(bad_word(words, index, "must be from 1 to 2^31 - 2"));
        } else {
            (self.current, self.last) = (words[0] as u32, words[1] as u32);
            self.slots = std::array::from_fn(|slot| words[2 + slot] as u32);
        }
        Ok(())
    }

    fn state(&self) -> Vec<u64> {
        [self.current, self.last].into_iter().chain(self.slots).map(u64::from).collect()
    }

    fn output(&mut self, _: Level) -> Result<u64> {
        Ok(self.step())
    }

    fn uniform(&self, output: u64) -> f64 {
        park_miller_uniform(output)
    }

    fn fill(&mut self, _: Level, words: &mut [u64]) -> Result<()> {
        self.fill_words(words);
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        let steps = distance.abs().filter(|&n| n <= LONGEST_JUMP).ok_or_else(|| {
            let reason = "a shuffled engine jumps by stepping, and no further than 2^30 outputs";
            Error::new(ErrorKind::Unsupported, reason)
        })?;
        for _ in 0..steps as u64 {
            self.step();
        }
        Ok(())
    }
}
