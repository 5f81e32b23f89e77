//! Vector and data-driven laws.

use super::Dist;
use crate::Result;

/// `None` if no law here has that name.
pub(super) fn by_name(_name: &str, _parameters: &[f64]) -> Option<Result<Dist>> {
    None
}
