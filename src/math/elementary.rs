//! Vector elementary functions.
