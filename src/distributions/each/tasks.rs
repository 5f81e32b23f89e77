//! The loops that check and draw a block, two vectors of elements at a time.

use super::rows::{Rows, parameters};
use super::{MAX_PARAMETERS, Varying};
use crate::distributions::kernel::{Queue, located};
use crate::simd::{Mask, Real, Task, Word, pair};
use std::cell::Cell;
use std::marker::PhantomData;

/// A block, with the law that works on it.
pub(super) struct By<V, B>(pub(super) B, pub(super) PhantomData<V>);

pub(super) struct Checked<'a> {
    pub(super) rows: &'a Rows<'a>,
    pub(super) are_whole: [bool; MAX_PARAMETERS],
    pub(super) len: usize,
}

impl<V: Varying> Task for By<V, Checked<'_>> {
    type Output = bool;

    #[inline(always)]
    fn run<F: Real>(self) -> bool {
        // The condition is a constant, so that the loop is never compiled for one lane.
        if const { F::LANES == 1 } { false } else { self.0.by::<V, pair::Reals<F>>() }
    }
}

impl Checked<'_> {
    #[inline(always)]
    fn by<V: Varying, F: Real>(self) -> bool {
        let (rows, mut accepted) = (*self.rows, F::from(0.0).less(1.0));
        for group in 0..self.len / F::LANES {
            let parameters = parameters::<V, F>(&rows, group * F::LANES);
            accepted = accepted & V::accepts(parameters);
            for (&value, &is_whole) in parameters[..V::PARAMETERS].iter().zip(&self.are_whole) {
                if is_whole {
                    accepted = accepted & !value.floor().less(value);
                }
            }
        }
        !(!accepted).any()
    }
}

pub(super) struct Drawn<'a> {
    pub(super) rows: &'a Rows<'a>,
    pub(super) words: &'a [u64],
    pub(super) converts: bool,
    pub(super) out: &'a mut [u64],
    /// Takes the lanes that a kernel would rather draw again than repair.
    pub(super) queue: Option<&'a mut Queue>,
}

impl<V: Varying> Task for By<V, Drawn<'_>> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        if const { F::LANES == 1 } {
            unreachable!("single calls serve a level without vectors")
        } else {
            let Drawn { rows: &rows, words, converts, out, mut queue } = self.0;
            let lanes = 2 * F::LANES;
            for (group, out) in out.chunks_exact_mut(lanes).enumerate() {
                let words = &words[group * lanes * V::WORDS..][..lanes * V::WORDS];
                let parameters = parameters::<V, pair::Reals<F>>(&rows, group * lanes);
                let missed = Cell::new(0);
                let deferred = (V::WORDS > 1 && queue.is_some()).then_some(&missed);
                let mut slots = V::draw_each(parameters, &located::<V, F::Word>(words, deferred));
                if converts {
                    slots = pair::Reals::<F>::from_integer(slots).bits();
                }
                slots.store(out);
                if let (2.., Some(queue)) = (V::WORDS, &mut queue) {
                    queue.push(group * lanes, missed.get());
                }
            }
        }
    }
}
