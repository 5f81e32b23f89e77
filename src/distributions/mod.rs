//! Distributions: their parameters, `fast1` samplers and functions.

mod arrays;
pub(crate) mod cache;
mod catalogue;
pub(crate) mod check;
pub(crate) mod continuous;
pub(crate) mod derived;
pub(crate) mod discrete;
pub(crate) mod each;
pub(crate) mod empirical;
mod functions;
pub(crate) mod kernel;
pub(crate) mod law;
pub(crate) mod multivariate;
pub(crate) mod named;
mod named_arrays;
pub(crate) mod order;
mod origin;
pub(crate) mod primitive;
#[cfg(feature = "rand")]
mod rand_trait;
mod sampler;
pub(crate) mod scaled;
pub(crate) mod short;
pub(crate) mod solve;
pub(crate) mod tame;
mod user_density;

pub(crate) use catalogue::catalogue;
pub(crate) use functions::Function;
pub(crate) use law::Law;
pub(crate) use named::Spec;
pub(crate) use sampler::{InPlace, Sampler, Univariate, short_draws};
pub(crate) use short::Short;
pub(crate) use user_density::UserDensity;

use std::ffi::{CStr, CString};
use std::fmt;
use std::sync::{Arc, OnceLock};

/// A distribution with its parameters. It never changes, clones are cheap, and threads can share it.
#[derive(Clone)]
pub struct Dist(Arc<Parts<dyn Sampler>>);

struct Parts<S: ?Sized> {
    name: &'static str,
    c_name: OnceLock<CString>,
    parameters: Vec<f64>,
    spec: Option<Spec>,
    short: Short,
    sampler: S,
}

/// What is being drawn, borrowed from a [`Dist`] or from the stack.
#[derive(Clone, Copy)]
pub(crate) struct DistRef<'a> {
    pub(crate) sampler: &'a dyn Sampler,
    /// Present for the univariate catalogue. Other laws are known by `downcast`.
    pub(crate) spec: Option<Spec>,
}

impl<'a> DistRef<'a> {
    pub(crate) fn downcast<S: Sampler>(&self) -> Option<&'a S> {
        (self.sampler as &dyn std::any::Any).downcast_ref()
    }
}

impl Dist {
    /// A law from outside the univariate catalogue.
    pub(crate) fn from_sampler(
        name: &'static str,
        parameters: Vec<f64>,
        sampler: impl Sampler,
    ) -> Self {
        Self::assemble(name, parameters, None, sampler)
    }

    fn assemble(
        name: &'static str,
        parameters: Vec<f64>,
        spec: Option<Spec>,
        sampler: impl Sampler,
    ) -> Self {
        let short = Short::of(&sampler, spec);
        Self(Arc::new(Parts { name, c_name: OnceLock::new(), parameters, spec, short, sampler }))
    }

    /// The name of the distribution, such as `"gamma"`.
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    pub(crate) fn c_name(&self) -> &CStr {
        self.0.c_name.get_or_init(|| CString::new(self.name()).unwrap_or_default())
    }

    /// The parameters, as [`Dist::by_name`] takes them.
    pub fn parameters(&self) -> &[f64] {
        &self.0.parameters
    }

    /// The number of values in one variate.
    pub fn dimension(&self) -> usize {
        self.sampler().dimension()
    }

    /// Whether the values are integers, so that [`Rng::fill_i64`](crate::Rng::fill_i64) takes it.
    pub fn is_discrete(&self) -> bool {
        self.sampler().is_integer()
    }

    /// The number of 64-bit engine words that one `fast1` variate takes.
    pub fn words(&self) -> usize {
        self.sampler().words()
    }

    #[inline(always)]
    pub(crate) fn sampler(&self) -> &dyn Sampler {
        &self.0.sampler
    }

    #[inline(always)]
    pub(crate) fn short(&self) -> &Short {
        &self.0.short
    }

    pub(crate) fn borrowed(&self) -> DistRef<'_> {
        DistRef { sampler: self.sampler(), spec: self.0.spec }
    }
}

impl fmt::Debug for Dist {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut call = f.debug_tuple(self.name());
        self.parameters().iter().fold(&mut call, |call, parameter| call.field(parameter)).finish()
    }
}

#[cfg(test)]
mod tests;
