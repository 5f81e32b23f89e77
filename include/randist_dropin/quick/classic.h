// Quick draws that both editions share: each is one formula, or a short loop. The order of the
// operations is that of src/classic. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_CLASSIC_H
#define RANDIST_DROPIN_QUICK_CLASSIC_H

#include "sources.h"
#include "uniforms.h"

namespace randist_dropin {
namespace quick {

// The interval between two parameters.
struct Interval {
    RANDIST_DROPIN_INLINE Interval(double from, double to)
        : low(from), high(to), width(high - low),
          is_plain(__builtin_constant_p(from) && __builtin_constant_p(to) &&
                   randist_inline_is_moderate(from) && randist_inline_is_moderate(to) &&
                   is_within(to - from, -100, 100)) {}
    RANDIST_DROPIN_INLINE bool is_usual() const { return is_plain || is_scale(width.get()); }
    RANDIST_DROPIN_INLINE bool holds(double number) const {
        return bits_of((number - low).get()) <= bits_of(width.get()) && number <= high;
    }
    RANDIST_DROPIN_INLINE Double centre() const { return (low.checked() + high).times(0.5); }
    RANDIST_DROPIN_INLINE Double reach() const { return width.checked().times(0.5); }
    Double low, high, width;
    // The compiler can see that it is usual.
    bool is_plain;
};

template <class Call> RANDIST_DROPIN_INLINE bool is_unit_interval(const Call &call) {
    return (bits_of(call[0]) | (bits_of(call[1]) ^ bits_of_two_to(0))) == 0;
}

// offset + scale u v
template <class Engine>
RANDIST_DROPIN_INLINE Double times_two_uniforms(Engine &source, Double offset, Double scale) {
    typedef typename Engine::Unit::Wide Wide;
    const typename Engine::Unit one = source.next(), two = source.next();
    return Double(Wide(offset) + Wide(scale) * one.whole() * two.whole());
}

RANDIST_DROPIN_DRAW(double, uniform, Classic) {
    typedef typename Engine::Unit Unit;
    // Without long double, a test at run time would cost more than it saves.
    const bool is_standard = sizeof(typename Unit::Wide) > sizeof(double)
                                 ? is_unit_interval(call)
                                 : randist_inline_is_standard(call[0], call[1]) != 0;
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(is_standard || range.is_usual())) return call.slow_value();
    const Unit unit = source.next();
    const Double value = is_standard ? unit.rounded() : affine(unit, range.low, range.width);
    if (__builtin_expect(unit.rounds_to_one(), 0) && range.high <= value) return call.slow_value();
    return value.get();
}

RANDIST_DROPIN_DRAW(double, arcsine, Classic) {
    typedef typename Engine::Unit::Wide Wide;
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual())) return call.slow_value();
    const Wide angle = source.next().whole().times(RANDIST_DROPIN_PI / 2);
    const Double sine = Double(Wide(libm::sine_of(angle.get())));
    return (range.low + range.width * sine * sine).get();
}

RANDIST_DROPIN_DRAW(double, cauchy, Classic) {
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]))) return call.slow_value();
    const Double angle = source.next().centred().times(RANDIST_DROPIN_PI / 2);
    const Double tangent = libm::tangent_of(angle.get());
    return (call[0] + call[1] * tangent).get();
}

RANDIST_DROPIN_DRAW(double, cosine, Classic) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual())) return call.slow_value();
    const Double angle = libm::arc_sine(source.next().centred().get());
    return (range.centre() + range.width / RANDIST_DROPIN_PI * angle).get();
}

RANDIST_DROPIN_DRAW(double, double_log, Classic) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual())) return call.slow_value();
    const Double scale = negated_if(source.next().is_upper_half(), range.reach());
    return times_two_uniforms(source, range.centre(), scale).get();
}

RANDIST_DROPIN_DRAW(double, logarithmic, Classic) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual())) return call.slow_value();
    return times_two_uniforms(source, range.low, range.width).get();
}

RANDIST_DROPIN_DRAW(double, parabolic, Classic) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual())) return call.slow_value();
    const Double centre = range.centre(), reach = range.reach(), peak = 0.75 / reach;
    for (int tries = 0; tries < most_tries; ++tries) {
        const typename Engine::Unit one = source.next(), two = source.next();
        const Double value = multiplied(one, range.width * peak) / peak + range.low;
        const Double density = peak * (1. - (value - centre) * (value - centre) / (reach * reach));
        if (multiplied(two, peak) <= density && value <= range.high) return value.get();
    }
    return call.slow_value();
}

// One side of a triangle. Tables take the place of a branch, which would often be mispredicted.
struct Slope {
    RANDIST_DROPIN_INLINE explicit Slope(bool is_falling) : side(is_falling) {}
    RANDIST_DROPIN_INLINE double end() const {
        static const double ends[2] = {0., 1.};
        return ends[side];
    }
    RANDIST_DROPIN_INLINE Double distance(const double *factors, Double unit) const {
        return square_root(factors[side] * Double(__builtin_fabs((unit - end()).get())));
    }
    RANDIST_DROPIN_INLINE Double from_end(Double start, Double length) const {
        static const double signs[2] = {1., -1.};
        return start + signs[side] * length;
    }
    size_t side;
};

RANDIST_DROPIN_DRAW(double, triangular, Classic) {
    const Interval range(call[0], call[1]);
    if (RANDIST_DROPIN_UNLESS(range.is_usual() && range.holds(call[2]))) return call.slow_value();
    const Double rise = call[2] - range.low, fall = range.high - call[2];
    const Double width = range.width.checked();
    const double ends[2] = {range.low.get(), range.high.get()};
    const double areas[2] = {(width * rise).get(), (width * fall).get()};
    const Double unit = source.next().rounded();
    const Slope slope(rise / width < unit);
    return slope.from_end(ends[slope.side], slope.distance(areas, unit)).get();
}

// A product of 15 uniforms cannot underflow.
RANDIST_DROPIN_DRAW(double, erlang, Classic) {
    int left = int(call[1]);
    if (!is_scale(call[0]) || left < 1 || left > 15 || !source.is_ready()) return call.value();
    Double product = 1.;
    for (int zeros = 0; left > 0;) {
        const typename Engine::Unit unit = source.next();
        if (__builtin_expect(!unit.is_zero(), 1))
            product = multiplied(unit, product), --left;
        else if (++zeros == most_tries)
            return call.slow_value();
    }
    return (-Double(call[0]) * ln(product)).get();
}

RANDIST_DROPIN_DRAW(bool, bernoulli, Classic) {
    if (RANDIST_DROPIN_UNLESS(is_chance(call[0]))) return int(call.slow_value()) != 0;
    return source.next().is_below(call[0]);
}

// The library is quicker for a long run.
RANDIST_DROPIN_DRAW(int, binomial, Classic) {
    const int trials = int(call[0]);
    if (unsigned(trials) > Engine::most_trials || !is_chance(call[1]) || !source.is_ready())
        return int(call.value());
    int successes = 0;
    for (int trial = 0; trial < trials; ++trial) successes += source.next().is_below(call[1]);
    return successes;
}

RANDIST_DROPIN_DRAW(int, poisson, Classic) {
    if (!is_within(call[0], -250, Engine::poisson_octaves) || !source.is_ready())
        return int(call.value());
    const Double threshold = repeated<libm::exp_of, 0>(-Double(call[0]), call.is_literal(0));
    int events = 0;
    for (Double product = source.next().rounded(); threshold <= product; ++events)
        product = multiplied(source.next(), product);
    return events;
}

// One of 0 to count - 1, unless it returns false.
template <class Engine, class Call>
RANDIST_DROPIN_INLINE bool below(Classic<Engine> &source, const Call &, uint32_t count,
                                 uint32_t &chosen) {
    chosen = source.next().scaled_down(count);
    return chosen < count;
}

template <class Any, class Call>
RANDIST_DROPIN_INLINE int whole_number(Any &source, const Call &call) {
    const int lowest = int(call[0]);
    const uint64_t span = uint64_t(int64_t(int(call[1])) - lowest);
    uint32_t chosen;
    if (RANDIST_DROPIN_UNLESS(span < 0x7fffffff) ||
        !below(source, call, uint32_t(span) + 1, chosen))
        return int(call.slow_value());
    return lowest + int(chosen);
}

RANDIST_DROPIN_DRAW(int, uniform_discrete, Classic) { return whole_number(source, call); }

RANDIST_DROPIN_DRAW_POINT(spherical, Classic) {
    // The bits of numbers that are not negative are in the order of the numbers.
    const bool is_usual =
        bits_of(call[0]) < bits_of(call[1]) && bits_of(call[1]) <= bits_of(RANDIST_DROPIN_PI) &&
        bits_of(call[2]) < bits_of(call[3]) && bits_of(call[3]) <= bits_of(2 * RANDIST_DROPIN_PI);
    if (RANDIST_DROPIN_UNLESS(is_usual)) return call.slow_point(out);
    // Parameters seldom change here, and the original's compiler takes the cosines out of a loop.
    const Interval heights(repeated<libm::cosine_of, 0>(call[1], true).get(),
                           repeated<libm::cosine_of, 1>(call[0], true).get());
    const Interval turn(call[2], call[3]);
    const double height = affine(source.next(), heights.low, heights.width).get();
    out[0] = randist_inline_barrier(libm::arc_cosine(height < 1. ? height : 1.));
    out[1] = affine(source.next(), turn.low, turn.width).get();
}

RANDIST_DROPIN_DRAW_POINT(point_in_box, Classic) {
    const Interval across(call[0], call[1]), up(call[2], call[3]);
    if (RANDIST_DROPIN_UNLESS(across.is_usual() && up.is_usual())) return call.slow_point(out);
    const typename Engine::Unit one = source.next(), two = source.next();
    out[0] = (multiplied(one, across.width.checked() * up.width) / up.width + across.low).get();
    out[1] = affine(two, up.low, up.width).get();
}

} // namespace quick
} // namespace randist_dropin

#endif
