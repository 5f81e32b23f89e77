//! Names of the form `lcg(a,c,m)`, which select any linear congruential generator.

use super::congruential::Rule;
use crate::{Error, Result};

pub(in crate::engine) const PREFIX: &str = "lcg(";

/// The generator, and its name in decimal with no spaces.
pub(in crate::engine) fn parse(name: &str) -> Result<(Rule, String)> {
    let refuse = |rule| Error::argument("engine", name, rule);
    let inside = name.strip_prefix(PREFIX).and_then(|rest| rest.strip_suffix(')'));
    let numbers: Option<Vec<_>> = inside.and_then(|list| list.split(',').map(number).collect());
    let Some(&[a, c, m]) = numbers.as_deref() else {
        return Err(refuse("must read lcg(a,c,m), with numbers such as 16807, 0x41a7 or 2^31-1"));
    };
    if !(2..=1 << 64).contains(&m) {
        return Err(refuse("m must be from 2 to 2^64"));
    }
    if a == 0 || a >= m || c >= m {
        return Err(refuse("a must be from 1 to m - 1, and c from 0 to m - 1"));
    }
    if a == 1 && c == 0 {
        return Err(refuse("a = 1 with c = 0 never moves"));
    }
    Ok((Rule::plain(a as u64, c as u64, m), format!("{PREFIX}{a},{c},{m})")))
}

/// A term, or a sum or difference of two.
fn number(text: &str) -> Option<u128> {
    if let Some((left, right)) = text.split_once('-') {
        term(left)?.checked_sub(term(right)?)
    } else if let Some((left, right)) = text.split_once('+') {
        term(left)?.checked_add(term(right)?)
    } else {
        term(text)
    }
}

fn term(text: &str) -> Option<u128> {
    match text.split_once('^') {
        Some((base, exponent)) => literal(base)?.checked_pow(literal(exponent)?.try_into().ok()?),
        None => literal(text),
    }
}

fn literal(text: &str) -> Option<u128> {
    let text = text.trim();
    text.strip_prefix("0x")
        .map_or_else(|| text.parse(), |digits| u128::from_str_radix(digits, 16))
        .ok()
}
