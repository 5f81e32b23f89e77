//! A failure is an error, and leaves the generator and the output as they were.

use crate::{EDITIONS, generator, with_method};
use randist::{Dist, Error, ErrorKind, Rng};

fn fails_cleanly(mut rng: Rng, dist: &Dist, kind: ErrorKind) {
    let (before, mut out) = (rng.save().unwrap(), [7.0; 40]);
    assert_eq!(rng.fill(dist, &mut out).unwrap_err().kind(), kind, "{dist:?}");
    assert_eq!((rng.save().unwrap(), out), (before, [7.0; 40]));
}

#[test]
fn an_engine_that_gets_stuck() {
    for method in EDITIONS {
        // Doubling reaches 0 after 32 steps, and stays there.
        let doomed = with_method(Rng::from_state("lcg(2,0,2^32)", &[0x9e37_79b9]).unwrap(), method);
        let laws = [Dist::normal(0.0, 1.0), Dist::exponential(0.0, 1.0), Dist::erlang(1.0, 3)];
        for dist in laws {
            fails_cleanly(doomed.clone(), &dist.unwrap(), ErrorKind::Convergence);
        }
    }
}

#[test]
fn a_density_that_fails_or_never_accepts() {
    for method in EDITIONS {
        let broken = |x: f64| Ok(if x < 0.9 { 1.0 } else { f64::NAN });
        let dist = Dist::user_density(broken, 0.0, 1.0, 0.0, 1.0).unwrap();
        fails_cleanly(generator("ars7", method), &dist, ErrorKind::Source);
        let dist = Dist::user_density(|_| Ok(-1.0), 0.0, 1.0, 0.0, 1.0).unwrap();
        fails_cleanly(generator("ars7", method), &dist, ErrorKind::Convergence);
    }
}

#[test]
fn a_callback_that_fails_keeps_the_spare_normal() {
    for method in EDITIONS {
        let (mut inner, mut left) = (generator("jlkiss", method), 30);
        let mut twin = inner.clone();
        let limited = Rng::from_callback(move |words| {
            left -= 1;
            if left > 0 { inner.u64_fill(words) } else { Err(Error::new(ErrorKind::Source, "dry")) }
        });
        let (mut rng, mut out) = (with_method(limited, method), [7.0; 100]);
        assert_eq!(rng.normal(0.0, 1.0), twin.normal(0.0, 1.0));
        assert_eq!(rng.normal_fill(0.0, 1.0, &mut out).unwrap_err().to_string(), "dry");
        assert_eq!(out, [7.0; 100]);
        assert_eq!(rng.normal(0.0, 1.0), twin.normal(0.0, 1.0));
    }
}

#[test]
fn a_classic_law_cannot_be_skipped() {
    for method in EDITIONS {
        let error = generator("ars7", method).skip(&Dist::normal(0.0, 1.0).unwrap(), 5);
        assert_eq!(error.unwrap_err().kind(), ErrorKind::Unsupported);
    }
}
