//! Single calls and fills for the laws of two coordinates and the laws of an array.

use super::Rng;
use crate::Result;
use crate::distributions::empirical::Categorical;
use crate::distributions::multivariate::dirichlet::Dirichlet;
use crate::distributions::multivariate::hypergeometric::Urn;
use crate::distributions::multivariate::normal::{Normal, few};
use crate::distributions::multivariate::planar::pairs;
use crate::distributions::multivariate::rotation::Rotation;
use crate::distributions::multivariate::wishart::Wishart;
use crate::distributions::multivariate::{Multinomial, Pair, Planar, Sphere, few_values};
use crate::distributions::short::SHORT;
use crate::distributions::{DistRef, Sampler};
use crate::simd::slots::as_slots;
use crate::simd::traps;

macro_rules! draws {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident),*);)*) => {
        impl Rng {
            $($(#[$doc])*
            pub fn $law(&mut self, $($name: f64),*) -> Result<[f64; 2]> {
                let mut point = [0.0; 2];
                self.$fill($($name,)* &mut point).map(|()| point)
            }

            #[doc = concat!("Point after point of [`Rng::", stringify!($law), "`].")]
            ///
            /// # Errors
            /// Those of a single call, or the length of `out` is odd.
            pub fn $fill(&mut self, $($name: f64,)* out: &mut [f64]) -> Result<()> {
                if self.is_few(out.len(), 2, Planar::SHORT) && (Pair::$variant { $($name),* }).is_tame() {
                    return self.source.level().scalar(#[inline(always)] move || {
                        (Pair::$variant { $($name),* }).fill_short(&mut self.source, as_slots(out))
                    });
                }
                self.fill_new(|| Planar::new(Pair::$variant { $($name),* }), as_slots(out))
            })*
        }
    };
}
pairs!(draws);

/// Each of these reads all its parameters, which a [`Dist`](crate::Dist) does only once. `out` takes
/// one variate after another, so for a single one it is as long as the dimension.
impl Rng {
    /// One variate of [`Dist::categorical`](crate::Dist::categorical).
    ///
    /// # Errors
    /// The weights are not valid, or [the engine fails](crate::Rng#errors).
    #[inline]
    pub fn categorical(&mut self, weights: &[f64]) -> Result<i64> {
        let mut index = [0];
        self.categorical_fill(weights, &mut index).map(|()| index[0])
    }

    /// The same values as that many calls of [`Rng::categorical`].
    ///
    /// # Errors
    /// The weights are not valid, or [the engine fails](crate::Rng#errors).
    #[inline(always)]
    pub fn categorical_fill(&mut self, weights: &[f64], out: &mut [i64]) -> Result<()> {
        // Up to here, setting up an object would outweigh what its vectors save.
        if self.is_few(out.len(), 1, 8 * SHORT + 8 * weights.len()) {
            return Categorical::draw_few(weights, &mut self.source, as_slots(out));
        }
        self.fill_new(|| Categorical::new(weights), as_slots(out))
    }

    /// Variates of [`Dist::dirichlet`](crate::Dist::dirichlet).
    ///
    /// # Errors
    /// A parameter is not valid, `out` does not hold whole variates, or [the engine
    /// fails](crate::Rng#errors).
    pub fn dirichlet_fill(&mut self, alpha: &[f64], out: &mut [f64]) -> Result<()> {
        if self.is_few(out.len(), alpha.len(), SHORT) && Dirichlet::is_tame(alpha) {
            return Dirichlet::draw_few(alpha, &mut self.source, as_slots(out));
        }
        self.fill_new(|| Dirichlet::new(alpha), as_slots(out))
    }

    /// Variates of [`Dist::multinomial`](crate::Dist::multinomial).
    ///
    /// # Errors
    /// A parameter is not valid, `out` does not hold whole variates, or [the engine
    /// fails](crate::Rng#errors).
    pub fn multinomial_fill(&mut self, n: i64, p: &[f64], out: &mut [i64]) -> Result<()> {
        if self.is_few(out.len(), p.len(), few_values(p.len())) && Multinomial::is_tame(n, p) {
            return Multinomial::draw_few(n, p, &mut self.source, as_slots(out));
        }
        self.fill_new(|| Multinomial::new(n, p), as_slots(out))
    }

    /// Variates of
    /// [`Dist::multivariate_hypergeometric`](crate::Dist::multivariate_hypergeometric).
    ///
    /// # Errors
    ///
    /// As that constructor; or if `out` does not hold whole variates, or the engine fails.
    pub fn multivariate_hypergeometric_fill(
        &mut self,
        n: i64,
        counts: &[i64],
        out: &mut [i64],
    ) -> Result<()> {
        if self.is_few(out.len(), counts.len(), few_values(counts.len())) {
            return Urn::draw_few(n, counts, &mut self.source, as_slots(out));
        }
        self.fill_new(|| Urn::new(n, counts), as_slots(out))
    }

    /// Variates of [`Dist::multivariate_normal`](crate::Dist::multivariate_normal).
    ///
    /// # Errors
    /// A parameter is not valid, `out` does not hold whole variates, or [the engine
    /// fails](crate::Rng#errors).
    pub fn multivariate_normal_fill(
        &mut self,
        mean: &[f64],
        covariance: &[f64],
        out: &mut [f64],
    ) -> Result<()> {
        let limit = SHORT.max(mean.len()) * mean.len();
        if self.is_few(out.len(), mean.len(), limit) && few::is_tame_mean(mean, covariance) {
            return few::of_covariance(mean, covariance, &mut self.source, out);
        }
        self.fill_new(|| Normal::new(mean, covariance), as_slots(out))
    }

    /// Variates of
    /// [`Dist::multivariate_normal_cholesky`](crate::Dist::multivariate_normal_cholesky).
    ///
    /// # Errors
    /// A parameter is not valid, `out` does not hold whole variates, or [the engine
    /// fails](crate::Rng#errors).
    pub fn multivariate_normal_cholesky_fill(
        &mut self,
        mean: &[f64],
        factor: &[f64],
        out: &mut [f64],
    ) -> Result<()> {
        let limit = SHORT.max(4 * mean.len());
        if self.is_few(out.len(), mean.len(), limit) && few::is_tame_triangle(mean, factor) {
            return few::of_triangle(mean, factor, &mut self.source, out);
        }
        self.fill_new(|| Normal::from_cholesky(mean, factor), as_slots(out))
    }

    /// Variates of [`Dist::spherical_nd`](crate::Dist::spherical_nd).
    ///
    /// # Errors
    /// A parameter is not valid, `out` does not hold whole variates, or [the engine
    /// fails](crate::Rng#errors).
    #[inline(always)]
    pub fn spherical_nd_fill(&mut self, dimension: usize, out: &mut [f64]) -> Result<()> {
        if self.is_few(out.len(), dimension, SHORT) {
            return Sphere::draw(dimension, &mut self.source, out);
        }
        self.fill_new(|| Sphere::new(dimension), as_slots(out))
    }

    /// One variate of [`Dist::uniform_rotation`](crate::Dist::uniform_rotation): `[w, x, y, z]`.
    ///
    /// # Errors
    ///
    /// If the engine fails.
    #[inline]
    pub fn uniform_rotation(&mut self) -> Result<[f64; 4]> {
        let mut quaternion = [0.0; 4];
        self.uniform_rotation_fill(&mut quaternion).map(|()| quaternion)
    }

    /// Quaternion after quaternion of [`Rng::uniform_rotation`].
    ///
    /// # Errors
    ///
    /// If the length of `out` is not a multiple of 4, or the engine fails.
    #[inline(always)]
    pub fn uniform_rotation_fill(&mut self, out: &mut [f64]) -> Result<()> {
        if self.is_few(out.len(), 4, SHORT) {
            return Rotation::draw_few(&mut self.source, out);
        }
        self.fill_new(|| Ok(Rotation), as_slots(out))
    }

    /// Variates of [`Dist::wishart`](crate::Dist::wishart), each as long as `covariance`.
    ///
    /// # Errors
    ///
    /// As that constructor; or if `out` does not hold whole variates, or the engine fails.
    pub fn wishart_fill(&mut self, df: f64, covariance: &[f64], out: &mut [f64]) -> Result<()> {
        let (len, order) = (covariance.len(), covariance.len().isqrt());
        if self.is_few(out.len(), len, few_values(len)) && Wishart::is_tame(df, covariance, order) {
            return Wishart::draw_few(df, covariance, order, &mut self.source, as_slots(out));
        }
        self.fill_new(|| Wishart::new(df, covariance), as_slots(out))
    }

    /// [`Rng::fill_f32`] for a law of two coordinates, with no `Dist` to allocate.
    pub(crate) fn fill_pairs_f32(&mut self, law: Pair, out: &mut [f32]) -> Result<()> {
        self.fill_long_f32(DistRef { sampler: &Planar::new(law)?, spec: None }, out)
    }

    #[inline(never)]
    fn fill_new<S: Sampler>(
        &mut self,
        new: impl FnOnce() -> Result<S>,
        slots: &mut [u64],
    ) -> Result<()> {
        traps::masked(|| self.fill_sampler(&new()?, slots))
    }

    pub(super) fn fill_sampler(&mut self, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
        self.fill_slots(DistRef { sampler, spec: None }, slots)
    }
}
