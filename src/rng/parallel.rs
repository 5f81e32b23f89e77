//! Part of the generator.
