//! A processor whose floating-point registers the library does not know: they are left alone.

#[derive(Clone, Copy)]
pub(super) struct Environment;

impl Environment {
    pub(super) fn masked() -> Self {
        Self
    }

    pub(super) fn with_extended_masked(self) -> Self {
        self
    }

    pub(super) fn masked_again(self) -> Self {
        self
    }

    pub(super) fn restore(self) {}
}
