//! Wishart, by Bartlett's decomposition: (L A)(L A)', where L is the covariance's factor and A is
//! lower triangular, with roots of chi-squares on its diagonal and normals below.
//!
//! The words fill A a column at a time, from the diagonal down: two for the chi-square, and one
//! for each normal. Every sum starts as the product of its last term, and takes in the earlier ones
//! by `fma`, from the last to the first. No sum is split, so lanes can run across variates or
//! along a row.

use super::normal::factor::Factor;
use super::normal::few::Covariance;
use super::rows::{few_values, points, scatter};
use crate::distributions::arrays::{collected, extent};
use crate::distributions::cache::arrays::with_table;
use crate::distributions::origin::Origin;
use crate::distributions::primitive::gamma::Gamma;
use crate::distributions::primitive::ziggurat;
use crate::distributions::scaled::WHOLE_LINE;
use crate::distributions::{Dist, Sampler, check, tame};
use crate::engine::Source;
use crate::error::{Error, Result, require};
use crate::simd::scratch::with_scratch;
use crate::simd::slots::as_values;
use crate::simd::{Level, Real, Task, Word};
use std::iter::once;
use std::ops::Range;

/// The greatest order at which a block of words holds a variate for every lane.
const MOST_IN_LANES: usize = 14;

pub(crate) struct Wishart {
    df: f64,
    factor: Factor,
    is_tame: bool,
}

impl Wishart {
    pub(crate) fn new(df: f64, covariance: &[f64]) -> Result<Self> {
        let order = covariance.len().isqrt();
        Origin::Array.finite("covariance", covariance)?;
        let is_square = order * order == covariance.len();
        require(is_square, "length of covariance", covariance.len(), "must be a square")?;
        if !has_distribution(check::scale("df", df)?, order) {
            let rule = format!("must be a whole number, or else greater than {}", order - 1);
            return Err(Error::argument("df", df, &rule));
        }
        let factor = Factor::of_covariance(covariance, order)?.0;
        // This is beyond the square of A's norm, whatever the words.
        let reach = 4.0 * (df + 1e6 * covariance.len() as f64);
        let fits = (reach * extent(covariance.iter().copied()).1).is_finite();
        require(fits, "df", df, "with this covariance, variates could overflow")?;
        Ok(Self { df, factor, is_tame: Self::is_tame(df, covariance, order) })
    }

    /// Whether all is valid and moderate, if the matrix proves to be a covariance.
    #[inline(always)]
    pub(crate) fn is_tame(df: f64, covariance: &[f64], order: usize) -> bool {
        order > 0
            && order * order == covariance.len()
            && tame::settled(tame::is_scale(df) && tame::are_moderate(covariance))
            && has_distribution(df, order)
    }

    /// Whole variates for tame parameters, one at a time.
    pub(crate) fn draw_few(
        df: f64,
        covariance: &[f64],
        order: usize,
        source: &mut Source,
        out: &mut [u64],
    ) -> Result<()> {
        with_table::<Covariance>(covariance, &mut |table| {
            Bartlett { df, factor: Factor::in_words(order, table) }.fill(source, out)
        })
    }

    fn bartlett(&self) -> Bartlett<'_> {
        Bartlett { df: self.df, factor: self.factor.view() }
    }
}

#[inline(always)]
fn has_distribution(df: f64, order: usize) -> bool {
    df > (order - 1) as f64 || df == df.floor()
}

/// The distribution, wherever its factor is kept.
#[derive(Clone, Copy)]
struct Bartlett<'a> {
    df: f64,
    factor: Factor<&'a [u64]>,
}

impl Bartlett<'_> {
    #[inline(always)]
    fn words(self) -> usize {
        self.factor.size() * (self.factor.size() + 3) / 2
    }

    fn fill(self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        with_scratch(self.words(), |words| {
            points(out, self.factor.size().pow(2)).try_for_each(|matrix| {
                source.fill_words(words).map(|()| self.draw_one(source.level(), words, matrix))
            })
        })
    }

    #[inline(never)]
    fn draw_one(self, level: Level, words: &[u64], matrix: &mut [u64]) {
        level.scalar(
            #[inline(always)]
            || match self.factor.size() {
                // With their order known, the loops of the commonest matrices are unrolled.
                2 => self.draw::<f64>(2, words, as_values(matrix)),
                3 => self.draw::<f64>(3, words, as_values(matrix)),
                order => self.draw::<f64>(order, words, as_values(matrix)),
            },
        );
    }

    /// A variate in each lane of the `order * order` cells.
    #[inline(always)]
    fn draw<F: Real>(self, order: usize, words: &[u64], cells: &mut [F]) {
        let (cells, mut first) = (&mut cells[..order * order], 0);
        let is_large = F::LANES == 1 && order > MOST_IN_LANES;
        // Row j, from the diagonal on, gets column j of A and then that of L A.
        for j in 0..order {
            let column = &mut cells[j * order..][j..order];
            self.draw_column(self.df - j as f64, &words[first..], column);
            first += column.len() + 1;
            let mut rest = column.len();
            while is_large && rest >= 4 {
                let term = |k: usize| (column[k], &self.factor.column(j + k)[rest - k..]);
                let terms = [term(rest - 1), term(rest - 2), term(rest - 3), term(rest - 4)];
                add_four(&mut column[rest..], terms);
                self.multiply(j, rest - 4..rest, &mut column[..rest]);
                rest -= 4;
            }
            self.multiply(j, 0..rest, column);
        }
        // From the last row up, so that no input is overwritten early.
        for i in (0..order).rev() {
            let (earlier, rest) = cells.split_at_mut(i * order);
            let row = &mut rest[i..order];
            let own = row[0];
            for x in &mut *row {
                *x = *x * own;
            }
            let mut rest = i;
            while is_large && rest >= 4 {
                let term = |j: usize| (earlier[j * order + i], &earlier[j * order + i..]);
                add_four(row, [term(rest - 1), term(rest - 2), term(rest - 3), term(rest - 4)]);
                rest -= 4;
            }
            for j in (0..rest).rev() {
                let other = &earlier[j * order..][i..order];
                for (x, &y) in row.iter_mut().zip(other) {
                    *x = other[0].fma(y, *x);
                }
            }
        }
        for i in 0..order {
            for j in 0..i {
                cells[i * order + j] = cells[j * order + i];
            }
        }
        for i in (0..order).rev() {
            let pivot = self.factor.pivot(i);
            if pivot != i {
                (0..order).for_each(|j| cells.swap(i * order + j, pivot * order + j));
                (0..order).for_each(|j| cells.swap(j * order + i, j * order + pivot));
            }
        }
    }

    /// Puts what L makes of some entries of A's column `j` in their place, and adds it to those below.
    #[inline(always)]
    fn multiply<F: Real>(self, j: usize, terms: Range<usize>, column: &mut [F]) {
        for k in terms.rev() {
            let (entries, z) = (&self.factor.column(j + k)[..column.len() - k], column[k]);
            column[k] = z * entries[0];
            for (x, &entry) in column[k + 1..].iter_mut().zip(&entries[1..]) {
                *x = z.fma(entry, *x);
            }
        }
    }

    /// A column of A whose chi-square has `df` degrees of freedom. With none left it is all zeros.
    #[inline(always)]
    fn draw_column<F: Real>(self, df: f64, words: &[u64], column: &mut [F]) {
        if df <= 0.0 {
            return column.fill(F::from(0.0));
        }
        let stride = self.words();
        let (first, second) = (Word::strided(words, stride), Word::strided(&words[1..], stride));
        column[0] = (Gamma::of_freedom(df).variate::<F>(first, second) * 2.0).sqrt();
        for (at, normal) in column.iter_mut().enumerate().skip(1) {
            *normal = ziggurat::normal(Word::strided(&words[at + 1..], stride));
        }
    }
}

/// Adds multiples of four rows, in order. One pass for them all spares loads and stores of the sums.
#[inline(always)]
fn add_four<F: Real, Y: Copy + Into<F>>(sums: &mut [F], [a, b, c, d]: [(F, &[Y]); 4]) {
    let len = sums.len();
    let rows = (&a.1[..len], &b.1[..len], &c.1[..len], &d.1[..len]);
    for (at, sum) in sums.iter_mut().enumerate() {
        let half = b.0.fma(rows.1[at], a.0.fma(rows.0[at], *sum));
        *sum = d.0.fma(rows.3[at], c.0.fma(rows.2[at], half));
    }
}

/// Draws as many variates as fill whole vectors, and says how many those are.
struct InLanes<'a> {
    law: Bartlett<'a>,
    words: &'a [u64],
    out: &'a mut [u64],
}

impl Task for InLanes<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<F: Real>(self) -> usize {
        let (order, mut drawn) = (self.law.factor.size(), 0);
        if const { F::LANES > 1 } && order <= MOST_IN_LANES {
            let cells = &mut [F::from(0.0); MOST_IN_LANES * MOST_IN_LANES][..order * order];
            for matrices in points(self.out, F::LANES * cells.len()) {
                self.law.draw(order, &self.words[drawn * self.law.words()..], cells);
                for (at, cell) in cells.iter().enumerate() {
                    scatter(cell.bits(), &mut matrices[at..], cells.len());
                }
                drawn += F::LANES;
            }
        }
        drawn
    }
}

impl Dist {
    /// The Wishart distribution of symmetric d by d matrices, whose mean is `df` times `covariance`.
    /// `df` is greater than d - 1, or is any whole number from 0. The covariance can be singular.
    ///
    /// # Errors
    ///
    /// If `df` is not as above, the matrix is not a covariance, or variates could overflow.
    pub fn wishart(df: f64, covariance: &[f64]) -> Result<Self> {
        let sampler = Wishart::new(df, covariance)?;
        let parameters = collected(once(df).chain(covariance.iter().copied()))?;
        Ok(Self::from_sampler("wishart", parameters, sampler))
    }
}

impl Sampler for Wishart {
    fn words(&self) -> usize {
        self.bartlett().words()
    }

    fn dimension(&self) -> usize {
        self.factor.size().pow(2)
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let law = self.bartlett();
        let drawn = level.run(InLanes { law, words, out });
        let matrices = points(&mut out[drawn * self.dimension()..], self.dimension());
        for (index, matrix) in (drawn..).zip(matrices) {
            law.draw_one(level, &words[index * law.words()..], matrix);
        }
        Ok(())
    }

    fn short_limit(&self) -> usize {
        if self.is_tame { few_values(self.dimension()) } else { 0 }
    }

    unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        self.bartlett().fill(source, out)
    }

    fn bounds(&self, at: usize) -> (f64, f64) {
        if at.is_multiple_of(self.factor.size() + 1) { (0.0, f64::INFINITY) } else { WHOLE_LINE }
    }
}
