use randist::{Dist, ErrorKind, Result, Rng, Simd, stats};

pub const INF: f64 = f64::INFINITY;

pub fn rng(seed: u64) -> Rng {
    Rng::new("ars7", seed).unwrap()
}

pub fn numbers(text: &str) -> Vec<f64> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

/// From a name and parameters, as in "gamma 0 1 2".
pub fn law(description: &str) -> Dist {
    let (name, parameters) = description.split_once(' ').unwrap_or((description, ""));
    Dist::by_name(name, &numbers(parameters)).unwrap()
}

pub fn fields(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t').collect())
}

/// Each row's law, and the `N` numbers after it.
pub fn rows<const N: usize>(table: &str) -> Vec<(Dist, [f64; N])> {
    let row = |row: Vec<&str>| {
        (law(&row[..2].join(" ")), numbers(&row[2..].join(" ")).try_into().unwrap())
    };
    fields(table).map(row).collect()
}

/// The fixed sample from the law of this name.
pub fn fixed_sample(name: &str) -> Vec<f64> {
    numbers(fields(include_str!("reference/samples.tsv")).find(|row| row[0] == name).unwrap()[1])
}

pub fn draws(dist: &Dist, seed: u64, n: usize) -> Vec<f64> {
    let mut values = vec![0.0; n];
    rng(seed).fill(dist, &mut values).unwrap();
    values
}

/// Collects the misses of a whole table, and fails when dropped if there are any.
#[derive(Default)]
pub struct Misses(Vec<String>);

impl Misses {
    pub fn within(&mut self, what: impl std::fmt::Debug, got: f64, want: f64, allowed: f64) {
        let is_close = want.is_finite() && (got - want).abs() <= allowed;
        if !(is_close || got == want || got.is_nan() && want.is_nan()) {
            self.0.push(format!("{what:?}: {got:e}, not {want:e}"));
        }
    }

    pub fn relative(&mut self, what: impl std::fmt::Debug, got: f64, want: f64, allowed: f64) {
        self.within(what, got, want, allowed * want.abs());
    }
}

impl Drop for Misses {
    fn drop(&mut self) {
        assert!(self.0.is_empty() || std::thread::panicking(), "\n{}", self.0.join("\n"));
    }
}

#[track_caller]
pub fn assert_close(got: f64, want: f64, allowed: f64) {
    assert!((got - want).abs() <= allowed * want.abs() || got == want, "{got:e}, not {want:e}");
}

#[track_caller]
pub fn assert_fails<T: std::fmt::Debug>(result: Result<T>, kind: ErrorKind, words: &str) {
    let error = result.expect_err(words);
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

/// The p-value of Pearson's test, in 50 bins.
pub fn agreement(dist: &Dist, values: &[f64]) -> f64 {
    stats::test_chi_square(dist, values, Some(50), 0).unwrap().p_value
}

/// Single draws, a split fill on each back end, a parallel fill and a skip all agree with one fill.
pub fn assert_one_sequence(dist: &Dist) {
    let whole = draws(dist, 5, 701);
    for cap in [Simd::Scalar, Simd::Avx2, Simd::Avx512] {
        let (mut split, mut values) = (rng(5), vec![0.0; 700]);
        split.limit_simd(cap);
        values[..40].fill_with(|| split.draw(dist).unwrap());
        values[40..].chunks_mut(259).for_each(|chunk| split.fill(dist, chunk).unwrap());
        assert_eq!(values, whole[..700], "{dist:?}");
    }
    let mut parallel = vec![0.0; 701];
    rng(5).fill_parallel(dist, &mut parallel, 2).unwrap();
    assert_eq!(parallel, whole, "{dist:?}");
    let mut skipped = rng(5);
    skipped.skip(dist, 700).unwrap();
    assert_eq!(skipped.draw(dist).unwrap(), whole[700], "{dist:?}");
}

/// A hash of the bits of 1000 variates.
pub fn fingerprint(dist: &Dist) -> u64 {
    let mix =
        |hash: u64, x: &f64| (hash.rotate_left(29) ^ x.to_bits()).wrapping_mul(0x100_0000_01b3);
    draws(dist, 1, 1000).iter().fold(0xcbf2_9ce4_8422_2325, mix)
}
