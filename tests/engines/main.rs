//! The engines, their jumps, streams and checkpoints, through the public API.

mod catalogue;
mod checkpoint_files;
mod checkpoints;
mod fills;
mod jumps;
mod keyed;
mod known_answers;
mod other_libraries;
mod outside;
mod seeds;
mod support;
