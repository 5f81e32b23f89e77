//! A user's density, by rejection from a box.

use crate::distributions::primitive::{Side, unit};
use crate::distributions::{Dist, Sampler, check};
use crate::error::{Error, ErrorKind, Result, require};
use crate::simd::{Level, Real};

/// A density that fills 1/100,000 of its box runs out of tries once in 10^43 draws.
const MOST_TRIES: u32 = 10_000_000;
/// A peak may pass a bound that was worked out for it by this share, through rounding.
const OVERSHOOT: f64 = 1e-12;

pub(crate) struct UserDensity {
    density: Box<dyn Fn(f64) -> Result<f64> + Send + Sync>,
    pub(crate) x_min: f64,
    pub(crate) x_max: f64,
    pub(crate) y_min: f64,
    pub(crate) y_max: f64,
}

impl UserDensity {
    pub(crate) fn height(&self, x: f64) -> Result<f64> {
        let height = (self.density)(x)?;
        if height.is_nan() {
            return Err(Error::new(
                ErrorKind::Source,
                format!("the density returned NaN at x = {x:?}"),
            ));
        }
        Ok(height)
    }

    fn bounded_height(&self, x: f64) -> Result<f64> {
        let height = self.height(x)?;
        if height - self.y_max > OVERSHOOT * self.y_max.abs() {
            let rule =
                format!("must bound the density, which exceeds it with {height:?} at x = {x:?}");
            return Err(Error::argument("y_max", self.y_max, &rule));
        }
        Ok(height)
    }

    fn draw(&self, mut words: [u64; 2]) -> Result<f64> {
        let mut side = Side::new(&words);
        let (width, room) = (self.x_max - self.x_min, self.y_max - self.y_min);
        for _ in 0..MOST_TRIES {
            let x = (self.x_min + width * unit::open::<f64>(words[0])).simd_min(self.x_max);
            if room * unit::open::<f64>(words[1]) < self.bounded_height(x)? - self.y_min {
                return Ok(x);
            }
            words = [side.word(), side.word()];
        }
        let message = format!(
            "the density never accepted in {MOST_TRIES} tries: it fills too little of its box"
        );
        Err(Error::new(ErrorKind::Convergence, message))
    }
}

impl Dist {
    /// The distribution on `[x_min, x_max]` whose density is in proportion to the height of
    /// `density` above `y_min`, which is usually 0. `density` must give the same value whenever it
    /// gets the same x.
    ///
    /// A draw fails if `density` fails, returns NaN or exceeds `y_max`, and if 10^7 points of the
    /// box in a row miss it. The distribution has no distribution functions.
    ///
    /// # Errors
    /// The box is not finite, has its ends out of order, or has no height.
    pub fn user_density(
        density: impl Fn(f64) -> Result<f64> + Send + Sync + 'static,
        x_min: f64,
        x_max: f64,
        y_min: f64,
        y_max: f64,
    ) -> Result<Self> {
        check::named_interval(("x_min", x_min), ("x_max", x_max))?;
        let room = check::named_interval(("y_min", y_min), ("y_max", y_max))?;
        require(room > 0.0, "y_max", y_max, "must be greater than y_min")?;
        let sampler = UserDensity { density: Box::new(density), x_min, x_max, y_min, y_max };
        Ok(Self::from_sampler("user_density", vec![x_min, x_max, y_min, y_max], sampler))
    }
}

impl Sampler for UserDensity {
    fn words(&self) -> usize {
        2
    }

    fn may_fail(&self) -> bool {
        true
    }

    fn map(&self, _: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        for (&words, slot) in words.as_chunks().0.iter().zip(out) {
            *slot = self.draw(words)?.to_bits();
        }
        Ok(())
    }

    fn bounds(&self, _: usize) -> (f64, f64) {
        (self.x_min, self.x_max)
    }
}
