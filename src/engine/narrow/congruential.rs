//! Linear congruential generators: `x -> (a x + c) mod m`.

use super::{PARK_MILLER_MODULUS, fill_hashed, park_miller_state, park_miller_uniform};
use crate::engine::state::{bad_word, check_count, check_width};
use crate::engine::{Engine, Seeder};
use crate::math::jump::{Affine, Distance, Modulus};
use crate::simd::Level;
use crate::{Error, ErrorKind, Result};

pub(in crate::engine) const RAN0: Rule =
    Rule::new(16_807, 0, PARK_MILLER_MODULUS as u128, Style::ParkMiller);
pub(in crate::engine) const DRAND48: Rule = Rule::new(0x5_deec_e66d, 11, 1 << 48, Style::Drand48);
pub(in crate::engine) const ANSI_RAND: Rule =
    Rule::new(1_103_515_245, 12_345, 1 << 32, Style::Ansi);
pub(in crate::engine) const RANDU: Rule = Rule::plain(65_539, 0, 1 << 31);
pub(in crate::engine) const MCG59: Rule = Rule::plain(13u64.pow(13), 0, 1 << 59);
/// Knuth's constants for MMIX.
pub(in crate::engine) const MMIX: Rule =
    Rule::plain(6_364_136_223_846_793_005, 1_442_695_040_888_963_407, 1 << 64);

/// How a generator was published: its seed, its output and its uniform.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// The state is the seed and the output, and the uniform is `x / m`.
    Plain,
    ParkMiller,
    Drand48,
    /// Only bits 16 to 30 come out.
    Ansi,
}

#[derive(Clone, Copy)]
pub(in crate::engine) struct Rule {
    map: Affine,
    style: Style,
}

impl Rule {
    const fn new(a: u64, c: u64, m: u128, style: Style) -> Self {
        Self { map: Affine::new(a, c, m), style }
    }

    pub(super) const fn plain(a: u64, c: u64, m: u128) -> Self {
        Self::new(a, c, m, Style::Plain)
    }

    pub(in crate::engine) const fn output_bits(self) -> u32 {
        if matches!(self.style, Style::Ansi) { 15 } else { self.map.modulus.bits() }
    }

    pub(in crate::engine) const fn is_reversible(self) -> bool {
        self.map.modulus.inverse(self.map.multiplier).is_some()
    }

    /// The period of every seeded state, where a theorem gives it without factoring anything.
    pub(in crate::engine) const fn period(self) -> Option<u128> {
        let Affine { multiplier, increment, modulus } = self.map;
        let m = modulus.get();
        // Hull and Dobell: every prime factor of m divides a - 1, and so does 4 if it divides m.
        let full = modulus.inverse(increment).is_some()
            && modulus.power(multiplier - 1, 64) == 0
            && (m % 4 != 0 || multiplier % 4 == 1);
        if full {
            Some(m)
        } else if matches!(self.style, Style::ParkMiller) {
            Some(m - 1)
        } else if increment == 0
            && m.is_power_of_two()
            && m >= 16
            && matches!(multiplier % 8, 3 | 5)
        {
            Some(m / 4)
        } else {
            None
        }
    }

    pub(in crate::engine) fn create(self) -> Result<Box<dyn Engine>> {
        Ok(Box::new(Congruential { rule: self, x: 0 }))
    }

    /// The map for `distance` steps.
    fn power(self, distance: Distance) -> Result<Affine> {
        /// Each doubling costs a product, so this many take about a hundredth of a second.
        const MOST_DOUBLINGS: u64 = 1 << 20;
        let unsupported = |reason: &str| Error::new(ErrorKind::Unsupported, reason);
        // The order divides m when m is a power of two, and as a rule m - 1 when it is prime.
        let m = self.map.modulus.get();
        if let Some(cycle) = [m, m - 1].into_iter().find(|&n| self.map.power(n).is_identity()) {
            return Ok(self.map.power(distance.modulo(Modulus::new(cycle)).into()));
        }
        if distance.exponent > MOST_DOUBLINGS {
            return Err(unsupported(
                "no cycle is known for these constants, so e must be at most 2^20",
            ));
        }
        let step = if distance.backward { self.map.inverse() } else { Some(self.map) };
        let step = step.ok_or_else(|| unsupported("these constants cannot jump back"))?;
        let scaled = (0..distance.exponent)
            .fold(step.power(distance.multiple.into()), |map, _| map.after(map));
        Ok(scaled.after(step.power(distance.extra)))
    }
}

#[derive(Clone)]
struct Congruential {
    rule: Rule,
    x: u64,
}

impl Congruential {
    #[inline(always)]
    fn step(&mut self) -> u64 {
        self.x = self.rule.map.apply(self.x);
        if self.rule.style == Style::Ansi { self.x >> 16 & 0x7fff } else { self.x }
    }

    /// `srand48`'s seed, or `seed48`'s three 16-bit words.
    fn drand48_state(words: &[u64]) -> Result<u64> {
        if let [seed] = *words {
            return Ok(u64::from(seed as u32) << 16 | 0x330e);
        }
        check_width(words, 16)?;
        Ok(words[0] | words[1] << 16 | words[2] << 32)
    }
}

impl Engine for Congruential {
    fn seed(&mut self, seed: u64) {
        /// Ample, unless the constants leave no good state at all.
        const ATTEMPTS: usize = 1000;
        let (map, mut seeder) = (self.rule.map, Seeder::new(seed));
        for _ in 0..ATTEMPTS {
            self.x = map.modulus.reduce(seeder.word().into());
            let shares_factor = map.increment == 0 && map.modulus.inverse(self.x).is_none();
            if !shares_factor && map.apply(self.x) != self.x {
                break;
            }
        }
    }

    fn set_state(&mut self, words: &[u64]) -> Result<()> {
        let Rule { map, style } = self.rule;
        check_count(words, if style == Style::Drand48 { &[1, 3] } else { &[1] })?;
        let x = match style {
            Style::ParkMiller => park_miller_state(words)?,
            Style::Drand48 => Self::drand48_state(words)?,
            // `srand` takes an unsigned int.
            Style::Ansi => u64::from(words[0] as u32),
            Style::Plain if u128::from(words[0]) < map.modulus.get() => words[0],
            Style::Plain => {
                return Err(bad_word(words, 0, &format!("must be below {}", map.modulus.get())));
            }
        };
        // A map that loses information can run into a fixed point, which must still load.
        if map.apply(x) == x && self.rule.is_reversible() {
            return Err(bad_word(words, 0, "leaves the engine stuck at one value"));
        }
        self.x = x;
        Ok(())
    }

    fn state(&self) -> Vec<u64> {
        match self.rule.style {
            Style::Drand48 => [0, 16, 32].map(|shift| self.x >> shift & 0xffff).to_vec(),
            _ => vec![self.x],
        }
    }

    fn output(&mut self, _: Level) -> Result<u64> {
        Ok(self.step())
    }

    fn uniform(&self, output: u64) -> f64 {
        match self.rule.style {
            Style::ParkMiller => park_miller_uniform(output),
            Style::Ansi => output as f64 / 32_768.0,
            // Past 53 bits the quotient can round up to 1.
            _ => (output as f64 / self.rule.map.modulus.get() as f64).min(1f64.next_down()),
        }
    }

    fn fill(&mut self, _: Level, words: &mut [u64]) -> Result<()> {
        fill_hashed(words, self.rule.output_bits(), || self.step());
        Ok(())
    }

    fn jump(&mut self, distance: Distance) -> Result<()> {
        self.x = self.rule.power(distance)?.apply(self.x);
        Ok(())
    }
}
