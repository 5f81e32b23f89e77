//! What a generator remembers between draws, apart from its engine.

use super::sobol::Avoidance;
use super::tabulated::Cloud;
use super::tausworthe::Register;
use super::uniforms::Spare;
use crate::error::try_with_capacity;
use crate::{Error, ErrorKind, Result};

/// A generator keeps the points of this many data sets, and forgets the one longest unused.
const MAX_CLOUDS: usize = 8;

/// The spare normal, the positions in the avoidance and Tausworthe sequences, and the points that
/// stochastic interpolation has moved.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct State {
    pub(crate) spare: Option<Spare>,
    pub(crate) avoidance: Avoidance,
    pub(crate) tausworthe: Register,
    /// Each under a hash of its data, the last used last.
    clouds: Vec<(u64, Cloud)>,
}

fn fingerprint(values: &[f64]) -> u64 {
    values.iter().fold(values.len() as u64, |hash, value| {
        (hash.rotate_left(29) ^ value.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    })
}

impl State {
    /// The state of a new generator. The seed starts the Tausworthe register, as in the original.
    pub(crate) fn seeded(seed: u64) -> Self {
        Self { tausworthe: Register::seeded(seed), ..Self::default() }
    }

    #[inline]
    pub(crate) fn owns_memory(&self) -> bool {
        self.clouds.capacity() != 0
    }

    /// This generator's copy of the points `pairs`.
    pub(crate) fn cloud(&mut self, pairs: &[f64]) -> Result<&mut Cloud> {
        let key = fingerprint(pairs);
        let entry = match self.clouds.iter().position(|(known, _)| *known == key) {
            Some(index) => self.clouds.remove(index),
            None => (key, Cloud::new(pairs)?),
        };
        if self.clouds.len() == MAX_CLOUDS {
            self.clouds.remove(0);
        }
        let index = self.clouds.len();
        self.clouds.push(entry);
        Ok(&mut self.clouds[index].1)
    }

    /// For checkpoints: the spare's two factors (a stretch of 0 for none), the register, the count
    /// and six coordinates of avoidance, and then for each cloud its hash, its number of points,
    /// its corner, its span and its points.
    pub(crate) fn to_words(&self) -> Vec<u64> {
        let mut words = Spare::to_pair(self.spare).map(f64::to_bits).to_vec();
        words.extend([self.tausworthe.0, self.avoidance.drawn].map(u64::from));
        words.extend(self.avoidance.coordinates.map(u64::from));
        for (key, cloud) in &self.clouds {
            words.extend([*key, cloud.points.len() as u64]);
            let pairs = [&cloud.corner, &cloud.span].into_iter().chain(&cloud.points);
            words.extend(pairs.flatten().map(|value| value.to_bits()));
        }
        words
    }

    pub(crate) fn from_words(words: &[u64]) -> Result<Self> {
        let mut reader = Reader(words);
        let spare @ [coordinate, stretch] = reader.pair()?;
        let possible = coordinate.abs() < 1.0 && stretch > 0.0 && stretch < 1e164;
        if !possible && spare.map(f64::to_bits) != [0, 0] {
            return Err(malformed());
        }
        let mut state = Self {
            spare: Spare::from_pair(spare),
            tausworthe: Register(reader.short()?),
            ..Self::default()
        };
        state.avoidance.drawn = reader.short()?;
        for coordinate in &mut state.avoidance.coordinates {
            *coordinate = reader.short()?;
        }
        if !state.avoidance.is_possible() {
            return Err(malformed());
        }
        while !reader.0.is_empty() {
            let (key, count) = (reader.word()?, reader.short()? as usize);
            if count == 0 || count > reader.0.len() / 2 || state.clouds.len() == MAX_CLOUDS {
                return Err(malformed());
            }
            let (corner, span) = (reader.pair()?, reader.pair()?);
            let mut points = try_with_capacity(count)?;
            for _ in 0..count {
                points.push(reader.pair()?);
            }
            // Rounding moves the points out of the unit square, but never far.
            let strayed = points.iter().flatten().any(|x| !(-1.0..=2.0).contains(x));
            let repeated = state.clouds.iter().any(|(known, _)| *known == key);
            if strayed || repeated || span.iter().any(|&side| side < 0.0) {
                return Err(malformed());
            }
            state.clouds.push((key, Cloud { corner, span, points }));
        }
        Ok(state)
    }
}

fn malformed() -> Error {
    Error::new(ErrorKind::Data, "the state of the classic methods is malformed")
}

struct Reader<'a>(&'a [u64]);

impl Reader<'_> {
    fn word(&mut self) -> Result<u64> {
        self.0.split_off_first().copied().ok_or_else(malformed)
    }

    fn short(&mut self) -> Result<u32> {
        self.word()?.try_into().map_err(|_| malformed())
    }

    fn pair(&mut self) -> Result<[f64; 2]> {
        let pair = [self.word()?, self.word()?].map(f64::from_bits);
        if pair.iter().all(|value| value.is_finite()) { Ok(pair) } else { Err(malformed()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_round_trip_and_damage_is_refused() {
        let mut state = State::seeded(77);
        state.spare = Some(Spare { coordinate: -0.25, stretch: 1.5 });
        state.avoidance.advance(&mut [0.0; 3]);
        let plain = state.to_words().len();
        state.cloud(&[1.0, 2.0, 3.0, 5.0, 4.0, 4.0]).unwrap();
        let words = state.to_words();
        assert_eq!(State::from_words(&words).unwrap(), state);
        for length in (0..words.len()).filter(|&length| length != plain) {
            assert!(State::from_words(&words[..length]).is_err(), "{length} words");
        }
        for position in (0..words.len()).filter(|&position| position != plain) {
            let mut damaged = words.clone();
            damaged[position] = u64::MAX;
            assert!(State::from_words(&damaged).is_err(), "word {position}");
        }
    }
}
