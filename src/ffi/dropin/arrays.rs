//! The headers' laws that take arrays.

use super::engine::Engine;
use super::sources::{Edition2017, SparePlace, fill_fast, with_edition};
use crate::classic::{discrete, vector};
use crate::distributions::multivariate::Multinomial;
use crate::distributions::order::Scores;
use crate::error::{require, try_filled};
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use std::ffi::c_int;

/// For Random.h: `multinomial`, with `m` outcomes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_multinomial(
    engine: *mut u64,
    fast: c_int,
    n: c_int,
    p: *const f64,
    counts: *mut c_int,
    m: c_int,
) -> randist_status {
    guard::status("Random::multinomial", || {
        let (n, m) = (n.into(), require(m > 0, "m", m, "must be at least 1")? as usize);
        // SAFETY: the header's contract.
        let (engine, p, counts) = unsafe {
            let counts = pointers::slice_mut("count", counts, m)?;
            (Engine::new(engine)?, pointers::slice("p", p, m)?, counts)
        };
        if fast != 0 {
            let mut wide = try_filled(0, m)?;
            fill_fast(engine, &Multinomial::new(n, p)?, &mut wide)?;
            counts.iter_mut().zip(wide).for_each(|(count, wide)| *count = wide as c_int);
            return Ok(());
        }
        // Setting the law up allocates, so it judges only what is unusual.
        let sum: f64 = p.iter().sum();
        if !(n >= 0 && (sum - 1.0).abs() < 1e-12 && p.iter().all(|&chance| chance >= 0.0)) {
            Multinomial::new(n, p)?;
        }
        counts.fill(0);
        with_edition!(engine, SparePlace::NONE, |source| {
            discrete::multinomial(source, n, p, |outcome| counts[outcome] += 1)
        })
    })
}

/// For Random.h: `corrDist`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_dropin_correlate(
    engine: *mut u64,
    fast: c_int,
    spare: *mut f64,
    rank_corr: f64,
    x: *mut f64,
    x_count: usize,
    y: *mut f64,
    y_count: usize,
) -> randist_status {
    guard::status("Random::corrDist", || {
        require(x != y || x_count == 0, "dist2", y, "must not be dist1")?;
        // SAFETY: the header's contract; two different vectors do not overlap.
        let (engine, spare, x, y) = unsafe {
            let (x, y) =
                (pointers::slice_mut("x", x, x_count)?, pointers::slice_mut("y", y, y_count)?);
            (Engine::new(engine)?, SparePlace::new(spare), x, y)
        };
        let scores = Scores::new(rank_corr)?;
        Scores::reorder(x, y, |slots| match fast {
            0 => vector::fill_planar(
                &mut Edition2017(engine, spare),
                vector::scores(rank_corr),
                slots,
            ),
            _ => fill_fast(engine, &scores, slots),
        })
    })
}
