//! The four data files of the headers, and what draws from them change. Threads can share it all.

use super::draw::with_fma;
use super::engine::Engine;
use super::sources::{SparePlace, fill_fast, with_edition};
use super::univariate::{Number, single};
use crate::classic::tabulated::{self, Blend, Cloud};
use crate::distributions::empirical::{Empirical, EmpiricalDiscrete, Interpolation, Sample};
use crate::distributions::order::Swaps;
use crate::distributions::{Dist, Sampler};
use crate::error::{Error, ErrorKind, Result, require, try_copied, try_filled};
use crate::simd::slots::as_slots;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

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
        let dist = Dist::from_file(law, path, Some(columns))?;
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

#[derive(Default)]
pub(super) struct Files {
    empirical: Lazy<Empirical>,
    discrete: Lazy<EmpiricalDiscrete>,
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
    pub(super) fast: bool,
    /// Whether the files are one object's.
    pub(super) isolated: bool,
}

impl Drawer {
    #[inline(always)]
    fn index(self, count: usize) -> Result<usize> {
        if self.fast {
            let word = self.engine.word()?;
            return Ok(crate::distributions::discrete::uniform_discrete::below(word, count as u64)
                as usize);
        }
        with_edition!(self.engine, SparePlace::NONE, |source| tabulated::any_index(source, count))
    }

    fn shuffled(self, values: &[f64]) -> Result<Vec<f64>> {
        let (mut values, top) = (try_copied(values)?, values.len() - 1);
        let (law, mut partners) = (Swaps { top, count: top.max(1) }, try_filled(0, top)?);
        if self.fast {
            fill_fast(self.engine, &law, &mut partners)?;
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
            discrete: self.discrete.clone(),
            values: self.values.clone(),
            rows: self.rows.clone(),
            points: self.points.clone(),
            shuffled: shuffled.map(OnceLock::from).unwrap_or_default(),
            taken: self.taken.load(Relaxed).into(),
            cloud: self.cloud().clone().into(),
        })
    }

    fn cloud(&self) -> MutexGuard<'_, Option<Cloud>> {
        self.cloud.lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline(always)]
    pub(super) fn empirical(&self, from: Drawer) -> Result<f64> {
        let law = self.empirical.get("empirical", "empiricalDistribution", 2)?;
        if from.fast {
            let engine = from.engine;
            let slot = with_fma!((engine: Engine, law: &Empirical) -> u64 = single(engine, law));
            return slot.map(f64::from_bits);
        }
        with_edition!(from.engine, SparePlace::NONE, |source| {
            tabulated::empirical(source, &law.x, &law.cdf)
        })
    }

    #[inline(always)]
    pub(super) fn empirical_discrete(&self, from: Drawer) -> Result<f64> {
        let law = self.discrete.get("empirical_discrete", "empiricalDiscrete", 2)?;
        if from.fast {
            return (single(from.engine, &law.kernel())? as i64).written();
        }
        let index = with_edition!(from.engine, SparePlace::NONE, |source| {
            tabulated::weighted_index(source, &law.running)
        });
        law.values[index?].written()
    }

    /// The original shuffles in place, so draws with replacement see the new order too.
    #[inline(always)]
    fn values(&self) -> Result<&[f64]> {
        match self.shuffled.get() {
            Some(shuffled) => Ok(shuffled),
            None => Ok(&self.values.get("sample", "sampleData", 1)?.values),
        }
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
        let ndim = require(!out.is_empty(), "ndim", out.len(), "must be at least 1")?;
        let law = self.rows.get("sample", "sampleData", ndim)?;
        require(ndim <= law.columns, "ndim", ndim, "must be at most that of the first call")?;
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
        if from.fast {
            return fill_fast(from.engine, law, as_slots(out));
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
