//! Prints what main.c prints.

use randist::{Dist, Result, Rng};

trait Bits: Copy {
    fn bits(self) -> u64;
}

impl Bits for f64 {
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Bits for i64 {
    fn bits(self) -> u64 {
        self as u64
    }
}

fn show(name: &str, values: &[impl Bits]) {
    println!("{name}");
    values.iter().for_each(|value| println!("{:016X}", value.bits()));
}

fn main() -> Result<()> {
    let mut g = Rng::new_stream(randist::engine::DEFAULT, 2024, 3)?;
    let (mut x, mut whole) = ([0.0; 144], [0; 144]);
    include!(env!("LAWS"));

    let points = [0.0, 1.0, 2.0, 0.5, 3.0, 4.0, 1.0, 1.5, 5.0, 2.0, 4.0, 4.5];
    let gamma = Dist::gamma(0.0, 1.0, 2.5)?;
    let truncated = gamma.truncated(1.0, 2.0)?;
    for law in [
        Dist::empirical(&[0.0, 1.0, 4.0], &[0.0, 0.75, 1.0])?,
        Dist::empirical_discrete(&[7, -2, 9], &[1.0, 3.0, 2.0])?,
        Dist::piecewise_linear(&[0.0, 1.0, 4.0], &[1.0, 3.0, 2.0])?,
        Dist::sample(&points, 2)?,
        Dist::stochastic_interpolation(&points, 2)?,
        Dist::user_density(Ok, 0.0, 2.0, 0.0, 2.0)?,
        Dist::mixture(&[gamma, truncated.clone()], &[1.0, 3.0])?,
        truncated,
    ] {
        g.fill(&law, &mut x)?;
        show(law.name(), &x);
    }
    g.avoidance_fill(3, &mut x)?;
    show("avoidance", &x);
    g.choose_weighted(&x, &mut whole)?;
    whole[0] = g.pick(&x)?;
    show("weighted", &whole);
    g.choose(1000, &mut whole)?;
    show("choose", &whole);
    g.shuffle(&mut whole)?;
    show("shuffle", &whole);
    let (first, second) = x.split_at_mut(72);
    g.corr_dist(0.5, first, second)?;
    show("corr_dist", &x);
    Ok(())
}
