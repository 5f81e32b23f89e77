//! Fitting, tests of a sample, integration and resampling.
