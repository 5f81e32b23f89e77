fn main() -> randist::Result<()> {
    // The C++ standard gives the 10000th output of this seed.
    let mut rng = randist::Rng::from_state("mt19937", &[5489])?;
    rng.jump_ahead(9999)?;
    assert_eq!(rng.u32()?, 4123659995);
    println!("ok");
    Ok(())
}
