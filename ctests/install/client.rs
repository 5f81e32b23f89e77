use rand::distr::Distribution;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use randist::{Dist, Rng};

fn main() -> randist::Result<()> {
    // The C++ standard gives the 10000th output of this seed.
    let mut rng = Rng::from_state("mt19937", &[5489])?;
    rng.jump_ahead(9999)?;
    assert_eq!(rng.u32()?, 4123659995);
    samples_are_the_values_of_a_fill()?;
    the_wrong_type_takes_no_word()?;
    another_generator_gives_the_right_mean()?;
    println!("ok");
    Ok(())
}

fn samples_are_the_values_of_a_fill() -> randist::Result<()> {
    let dists = [
        Dist::normal(1.0, 2.0)?,
        Dist::beta(0.5, 2.0, 0.0, 1.0)?,
        Dist::gamma(0.0, 1e-305, 1e-3)?,
        Dist::poisson(4.0)?,
        Dist::normal(0.0, 1.0)?.truncated(1.0, 2.0)?,
        Dist::categorical(&[1.0, 2.0, 3.0])?,
        Dist::dirichlet(&[1.0, 2.0, 3.0])?,
    ];
    for dist in dists {
        let rng = Rng::new("ars7", 1)?;
        let mut filled = vec![0.0; 300];
        rng.clone().fill(&dist, &mut filled)?;
        let vectors = (&dist).sample_iter(rng.clone()).flat_map(|vector: Vec<f64>| vector);
        assert!(vectors.take(300).eq(filled.iter().copied()), "{dist:?}");
        let reals = (&dist).sample_iter(rng.clone()).map(|x: f64| x);
        assert_eq!(reals.take(300).eq(filled.iter().copied()), dist.dimension() == 1, "{dist:?}");
        let counts = (&dist).sample_iter(rng).map(|k: i64| k as f64);
        assert_eq!(counts.take(300).eq(filled), dist.is_discrete(), "{dist:?}");
    }
    Ok(())
}

fn the_wrong_type_takes_no_word() -> randist::Result<()> {
    let mut rng = Rng::new("ars7", 1)?;
    assert!(rng.sample::<f64, _>(Dist::dirichlet(&[1.0, 2.0])?).is_nan());
    assert_eq!(rng.sample::<i64, _>(Dist::normal(0.0, 1.0)?), i64::MIN);
    assert_eq!(rng.tell()?, (0, 0));
    Ok(())
}

fn another_generator_gives_the_right_mean() -> randist::Result<()> {
    let gammas = Dist::gamma(0.0, 2.0, 4.0)?.sample_iter(Xoshiro256PlusPlus::seed_from_u64(1));
    let mean = gammas.take(160_000).map(|x: f64| x / 160_000.0).sum::<f64>();
    // Four standard errors.
    assert!((mean - 8.0).abs() < 0.04, "{mean}");
    Ok(())
}
