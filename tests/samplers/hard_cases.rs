//! Inputs that broke other libraries, beyond those in the grid of `reference.tsv`.

use crate::cases::{bits, sample, scripted, seeded};
use randist::{Dist, Error, ErrorKind, Rng};

const DRAWS: usize = 400_000;

/// Within five standard errors.
fn assert_mean(values: impl Iterator<Item = f64>, mean: f64, deviation: f64) {
    let found = values.sum::<f64>() / DRAWS as f64;
    assert!((found - mean).abs() <= 5.0 * deviation / (DRAWS as f64).sqrt(), "{found}, not {mean}");
}

#[test]
fn beta_keeps_its_mean_down_to_subnormal_shapes() {
    for (v, w) in
        [(1e-49, 1e-40), (0.002, 0.002), (1e-200, 3e-200), (5e-324, 1.5e-323), (1e-320, 2.0)]
    {
        let values = sample(&mut seeded(1), &Dist::beta(v, w, 0.0, 1.0).unwrap(), DRAWS);
        assert!(values.iter().all(|x| (0.0..=1.0).contains(x)));
        let mean = v / (v + w);
        assert_mean(values.into_iter(), mean, (mean * (1.0 - mean)).sqrt());
    }
}

#[test]
fn a_uniform_never_reaches_its_upper_end() {
    for (min, max) in
        [(85189995.0, 85190021.0), (0.0, 1.0), (-1e300, 1e300), (1.0, 1.0 + f64::EPSILON)]
    {
        let (dist, mut float) = (Dist::uniform(min, max).unwrap(), [0.0]);
        assert!(scripted(&[u64::MAX]).uniform(min, max).unwrap() < max);
        assert_eq!(scripted(&[0]).uniform(min, max).unwrap(), min);
        scripted(&[u64::MAX]).fill_f32(&dist, &mut float).unwrap();
        assert!(f64::from(float[0]) < max);
        assert!(sample(&mut seeded(2), &dist, 4096).iter().all(|&x| x < max));
    }
}

#[test]
fn the_unit_intervals_have_their_stated_ends() {
    let step = f64::EPSILON / 2.0;
    for (name, ends) in [
        ("unit_closed", [0.0, 1.0]),
        ("unit_closed_open", [0.0, 1.0 - step]),
        ("unit_open", [step, 1.0 - step]),
        ("unit_open_closed", [step, 1.0]),
    ] {
        let (dist, mut floats) = (Dist::by_name(name, &[]).unwrap(), [0.0; 2]);
        assert_eq!(sample(&mut scripted(&[0, u64::MAX]), &dist, 2), ends);
        scripted(&[0, u64::MAX]).fill_f32(&dist, &mut floats).unwrap();
        assert_eq!([floats[0] == 0.0, floats[1] == 1.0], [ends[0] == 0.0, ends[1] == 1.0]);
    }
}

#[test]
fn degenerate_limits_are_valid() {
    for (dist, only) in [
        (Dist::binomial(1 << 31, 2e-308), 0.0),
        (Dist::binomial(0, 0.5), 0.0),
        (Dist::binomial(7, 1.0), 7.0),
        (Dist::binomial(7, 0.0), 0.0),
        (Dist::bernoulli(0.0), 0.0),
        (Dist::bernoulli(1.0), 1.0),
        (Dist::geometric(1.0), 0.0),
        (Dist::poisson(0.0), 0.0),
        (Dist::pascal(3, 1.0), 3.0),
        (Dist::hypergeometric(5, 5, 2), 2.0),
        (Dist::hypergeometric(0, 0, 0), 0.0),
        (Dist::uniform_discrete(-4, -4), -4.0),
        (Dist::normal(0.1, 0.0), 0.1),
        (Dist::cauchy(0.1, 0.0), 0.1),
        (Dist::uniform(0.1, 0.1), 0.1),
        (Dist::triangular(0.1, 0.1, 0.1), 0.1),
    ] {
        let (dist, mut float) = (dist.unwrap(), [9.0]);
        for mut rng in [seeded(3), scripted(&[0]), scripted(&[u64::MAX])] {
            assert_eq!(sample(&mut rng, &dist, 200), [only; 200], "{dist:?}");
        }
        seeded(3).fill_f32(&dist, &mut float).unwrap();
        assert_eq!(float, [only as f32]);
    }
}

#[test]
fn a_refusal_names_the_rule_and_changes_nothing() {
    let (mut rng, mut out) = (seeded(4), [7; 3]);
    let error = rng.binomial_fill(1637, 1.0000000048, &mut out).unwrap_err();
    assert_eq!(error.to_string(), "p = 1.0000000048: must be from 0 to 1");
    assert!(
        rng.poisson(1e16).is_err()
            && rng.geometric(1e-19).is_err()
            && rng.normal(0.0, -1.0).is_err()
    );
    assert!(rng.fill_i64(&Dist::normal(0.0, 1.0).unwrap(), &mut out).is_err());
    let between_floats = Dist::uniform(1.0 + 1e-10, 1.0 + 2e-10).unwrap();
    assert_eq!(rng.fill_f32(&between_floats, &mut [0.0]).unwrap_err().kind(), ErrorKind::Range);
    assert_eq!((out, rng.state()), ([7; 3], seeded(4).state()));
}

#[test]
fn an_engine_that_fails_half_way_leaves_the_output_alone() {
    let mut calls = 0;
    let mut rng = Rng::from_callback(move |words| {
        calls += 1;
        words.fill(1);
        if calls % 2 == 0 { Err(Error::new(ErrorKind::Source, "dry")) } else { Ok(()) }
    });
    let (mut doubles, mut floats) = (vec![7.0; 5000], vec![7.0; 5000]);
    assert!(rng.normal_fill(0.0, 1.0, &mut doubles).is_err());
    assert!(rng.fill_f32(&Dist::normal(0.0, 1.0).unwrap(), &mut floats).is_err());
    assert!(doubles == [7.0; 5000] && floats == [7.0; 5000]);
}

#[test]
fn huge_counts_keep_their_variance() {
    for (dist, mean, variance) in [
        (Dist::poisson(4.3e9), 4.3e9, 4.3e9),
        (Dist::poisson(1e14), 1e14, 1e14),
        (Dist::binomial(1_000_000_000_000_000, 0.3), 3e14, 2.1e14),
    ] {
        let values = sample(&mut seeded(5), &dist.unwrap(), DRAWS);
        assert_mean(values.iter().map(|x| (x - mean) * (x - mean) / variance), 1.0, 2f64.sqrt());
    }
}

/// A double has too few bits for these, so the residues show whether every integer is reached evenly.
#[test]
fn wide_integer_laws_are_even_in_their_low_bits() {
    for dist in [
        Dist::geometric(1e-17),
        Dist::uniform_discrete(0, 3 << 61),
        Dist::uniform_discrete(i64::MIN, i64::MAX),
        Dist::poisson(4e15),
    ] {
        let values = bits(&mut seeded(6), &dist.unwrap(), DRAWS);
        for modulus in [2, 3, 8] {
            let share = 1.0 / modulus as f64;
            for residue in 0..modulus {
                let hits = values.iter().map(|value| f64::from(value % modulus == residue));
                assert_mean(hits, share, (share * (1.0 - share)).sqrt());
            }
        }
    }
}
