// Quick draws under RANDIST_FAST, with the arithmetic of src/distributions. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_FAST_H
#define RANDIST_DROPIN_QUICK_FAST_H

#include "classic.h"

namespace randist_dropin {
namespace quick {

RANDIST_DROPIN_INLINE bool has_fma() {
#ifdef __FMA__
    return true;
#else
    return __builtin_cpu_supports("fma");
#endif
}

RANDIST_DROPIN_INLINE Double fused(Double number, Double factor, Double term) {
    return randist_inline_fma(number.get(), factor.get(), term.get());
}

// A uniform that is neither 0 nor 1.
RANDIST_DROPIN_INLINE Double open_unit(uint64_t word) {
    return randist_inline_steps(word >> 11 | 1);
}

RANDIST_DROPIN_INLINE Double capped(Double number, Double top) {
    return number < top ? number : top;
}

// Stretches a value from 0 to 1 that was made from `word`. One at an end needs the library's care.
template <class Call>
RANDIST_DROPIN_INLINE double stretched(Double standard, Interval range, uint64_t word,
                                       const Call &call) {
    const Double value = fused(standard, range.width, range.low);
    if (__builtin_expect(range.low < value && value < range.high, 1)) return value.get();
    return call.value_of(word);
}

RANDIST_DROPIN_DRAW(double, uniform, Fast) {
    const bool is_standard = is_unit_interval(call);
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(is_standard || (range.is_usual() && has_fma())))
        return call.slow_value();
    const uint64_t word = source.word();
    const double standard = randist_inline_steps(word >> 11);
    return is_standard ? standard : stretched(standard, range, word, call);
}

RANDIST_DROPIN_DRAW(double, logarithmic, Fast) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual() && has_fma())) return call.slow_value();
    const uint64_t one = source.word(), two = source.word();
    return capped(fused(open_unit(one) * open_unit(two), range.width, range.low), range.high).get();
}

RANDIST_DROPIN_DRAW(double, double_log, Fast) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual() && has_fma())) return call.slow_value();
    const uint64_t one = source.word(), two = source.word();
    const Double centred = Double(randist_inline_real(one >> 12 | bits_of_two_to(1) | 1)) - 3.;
    const Double standard = fused(centred * open_unit(two), 0.5, 0.5);
    return capped(fused(standard, range.width, range.low), range.high).get();
}

RANDIST_DROPIN_DRAW(double, triangular, Fast) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual() && range.holds(call[2]) && has_fma()))
        return call.slow_value();
    const uint64_t word = source.word();
    const Double unit = open_unit(word), rise = (call[2] - range.low) / range.width;
    const double shares[2] = {rise.get(), ((range.high - call[2]) / range.width).get()};
    const Slope slope(rise <= unit);
    return stretched(slope.from_end(slope.end(), slope.distance(shares, unit)), range, word, call);
}

RANDIST_DROPIN_INLINE bool is_placement(double location, double scale) {
    return randist_inline_is_moderate(location) && is_scale(scale) && has_fma();
}

RANDIST_DROPIN_DRAW(double, normal, Fast) {
    if (RANDIST_DROPIN_UNLESS(is_placement(call[0], call[1]))) return call.slow_value();
    const uint64_t word = source.word();
    if (__builtin_expect((word & 2047) >= 2045, 0)) return call.value_of(word);
    return randist_inline_ziggurat(word, randist_inline_1.randist_normal_widths,
                                   bits_of_two_to(1) | 1, bits_of(3.), call[0], call[1]);
}

// The ziggurat's exponential, if the word names one of its layers.
RANDIST_DROPIN_INLINE bool is_exponential_layer(uint64_t word) {
    return __builtin_expect((word & 2047) < 2044, 1);
}
RANDIST_DROPIN_INLINE double exponential_of(uint64_t word, double location = 0.,
                                            double scale = 1.) {
    return randist_inline_ziggurat(word, randist_inline_1.randist_exponential_widths,
                                   bits_of_two_to(0), bits_of_two_to(0) - 1, location, scale);
}

RANDIST_DROPIN_DRAW(double, exponential, Fast) {
    if (RANDIST_DROPIN_UNLESS(is_placement(call[0], call[1]))) return call.slow_value();
    const uint64_t word = source.word();
    return is_exponential_layer(word) ? exponential_of(word, call[0], call[1])
                                      : call.value_of(word);
}

RANDIST_DROPIN_DRAW(double, laplace, Fast) {
    if (RANDIST_DROPIN_UNLESS(is_placement(call[0], call[1]))) return call.slow_value();
    const uint64_t word = source.word();
    if (!is_exponential_layer(word)) return call.value_of(word);
    return fused(negated_if((word & 2048) != 0, exponential_of(word)), call[1], call[0]).get();
}

RANDIST_DROPIN_DRAW(double, rayleigh, Fast) {
    if (RANDIST_DROPIN_UNLESS(is_placement(call[0], call[1]))) return call.slow_value();
    const uint64_t word = source.word();
    if (!is_exponential_layer(word)) return call.value_of(word);
    return fused(square_root(exponential_of(word)), call[1], call[0]).get();
}

RANDIST_DROPIN_DRAW(bool, bernoulli, Fast) {
    if (RANDIST_DROPIN_UNLESS(is_chance(call[0]))) return int(call.slow_value()) != 0;
    // Negated, the threshold converts even for a chance of 1.
    return int64_t(source.word() >> 1) + int64_t(Double(call[0]).times(-two_to(63)).get()) < 0;
}

// Lemire's method never rejects a low word of at least the count.
template <class Engine, class Call>
RANDIST_DROPIN_INLINE bool below(Fast<Engine> &source, const Call &call, uint32_t count,
                                 uint32_t &chosen) {
    const uint64_t word = source.word();
    const randist_inline_product product = randist_inline_product(word) * count;
    chosen = uint32_t(product >> 64);
    if (__builtin_expect(uint64_t(product) < count, 0)) {
        const Call whole = {call.owner, Code::uniform_discrete, 0, {0., count - 1., 0., 0., 0.}};
        chosen = uint32_t(whole.value_of(word));
    }
    return true;
}

RANDIST_DROPIN_DRAW(int, uniform_discrete, Fast) { return whole_number(source, call); }

RANDIST_DROPIN_DRAW_POINT(point_in_box, Fast) {
    const Interval across(call[0], call[1]), up(call[2], call[3]);
    if (RANDIST_DROPIN_UNLESS(across.is_usual() && up.is_usual())) return call.slow_point(out);
    const uint64_t one = source.word(), two = source.word();
    out[0] = capped(across.low + across.width * open_unit(one), across.high).get();
    out[1] = (up.low + up.width * open_unit(two)).get();
}

} // namespace quick
} // namespace randist_dropin

#endif
