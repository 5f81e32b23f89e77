//! Fills in which each element has parameters of its own.

mod laws;

pub(crate) use laws::Elementwise;

use super::narrow::float_range;
use super::{Method, Rng};
use crate::distributions::each::{Column, Columns, Lanes};
use crate::distributions::named::wrong_count;
use crate::distributions::short::narrowed;
use crate::error::{Error, Result};
use crate::simd::Simd;
use crate::simd::scratch::with_scratch;
use crate::simd::slots::{Slot, as_slots, value_of};
use crate::simd::traps::masked;

/// What the slots of the output hold.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Output {
    Reals,
    Integers,
}

impl Elementwise {
    /// The law called `name`, if it takes `count` parameters and has such values.
    #[inline(always)]
    pub(crate) fn named(name: &[u8], count: usize, output: Output) -> Result<&'static Self> {
        let refused = |rule| Err(Error::argument("name", String::from_utf8_lossy(name), rule));
        let Some(law) = laws::find(name) else {
            return refused("must be a distribution of one value, with numbers as parameters");
        };
        if output == Output::Integers && !law.is_discrete {
            return refused("must be a discrete distribution");
        }
        if count != law.parameters.len() {
            return Err(wrong_count(law.name, law.parameters, count));
        }
        Ok(law)
    }

    pub(crate) fn parameters(&self) -> &'static [&'static str] {
        self.parameters
    }
}

impl Rng {
    /// The values of one single call for each element of `out`, from the distribution called `name`.
    /// Each of its parameters is a slice as long as `out`, or a slice of one value for all elements.
    /// Integer variates beyond 2^53 are rounded.
    ///
    /// If an element's parameters are not valid, the error gives its index and nothing is drawn.
    ///
    /// # Errors
    /// The name is unknown, a slice has the wrong length, a parameter is out of range, or [the
    /// engine fails](crate::Rng#errors).
    ///
    /// # Example
    /// ```
    /// let mut rng = randist::Rng::new("ars7", 42)?;
    /// let (means, mut values) = ([1.0, 20.0, 300.0], [0.0; 3]);
    /// rng.clone().fill_each("normal", &[&means, &[0.5]], &mut values)?;
    /// for (mean, value) in means.into_iter().zip(values) {
    ///     assert_eq!(rng.normal(mean, 0.5)?, value);
    /// }
    /// # Ok::<(), randist::Error>(())
    /// ```
    pub fn fill_each(&mut self, name: &str, parameters: &[&[f64]], out: &mut [f64]) -> Result<()> {
        self.fill_by_slices(name, parameters, Output::Reals, out)
    }

    /// The values of [`Rng::fill_each`] for a discrete distribution, exactly.
    ///
    /// # Errors
    /// Those of [`Rng::fill_each`], or the distribution is not discrete.
    pub fn fill_each_i64(
        &mut self,
        name: &str,
        parameters: &[&[f64]],
        out: &mut [i64],
    ) -> Result<()> {
        self.fill_by_slices(name, parameters, Output::Integers, out)
    }

    fn fill_by_slices(
        &mut self,
        name: &str,
        parameters: &[&[f64]],
        output: Output,
        out: &mut [impl Slot],
    ) -> Result<()> {
        let law = Elementwise::named(name.as_bytes(), parameters.len(), output)?;
        let mut columns = Columns::default();
        for ((column, &values), name) in columns.iter_mut().zip(parameters).zip(law.parameters) {
            if values.len() != 1 && values.len() != out.len() {
                let rule = format!("must be 1, or the length of out, {}", out.len());
                return Err(Error::argument(&format!("length of {name}"), values.len(), &rule));
            }
            *column = Column { values, stride: usize::from(values.len() != 1) };
        }
        self.fill_by_columns(law, &columns, output, as_slots(out))
    }

    /// The columns have an element for each slot. A failure changes neither the slots nor the
    /// generator.
    pub(crate) fn fill_by_columns(
        &mut self,
        law: &Elementwise,
        columns: &Columns,
        output: Output,
        slots: &mut [u64],
    ) -> Result<()> {
        let converts = law.is_discrete && output == Output::Reals;
        if let Some(lanes) = &law.lanes
            && slots.len() >= lanes.shortest
            && self.method == Method::Fast1
            && self.source.level().simd() != Simd::Scalar
        {
            return masked(|| self.fill_by_lanes(law, lanes, columns, converts, slots));
        }
        let draw = |rng: &mut Self, slots: &mut [u64]| (law.draw)(rng, columns, slots);
        if (law.are_tame)(columns, slots.len()) {
            self.whole_or_nothing(slots, draw)?;
        } else {
            masked(|| {
                law.check(columns, slots.len()).and_then(|()| self.whole_or_nothing(slots, draw))
            })?;
        }
        if converts {
            slots.iter_mut().for_each(|slot| *slot = value_of(*slot, true).to_bits());
        }
        Ok(())
    }

    /// The values of [`Rng::fill_f32`] for each element's own parameters.
    pub(crate) fn fill_f32_by_columns(
        &mut self,
        law: &Elementwise,
        columns: &Columns,
        out: &mut [f32],
    ) -> Result<()> {
        let len = out.len();
        let fill = |scratch: &mut [u64]| {
            let (slots, ranges) = scratch.split_at_mut(len);
            for (index, range) in ranges.iter_mut().enumerate() {
                let floats = float_range(law.bounds_at(columns, index)?);
                let (least, most) = floats.map_err(|error| laws::of_element(index, error))?;
                *range = u64::from(most.to_bits()) << 32 | u64::from(least.to_bits());
            }
            self.fill_by_columns(law, columns, Output::Reals, slots)?;
            for ((value, &slot), &range) in out.iter_mut().zip(&*slots).zip(&*ranges) {
                let range = (f32::from_bits(range as u32), f32::from_bits((range >> 32) as u32));
                *value = narrowed(f64::from_bits(slot), range);
            }
            Ok(())
        };
        masked(|| with_scratch(2 * len, fill))
    }

    #[inline(never)]
    fn fill_by_lanes(
        &mut self,
        law: &Elementwise,
        lanes: &Lanes,
        columns: &Columns,
        converts: bool,
        slots: &mut [u64],
    ) -> Result<()> {
        let own = &columns[..law.parameters.len()];
        if !lanes.accept(self.source.level(), own, law.are_whole, slots.len())? {
            law.check(columns, slots.len())?;
        }
        self.whole_or_nothing(slots, |rng, slots| lanes.fill(&mut rng.source, own, converts, slots))
    }

    /// Runs `draw` on copies if it could fail half way, as a source or a classic algorithm can.
    #[inline(always)]
    fn whole_or_nothing(
        &mut self,
        slots: &mut [u64],
        draw: impl Fn(&mut Self, &mut [u64]) -> Result<()>,
    ) -> Result<()> {
        if self.method == Method::Fast1 && !self.source.can_fail() {
            return draw(self, slots);
        }
        self.on_trial(slots, &draw)
    }

    #[inline(never)]
    fn on_trial(&mut self, slots: &mut [u64], draw: &Draw) -> Result<()> {
        let mut trial = self.clone();
        with_scratch(slots.len(), |staged| {
            draw(&mut trial, staged).map(|()| slots.copy_from_slice(staged))
        })?;
        self.restore(trial);
        Ok(())
    }
}

type Draw<'a> = dyn Fn(&mut Rng, &mut [u64]) -> Result<()> + 'a;
