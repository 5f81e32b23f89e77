use crate::common::*;
use randist::stats::{test_ks, test_serial};
use randist::{Error, ErrorKind, Method, Rng, Sobol};

fn points(sobol: &Sobol, first: u64, count: usize) -> Vec<f64> {
    let mut out = vec![f64::NAN; count * sobol.dimension()];
    sobol.fill(first, &mut out).unwrap();
    out
}

fn latin(rng: &mut Rng, dimension: usize, count: usize) -> Vec<f64> {
    let mut out = vec![f64::NAN; count * dimension];
    rng.latin_hypercube(dimension, &mut out).unwrap();
    out
}

/// The words of seed 9, but no more than `left`.
fn failing_after(mut left: usize) -> Rng {
    let mut source = rng(9);
    Rng::from_callback(move |words| {
        left = left.checked_sub(words.len()).ok_or_else(|| Error::new(ErrorKind::Source, "dry"))?;
        source.u64_fill(words)
    })
}

fn crc32(values: &[f64]) -> u32 {
    let shifted = |crc: u32| (0..8).fold(crc, |crc, _| crc >> 1 ^ ((crc & 1) * 0xedb8_8320));
    let table: [u32; 256] = std::array::from_fn(|byte| shifted(byte as u32));
    let bytes = values.iter().flat_map(|value| value.to_le_bytes());
    !bytes.fold(!0, |crc, byte| crc >> 8 ^ table[usize::from(crc as u8 ^ byte)])
}

/// Whether each number below their count comes once.
fn is_permutation(cells: impl Iterator<Item = usize>) -> bool {
    let mut cells = Vec::from_iter(cells);
    cells.sort_unstable();
    cells.iter().copied().eq(0..cells.len())
}

fn has_one_in_each_slice(values: &[f64], dimension: usize) -> bool {
    let slice = |x: &f64| (x * (values.len() / dimension) as f64) as usize;
    (0..dimension)
        .all(|axis| is_permutation(values.iter().skip(axis).step_by(dimension).map(slice)))
}

fn uniformity(values: &[f64]) -> f64 {
    test_ks(&law("uniform 0 1"), values).unwrap().p_value
}

#[test]
fn plain_points_are_scipys() {
    let mut sobol = Sobol::new(1).unwrap();
    for row in fields(include_str!("reference/sobol.tsv")) {
        let [dimension, first, count, checksum] = [0, 1, 2, 3].map(|k| row[k].parse().unwrap());
        if sobol.dimension() as u64 != dimension {
            sobol = Sobol::new(dimension as usize).unwrap();
        }
        assert_eq!(u64::from(crc32(&points(&sobol, first, count as usize))), checksum, "{row:?}");
    }
}

#[test]
fn scrambled_points_are_still_nets() {
    let sobol = Sobol::scrambled(50, &mut rng(1)).unwrap();
    for first in [0, 1024, (1 << 52) - 1024] {
        let values = points(&sobol, first, 1024);
        assert!(has_one_in_each_slice(&values, 50));
        // The first two axes have one point in every binary box of this area.
        for across in (0..=10).map(|power| 1 << power) {
            let cell = |x: f64, cells: usize| (x * cells as f64) as usize;
            let boxes =
                values.chunks(50).map(|p| cell(p[0], across) + across * cell(p[1], 1024 / across));
            assert!(is_permutation(boxes), "{across} across, from {first}");
        }
    }
}

#[test]
fn a_scrambled_point_is_uniform_to_its_last_digits() {
    let mut rng = rng(2);
    let sequences = Vec::from_iter((0..40).map(|_| Sobol::scrambled(100, &mut rng).unwrap()));
    for index in [0, 1, 77, 1 << 45] {
        let values = Vec::from_iter(sequences.iter().flat_map(|sobol| points(sobol, index, 1)));
        let tails = Vec::from_iter(values.iter().map(|x| (x * 2f64.powi(36)).fract()));
        assert!(uniformity(&values) > 1e-3 && uniformity(&tails) > 1e-3, "point {index}");
        assert!(test_serial(&values, 2, None).unwrap().p_value > 1e-3, "point {index}");
        assert!(uniformity(&Vec::from_iter(values.iter().map(|x| x.powf(1.15)))) < 1e-3);
    }
}

/// Owen's variance for the integral of x is 1 / (12 n^3). A shift alone leaves 1 / (12 n^2).
#[test]
fn the_scrambling_has_the_variance_of_a_nested_one() {
    let values = points(&Sobol::scrambled(4000, &mut rng(3)).unwrap(), 0, 8);
    let error = |axis: usize| values[axis..].iter().step_by(4000).sum::<f64>() / 8.0 - 0.5;
    let variance = (0..4000).map(|axis| error(axis).powi(2)).sum::<f64>() / 4000.0;
    assert_close(variance, 1.0 / (12.0 * 512.0), 0.2);
}

#[test]
fn the_extreme_words_give_neither_0_nor_1() {
    for (word, edge) in [(0, f64::EPSILON / 2.0), (u64::MAX, 1.0 - f64::EPSILON / 2.0)] {
        let mut rng = Rng::from_callback(move |words| {
            words.fill(word);
            Ok(())
        });
        assert_eq!(points(&Sobol::scrambled(3, &mut rng).unwrap(), 0, 1), [edge; 3]);
        let values = latin(&mut rng, 2, 1);
        assert!(values.iter().all(|&x| x > 0.0 && x < 1.0), "{values:?}");
    }
}

#[test]
fn more_dimensions_leave_the_first_coordinates_alone() {
    let [few, many] = [3, 90].map(|d| points(&Sobol::scrambled(d, &mut rng(4)).unwrap(), 999, 1));
    assert_eq!(few, many[..3]);
}

#[test]
fn a_huge_fill_has_the_points_of_short_ones() {
    let (sobol, count) = (Sobol::scrambled(7, &mut rng(4)).unwrap(), 300_011);
    let mut whole = vec![f64::NAN; 7 * count + 2];
    sobol.fill(5, &mut whole[1..=7 * count]).unwrap();
    assert!(whole[0].is_nan() && whole[7 * count + 1].is_nan());
    for (first, part) in (5..).step_by(1001).zip(whole[1..=7 * count].chunks(7 * 1001)) {
        assert!(part == points(&sobol, first, part.len() / 7), "from {first}");
    }
}

#[test]
fn a_latin_hypercube_has_a_point_in_each_slice() {
    for (dimension, count) in [(1, 1), (1, 1000), (3, 0), (3, 85), (3, 86), (7, 4099), (600, 3)] {
        assert!(has_one_in_each_slice(&latin(&mut rng(5), dimension, count), dimension));
    }
}

#[test]
fn a_latin_hypercubes_orders_and_offsets_are_uniform_and_independent() {
    let mut rng = rng(6);
    let samples = Vec::from_iter((0..7200).map(|_| latin(&mut rng, 2, 3)));
    // The two axes have 36 pairs of orders.
    let order = |x: &[f64]| 2.0 * (3.0 * x[0]).floor() + f64::from(x[2] > x[4]);
    let pairs = Vec::from_iter(samples.iter().map(|x| 6.0 * order(x) + order(&x[1..])));
    let p_value = |pairs: &[f64]| agreement(&law("uniform_discrete 0 35"), pairs);
    assert!(p_value(&pairs) > 1e-3);
    let tilted = pairs.iter().enumerate().map(|(i, &pair)| if i % 50 == 0 { 0.0 } else { pair });
    assert!(p_value(&Vec::from_iter(tilted)) < 1e-3);

    let offsets = Vec::from_iter(samples.iter().flatten().map(|x| (3.0 * x).fract()));
    assert!(uniformity(&offsets) > 1e-3 && test_serial(&offsets, 2, None).unwrap().p_value > 1e-3);
    let first = Vec::from_iter(samples.iter().flat_map(|x| [x[0], x[1]]));
    assert!(test_serial(&first, 2, Some(12)).unwrap().p_value > 1e-3);
}

#[test]
fn each_takes_its_stated_words_under_any_method() {
    let mut words = [0; 3 * 52 + 2 * 300 + 1];
    rng(7).u64_fill(&mut words).unwrap();
    let [fast, classic] = [Method::Fast1, Method::Classic2017].map(|method| {
        let mut rng = rng(7);
        rng.set_method(method);
        let made = (points(&Sobol::scrambled(3, &mut rng).unwrap(), 0, 9), latin(&mut rng, 3, 100));
        assert_eq!(rng.u64().ok(), words.last().copied());
        made
    });
    assert_eq!(fast, classic);
}

#[test]
fn bad_requests_change_nothing() {
    let (mut used, mut out) = (rng(8), [7.0; 6]);
    for dimension in [0, 21202, usize::MAX] {
        assert_fails(Sobol::new(dimension), ErrorKind::Argument, "from 1 to 21201");
        assert_fails(Sobol::scrambled(dimension, &mut used), ErrorKind::Argument, "dimension");
        assert_fails(used.latin_hypercube(dimension, &mut out), ErrorKind::Argument, "dimension");
    }
    let sobol = Sobol::new(3).unwrap();
    assert_fails(sobol.fill(0, &mut out[..5]), ErrorKind::Argument, "multiple of the dimension, 3");
    for first in [(1 << 52) - 1, u64::MAX] {
        assert_fails(sobol.fill(first, &mut out), ErrorKind::Range, "2^52");
    }
    assert_eq!((out, used.u64()), ([7.0; 6], rng(8).u64()));
}

#[test]
fn an_engine_that_fails_leaves_the_output_alone() {
    let mut out = vec![7.0; 3000];
    assert_fails(failing_after(5000).latin_hypercube(3, &mut out), ErrorKind::Source, "dry");
    assert_fails(Sobol::scrambled(100, &mut failing_after(5000)), ErrorKind::Source, "dry");
    assert!(out.iter().all(|&x| x == 7.0));
    failing_after(9000).latin_hypercube(3, &mut out).unwrap();
    assert_eq!(out, latin(&mut rng(9), 3, 1000));
}

/// The library's own output, which guards only that a seed keeps its values.
#[test]
fn seeded_points_are_pinned() {
    let sobol = Sobol::scrambled(37, &mut rng(1)).unwrap();
    let pins =
        [points(&sobol, 0, 300), points(&sobol, (1 << 52) - 300, 300), latin(&mut rng(1), 5, 1000)];
    assert_eq!(pins.map(|values| crc32(&values)), [1165640401, 1227183161, 171028739]);
}
