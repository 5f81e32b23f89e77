//! The four data files of the headers, and what draws from them change. Threads can share it all.

use super::call::Options;
use super::engine::Engine;
use super::fast;
use super::sources::{SparePlace, with_edition};
use crate::classic::tabulated::{self, Blend, Cloud};
use crate::data::{Layout, read_table};
use crate::distributions::discrete::uniform_discrete;
use crate::distributions::empirical::{Empirical, EmpiricalDiscrete, Interpolation, Sample};
use crate::distributions::order::Swaps;
use crate::distributions::{Dist, Sampler};
use crate::error::{Error, ErrorKind, Result, require, try_copied, try_filled};
use crate::simd::slots::as_slots;
use crate::simd::{Level, traps};
use std::marker::PhantomData;
use std::sync::atomic::Ordering::{Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

const EMPIRICAL: &str = "empiricalDistribution";

/// A file that is read at its first use. A failure is not remembered.
struct Lazy<S>(OnceLock<Dist>, PhantomData<fn() -> S>);

impl<S: Sampler> Lazy<S> {
    fn holding(dist: OnceLock<Dist>) -> Self {
        Self(dist, PhantomData)
    }

    #[inline(always)]
    fn get(&self, law: &str, path: &str, columns: usize) -> Result<&S> {
        let dist = match self.0.get() {
            Some(dist) => dist,
            None => self.read(law, path, columns)?,
        };
        // SAFETY: `read` stores only a distribution whose sampler is an `S`.
        Ok(unsafe { &*std::ptr::from_ref(dist.sampler()).cast() })
    }

    #[cold]
    fn read(&self, law: &str, path: &str, columns: usize) -> Result<&Dist> {
        let dist = traps::masked(|| Dist::from_file(law, path, Some(columns)))?;
        assert!(dist.borrowed().downcast::<S>().is_some());
        Ok(self.0.get_or_init(|| dist))
    }
}

impl<S: Sampler> Default for Lazy<S> {
    fn default() -> Self {
        Self::holding(OnceLock::new())
    }
}

impl<S: Sampler> Clone for Lazy<S> {
    fn clone(&self) -> Self {
        Self::holding(self.0.clone())
    }
}

/// Arrays that a header reads itself, as in `include/randist_dropin/memory.h`. They last as long as
/// the [`Files`]. While `rows` is 0, it calls the library.
#[derive(Default)]
#[repr(C)]
struct View {
    rows: AtomicUsize,
    columns: AtomicUsize,
    numbers: AtomicPtr<f64>,
    levels: AtomicPtr<f64>,
}

impl View {
    /// `numbers` has `columns` items in a row, and `levels` one or none.
    #[inline(always)]
    fn show(&self, numbers: &[f64], columns: usize, levels: &[f64]) {
        let first = numbers.as_ptr().cast_mut();
        if self.numbers.load(Relaxed) != first && numbers.len() <= i32::MAX as usize {
            self.columns.store(columns, Relaxed);
            self.levels.store(levels.as_ptr().cast_mut(), Relaxed);
            self.numbers.store(first, Release);
            self.rows.store(numbers.len() / columns, Release);
        }
    }
}

#[derive(Default)]
#[repr(C)]
pub(super) struct Files {
    empirical_view: View,
    discrete_view: View,
    values_view: View,
    rows_view: View,
    empirical: Lazy<Empirical>,
    /// In its place, a table that passes the original's asserts though x falls somewhere.
    unsorted: OnceLock<[Vec<f64>; 2]>,
    discrete: Lazy<EmpiricalDiscrete>,
    /// Its values, for the view. Empty if one is beyond an `int`.
    discrete_values: OnceLock<Vec<f64>>,
    values: Lazy<Sample>,
    rows: Lazy<Sample>,
    points: Lazy<Interpolation>,
    /// `values`, once a draw without replacement has shuffled them.
    shuffled: OnceLock<Vec<f64>>,
    taken: AtomicUsize,
    cloud: Mutex<Option<Cloud>>,
}

/// Where a draw comes from.
#[derive(Clone, Copy)]
pub(super) struct Drawer {
    pub(super) engine: Engine,
    pub(super) options: Options,
}

impl Drawer {
    #[inline(always)]
    fn index(self, count: usize) -> Result<usize> {
        if self.options.is_fast() {
            return Ok(uniform_discrete::below(self.engine.word()?, count as u64) as usize);
        }
        with_edition!(self.engine, SparePlace::NONE, |source| tabulated::any_index(source, count))
    }

    fn shuffled(self, values: &[f64]) -> Result<Vec<f64>> {
        let (mut values, top) = (try_copied(values)?, values.len() - 1);
        let (law, mut partners) = (Swaps { top, count: top.max(1) }, try_filled(0, top)?);
        if self.options.is_fast() {
            traps::masked(|| fast::fill(self.engine, &law, &mut partners))?;
        } else {
            with_edition!(self.engine, SparePlace::NONE, |source| {
                tabulated::partners(source, &law, &mut partners)
            })?;
        }
        for (position, partner) in (1..=top).rev().zip(partners) {
            values.swap(position, partner as usize);
        }
        Ok(values)
    }
}

impl Files {
    pub(super) fn try_clone(&self) -> Result<Self> {
        let shuffled = self.shuffled.get().map(|values| try_copied(values)).transpose()?;
        Ok(Self {
            empirical: self.empirical.clone(),
            unsorted: self.unsorted.clone(),
            discrete: self.discrete.clone(),
            values: self.values.clone(),
            rows: self.rows.clone(),
            points: self.points.clone(),
            shuffled: shuffled.map(OnceLock::from).unwrap_or_default(),
            taken: self.taken.load(Relaxed).into(),
            cloud: self.cloud().clone().into(),
            ..Self::default()
        })
    }

    fn cloud(&self) -> MutexGuard<'_, Option<Cloud>> {
        self.cloud.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn empirical(&self, from: Drawer) -> Result<f64> {
        let (x, cdf) = match self.unsorted.get() {
            Some([x, cdf]) => (x, cdf),
            None => match self.empirical.get("empirical", EMPIRICAL, 2) {
                Ok(law) if from.options.is_fast() => {
                    self.empirical_view.show(&law.x, 1, &law.cdf);
                    let slot = Level::active().scalar(
                        #[inline(always)]
                        || fast::single(from.engine, law),
                    );
                    return slot.map(f64::from_bits);
                }
                Ok(law) => (&law.x, &law.cdf),
                Err(refusal) => {
                    let table = traps::masked(unsorted_table).ok_or(refusal)?;
                    let [x, cdf] = self.unsorted.get_or_init(|| table);
                    (x, cdf)
                }
            },
        };
        if !from.options.is_fast() {
            self.empirical_view.show(x, 1, cdf);
        }
        with_edition!(from.engine, SparePlace::NONE, |source| tabulated::empirical(source, x, cdf))
    }

    pub(super) fn empirical_discrete(&self, from: Drawer) -> Result<i64> {
        let law = self.discrete.get("empirical_discrete", "empiricalDiscrete", 2)?;
        if from.options.is_fast() {
            return Ok(fast::single(from.engine, &law.kernel())? as i64);
        }
        let values = self.discrete_values.get_or_init(|| {
            let ints = law.values.iter().map(|&value| i32::try_from(value).ok().map(f64::from));
            ints.collect::<Option<_>>().unwrap_or_default()
        });
        self.discrete_view.show(values, 1, &law.running);
        let index = with_edition!(from.engine, SparePlace::NONE, |source| {
            tabulated::weighted_index(source, &law.running)
        });
        Ok(law.values[index?])
    }

    /// The original shuffles in place, so draws with replacement see the new order too.
    #[inline(always)]
    fn values(&self) -> Result<&[f64]> {
        let values = match self.shuffled.get() {
            Some(shuffled) => shuffled,
            None => &self.values.get("sample", "sampleData", 1)?.values,
        };
        self.values_view.show(values, 1, &[]);
        Ok(values)
    }

    #[inline(always)]
    pub(super) fn sample(&self, from: Drawer) -> Result<f64> {
        let values = self.values()?;
        Ok(values[from.index(values.len())?])
    }

    pub(super) fn sample_once(&self, from: Drawer) -> Result<f64> {
        if self.shuffled.get().is_none() {
            let _another_thread_was_first = self.shuffled.set(from.shuffled(self.values()?)?);
        }
        let values = self.values()?;
        let next = |taken: usize| (taken < values.len()).then_some(taken + 1);
        self.taken.fetch_update(Relaxed, Relaxed, next).map(|taken| values[taken]).map_err(|all| {
            let message = format!("all {all} values of sampleData have been drawn");
            Error::new(ErrorKind::Range, message)
        })
    }

    /// The first call sets the length of a row. Later ones can take fewer of its values.
    #[inline(always)]
    pub(super) fn sample_row(&self, from: Drawer, out: &mut [f64]) -> Result<()> {
        let (ndim, is_read) = (out.len(), self.rows.0.get().is_some());
        require(ndim > 0 || is_read, "ndim", ndim, "must be at least 1")?;
        let law = self.rows.get("sample", "sampleData", ndim)?;
        require(ndim <= law.columns, "ndim", ndim, "must be at most that of the first call")?;
        self.rows_view.show(&law.values, law.columns, &[]);
        match (out, law.values.as_chunks::<2>().0) {
            // The commonest case needs no division and no loop.
            ([x, y], points) if law.columns == 2 => [*x, *y] = points[from.index(points.len())?],
            (out, _) => out.copy_from_slice(&law.row(from.index(law.rows())?)[..ndim]),
        }
        Ok(())
    }

    pub(super) fn interpolate(&self, from: Drawer, out: &mut [f64]) -> Result<()> {
        require(out.len() == 2, "count", out.len(), "must be 2")?;
        let law = self.points.get("stochastic_interpolation", "stochasticData", 2)?;
        if from.options.is_fast() {
            return fast::fill(from.engine, law, as_slots(out));
        }
        let blend = with_edition!(from.engine, SparePlace::NONE, |source| {
            Blend::draw(source, law.points.len() / 2)
        })?;
        let mut cloud = self.cloud();
        let cloud = match &mut *cloud {
            Some(cloud) => cloud,
            none => none.insert(Cloud::new(&law.points)?),
        };
        out.copy_from_slice(&cloud.combine(&blend));
        Ok(())
    }
}

/// The columns of the file, if its distribution function passes the original's asserts.
fn unsorted_table() -> Option<[Vec<f64>; 2]> {
    let table = read_table(EMPIRICAL.as_ref(), Layout::Stream(2)).ok()?;
    let (x, cdf): (Vec<_>, Vec<_>) = table.values().chunks(2).map(|row| (row[0], row[1])).unzip();
    let rises = cdf.is_sorted_by(|lower, upper| lower < upper);
    let is_whole = cdf.first() == Some(&0.0) && cdf.last() == Some(&1.0);
    (rises && is_whole && x.iter().all(|x| x.is_finite())).then_some([x, cdf])
}
