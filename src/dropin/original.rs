//! What the originals do with parameters that the C API refuses: which of them pass their asserts,
//! and the value that their formulas then give.

use super::call::Options;
use super::number::Number;
use crate::classic::{Uniforms, Unit, continuous, discrete, gamma};
use crate::distributions::Spec;
use crate::error::{Error, ErrorKind, Result};

/// The original's `formula`, if its asserts pass or the program has asked to go without them.
pub(super) fn or_refuse<T>(
    options: Options,
    passes_asserts: bool,
    refusal: Error,
    formula: impl FnOnce() -> Result<T>,
) -> Result<T> {
    if !(passes_asserts || options.is_unchecked()) {
        return Err(with_advice(refusal));
    }
    // Where the original would never return, the fault lies in the parameter.
    formula().map_err(|error| if error.kind() == ErrorKind::Convergence { refusal } else { error })
}

/// For a refusal that `RANDIST_UNCHECKED` lifts.
#[cold]
pub(super) fn with_advice(refusal: Error) -> Error {
    let advice = "-DRANDIST_UNCHECKED goes on, as the original does under -DNDEBUG";
    Error::new(refusal.kind(), format!("{refusal} ({advice})"))
}

fn endless() -> Error {
    Error::new(ErrorKind::Convergence, "the original does not return")
}

/// The published header has no `raab_green`.
pub(super) fn has_formula(spec: Spec) -> bool {
    !matches!(spec, Spec::RaabGreen { .. })
}

/// The asserts of the method, and of those that it calls.
pub(super) fn passes_asserts(spec: Spec) -> bool {
    use Spec::*;
    match spec {
        Arcsine { .. } => true,
        Beta { v, w, .. } => v > 0.0 && w > 0.0,
        Cauchy { b, .. } | Exponential { b, .. } | ExtremeValue { b, .. } => b > 0.0,
        Laplace { b, .. } | Logistic { b, .. } | Rayleigh { b, .. } => b > 0.0,
        ChiSquare { df } | StudentT { df } => df >= 1.0,
        Cosine { min, max } | DoubleLog { min, max } => min < max,
        Logarithmic { min, max } | Uniform { min, max } => min < max,
        Erlang { b, c } => b > 0.0 && c >= 1,
        FRatio { v, w } => v >= 1.0 && w >= 1.0,
        Gamma { b, c, .. } | Weibull { b, c, .. } => b > 0.0 && c > 0.0,
        Lognormal { sigma, .. } | Normal { sigma, .. } => sigma > 0.0,
        Parabolic { min, max } => min < max && (max - min).is_finite(),
        Pareto { c } | Power { c } => c > 0.0,
        Pearson5 { b, c } => b > 0.0 && b.is_finite() && c > 0.0,
        Pearson6 { b, v, w } => b > 0.0 && v > 0.0 && w > 0.0,
        Triangular { min, max, mode } => min < max && min <= mode && mode <= max,
        Bernoulli { p } => (0.0..=1.0).contains(&p),
        Binomial { n, p } => n >= 1 && (0.0..=1.0).contains(&p),
        Geometric { p } => 0.0 < p && p < 1.0,
        Hypergeometric { n, total, marked } => {
            (0..=total).contains(&n) && total >= 1 && marked >= 0 && (n == 0 || marked <= total)
        }
        NegativeBinomial { s, p } | Pascal { s, p } => s >= 1 && 0.0 < p && p < 1.0,
        Poisson { mu } => mu > 0.0,
        UniformDiscrete { i, j } => i < j,
        _ => false,
    }
}

/// The inverted bits of the original's value, for any parameters.
pub(super) fn draw(source: &mut impl Uniforms, spec: Spec) -> Result<u64> {
    use Spec::*;
    let count = match spec {
        Bernoulli { p } => successes(source, 1, |_, _| p),
        Binomial { n, p } => successes(source, n, |_, _| p),
        Geometric { p } => failures(source, 1, p),
        Hypergeometric { n, total, marked } => {
            successes(source, n, |tried, found| (marked - found) as f64 / (total - tried) as f64)
        }
        NegativeBinomial { s, p } => failures(source, s, p),
        Pascal { s, p } => failures(source, s, p).map(|count| count.saturating_add(s)),
        Poisson { mu } if mu > 0.0 => Err(endless()),
        Poisson { mu } if (-mu).exp() <= 1.0 => discrete::poisson(source, 0.0),
        Poisson { .. } => Ok(-1),
        UniformDiscrete { i, j } => {
            let count = (j - i + 1) as i32;
            Ok(i + i64::from(count.signum())
                * i64::from(source.next()?.index(count.unsigned_abs())))
        }
        _ => {
            let value = real(source, spec)?;
            // One NaN has the bits that stand for a failure.
            return if value.is_nan() { f64::NAN } else { value }.inverted();
        }
    };
    count?.inverted()
}

fn real<S: Uniforms>(source: &mut S, spec: Spec) -> Result<f64> {
    use Spec::*;
    let signed = |source: &mut S, size: f64| -> Result<f64> {
        Ok(if source.next()?.minus(0.5) < 0.0 { size } else { -size })
    };
    let mean_square = |source: &mut S, df: f64| Ok(any_gamma(source, 0.0, 2.0, 0.5 * df)? / df);
    match spec {
        Arcsine { min, max } => continuous::arcsine(source, min, max),
        Beta { v, w, min, max } if v < w => {
            Ok(max - (max - min) * real(source, Beta { v: w, w: v, min: 0.0, max: 1.0 })?)
        }
        Beta { v, w, min, max } => {
            let (first, second) =
                (any_gamma(source, 0.0, 1.0, v)?, any_gamma(source, 0.0, 1.0, w)?);
            Ok(min + (max - min) * first / (first + second))
        }
        Cauchy { a, b } => continuous::cauchy(source, a, b),
        ChiSquare { df } => any_gamma(source, 0.0, 2.0, 0.5 * df),
        Cosine { min, max } => continuous::cosine(source, min, max),
        DoubleLog { min, max } => {
            let scale = signed(source, 0.5 * (max - min))?;
            Ok(source.next()?.product(source.next()?, 0.5 * (min + max), scale))
        }
        Erlang { b, c: ..=0 } => Ok(-b * 0.0),
        Erlang { b, c } => gamma::erlang(source, b, c),
        Exponential { a, b } => continuous::exponential(source, a, b),
        ExtremeValue { a, b } => continuous::extreme_value(source, a, b),
        FRatio { v, w } => Ok(mean_square(source, v)? / mean_square(source, w)?),
        Gamma { a, b, c } => any_gamma(source, a, b, c),
        Laplace { a, b } => {
            let scale = signed(source, b)?;
            Ok(source.positive()?.log(a, scale))
        }
        Logarithmic { min, max } => continuous::logarithmic(source, min, max),
        Logistic { a, b } => continuous::logistic(source, a, b),
        Lognormal { a, mu, sigma } => continuous::lognormal(source, a, mu, sigma),
        Normal { mu, sigma } => continuous::normal(source, mu, sigma),
        // The box has no height, or no finite width.
        Parabolic { .. } => point_in_box(source, [f64::NAN; 4]).map(|[x, _]| x),
        Pareto { c } => continuous::pareto(source, c),
        Pearson5 { b, c } => Ok(1.0 / any_gamma(source, 0.0, 1.0 / b, c)?),
        Pearson6 { b, v, w } => Ok(any_gamma(source, 0.0, b, v)? / any_gamma(source, 0.0, b, w)?),
        Power { c } => continuous::power(source, c),
        Rayleigh { a, b } => continuous::rayleigh(source, a, b),
        StudentT { df } => {
            Ok(continuous::normal(source, 0.0, 1.0)? / mean_square(source, df)?.sqrt())
        }
        Triangular { min, max, mode } => continuous::triangular(source, min, max, mode),
        Uniform { min, max } => source.between(min, max),
        Weibull { a, b, c } => continuous::weibull(source, a, b, c),
        _ => Err(endless()),
    }
}

fn any_gamma(source: &mut impl Uniforms, a: f64, b: f64, c: f64) -> Result<f64> {
    if c.is_nan() || c == f64::INFINITY { Err(endless()) } else { gamma::gamma(source, a, b, c) }
}

/// `chance` takes the numbers of trials and of successes so far.
fn successes(source: &mut impl Uniforms, n: i64, chance: impl Fn(i64, i64) -> f64) -> Result<i64> {
    let (mut tried, mut found) = (0, 0);
    source.feed_exactly(n, |u| {
        found += i64::from(u.minus(chance(tried, found)) < 0.0);
        tried += 1;
    })?;
    Ok(found)
}

fn failures(source: &mut impl Uniforms, s: i64, p: f64) -> Result<i64> {
    let (ln_failure, mut total) = ((1.0 - p).ln(), 0i64);
    if s > 0 && (ln_failure == 0.0 || ln_failure.is_nan()) {
        let message = format!("overflow: with p = {p:?}, the variate does not fit in an int");
        return Err(Error::new(ErrorKind::Range, message));
    }
    for _ in 0..s {
        total = total.saturating_add(source.positive()?.log_ratio(ln_failure));
    }
    Ok(total)
}

pub(super) fn point_in_box(
    source: &mut impl Uniforms,
    [x_min, x_max, y_min, y_max]: [f64; 4],
) -> Result<[f64; 2]> {
    let height = y_max - y_min;
    let x = source.between(0.0, (x_max - x_min) * height)? / height + x_min;
    Ok([x, source.between(y_min, y_max)?])
}

/// A trial counts for the first outcome whose part of the running sum holds its uniform, if any.
pub(super) fn multinomial(
    source: &mut impl Uniforms,
    n: i64,
    p: &[f64],
    counts: &mut [i32],
) -> Result<()> {
    counts.fill(0);
    source.feed_exactly(n, |u| {
        let (u, mut edge) = (u.rounded(), 0.0);
        let holds = |chance: &f64| {
            let start = edge;
            edge += chance;
            (start..edge).contains(&u)
        };
        if let Some(outcome) = p.iter().position(holds) {
            counts[outcome] += 1;
        }
    })
}
