//! Modular and GF(2) arithmetic for jumps.
