//! The univariate laws that the editions have, listed once.

use super::Uniforms;
use super::discrete::MAX_POISSON_MEAN;
use crate::Result;
use crate::distributions::Spec;

/// The editions count in an `int`.
pub(crate) const MAX_INT: i64 = i32::MAX as i64;

/// Whether the editions can take these degrees of freedom.
#[inline(always)]
pub(crate) fn freedom(df: f64) -> bool {
    (1.0..=MAX_INT as f64).contains(&df)
}

/// Whether the editions' gamma works at this shape: beyond it, its constants overflow.
#[inline(always)]
pub(crate) fn shape(c: f64) -> bool {
    c <= 1e300
}

/// Whether this scale can multiply or divide a variate that has overflowed or vanished.
#[inline(always)]
pub(crate) fn scale(b: f64) -> bool {
    b >= f64::MIN_POSITIVE
}

#[inline(always)]
pub(crate) fn mean(mu: f64) -> bool {
    mu <= MAX_POISSON_MEAN
}

#[inline(always)]
pub(crate) fn count(n: i64) -> bool {
    n <= MAX_INT
}

#[inline(always)]
pub(crate) fn span(i: i64, j: i64) -> bool {
    j.abs_diff(i) < MAX_INT as u64
}

/// Whether the parameters are valid, and an edition's draw raises no invalid, divide-by-zero or
/// overflow on its way to a finite value.
#[inline(always)]
pub(crate) fn is_tame(spec: Spec) -> bool {
    let is_sure =
        matches!(spec, Spec::NegativeBinomial { p: 1.0, .. } | Spec::Pascal { p: 1.0, .. });
    !is_sure && spec.is_tame()
}

/// Calls `$each!` with the list. An entry gives the name in the headers, the `Spec` variant, the
/// algorithm, and the conditions outside which the law is drawn as in `fast1`.
///
/// The position in the list is the law's number in `include/randist_dropin/support.h`.
macro_rules! classic_laws {
    ($each:ident) => {
        $each! {
            "arcsine" Arcsine continuous::arcsine(min: f64, max: f64) -> f64;
            "beta" Beta gamma::beta(v: f64, w: f64, min: f64, max: f64) -> f64, shape(v), shape(w);
            "cauchy" Cauchy continuous::cauchy(a: f64, b: f64) -> f64;
            "chiSquare" ChiSquare gamma::chi_square(df: f64) -> f64, freedom(df);
            "cosine" Cosine continuous::cosine(min: f64, max: f64) -> f64;
            "doubleLog" DoubleLog continuous::double_log(min: f64, max: f64) -> f64;
            "erlang" Erlang gamma::erlang(b: f64, c: i64) -> f64, count(c);
            "exponential" Exponential continuous::exponential(a: f64, b: f64) -> f64;
            "extremeValue" ExtremeValue continuous::extreme_value(a: f64, b: f64) -> f64;
            "fRatio" FRatio gamma::f_ratio(v: f64, w: f64) -> f64, freedom(v), freedom(w);
            "gamma" Gamma gamma::gamma(a: f64, b: f64, c: f64) -> f64, shape(c);
            "laplace" Laplace continuous::laplace(a: f64, b: f64) -> f64;
            "logarithmic" Logarithmic continuous::logarithmic(min: f64, max: f64) -> f64;
            "logistic" Logistic continuous::logistic(a: f64, b: f64) -> f64;
            "lognormal" Lognormal continuous::lognormal(a: f64, mu: f64, sigma: f64) -> f64;
            "normal" Normal continuous::normal(mu: f64, sigma: f64) -> f64;
            "parabolic" Parabolic continuous::parabolic(min: f64, max: f64) -> f64;
            "pareto" Pareto continuous::pareto(c: f64) -> f64;
            "pearson5" Pearson5 gamma::pearson5(b: f64, c: f64) -> f64, scale(b), shape(c);
            "pearson6" Pearson6 gamma::pearson6(b: f64, v: f64, w: f64) -> f64, scale(b), shape(v), shape(w);
            "power" Power continuous::power(c: f64) -> f64;
            "raab_green" RaabGreen continuous::raab_green(min: f64, max: f64) -> f64;
            "rayleigh" Rayleigh continuous::rayleigh(a: f64, b: f64) -> f64;
            "studentT" StudentT gamma::student_t(df: f64) -> f64, freedom(df);
            "triangular" Triangular continuous::triangular(min: f64, max: f64, mode: f64) -> f64;
            "uniform" Uniform continuous::uniform(min: f64, max: f64) -> f64;
            "weibull" Weibull continuous::weibull(a: f64, b: f64, c: f64) -> f64, scale(b);
            "bernoulli" Bernoulli discrete::bernoulli(p: f64) -> i64;
            "binomial" Binomial discrete::binomial(n: i64, p: f64) -> i64, count(n);
            "geometric" Geometric discrete::geometric(p: f64) -> i64;
            "hypergeometric" Hypergeometric discrete::hypergeometric(n: i64, total: i64, marked: i64) -> i64, count(total);
            "negativeBinomial" NegativeBinomial discrete::negative_binomial(s: i64, p: f64) -> i64, count(s);
            "pascal" Pascal discrete::pascal(s: i64, p: f64) -> i64, count(s);
            "poisson" Poisson discrete::poisson(mu: f64) -> i64, mean(mu);
            "uniformDiscrete" UniformDiscrete discrete::uniform_discrete(i: i64, j: i64) -> i64, span(i, j);
        }
    };
}
pub(crate) use classic_laws;

macro_rules! dispatch {
    ($($label:literal $variant:ident $family:ident::$law:ident($($name:ident: $type:ty),*)
        -> $value:ty $(, $condition:ident($($argument:ident),*))*;)*) => {
        /// Whether the 2017 edition has an algorithm for these parameters.
        #[allow(unused_variables)]
        pub(crate) fn covers(spec: Spec) -> bool {
            match spec {
                $(Spec::$variant { $($name),* } => true $(&& $condition($($argument),*))*,)*
                _ => false,
            }
        }

        /// Fills `slots` with variates of a law that is covered.
        pub(crate) fn fill(source: &mut impl Uniforms, spec: Spec, slots: &mut [u64]) -> Result<()> {
            match spec {
                $(Spec::$variant { $($name),* } => {
                    for value in crate::simd::slots::as_values::<$value>(slots) {
                        *value = super::$family::$law(source, $($name),*)?;
                    }
                })*
                _ => unreachable!("{spec:?} is not covered"),
            }
            Ok(())
        }
    };
}
classic_laws!(dispatch);
