//! One fill on several threads.

use super::Rng;
use super::draw::whole_variates;
use crate::{Dist, Result};
use std::num::NonZero;
use std::sync::{Mutex, PoisonError};
use std::thread;

/// Fewer values than this do not repay the start of a thread.
const LEAST_SHARE: usize = 1 << 15;
/// More threads than this would only use up the process's allowance.
const MOST_THREADS: usize = 1024;

impl Rng {
    /// The array and the final state of [`Rng::fill`], from up to `threads` threads; 0 means one
    /// for each core. All of them have ended when it returns.
    ///
    /// The caller's thread does it all when the work cannot be split: under a classic method, with
    /// a callback, or on an engine that does not jump quickly.
    ///
    /// # Errors
    /// `out` does not hold whole variates, a caller's density fails, or [the engine
    /// fails](crate::Rng#errors).
    pub fn fill_parallel(&mut self, dist: &Dist, out: &mut [f64], threads: usize) -> Result<()> {
        whole_variates(dist.sampler(), out.len())?;
        let threads = match threads {
            0 => thread::available_parallelism().map_or(1, NonZero::get),
            asked => asked.min(MOST_THREADS),
        };
        let threads = threads.min(out.len() / LEAST_SHARE);
        if threads < 2 || !self.source.skips_quickly() || !self.is_infallible(dist.borrowed()) {
            return self.fill(dist, out);
        }
        let variates = out.len() / dist.dimension();
        let mut end = self.clone();
        end.skip(dist, variates as u64)?;

        // Shares shrink towards the end, so that threads of unequal speed finish together. There
        // are at most eight for each thread, since a skip can take milliseconds.
        let least = (out.len() / (8 * threads)).max(LEAST_SHARE);
        let (dimension, remaining) = (dist.dimension(), Mutex::new((0, out)));
        let next_share = || {
            let (next, rest) = &mut *remaining.lock().unwrap_or_else(PoisonError::into_inner);
            let values = (rest.len() / (2 * threads)).max(least).next_multiple_of(dimension);
            let share =
                rest.split_off_mut(..values.min(rest.len())).filter(|share| !share.is_empty())?;
            let first = std::mem::replace(next, *next + share.len() / dimension);
            Some((first, share))
        };
        let work = |start: Self| {
            std::iter::from_fn(next_share).try_for_each(|(first, out)| {
                let mut rng = start.clone();
                rng.skip(dist, first as u64)?;
                rng.fill(dist, out)
            })
        };
        thread::scope(|scope| {
            // The share of a thread that cannot be started falls to the others.
            let spawn = |start| thread::Builder::new().spawn_scoped(scope, || work(start)).ok();
            let workers: Vec<_> = (1..threads).map_while(|_| spawn(self.clone())).collect();
            workers.into_iter().fold(work(self.clone()), |outcome, worker| {
                outcome.and(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            })
        })?;
        *self = end;
        Ok(())
    }
}
