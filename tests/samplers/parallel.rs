//! `fill_parallel` against `fill`.

use crate::cases::{sample, scripted};
use randist::{Dist, ErrorKind, Method, Rng};

const LENGTH: usize = 300_006;

fn assert_same_on_any_threads(start: &Rng, dist: &Dist) {
    let mut serial = start.clone();
    let expected = sample(&mut serial, dist, LENGTH);
    for threads in [0, 1, 2, 3, 7, usize::MAX] {
        let (mut rng, mut values) = (start.clone(), vec![0.0; LENGTH]);
        rng.fill_parallel(dist, &mut values, threads).unwrap();
        assert!(values == expected, "{dist:?} from {start:?} on {threads} threads");
        assert_eq!(rng.state(), serial.state());
    }
}

#[test]
fn the_array_and_the_final_state_do_not_depend_on_the_threads() {
    let laws = [
        Dist::gamma(0.0, 1.0, 0.5),
        Dist::uniform(0.0, 1.0),
        Dist::poisson(30.0),
        Dist::by_name("dirichlet", &[1.0, 2.0, 0.5]),
    ];
    for engine in ["ars7", "threefry4x64", "jkiss", "lfsr258", "mt19937", "ran1", "randu"] {
        let mut start = Rng::new(engine, 3).unwrap();
        start.u32().unwrap();
        laws.iter().for_each(|dist| assert_same_on_any_threads(&start, dist.as_ref().unwrap()));
    }
}

#[test]
fn work_that_cannot_be_split_stays_on_one_thread() {
    let normal = Dist::normal(0.0, 1.0).unwrap();
    let mut classic = Rng::new("jkiss", 3).unwrap();
    classic.set_method(Method::Classic2017);
    assert_same_on_any_threads(&classic, &normal);
    assert_eq!(classic.skip(&normal, 1).unwrap_err().kind(), ErrorKind::Unsupported);

    let (script, mut values) = ([3 << 61, 5 << 60, 7 << 59], vec![0.0; LENGTH]);
    scripted(&script).fill_parallel(&normal, &mut values, 4).unwrap();
    assert!(values == sample(&mut scripted(&script), &normal, LENGTH));
}

#[test]
fn a_far_skip_equals_a_jump() {
    let (mut skipped, mut jumped) = (Rng::new("ars7", 1).unwrap(), Rng::new("ars7", 1).unwrap());
    skipped.skip(&Dist::beta(2.0, 5.0, 0.0, 1.0).unwrap(), 1 << 63).unwrap();
    // Four words of two outputs each.
    jumped.jump_ahead_pow2(66, 0).unwrap();
    assert_eq!(skipped.state(), jumped.state());
}
