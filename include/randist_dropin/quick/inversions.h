// Quick draws of the 2000 edition alone. The 2017 edition takes these logarithms and powers in
// long double, for which the library has a shortcut. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_INVERSIONS_H
#define RANDIST_DROPIN_QUICK_INVERSIONS_H

#include "../shuffled.h"
#include "sources.h"

namespace randist_dropin {
namespace quick {

#define RANDIST_DROPIN_DRAW_2000(Value, law)                                                       \
    template <class Call>                                                                          \
    RANDIST_DROPIN_INLINE Value draw(Law<Code::law>, Classic<Embedded> source, const Call &call)

RANDIST_DROPIN_DRAW_2000(double, exponential) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double logarithm = ln(source.next().rounded());
    return (call[0] - call[1] * logarithm).get();
}

RANDIST_DROPIN_DRAW_2000(double, extreme_value) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double logarithm = ln(-ln(source.next().rounded()));
    return (call[0] + call[1] * logarithm).get();
}

RANDIST_DROPIN_DRAW_2000(double, laplace) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double scale = negated_if(source.next().is_upper_half(), call[1]);
    const Double logarithm = ln(source.next().rounded());
    return (call[0] + scale * logarithm).get();
}

RANDIST_DROPIN_DRAW_2000(double, logistic) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double logarithm = ln(1. / source.next().rounded() - 1.);
    return (call[0] - call[1] * logarithm).get();
}

RANDIST_DROPIN_DRAW_2000(double, pareto) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[0]))) return call.slow_value();
    return raised(source.next().rounded(), -1. / Double(call[0])).get();
}

RANDIST_DROPIN_DRAW_2000(double, power) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[0]))) return call.slow_value();
    return raised(source.next().rounded(), 1. / Double(call[0])).get();
}

RANDIST_DROPIN_DRAW_2000(double, rayleigh) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double standard = square_root(-ln(source.next().rounded()));
    return (call[0] + call[1] * standard).get();
}

RANDIST_DROPIN_DRAW_2000(double, weibull) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]) && is_scale(call[2]))) return call.slow_value();
    const Double hazard = -ln(source.next().rounded());
    const Double standard = raised(hazard, 1. / Double(call[2]));
    return (call[0] + call[1] * standard).get();
}

// The failures before `successes` successes. Within these bounds they fit in an int.
template <class Call>
RANDIST_DROPIN_INLINE int failures(Classic<Embedded> source, const Call &call, int successes,
                                   int chance_at, int start) {
    const double chance = call[chance_at];
    if (RANDIST_DROPIN_UNLESS(successes > 0 && successes <= 64 && is_within(chance, -20, 0)))
        return int(call.slow_value());
    const Double unit = repeated<libm::log_of, 0>(1. - Double(chance), call.is_literal(chance_at));
    uint32_t total = uint32_t(start);
    for (; successes > 0; --successes)
        total += uint32_t(int64_t((ln(source.next().rounded()) / unit).get()));
    return int(total);
}

RANDIST_DROPIN_DRAW_2000(int, geometric) { return failures(source, call, 1, 0, 0); }
RANDIST_DROPIN_DRAW_2000(int, negative_binomial) {
    return failures(source, call, int(call[0]), 1, 0);
}
RANDIST_DROPIN_DRAW_2000(int, pascal_trials) {
    return failures(source, call, int(call[0]), 1, int(call[0]));
}

#undef RANDIST_DROPIN_DRAW_2000

} // namespace quick
} // namespace randist_dropin

#endif
