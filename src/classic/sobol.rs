//! Sobol's sequence, which the reports call maximal avoidance.

use super::extended::half_to;
use super::tausworthe::is_primitive;
use crate::error::{require, try_with_capacity};
use crate::{Error, ErrorKind, Result};

/// The direction numbers of one coordinate, as binary fractions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Directions([u32; 32]);

/// The first direction numbers of the six coordinates that the reports have.
const PUBLISHED: [&[u32]; AVOIDANCE_DIMENSIONS] =
    [&[1], &[1, 1], &[1, 3, 7], &[1, 3, 3], &[1, 1, 3, 13], &[1, 1, 5, 9]];

/// Polynomials of degree up to 13.
pub(crate) const MAX_DIMENSIONS: usize = 1110;

const fn next_primitive(mut polynomial: u64) -> u64 {
    loop {
        polynomial += 2;
        if is_primitive(polynomial) {
            return polynomial;
        }
    }
}

impl Directions {
    /// The first `dimensions` coordinates, at most [`MAX_DIMENSIONS`].
    pub(crate) fn list(dimensions: usize) -> Result<Vec<Self>> {
        let rule = "must be at most 1110 for Sobol's sequence";
        require(dimensions <= MAX_DIMENSIONS, "dimensions", dimensions, rule)?;
        let mut list = try_with_capacity(dimensions)?;
        let mut polynomial = 1;
        list.extend((0..dimensions).map(|coordinate| {
            polynomial = next_primitive(polynomial);
            Self::new(coordinate, polynomial)
        }));
        Ok(list)
    }

    const fn new(coordinate: usize, polynomial: u64) -> Self {
        let degree = polynomial.ilog2() as usize;
        let mut numbers = [0; 32];
        let mut hash = polynomial;
        let mut bit = 0;
        while bit < degree {
            // Any odd starting numbers give a Sobol sequence.
            hash = (hash ^ hash >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let published = coordinate < PUBLISHED.len();
            let start =
                if published { PUBLISHED[coordinate][bit] } else { (hash >> 40) as u32 | 1 };
            numbers[bit] = start << (31 - bit);
            bit += 1;
        }
        while bit < 32 {
            numbers[bit] = numbers[bit - degree] >> degree;
            let mut lag = 1;
            while lag <= degree {
                numbers[bit] ^= numbers[bit - lag] * (polynomial >> (degree - lag) & 1) as u32;
                lag += 1;
            }
            bit += 1;
        }
        Self(numbers)
    }

    /// The bits in which the coordinate, times 2^32, differs between point `index` and the next.
    /// Point 0 is the origin, and comes again after the last.
    #[inline(always)]
    pub(crate) fn step(&self, index: u32) -> u32 {
        self.0[index.trailing_ones().min(31) as usize]
    }
}

pub(crate) const AVOIDANCE_DIMENSIONS: usize = 6;
/// The original has 30 bits, and leaves out the origin.
const AVOIDANCE_POINTS: u32 = (1 << 30) - 1;

const AVOIDANCE: [Directions; AVOIDANCE_DIMENSIONS] = {
    let mut list = [Directions([0; 32]); AVOIDANCE_DIMENSIONS];
    let (mut coordinate, mut polynomial) = (0, 1);
    while coordinate < AVOIDANCE_DIMENSIONS {
        polynomial = next_primitive(polynomial);
        list[coordinate] = Directions::new(coordinate, polynomial);
        coordinate += 1;
    }
    list
};

/// The 32 direction numbers of each coordinate in turn, for `Random.h` to step with.
pub(crate) const fn avoidance_directions() -> [u32; 32 * AVOIDANCE_DIMENSIONS] {
    let (mut numbers, mut index) = ([0; 32 * AVOIDANCE_DIMENSIONS], 0);
    while index < numbers.len() {
        numbers[index] = AVOIDANCE[index / 32].0[index % 32];
        index += 1;
    }
    numbers
}

/// A position in the sequence. As in the original, a coordinate that a draw leaves out stays put.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub(crate) struct Avoidance {
    pub(super) drawn: u32,
    pub(super) coordinates: [u32; AVOIDANCE_DIMENSIONS],
}

impl Avoidance {
    pub(super) fn is_possible(&self) -> bool {
        self.drawn <= AVOIDANCE_POINTS && self.coordinates.iter().all(|bits| bits % 4 == 0)
    }

    /// Fails unless `points` more points of `dimensions` coordinates can be drawn.
    #[inline(always)]
    pub(crate) fn check(&self, dimensions: usize, points: usize) -> Result<()> {
        require(dimensions <= AVOIDANCE_DIMENSIONS, "dimension", dimensions, "must be at most 6")?;
        if points > AVOIDANCE_POINTS.saturating_sub(self.drawn) as usize {
            return Err(Error::new(ErrorKind::Range, "the sequence ends after 2^30 - 1 points"));
        }
        Ok(())
    }

    /// The next point, once `check` has passed.
    #[inline(always)]
    pub(crate) fn advance(&mut self, point: &mut [f64]) {
        for ((out, coordinate), numbers) in
            point.iter_mut().zip(&mut self.coordinates).zip(&AVOIDANCE)
        {
            *coordinate ^= numbers.step(self.drawn);
            *out = f64::from(*coordinate) * half_to(32);
        }
        self.drawn += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Directions {
        /// The definition: the sum of the numbers that the index's Gray code picks.
        fn at(&self, index: u32) -> u32 {
            let gray = index ^ index >> 1;
            (0..32).filter(|bit| gray >> bit & 1 == 1).fold(0, |sum, bit| sum ^ self.0[bit])
        }
    }

    #[test]
    fn random_access_equals_stepping() {
        for numbers in Directions::list(40).unwrap() {
            for index in (0..300).chain([0x7fff_ffff, 0xdead_beef, u32::MAX]) {
                let next = numbers.at(index.wrapping_add(1));
                assert_eq!(numbers.at(index) ^ numbers.step(index), next);
            }
        }
    }

    #[test]
    fn every_coordinate_is_stratified() {
        let list = Directions::list(MAX_DIMENSIONS).unwrap();
        for numbers in &list {
            let mut cells: Vec<_> = (0..256).map(|index| numbers.at(index) >> 24).collect();
            cells.sort_unstable();
            assert!(cells.into_iter().eq(0..256));
        }
        assert!(Directions::list(MAX_DIMENSIONS + 1).is_err());
    }

    /// Sobol's theorem: polynomials of degrees d and e give a net of quality d + e - 2.
    #[test]
    fn later_coordinates_form_nets() {
        let list = Directions::list(8).unwrap();
        let (first, second, quality) = (list[6], list[7], 5 + 5 - 2);
        for across in 0..=6 {
            let mut counts = [0; 64];
            for index in 0..64 << quality {
                let cell = |numbers: Directions, bits| u64::from(numbers.at(index)) >> (32 - bits);
                counts
                    [(cell(first, across) << (6 - across) | cell(second, 6 - across)) as usize] +=
                    1;
            }
            assert_eq!(counts, [1 << quality; 64]);
        }
    }

    #[test]
    fn the_sequence_ends_with_an_error() {
        let mut position = Avoidance { drawn: AVOIDANCE_POINTS - 1, ..Avoidance::default() };
        assert!(position.check(1, 2).is_err() && position.check(1, 1).is_ok());
        position.advance(&mut [0.0]);
        assert_eq!(position.check(1, 1).unwrap_err().kind(), ErrorKind::Range);
    }
}
