//! Engines: the sources of bits.
