//! Which of the editions' algorithms draws a distribution of the C API.

use super::tabulated::{self, Blend};
use super::{State, Uniforms, catalogue, continuous, discrete, vector};
use crate::distributions::UserDensity;
use crate::distributions::empirical::{Empirical, EmpiricalDiscrete, Interpolation, Sample};
use crate::distributions::multivariate::{Multinomial, Pair, Planar, Sphere};
use crate::distributions::order::{Scores, Swaps};
use crate::distributions::{DistRef, Spec};
use crate::simd::slots::{as_bits, as_values};
use crate::{Error, ErrorKind, Result};

#[derive(Clone, Copy)]
pub(crate) enum Replay<'a> {
    Univariate(Spec),
    Planar(Pair),
    Scores(f64),
    Sphere(usize),
    Multinomial(&'a Multinomial),
    Empirical(&'a Empirical),
    EmpiricalDiscrete(&'a EmpiricalDiscrete),
    Sample(&'a Sample),
    Interpolation(&'a [f64]),
    Density(&'a UserDensity),
    Swaps(&'a Swaps),
}

impl<'a> Replay<'a> {
    /// `None` for a law, or a size, that the 2017 edition lacks.
    #[inline]
    pub(crate) fn of(dist: DistRef<'a>) -> Option<Self> {
        match dist.spec {
            Some(spec) => catalogue::covers(spec).then_some(Self::Univariate(spec)),
            None => Self::of_other(dist),
        }
    }

    fn of_other(dist: DistRef<'a>) -> Option<Self> {
        let fits = |count: usize| count <= catalogue::MAX_INT as usize;
        macro_rules! first_of {
            ($($type:ty: |$law:ident| $replay:expr,)*) => {
                $(if let Some($law) = dist.downcast::<$type>() { return $replay; })*
            };
        }
        first_of! {
            Planar: |law| Some(Self::Planar(law.spec)),
            Empirical: |law| Some(Self::Empirical(law)),
            EmpiricalDiscrete: |law| Some(Self::EmpiricalDiscrete(law)),
            Sample: |law| fits(law.rows()).then_some(Self::Sample(law)),
            Sphere: |law| Some(Self::Sphere(law.dimension)),
            Multinomial: |law| catalogue::count(law.n).then_some(Self::Multinomial(law)),
            UserDensity: |law| Some(Self::Density(law)),
            Swaps: |law| fits(law.top + 1).then_some(Self::Swaps(law)),
            Scores: |law| Some(Self::Scores(law.rank_corr)),
            Interpolation: |law| {
                (law.columns == 2 && fits(law.points.len() / 2)).then_some(Self::Interpolation(&law.points))
            },
        }
        None
    }

    /// Whether the 2000 edition has it too.
    #[inline]
    pub(crate) fn is_in_2000(&self) -> bool {
        !matches!(
            self,
            Self::Univariate(Spec::RaabGreen { .. })
                | Self::Planar(Pair::CircularUniform { .. })
                | Self::Scores(_)
        )
    }

    /// `slots` holds whole variates. The spare normal is the source's, not that in `state`.
    pub(crate) fn fill(
        self,
        source: &mut impl Uniforms,
        state: &mut State,
        slots: &mut [u64],
    ) -> Result<()> {
        match self {
            Self::Univariate(spec) => catalogue::fill(source, spec, slots),
            Self::Planar(law) => vector::fill_planar(source, law, slots),
            Self::Scores(rank_corr) => {
                vector::fill_planar(source, vector::scores(rank_corr), slots)
            }
            Self::Sphere(dimension) => as_values(slots)
                .chunks_exact_mut(dimension)
                .try_for_each(|point| vector::spherical_nd(source, point)),
            Self::Multinomial(law) => slots.chunks_exact_mut(law.p.len()).try_for_each(|counts| {
                counts.fill(0);
                discrete::multinomial(source, law.n, &law.p, |outcome| counts[outcome] += 1)
            }),
            Self::Empirical(law) => {
                each(slots, || tabulated::empirical(source, &law.x, &law.cdf).map(f64::to_bits))
            }
            Self::EmpiricalDiscrete(law) => each(slots, || {
                Ok(law.values[tabulated::weighted_index(source, &law.running)?] as u64)
            }),
            Self::Sample(law) => slots.chunks_exact_mut(law.columns).try_for_each(|row| {
                row.copy_from_slice(as_bits(law.row(tabulated::any_index(source, law.rows())?)));
                Ok(())
            }),
            Self::Interpolation(points) => {
                let cloud = state.cloud(points)?;
                for point in as_values(slots).as_chunks_mut().0 {
                    *point = cloud.combine(&Blend::draw(source, cloud.points.len())?);
                }
                Ok(())
            }
            Self::Density(law) => each(slots, || under_density(source, law).map(f64::to_bits)),
            Self::Swaps(law) => tabulated::partners(source, law, slots),
        }
    }
}

fn each(slots: &mut [u64], mut draw: impl FnMut() -> Result<u64>) -> Result<()> {
    slots.iter_mut().try_for_each(|slot| draw().map(|bits| *slot = bits))
}

/// As in the original, a density may rise above its box.
pub(crate) fn under_density(source: &mut impl Uniforms, law: &UserDensity) -> Result<f64> {
    for _ in 0..10_000_000 {
        let [x, y] =
            continuous::point_in_box(source, [law.x_min, law.x_max, law.y_min, law.y_max])?;
        if y <= law.height(x)? {
            return Ok(x);
        }
    }
    Err(Error::new(ErrorKind::Convergence, "the density never accepted in 10000000 tries"))
}
