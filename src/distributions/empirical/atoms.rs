//! The functions of a law on finitely many points.

use crate::distributions::arrays::collected;
use crate::distributions::law::Excerpt;
use crate::distributions::{Law, solve};
use crate::error::Result;
use std::sync::OnceLock;

/// Tables that are built when a function is first asked for, since drawing needs none of them.
#[derive(Default)]
pub(super) struct LazyAtoms(OnceLock<Option<Atoms>>);

impl LazyAtoms {
    /// `points` gives each value with its weight, in any order. `None` if memory runs out.
    pub(super) fn law(
        &self,
        points: impl Iterator<Item = (f64, f64)>,
        is_integer: bool,
    ) -> Option<&dyn Law> {
        let atoms = self.0.get_or_init(|| Atoms::new(points, is_integer).ok());
        atoms.as_ref().map(|atoms| atoms as &dyn Law)
    }
}

struct Atoms {
    /// In ascending order; none has a weight of 0.
    atoms: Vec<Atom>,
    total: f64,
    /// A bound on the relative error of the tails.
    error: f64,
    is_integer: bool,
}

struct Atom {
    value: f64,
    weight: f64,
    /// The weight up to and including this value, and the weight beyond it.
    lower: f64,
    upper: f64,
}

/// A running sum, and the greatest relative error that it has had.
#[derive(Default)]
struct Sum {
    value: f64,
    lost: f64,
    error: f64,
}

impl Sum {
    fn add(&mut self, term: f64) {
        let (small, large) = (term.min(self.value), term.max(self.value));
        self.value += term;
        self.lost += small - (self.value - large);
        self.error = self.error.max(self.lost.abs() / self.value);
    }
}

impl Atoms {
    fn new(points: impl Iterator<Item = (f64, f64)>, is_integer: bool) -> Result<Self> {
        let mut atoms = collected(points.map(|(value, weight)| Atom {
            value,
            weight,
            lower: 0.0,
            upper: 0.0,
        }))?;
        atoms.retain(|atom| atom.weight > 0.0);
        atoms.sort_unstable_by(|a, b| a.value.total_cmp(&b.value));
        atoms.dedup_by(|next, kept| {
            let is_same = next.value == kept.value;
            kept.weight += if is_same { next.weight } else { 0.0 };
            is_same
        });
        let (mut total, mut beyond) = (Sum::default(), Sum::default());
        for atom in &mut atoms {
            total.add(atom.weight);
            atom.lower = total.value;
        }
        for atom in atoms.iter_mut().rev() {
            atom.upper = beyond.value;
            beyond.add(atom.weight);
        }
        let error = 2.0 * total.error.max(beyond.error) + 4.0 * f64::EPSILON;
        Ok(Self { atoms, total: total.value, error, is_integer })
    }

    /// The last atom that is not above `x`, for `x` within the support.
    fn floor(&self, x: f64) -> &Atom {
        &self.atoms[self.atoms.partition_point(|atom| atom.value <= x).saturating_sub(1)]
    }

    fn tails_of(&self, atom: &Atom) -> (f64, f64) {
        (atom.lower / self.total, (atom.upper / self.total).min(1.0))
    }

    fn expected(&self, of: impl Fn(f64) -> f64) -> f64 {
        self.atoms.iter().map(|atom| atom.weight / self.total * of(atom.value)).sum()
    }
}

impl Law for Atoms {
    fn is_discrete(&self) -> bool {
        self.is_integer
    }

    fn has_atoms(&self) -> bool {
        true
    }

    fn excerpt(&self, (low, high): (f64, f64)) -> Result<Option<Excerpt>> {
        let from = &self.atoms[self.atoms.partition_point(|atom| atom.value < low)..];
        let within = &from[..from.partition_point(|atom| atom.value <= high)];
        let part = Self::new(within.iter().map(|atom| (atom.value, atom.weight)), self.is_integer)?;
        let mass = part.total / self.total;
        Ok((mass > 0.0).then(|| (Box::new(part) as _, mass)))
    }

    fn support(&self) -> (f64, f64) {
        (self.atoms[0].value, self.atoms[self.atoms.len() - 1].value)
    }

    fn pdf(&self, x: f64) -> f64 {
        let atom = self.floor(x);
        if atom.value == x { atom.weight / self.total } else { 0.0 }
    }

    fn ln_pdf(&self, x: f64) -> f64 {
        libm::log(self.pdf(x))
    }

    fn tails(&self, x: f64) -> (f64, f64) {
        self.tails_of(self.floor(x))
    }

    fn ln_far_tail(&self, x: f64, is_upper: bool) -> Option<f64> {
        let atom = self.floor(x);
        Some(libm::log(if is_upper { atom.upper } else { atom.lower }) - libm::log(self.total))
    }

    fn quantile(&self, p: f64, q: f64) -> f64 {
        let falls_short = |atom: &Atom| solve::shortfall(self.tails_of(atom), p, q) > 0.0;
        let (short, reaching) = self.atoms.split_at(self.atoms.partition_point(falls_short));
        let all_but = |atom: &&Atom| {
            solve::all_but_reaches(self.tails_of(atom), self.error, atom.weight / self.total, p, q)
        };
        short.last().filter(all_but).unwrap_or(&reaching[0]).value
    }

    fn mean(&self) -> f64 {
        let (low, high) = self.support();
        self.expected(|x| x).clamp(low, high)
    }

    fn variance(&self) -> f64 {
        let mean = self.mean();
        self.expected(|x| (x - mean) * (x - mean))
    }

    fn mode(&self) -> f64 {
        let first = &self.atoms[0];
        if self.atoms.iter().all(|atom| atom.weight == first.weight) {
            return f64::NAN;
        }
        self.atoms
            .iter()
            .fold(first, |best, atom| if atom.weight > best.weight { atom } else { best })
            .value
    }
}
