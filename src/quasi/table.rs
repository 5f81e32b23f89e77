//! The table from which any Sobol point is a few XORs away.
//!
//! A point is linear in the bits of its index. So the table has the first block of points in full,
//! and a row for each value of each hexadecimal digit of a block's number. Any other block is the
//! first XOR the rows of its digits.

use super::directions::{Coordinate, DIGITS, MAX_DIMENSION};
use super::whole_points;
use crate::error::{Error, ErrorKind, Result, require, try_filled};
use crate::simd::slots::as_slots;
use crate::simd::stream::{LINE, prefetch};
use crate::simd::{Level, MAX_LANES, Real, Task, Word};

/// The dimension, and the double that turns a value in [1, 2) into a coordinate when subtracted.
const HEAD: usize = 2;
/// Vectors that are made side by side.
const UNROLL: usize = 4;
/// A row goes on cyclically for this many words, so that a strip can start in any column.
const PADDING: usize = UNROLL * MAX_LANES;
const POINTS: u64 = 1 << DIGITS;
/// An array of this many values (16 MiB) is unlikely to be in the cache.
const HUGE: usize = 1 << 21;

#[derive(Clone, Copy)]
struct Shape {
    dimension: usize,
    /// A block has 2^`block_bits` points.
    block_bits: u32,
}

impl Shape {
    #[inline(always)]
    fn new(dimension: usize) -> Result<Self> {
        let is_known = (1..=MAX_DIMENSION).contains(&dimension);
        require(is_known, "dimension", dimension, "must be from 1 to 21201")?;
        // Up to 16 KiB, which stay in the first-level cache; but at least 16 points.
        Ok(Self { dimension, block_bits: 10u32.saturating_sub(dimension.ilog2()).max(4) })
    }

    #[inline(always)]
    fn block_len(self) -> usize {
        self.dimension << self.block_bits
    }

    #[inline(always)]
    fn row_len(self) -> usize {
        self.dimension + PADDING
    }

    #[inline(always)]
    fn len(self) -> usize {
        let places = (DIGITS - self.block_bits as usize).div_ceil(4);
        HEAD + self.block_len() + 16 * places * self.row_len()
    }
}

/// The words of a table that is being built. Nothing can fail once they are allocated.
pub(super) struct Blank(Shape, Vec<u64>);

impl Blank {
    pub(super) fn new(dimension: usize) -> Result<Self> {
        let shape = Shape::new(dimension)?;
        Ok(Self(shape, try_filled(0, shape.len())?))
    }

    /// `offset` is added to every coordinate, and is 0 or 2^-53.
    pub(super) fn filled(
        self,
        coordinates: &mut dyn Iterator<Item = Coordinate>,
        offset: f64,
    ) -> Vec<u64> {
        let Self(shape, mut words) = self;
        let (dimension, block_bits) = (shape.dimension, shape.block_bits as usize);
        words[..HEAD].copy_from_slice(&[dimension as u64, (1.0 - offset).to_bits()]);
        let (block, rows) = words[HEAD..].split_at_mut(shape.block_len());
        for (column, Coordinate { shift, numbers }) in (0..dimension).zip(coordinates) {
            block[column] = shift | 1f64.to_bits();
            for bit in 0..DIGITS {
                // A bit of the index changes two of its Gray code.
                let change = numbers[bit] ^ bit.checked_sub(1).map_or(0, |lower| numbers[lower]);
                match bit.checked_sub(block_bits) {
                    None => block[(dimension << bit) + column] = change ^ block[column],
                    Some(bit) => {
                        rows[(bit / 4 * 16 + (1 << (bit % 4))) * shape.row_len() + column] = change;
                    }
                }
            }
        }
        for row in rows.chunks_exact_mut(shape.row_len()) {
            (dimension..row.len()).for_each(|column| row[column] = row[column - dimension]);
        }
        complete(block, dimension);
        rows.chunks_exact_mut(16 * shape.row_len())
            .for_each(|rows| complete(rows, shape.row_len()));
        words
    }
}

/// Derives the other rows from row 0 and those whose number is a power of two.
fn complete(rows: &mut [u64], len: usize) {
    for number in (3..rows.len() / len).filter(|number| !number.is_power_of_two()) {
        let (known, row) = rows.split_at_mut(number * len);
        let rest = number & (number - 1);
        let (rest, lowest) = (&known[rest * len..], &known[(number - rest) * len..]);
        for (((word, rest), lowest), zero) in
            row[..len].iter_mut().zip(rest).zip(lowest).zip(&*known)
        {
            *word = rest ^ lowest ^ zero;
        }
    }
}

/// A view of the words, which can lie in a Fortran array.
#[derive(Clone, Copy)]
pub(crate) struct Table<'a> {
    shape: Shape,
    words: &'a [u64],
}

impl<'a> Table<'a> {
    #[inline(always)]
    pub(crate) fn new(words: &'a [u64]) -> Result<Self> {
        let shape = Shape::new(words.first().map_or(0, |&dimension| dimension as usize))?;
        require(words.len() == shape.len(), "count", words.len(), "must be that of the table")?;
        Ok(Self { shape, words })
    }

    /// The dimension of the table in `words`.
    pub(super) fn dimension(words: &[u64]) -> usize {
        words[0] as usize
    }

    /// It raises no floating-point exception: its one subtraction is exact.
    #[inline(always)]
    pub(crate) fn fill(self, level: Level, first: u64, out: &mut [f64]) -> Result<()> {
        let (dimension, out) = (self.shape.dimension, as_slots(out));
        if out.len() != dimension || first >= POINTS {
            return self.fill_many(level, first, out);
        }
        match dimension {
            1..=2 => self.part::<f64, 1>(first, 0, out),
            3..=4 => self.part::<f64, 2>(first, 0, out),
            5..MAX_LANES => self.part::<f64, 4>(first, 0, out),
            _ => level.run(Point { table: &self, index: first, out }),
        }
        Ok(())
    }

    #[inline(never)]
    fn fill_many(&self, level: Level, first: u64, out: &mut [u64]) -> Result<()> {
        let points = whole_points(out.len(), self.shape.dimension)?;
        if first.saturating_add(points as u64) > POINTS {
            return Err(past_the_end(first, points));
        }
        level.run(Fill { table: self, first, out });
        Ok(())
    }

    /// From `N` to `2 N` vectors of one point, from `column` on: a strip at each end of `out`.
    #[inline(always)]
    fn part<F: Real, const N: usize>(self, index: u64, column: usize, out: &mut [u64]) {
        let Shape { dimension, block_bits } = self.shape;
        let (len, back) = (out.len(), out.len() - N * F::LANES);
        let within = (index & ((1 << block_bits) - 1)) as usize;
        let from = &self.words[HEAD + within * dimension + column..][..len];
        let [first, last] = self.changes::<F::Word, N, 2>(index >> block_bits, column, [0, back]);
        changed::<F, N>(from, &first, self.one(), out);
        changed::<F, N>(&from[back..], &last, self.one(), &mut out[back..]);
    }

    /// 1, less the offset of every coordinate.
    #[inline(always)]
    fn one<F: Real>(self) -> F {
        F::from(f64::from_bits(self.words[1]))
    }

    /// The XOR of the rows of block `number`, in strips of `N` vectors that start these ascending
    /// `offsets` past `column`.
    #[inline(always)]
    fn changes<W: Word, const N: usize, const STRIPS: usize>(
        self,
        mut number: u64,
        column: usize,
        offsets: [usize; STRIPS],
    ) -> [[W; N]; STRIPS] {
        let (mut start, row_len) = (HEAD + self.shape.block_len() + column, self.shape.row_len());
        let (mut strips, len) = ([[W::from(0); N]; STRIPS], offsets[STRIPS - 1] + N * W::LANES);
        while number != 0 {
            let place = start + (number & 15) as usize * row_len;
            let row = &self.words[place..place + len];
            for (sums, offset) in strips.iter_mut().zip(offsets) {
                let words = &row[offset..][..N * W::LANES];
                for (k, sum) in sums.iter_mut().enumerate() {
                    *sum = *sum ^ W::load(&words[k * W::LANES..]);
                }
            }
            (number, start) = (number >> 4, start + 16 * row_len);
        }
        strips
    }

    /// Turns whole points of the first block into those of block `number`, in strips of `N`
    /// vectors. There are enough for one strip.
    #[inline(always)]
    fn strips<F: Real, const N: usize>(
        self,
        number: u64,
        from: &[u64],
        out: &mut [u64],
        is_huge: bool,
    ) {
        let Shape { dimension, block_bits } = self.shape;
        let (width, one) = (N * F::LANES, self.one());
        // Strips this far apart start in the same column. It is a whole number of strips if that
        // leaves 16 of them to share their change; otherwise the last overlaps the next.
        let twos = width.ilog2().saturating_sub(dimension.trailing_zeros());
        let period = dimension << twos.min(block_bits - 4);
        let last = out.len() - width;
        let (mut start, mut is_finished) = (0, false);
        while start < period.min(last + 1) || !is_finished {
            let mut place = if start < period { start.min(last) } else { last };
            let column = if place < dimension { place } else { place % dimension };
            let [change] = self.changes::<F::Word, N, 1>(number, column, [0]);
            while place <= last {
                changed::<F, N>(&from[place..], &change, one, &mut out[place..]);
                if is_huge {
                    // The processor cannot foresee this order, so it is told of the next block.
                    for line in (0..width).step_by(LINE) {
                        prefetch(out.as_ptr().wrapping_add(place + line), 8 * out.len());
                    }
                }
                is_finished |= place == last;
                place += period;
            }
            start += width;
        }
    }
}

/// One strip of coordinates, from those of the first block.
#[inline(always)]
fn changed<F: Real, const N: usize>(from: &[u64], change: &[F::Word; N], one: F, out: &mut [u64]) {
    let (from, out) = (&from[..N * F::LANES], &mut out[..N * F::LANES]);
    for (k, &change) in change.iter().enumerate() {
        let value = F::with_bits(F::Word::load(&from[k * F::LANES..]) ^ change) - one;
        value.bits().store(&mut out[k * F::LANES..]);
    }
}

#[cold]
fn past_the_end(first: u64, points: usize) -> Error {
    let request = format!("first = {first}, for a fill of {points}");
    Error::new(ErrorKind::Range, format!("{request}: the sequence has only 2^52 points"))
}

/// A single point, which is spared the divisions that find the strips.
struct Point<'a> {
    table: &'a Table<'a>,
    index: u64,
    out: &'a mut [u64],
}

impl Task for Point<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let Self { table, index, out } = self;
        let (len, most) = (out.len(), 2 * UNROLL * F::LANES);
        if len <= 2 * F::LANES {
            table.part::<F, 1>(index, 0, out);
        } else if len <= 4 * F::LANES {
            table.part::<F, 2>(index, 0, out);
        } else {
            let mut start = 0;
            while start < len {
                let column = start.min(len - most / 2);
                start = len.min(start + most);
                table.part::<F, UNROLL>(index, column, &mut out[column..start]);
            }
        }
    }
}

struct Fill<'a> {
    table: &'a Table<'a>,
    first: u64,
    out: &'a mut [u64],
}

impl Task for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(self) {
        let Self { table: &table, first, mut out } = self;
        let Shape { dimension, block_bits } = table.shape;
        let (mut number, is_huge) = (first >> block_bits, out.len() >= HUGE);
        let mut skipped = (first - (number << block_bits)) as usize * dimension;
        while !out.is_empty() {
            let (len, part) = (out.len().min(table.shape.block_len() - skipped), out);
            let (part, rest) = part.split_at_mut(len);
            let from = &table.words[HEAD + skipped..][..len];
            if len >= UNROLL * F::LANES {
                table.strips::<F, UNROLL>(number, from, part, is_huge);
            } else if len >= F::LANES {
                table.strips::<F, 1>(number, from, part, is_huge);
            } else {
                table.strips::<f64, 1>(number, from, part, is_huge);
            }
            (out, number, skipped) = (rest, number + 1, 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::directions::coordinates;
    use super::*;

    /// The definition, one value at a time.
    fn plain(coordinate: &Coordinate, index: u64) -> f64 {
        let bits = (0..DIGITS).filter(|bit| (index ^ index >> 1) >> bit & 1 == 1);
        let digits = bits.fold(coordinate.shift, |sum, bit| sum ^ coordinate.numbers[bit]);
        (digits as f64 + 0.5) / POINTS as f64
    }

    #[test]
    fn every_back_end_gives_the_defined_points_for_any_range() {
        let mut rng = crate::Rng::new("ars7", 1).unwrap();
        for dimension in (1..=42).chain([63, 64, 65, 127, 128, 129, 300]) {
            let mut keys = vec![[0; DIGITS]; dimension];
            rng.u64_fill(keys.as_flattened_mut()).unwrap();
            let list = || coordinates().zip(&keys).map(|(each, key)| each.scrambled(key));
            let words = Blank::new(dimension).unwrap().filled(&mut list(), f64::EPSILON / 2.0);
            let (table, list) = (Table::new(&words).unwrap(), Vec::from_iter(list()));
            let block = 1 << table.shape.block_bits;
            for points in (0..=35).filter(|n| n * dimension < 400).chain([block, 2 * block + 3]) {
                let anywhere = rng.u64().unwrap() >> 13;
                for first in [0, block as u64 - 1, anywhere, POINTS - points as u64] {
                    let expected: Vec<f64> = (first..first + points as u64)
                        .flat_map(|index| list.iter().map(move |each| plain(each, index)))
                        .collect();
                    for level in Level::available() {
                        let mut out = vec![f64::NAN; expected.len()];
                        table.fill(level, first, &mut out).unwrap();
                        assert!(out == expected, "{level:?}: {points} x {dimension} at {first}");
                    }
                }
            }
        }
    }
}
