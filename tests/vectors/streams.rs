//! The same bits however they are computed, and the same bits in every release.

use crate::{banded, cloud, draws, law, rng};
use randist::{Dist, Rng, Simd};
use std::io::Write;

/// Each law on every side of its switches, with the words that a variate takes.
fn cases() -> Vec<(Dist, usize)> {
    let lattice: Vec<f64> = (0..600).flat_map(|k| [f64::from(k % 9), f64::from(k % 31)]).collect();
    let levels: Vec<f64> =
        (0..=300).flat_map(|k| [f64::from(k), f64::from(k * k * k) / 27e6]).collect();
    let covariance = [1.0, 0.9, 0.1, 0.9, 1.0, 0.2, 0.1, 0.2, 4.0];
    vec![
        (law("bivariate_normal", &[1.0, 2.0, -3.0, 0.5]), 2),
        (law("bivariate_uniform", &[-1.0, 3.0, 0.1, 0.7]), 2),
        (law("circular_uniform", &[0.25, 0.75, 0.0, 4.0]), 2),
        (law("corr_normal", &[0.3, 1.0, 2.0, -3.0, 0.5]), 2),
        (law("corr_uniform", &[-0.7, -1.0, 3.0, 0.1, 0.7]), 2),
        (law("spherical", &[0.1, 3.0, 0.0, 6.0]), 2),
        (law("spherical_nd", &[3.0]), 3),
        (law("spherical_nd", &[601.0]), 601),
        (law("dirichlet", &[0.4, 1.0, 0.0, 2.5]), 8),
        (law("dirichlet", &[0.01, 0.0, 0.3]), 6),
        (law("dirichlet", &[0.7; 41]), 82),
        (law("multinomial", &[20.0, 0.125, 0.5, 0.0, 0.375]), 4),
        (law("multinomial", &[128.0, 0.5, 0.25, 0.25]), 3),
        (law("multinomial", &[1e12, 0.9, 0.1, 1e-11]), 3),
        (Dist::multivariate_normal(&[1.0, 2.0, 3.0], &covariance).unwrap(), 3),
        (law("multivariate_normal", &[0.0, 1.0, 1.0, 2.0, 2.0, 4.0]), 2),
        (law("multivariate_normal_cholesky", &[0.0, 1.0, 0.3, 0.0, 2.0, 0.7]), 2),
        (law("choose", &[10.0, 7.0]), 7),
        (law("choose", &[1e15, 50.0]), 50),
        (law("categorical", &[3.0, 0.0, 0.1, 5.0, 2.0]), 1),
        (law("empirical_discrete", &[-2.0, 0.1, 0.0, 0.25, 3.0, 0.4]), 1),
        (law("empirical", &levels), 1),
        (Dist::sample(&cloud(99, 1), 1).unwrap(), 1),
        (Dist::sample(&cloud(99, 3), 3).unwrap(), 1),
        (Dist::stochastic_interpolation(&cloud(150, 3), 3).unwrap(), 21),
        // Distances tie, so this one also pins the shape of the tree.
        (Dist::stochastic_interpolation(&lattice, 2).unwrap(), 21),
        (Dist::user_density(|x| Ok(x * x), -1.0, 2.0, 0.0, 4.0).unwrap(), 2),
        (law("piecewise_linear", &[0.0, 0.0, 1.0, 3.0, 1.0, 0.0, 2.0, 0.0, 4.0, 1.0]), 1),
        (law("piecewise_linear", &levels), 1),
        (law("piecewise_linear", &levels).truncated(7.5, 99.25).unwrap(), 1),
        (law("multivariate_hypergeometric", &[20.0, 12.0, 0.0, 30.0, 7.0]), 4),
        (law("multivariate_hypergeometric", &[140.0, 100.0, 150.0, 130.0]), 3),
        (law("multivariate_hypergeometric", &[1e12, 3e14, 900.0, 1e15]), 3),
        (law("multivariate_hypergeometric", &[3.0, 5.0, 1.0, 9.0]), 3),
        (law("multivariate_hypergeometric", &[&[380.0][..], &[10.0; 41]].concat()), 41),
        (law("uniform_rotation", &[]), 4),
        (Dist::wishart(2.25, &covariance).unwrap(), 9),
        (Dist::wishart(2.0, &covariance).unwrap(), 9),
        (Dist::wishart(7.0, &banded(5)).unwrap(), 20),
        (Dist::wishart(20.0, &banded(15)).unwrap(), 135),
    ]
}

const VARIATES: usize = 2003;

fn bits(values: &[f64]) -> Vec<u64> {
    values.iter().map(|value| value.to_bits()).collect()
}

#[test]
fn singles_and_split_fills_agree_on_every_back_end() {
    if !matches!(Simd::active(), Simd::Avx512 | Simd::Neon) {
        // Straight to the stream: the test harness swallows `eprintln!`.
        writeln!(std::io::stderr(), "SKIPPED: back ends above {}", Simd::active().name()).unwrap();
    }
    for (dist, _) in cases() {
        let mut whole = rng(1);
        let (expected, next) = (bits(&draws(&mut whole, &dist, VARIATES)), whole.u64());
        for simd in [Simd::Scalar, Simd::Avx2, Simd::Avx512] {
            for sizes in [&[1][..], &[VARIATES], &[2, 0, 7, 8, 9, 3, 17, 256, 65, 4, 5]] {
                let (mut source, mut values) = (rng(1), Vec::new());
                source.limit_simd(simd);
                let (mut left, mut sizes) = (VARIATES, sizes.iter().cycle());
                while left > 0 {
                    let size = left.min(*sizes.next().unwrap());
                    values.extend(draws(&mut source, &dist, size));
                    left -= size;
                }
                assert!(
                    bits(&values) == expected && source.u64() == next,
                    "{} on {simd:?}",
                    dist.name()
                );
            }
        }
    }
}

#[test]
fn skipping_is_drawing() {
    for (dist, words) in cases() {
        assert_eq!(dist.words(), words, "{}", dist.name());
        let (mut drawn, mut skipped) = (rng(2), rng(2));
        draws(&mut drawn, &dist, 37);
        skipped.skip(&dist, 37).unwrap();
        assert_eq!(drawn.u64(), skipped.u64(), "{}", dist.name());
    }
}

#[test]
fn threads_floats_integers_and_names_give_the_same_values() {
    for (dist, _) in cases() {
        let expected = draws(&mut rng(3), &dist, 100_000 / dist.dimension());
        let mut shared = vec![0.0; expected.len()];
        // Made anew, so that the threads race to fill any cache.
        let again = if matches!(dist.name(), "user_density" | "truncated") {
            dist.clone()
        } else {
            law(dist.name(), dist.parameters())
        };
        rng(3).fill_parallel(&again, &mut shared, 3).unwrap();
        assert!(bits(&shared) == bits(&expected), "{}", dist.name());

        let mut floats = vec![0.0; 100 * dist.dimension()];
        rng(3).fill_f32(&dist, &mut floats).unwrap();
        let is_rounded = |(&float, &double): (&f32, &f64)| {
            (float.next_down()..=float.next_up()).contains(&(double as f32))
        };
        assert!(floats.iter().zip(&expected).all(is_rounded), "{}", dist.name());
        if dist.is_discrete() {
            let mut integers = vec![0; floats.len()];
            rng(3).fill_i64(&dist, &mut integers).unwrap();
            assert!(
                integers.iter().zip(&expected).all(|(&k, &x)| k as f64 == x),
                "{}",
                dist.name()
            );
        }
    }
}

fn hash(values: &[f64]) -> u64 {
    let bytes = values.iter().flat_map(|value| value.to_le_bytes());
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// The pins are our own output. They show that the values have not changed, not that they are right.
#[test]
fn pinned_values() {
    let mut lines = String::new();
    let mut pin = |name: &str, values: &[f64]| lines += &format!("{:016x} {name}\n", hash(values));
    for (dist, _) in cases() {
        pin(dist.name(), &draws(&mut rng(4), &dist, VARIATES));
    }
    type Reorder = fn(&mut Rng, &mut [f64]) -> randist::Result<()>;
    let orders: [(&str, Reorder); 3] = [
        ("shuffle", Rng::shuffle),
        ("fill_without_replacement", |source, items| {
            source.fill_without_replacement(&Dist::sample(items, 2)?, &mut items[..600])
        }),
        ("corr_dist", |source, items| {
            let (x, y) = items.split_at_mut(500);
            source.corr_dist(0.7, x, y)
        }),
    ];
    for (name, reorder) in orders {
        let mut items = cloud(1000, 1);
        reorder(&mut rng(4), &mut items).unwrap();
        pin(name, &items);
    }
    assert!(lines == include_str!("pins.txt"), "the values have changed to:\n{lines}");
}
