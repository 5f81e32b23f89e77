//! Engines with no state: the system's entropy, RDRAND and callbacks.

use crate::support::*;
use randist::{Dist, Error, ErrorKind, Rng};
use std::collections::HashSet;

#[test]
fn entropy_and_rdrand_never_repeat() {
    for name in ["entropy", "rdrand"] {
        let mut rng = match Rng::new(name, 1) {
            Err(error) if name == "rdrand" => return skipped(&error.to_string()),
            made => made.unwrap(),
        };
        let mut words = outputs(&mut rng, 1);
        words.extend(outputs(&mut rng.clone(), 500));
        words.resize(1000, 0);
        rng.u64_fill(&mut words[501..]).unwrap();
        assert_eq!(words.iter().collect::<HashSet<_>>().len(), 1000, "{name}");
        assert_eq!(rng.seed(), None);
        assert_refused(rng.jump_ahead(1), ErrorKind::Unsupported, "cannot jump");
        assert_refused(rng.save(), ErrorKind::Unsupported, "no state");
        assert_refused(Rng::from_state(name, &[]), ErrorKind::Unsupported, "no state");
    }
}

#[test]
fn a_callback_drives_the_samplers_word_for_word() {
    let mut inside = Rng::new("threefry4x64", 1).unwrap();
    let mut lent = inside.clone();
    let mut outside = Rng::from_callback(move |words| lent.u64_fill(words));
    let gamma = Dist::gamma(0.0, 1.0, 2.5).unwrap();
    for length in [1, 3, 2000, 0, 40] {
        let [mut expected, mut drawn] = [0; 2].map(|_| vec![0.0; length]);
        inside.fill(&gamma, &mut expected).unwrap();
        outside.fill(&gamma, &mut drawn).unwrap();
        assert_eq!(drawn, expected);
        assert_eq!(outside.poisson(30.0), inside.poisson(30.0));
    }
    assert_refused(Rng::new("callback", 1), ErrorKind::Unsupported, "from_callback");
}

#[test]
fn a_failing_callback_leaves_the_output_alone() {
    let failing_after = |mut allowance: usize| {
        Rng::from_callback(move |words| {
            words.fill(7);
            let left = allowance.checked_sub(words.len());
            allowance = left.ok_or_else(|| Error::new(ErrorKind::Source, "run dry"))?;
            Ok(())
        })
    };
    let (mut words, mut halves, mut reals) = ([1; 2000], [1; 2000], [1.0; 2000]);
    assert_refused(failing_after(1500).u64_fill(&mut words), ErrorKind::Source, "run dry");
    assert_refused(failing_after(1500).native_fill(&mut words), ErrorKind::Source, "run dry");
    assert_refused(failing_after(1500).u32_fill(&mut halves), ErrorKind::Source, "run dry");
    let normals = failing_after(1500).normal_fill(0.0, 1.0, &mut reals);
    assert_refused(normals, ErrorKind::Source, "run dry");
    assert_refused(failing_after(0).normal(0.0, 1.0), ErrorKind::Source, "run dry");
    assert!(words == [1; 2000] && halves == [1; 2000] && reals == [1.0; 2000]);
}
