//! What the test files share.

use proptest::test_runner::{Config, RngSeed};
use randist::engine::{self, Info};
use randist::{Error, ErrorKind, Result, Rng, Simd};
use std::io::Write;

/// Every engine that has a state, and congruential ones with a prime, a composite and a tiny
/// modulus, and with a map that cannot be inverted.
pub fn repeatable() -> Vec<Info> {
    let custom = ["lcg(3,7,2^61-1)", "lcg(1234567,89,10^12)", "lcg(5,3,16)", "lcg(6,1,10^9+8)"];
    let listed = engine::all().iter().filter(|info| info.state_words() != 0).cloned();
    listed.chain(custom.map(|name| engine::find(name).unwrap())).collect()
}

/// Copies of `rng` on each back end that can run here.
pub fn on_every_back_end(rng: &Rng) -> Vec<Rng> {
    static NOTICE: std::sync::Once = std::sync::Once::new();
    let caps: &[Simd] = match std::env::consts::ARCH {
        "aarch64" => &[Simd::Scalar, Simd::Neon],
        _ => &[Simd::Scalar, Simd::Avx2, Simd::Avx512],
    };
    if caps.last() != Some(&Simd::active()) {
        NOTICE.call_once(|| skipped(&format!("back ends wider than {}", Simd::active().name())));
    }
    let limited = |cap| {
        let mut copy = rng.clone();
        copy.limit_simd(cap);
        copy
    };
    caps.iter().copied().filter(|&cap| cap <= Simd::active()).map(limited).collect()
}

/// Straight to the stream, which the test harness does not swallow.
pub fn skipped(what: &str) {
    std::io::stderr().write_all(format!("SKIPPED: {what}\n").as_bytes()).unwrap();
}

pub fn outputs(rng: &mut Rng, count: usize) -> Vec<u64> {
    (0..count).map(|_| rng.native().unwrap()).collect()
}

/// A generator that has drawn `count` outputs, and so stands somewhere in its read-ahead.
pub fn after(engine: &Info, seed: u64, count: usize) -> Rng {
    let mut rng = Rng::new(engine.name(), seed).unwrap();
    outputs(&mut rng, count);
    rng
}

#[track_caller]
pub fn assert_same_position(a: &Rng, b: &Rng) {
    assert_eq!(outputs(&mut a.clone(), 40), outputs(&mut b.clone(), 40), "{a:?}");
    assert_eq!(a.state(), b.state(), "{a:?}");
}

#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(result: Result<T>, kind: ErrorKind, words: &str) {
    let error: Error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}, not {words:?}");
}

/// The cells of each line of a table of known answers.
pub fn rows(table: &str) -> Vec<Vec<&str>> {
    let lines = table.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split(" | ").collect()).collect()
}

pub fn hex(words: &str) -> Vec<u64> {
    words.split(' ').map(|word| u64::from_str_radix(word, 16).unwrap()).collect()
}

/// Pearson's statistic for `values` in `0..bins`, against equal shares.
pub fn chi_square(bins: usize, values: impl IntoIterator<Item = usize>) -> f64 {
    let mut counts = vec![0.0; bins];
    values.into_iter().for_each(|value| counts[value] += 1.0);
    let share = counts.iter().sum::<f64>() / bins as f64;
    counts.iter().map(|count| (count - share).powi(2) / share).sum()
}

/// Whether `values` are as even as chance makes them, within five standard deviations.
pub fn looks_uniform(bins: usize, values: impl IntoIterator<Item = usize>) -> bool {
    let freedom = bins as f64 - 1.0;
    (chi_square(bins, values) - freedom).abs() < 5.0 * (2.0 * freedom).sqrt()
}

pub fn seeded_cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..Config::default() }
}
