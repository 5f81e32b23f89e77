//! Maximal avoidance and Tausworthe bits.

use randist::Rng;

#[test]
fn avoidance_fills_every_cell_of_a_grid_once() {
    let mut rng = Rng::new("ars7", 1).unwrap();
    let mut points = [0.0; 2 * 255];
    rng.avoidance_fill(2, &mut points).unwrap();
    let cell = |x: f64| (16.0 * x) as usize;
    let mut cells: Vec<_> = points.chunks(2).map(|p| 16 * cell(p[0]) + cell(p[1])).collect();
    cells.sort_unstable();
    // The origin is left out.
    assert!(cells.into_iter().eq(1..256));
    assert_eq!(rng.u64(), Rng::new("ars7", 1).unwrap().u64());
}

#[test]
fn a_tausworthe_word_takes_every_value_but_zero() {
    for seed in 0..20 {
        let mut rng = Rng::new("ars7", seed).unwrap();
        let (mut words, mut bits) = ([0; 1023], [0; 1023]);
        rng.clone().tausworthe_fill(10, &mut bits).unwrap();
        rng.tausworthe_word_fill(10, &mut words).unwrap();
        assert_eq!(words.map(|word| word & 1), bits);
        words.sort_unstable();
        assert!(words.into_iter().eq(1..1024));
    }
}

#[test]
fn bad_sizes_change_nothing() {
    let mut rng = Rng::new("ars7", 1).unwrap();
    let (before, mut out) = (rng.save(), [7.0; 14]);
    for dimension in [0, 3, 7] {
        assert!(rng.avoidance_fill(dimension, &mut out).is_err());
    }
    assert!([-1, 0, 33, 1 << 32 | 5].iter().all(|&n| rng.tausworthe(n).is_err()));
    assert_eq!((rng.save(), out), (before, [7.0; 14]));
}
