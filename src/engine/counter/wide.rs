//! Runs a cipher on many counters at once, one to a lane.

use super::{Block, Schedule};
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
    level.run(Fill { rounds, schedule, counter, out });
}

struct Fill<'a, R, const K: usize, const G: usize> {
    rounds: R,
    schedule: &'a Schedule,
    counter: &'a Block,
    out: &'a mut [u64],
}

impl<R: Rounds<K, G>, const K: usize, const G: usize> Task for Fill<'_, R, K, G> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let lanes = F::LANES;
        let mut low = F::Word::load(&[0, 1, 2, 3, 4, 5, 6, 7]).plus(self.counter[0]);
        for out in self.out.chunks_mut(G * K * lanes) {
            let mut groups = [[low; K]; G];
            unroll!(g in G => {
                groups[g][0] = low;
                low = low.plus(lanes as u64);
                for (word, &value) in groups[g].iter_mut().zip(self.counter).skip(1) {
                    *word = value.into();
                }
            });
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
