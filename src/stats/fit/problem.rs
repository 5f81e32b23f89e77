//! A checked request for a fit, and the ways in which it can fail.

use crate::distributions::named::LAWS;
use crate::error::require;
use crate::stats::sample;
use crate::{Dist, Error, ErrorKind, Result};

/// Gives all the parameters, in order. What it gives for a held one is ignored.
pub(super) type Estimator = fn(&Problem) -> Result<Vec<f64>>;

/// A method's name, and the laws that it can fit.
type Method = (&'static str, &'static [(&'static str, Estimator)]);

pub(super) struct Problem<'a> {
    pub(super) law: &'a str,
    /// Finite, and not all equal unless the fit is a censored one.
    pub(super) data: &'a [f64],
    /// Finite values that further lifetimes are known to exceed.
    pub(super) censored: &'a [f64],
    pub(super) lowest: f64,
    /// Of the censored values too.
    pub(super) highest: f64,
    names: &'a [&'a str],
    held: &'a [(&'a str, f64)],
}

impl<'a> Problem<'a> {
    pub(super) fn solve(
        law: &'a str,
        (data, censored): (&'a [f64], Option<&'a [f64]>),
        held: &'a [(&'a str, f64)],
        (method, estimators): Method,
    ) -> Result<Dist> {
        let names = LAWS.iter().find(|entry| entry.0 == law).map(|entry| entry.1);
        let names = names.ok_or_else(|| {
            Error::argument("name", law, "no univariate distribution has this name")
        })?;
        let Some((_, estimator)) = estimators.iter().find(|entry| entry.0 == law) else {
            let laws = estimators.iter().map(|entry| entry.0).collect::<Vec<_>>().join(", ");
            let message = format!("name = {law:?}: {method} is available for {laws}");
            return Err(Error::new(ErrorKind::Unsupported, message));
        };
        let (is_censored, censored) = (censored.is_some(), censored.unwrap_or_default());
        if data.is_empty() && !censored.is_empty() {
            return Err(Error::new(ErrorKind::Data, "all are censored: a fit needs a failure"));
        }
        sample::check(data, if is_censored { 1 } else { 2 })?;
        sample::check_named(("censored", "m"), censored, 0)?;
        let (lowest, highest) = sample::extremes(data);
        let highest = highest.max(sample::extremes(censored).1);
        let problem = Self { law, data, censored, lowest, highest, names, held };
        problem.check_held()?;
        // A life test may see a single failure, which is enough for a scale alone.
        let is_known = |name: &&str| ["b", "mu"].contains(name) || problem.held(name).is_some();
        if lowest == highest && !(is_censored && names.iter().all(is_known)) {
            return Err(Error::new(
                ErrorKind::Data,
                format!("the data are constant: all are {lowest:?}"),
            ));
        } else if (highest - lowest).is_infinite() {
            return Err(Error::new(ErrorKind::Range, "the range of the data overflows a double"));
        }
        let mut parameters = estimator(&problem)?;
        for (name, value) in names.iter().zip(&mut parameters) {
            *value = problem.held(name).unwrap_or(*value);
            if !value.is_finite() || is_positive(law, name) && *value <= 0.0 {
                return Err(no_convergence(&format!("{name} goes to {value}")));
            }
        }
        Dist::by_name(law, &parameters)
    }

    fn check_held(&self) -> Result<()> {
        for (index, &(name, value)) in self.held.iter().enumerate() {
            let rule = format!("must be a parameter of {}({})", self.law, self.names.join(", "));
            require(self.names.contains(&name), "held", name, &rule)?;
            let is_new = self.held[..index].iter().all(|earlier| earlier.0 != name);
            require(is_new, "held", name, "must be named only once")?;
            require(value.is_finite(), name, value, "must be finite")?;
            require(
                value > 0.0 || !is_positive(self.law, name),
                name,
                value,
                "must be greater than 0",
            )?;
        }
        Ok(())
    }

    pub(super) fn held(&self, name: &str) -> Option<f64> {
        self.held.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    /// The first two parameters, where they are held.
    pub(super) fn held_pair(&self) -> (Option<f64>, Option<f64>) {
        (self.held(self.names[0]), self.held(self.names[1]))
    }

    /// A parameter that the method cannot estimate.
    pub(super) fn given(&self, name: &str) -> Result<f64> {
        self.held(name).ok_or_else(|| {
            let message = format!("this method cannot estimate {name} of {}: hold it", self.law);
            Error::new(ErrorKind::Argument, message)
        })
    }

    /// The data must lie from `low` to `high`, where those are known.
    pub(super) fn within(&self, low: Option<f64>, high: Option<f64>) -> Result<()> {
        low.map_or(Ok(()), |low| self.supported(&|x| x >= low, format!("at least {low:?}")))?;
        high.map_or(Ok(()), |high| self.supported(&|x| x <= high, format!("at most {high:?}")))
    }

    /// As `within`, for a law whose density at an end is 0 or infinite.
    pub(super) fn strictly_within(&self, low: Option<f64>, high: Option<f64>) -> Result<()> {
        low.map_or(Ok(()), |low| self.supported(&|x| x > low, format!("above {low:?}")))?;
        high.map_or(Ok(()), |high| self.supported(&|x| x < high, format!("below {high:?}")))
    }

    /// The mean of whole numbers from `low` to `high`.
    pub(super) fn mean_count(&self, low: f64, high: Option<f64>) -> Result<f64> {
        self.supported(&|x| x == x.floor(), "a whole number".into())?;
        self.within(Some(low), high)?;
        Ok(sample::mean_of(self.data, |x| x))
    }

    fn supported(&self, holds: &dyn Fn(f64) -> bool, what: String) -> Result<()> {
        let rule = format!("is outside the support of {}: must be {what}", self.law);
        sample::each(self.data, holds, ErrorKind::Data, &rule)
    }
}

/// Scales, shapes and counts. Data that vary cannot come from the limit at 0.
fn is_positive(law: &str, parameter: &str) -> bool {
    law == "poisson" || !["a", "mu", "min", "max"].contains(&parameter)
}

pub(super) fn no_convergence(cause: &str) -> Error {
    Error::new(ErrorKind::Convergence, format!("the fit does not converge: {cause}"))
}
