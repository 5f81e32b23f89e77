//! The grid of laws and parameters, and helpers that draw from it.

use randist::{Dist, Rng, Simd};
use std::io::Write;

/// Parameters at which arithmetic is likely to go wrong.
pub const NOTABLE: [f64; 24] = [
    0.0,
    5e-324,
    1e-310,
    f64::MIN_POSITIVE,
    1e-160,
    1e-49,
    1e-17,
    1e-9,
    0.002,
    0.5,
    1.0 - f64::EPSILON / 2.0,
    1.0,
    1.0 + f64::EPSILON,
    2.0,
    16.0,
    38.0,
    1e9,
    4503599627370496.0,
    9007199254740992.0,
    9223372036854775808.0,
    1e160,
    1e306,
    f64::MAX,
    f64::INFINITY,
];

pub struct Case {
    pub dist: Dist,
    /// Pairs of x and P(X <= x), rising, from SciPy or a formula.
    pub points: Vec<(f64, f64)>,
}

pub fn cases() -> Vec<Case> {
    let number = |text: &str| text.parse::<f64>().unwrap();
    let lines = include_str!("reference.tsv").lines().skip(1);
    lines
        .map(|line| {
            let [name, parameters, points] = line.split('\t').collect::<Vec<_>>()[..] else {
                panic!("{line}")
            };
            let parameters: Vec<f64> = parameters.split_whitespace().map(number).collect();
            let points = points.split(' ').map(|pair| pair.split_once(':').unwrap());
            Case {
                dist: Dist::by_name(name, &parameters).unwrap(),
                points: points.map(|(x, p)| (number(x), number(p))).collect(),
            }
        })
        .collect()
}

pub fn seeded(seed: u64) -> Rng {
    Rng::new("ars7", seed).unwrap()
}

/// A generator that gives these words over and over.
pub fn scripted(words: &[u64]) -> Rng {
    let mut script = Vec::from(words).into_iter().cycle();
    Rng::from_callback(move |out| {
        out.fill_with(|| script.next().unwrap());
        Ok(())
    })
}

pub fn sample(rng: &mut Rng, dist: &Dist, n: usize) -> Vec<f64> {
    let mut values = vec![0.0; n];
    rng.fill(dist, &mut values).unwrap();
    values
}

/// The variates exactly, whatever their type.
pub fn bits(rng: &mut Rng, dist: &Dist, n: usize) -> Vec<u64> {
    if !dist.is_discrete() {
        return sample(rng, dist, n).into_iter().map(f64::to_bits).collect();
    }
    let mut values = vec![0; n];
    rng.fill_i64(dist, &mut values).unwrap();
    values.into_iter().map(|value| value as u64).collect()
}

/// The back ends that can run here.
pub fn back_ends() -> Vec<Simd> {
    let all: &[Simd] = match std::env::consts::ARCH {
        "aarch64" => &[Simd::Scalar, Simd::Neon],
        _ => &[Simd::Scalar, Simd::Avx2, Simd::Avx512],
    };
    let (present, absent): (Vec<_>, Vec<_>) = all.iter().partition(|&&simd| simd <= Simd::active());
    static ONCE: std::sync::Once = std::sync::Once::new();
    if !absent.is_empty() {
        // Straight to the stream: the test harness swallows `eprintln!`.
        let notice = format!("SKIPPED: cannot run {absent:?} here\n");
        ONCE.call_once(|| std::io::stderr().write_all(notice.as_bytes()).unwrap());
    }
    present
}
