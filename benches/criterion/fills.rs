//! Fills on each back end, and single calls, beside `rand_distr`'s loop on its fastest generator.

use criterion::{Criterion, Throughput};
use rand::{SeedableRng, rngs::SmallRng};
use rand_distr::{
    Beta, Binomial, Distribution, Exp1, Gamma, Poisson, StandardNormal, StandardUniform,
};
use randist::{Dist, Rng, Simd};
use std::hint::black_box;
use std::time::Duration;

const VALUES: usize = 4096;

fn compare<T: Copy + Default>(
    criterion: &mut Criterion,
    ours: randist::Result<Dist>,
    theirs: impl Distribution<T>,
) {
    let dist = ours.unwrap();
    let mut group = criterion.benchmark_group(format!("{dist:?}"));
    group.throughput(Throughput::Elements(VALUES as u64));
    let levels: &[Simd] = match std::env::consts::ARCH {
        "aarch64" => &[Simd::Neon, Simd::Scalar],
        _ => &[Simd::Avx512, Simd::Avx2, Simd::Scalar],
    };
    for &simd in levels {
        if simd > Simd::active() {
            eprintln!("SKIPPED: cannot run {} here", simd.name());
            continue;
        }
        let (mut rng, mut out) =
            (Rng::new(randist::engine::DEFAULT, 1).unwrap(), vec![0.0; VALUES]);
        rng.limit_simd(simd);
        group.bench_function(simd.name(), |bencher| {
            bencher.iter(|| rng.fill(&dist, black_box(&mut out)))
        });
    }
    let (mut rng, mut out) = (SmallRng::seed_from_u64(1), vec![T::default(); VALUES]);
    group.bench_function("rand_distr", |bencher| {
        bencher.iter(|| black_box(&mut out).fill_with(|| theirs.sample(&mut rng)));
    });
}

fn singles(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("single");
    let rng = &mut Rng::new(randist::engine::DEFAULT, 1).unwrap();
    group.bench_function("normal", |bencher| bencher.iter(|| rng.normal(0.0, black_box(1.0))));
    group.bench_function("gamma", |bencher| bencher.iter(|| rng.gamma(0.0, 1.0, black_box(2.5))));
    group.bench_function("poisson", |bencher| bencher.iter(|| rng.poisson(black_box(100.0))));
}

fn main() {
    let brief = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1));
    let criterion = &mut brief.configure_from_args();
    compare::<f64>(criterion, Dist::uniform(0.0, 1.0), StandardUniform);
    compare::<f64>(criterion, Dist::normal(0.0, 1.0), StandardNormal);
    compare::<f64>(criterion, Dist::exponential(0.0, 1.0), Exp1);
    compare(criterion, Dist::gamma(0.0, 1.0, 2.5), Gamma::new(2.5, 1.0).unwrap());
    compare(criterion, Dist::beta(2.0, 5.0, 0.0, 1.0), Beta::new(2.0, 5.0).unwrap());
    compare(criterion, Dist::poisson(100.0), Poisson::new(100.0).unwrap());
    compare(criterion, Dist::binomial(1000, 0.3), Binomial::new(1000, 0.3).unwrap());
    singles(criterion);
    criterion.final_summary();
}
