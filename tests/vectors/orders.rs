//! Shuffles, samples without replacement, and rank correlation.

use crate::fit::*;
use crate::{draws, law, refused, rng, scripted};
use randist::{Dist, Error, ErrorKind, Rng};

/// Every row of `size` different items out of `n` should be as likely as any other.
fn arrangements(values: &[f64], n: usize, size: usize) -> f64 {
    let distinct = |cell: usize| {
        let digits: Vec<usize> = (0..size as u32).map(|place| cell / n.pow(place) % n).collect();
        f64::from((0..size).all(|i| !digits[..i].contains(&digits[i])))
    };
    let weights: Vec<f64> = (0..n.pow(size as u32)).map(distinct).collect();
    cells(
        values.chunks(size).map(|row| row.iter().fold(0, |cell, &k| cell * n + k as usize)),
        &weights,
    )
}

#[test]
fn every_order_is_equally_likely() {
    let misfit = |shuffle: fn(&mut Rng, &mut [f64; 4])| {
        let (mut source, mut rows) = (rng(1), vec![[0.0, 1.0, 2.0, 3.0]; 100_000]);
        rows.iter_mut().for_each(|row| shuffle(&mut source, row));
        arrangements(rows.as_flattened(), 4, 4)
    };
    assert_fits("shuffle", misfit(|source, row| source.shuffle(row).unwrap()));
    // The usual mistake: a partner from the whole array.
    let naive = |source: &mut Rng, row: &mut [f64; 4]| {
        (0..4).for_each(|i| row.swap(i, source.u32().unwrap() as usize % 4))
    };
    assert_caught("shuffle", misfit(naive));
}

#[test]
fn every_choice_is_equally_likely() {
    for (n, m) in [(5, 5), (9, 3), (40, 2), (7, 1)] {
        let values = draws(&mut rng(2), &Dist::choose(n as i64, m).unwrap(), VARIATES);
        assert_fits("choose", arrangements(&values, n, m));
    }
    let mut values = draws(&mut rng(3), &law("choose", &[9.0, 3.0]), VARIATES);
    values.chunks_mut(3).step_by(20).for_each(|row| row.sort_by(f64::total_cmp));
    assert_caught("choose", arrangements(&values, 9, 3));
    let values = draws(&mut rng(4), &Dist::choose(3 << 61, 2).unwrap(), VARIATES);
    assert_fits(
        "a choice of many",
        plane(&values, 2, |k| [0, 1].map(|i| k[i] / (3u64 << 61) as f64)),
    );
}

/// The two share no code past the draw of an index, and a long shuffle is drawn in batches.
#[test]
fn a_choice_is_the_end_of_a_shuffle() {
    for (n, m) in [(1, 1), (2, 1), (33, 32), (257, 257), (258, 40), (5000, 2500), (5000, 5000)] {
        let (mut items, mut chosen) = ((0..n).collect::<Vec<i64>>(), vec![0; m]);
        let (mut shuffler, mut skipper) = (rng(5), rng(5));
        shuffler.shuffle(&mut items).unwrap();
        rng(5).choose(n, &mut chosen).unwrap();
        assert!(items.iter().rev().take(m).eq(&chosen), "{m} of {n}");
        skipper.jump_ahead(2 * (n as u64 - 1)).unwrap();
        assert_eq!(shuffler.u64(), skipper.u64());
    }
}

#[test]
fn no_word_gives_a_repeat() {
    for word in [0, u64::MAX, 1 << 63] {
        let mut chosen = [0; 100];
        scripted(vec![word]).choose(100, &mut chosen).unwrap();
        chosen.sort_unstable();
        assert!(chosen.into_iter().eq(0..100));
    }
}

#[test]
fn rows_without_replacement() {
    let data: Vec<f64> = (0..5).flat_map(|k| [f64::from(k), f64::from(-k)]).collect();
    let dist = Dist::sample(&data, 2).unwrap();
    let (mut source, mut rows) = (rng(6), vec![0.0; 6 * 50_000]);
    rows.chunks_mut(6).for_each(|out| source.fill_without_replacement(&dist, out).unwrap());
    assert!(rows.chunks(2).all(|row| row[0] == -row[1]));
    let firsts = |rows: &[f64]| rows.iter().step_by(2).copied().collect::<Vec<_>>();
    assert_fits("a sample", arrangements(&firsts(&rows), 5, 3));
    assert_caught("sample", arrangements(&firsts(&draws(&mut source, &dist, 3000)), 5, 3));

    refused(source.fill_without_replacement(&dist, &mut [0.0; 12]), &["6 of 5 rows"]);
    refused(
        source.fill_without_replacement(&dist, &mut [0.0; 3]),
        &["multiple of the dimension, 2"],
    );
    refused(
        source.fill_without_replacement(&law("normal", &[0.0, 1.0]), &mut [0.0]),
        &["must be a sample"],
    );
}

#[test]
fn rank_correlation_is_spearmans_and_keeps_both_samples() {
    const COUNT: usize = 200_000;
    let n = COUNT as f64;
    let ranks: Vec<f64> = (0..COUNT).map(|k| k as f64).collect();
    let squares: Vec<f64> = ranks.iter().map(|k| k * k).collect();
    for target in [-1.0, -0.3, 0.0, 0.6, 1.0] {
        let (mut x, mut y) = (ranks.clone(), squares.clone());
        y.reverse();
        rng(7).corr_dist(target, &mut x, &mut y).unwrap();
        let gaps: f64 = x.iter().zip(&y).map(|(x, y)| (x - y.sqrt()).powi(2)).sum();
        let spearman = 1.0 - 6.0 * gaps / (n * (n * n - 1.0));
        let misfit =
            |rho: f64| (spearman - rho).abs() / (1e-12 + (1.0 - rho * rho) * (1.1 / n).sqrt());
        assert_fits("the rank correlation", misfit(target));
        if target == 0.6 {
            // What it would be, were the target taken for the normals' own correlation.
            assert_caught(
                "rank correlation",
                misfit(6.0 / std::f64::consts::PI * (target / 2.0).asin()),
            );
        }
        x.sort_by(f64::total_cmp);
        y.sort_by(f64::total_cmp);
        assert!(x == ranks && y == squares);
    }
}

#[test]
fn a_failing_engine_leaves_the_arrays_alone() {
    let failing = || {
        let mut left = 600usize;
        Rng::from_callback(move |words| {
            words.fill(12345);
            left = left
                .checked_sub(words.len())
                .ok_or_else(|| Error::new(ErrorKind::Source, "dry"))?;
            Ok(())
        })
    };
    let start: Vec<f64> = (0..1000).rev().map(f64::from).collect();
    let (mut x, mut y) = (start.clone(), start.clone());
    refused(failing().shuffle(&mut x), &["dry"]);
    refused(failing().corr_dist(0.5, &mut x, &mut y), &["dry"]);
    refused(
        failing().fill_without_replacement(&Dist::sample(&start, 1).unwrap(), &mut x),
        &["dry"],
    );
    assert!(x == start && y == start);
}

#[test]
fn empty_requests_take_no_words() {
    let mut source = rng(8);
    source.shuffle::<u8>(&mut []).unwrap();
    source.shuffle(&mut [1]).unwrap();
    source.choose(0, &mut []).unwrap();
    source.corr_dist(0.5, &mut [], &mut []).unwrap();
    source.fill_without_replacement(&law("sample", &[1.0, 2.0]), &mut []).unwrap();
    assert_eq!(source.u64(), rng(8).u64());
}
