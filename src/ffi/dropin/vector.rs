//! One function for each law of a few coordinates and each way to draw it.

use super::draw::{Row, with_fma};
use super::engine::Engine;
use super::sources::{Edition2000, Edition2017, SparePlace, fill_fast};
use super::univariate::Number;
use crate::classic::{Uniforms, continuous, vector};
use crate::distributions::check::named_interval;
use crate::distributions::multivariate::{Pair, Planar, Sphere};
use crate::distributions::primitive::unit;
use crate::error::{Result, require};
use crate::ffi::guard;
use crate::ffi::status::randist_status;
use crate::simd::slots::as_slots;
use std::f64::consts::PI;

pub(super) type Way =
    unsafe extern "C" fn(Engine, SparePlace, f64, f64, f64, f64, f64, *mut f64) -> randist_status;

/// Defines a [`Row`] from `replay(source, parameters, out)` and `fast(engine, parameters, out)`.
macro_rules! row {
    ($label:literal, $length:expr, $replay:expr, $fast:expr) => {
        [
            row!(@ $label, $length, |engine, spare| &mut Edition2000(engine, spare), $replay),
            row!(@ $label, $length, |engine, spare| &mut Edition2017(engine, spare), $replay),
            row!(@ $label, $length, |engine, _| engine, $fast),
        ]
    };
    (@ $label:literal, $length:expr, |$engine:ident, $spare:pat_param| $source:expr, $draw:expr) => {{
        unsafe extern "C" fn way(
            $engine: Engine,
            $spare: SparePlace,
            p1: f64,
            p2: f64,
            p3: f64,
            p4: f64,
            p5: f64,
            out: *mut f64,
        ) -> randist_status {
            guard::status(concat!("Random::", $label), #[inline(always)] || {
                let all = [p1, p2, p3, p4, p5];
                let parameters = std::array::from_fn(|index| all[index]);
                // SAFETY: the header passes room for one variate.
                let out = unsafe { std::slice::from_raw_parts_mut(out, $length(parameters)?) };
                $draw($source, parameters, out)
            })
        }
        way as Way
    }};
}

/// `$usual` is a quick test that passes only valid parameters. The law itself judges the rest.
macro_rules! planar {
    ($label:literal, $variant:ident($($name:ident),*), $usual:expr) => {{
        type Parameters = [f64; [$(stringify!($name)),*].len()];

        #[inline(always)]
        fn replay(source: &mut impl Uniforms, [$($name),*]: Parameters, out: &mut [f64]) -> Result<()> {
            let law = Pair::$variant { $($name),* };
            if !($usual && $($name.abs() +)* 0.0 < 1e300) {
                judge(Pair::$variant { $($name),* })?;
            }
            vector::planar(source, law).map(|point| out.copy_from_slice(&point))
        }

        #[inline(always)]
        fn fast(engine: Engine, [$($name),*]: Parameters, out: &mut [f64]) -> Result<()> {
            with_fma!((engine: Engine, out: &mut [f64] $(, $name: f64)*) -> () = {
                let law = Planar::new(Pair::$variant { $($name),* })?;
                law.map_one([engine.word()?, engine.word()?], as_slots(out));
                Ok(())
            })
        }

        row!($label, two, replay, fast)
    }};
}

/// In the order of `include/randist_dropin/support.h`.
pub(super) static ROWS: [Row<Way>; 8] = [
    row!("userSpecified", two, replay_in_box, fast_in_box),
    planar!(
        "bivariateNormal",
        BivariateNormal(mu_x, sigma_x, mu_y, sigma_y),
        sigma_x > 0.0 && sigma_y > 0.0
    ),
    planar!(
        "bivariateUniform",
        BivariateUniform(x_min, x_max, y_min, y_max),
        x_min < x_max && y_min < y_max
    ),
    planar!(
        "corrNormal",
        CorrNormal(r, mu_x, sigma_x, mu_y, sigma_y),
        r.abs() <= 1.0 && sigma_x > 0.0 && sigma_y > 0.0
    ),
    planar!(
        "corrUniform",
        CorrUniform(r, x_min, x_max, y_min, y_max),
        r.abs() <= 1.0 && x_min < x_max && y_min < y_max
    ),
    planar!(
        "circularUniform",
        CircularUniform(r_min, r_max, theta_min, theta_max),
        0.0 <= r_min && r_min <= r_max && theta_min <= theta_max
    ),
    planar!(
        "spherical",
        Spherical(theta_min, theta_max, phi_min, phi_max),
        0.0 <= theta_min && theta_min < theta_max && theta_max <= PI && phi_min < phi_max
    ),
    row!("sphericalND", dimension, replay_on_sphere, fast_on_sphere),
];

#[cold]
fn judge(law: Pair) -> Result<()> {
    Planar::new(law).map(drop)
}

#[inline(always)]
fn two<const N: usize>(_: [f64; N]) -> Result<usize> {
    Ok(2)
}

#[inline(always)]
fn dimension([ndim]: [f64; 1]) -> Result<usize> {
    let ndim = i64::read("ndim", ndim)?;
    Ok(require(ndim >= 0, "ndim", ndim, "must be at least 0")? as usize)
}

#[inline(always)]
fn replay_on_sphere(source: &mut impl Uniforms, _: [f64; 1], out: &mut [f64]) -> Result<()> {
    if out.is_empty() { Ok(()) } else { vector::spherical_nd(source, out) }
}

fn fast_on_sphere(engine: Engine, _: [f64; 1], out: &mut [f64]) -> Result<()> {
    if out.is_empty() { Ok(()) } else { fill_fast(engine, &Sphere::new(out.len())?, as_slots(out)) }
}

/// The width and the height.
#[inline(always)]
fn sides([x_min, x_max, y_min, y_max]: [f64; 4]) -> Result<[f64; 2]> {
    let width = named_interval(("x_min", x_min), ("x_max", x_max))?;
    let height = named_interval(("y_min", y_min), ("y_max", y_max))?;
    require(height > 0.0, "y_max", y_max, "must be greater than y_min").map(|_| [width, height])
}

#[inline(always)]
fn replay_in_box(source: &mut impl Uniforms, ends: [f64; 4], out: &mut [f64]) -> Result<()> {
    sides(ends)?;
    continuous::point_in_box(source, ends).map(|point| out.copy_from_slice(&point))
}

#[inline(always)]
fn fast_in_box(engine: Engine, ends: [f64; 4], out: &mut [f64]) -> Result<()> {
    let [width, height] = sides(ends)?;
    let (across, up): (f64, f64) = (unit::open(engine.word()?), unit::open(engine.word()?));
    out.copy_from_slice(&[(ends[0] + width * across).min(ends[1]), ends[2] + height * up]);
    Ok(())
}
