use crate::common::*;
use crate::extremes::extreme_laws;
use randist::{Dist, ErrorKind, Rng, stats};

fn cut(description: &str, min: f64, max: f64) -> Dist {
    law(description).truncated(min, max).unwrap()
}

fn reference() -> impl Iterator<Item = (Dist, Dist, [f64; 5])> {
    let table = rows::<7>(include_str!("reference/truncations.tsv")).into_iter();
    table.map(|(base, [min, max, rest @ ..])| (base.truncated(min, max).unwrap(), base, rest))
}

#[test]
fn functions_match_mpmath() {
    let mut misses = Misses::default();
    for (dist, base, [mean, variance, x, log_pdf, cdf]) in reference() {
        let what = |name| (name, &base, dist.parameters());
        // The base law's log density is rounded, and so is x.
        let allowed = 1e-10 + 8.0 * f64::EPSILON * base.log_pdf(x).unwrap().abs();
        let near_x =
            allowed * (x - dist.mode().unwrap()).abs().max(variance.sqrt()) + 1e-15 * x.abs();
        misses.within(what("mean"), dist.mean().unwrap(), mean, near_x);
        misses.relative(what("variance"), dist.variance().unwrap(), variance, 10.0 * allowed);
        misses.within(what("log pdf"), dist.log_pdf(x).unwrap(), log_pdf, allowed);
        misses.relative(what("cdf"), dist.cdf(x).unwrap(), cdf, allowed);
        misses.relative(what("sf"), dist.sf(x).unwrap(), 1.0 - cdf, allowed);
        let p = if dist.is_discrete() { cdf - 1e-8 } else { cdf };
        misses.within(what("quantile"), dist.quantile(p).unwrap(), x, near_x);
    }
}

#[test]
fn variates_have_the_mean_and_the_distribution_of_mpmath() {
    const N: usize = 20_000;
    let mut misses = Misses::default();
    for (dist, base, [mean, variance, x, _, cdf]) in reference() {
        let (values, what) = (draws(&dist, 2, N), (&base, dist.parameters()));
        assert!(values.iter().all(|x| (what.1[0]..=what.1[1]).contains(x)), "{what:?}");
        let share = values.iter().filter(|&&value| value <= x).count() as f64 / N as f64;
        misses.within(what, share, cdf, 4.0 * (cdf * (1.0 - cdf) / N as f64).sqrt());
        let offset = values.iter().map(|value| value - mean).sum::<f64>() / N as f64;
        misses.within(what, offset, 0.0, 4.0 * (variance / N as f64).sqrt() + 1e-200);
        // In bins at its own quantiles, which the test above has checked.
        let edges: Vec<f64> =
            (1..20).map(|i| dist.quantile(f64::from(i) / 20.0).unwrap()).collect();
        for edge in edges {
            let (p, count) =
                (dist.cdf(edge).unwrap(), values.iter().filter(|&&x| x <= edge).count());
            misses.within(
                (what, edge),
                count as f64 / N as f64,
                p,
                4.5 * (p * (1.0 - p) / N as f64).sqrt(),
            );
        }
    }
}

#[test]
fn both_samplers_fit_the_truncated_normal_and_its_tail() {
    for (min, max) in [(-0.5, 2.0), (1.5, INF), (-INF, -45.0)] {
        let values = draws(&cut("normal 0 1", min, max), 3, 400_000);
        let first = &values[..30_000];
        let peer = Dist::truncated_normal(0.0, 1.0, min, max).unwrap();
        assert!(agreement(&peer, first) > 1e-3);
        let far: Vec<_> = values.iter().filter(|x| !(-45.2..=4.0).contains(*x)).collect();
        let chance = peer.cdf(-45.2).unwrap() + peer.sf(4.0).unwrap();
        assert!((far.len() as f64 - 4e5 * chance).abs() <= 4.0 * (4e5 * chance).sqrt());
    }
}

#[test]
fn discrete_laws_fit_in_wide_steps_and_beyond_53_bits() {
    // A geometric law forgets its past.
    let mut values = draws(&cut("geometric .001", 1e7, INF), 4, 400_000);
    values.iter_mut().for_each(|x| *x -= 1e7);
    assert!(agreement(&law("geometric .001"), &values) > 1e-3);
    assert!(agreement(&law("geometric .00103"), &values) < 1e-6);

    let mut counts = [0; 1000];
    rng(4).fill_i64(&cut("uniform_discrete 0 4e18", 3.9e18, INF), &mut counts).unwrap();
    assert!(counts.iter().all(|k| (39 * 10i64.pow(17)..=4 * 10i64.pow(18)).contains(k)));
    assert!((430..570).contains(&counts.iter().filter(|&k| k % 2 == 1).count()));
}

#[test]
fn heavy_tails_keep_their_moments_or_lose_them() {
    assert_close(cut("pareto 1.01", 2.0, INF).mean().unwrap(), 202.0, 1e-9);
    assert_close(
        cut("pareto 2.01", 2.0, INF).variance().unwrap(),
        4.0 * 2.01 / 1.0201 / 0.01,
        1e-9,
    );
    assert_eq!(cut("pareto 1.5", 2.0, INF).variance(), Ok(INF));
    assert_eq!(cut("cauchy 0 1", -INF, 3.0).mean(), Ok(-INF));
    assert!(cut("cauchy 0 1", -INF, INF).mean().unwrap().is_nan());
    // Too heavy for a staircase. The logarithm of a Pareto variate is exponential.
    let logs: Vec<f64> =
        draws(&cut("pareto .1", 1e20, INF), 5, 20_000).iter().map(|x| (x / 1e20).ln()).collect();
    assert!(agreement(&law("exponential 0 10"), &logs) > 1e-3);
}

#[test]
fn modes_supports_and_limits() {
    assert_eq!(
        [cut("gamma 0 1 3", 1.0, 5.0).mode(), cut("gamma 0 1 3", 4.0, 5.0).mode()],
        [Ok(2.0), Ok(4.0)]
    );
    assert_eq!(cut("arcsine 0 1", 0.2, 0.9).mode(), Ok(0.9));
    assert_eq!(cut("poisson 4", 1.5, 6.5).support(), Ok((2.0, 6.0)));
    assert_eq!(cut("exponential 0 1", -5.0, 2.0).support(), Ok((0.0, 2.0)));
    for description in ["normal 0 1", "poisson 4", "normal 3 0"] {
        let point = cut(description, 3.0, 3.0);
        assert_eq!(
            (draws(&point, 1, 2), point.mean(), point.variance()),
            (vec![3.0; 2], Ok(3.0), Ok(0.0))
        );
    }
    let whole = law("gamma 0 1 2");
    assert_eq!(draws(&whole.truncated(-INF, INF).unwrap(), 1, 99), draws(&whole, 1, 99));
    let twice = cut("normal 0 1", 1.0, 9.0).truncated(-3.0, 2.0).unwrap();
    assert_eq!(draws(&twice, 1, 99), draws(&cut("normal 0 1", 1.0, 2.0), 1, 99));
}

#[test]
fn tables_are_truncated_exactly() {
    let ramp = Dist::empirical(&[0.0, 1.0, 2.0, 4.0], &[0.0, 0.8, 0.9, 1.0])
        .unwrap()
        .truncated(1.5, 3.0)
        .unwrap();
    assert_close(ramp.cdf(2.0).unwrap(), 0.5, 1e-14);
    assert_close(ramp.mean().unwrap(), 0.5 * 1.75 + 0.5 * 2.5, 1e-14);
    assert_eq!(ramp.mode(), Ok(1.5));
    let same = Dist::empirical(&[1.5, 2.0, 3.0], &[0.0, 0.5, 1.0]).unwrap();
    assert_close(ramp.variance().unwrap(), same.variance().unwrap(), 1e-13);
    assert!(agreement(&same, &draws(&ramp, 6, 50_000)) > 1e-3);

    let sparse =
        Dist::empirical_discrete(&[0, 10, 1 << 50, 1 << 51], &[90.0, 1.0, 3.0, 6.0]).unwrap();
    let middle = sparse.truncated(1.0, 2e15).unwrap();
    assert_eq!((middle.support(), middle.mode()), (Ok((10.0, 2f64.powi(50))), Ok(2f64.powi(50))));
    assert_close(middle.mean().unwrap(), 2.5 + 0.75 * 2f64.powi(50), 1e-14);
    let tens = draws(&middle, 6, 10_000).iter().filter(|&&x| x == 10.0).count();
    assert!((2330..2670).contains(&tens), "{tens}");
    assert_fails(sparse.truncated(1.0, 9.0), ErrorKind::Argument, "no probability");

    let values = Dist::sample(&[0.5, 1.5, 1.5, 2.5], 1).unwrap().truncated(1.5, 9.0).unwrap();
    assert_close(values.cdf(1.5).unwrap(), 2.0 / 3.0, 1e-15);
}

#[test]
fn a_law_without_functions_is_truncated_by_rejection() {
    let values = draws(&cut("stable 1.5 .5 0 1", 3.0, 8.0), 7, 20_000);
    let mut filtered = draws(&law("stable 1.5 .5 0 1"), 8, 1_000_000);
    filtered.retain(|x| (3.0..=8.0).contains(x));
    // Two samples' distance varies more than one's, so the bound is wider than the test's own.
    assert!(
        stats::test_ks(&Dist::sample(&filtered, 1).unwrap(), &values).unwrap().statistic < 0.016
    );
    assert_fails(law("stable 1.5 0 0 1").truncated(1e4, INF), ErrorKind::Unsupported, "thousandth");

    let ramp = Dist::user_density(Ok, 0.0, 1.0, 0.0, 1.0).unwrap().truncated(0.0, 0.5).unwrap();
    assert!(agreement(&law("triangular 0 .5 .5"), &draws(&ramp, 7, 20_000)) > 1e-3);
}

#[test]
fn bad_intervals_are_refused() {
    for (description, min, max, words) in [
        ("normal 0 1", 2.0, 1.0, "max = 1: must be at least min"),
        ("normal 0 1", f64::NAN, 1.0, "min = NaN"),
        ("normal 0 1", 0.0, f64::NAN, "max = NaN"),
        ("normal 0 1", INF, INF, "min = inf"),
        ("normal 0 1", 1e200, INF, "too little to compute"),
        ("gumbel 0 1e-300", 1e18, 2e18, "too little to compute"),
        ("exponential 0 1", -2.0, 0.0, "no probability"),
        ("exponential 0 1", -2.0, -2.0, "no probability"),
        ("poisson 4", 1.2, 1.8, "no probability"),
        ("poisson 4", 1e30, INF, "no probability"),
        ("dirichlet 1 1", 0.0, 1.0, "must be univariate"),
    ] {
        assert_fails(law(description).truncated(min, max), ErrorKind::Argument, words);
    }
    let mut nested = Ok(law("normal 0 1"));
    (0..1000).for_each(|_| nested = nested.clone().and_then(|dist| dist.truncated(0.0, 1.0)));
    assert_fails(nested, ErrorKind::Argument, "nested too deeply");
}

#[test]
fn extreme_laws_and_words_give_an_error_or_values_in_the_interval() {
    let intervals =
        [(0.0, 1e-200), (0.25, 0.75), (1.0, 3.0), (40.0, INF), (1e18, 2e18), (-INF, -1e5)];
    let (mut made, mut faults) = (0, Vec::new());
    for base in extreme_laws(40) {
        for (min, max) in intervals {
            let Ok(dist) = base.truncated(min, max) else { continue };
            made += 1;
            let mut script = [0, u64::MAX, 1 << 63, 12345].into_iter().cycle();
            let mut scripted = Rng::from_callback(move |words| {
                words.fill(script.next().unwrap());
                Ok(())
            });
            let stray = (0..4)
                .map(|_| scripted.draw(&dist))
                .find(|x| !x.as_ref().is_ok_and(|x| x.is_finite() && (min..=max).contains(x)));
            faults.extend(stray.map(|x| format!("{base:?} in [{min:e}, {max:e}] drew {x:?}")));
        }
    }
    assert!(made > 2000 && faults.is_empty(), "{made}\n{}", faults.join("\n"));
}

/// The hashes are of our own output: they guard only that seeded values never change.
#[test]
fn every_way_of_drawing_gives_the_same_permanent_values() {
    let pins = [
        ("gamma 0 1 2", 1.0, 3.0, 0x1ea6d4999fe74b2d),
        ("poisson 4", 2.0, 6.0, 0x0ba09915ecbeb8c2),
        ("normal 0 1", 40.0, INF, 0x98d5e77c6f0f3e91),
        ("beta 2 5 0 1", 0.6, 0.9, 0x02b39466fcf1982b),
        ("poisson 1e6", 1.01e6, INF, 0x43c919315eb450f6),
        ("gamma 0 1 .5", 0.0, 0.01, 0x4f9edd01630202ad),
        ("pareto .1", 1e20, INF, 0x81e2df7a9aee04fd),
        ("categorical 90 1 2 3", 1.0, 3.0, 0x36e0ae01e139731c),
        ("stable 1.5 0 0 1", 2.0, 5.0, 0xad317083ddaf46c5),
    ];
    for (description, min, max, _) in pins {
        assert_one_sequence(&cut(description, min, max));
        assert_eq!(cut(description, min, max).words(), law(description).words());
    }
    assert_eq!(pins.map(|pin| fingerprint(&cut(pin.0, pin.1, pin.2))), pins.map(|pin| pin.3));
}

#[test]
fn quantiles_of_counts_beyond_2_to_the_53() {
    // A geometric law has no memory.
    for min in [3e16, 7e17] {
        let median = cut("geometric 1e-15", min, INF).median().unwrap();
        assert_close(median - min, std::f64::consts::LN_2 * 1e15, 1e-9);
    }
}

#[test]
fn the_mean_stays_at_the_end_where_the_log_density_is_huge() {
    assert_close(cut("gumbel 0 1", -INF, -45.0).mean().unwrap(), -45.0, 1e-14);
    assert_close(cut("normal 0 1", 1e10, INF).mean().unwrap(), 1e10, 1e-14);
    assert_close(cut("weibull 0 1 50", 100.0, INF).mean().unwrap(), 100.0, 1e-14);
}

#[test]
fn a_narrow_interval_at_an_inner_pole_is_drawn_by_the_laws_own_quantile() {
    // The integral of -ln t from 0, which the law's tails lose to cancellation.
    let area = |t: f64| t * (1.0 - t.ln());
    let (base, values) =
        (law("double_log -1 1"), draws(&cut("double_log -1 1", 0.0, 1e-4), 1, 5000));
    let shares: Vec<f64> = values.iter().map(|&x| area(x) / area(1e-4)).collect();
    assert!(agreement(&law("uniform 0 1"), &shares) > 1e-3);
    let (p, mass) = (rng(1).unit_open().unwrap(), 0.5 * area(1e-4));
    assert_close(values[0], base.quantile(0.5 + p * mass).unwrap(), 1e-9);
}
