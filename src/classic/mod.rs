//! The two editions' algorithms, frozen.
