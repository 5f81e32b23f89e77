//! Parameters that differ from one element of a fill to the next.

use crate::error::{Result, try_with_capacity};

/// The most parameters of a univariate law.
pub(crate) const MAX_PARAMETERS: usize = 4;

/// One parameter of every element.
#[derive(Clone, Copy, Default)]
pub(crate) struct Column<'a> {
    pub(crate) values: &'a [f64],
    /// 0 repeats the first value.
    pub(crate) stride: usize,
}

/// Those past a law's count are not read.
pub(crate) type Columns<'a> = [Column<'a>; MAX_PARAMETERS];

impl Column<'_> {
    #[inline(always)]
    pub(crate) fn at(&self, index: usize) -> f64 {
        self.values[index * self.stride]
    }

    /// Its values side by side: just one, if it repeats.
    pub(crate) fn packed(&self) -> Result<Vec<f64>> {
        let values = self.values.iter().step_by(self.stride.max(1));
        let mut packed = try_with_capacity(values.len())?;
        packed.extend(values);
        Ok(packed)
    }
}

/// The type of a parameter, which a column holds as a double.
pub(crate) trait Element: Sized {
    const IS_WHOLE: bool;

    /// The parameter, unless it needs a closer look. It raises no floating-point exception.
    fn plain(value: f64) -> Option<Self>;
    /// A parameter that has passed its check.
    fn checked(value: f64) -> Self;
}

impl Element for f64 {
    const IS_WHOLE: bool = false;

    #[inline(always)]
    fn plain(value: f64) -> Option<Self> {
        Some(value)
    }

    #[inline(always)]
    fn checked(value: f64) -> Self {
        value
    }
}

impl Element for i64 {
    const IS_WHOLE: bool = true;

    /// By the bits, since converting a NaN or a huge number would raise invalid.
    #[inline(always)]
    fn plain(value: f64) -> Option<Self> {
        let bits = value.to_bits();
        let digits = bits << 11 | 1 << 63;
        let fraction_bits = (1023u32 + 63).wrapping_sub((bits << 1 >> 53) as u32);
        if !(1..=digits.trailing_zeros()).contains(&fraction_bits) {
            return (bits << 1 == 0).then_some(0);
        }
        let size = (digits >> fraction_bits) as Self;
        Some(if value.is_sign_negative() { -size } else { size })
    }

    #[inline(always)]
    fn checked(value: f64) -> Self {
        value as Self
    }
}
