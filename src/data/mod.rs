//! Reading users' data files.
