//! The methods that take a few numbers and return a point.

use super::call::{Guard, Options};
use super::engine::Engine;
use super::number::Number;
use super::original;
use super::sources::{SparePlace, with_edition};
use super::tables::{Column, Row, functions};
use crate::classic::{Uniforms, continuous, vector};
use crate::distributions::check::named_interval;
use crate::distributions::multivariate::{Pair, Planar, sphere};
use crate::distributions::primitive::{unit, ziggurat};
use crate::error::{Result, require};
use crate::simd::slots::as_slots;
use crate::simd::traps;
use std::f64::consts::PI;
use std::ffi::c_int;
use std::marker::PhantomData;

/// Room for one point.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Out<'a>(*mut f64, PhantomData<&'a mut [f64]>);

impl<'a> Out<'a> {
    /// `first` is NULL or has room for one variate of the law that this is passed with.
    #[inline(always)]
    pub(crate) unsafe fn new(first: *mut f64) -> Option<Self> {
        (!first.is_null()).then_some(Self(first, PhantomData))
    }

    #[inline(always)]
    fn coordinates(self, law: Law) -> &'a mut [f64] {
        let length = match law {
            Law::Sphere(ndim) => ndim.max(0) as usize,
            _ => 2,
        };
        // SAFETY: the contract of `new`. A call takes one such slice.
        unsafe { std::slice::from_raw_parts_mut(self.0, length) }
    }
}

/// It has the entry point's own arguments, so that they stay in their registers.
type Function =
    extern "C" fn(Engine, Options, u32, SparePlace, f64, f64, f64, f64, f64, Out) -> c_int;

struct Method {
    row: Row<Function>,
    read: fn([f64; 5]) -> Result<Law>,
}

struct Methods<G>(PhantomData<G>);

#[derive(Clone, Copy)]
enum Law {
    /// A trial point of `userSpecified`.
    InBox([f64; 4]),
    Planar(Pair),
    Sphere(i64),
}

/// The status of one draw. `None` if there is no such law.
#[inline(always)]
pub(crate) fn draw<G: Guard>(
    engine: Engine,
    options: Options,
    law: u32,
    spare: SparePlace,
    [p1, p2, p3, p4, p5]: [f64; 5],
    out: Out,
) -> Option<c_int> {
    let row = &Methods::<G>::ALL.get(law as usize)?.row;
    let function = row.functions[Column::of(engine, options) as usize];
    Some(function(engine, options, law, spare, p1, p2, p3, p4, p5, out))
}

/// Takes every call whose parameters are extreme, at a limit or invalid.
#[cold]
#[inline(never)]
extern "C" fn unusual<G: Guard>(
    engine: Engine,
    options: Options,
    law: u32,
    spare: SparePlace,
    p1: f64,
    p2: f64,
    p3: f64,
    p4: f64,
    p5: f64,
    out: Out,
) -> c_int {
    let method = &Methods::<G>::ALL[law as usize];
    let work = || {
        let law = (method.read)([p1, p2, p3, p4, p5])?;
        let out = out.coordinates(law);
        match law.check() {
            Ok(()) if options.is_fast() => law.by_fast(engine, out),
            Ok(()) => with_edition!(engine, spare, |source| law.by_edition(source, out)),
            // The published header lacks it.
            Err(refusal) if matches!(law, Law::Planar(Pair::CircularUniform { .. })) => {
                Err(refusal)
            }
            Err(refusal) => original::or_refuse(options, law.passes_asserts(), refusal, || {
                with_edition!(engine, spare, |source| law.by_formula(source, out))
            }),
        }
    };
    G::status(method.row.name, || traps::masked_extended(work).map(|()| 0))
}

impl Law {
    fn check(self) -> Result<()> {
        match self {
            Self::InBox([x_min, x_max, y_min, y_max]) => {
                named_interval(("x_min", x_min), ("x_max", x_max))?;
                named_interval(("y_min", y_min), ("y_max", y_max))?;
                require(y_max > y_min, "y_max", y_max, "must be greater than y_min").map(drop)
            }
            Self::Planar(pair) => Planar::new(pair).map(drop),
            Self::Sphere(ndim) => require(ndim >= 0, "ndim", ndim, "must be at least 0").map(drop),
        }
    }

    /// Whether the parameters are valid, and raise no floating-point exception.
    #[inline(always)]
    fn is_tame(self) -> bool {
        match self {
            Self::InBox([x_min, x_max, y_min, y_max]) => {
                Pair::BivariateUniform { x_min, x_max, y_min, y_max }.is_tame()
            }
            Self::Planar(pair) => pair.is_tame(),
            Self::Sphere(ndim) => ndim >= 0,
        }
    }

    fn passes_asserts(self) -> bool {
        let pair = match self {
            Self::InBox([x_min, x_max, y_min, y_max]) => return x_min < x_max && y_min < y_max,
            Self::Planar(pair) => pair,
            // The original has no assert here, but a negative length is always a mistake.
            Self::Sphere(ndim) => return ndim >= 0,
        };
        match pair {
            Pair::BivariateNormal { sigma_x, sigma_y, .. } => sigma_x > 0.0 && sigma_y > 0.0,
            Pair::BivariateUniform { x_min, x_max, y_min, y_max } => x_min < x_max && y_min < y_max,
            Pair::CorrNormal { r, sigma_x, sigma_y, .. } => {
                r.abs() <= 1.0 && sigma_x > 0.0 && sigma_y > 0.0
            }
            Pair::CorrUniform { r, x_min, x_max, y_min, y_max } => {
                r.abs() <= 1.0 && x_min < x_max && y_min < y_max
            }
            Pair::CircularUniform { .. } => false,
            Pair::Spherical { theta_min, theta_max, phi_min, phi_max } => {
                let within = |min, max, end| 0.0 <= min && min < max && max <= end;
                within(theta_min, theta_max, PI) && within(phi_min, phi_max, 2.0 * PI)
            }
        }
    }

    #[inline(always)]
    fn by_edition(self, source: &mut impl Uniforms, out: &mut [f64]) -> Result<()> {
        let point = match self {
            Self::InBox(ends) => continuous::point_in_box(source, ends),
            Self::Planar(pair) => vector::planar(source, pair),
            Self::Sphere(..=0) => return Ok(()),
            Self::Sphere(_) => return vector::spherical_nd(source, out),
        };
        point.map(|point| out.copy_from_slice(&point))
    }

    fn by_formula(self, source: &mut impl Uniforms, out: &mut [f64]) -> Result<()> {
        let Self::InBox(ends) = self else { return self.by_edition(source, out) };
        original::point_in_box(source, ends).map(|point| out.copy_from_slice(&point))
    }

    #[inline(always)]
    fn by_fast(self, engine: Engine, out: &mut [f64]) -> Result<()> {
        match self {
            Self::InBox([x_min, x_max, y_min, y_max]) => {
                let (across, up): (f64, f64) =
                    (unit::open(engine.word()?), unit::open(engine.word()?));
                let x = (x_min + (x_max - x_min) * across).min(x_max);
                out.copy_from_slice(&[x, y_min + (y_max - y_min) * up]);
            }
            Self::Planar(pair) => {
                Planar::new(pair)?.map_one([engine.word()?, engine.word()?], as_slots(out));
            }
            Self::Sphere(_) => {
                for coordinate in &mut *out {
                    *coordinate = ziggurat::normal(engine.word()?);
                }
                sphere::normalise(out);
            }
        }
        Ok(())
    }
}

macro_rules! method {
    ($label:literal, $variant:ident($($name:ident),*)) => {
        method!($label, |$($name),*| Law::Planar(Pair::$variant { $($name),* }))
    };
    ($label:literal, |$($name:ident),*| $law:expr) => {{
        const NAME: &str = concat!("Random::", $label);

        #[inline(always)]
        fn read([$($name,)* ..]: [f64; 5]) -> Result<Law> {
            Ok($law)
        }

        #[inline(always)]
        #[allow(clippy::too_many_arguments)]
        fn by_edition<G: Guard>(
            mut source: impl Uniforms, engine: Engine, options: Options, law: u32,
            spare: SparePlace, p1: f64, p2: f64, p3: f64, p4: f64, p5: f64, out: Out,
        ) -> c_int {
            G::status(NAME, #[inline(always)] || match read([p1, p2, p3, p4, p5])? {
                law if law.is_tame() => law.by_edition(&mut source, out.coordinates(law)).map(|()| 0),
                _ => Ok(unusual::<G>(engine, options, law, spare, p1, p2, p3, p4, p5, out)),
            })
        }

        #[inline(always)]
        #[allow(clippy::too_many_arguments)]
        fn by_fast<G: Guard>(
            engine: Engine, options: Options, law: u32, spare: SparePlace,
            p1: f64, p2: f64, p3: f64, p4: f64, p5: f64, out: Out,
        ) -> Result<c_int> {
            match read([p1, p2, p3, p4, p5])? {
                law if law.is_tame() => law.by_fast(engine, out.coordinates(law)).map(|()| 0),
                _ => Ok(unusual::<G>(engine, options, law, spare, p1, p2, p3, p4, p5, out)),
            }
        }

        let functions = functions!(by_edition, by_fast, G::status, engine, spare, (
            engine: Engine, options: Options, law: u32, spare: SparePlace,
            p1: f64, p2: f64, p3: f64, p4: f64, p5: f64, out: Out
        ) -> c_int);
        Method { row: Row { name: NAME, functions }, read }
    }};
}

impl<G: Guard> Methods<G> {
    /// In the order of `include/randist_dropin/support.h`.
    const ALL: &[Method] = &[
        method!("userSpecified", |left, right, low, high| Law::InBox([left, right, low, high])),
        method!("bivariateNormal", BivariateNormal(mu_x, sigma_x, mu_y, sigma_y)),
        method!("bivariateUniform", BivariateUniform(x_min, x_max, y_min, y_max)),
        method!("corrNormal", CorrNormal(r, mu_x, sigma_x, mu_y, sigma_y)),
        method!("corrUniform", CorrUniform(r, x_min, x_max, y_min, y_max)),
        method!("circularUniform", CircularUniform(r_min, r_max, theta_min, theta_max)),
        method!("spherical", Spherical(theta_min, theta_max, phi_min, phi_max)),
        method!("sphericalND", |ndim| Law::Sphere(i64::read("ndim", ndim)?)),
    ];
}
