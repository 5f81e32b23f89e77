//! Vector and data-driven distributions.
