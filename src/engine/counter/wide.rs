//! Runs a cipher on many counters at once, one to a lane.

use super::{Block, SHORT_INDEX_SHIFT, Schedule};
use crate::engine::lanes::{interleave, unroll};
use crate::simd::{Level, MAX_LANES, Real, Task, Word};

/// A cipher on blocks of `K` words. It takes `G` groups of lanes at a time, so that one group's
/// rounds fill the gaps in another's.
pub(super) trait Rounds<const K: usize, const G: usize> {
    fn encrypt<W: Word>(&self, schedule: &Schedule, groups: &mut [[W; K]; G]);
}

pub(super) fn encrypt<const K: usize, const G: usize>(
    rounds: impl Rounds<K, G>,
    level: Level,
    schedule: &Schedule,
    counter: &Block,
    out: &mut [u64],
) {
    level.run(Fill { rounds, schedule, counter, streams: None, out });
}

pub(super) fn encrypt_streams<const K: usize, const G: usize>(
    rounds: impl Rounds<K, G>,
    level: Level,
    schedule: &Schedule,
    (block, streams): (u64, &[u64]),
    out: &mut [u64],
) {
    let mut counter: Block = [0; _];
    counter[0] = block;
    level.run(Fill { rounds, schedule, counter: &counter, streams: Some(streams), out });
}

struct Fill<'a, R, const K: usize, const G: usize> {
    rounds: R,
    schedule: &'a Schedule,
    counter: &'a Block,
    /// If present, lanes differ in their stream and not in their block. It is told at run time,
    /// so that the rounds are compiled once.
    streams: Option<&'a [u64]>,
    out: &'a mut [u64],
}

impl<R: Rounds<K, G>, const K: usize, const G: usize> Task for Fill<'_, R, K, G> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(mut self) {
        let lanes = F::LANES;
        let mut low = F::Word::load(&[0, 1, 2, 3, 4, 5, 6, 7]).plus(self.counter[0]);
        let mut shared = [low; K];
        for (word, &value) in shared.iter_mut().zip(self.counter) {
            *word = value.into();
        }
        for out in self.out.chunks_mut(G * K * lanes) {
            let mut groups = [shared; G];
            unroll!(g in G => {
                groups[g][0] = low;
                low = low.plus(lanes as u64);
            });
            if let Some(streams) = &mut self.streams {
                let mut padded;
                let indices = match streams.split_off(..G * lanes) {
                    Some(whole) => whole,
                    None => {
                        padded = [[0; MAX_LANES]; G];
                        padded.as_flattened_mut()[..streams.len()].copy_from_slice(streams);
                        padded.as_flattened()
                    }
                };
                unroll!(g in G => {
                    let index = F::Word::load(&indices[g * lanes..]);
                    groups[g][0] = self.counter[0].into();
                    match groups[g].get_mut(1) {
                        Some(second) => *second = index,
                        None => groups[g][0] = groups[g][0] | index.shl(SHORT_INDEX_SHIFT),
                    }
                });
            }
            self.rounds.encrypt(self.schedule, &mut groups);
            unroll!(g in G => { groups[g] = interleave(groups[g]); });
            if out.len() == G * K * lanes {
                store(groups.as_flattened(), out);
            } else {
                let mut whole = [[[0; MAX_LANES]; K]; G];
                let whole = whole.as_flattened_mut().as_flattened_mut();
                store(groups.as_flattened(), whole);
                out.copy_from_slice(&whole[..out.len()]);
            }
        }
    }
}

#[inline(always)]
fn store<W: Word>(vectors: &[W], out: &mut [u64]) {
    for (i, vector) in vectors.iter().enumerate() {
        vector.store(&mut out[i * W::LANES..]);
    }
}
