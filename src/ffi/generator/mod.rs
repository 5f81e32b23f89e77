//! Generators: creation, raw bits, jumps and checkpoints.
