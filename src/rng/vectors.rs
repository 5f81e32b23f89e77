//! Single calls and fills for the laws of two coordinates and the laws of an array.

use super::Rng;
use crate::Result;
use crate::distributions::empirical::Categorical;
use crate::distributions::multivariate::dirichlet::Dirichlet;
use crate::distributions::multivariate::normal::Normal;
use crate::distributions::multivariate::planar::pairs;
use crate::distributions::multivariate::{Multinomial, Pair, Planar, Sphere};
use crate::distributions::{DistRef, Sampler};
use crate::simd::slots::as_slots;

macro_rules! draws {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident),*);)*) => {
        impl Rng {
            $($(#[$doc])*
            pub fn $law(&mut self, $($name: f64),*) -> Result<[f64; 2]> {
                let mut point = [0.0; 2];
                self.$fill($($name,)* &mut point).map(|()| point)
            }

            #[doc = concat!("Point after point of [`Rng::", stringify!($law), "`].")]
            pub fn $fill(&mut self, $($name: f64,)* out: &mut [f64]) -> Result<()> {
                self.fill_sampler(&Planar::new(Pair::$variant { $($name),* })?, as_slots(out))
            })*
        }
    };
}
pairs!(draws);

/// Each of these sets its law up anew, which a [`Dist`](crate::Dist) does only once. `out` takes
/// one variate after another, so for a single one it is as long as the dimension.
impl Rng {
    /// One variate of [`Dist::categorical`](crate::Dist::categorical).
    pub fn categorical(&mut self, weights: &[f64]) -> Result<i64> {
        let mut index = [0];
        self.categorical_fill(weights, &mut index).map(|()| index[0])
    }

    /// The same values as that many calls of [`Rng::categorical`].
    pub fn categorical_fill(&mut self, weights: &[f64], out: &mut [i64]) -> Result<()> {
        self.fill_sampler(&Categorical::new(weights)?, as_slots(out))
    }

    /// Variates of [`Dist::dirichlet`](crate::Dist::dirichlet).
    pub fn dirichlet_fill(&mut self, alpha: &[f64], out: &mut [f64]) -> Result<()> {
        self.fill_sampler(&Dirichlet::new(alpha)?, as_slots(out))
    }

    /// Variates of [`Dist::multinomial`](crate::Dist::multinomial).
    pub fn multinomial_fill(&mut self, n: i64, p: &[f64], out: &mut [i64]) -> Result<()> {
        self.fill_sampler(&Multinomial::new(n, p)?, as_slots(out))
    }

    /// Variates of [`Dist::multivariate_normal`](crate::Dist::multivariate_normal).
    pub fn multivariate_normal_fill(
        &mut self,
        mean: &[f64],
        covariance: &[f64],
        out: &mut [f64],
    ) -> Result<()> {
        self.fill_sampler(&Normal::new(mean, covariance)?, as_slots(out))
    }

    /// Variates of
    /// [`Dist::multivariate_normal_cholesky`](crate::Dist::multivariate_normal_cholesky).
    pub fn multivariate_normal_cholesky_fill(
        &mut self,
        mean: &[f64],
        factor: &[f64],
        out: &mut [f64],
    ) -> Result<()> {
        self.fill_sampler(&Normal::from_cholesky(mean, factor)?, as_slots(out))
    }

    /// Variates of [`Dist::spherical_nd`](crate::Dist::spherical_nd).
    pub fn spherical_nd_fill(&mut self, dimension: usize, out: &mut [f64]) -> Result<()> {
        self.fill_sampler(&Sphere::new(dimension)?, as_slots(out))
    }

    pub(super) fn fill_sampler(&mut self, sampler: &dyn Sampler, slots: &mut [u64]) -> Result<()> {
        self.fill_slots(DistRef { sampler, spec: None }, slots)
    }
}
