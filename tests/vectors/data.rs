//! Draws from weights, tables, data sets and a user's density, against their definitions.

use crate::fit::*;
use crate::{cloud, draws, law, refused, rng, scripted};
use randist::{Dist, Error, ErrorKind, Result};

#[test]
fn categorical() {
    let many: Vec<f64> = (0..1000).map(|k| f64::from(k % 7) * f64::from(k + 500)).collect();
    for (weights, step) in
        [(vec![3.0, 0.0, 1e-3, 5.0, 2.0], 0.12), (many, 3e3), (vec![3e-320, 5e-320], 1e-321)]
    {
        let mut wrong = weights.clone();
        wrong[0] += step;
        let relative: Vec<f64> = weights.iter().map(|weight| weight / step).collect();
        tells_apart_named("categorical", &weights, &wrong, |values| {
            cells(values.iter().map(|&k| k as usize), &relative)
        });
    }
}

#[test]
fn empirical_discrete_in_any_order_with_repeats() {
    let make =
        |last| Dist::empirical_discrete(&[7, -2, 3, 7, 0], &[1.0, 2.0, 0.0, 3.0, last]).unwrap();
    let weights = [2.0, 0.0, 4.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 4.0];
    tells_apart(&make(4.0), &make(4.15), |values| {
        cells(values.iter().map(|&k| (k + 2.0) as usize), &weights)
    });
}

#[test]
fn empirical_discrete_keeps_all_64_bits() {
    let values = [i64::MIN + 1, i64::MAX - 1];
    let mut drawn = [0; 64];
    rng(1).fill_i64(&Dist::empirical_discrete(&values, &[1.0, 1.0]).unwrap(), &mut drawn).unwrap();
    assert!(drawn.iter().all(|k| values.contains(k)) && values.iter().all(|k| drawn.contains(k)));
}

#[test]
fn empirical_with_a_gap_and_an_atom() {
    let make =
        |level| Dist::empirical(&[0.0, 1.0, 2.0, 2.0, 4.0], &[0.0, 0.2, 0.2, level, 1.0]).unwrap();
    let cell = |x: f64| if x == 2.0 { 8 } else { (2.0 * x) as usize };
    let weights = [0.1, 0.1, 0.0, 0.0, 0.125, 0.125, 0.125, 0.125, 0.3];
    tells_apart(&make(0.5), &make(0.51), |values| cells(values.iter().map(|&x| cell(x)), &weights));
}

/// The levels crowd near 0, so that some cells of the guide table hold many pieces.
#[test]
fn empirical_is_the_inverse_of_its_table() {
    for pieces in [1, 3, 500, 100_000] {
        let x: Vec<f64> = (0..=pieces).map(f64::from).collect();
        let cdf: Vec<f64> = x.iter().map(|x| (x / f64::from(pieces)).powi(5)).collect();
        let values = draws(&mut rng(2), &Dist::empirical(&x, &cdf).unwrap(), 50_000);
        for (value, u) in
            values.iter().zip(draws(&mut rng(2), &law("unit_closed_open", &[]), 50_000))
        {
            let piece = cdf.partition_point(|&level| level <= u) - 1;
            let expected = x[piece] + (u - cdf[piece]) / (cdf[piece + 1] - cdf[piece]);
            assert!((value - expected).abs() <= 1e-15 * expected, "{value} for {expected}");
        }
    }
}

#[test]
fn samples_of_values_and_of_rows() {
    for columns in [1, 3] {
        let data: Vec<f64> = (0..90 * columns).map(|k| k as f64).collect();
        let wrong = [&data, &data[..columns]].concat();
        tells_apart(
            &Dist::sample(&data, columns).unwrap(),
            &Dist::sample(&wrong, columns).unwrap(),
            |values| {
                assert!(
                    values.chunks(columns).all(|row| row == &data[row[0] as usize..][..columns])
                );
                cells(values.chunks(columns).map(|row| row[0] as usize / columns), &[1.0; 90])
            },
        );
    }
}

/// Each point's `size` nearest rows, by sorting all distances on columns scaled to one range.
fn neighbourhoods(points: &[f64], columns: usize, size: usize) -> Vec<Vec<&[f64]>> {
    let range = |k: usize| {
        let column = || points[k..].iter().step_by(columns).copied();
        column().fold(f64::MIN, f64::max) - column().fold(f64::MAX, f64::min)
    };
    let ranges: Vec<f64> = (0..columns).map(range).collect();
    let around = |centre: &[f64]| {
        let mut rows: Vec<&[f64]> = points.chunks(columns).collect();
        let distance = |row: &[f64]| {
            (0..columns).map(|k| ((row[k] - centre[k]) / ranges[k]).powi(2)).sum::<f64>()
        };
        rows.sort_by_cached_key(|row| distance(row).to_bits());
        rows[..size].to_vec()
    };
    points.chunks(columns).map(around).collect()
}

fn centroid(rows: &[&[f64]], k: usize) -> f64 {
    rows.iter().map(|row| row[k]).sum::<f64>() / rows.len() as f64
}

/// With every weight in the middle of its range, a variate is the centroid of its neighbourhood.
#[test]
fn the_tree_finds_the_true_neighbours() {
    for (rows, columns, size) in [(3, 2, 3), (17, 1, 5), (33, 2, 5), (257, 2, 12), (900, 5, 20)] {
        let mut points = cloud(rows, columns);
        points.iter_mut().step_by(columns).for_each(|x| *x = -1000.0 * *x * *x);
        let middle_of = |row: usize| ((((2 * row + 1) as u128) << 63) / rows as u128) as u64;
        let words = (0..rows).flat_map(|row| [middle_of(row)].into_iter().chain([1 << 63; 20]));
        let dist = Dist::stochastic_interpolation(&points, columns).unwrap();
        let values = draws(&mut scripted(words.collect()), &dist, rows);
        for (point, near) in values.chunks(columns).zip(neighbourhoods(&points, columns, size)) {
            assert!(
                (0..columns).all(|k| (point[k] - centroid(&near, k)).abs() < 1e-10),
                "{rows} rows"
            );
        }
    }
}

/// A weight has variance (m - 1) / m^2, and the law is an even mixture over the neighbourhoods.
#[test]
fn stochastic_interpolation_has_the_moments_of_its_neighbourhoods() {
    let points = cloud(12, 2);
    let all = neighbourhoods(&points, 2, 5);
    let mean = [0, 1].map(|k| all.iter().map(|near| centroid(near, k)).sum::<f64>() / 12.0);
    let values = draws(&mut rng(3), &Dist::stochastic_interpolation(&points, 2).unwrap(), VARIATES);
    let misfit = |variance: f64| {
        moments(&values, &mean, |i, j| {
            let part = |near: &Vec<&[f64]>| {
                let (a, b) = (centroid(near, i), centroid(near, j));
                let scatter: f64 = near.iter().map(|row| (row[i] - a) * (row[j] - b)).sum();
                variance * scatter + (a - mean[i]) * (b - mean[j])
            };
            all.iter().map(part).sum::<f64>() / 12.0
        })
    };
    assert_fits("stochastic interpolation", misfit(4.0 / 25.0));
    assert_caught("weight", misfit(4.3 / 25.0));
}

/// A search that visited every duplicate would take 10^10 steps here.
#[test]
fn stochastic_interpolation_passes_over_duplicates() {
    let mut points = [[0.5, 7.0, 0.25]].repeat(200_000);
    points[0] = [0.0, 7.0, 0.0];
    let values = draws(
        &mut rng(4),
        &Dist::stochastic_interpolation(points.as_flattened(), 3).unwrap(),
        100_000,
    );
    assert!(values.chunks(3).all(|p| p[1] == 7.0 && (p[0] - 2.0 * p[2]).abs() < 1e-15));
}

#[test]
fn a_users_density() {
    // The floor cuts the first down to x^3, and the second is negative over half of its range.
    let cube = |power| {
        Dist::user_density(move |x: f64| Ok(1.0 + x.powf(power)), 0.0, 2.0, 1.0, 10.0).unwrap()
    };
    tells_apart(&cube(3.0), &cube(3.1), |values| uniform(values.iter().map(|x| (x / 2.0).powi(4))));
    let ramp = |start| Dist::user_density(move |x| Ok(x - start), -1.0, 1.0, 0.0, 1.0).unwrap();
    tells_apart(&ramp(0.0), &ramp(0.01), |values| uniform(values.iter().map(|x| x * x.abs())));
}

#[test]
fn a_bad_density_ends_in_an_error_and_changes_nothing() {
    type Density = fn(f64) -> Result<f64>;
    let cases: [(Density, ErrorKind, &str); 5] = [
        (
            |x| if x > 0.99 { Err(Error::new(ErrorKind::Io, "mine")) } else { Ok(1.0) },
            ErrorKind::Io,
            "mine",
        ),
        (|x| Ok((0.99 - x).sqrt()), ErrorKind::Source, "NaN at x = 0.99"),
        (|x| Ok(1.01 * x), ErrorKind::Argument, "y_max = 1: must bound the density"),
        (|_| Ok(f64::INFINITY), ErrorKind::Argument, "exceeds it with inf"),
        (|_| Ok(0.0), ErrorKind::Convergence, "never accepted"),
    ];
    for (density, kind, cause) in cases {
        let (mut source, mut out) = (rng(5), [-1.0; 2000]);
        let outcome =
            source.fill(&Dist::user_density(density, 0.0, 1.0, 0.0, 1.0).unwrap(), &mut out);
        assert_eq!(outcome.as_ref().map_err(Error::kind), Err(kind));
        refused(outcome, &[cause]);
        assert_eq!((out, source.u64()), ([-1.0; 2000], rng(5).u64()));
    }
}
