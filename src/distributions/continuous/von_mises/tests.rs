use super::{ROUGHNESS, new};
use crate::distributions::primitive::Side;

const KAPPAS: [f64; 11] = [0.0, 1e-9, 0.1, 0.6, 1.0, 2.0, 10.0, 30.0, 1e4, 1e30, f64::MAX];

#[test]
fn the_rough_chance_keeps_within_its_bound() {
    for kappa in KAPPAS {
        let law = new(0.0, kappa).unwrap();
        let error = |word: u64| (law.rough_chance::<f64>(word) - law.chance(word)).abs();
        for word in (0..1 << 15).map(|step| step << 49).chain([u64::MAX]) {
            assert!(error(word) < 0.95 * ROUGHNESS, "kappa {kappa}, word {word:x}");
        }
    }
}

#[test]
fn the_quick_path_accepts_what_the_exact_one_does() {
    let side = &mut Side::new(&[1]);
    for kappa in KAPPAS {
        let law = new(0.0, kappa).unwrap();
        for _ in 0..50_000 {
            let words = std::array::from_fn(|_| side.word());
            assert_eq!(law.accepted::<f64>(&words), law.settle(*words.first_chunk().unwrap()));
        }
    }
}
