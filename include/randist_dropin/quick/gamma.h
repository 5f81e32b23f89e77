// Quick draws of the gamma distribution and its nearest kin, as in src/classic/gamma.rs. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_GAMMA_H
#define RANDIST_DROPIN_QUICK_GAMMA_H

#include "disc.h"

namespace randist_dropin {
namespace quick {

// These two estimates only decide the tests that are not close, so their last bits do not matter.

// Within 0.004 of the logarithm of a positive number.
RANDIST_DROPIN_INLINE double rough_ln(double number) {
    const int octave = int(bits_of(number) >> 52) - 1023;
    const double rest = randist_inline_real(bits_of(number) << 12 >> 12 | bits_of_two_to(0));
    return octave * 0.69314718 + (rest * (1.4034 - 0.239 * rest) - 1.161);
}

// Within 0.002 of exp(-number), from 0 to 1.
RANDIST_DROPIN_INLINE double rough_decay(double number) {
    return 1. - number * (0.9925 - number * (0.4583 - number * 0.0984));
}

// Cheng's algorithm GB. It returns -1 if the engine is stuck.
template <class Engine> RANDIST_DROPIN_INLINE double large_shape(Engine source, Double shape) {
    const Double spread = 1. / square_root(shape.times(2.) - 1.);
    const Double intercept = shape - double(1.38629436111989061883L), slope = shape + 1. / spread;
    for (int tries = 0; tries < most_tries; ++tries) {
        const typename Engine::Unit one = source.next(), two = source.next();
        if (__builtin_expect(one.is_zero(), 0)) return 0.;
        if (__builtin_expect(one.rounds_to_one(), 0)) continue;
        const Double unit = one.rounded(), height = unit * unit * two.rounded();
        const Double threshold = rough_ln(height.get()), logit = spread * ln(unit / (1. - unit));
        const Double value = shape * libm::exp_of(logit.get());
        const Double bound = intercept + slope * logit - value;
        const double gap = (bound - threshold).get();
        if (__builtin_expect(__builtin_fabs(gap) > 0.005 && !two.is_zero(), 1)) {
            if (gap > 0.) return value.get();
        } else if (two.is_zero() ||
                   0. <= bound + double(2.50407739677627407337L) - height.times(4.5) ||
                   ln(height) <= bound) {
            return value.get();
        }
    }
    return -1.;
}

// Ahrens and Dieter's algorithm GS, on the same terms.
template <class Engine> inline double small_shape(Engine source, Double shape) {
    const Double reach = 1. + shape / double(2.71828182845904523536L), exponent = 1. / shape;
    for (int tries = 0; tries < most_tries; ++tries) {
        const Double base = multiplied(source.next(), reach);
        const typename Engine::Unit two = source.next();
        if (base <= 1.) {
            const double value = raised(base, exponent).get();
            const double gap = two.rounded().get() - rough_decay(value);
            const bool is_clear = __builtin_expect(__builtin_fabs(gap) > 0.003, 1);
            if (is_clear ? gap < 0. : is_up_to(two, libm::exp_of(-value))) return value;
        } else if (base < reach) {
            const Double value = -ln((reach - base) / shape);
            if (is_up_to(two, raised(value, shape - 1.))) return value.get();
        }
    }
    return -1.;
}

// A shape of 1 has its own formula, which is left to the library.
RANDIST_DROPIN_INLINE bool is_shape(double shape) {
    return is_scale(shape) && bits_of(shape) != bits_of_two_to(0);
}

template <class Engine> RANDIST_DROPIN_INLINE double standard_gamma(Engine source, double shape) {
    return shape > 1. ? large_shape(source, shape) : small_shape(source, shape);
}

RANDIST_DROPIN_DRAW(double, gamma, Classic) {
    if (!is_scale(call[1]) || !is_shape(call[2]) || !source.is_ready()) return call.value();
    const double standard = standard_gamma(source, call[2]);
    return standard < 0. ? call.slow_value() : (call[0] + call[1] * Double(standard)).get();
}

RANDIST_DROPIN_DRAW(double, chi_square, Classic) {
    const double shape = 0.5 * call[0];
    if (!is_shape(shape) || !source.is_ready()) return call.value();
    const double standard = standard_gamma(source, shape);
    return standard < 0. ? call.slow_value() : Double(standard).times(2.).get();
}

RANDIST_DROPIN_DRAW(double, student_t, Classic) {
    const double shape = 0.5 * call[0];
    Normal top;
    if (!is_shape(shape) || !source.is_ready() || !one_normal(source, call.spare, top))
        return call.value();
    for (int tries = 0; tries < most_tries; ++tries) {
        const double standard = standard_gamma(source, shape);
        if (standard > 0.)
            return (top.standard() / square_root(Double(standard).times(2.) / call[0])).get();
    }
    return call.slow_value();
}

} // namespace quick
} // namespace randist_dropin

#endif
