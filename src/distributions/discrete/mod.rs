//! The discrete laws.

pub(crate) mod bernoulli;
pub(crate) mod binomial;
pub(crate) mod geometric;
pub(crate) mod hypergeometric;
pub(crate) mod negative_binomial;
pub(crate) mod poisson;
pub(crate) mod uniform_discrete;
