//! Fills in which each element has parameters of its own.

mod columns;

pub(crate) use columns::{Column, Columns, Element, MAX_PARAMETERS};
