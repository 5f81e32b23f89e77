use crate::common::*;
use randist::{Dist, ErrorKind};

fn mix(parts: &[(f64, &str)]) -> Dist {
    let (weights, laws): (Vec<f64>, Vec<Dist>) =
        parts.iter().map(|part| (part.0, law(part.1))).unzip();
    Dist::mixture(&laws, &weights).unwrap()
}

/// Mixtures that are laws of the catalogue.
fn identities() -> [(Dist, Dist); 4] {
    [
        (mix(&[(1.0, "triangular 0 1 1"), (3.0, "triangular 1 4 1")]), law("triangular 0 4 1")),
        // The Bernstein polynomials: x (1 - x) is x^2 (1 - x) + x (1 - x)^2.
        (
            mix(&[(5.0, "beta 3 2 0 1"), (0.0, "normal 9 1"), (5.0, "beta 2 3 0 1")]),
            law("parabolic 0 1"),
        ),
        (
            mix(&[(0.3, "pascal 3 1"), (0.7, "uniform_discrete 2 2")]),
            law("binomial 3 .5625").truncated(2.0, 3.0).unwrap(),
        ),
        (
            mix(&[(2.0, "uniform_discrete 0 1"), (5.0, "uniform_discrete 2 6")]),
            law("uniform_discrete 0 6"),
        ),
    ]
}

#[test]
fn functions_and_variates_are_those_of_an_equal_law() {
    let mut misses = Misses::default();
    for (mixture, same) in identities() {
        assert_eq!(
            (mixture.support(), mixture.is_discrete()),
            (same.support(), same.is_discrete())
        );
        for p in [1e-30, 0.1, 0.2, 0.5, 0.8, 0.999] {
            let x = same.quantile(p).unwrap();
            misses.relative((&same, p), mixture.quantile(p).unwrap(), x, 1e-12);
            for function in [Dist::pdf, Dist::cdf, Dist::sf] {
                misses.relative(
                    (&same, x),
                    function(&mixture, x).unwrap(),
                    function(&same, x).unwrap(),
                    1e-12,
                );
            }
        }
        for (function, allowed) in
            [(Dist::mean as fn(&Dist) -> _, 1e-12), (Dist::variance, 1e-12), (Dist::mode, 1e-7)]
        {
            misses.relative(&same, function(&mixture).unwrap(), function(&same).unwrap(), allowed);
        }
        assert!(agreement(&same, &draws(&mixture, 1, 200_000)) > 1e-3, "{same:?}");
    }
    let off = mix(&[(1.1, "triangular 0 1 1"), (3.0, "triangular 1 4 1")]);
    assert!(agreement(&law("triangular 0 4 1"), &draws(&off, 1, 200_000)) < 1e-6);
}

#[test]
fn nested_and_many_components_keep_their_weights() {
    let cells: Vec<Dist> =
        (0..300).map(|i| Dist::uniform(f64::from(i), f64::from(i + 1)).unwrap()).collect();
    let many = Dist::mixture(&cells, &[1e308; 300]).unwrap();
    let nested = Dist::mixture(&[many, law("uniform 300 400")], &[3.0, 1.0]).unwrap();
    assert!(agreement(&law("uniform 0 400"), &draws(&nested, 2, 100_000)) > 1e-3);
    assert_eq!((nested.words(), nested.parameters()), (2, &[3.0, 1.0][..]));
}

#[test]
fn modes_gaps_and_missing_moments() {
    assert_close(mix(&[(1.0, "normal 1 1"), (1.0, "normal 2 1")]).mode().unwrap(), 1.5, 1e-7);
    assert_close(mix(&[(9.0, "normal 0 1"), (1.0, "normal 50 .01")]).mode().unwrap(), 50.0, 1e-7);
    assert_eq!(mix(&[(1.0, "poisson 3.5"), (5.0, "poisson 30.5")]).mode(), Ok(30.0));
    assert_close(mix(&[(1.0, "uniform 0 1"), (1.0, "uniform 5 6")]).median().unwrap(), 1.0, 1e-15);
    assert_close(
        mix(&[(1.0, "normal 0 1"), (1.0, "normal 0 1")]).log_pdf(100.0).unwrap(),
        -5000.918938533205,
        1e-14,
    );
    assert!(mix(&[(1.0, "normal 0 1"), (1.0, "cauchy 0 1")]).mean().unwrap().is_nan());
    let opaque = mix(&[(1.0, "normal 0 1"), (1.0, "stable 1.5 0 4 1")]);
    assert_eq!(opaque.mean(), Ok(2.0));
    assert_fails(opaque.cdf(0.0), ErrorKind::Unsupported, "not available");
    assert!(
        draws(&opaque.truncated(1.0, 2.0).unwrap(), 1, 999).iter().all(|x| (1.0..=2.0).contains(x))
    );
}

#[test]
fn an_atom_can_stand_beside_a_density() {
    let rain = mix(&[(0.7, "bernoulli 0"), (0.3, "exponential 0 2")]);
    assert!(!rain.is_discrete());
    assert_eq!(
        [rain.pdf(0.0), rain.median(), rain.mode(), rain.cdf(-0.1)],
        [Ok(INF), Ok(0.0), Ok(0.0), Ok(0.0)]
    );
    assert_close(rain.cdf(0.0).unwrap(), 0.7, 1e-15);
    assert_close(rain.pdf(2.0).unwrap(), 0.15 / 1f64.exp(), 1e-14);
    assert_close(rain.quantile(0.85).unwrap(), 4f64.ln(), 1e-12);
    let values = draws(&rain, 3, 100_000);
    assert!((69_400..70_600).contains(&values.iter().filter(|&&x| x == 0.0).count()));
    assert!(agreement(&rain, &values) > 1e-3);
    assert!(
        draws(&mix(&[(1.0, "pascal 3 1"), (1.0, "normal 5 0")]), 3, 99)
            .iter()
            .all(|x| [3.0, 5.0].contains(x))
    );
}

#[test]
fn a_truncated_mixture_is_weighted_by_what_remains() {
    for (mixture, same) in identities() {
        let (min, max) = (same.quantile(0.2).unwrap(), same.quantile(0.9).unwrap());
        let (mixture, same) =
            (mixture.truncated(min, max).unwrap(), same.truncated(min, max).unwrap());
        assert_close(mixture.mean().unwrap(), same.mean().unwrap(), 1e-10);
        assert!(agreement(&same, &draws(&mixture, 4, 50_000)) > 1e-3);
    }
    // All the masses underflow. They are in the ratio e : 1 : 2001.
    let far = mix(&[(1.0, "exponential 1 1"), (1.0, "exponential 0 1"), (1.0, "gamma 0 1 2")]);
    let mean =
        (2001.0 * (1f64.exp() + 1.0) + 2000.0 * 2001.0 + 2002.0) / (1f64.exp() + 1.0 + 2001.0);
    assert_close(far.truncated(2000.0, INF).unwrap().mean().unwrap(), mean, 1e-12);
    assert_eq!(far.truncated(-1.0, 0.5).unwrap().words(), far.words());
    assert_eq!(draws(&far.truncated(3.0, 3.0).unwrap(), 1, 1), [3.0]);
    let gap = mix(&[(1.0, "uniform 0 1"), (1.0, "uniform 5 6")]);
    assert_fails(gap.truncated(2.0, 3.0), ErrorKind::Argument, "no probability");
}

#[test]
fn bad_weights_and_components_are_refused() {
    let pair = [law("normal 0 1"), law("poisson 1")];
    for (weights, words) in [
        (&[1.0][..], "length of weights = 1"),
        (&[1.0, -1.0], "weights[1] = -1"),
        (&[f64::NAN, 1.0], "weights[0] = NaN"),
        (&[INF, 1.0], "weights[0] = inf"),
        (&[0.0, 0.0], "must be greater than 0"),
    ] {
        assert_fails(Dist::mixture(&pair, weights), ErrorKind::Argument, words);
    }
    assert_fails(Dist::mixture(&[], &[]), ErrorKind::Argument, "count = 0");
    assert_fails(Dist::mixture(&[law("dirichlet 1 1")], &[1.0]), ErrorKind::Argument, "univariate");
}

/// The hashes are of our own output: they guard only that seeded values never change.
#[test]
fn every_way_of_drawing_gives_the_same_permanent_values() {
    let mixed = mix(&[(1.0, "normal 0 1"), (2.0, "beta 2 3 0 1"), (3.0, "poisson 4")]);
    let laws = [
        mixed.truncated(0.5, 3.0).unwrap(),
        mixed,
        mix(&[(1.0, "poisson 2"), (1.0, "binomial 900 .3")]),
    ];
    laws.iter().for_each(assert_one_sequence);
    assert_eq!(laws.each_ref().map(Dist::words), [5, 5, 2]);
    assert_eq!(
        laws.each_ref().map(fingerprint),
        [0x7256011360cebfbf, 0x514575820aad7ec4, 0x9c2edf91f87457a5]
    );
}

#[test]
fn nesting_cannot_double_the_work_without_end() {
    let twice = |dist: Dist, _| Dist::mixture(&[dist.clone(), dist], &[1.0, 1.0]);
    assert_eq!((0..10).try_fold(law("normal 0 1"), twice).unwrap().mean(), Ok(0.0));
    assert_fails((0..30).try_fold(law("normal 0 1"), twice), ErrorKind::Argument, "10^7");
}
