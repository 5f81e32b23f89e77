//! The quick ways agree with `walk`, above all for uniforms next to one of its sums.

use super::{Counts, Table, WIDE, unit};
use crate::distributions::discrete::{binomial, hypergeometric, poisson};
use crate::engine::Seeder;

/// Also checks that they decide nearly all other words.
fn check(law: impl Counts + std::fmt::Debug) {
    let inversion = law.inversion();
    let counts = inversion.counts;
    if counts.spread() >= WIDE {
        return;
    }
    let (table, mut words) = (Table::new(&counts), vec![0, 1 << 11, u64::MAX]);
    let (mut mass, mut sum) = (counts.first_mass(), 0.0);
    for k in 0..100 {
        sum += mass;
        mass *= counts.mass_ratio(f64::from(k));
        for shift in [0.0, 1e-15, 1e-9, 1e-7, 1e-6, 3e-6, 4e-6, 5e-6, 1e-5, 1e-4] {
            words.extend([1.0 - shift, 1.0 + shift].map(|by| (sum * by * 2f64.powi(64)) as u64));
        }
    }
    let mut seeder = Seeder::new(5);
    let (near_sums, mut open) = (words.len(), [0; 2]);
    words.extend((0..200).map(|_| seeder.word()));
    for (index, &word) in words.iter().enumerate() {
        let guessed = counts.guess(unit::half_open(word));
        for (way, quick) in [guessed, table.locate(word).map(|k| k as f64)].iter().enumerate() {
            match quick {
                Some(count) => assert_eq!(*count, inversion.walk::<f64>(word), "{law:?}, {word}"),
                None => open[way] += usize::from(index >= near_sums),
            }
        }
    }
    assert!(open[0] <= 2 && open[1] <= 2, "{law:?} leaves {open:?} of 200 open");
}

#[test]
fn poisson() {
    for mu in (0..160).map(|step| 0.1003 * f64::from(step)).chain([1e-300, 1e-6, 0.2499]) {
        check(poisson::new(mu).unwrap());
    }
}

#[test]
fn binomial() {
    for n in [0, 1, 2, 3, 7, 20, 45, 63, 64, 100, 1000, 1 << 40] {
        for p in [0.0, 1e-12, 1e-4, 0.0159, 0.1, 0.19, 0.33, 0.49, 0.5, 0.75, 1.0] {
            check(binomial::new(n, p).unwrap());
        }
    }
}

#[test]
fn hypergeometric() {
    for total in [0, 1, 2, 9, 52, 250, 3000, 1 << 40] {
        let parts = [0, 1, 5, 64, 65, 200, total / 3, total / 2, total - 1, total];
        let parts = parts.into_iter().filter(|part| (0..=total).contains(part));
        for (n, marked) in parts.clone().flat_map(|n| parts.clone().map(move |m| (n, m))) {
            check(hypergeometric::new(n, total, marked).unwrap());
        }
    }
}
