//! Fitting, tests of a sample, integration and resampling.
//!
//! ```
//! use randist::{Dist, Rng, stats};
//!
//! let mut data = [0.0; 1000];
//! Rng::new("ars7", 1)?.fill(&Dist::gamma(0.0, 2.0, 3.0)?, &mut data)?;
//! let model = stats::fit("gamma", &data, &[("a", 0.0)])?;
//! assert!((model.parameters()[2] - 3.0).abs() < 0.5);
//! assert!(stats::test_chi_square(&model, &data, None, 2)?.p_value > 0.001);
//! # Ok::<(), randist::Error>(())
//! ```

mod estimate;
mod fit;
mod goodness;
mod integrate;
mod resample;
mod sample;

pub use crate::data::{Table, read_column, read_named_column};
pub use estimate::Estimate;
pub use fit::{fit, fit_censored, fit_regression, log_likelihood};
pub use goodness::{Test, test_chi_square, test_ks, test_ks_two_sample, test_runs_up, test_serial};
pub use integrate::{integrate, integrate_importance, integrate_quasi, integrate_stratified};
pub use resample::{bootstrap, jackknife};

// The same on a generator that the callback can reach too.
pub(crate) use estimate::Function;
pub(crate) use integrate::{plain, quasi, stratified, weighted};
pub(crate) use resample::resampled;
