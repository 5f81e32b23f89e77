//! Extreme parameters on scripted words: an error, or a finite value in the support.

use crate::cases::{NOTABLE, back_ends, bits, cases, sample, scripted};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use randist::{Dist, ErrorKind};
use std::collections::BTreeMap;

fn parameter() -> impl Strategy<Value = f64> {
    prop_oneof![
        12 => prop::sample::select(&NOTABLE[..]),
        4 => prop::sample::select(&NOTABLE[..]).prop_map(|x| -x),
        3 => (0.0..53f64).prop_map(|power| power.exp2().floor()),
        3 => 0.0..1f64,
        1 => any::<u64>().prop_map(f64::from_bits),
    ]
}

/// The high bits place a variate, and the low ones choose a layer or decide a test.
fn word() -> impl Strategy<Value = u64> {
    let high =
        prop_oneof![Just(0), Just(u64::MAX), Just(1 << 63), Just(u64::MAX >> 1), any::<u64>()];
    let low = prop_oneof![Just(0), Just(u64::MAX), any::<u64>()];
    (high, low).prop_map(|(high, low)| high & !0xfff | low & 0xfff)
}

fn check(dist: &Dist, script: &[u64]) {
    let (low, high) = dist.support().unwrap();
    for value in sample(&mut scripted(script), dist, 20) {
        assert!(
            value.is_finite() && low <= value && value <= high,
            "{dist:?} gave {value} from {script:x?}"
        );
    }
    let expected = bits(&mut scripted(script), dist, 20);
    for simd in back_ends() {
        let mut rng = scripted(script);
        rng.limit_simd(simd);
        assert_eq!(bits(&mut rng, dist, 20), expected, "{dist:?} on {simd:?} from {script:x?}");
    }
}

#[test]
fn each_sampler_refuses_or_stays_in_its_support() {
    let laws: BTreeMap<_, _> =
        cases().iter().map(|case| (case.dist.name(), case.dist.parameters().len())).collect();
    for (name, count) in laws {
        let accepted = std::cell::Cell::new(0);
        let config = Config {
            cases: 1500,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        };
        let inputs =
            (prop::collection::vec(parameter(), count), prop::collection::vec(word(), 1..12));
        let outcome = TestRunner::new(config).run(&inputs, |(parameters, script)| {
            match Dist::by_name(name, &parameters) {
                Ok(dist) => {
                    accepted.set(accepted.get() + 1);
                    check(&dist, &script);
                }
                Err(error) => assert_eq!(error.kind(), ErrorKind::Argument),
            }
            Ok(())
        });
        outcome.unwrap();
        assert!(accepted.get() > 20, "{name} was hardly tried");
    }
}

#[test]
fn words_of_all_zeros_or_all_ones_are_harmless() {
    for case in cases() {
        for script in [&[0][..], &[u64::MAX], &[0, u64::MAX], &[u64::MAX, 0]] {
            check(&case.dist, script);
        }
    }
}

#[test]
fn nan_is_never_a_parameter() {
    for dist in cases().iter().map(|case| &case.dist) {
        for index in 0..dist.parameters().len() {
            let mut parameters = dist.parameters().to_vec();
            parameters[index] = f64::NAN;
            let error = Dist::by_name(dist.name(), &parameters).unwrap_err();
            assert!(error.to_string().contains("= NaN: "), "{dist:?}: {error}");
        }
    }
}
