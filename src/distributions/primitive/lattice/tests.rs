//! The quick ways agree with `walk`, above all for uniforms next to one of its sums.

use super::{Counts, Inversion, Table, WIDE, unit};
use crate::distributions::discrete::{binomial, hypergeometric, poisson};
use crate::engine::Seeder;
use crate::simd::{Level, Real, Task, Word};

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
        let nearest = (sum * 2f64.powi(64)) as u64;
        words.extend([-2048, -1, 1, 2047, 2048].map(|by| nearest.saturating_add_signed(by)));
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

    words.resize(words.len().next_multiple_of(8), u64::MAX);
    let walked: Vec<_> =
        words.iter().map(|&word| inversion.place(inversion.walk::<f64>(word))).collect();
    for &level in levels() {
        assert!(level.run(Walks(inversion, &words)) == walked, "{law:?} on {level:?}");
        for length in [words.len(), 100] {
            let mut slots = words.clone();
            slots.chunks_mut(length).for_each(|slots| inversion.map_in_place(level, slots));
            assert!(slots == walked, "fills of {length} of {law:?} on {level:?}");
        }
    }
}

fn levels() -> &'static [Level] {
    static LEVELS: std::sync::OnceLock<Vec<Level>> = std::sync::OnceLock::new();
    LEVELS.get_or_init(Level::available)
}

struct Walks<'a, C>(Inversion<C>, &'a [u64]);

impl<C: Counts> Task for Walks<'_, C> {
    type Output = Vec<u64>;

    #[inline(always)]
    fn run<F: Real>(self) -> Vec<u64> {
        let mut slots = self.1.to_vec();
        for lanes in slots.chunks_exact_mut(F::LANES) {
            self.0.place(self.0.walk::<F>(Word::load(lanes))).store(lanes);
        }
        slots
    }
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
