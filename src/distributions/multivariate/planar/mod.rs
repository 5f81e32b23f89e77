//! Laws of two coordinates. Each takes two words.

mod cartesian;
mod polar;

pub(crate) use crate::distributions::catalogue::pairs;

use crate::Result;
use crate::distributions::named::wrong_count;
use crate::distributions::{Dist, Sampler, cache};
use crate::engine::Source;
use crate::simd::{Level, Real, Task, Word, with_fma};
use cartesian::{Ellipse, Normal, bivariate_normal, bivariate_uniform, corr_normal, corr_uniform};
use polar::{Patch, Sector, circular_uniform, spherical};

#[derive(Clone, Copy)]
pub(crate) struct Planar {
    pub(crate) spec: Pair,
    geometry: Geometry,
    /// The closed range of each coordinate.
    bounds: Bounds,
}

type Bounds = [(f64, f64); 2];

#[derive(Clone, Copy)]
enum Geometry {
    Normal(Normal),
    Ellipse(Ellipse),
    Sector(Sector),
    Patch(Patch),
}

/// A point from two words. Rounding may leave it just outside its bounds.
trait Point {
    fn draw<F: Real>(&self, first: F::Word, second: F::Word) -> (F, F);
}

macro_rules! constructors {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident),*);)*) => {
        /// A law with its parameters as they were given.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum Pair {
            $($variant { $($name: f64),* },)*
        }

        impl Planar {
            #[inline(always)]
            pub(crate) fn new(spec: Pair) -> Result<Self> {
                let (geometry, bounds) = match spec {
                    $(Pair::$variant { $($name),* } => $law($($name),*)?,)*
                };
                Ok(Self { spec, geometry, bounds })
            }
        }

        impl Dist {
            $($(#[$doc])*
            pub fn $law($($name: f64),*) -> Result<Self> {
                let sampler = Planar::new(Pair::$variant { $($name),* })?;
                Ok(Self::from_sampler(stringify!($law), vec![$($name),*], sampler))
            })*
        }

        pub(crate) fn by_name(name: &str, parameters: &[f64]) -> Option<Result<Dist>> {
            match name {
                $(stringify!($law) => Some(match *parameters {
                    [$($name),*] => Dist::$law($($name),*),
                    _ => Err(wrong_count(name, &[$(stringify!($name)),*], parameters.len())),
                }),)*
                _ => None,
            }
        }
    };
}
pairs!(constructors);

impl Planar {
    /// As [`Sampler::short_limit`].
    pub(crate) const SHORT: usize = 30;

    #[inline(always)]
    fn draw(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        for point in out.as_chunks_mut::<2>().0 {
            self.map_one([source.word()?, source.word()?], point);
        }
        Ok(())
    }

    /// [`Sampler::map`] for one point, compiled with the instructions of its caller.
    #[inline(always)]
    pub(crate) fn map_one(&self, words: [u64; 2], out: &mut [u64]) {
        let (bounds, words) = (self.bounds, &words[..]);
        match self.geometry {
            Geometry::Normal(point) => Block { point, bounds, words, out }.run::<f64>(),
            Geometry::Ellipse(point) => Block { point, bounds, words, out }.run::<f64>(),
            Geometry::Sector(point) => Block { point, bounds, words, out }.run::<f64>(),
            Geometry::Patch(point) => Block { point, bounds, words, out }.run::<f64>(),
        }
    }
}

impl Pair {
    /// Whole points of a tame law, one at a time.
    #[inline(always)]
    pub(crate) fn fill_short(self, source: &mut Source, out: &mut [u64]) -> Result<()> {
        // Only these parameters take longer to set up than to find.
        if let Self::Spherical { theta_min, theta_max, phi_min, phi_max } = self
            && let Some(Some((Geometry::Patch(point), bounds))) = cache::with_setup(
                &[theta_min, theta_max, phi_min, phi_max].map(f64::to_bits),
                move || spherical(theta_min, theta_max, phi_min, phi_max).ok(),
                |kept| *kept,
            )
        {
            return Planar { spec: self, geometry: Geometry::Patch(point), bounds }
                .draw(source, out);
        }
        Planar::new(self)?.draw(source, out)
    }
}

impl Sampler for Planar {
    fn words(&self) -> usize {
        2
    }

    fn dimension(&self) -> usize {
        2
    }

    fn map(&self, level: Level, words: &[u64], out: &mut [u64]) -> Result<()> {
        let bounds = self.bounds;
        match self.geometry {
            Geometry::Normal(point) => level.run(Block { point, bounds, words, out }),
            Geometry::Ellipse(point) => level.run(Block { point, bounds, words, out }),
            Geometry::Sector(point) => level.run(Block { point, bounds, words, out }),
            Geometry::Patch(point) => level.run(Block { point, bounds, words, out }),
        }
        Ok(())
    }

    fn short_limit(&self) -> usize {
        if self.spec.is_tame() { Self::SHORT } else { 0 }
    }

    with_fma! {
        unsafe fn fill_short(&self, source: &mut Source, out: &mut [u64]) -> Result<()> {
            self.draw(source, out)
        }
    }

    fn bounds(&self, component: usize) -> (f64, f64) {
        self.bounds[component]
    }
}

struct Block<'a, P> {
    point: P,
    bounds: Bounds,
    words: &'a [u64],
    out: &'a mut [u64],
}

impl<P: Point> Block<'_, P> {
    /// Draws whole vectors of points from slot `start` on, and returns where they end.
    #[inline(always)]
    fn draw_from<F: Real>(&mut self, start: usize) -> usize {
        let [(left, right), (bottom, top)] = self.bounds;
        let words = self.words[start..].chunks_exact(2 * F::LANES);
        let end = self.words.len() - words.remainder().len();
        for (words, out) in words.zip(self.out[start..].chunks_exact_mut(2 * F::LANES)) {
            let (first, second) = F::Word::load(words).unzip(F::Word::load(&words[F::LANES..]));
            let (x, y) = self.point.draw::<F>(first, second);
            let (x, y) = (x.simd_max(left).simd_min(right), y.simd_max(bottom).simd_min(top));
            let (front, back) = x.bits().zip(y.bits());
            front.store(out);
            back.store(&mut out[F::LANES..]);
        }
        end
    }
}

impl<P: Point> Task for Block<'_, P> {
    type Output = ();

    #[inline(always)]
    fn run<F: Real>(mut self) {
        let end = self.draw_from::<F>(0);
        if F::LANES > 1 {
            self.draw_from::<f64>(end);
        }
    }
}
