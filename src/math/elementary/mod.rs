//! Elementary functions over lanes, within 3 ulps. Seeded values depend on every bit of them.
//!
//! The polynomials are Chebyshev fits over the reduced range, lowest power first.

use crate::simd::{Mask, Real, Word};
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, LN_2, LOG2_E, PI};

/// Even and odd powers run as two chains, which halves the latency.
#[inline(always)]
pub(crate) fn polynomial<F: Real, const N: usize>(x: F, coefficients: &[f64; N]) -> F {
    let square = x * x;
    let mut chains = [F::from(coefficients[N - 1]), F::from(coefficients[N - 2])];
    for step in 2..N {
        chains[step % 2] = chains[step % 2].fma(square, coefficients[N - 1 - step]);
    }
    chains[N % 2].fma(x, chains[(N + 1) % 2])
}

/// The logarithm of a positive, normal, finite number.
#[inline(always)]
pub(crate) fn ln<F: Real>(x: F) -> F {
    /// (2 atanh(s) / s - 2) / s^2, in s^2.
    const SERIES: [f64; 7] = [
        0.666666666666667,
        0.3999999999989889,
        0.28571428626253836,
        0.22222211089379496,
        0.1818289243253687,
        0.15331611722055008,
        0.14617807153417325,
    ];
    const TWO_52: f64 = (1u64 << 52) as f64;
    // The offset moves the exponent's step from 1 to sqrt(1/2), so that the fraction is near 1.
    let shifted = x.bits().plus(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let exponent = F::with_bits(shifted.shr(52) | TWO_52.to_bits()) - (TWO_52 + 1023.0);
    let fraction = F::with_bits((shifted & (u64::MAX >> 12)).plus(FRAC_1_SQRT_2.to_bits()));
    let f = fraction - 1.0;
    let s = f / (fraction + 1.0);
    let square = s * s;
    let excess = polynomial(square, &SERIES).fma(square, f.negated());
    exponent.fma(LN_2, s.fma(excess, f))
}

/// ln(1 + x), for x > -1.
#[inline(always)]
pub(crate) fn ln_1p<F: Real>(x: F) -> F {
    let sum = x + 1.0;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// e^x, down to 0 and up to infinity. NaN gives 0.
#[inline(always)]
pub(crate) fn exp<F: Real>(x: F) -> F {
    let (fraction, shifted) = exp_parts(x.simd_max(-750.0).simd_min(720.0));
    fraction.times_two_to(shifted - ROUNDER)
}

/// The greatest `|x|` for [`exp_moderate`]. Its values leave room for a factor of 10^40 or 10^-40.
pub(crate) const MODERATE_POWER: f64 = 600.0;

/// `exp`, with the same bits, where nothing can overflow or underflow.
#[inline(always)]
pub(crate) fn exp_moderate<F: Real>(x: F) -> F {
    let (fraction, shifted) = exp_parts(x);
    F::with_bits(fraction.bits().plus(shifted.bits().shl(52)))
}

/// Added to a number, it rounds that to a whole one, and leaves it in the low bits.
pub(crate) const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// e^x as a fraction near 1, and a power of two plus `ROUNDER`.
#[inline(always)]
fn exp_parts<F: Real>(x: F) -> (F, F) {
    /// (e^r - 1 - r) / r^2.
    const SERIES: [f64; 10] = [
        0.5000000000000001,
        0.16666666666666669,
        0.04166666666662404,
        0.008333333333330055,
        0.0013888888917258759,
        0.00019841269863088255,
        2.4801521225986432e-05,
        2.7557268406190795e-06,
        2.7620121717381933e-07,
        2.51004110820149e-08,
    ];
    const LN_2_REST: f64 = 2.3190468138462996e-17;
    let shifted = x.fma(LOG2_E, ROUNDER);
    let power = shifted - ROUNDER;
    let r = power.fma(-LN_2_REST, power.fma(-LN_2, x));
    (polynomial(r, &SERIES).fma(r * r, r) + 1.0, shifted)
}

/// sin(pi x), for |x| <= 1/2.
#[inline(always)]
pub(crate) fn sin_pi_near<F: Real>(x: F) -> F {
    /// (sin(pi x) / x - pi) / x^2, in x^2.
    const SERIES: [f64; 8] = [
        -5.16771278004997,
        2.55016403987734,
        -0.599264529320343,
        0.08214588659675232,
        -0.007370430719634586,
        0.00046630087411496363,
        -2.1906201655131958e-05,
        7.725743030789876e-07,
    ];
    let square = x * x;
    x.fma(PI, polynomial(square, &SERIES) * (square * x))
}

/// sin(pi x), for |x| <= 1.
#[inline(always)]
pub(crate) fn sin_pi<F: Real>(x: F) -> F {
    let size = x.abs();
    sin_pi_near(size.simd_min(F::from(1.0) - size)).flip_sign(x.bits())
}

/// cos(pi x), for |x| <= 1.
#[inline(always)]
pub(crate) fn cos_pi<F: Real>(x: F) -> F {
    sin_pi_near(F::from(0.5) - x.abs())
}

/// The arcsine, for |x| <= 1.
#[inline(always)]
pub(crate) fn asin<F: Real>(x: F) -> F {
    /// (asin(t) / t - 1) / t^2, in t^2.
    const SERIES: [f64; 12] = [
        0.1666666666666665,
        0.07500000000020764,
        0.044642857103423646,
        0.03038194736709848,
        0.02237204763174451,
        0.017355259955786323,
        0.013929652902326633,
        0.011875494382636922,
        0.0078029494773533175,
        0.01603551434914882,
        -0.010749050339697808,
        0.028169218060881414,
    ];
    let size = x.abs();
    // Past 1/2, asin(x) = pi/2 - 2 asin(sqrt((1 - x) / 2)).
    let square = size.select_less(0.5, x * x, size.fma(-0.5, 0.5));
    let t = size.select_less(0.5, size, square.sqrt());
    let angle = polynomial(square, &SERIES).fma(square * t, t);
    size.select_less(0.5, angle, angle.fma(-2.0, FRAC_PI_2)).flip_sign(x.bits())
}

/// The standard normal quantile, by Wichura's algorithm AS 241. `centred` is p - 1/2, and `tail`
/// is the smaller of p and 1 - p, at least the smallest normal number.
#[inline(always)]
pub(crate) fn normal_quantile<F: Real>(centred: F, tail: F) -> F {
    const CENTRE: [[f64; 8]; 2] = [
        [
            3.3871328727963665,
            133.14166789178438,
            1971.5909503065513,
            13731.69376550946,
            45921.95393154987,
            67265.7709270087,
            33430.57558358813,
            2509.0809287301227,
        ],
        [
            1.0,
            42.31333070160091,
            687.1870074920579,
            5394.196021424751,
            21213.794301586597,
            39307.89580009271,
            28729.085735721943,
            5226.495278852854,
        ],
    ];
    const NEAR: [[f64; 8]; 2] = [
        [
            1.4234371107496835,
            4.630337846156546,
            5.769497221460691,
            3.6478483247632045,
            1.2704582524523684,
            0.2417807251774506,
            0.022723844989269184,
            0.0007745450142783414,
        ],
        [
            1.0,
            2.053191626637759,
            1.6763848301838038,
            0.6897673349851,
            0.14810397642748008,
            0.015198666563616457,
            0.0005475938084995345,
            1.0507500716444169e-09,
        ],
    ];
    const FAR: [[f64; 8]; 2] = [
        [
            6.657904643501103,
            5.463784911164114,
            1.7848265399172913,
            0.29656057182850487,
            0.026532189526576124,
            0.0012426609473880784,
            2.7115555687434876e-05,
            2.0103343992922881e-07,
        ],
        [
            1.0,
            0.599832206555888,
            0.1369298809227358,
            0.014875361290850615,
            0.0007868691311456133,
            1.8463183175100548e-05,
            1.421511758316446e-07,
            2.0442631033899397e-15,
        ],
    ];
    let r = centred.fma(centred.negated(), 0.180625);
    let mut above = polynomial(r, &CENTRE[0]) * centred.abs();
    let mut below = polynomial(r, &CENTRE[1]);
    let outer = r.less(0.0);
    if outer.any() {
        let depth = ln(tail).negated().sqrt();
        above = F::select(outer, polynomial(depth - 1.6, &NEAR[0]), above);
        below = F::select(outer, polynomial(depth - 1.6, &NEAR[1]), below);
        let far = outer & !depth.less(5.0);
        if far.any() {
            above = F::select(far, polynomial(depth - 5.0, &FAR[0]), above);
            below = F::select(far, polynomial(depth - 5.0, &FAR[1]), below);
        }
    }
    (above.opaque() / below).flip_sign(centred.bits())
}

#[cfg(test)]
mod tests;
