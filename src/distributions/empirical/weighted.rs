//! Integers chosen by weight, through an alias table.

use super::atoms::LazyAtoms;
use crate::distributions::arrays::collected;
use crate::distributions::cache::arrays::{Tabulated, with_kept, with_latest};
use crate::distributions::kernel::{Kernel, Words, run};
use crate::distributions::origin::{Origin, same_length};
use crate::distributions::short::SHORT;
use crate::distributions::{Dist, Law, Sampler, short_draws, tame};
use crate::engine::Source;
use crate::error::{Result, try_copied, try_filled};
use crate::math::alias;
use crate::simd::scratch::with_scratch;
use crate::simd::slots::{as_bits, as_values};
use crate::simd::{Level, Real, Word, traps};

/// The table, and what its indices stand for if not themselves.
struct Lookup<'a> {
    table: &'a [u64],
    values: Option<&'a [u64]>,
}

impl Kernel for Lookup<'_> {
    const WORDS: usize = 1;

    #[inline(always)]
    fn draw<F: Real>(&self, words: &Words<F>) -> F::Word {
        let index = alias::choose(self.table, words[0]);
        match self.values {
            Some(values) => index.gather(values),
            None => index,
        }
    }
}

fn check(name: &str, weights: &[f64], origin: Origin) -> Result<()> {
    // With room to spare, since the sum is taken again in other orders.
    if origin.weights(name, weights)? > 1e308 {
        return Err(origin.whole("the sum of the weights must be at most 1e308"));
    }
    Ok(())
}

fn alias_table(weights: &[f64]) -> Result<Vec<u64>> {
    let slots = weights.len().next_power_of_two();
    let mut table = try_filled(0, slots)?;
    alias::build(weights, &mut table, &mut try_filled(0, slots)?);
    Ok(table)
}

/// An index, from 0.
pub(crate) struct Categorical {
    weights: Vec<f64>,
    table: Vec<u64>,
    atoms: LazyAtoms,
}

impl Categorical {
    pub(crate) fn new(weights: &[f64]) -> Result<Self> {
        Self::checked(weights, Origin::Array)
    }

    /// Whether the weights are valid, and far from overflowing their sum.
    #[inline(always)]
    fn is_tame(weights: &[f64]) -> bool {
        tame::settled(
            tame::are_weights(weights) && weights.iter().any(|weight| weight.to_bits() != 0),
        )
    }

    /// Variates, one at a time, from a table that is on the stack or in the cache.
    #[inline(always)]
    pub(crate) fn draw_few(weights: &[f64], source: &mut Source, out: &mut [u64]) -> Result<()> {
        #[inline(always)]
        fn draw(table: &[u64], source: &mut Source, out: &mut [u64]) -> Result<()> {
            out.iter_mut()
                .try_for_each(|slot| source.word().map(|word| *slot = alias::choose(table, word)))
        }

        #[inline(never)]
        fn find_or_build(weights: &[f64], source: &mut Source, out: &mut [u64]) -> Result<()> {
            if let Some(done) =
                with_kept::<Categorical>(weights, &mut |table| draw(table, source, out))
            {
                return done;
            }
            with_scratch(Categorical::table_len(weights.len()), |table| match out {
                [slot] if Categorical::is_tame(weights) => {
                    let word = source.word()?;
                    *slot = match alias::guess(weights, word, as_values(table)) {
                        Some(index) => index,
                        None => Categorical::build(weights, table)
                            .map(|()| alias::choose(table, word))?,
                    };
                    Ok(())
                }
                _ => Categorical::build(weights, table).and_then(|()| draw(table, source, out)),
            })
        }

        with_latest::<Self, _>(
            weights,
            #[inline(always)]
            |table| draw(table, source, out),
        )
        .unwrap_or_else(|| find_or_build(weights, source, out))
    }

    fn checked(weights: &[f64], origin: Origin) -> Result<Self> {
        check("weight", weights, origin)?;
        Ok(Self {
            weights: try_copied(weights)?,
            table: alias_table(weights)?,
            atoms: LazyAtoms::default(),
        })
    }
}

impl Tabulated for Categorical {
    const KIND: u8 = 1;

    #[inline(always)]
    fn table_len(len: usize) -> usize {
        len.next_power_of_two()
    }

    fn build(weights: &[f64], table: &mut [u64]) -> Result<()> {
        if !Self::is_tame(weights) {
            traps::masked(|| check("weight", weights, Origin::Array))?;
        }
        with_scratch(table.len(), |scratch| {
            Level::active().scalar(
                #[inline(always)]
                || alias::build(weights, table, scratch),
            );
            Ok(())
        })
    }
}

impl Sampler for Categorical {
    fn words(&self) -> usize {
        1
    }

    fn is_integer(&self) -> bool {
        true
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        run(&Lookup { table: &self.table, values: None }, level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        SHORT
    }

    short_draws!(|this| &Lookup { table: &this.table, values: None });

    fn bounds(&self, _: usize) -> (f64, f64) {
        (0.0, (self.weights.len() - 1) as f64)
    }

    fn law(&self) -> Option<&dyn Law> {
        self.atoms.law(
            self.weights.iter().enumerate().map(|(index, &weight)| (index as f64, weight)),
            true,
        )
    }
}

pub(crate) struct EmpiricalDiscrete {
    /// In ascending order.
    pub(crate) values: Vec<i64>,
    weights: Vec<f64>,
    /// The sums of the weights from left to right, for the classic methods.
    pub(crate) running: Vec<f64>,
    table: Vec<u64>,
    atoms: LazyAtoms,
}

impl EmpiricalDiscrete {
    #[inline(always)]
    pub(crate) fn kernel(&self) -> impl Kernel {
        Lookup { table: &self.table, values: Some(as_bits(&self.values)) }
    }
}

impl Sampler for EmpiricalDiscrete {
    fn words(&self) -> usize {
        1
    }

    fn is_integer(&self) -> bool {
        true
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        run(&self.kernel(), level, words, out);
        Ok(())
    }

    fn short_limit(&self) -> usize {
        SHORT
    }

    short_draws!(|this| &this.kernel());

    fn bounds(&self, _: usize) -> (f64, f64) {
        (self.values[0] as f64, self.values[self.values.len() - 1] as f64)
    }

    fn law(&self) -> Option<&dyn Law> {
        self.atoms.law(
            self.values.iter().zip(&self.weights).map(|(&value, &weight)| (value as f64, weight)),
            true,
        )
    }
}

impl Dist {
    /// An index into `weights`, from 0, with a chance in proportion to its weight. The weights are
    /// not negative, and need not add up to 1.
    ///
    /// # Errors
    /// A weight is negative or not finite, or none is positive.
    pub fn categorical(weights: &[f64]) -> Result<Self> {
        Self::categorical_from(weights, Origin::Array)
    }

    pub(super) fn categorical_from(weights: &[f64], origin: Origin) -> Result<Self> {
        Ok(Self::from_sampler(
            "categorical",
            try_copied(weights)?,
            Categorical::checked(weights, origin)?,
        ))
    }

    /// One of `values`, with a chance in proportion to its weight. They can come in any order,
    /// and the weights of a repeated value add up.
    ///
    /// # Errors
    /// The lengths differ, a weight is negative or not finite, or none is positive.
    pub fn empirical_discrete(values: &[i64], weights: &[f64]) -> Result<Self> {
        Self::empirical_discrete_from(values, weights, Origin::Array)
    }

    pub(super) fn empirical_discrete_from(
        values: &[i64],
        weights: &[f64],
        origin: Origin,
    ) -> Result<Self> {
        same_length("weights", weights.len(), "values", values.len())?;
        check("weight", weights, origin)?;
        let mut rows = collected(values.iter().copied().zip(weights.iter().copied()))?;
        let parameters =
            collected(rows.iter().flat_map(|&(value, weight)| [value as f64, weight]))?;
        rows.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (values, weights) =
            (collected(rows.iter().map(|row| row.0))?, collected(rows.iter().map(|row| row.1))?);
        let mut sum = 0.0;
        let running = collected(weights.iter().map(|weight| {
            sum += weight;
            sum
        }))?;
        let sampler = EmpiricalDiscrete {
            table: alias_table(&weights)?,
            values,
            weights,
            running,
            atoms: LazyAtoms::default(),
        };
        Ok(Self::from_sampler("empirical_discrete", parameters, sampler))
    }
}
