use super::Function;
use crate::simd::Level;
use crate::{Dist, Rng};

/// Uniform ones, then some in every binade and at each switch of formula, from either end.
fn probabilities() -> Vec<f64> {
    let mut values = vec![0.0; 1500];
    Rng::new("ars7", 1).unwrap().fill(&Dist::uniform(0.0, 1.0).unwrap(), &mut values).unwrap();
    let binades = (0..1080).map(|index| libm::scalbn(values[index], -(index as i32)));
    let switches = [0.5, 0.075, 0.076, libm::exp(-25.0), f64::MIN_POSITIVE, 5e-324];
    let around = switches.into_iter().flat_map(|p| [p.next_down(), p, p.next_up()]);
    let small: Vec<f64> = around.chain(binades).chain([-0.0]).collect();
    // Apart, since one that the lanes cannot take sends its whole group to the single call.
    for (index, p) in small.iter().take(18).enumerate() {
        (values[64 * index], values[64 * index + 32]) = (*p, 1.0 - p);
    }
    values.extend(small.iter().copied().chain(small.iter().take(80).map(|p| 1.0 - p)));
    values
}

#[test]
fn the_normal_quantile_has_the_same_bits_alone_and_on_every_back_end() {
    let all = probabilities();
    let parameters = [
        (0.0, 1.0),
        (-0.0, 1.0),
        (0.1, 0.3),
        (2.0, 0.0),
        (0.0, 5e-324),
        (0.0, 1e-307),
        (0.0, 1e300),
    ];
    for (mu, sigma) in parameters {
        let dist = Dist::normal(mu, sigma).unwrap();
        for function in [Function::Quantile, Function::Isf] {
            let law = dist.functions().unwrap();
            let plain = |&p: &f64| match function {
                Function::Isf => law.quantile_at(1.0 - p, p).to_bits(),
                _ => law.quantile_at(p, 1.0 - p).to_bits(),
            };
            let want: Vec<u64> = all.iter().map(plain).collect();
            for (&p, &want) in all.iter().zip(&want) {
                assert_eq!(dist.evaluate(function, p).unwrap().to_bits(), want, "{dist:?} {p}");
            }
            for level in Level::available() {
                for n in (0..70).chain([1024, 1025, all.len()]) {
                    let (mut apart, mut in_place) = (vec![0.0; n], all[..n].to_vec());
                    dist.evaluate_all(function, level, Some(&all[..n]), &mut apart).unwrap();
                    dist.evaluate_all(function, level, None, &mut in_place).unwrap();
                    for got in [apart, in_place] {
                        let miss = got.iter().zip(&want).position(|(x, y)| x.to_bits() != *y);
                        assert_eq!(miss, None, "{dist:?} {function:?} {level:?} {n}");
                    }
                }
            }
        }
    }
}
