//! Collecting finite numbers that all mark their decimals in one way.

use super::lines::{Line, Separator};
use super::number::{self, is_grouped, is_missing, quoted};
use super::{Fault, Parsed, reserve};
use std::ops::Deref;

const MAX_VALUES: usize = 100_000_000;

pub(super) struct Values<'a> {
    values: Vec<f64>,
    /// The first numbers seen with a decimal point and with a decimal comma.
    point: Option<Line<'a>>,
    comma: Option<Line<'a>>,
    /// Some number has a comma that cannot mark thousands.
    comma_is_decimal: bool,
}

impl<'a> Values<'a> {
    pub(super) fn new(separator: Separator) -> Self {
        let comma_is_decimal = separator == Separator::Mark(b';');
        Self { values: Vec::new(), point: None, comma: None, comma_is_decimal }
    }

    /// On the first row, which may be a title, `advice` says what else would mend a text.
    pub(super) fn add(&mut self, field: Line<'a>, advice: Option<&str>) -> Parsed<()> {
        let fault =
            |cause: &str| Fault::at(field.number, format!("{} {cause}", quoted(field.text)));
        let value = match (number::parse(field.text), advice) {
            (Some(value), _) if value.is_finite() => value,
            (Some(_), _) => return Err(fault("is not a finite number")),
            _ if is_missing(field.text) => return Err(fault("marks a missing value")),
            _ if is_grouped(field.text) => {
                return Err(fault("has thousands separators; leave them out"));
            }
            (_, Some(advice)) => {
                let title = "if the line is a title, start it with #";
                return Err(fault(&format!("is not a number; {title}{advice}")));
            }
            _ => return Err(fault("is not a number")),
        };
        if field.text.contains(&b',') {
            self.comma.get_or_insert(field);
            self.comma_is_decimal = self.comma_is_decimal || !is_grouped(field.text);
        } else if self.point.is_none() && field.text.contains(&b'.') {
            self.point = Some(field);
        }
        if let (Some(point), Some(comma)) = (self.point, self.comma) {
            let other = if field.text.contains(&b',') { point } else { comma };
            let (text, line) = (quoted(other.text), other.number);
            return Err(fault(&format!("and {text} on line {line} mix decimal points and commas")));
        } else if self.values.len() == MAX_VALUES {
            return Err(Fault::at(field.number, "more than the limit of 10^8 values"));
        }
        reserve(&mut self.values, 1)?;
        self.values.push(value);
        Ok(())
    }

    pub(super) fn finish(self) -> Parsed<Vec<f64>> {
        if let Some(Line { number, text }) = self.comma.filter(|_| !self.comma_is_decimal) {
            let cause = "is ambiguous: its comma may mark decimals or thousands; \
                         write a decimal point, or leave the comma out";
            return Err(Fault::at(number, format!("{} {cause}", quoted(text))));
        }
        Ok(self.values)
    }
}

impl Deref for Values<'_> {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.values
    }
}
