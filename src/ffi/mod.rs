//! The C ABI: pointers, status and the panic guard. Doc comments here become `randist.h`.
//!
//! Every function is `unsafe` on the same terms, stated at the top of that header: a pointer is
//! NULL or valid for its stated length, and a handle comes from this library and is not yet freed.
#![allow(non_camel_case_types)]

mod guard;
mod pointers;
mod status;

mod dist;
mod dropin;
mod fortran;
mod generator;
mod multivariate;
mod sequences;
mod stats;
