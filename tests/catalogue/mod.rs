//! The catalogue as data, for tests and plots.
#![allow(dead_code)] // Each of those reads a different part.

mod entries;

pub use entries::ENTRIES;
use randist::Dist;

pub struct Entry {
    pub name: &'static str,
    pub kind: Kind,
    pub words: Words,
    pub parameters: &'static [Parameter],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Continuous,
    Discrete,
    Pair,
    Vector,
    Weighted,
    Sequence,
}

pub enum Words {
    Fixed(usize),
    PerCoordinate(usize),
    /// d (d + 3) / 2 for a d by d matrix.
    Bartlett,
}

pub struct Parameter {
    pub name: &'static str,
    pub form: Form,
    pub example: &'static [f64],
    pub low: End,
    pub high: End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Real,
    Integer,
    Size,
    Vector,
    Counts,
    Matrix,
}

pub struct End {
    pub at: At,
    pub is_included: bool,
}

pub enum At {
    Number(f64),
    /// The value of the parameter with this index.
    Parameter(usize),
}

impl End {
    pub fn value(&self, arguments: &[f64]) -> f64 {
        match self.at {
            At::Number(value) => value,
            At::Parameter(index) => arguments[index],
        }
    }
}

impl Entry {
    /// The example arguments, as `Dist::by_name` takes them.
    pub fn example(&self) -> Vec<f64> {
        self.parameters.iter().flat_map(|parameter| parameter.example).copied().collect()
    }

    pub fn dist(&self) -> Dist {
        Dist::by_name(self.name, &self.example()).expect("the example is valid")
    }
}

/// The laws of one value whose parameters are numbers.
pub fn univariate() -> impl Iterator<Item = &'static Entry> {
    ENTRIES.iter().filter(|entry| matches!(entry.kind, Kind::Continuous | Kind::Discrete))
}

/// The entries that have a distribution object.
pub fn distributions() -> impl Iterator<Item = &'static Entry> {
    ENTRIES.iter().filter(|entry| entry.kind != Kind::Sequence)
}
